// Each case has a gap that lies between the default tolerance and the caller's.

#include <breptopo/modeling/euler.hpp>
#include <breptopo/modeling/from_geometry.hpp>
#include <breptopo/modeling/imprint.hpp>
#include <breptopo/modeling/move_faces.hpp>
#include <breptopo/modeling/pierce.hpp>
#include <breptopo/modeling/planar_sheets.hpp>
#include <breptopo/modeling/primitives.hpp>
#include <breptopo/modeling/rubber_face.hpp>

#include <doctest/doctest.h>

#include <array>
#include <numbers>
#include <vector>

namespace breptopo::caller_tolerances_test {

constexpr double gap = 1e-4;
constexpr Tolerances loose{.linear = 1e-3};

/// Returns the body with one vertex moved off its edges.
Body with_gap(const Body& body, VertexId vertex) {
  BodyEditor editor(body, loose);
  REQUIRE(euler::set_point(editor, vertex, body.point(vertex) + Vec3(gap, gap, gap)));
  const Result<FinishedBody> made = editor.finish();
  REQUIRE(made);
  return made->body;
}

TEST_CASE("an editor finishes within its own tolerances") {
  const Body body = with_gap(*make_block(2, 2, 2), VertexId(0));
  CHECK(!BodyEditor(body).finish());
  CHECK(BodyEditor(body, loose).finish());
}

TEST_CASE("join_edges compares curves within the editor's tolerances") {
  const auto joins = [](const Tolerances& tolerances) {
    BodyEditor editor({}, tolerances);
    const VertexId start = *euler::make_vertex(editor, {0, 0, 0});
    const VertexId middle = editor.end(
        *euler::make_edge_vertex(editor, start, {1, 0, 0}, line_segment({0, 0, 0}, {1, 0, 0})));
    REQUIRE(
        euler::make_edge_vertex(editor, middle, {2, 0, 0}, line_segment({1, gap, 0}, {2, gap, 0})));
    return bool(euler::join_edges(editor, middle));
  };
  CHECK(!joins({}));
  CHECK(joins(loose));
}

TEST_CASE("split_edge widens a tolerance by as much as the editor's tolerances allow") {
  const auto widened = [](const Tolerances& tolerances) {
    BodyEditor editor(*make_rectangle(2, 2), tolerances);
    Frame lifted;
    lifted.origin.z() = gap;
    REQUIRE(euler::set_surface(editor, FaceId(0), Plane{lifted}));
    REQUIRE(euler::split_edge(editor, EdgeId(0), editor.path(EdgeId(0)).at(0.5)));
    return editor.tolerance(EdgeId(0)) >= gap;
  };
  CHECK(!widened({}));
  CHECK(widened(loose));
}

TEST_CASE("the edits check their result within the caller's tolerances") {
  const Body block = with_gap(*make_block(2, 2, 2), VertexId(0));
  const std::array top{FaceId(1)};
  CHECK(!move_faces(block, top, 1));
  CHECK(move_faces(block, top, 1, loose));
  CHECK(!imprint_point(block, top[0], Vec3(0, 0, 2)));
  CHECK(imprint_point(block, top[0], Vec3(0, 0, 2), {.tolerances = loose}));
  const BoundedCurve line = line_segment({0, -2, 2}, {0, 2, 2});
  CHECK(!imprint_curve(block, top[0], line));
  CHECK(imprint_curve(block, top[0], line, {.tolerances = loose}));

  const Body sheet = with_gap(*make_rectangle(2, 2), VertexId(0));
  CHECK(!pierce(sheet, FaceId(0)));
  const Result<EditedBody> wire = pierce(sheet, FaceId(0), {.tolerances = loose});
  REQUIRE(wire);
  const std::vector<EdgeId> edges(wire->body.edges().begin(), wire->body.edges().end());
  CHECK(!make_rubber_face(wire->body, edges));
  CHECK(make_rubber_face(wire->body, edges, loose));
}

TEST_CASE("attach_surface accepts a surface within the caller's tolerances") {
  const Body disc = *make_disc(1);
  Frame lifted;
  lifted.origin.z() = gap;
  CHECK(!attach_surface(disc, FaceId(0), Plane{lifted}));
  CHECK(attach_surface(disc, FaceId(0), Plane{lifted}, false, loose));
}

TEST_CASE("bodies from geometry take points within the caller's tolerances as one") {
  const Line line{Vec3::Zero(), Vec3::UnitX()};
  CHECK(make_wire(line, {0, gap}));
  CHECK(!make_wire(line, {0, gap}, {}, loose));

  const std::vector<Vec3> points{{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, gap, 0}};
  CHECK(make_polyline(points)->vertices().size() == 4);
  CHECK(make_polyline(points, {}, loose)->vertices().size() == 3);

  // The circle at v = 0 is a pole only for the loose tolerances.
  const Cone cone{Frame(), gap, std::numbers::pi / 4};
  const Interval around{0, 2 * std::numbers::pi};
  CHECK(make_sheet(cone, around, {0, 1})->edges().size() == 2);
  CHECK(make_sheet(cone, around, {0, 1}, {}, loose)->edges().size() == 1);
  CHECK(make_solid(cone, Interval{0, 1})->faces().size() == 3);
  CHECK(make_solid(cone, Interval{0, 1}, {}, loose)->faces().size() == 2);
}

}  // namespace breptopo::caller_tolerances_test
