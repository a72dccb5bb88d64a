// The paths that only a vertex with many edges, or a face with many curves, takes.

#include "support/crowds.hpp"
#include "support/made_bodies.hpp"

#include <breptopo/detail/query/contact.hpp>
#include <breptopo/model/face_geometry.hpp>
#include <breptopo/modeling/combine.hpp>
#include <breptopo/modeling/imprint.hpp>
#include <breptopo/modeling/move_faces.hpp>
#include <breptopo/modeling/planar_sheets.hpp>
#include <breptopo/modeling/rubber_face.hpp>
#include <breptopo/modeling/sweep.hpp>
#include <breptopo/modeling/thicken.hpp>

#include <numbers>
#include <string>
#include <vector>

namespace breptopo::test::crowd_test {

namespace proximity = detail::spatial;
using std::numbers::pi;

const BentFan fan{20};

template <class T>
std::vector<T> shuffled(std::vector<T> items, Random& random) {
  for (std::size_t i = items.size(); i > 1; --i) std::swap(items[i - 1], items[random.below(i)]);
  return items;
}

TEST_CASE("shafts meet just where some of their boxes do") {
  Random random(1);
  const auto box = [&] { return proximity::widened(Box(random.point(2)), random.uniform(0, 0.6)); };
  const auto at = [](const proximity::SweptBox& shaft, double t) {
    const Box from = proximity::end_of(shaft, false);
    const Box to = proximity::end_of(shaft, true);
    return Box((1 - t) * from.min() + t * to.min(), (1 - t) * from.max() + t * to.max());
  };
  int met = 0;
  for (int trial = 0; trial < 60; ++trial) {
    const proximity::SweptBox a = proximity::swept_box_between(box(), box());
    const proximity::SweptBox b = proximity::swept_box_between(box(), box());
    double gap = INFINITY;
    for (int s = 0; s <= 20; ++s) {
      for (int t = 0; t <= 20; ++t)
        gap = std::min(gap, at(a, s / 20.0).exteriorDistance(at(b, t / 20.0)));
    }
    CHECK((proximity::meet(a, b) ? gap < 0.3 : gap > 0));
    met += gap == 0 ? 1 : 0;

    const Line axis{random.point(1), random.direction()};
    const Circle circle{Frame::about(axis.origin, axis.direction + random.point(trial % 2 * 0.1)),
                        2};
    const proximity::Annulus ring = proximity::annulus_round(circle, {0, 5}, axis, 1e-9);
    const Box on_circle(point_at(circle, random.uniform(0, 5)));
    const proximity::AxialProjection view(proximity::swept_box_between(box(), on_circle), axis);
    CHECK(view.may_meet(ring));
    CHECK(view.annulus().intersects(ring));
  }
  CHECK(met > 5);
}

TEST_CASE("a fan that is not flat thickens, sweeps and spins") {
  const double arm = 3 * fan.radius();
  for (const Setting& at : {settings()[0], settings()[2]}) {
    const Body sheet = at.place(fan.sheet());
    expect(thicken(sheet, 0.25 * at.scale),
           {BodyType::solid, "60 100 42", "", fan.thickened_volume(0.25)}, at.scale);
    expect(sweep(sheet, at.path(0, 0, 9)), {BodyType::solid, "60 100 42", "", 9 * fan.shadow()},
           at.scale);
    expect(spin(sheet, at.axis({0, arm, 0}, Vec3::UnitX()), 1),
           {BodyType::solid, "60 100 42", "", arm * fan.shadow()}, at.scale);
  }
}

/// Triangles round the origin, which climb by `rise` over their `turns`.
Body ramp(double turns, double rise) {
  Polyhedra shapes;
  const auto corner = [&](int i) {
    const double angle = 2 * pi * turns * i / 30;
    return Vec3(5 * std::cos(angle), 5 * std::sin(angle), rise * i / 30);
  };
  for (int i = 0; i < 30; ++i) shapes.face({corner(i), corner(i + 1), Vec3::Zero()});
  return shapes.build();
}

TEST_CASE("a fan that would run into itself, or into something else, is refused") {
  const Setting at = settings()[1];
  const Line axis = at.axis({0, 20, 0}, -Vec3::UnitX());
  const auto under = [&](const Polygon& obstacle) {
    Polyhedra shapes;
    fan.add_to(shapes);
    shapes.face(obstacle);
    return at.place(shapes.build());
  };
  // Small triangles: by the apex, near the rim, and just outside the rim.
  for (const Vec3& place : {Vec3(0.03, 0.02, 1.7), Vec3(2.9, 0.4, 0.24), Vec3(3.5, 0.4, 0.24)}) {
    const Body sheet = under({place, place + Vec3(0.02, 0, 0), place + Vec3(0, 0.02, 0)});
    const std::string wanted = place.x() < 3 ? "self_intersection" : "none";
    CHECK(refusal(thicken(sheet, 0.2)) == wanted);
    CHECK(refusal(sweep(sheet, at.path(0, 0, 1))) == wanted);
    CHECK(refusal(spin(sheet, axis, 0.5)) == wanted);
  }
  CHECK(refusal(sweep(at.place(ramp(0.9, 1)), at.path(0, 0, 2))) == "none");
  CHECK(refusal(sweep(at.place(ramp(1.13, 1)), at.path(0, 0, 0.1))) == "self_intersection");
  CHECK(refusal(spin(at.place(ramp(1.13, 1)), axis, 0.01)) == "self_intersection");
}

TEST_CASE("an edge from a hub is found in a face of that hub, and so is another hub") {
  const auto clashes = [](const Vec3& from, const Vec3& to, bool joined) {
    Polyhedra shapes;
    fan.add_to(shapes);
    const VertexId start = joined ? shapes.vertex(from) : shapes.builder.add_vertex(from);
    const EdgeId wire = add_straight_edge(shapes.builder, start, shapes.builder.add_vertex(to));
    for (std::size_t i = 0; i < 20 && !joined; ++i)
      add_straight_edge(shapes.builder, start, shapes.builder.add_vertex(fan.corner(i) + 4 * from));
    const Body body = shapes.build();
    const Locator locator = *Locator::make(body);
    const auto contact = detail::query::ContactFinder(body, locator, 1e-6).first();
    return contact && contact->first == wire;
  };
  const Vec3 way = (fan.corner(7) + fan.corner(8)) / 2 - fan.apex();
  for (const double length : {0.02, 1.0, 5.0}) {
    CHECK(clashes(fan.apex(), fan.apex() + length * way, true));
    CHECK_FALSE(clashes(fan.apex(), fan.apex() + length * (way + Vec3(0, 0, 0.1)), true));
  }
  CHECK(clashes(fan.apex(), 2 * fan.apex(), false));
}

TEST_CASE("points are located among faces whose boxes all overlap") {
  const BentFan many{200};
  Polyhedra shapes;
  many.add_to(shapes);
  Polygon base;
  for (std::size_t i = 0; i < many.facets; ++i) base.insert(base.begin(), many.corner(i));
  shapes.builder.fill({shapes.face(base), Side::back});
  const Setting at = settings()[1];
  const Body pyramid = at.place(shapes.build());
  const Locator locator = *Locator::make(pyramid);
  Random random(3);
  for (int trial = 0; trial < 40; ++trial) {
    const std::size_t i = random.below(many.facets);
    const Vec3 slope = many.apex() - (many.corner(i) + many.corner(i + 1)) / 2;
    const Vec3 normal = (many.corner(i + 1) - many.corner(i)).cross(slope).normalized();
    const double height = trial % 4 == 0 ? 5 : random.uniform(-0.02, 0.02);
    const Vec3 point =
        at.placement() * Vec3(many.apex() - random.uniform(0.1, 0.9) * slope + height * normal);
    CHECK(pyramid.is_solid(locator.region_at(point)) == (height < 0));
    CHECK(locator.nearest_face(point).face == FaceId(i));
    CHECK_FALSE(locator.nearest_face(point, 0.9 * std::abs(height)).face);
  }
  const auto beside = [&](double gap) {
    const Vec3 on_edge = (many.apex() + many.corner(7)) / 2 + Vec3(0, 0, gap);
    return refusal(
        combine(pyramid, infinite_region, at.place(polyline({on_edge, on_edge + Vec3::UnitZ()}))));
  };
  CHECK(beside(1e-3) == "none");
  CHECK(beside(-1e-3) == "self_intersection");
}

TEST_CASE("faces in any order dissolve into one as they move") {
  Random random(2);
  Polyhedra shapes;
  Polygon base;
  const Vec3 up = Vec3::UnitZ();
  for (std::size_t i = 0; i < fan.facets; ++i) {
    shapes.face({fan.corner(i), fan.corner(i + 1), fan.corner(i + 1) + up, fan.corner(i) + up});
    base.insert(base.begin(), fan.corner(i));
  }
  shapes.builder.fill({shapes.face(base), Side::back});
  std::vector<Polygon> tiles;
  for (std::size_t i = 0; i < fan.facets; ++i) {
    const Vec3 a = fan.corner(i) / 2 + up;
    const Vec3 b = fan.corner(i + 1) / 2 + up;
    tiles.insert(tiles.end(), {{a, b, up}, {a, fan.corner(i) + up, fan.corner(i + 1) + up, b}});
  }
  std::vector<FaceId> top;
  for (const Polygon& tile : shuffled(tiles, random)) top.push_back(shapes.face(tile));
  const Body prism = shapes.build();
  for (const double distance : {0.5, -0.75}) {
    expect(move_faces(prism, top, distance),
           {BodyType::solid, "22 60 40", "", (1 + distance) * fan.shadow()});
  }
}

/// Sorted.
std::vector<double> areas_after(const Body& body, const std::vector<BoundedCurve>& curves) {
  const Result<ImprintedCurves> made = imprint_curves(body, curves);
  REQUIRE(made.error().message == "");
  expect(made->body, {body_type(body), "", "", -1, measure(body)->area});
  std::vector<double> areas;
  for (const FaceId face : made->body.faces())
    areas.push_back(face_domain(made->body, face)->area());
  std::ranges::sort(areas);
  return areas;
}

/// The order of the curves must not change the faces.
void expect_any_order(const Body& body, const std::vector<BoundedCurve>& curves,
                      std::size_t faces) {
  Random random(4);
  const std::vector<double> areas = areas_after(body, curves);
  CHECK(areas.size() == faces);
  const std::vector<double> again = areas_after(body, shuffled(curves, random));
  CHECK(
      std::ranges::equal(areas, again, [](double a, double b) { return a == doctest::Approx(b); }));
}

TEST_CASE("many curves cut one face alike in any order") {
  const Setting at{settings()[2].frame};
  const auto expect_drawing = [&](const Drawing& drawing) {
    expect_any_order(at.place(make_rectangle(drawing.side, drawing.side)),
                     placed_curves(drawing.curves, at.placement()), drawing.faces);
  };
  for (const auto make : {rings, hatching, star, zigzag}) expect_drawing(make(40));

  // Nested rings, in lanes that must take them along.
  Drawing nests = rings(16);
  for (const BoundedCurve& path : rings(16).curves)
    nests.curves.push_back(whole_curve(Circle{path.curve.get_if<Circle>()->frame, 0.5}));
  for (const double x : {-3, 0, 3}) nests.curves.push_back(line_segment({x, -9, 0}, {x, 9, 0}));
  nests.faces = 36;
  expect_drawing(nests);

  // Spokes that rings split, that run through the hub, and that are drawn twice.
  Drawing wheel = star(32);
  wheel.curves.insert(wheel.curves.begin() + 20, whole_curve(Circle{{}, 3}));
  wheel.curves.push_back(line_segment({-30, -1, 0}, {30, 1, 0}));
  wheel.curves.push_back(line_segment({-5, 0, 0}, {30, 0, 0}));
  wheel.faces = 68;
  expect_drawing(wheel);
}

TEST_CASE("many curves cut a curved face alike in any order") {
  std::vector<BoundedCurve> spots;
  std::vector<BoundedCurve> hoops;
  for (std::size_t i = 0; i < 16; ++i) {
    const Vec3 way = BentFan{16}.corner(i).normalized();
    spots.push_back(
        whole_curve(Circle{Frame::about(std::sqrt(0.99) * way, i % 2 == 0 ? way : -way), 0.1}));
    hoops.push_back(
        whole_curve(Circle{Frame::about({0, 0, 0.1 + 0.3 * i}, {0, 0, i % 3 - 0.5}), 2}));
  }
  spots.push_back(whole_curve(Circle{{{0, 0, 0.6}}, 0.8}));
  spots.push_back(whole_curve(Circle{Frame::about(Vec3::Zero(), {1, 0.2, 0}), 1}));
  expect_any_order(*make_sphere(1), spots, 20);
  expect_any_order(*make_cylinder(2, 5), hoops, 19);
}

TEST_CASE("many wires meet at one vertex, and many loops take one surface") {
  std::vector<BoundedCurve> spokes = star(30).curves;
  spokes.push_back(whole_curve(Circle{{}, 3}));
  spokes.push_back(line_segment({0, 0, -1}, {0, 0, 1}));
  expect(imprint_curves(Body(), spokes, {.general_topology = true})->body,
         {BodyType::general, "0 92 63"});

  std::vector<BoundedCurve> circles = rings(16).curves;
  const auto spanned = [&](double radius) {
    circles.push_back(whole_curve(Circle{{}, radius}));
    const Body wire = imprint_curves(Body(), circles, {.general_topology = true})->body;
    const std::vector<EdgeId> edges(wire.edges().begin(), wire.edges().end());
    return attach_plane(make_rubber_face(wire, edges)->body, FaceId(0));
  };
  expect(spanned(10), {BodyType::sheet, "1 17 0", "P", 0, 84 * pi});
  CHECK(refusal(spanned(11)) == "invalid_geometry");
}

}  // namespace breptopo::test::crowd_test
