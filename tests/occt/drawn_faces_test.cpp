#include "support/exports.hpp"
#include "support/stripped.hpp"

#include <breptopo/detail/geometry/periodic_form.hpp>
#include <breptopo/geometry/evaluate.hpp>
#include <breptopo/modeling/merge.hpp>
#include <breptopo/modeling/planar_sheets.hpp>

#include <numbers>
#include <utility>
#include <vector>

namespace breptopo::drawn_faces_test {

using namespace test::exports;
using std::numbers::pi;

using Paths = std::vector<std::vector<Vec2>>;

/// A sheet whose loops are polylines in the parameters of a surface. Each ends where it starts, or
/// whole periods from there. Points and links that coincide are shared. With `traced_faces`, each
/// loop is a face of its own, and has traces.
Body drawn_on(const Surface& surface, const Paths& loops, bool traced_faces = false) {
  Builder builder;
  const Body& draft = builder.draft();
  const auto vertex_at = [&](const Vec2& uv) {
    for (const VertexId vertex : draft.vertices()) {
      if (draft.point(vertex).isApprox(point_at(surface, uv))) return vertex;
    }
    return builder.add_vertex(point_at(surface, uv));
  };
  const auto link = [&](const Vec2& from, const Vec2& to) -> EdgeUse {
    for (const EdgeId edge : draft.edges()) {
      if (point_on(draft, edge, 0.3).isApprox(point_at(surface, 0.3 * from + 0.7 * to)))
        return {edge, Orientation::reversed};
    }
    const Line path{{from.x(), from.y(), 0}, (Vec3() << to - from, 0).finished().normalized()};
    const VertexId start = vertex_at(from);
    return {builder.add_edge(start, vertex_at(to), CurveOnSurface{path, surface},
                             {0, (to - from).norm()})};
  };
  if (!traced_faces) builder.add_face(surface);
  for (const std::vector<Vec2>& loop : loops) {
    if (traced_faces) builder.add_face(surface);
    std::vector<EdgeUse> uses;
    for (std::size_t i = 1; i < loop.size(); ++i) uses.push_back(link(loop[i - 1], loop[i]));
    const IdRange<FinId> fins = draft.fins(builder.add_loop(uses));
    for (std::size_t i = 0; i < fins.size() && traced_faces; ++i) {
      std::vector<Vec3> ends{{loop[i].x(), loop[i].y(), 0}, {loop[i + 1].x(), loop[i + 1].y(), 0}};
      if (uses[i].orientation == Orientation::reversed) std::swap(ends[0], ends[1]);
      builder.set_trace(fins[i], {SplineCurve{{1, {0, 0, 1, 1}}, ends}, {0, 1}});
    }
  }
  return *std::move(builder).build_unchecked();
}

std::vector<Vec2> hole_at(double u, double v, double width = 0.6, double height = 0.6) {
  return {{u, v}, {u, v + height}, {u + width, v + height}, {u + width, v}, {u, v}};
}

constexpr double turn = 2 * pi;

TEST_CASE("faces that wind round a cylinder export, however their loops run") {
  const Surface pipe = Cylinder{};
  const std::vector<Vec2> floor{{1, 0}, {1 + turn, 0}};
  const std::vector<Vec2> roof{{2 + turn, 3}, {2, 3}};
  check_exports("vertices out of line", drawn_on(pipe, {floor, roof}), 3 * turn);
  check_exports("holes on every line",
                drawn_on(pipe, {floor, hole_at(-1, 0.5, 4, 0.5), hole_at(2, 2, 4, 0.5), roof}),
                3 * turn - 4);
  check_exports("helical strip with a hole",
                drawn_on(pipe, {{{0, 0}, {20, 10}, {20, 12}, {0, 2}, {0, 0}}, hole_at(15, 8.2)}),
                40 - 0.36);
  check_exports("helical strip from a collar",
                drawn_on(pipe, {floor, {{turn, 1}, {4, 1}, {16, 5}, {14, 5}, {2, 1}, {0, 1}}}),
                turn + 8);
  check_exports("rims that touch", drawn_on(pipe, {floor, {{1 + turn, 0}, {4, 2}, {1, 0}}}), turn);
}

TEST_CASE("faces that touch themselves, or have slits, export") {
  for (const Surface& surface : {Surface(Plane{}), Surface(Cylinder{})}) {
    const std::vector<Vec2> square{{1, 1}, {4, 1}, {4, 4}, {1, 4}, {1, 1}};
    const auto square_and = [&](std::vector<Vec2> more) {
      more.insert(more.begin(), square.begin(), square.end());
      return more;
    };
    INFO("planar: ", surface.get_if<Plane>() != nullptr);
    check_exports("hole at a corner", drawn_on(surface, {square, {{1, 1}, {2, 3}, {3, 2}, {1, 1}}}),
                  7.5);
    check_exports("the same in one loop", drawn_on(surface, {square_and({{2, 3}, {3, 2}, {1, 1}})}),
                  7.5);
    check_exports("spur", drawn_on(surface, {square_and({{2, 2}, {1, 1}})}), 9);
    check_exports("slit", drawn_on(surface, {square, {{2, 2}, {3, 3}, {2, 2}}}), 9);
    check_exports("bridge to a hole",
                  drawn_on(surface, {square_and({{2, 2}, {2, 3}, {3, 2}, {2, 2}, {1, 1}})}), 8.5);
  }
}

TEST_CASE("faces on a torus export, whichever way they wind") {
  const Surface ring = Torus{{}, 3, 1};
  check_exports("band over the seam", drawn_on(ring, {{{0, -1}, {turn, -1}}, {{turn, 1}, {0, 1}}}));
  check_exports("elbow over the seam",
                drawn_on(ring, {{{1, 0}, {1, turn}}, {{-1, turn + 1}, {-1, 1}}}));
  check_exports("twisted band",
                drawn_on(ring, {{{0, 0}, {turn, turn}}, {{turn, turn + 2}, {0, 2}}}));
  check_exports("holes on every line",
                drawn_on(ring, {hole_at(0, 0, 4), hole_at(3, 1, 4), hole_at(1, 2, 0.5, 3),
                                hole_at(4.5, 4, 0.5, 3), hole_at(-0.8, -0.5, 0.5, 1.2),
                                hole_at(2.2, 0.8, 0.4, 2)}));
}

TEST_CASE("free-form faces export across the place where their surface closes") {
  const SplineCurve drop{{4, {0, 0, 0, 0, 0, 3, 3, 3, 3, 3}},
                         {{4, 0, 0}, {4, 3, 0}, {-1, 0, 0}, {4, -3, 0}, {4, 0, 0}}};
  const Surface wall = SweptSurface{drop};
  const Body tube = *make_sheet(wall, {0, 3}, {0, 2});
  check_exports("swept tube", tube);
  check_exports("spun tube",
                *make_sheet(SpunSurface{drop, {Vec3::Zero(), Vec3::UnitY()}}, {0, turn}, {0, 3}));
  const Surface endless = detail::geo::periodic_form(wall);
  check_exports("patch over the seam",
                drawn_on(endless, {{{2.5, 0}, {4, 0}, {3.5, 1}, {2.5, 1}, {2.5, 0}}}));

  const SplineBasis linear{1, {0, 0, 1, 1}};
  const Surface fan = SplineSurface{linear, linear, {{0, 0, 0}, {0, 0, 0}, {2, 0, 0}, {0, 2, 0}}};
  check_exports("patch with no loop", drawn_on(fan, {}), 2);
  CHECK(count_of(drawn_on(fan, {}), TopAbs_EDGE) == 4);
}

TEST_CASE("native entities keep their shapes, and a split edge all its pieces") {
  const Body body = drawn_on(Cylinder{}, {{{1, 0}, {1 + turn, 0}}, {{2 + turn, 3}, {2, 3}}});
  const occt::ExportedBody exported = *occt::export_body(body);
  std::size_t pieces = 0;
  for (const EdgeId edge : body.edges()) {
    for (const TopoDS_Shape& piece : exported.shapes.pieces(edge)) {
      CHECK(exported.shapes.entity(piece) == Entity(edge));
      CHECK(all(exported.shape, TopAbs_EDGE).Contains(piece));
      ++pieces;
    }
  }
  CHECK(pieces == 3);
  CHECK(all(exported.shape, TopAbs_EDGE).Extent() == 4);
  for (const LoopId loop : body.loops())
    CHECK(exported.shapes.shape(loop).IsSame(all(exported.shape, TopAbs_WIRE)(1)));
}

TEST_CASE("an embedded edge, a marked ring and a lone ring export") {
  const auto ring_at = [](double z, double start) {
    return Circle{Frame::about({0, 0, z}, Vec3::UnitZ(), {std::cos(start), std::sin(start), 0})};
  };
  Builder builder;
  const EdgeId floor = builder.add_edge({}, {}, ring_at(0, 1), {0, turn});
  const EdgeId roof = builder.add_edge({}, {}, ring_at(3, 2), {0, turn});
  const VertexId mark = builder.add_vertex(point_at(ring_at(3, 2), 0.5));
  builder.add_mark(roof, {mark, 0.5});
  const VertexId start = builder.add_vertex(point_at(ring_at(1, 0), -0.3));
  const VertexId end = builder.add_vertex(point_at(ring_at(1, 0), 0.3));
  const EdgeId scratch = builder.add_edge(start, end, ring_at(1, 0), {-0.3, 0.3});
  builder.add_face(Cylinder{});
  builder.add_loop({{floor}});
  builder.add_loop({{roof, Orientation::reversed}});
  builder.add_loop({{scratch, Orientation::internal}});
  const occt::ExportedBody tube = *occt::export_body(*std::move(builder).build());
  CHECK(BRepCheck_Analyzer(tube.shape).IsValid());
  CHECK(size_of(tube.shape) == doctest::Approx(3 * turn));
  CHECK(all(tube.shape, TopAbs_EDGE).Extent() == 4);
  CHECK(all(tube.shapes.shape(roof), TopAbs_VERTEX).Contains(tube.shapes.shape(mark)));

  const TopoDS_Shape wire = occt::export_body(*make_wire(Circle{}, {0, turn}))->shape;
  CHECK(BRepCheck_Analyzer(wire).IsValid());
  CHECK(all(wire, TopAbs_VERTEX).Extent() == 1);
}

TEST_CASE("faces that meet where a spline is folded onto itself are not merged") {
  // The side v = 0 runs along the x axis and back.
  const SplineSurface bag{{2, {0, 0, 0, 1, 1, 1}},
                          {1, {0, 0, 1, 1}},
                          {{0, 0, 0}, {0, 1, 1}, {4, 0, 0}, {4, 0, 1}, {0, 0, 0}, {0, -1, 1}}};
  const Surface surface = bag;
  const Paths halves{{{0, 0}, {0.25, 0}, {0.25, 1}, {0, 1}, {0, 0}},
                     {{0.75, 0}, {1, 0}, {1, 1}, {0.75, 1}, {0.75, 0}}};
  const Body body = drawn_on(surface, halves, true);
  REQUIRE(body.edges().size() == 7);
  const MergedBody merged = *merge(body);
  CHECK(merged.body.faces().size() == 2);
  CHECK(merged.kept_apart.size() == 1);
}

TEST_CASE("a face that cannot be made sound is named") {
  const auto refusal = [](const Paths& loops) {
    const Result<occt::ExportedBody> exported = occt::export_body(drawn_on(Cylinder{}, loops));
    CHECK(exported.error().entities == std::vector<Entity>{FaceId(0)});
    return exported.error().message;
  };
  CHECK(refusal({{{0, 0}, {turn, 0}}}).find("unbounded") != std::string::npos);
  CHECK(refusal({{{0, 0}, {1, 0}, {1, 1}}}) == "face 0 cannot be exported: a loop is open");
}

}  // namespace breptopo::drawn_faces_test
