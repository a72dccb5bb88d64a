#include "support/made_bodies.hpp"
#include "support/sample_geometry.hpp"

#include <breptopo/detail/rebuild/copier.hpp>
#include <breptopo/modeling/planar_sheets.hpp>
#include <breptopo/modeling/sweep.hpp>
#include <breptopo/modeling/thicken.hpp>

namespace breptopo::thicken_test {

using namespace test;
using enum BodyType;
using std::numbers::pi;

const Line z_axis{Vec3::Zero(), Vec3::UnitZ()};
const Interval all_round{0, 2 * pi};

void expect_thick(const Result<Body>& body, double front, double back, const Expected& expected) {
  for (const Setting& at : settings())
    expect(thicken(at.place(body), front * at.scale, back * at.scale), expected, at.scale);
}

/// Faces of a body as a sheet: all of them, less the one named.
Body skin_of(const Body& body, FaceId left_out = {}) {
  Builder builder;
  History history;
  detail::Copier copier(body, builder, history);
  for (const FaceId face : body.faces()) {
    if (face != left_out) copier.copy(face);
  }
  return *std::move(builder).build();
}

TEST_CASE("one face of each analytic kind thickens to its closed-form volume") {
  expect_thick(make_rectangle(2, 3), 1, 0.5, {solid, "6 12 8", "PPPPPP", 9});
  expect_thick(make_disc(2), -1, 3, {solid, "3 2 0", "CPP", 8 * pi});
  expect_thick(make_sheet(Cylinder{{}, 2}, all_round, {0, 1}), 1, 1,
               {solid, "4 4 0", "CCPP", 8 * pi});
  expect_thick(make_sheet(Cylinder{{}, 2}, {5, 9}, {0, 1}), 1, 0, {solid, "6 12 8", "CCPPPP", 10});
  expect_thick(make_sheet(Cone{{}, 3, std::asin(0.6)}, all_round, {0, 5}), 0.5, 0.5,
               {solid, "4 4 0", "KKKK", 45 * pi});
  expect_thick(make_sheet(Sphere{}, all_round, {pi / 6, pi / 2}), 1, 0,
               {solid, "3 2 0", "KSS", 7 * pi / 3});
  expect_thick(make_sheet(Torus{{}, 5, 1}, {0, 1}, all_round), 1, 0,
               {solid, "4 4 0", "PPTT", 15 * pi});
  expect_thick(make_sheet(SweptSurface{spline_arc(1)}, {0, 1}, {0, 1}), 0.1, 0,
               {solid, "6 12 8", "CEPPPP"});
}

TEST_CASE("a closed sheet gives a hollow solid") {
  expect_thick(skin_of(*make_sphere(2)), 1, 1, {solid, "2 0 0", "SS", 104 * pi / 3});
  expect_thick(skin_of(*make_block(4, 4, 4)), 0, 1, {solid, "12 24 16", "", 56});
  expect_thick(skin_of(*make_cylinder(2, 4)), 1, 1, {solid, "6 4 0", "", 52 * pi});
  // The cone has an inner sphere of radius 1.5, about which its offsets are scaled.
  expect_thick(skin_of(*make_cone(3, 0, 4)), 1.5, 0.75, {solid, "4 2 2", "", 12 * pi * 7.875});
  expect_thick(skin_of(*make_torus(-1, 3)), 0.5, 0.5, {solid, "2 0 4", "TT"});
  CHECK(thicken(skin_of(solid_box()), 0.1)->body.regions().size() == 3);
}

TEST_CASE("sharp joints are mitred, and smooth ones stay smooth") {
  const Body angle = sweep(*polyline({{0, 0, 0}, {3, 0, 0}, {3, 4, 0}}), {0, 0, 2})->body;
  expect_thick(angle, 1, 0, {solid, "10 20 12", "PPPPPPPPPP", 16});
  expect_thick(angle, 0, 1, {solid, "10 20 12", "PPPPPPPPPP", 12});
  expect_thick(skin_of(*make_block(4, 4, 4), FaceId(1)), 0, 1, {solid, "14 28 16", "", 52});
  expect_thick(spin(*polyline({{0, 0, 0}, {3, 0, 0}, {3, 0, 2}}), z_axis, 1)->body, 0.5, 0.5,
               {solid, "", "", (3.5 * 3.5 * 2.5 - 2.5 * 2.5 * 1.5) / 2});

  Contour slot = rectangle_contour({0, -2}, {5, 2});
  slot.outer[1] = ContourSegment::arc({5, 0}, {5, -2}, pi);
  slot.outer[3] = ContourSegment::arc({0, 0}, {0, 2}, pi);
  const Body tray = skin_of(sweep(*make_sheet(slot), {0, 0, 3})->body, FaceId(1));
  expect_thick(tray, 0, 1, {solid, "14 28 16", "", 3 * (20 + 4 * pi) - 2 * (10 + pi)});

  Contour lens = rectangle_contour({0, -2}, {5, 2});
  lens.outer[1] = ContourSegment::arc({3, 0}, {5, -2}, pi / 2);
  const Body fence =
      skin_of(skin_of(sweep(*make_sheet(lens), {0, 0, 3})->body, FaceId(1)), FaceId(0));
  expect_thick(fence, 0.3, 0.3, {solid, "16 32 16", "CCPPPPPPPPPPPPPP"});
}

TEST_CASE("edges that offset to no line or circle are fitted") {
  // A tube that is cut on a slant, first open and then closed by its ellipse.
  Builder builder;
  const EdgeId base = builder.add_edge({}, {}, Circle{}, all_round);
  const Frame slant = Frame::about({0, 0, 3}, {-0.6, 0, 0.8}, {0.8, 0, 0.6});
  const EdgeId top = builder.add_edge({}, {}, Ellipse{slant, 1.25, 1}, all_round);
  builder.add_face(Cylinder{});
  builder.add_loop({{base}});
  builder.add_loop({{top, Orientation::reversed}});
  builder.add_face(Plane{slant});
  builder.add_loop({{top}});
  const Body capped = *std::move(builder).build();
  expect(thicken(skin_of(capped, FaceId(1)), 1), {solid, "4 4 0", "CCFP", 9 * pi});
  expect(thicken(capped, 1), {solid, "5 4 0", "CCPPP", (4 * 4.25 - 3) * pi});

  // Rims that reach a fold at unlike angles.
  Builder fold;
  for (const Vec3& point : {Vec3(0, 0, 0), Vec3(4, 0, 0), Vec3(1, 3, 0), Vec3(3, 0, 3)})
    fold.add_vertex(point);
  const auto edge = [&](int a, int b) { return add_straight_edge(fold, VertexId(a), VertexId(b)); };
  const EdgeId hinge = edge(0, 1);
  fold.add_face(Plane{});
  fold.add_loop({{hinge}, {edge(1, 2)}, {edge(2, 0)}});
  fold.add_face(Plane{Frame::about(Vec3::Zero(), Vec3::UnitY())});
  fold.add_loop({{hinge, Orientation::reversed}, {edge(0, 3)}, {edge(3, 1)}});
  expect(thicken(*std::move(fold).build(), 0.2, 0.1), {solid, "8 14 8"});
}

TEST_CASE("a thickened sheet lives on as the back layer") {
  const Body square = *make_rectangle(2, 2);
  const EditedBody thick = *thicken(square, 1, 2);
  CHECK(thick.history.fate(VertexId(0)) == Fate::modified);
  CHECK(thick.body.point(thick.history.images(VertexId(0))[0]).z() == -2);
  CHECK(thicken(square, 1)->history.fate(VertexId(0)) == Fate::kept);
  CHECK(thick.history.generations().size() == 2 * (4 + 4 + 1));
}

TEST_CASE("a thickness beyond a radius, or too great in another way, is refused") {
  const std::string clash = "self_intersection";
  const Result<EditedBody> rod = thicken(*make_sheet(Cylinder{{}, 2}, {0, 1}, {0, 1}), 0, 2);
  CHECK(refusal(rod) == clash);
  CHECK(rod.error().entities == std::vector<Entity>{FaceId(0)});
  CHECK(refusal(thicken(skin_of(*make_sphere(1)), 0, 3)) == clash);
  CHECK(refusal(thicken(skin_of(*make_torus(3, 1)), 2.5)) == clash);
  CHECK(refusal(thicken(skin_of(*make_cone(3, 0, 4)), 0, 1.6)) == clash);
  CHECK(refusal(thicken(*make_sheet(Cone{{}, 1, 0.5}, all_round, {0, 5}), 0, 2)) == clash);
  CHECK(refusal(thicken(*make_sheet(Cone{{}, 1, 0.5}, {0, 1}, {0, 5}), 0, 2)) == clash);
  CHECK(refusal(thicken(skin_of(solid_box()), 0, 0.5)) == clash);
  CHECK(refusal(thicken(skin_of(solid_box()), 0, 0.7)) == clash);
  CHECK(refusal(thicken(skin_of(*make_cylinder(5, 1)), 0, 0.7)) == clash);
  const Body clip =
      sweep(*polyline({{0, 1, 0}, {5, 3, 0}, {5, -3, 0}, {0, -1, 0}}), {0, 0, 1})->body;
  CHECK(refusal(thicken(clip, 0.5)) == "none");
  CHECK(refusal(thicken(clip, 1.5)) == clash);

  CHECK(refusal(thicken(*make_disc(1), 1, -1)) == "invalid_argument");
  CHECK(refusal(thicken(*make_disc(1), NAN)) == "invalid_argument");
  CHECK(refusal(thicken(solid_box(), 1)) == "wrong_body_type");
  CHECK(refusal(thicken(*make_sheet(hills(3, 2), {0, 1}, {0, 1}), 0.01)) == "unsupported");
}

}  // namespace breptopo::thicken_test
