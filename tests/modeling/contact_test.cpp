// Every operation that refuses a contact must see the same contacts.

#include "support/made_bodies.hpp"

#include <breptopo/detail/query/contact.hpp>
#include <breptopo/geometry/evaluate.hpp>
#include <breptopo/modeling/combine.hpp>
#include <breptopo/modeling/from_faces.hpp>
#include <breptopo/modeling/planar_sheets.hpp>
#include <breptopo/modeling/rubber_face.hpp>
#include <breptopo/modeling/set_type.hpp>
#include <breptopo/modeling/sweep.hpp>
#include <breptopo/modeling/thicken.hpp>

#include <numbers>
#include <string>
#include <vector>

namespace breptopo::test::contact_test {

using std::numbers::pi;

const std::string refused = "self_intersection";
const std::string accepted = "none";

Result<CombinedBody> both(const Result<Body>& a, const Result<Body>& b) {
  return combine(*a, infinite_region, *b);
}

/// Returns six triangles under a square rim at z = 0. Each has a vertex on the rim, and the edge
/// between the two other vertices rises from z = -1 to `peak`.
Body dented_cup(double peak) {
  const Vec3 a(-2, -2, 0);
  const Vec3 b(2, -2, 0);
  const Vec3 c(2, 2, 0);
  const Vec3 d(-2, 2, 0);
  const Vec3 high(0, -0.5, peak);
  const Vec3 low(0, 0.5, -1);
  Polyhedra shapes;
  for (const Polygon& triangle : std::vector<Polygon>{
           {a, b, high}, {b, low, high}, {b, c, low}, {c, d, low}, {d, a, low}, {a, high, low}}) {
    shapes.face(triangle);
  }
  return shapes.build();
}

TEST_CASE("faces that touch only in their interiors are refused") {
  const Vec3 centre = 3 * Vec3(1, 2, 2).normalized();
  const auto skin = [](const Result<Body>& solid) {
    return set_type(*solid, BodyType::sheet)->body;
  };
  const Body skins = both(skin(make_sphere(1)), skin(make_sphere(1, {centre})))->body;
  for (const double radius : {1.5, 1.499}) {
    const std::string wanted = radius == 1.5 ? refused : accepted;
    CHECK(refusal(both(make_sphere(radius), make_sphere(radius, {centre}))) == wanted);
    CHECK(refusal(thicken(skins, radius - 1)) == wanted);
  }
}

TEST_CASE("tubes that cross and touch at one point are refused") {
  const Frame across = Frame::about({-1.3, 3, 2.1}, Vec3::UnitX());
  const auto tube = [](double radius, const Frame& frame) {
    return make_sheet(Cylinder{frame, radius}, {0, 2 * pi}, {0, 7});
  };
  const Body tubes = both(tube(1, {}), tube(1, across))->body;
  for (const double radius : {1.5, 1.499}) {
    const std::string wanted = radius == 1.5 ? refused : accepted;
    CHECK(refusal(both(tube(radius, {}), tube(radius, across))) == wanted);
    CHECK(refusal(thicken(tubes, radius - 1)) == wanted);
  }
}

TEST_CASE("an edge in the plane of a narrow face is refused where it crosses or grazes it") {
  const Polygon corners{{0, 0, 0}, {0.01, 0, 0}, {0.01, 1, 0}, {0, 1, 0}};
  const auto expect_both = [&](const Curve& curve, Interval interval, const std::string& wanted) {
    Polyhedra strip;
    strip.face(corners);
    CHECK(refusal(both(strip.build(), make_wire(curve, interval))) == wanted);

    Polyhedra wires;
    std::vector<EdgeId> rim;
    for (std::size_t i = 0; i < 4; ++i)
      rim.push_back(wires.edge(corners[i], corners[(i + 1) % 4]).edge);
    wires.builder.add_edge(wires.vertex(point_at(curve, interval.low)),
                           wires.vertex(point_at(curve, interval.high)), curve, interval);
    CHECK(refusal(attach_plane(make_rubber_face(wires.build(), rim)->body, FaceId(0))) == wanted);
  };
  expect_both(Line{{0, 0.5, 0}, Vec3::UnitX()}, {-2, 8}, refused);
  expect_both(Line{{0, 1.001, 0}, Vec3::UnitX()}, {-2, 8}, accepted);
  expect_both(Circle{{{-2, 0.5, 0}}, 2}, {-0.77, 1.3}, refused);
  expect_both(Circle{{{-2, 0.5, 0}}, 1.999}, {-0.77, 1.3}, accepted);
}

TEST_CASE("a cap that its own neighbours pierce is refused") {
  for (const Setting& at : settings()) {
    const auto capped = [&](double peak) {
      const Body cup = at.place(dented_cup(peak));
      return make_solid_bodies(cup, std::vector<FaceId>(cup.faces().begin(), cup.faces().end()));
    };
    CHECK(refusal(capped(-0.5)) == accepted);
    const Result<EditedBodies> pierced = capped(1);
    CHECK(refusal(pierced) == refused);
    CHECK(pierced.error().entities.size() == 1);
  }
}

TEST_CASE("points that sweep into each other are refused") {
  const Body points = both(make_minimum({0, 0, 0}), make_minimum({1, 0, 0}))->body;
  CHECK(refusal(sweep(points, {0.9, 0, 0})) == accepted);
  CHECK(refusal(sweep(points, {2, 0, 0})) == refused);
}

TEST_CASE("a body is in contact with itself as a tool") {
  const Body block = *make_block(1, 1, 1);
  CHECK(refusal(combine(block, infinite_region, block)) == refused);
}

using detail::query::ContactFinder;

TEST_CASE("entities are not in contact where the topology joins them") {
  for (const Body& body : {*make_block(1, 2, 3), *make_cone(2, 0, 3), dented_cup(1)}) {
    const Locator locator = *Locator::make(body);
    const ContactFinder finder(body, locator, 1e-6);
    std::vector<Entity> all(body.faces().begin(), body.faces().end());
    all.insert(all.end(), body.edges().begin(), body.edges().end());
    all.insert(all.end(), body.vertices().begin(), body.vertices().end());
    for (const Entity a : all) {
      for (const Entity b : all) CHECK_FALSE(finder.between(a, b));
    }
    CHECK_FALSE(finder.first());
  }
}

TEST_CASE("a contact between joined entities says where it is") {
  // The faces share the origin, and so do the wires: a half circle and a line through it.
  Polyhedra shapes;
  const FaceId floor = shapes.face({{0, 0, 0}, {4, -4, 0}, {4, 4, 0}});
  const FaceId blade = shapes.face({{0, 0, 0}, {2, 0, -1}, {2, 0, 1}});
  const EdgeId arc = shapes.builder.add_edge(shapes.vertex({0, 0, 0}), shapes.vertex({-2, 0, 0}),
                                             Circle{{{-1, 0, 0}}, 1}, {0, pi});
  const EdgeId line = shapes.edge({0, 0, 0}, {-3, 3, 0}).edge;
  const Body body = *std::move(shapes.builder).build_unchecked();
  const Locator locator = *Locator::make(body);
  const ContactFinder finder(body, locator, 1e-6);

  const auto faces = finder.between(floor, blade);
  REQUIRE(faces);
  CHECK((faces->first == floor && faces->second == blade));
  CHECK(faces->point.norm() > 0.1);
  CHECK(locator.domain(floor).classify(faces->point, 1e-5) != PointLocation::outside);
  CHECK(locator.domain(blade).classify(faces->point, 1e-5) != PointLocation::outside);
  for (const auto& wires : {finder.between(arc, line), finder.between(line, arc)}) {
    REQUIRE(wires);
    CHECK((wires->point - Vec3(-1, 1, 0)).norm() < 1e-5);
  }
  CHECK_FALSE(finder.between(floor, arc));
}

TEST_CASE("a contact between two bodies says where it is") {
  const Body disc = *make_disc(3);
  const Body hoop = *make_wire(Circle{Frame::about({1, 0, 2}, {1, 2, 0}), 2}, {0, 2 * pi});
  const Locator on_disc = *Locator::make(disc);
  const Locator on_hoop = *Locator::make(hoop);
  const ContactFinder first(disc, on_disc, 1e-6);
  const ContactFinder second(hoop, on_hoop, 1e-6);
  for (const auto& contact :
       {first.first_with(second), first.between(FaceId(0), second, EdgeId(0))}) {
    REQUIRE(contact);
    CHECK((contact->first == FaceId(0) && contact->second == EdgeId(0)));
    CHECK((contact->point - Vec3(1, 0, 0)).norm() < 1e-2);
  }
  CHECK_FALSE(first.between(EdgeId(0), second, EdgeId(0)));
}

}  // namespace breptopo::test::contact_test
