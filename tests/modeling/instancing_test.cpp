#include "support/assemblies.hpp"
#include "support/made_bodies.hpp"

#include <breptopo/model/face_geometry.hpp>
#include <breptopo/modeling/instancing.hpp>
#include <breptopo/modeling/planar_sheets.hpp>
#include <breptopo/modeling/rigid_copies.hpp>
#include <breptopo/modeling/sweep.hpp>

namespace breptopo::instancing_test {

using test::add_top;

/// Where the vertices of the placed model stand, in any order.
std::multiset<std::array<long, 3>> corners_of(const Assembly& assembly) {
  std::multiset<std::array<long, 3>> corners;
  for (const Occurrence& where : occurrences(assembly)) {
    const Body& body = *assembly.body(where.definition);
    for (const VertexId vertex : body.vertices()) {
      const Vec3 point = 1e4 * (where.placement * body.point(vertex));
      corners.insert({std::lround(point.x()), std::lround(point.y()), std::lround(point.z())});
    }
  }
  return corners;
}

std::size_t body_count(const Assembly& assembly) {
  return std::ranges::count_if(assembly.definitions(),
                               [&](DefinitionId id) { return assembly.body(id) != nullptr; });
}

/// Four cubes in a twist, which no turn takes to their mirror image.
Body screw() { return test::voxels({{0, 0, 0}, {1, 0, 0}, {1, 1, 0}, {1, 1, 1}}); }

Body plate(const Vec2& hole) {
  Contour contour = rectangle_contour({0, 0}, {8, 5});
  contour.holes.push_back(reversed(circle_contour(hole, 1).outer));
  return sweep(*make_sheet(contour), {0, 0, 1})->body;
}

TEST_CASE("one instance of 2^40 is made unique by doubling only its path") {
  const Assembly assembly = test::doubling(test::solid_box(), 40);
  auto third = occurrences(assembly).begin();
  ++ ++third;
  const UniqueInstance unique = *make_instance_unique(assembly, third->path);
  const auto counts = *occurrence_counts(unique.assembly);
  CHECK(unique.assembly.definitions().size() == 41 + 40);
  CHECK(counts[unique.occurrence.definition] == 1);
  CHECK(counts[DefinitionId(0)] == (std::uint64_t{1} << 40U) - 1);
  CHECK(unique.occurrence.placement.isApprox(third->placement));
  CHECK(unique.history.images({DefinitionId(0), FaceId(2)}).size() == 2);

  const UniqueInstance again = *make_instance_unique(unique.assembly, unique.occurrence.path);
  CHECK(again.assembly.definitions().size() == 41 + 40);
  CHECK(again.occurrence.path == unique.occurrence.path);
  CHECK(test::refusal(make_instance_unique(assembly, std::array{InstanceId(0)})) ==
        "no_such_entity");
  CHECK(test::refusal(make_instance_unique(Assembly(), {})) == "no_such_entity");
}

TEST_CASE("flattening refuses what cannot fit, and can be cancelled") {
  CHECK(test::refusal(flatten(test::doubling(test::solid_box(), 40))) == "limit_exceeded");
  CHECK(test::refusal(flatten(test::doubling(test::solid_box(), 200))) == "limit_exceeded");
  const Assembly four = test::doubling(test::solid_box(), 2);
  CHECK(test::refusal(flatten(four, {.max_bodies = 3})) == "limit_exceeded");
  CHECK(test::refusal(flatten(four, {.max_entities = 100})) == "limit_exceeded");
  CHECK(test::refusal(flatten(four, {.max_bodies = 4})) == "none");
  const Progress stop = [](std::string_view, double) { return false; };
  CHECK(test::refusal(flatten(four, {.progress = stop})) == "cancelled");
  CHECK(test::refusal(share_copies(four, {.progress = stop})) == "cancelled");
  CHECK_FALSE(flatten(Assembly())->assembly.root().definition);
}

TEST_CASE("making unique, flattening and sharing again leave everything where it stood") {
  test::Random random(4);
  Assembly assembly;
  const DefinitionId twisted = assembly.add_body(screw());
  const DefinitionId block = assembly.add_body(*make_block(1, 2, 3));
  const DefinitionId pair = add_top(assembly, {{twisted, random.placement()}, {block}});
  add_top(assembly, {{pair, random.placement()}, {pair, random.placement(true)}, {twisted}});
  REQUIRE(assembly.set_root({assembly.root().definition, random.placement()}));
  const auto corners = corners_of(assembly);
  for (const Occurrence& where : occurrences(assembly))
    CHECK(corners_of(make_instance_unique(assembly, where.path)->assembly) == corners);

  const EditedAssembly flat = *flatten(assembly);
  CHECK(body_count(flat.assembly) == 5);
  CHECK(corners_of(flat.assembly) == corners);
  CHECK(flat.history.images({twisted, FaceId(3)}).size() == 3);
  for (const Occurrence& where : occurrences(flat.assembly)) {
    CHECK(where.placement.isApprox(Placement::Identity()));
    CHECK(test::faults_of(*flat.assembly.body(where.definition)) == "");
  }
  for (const bool mirrored : {false, true}) {
    const EditedAssembly shared = *share_copies(flat.assembly, {.copies = {.mirrored = mirrored}});
    CHECK(body_count(shared.assembly) == (mirrored ? 2 : 3));
    CHECK(corners_of(shared.assembly) == corners);
    CHECK(shared.history.images({DefinitionId(4), FaceId(3)}).size() == 1);
  }
}

TEST_CASE("a moved copy of any kind of body is found, with the motion and the pairing") {
  test::Random random(6);
  for (const Body& body : {screw(), plate({2, 2}), *make_block(2, 2, 2), *make_cylinder(1, 3),
                           *make_cone(2, 0, 3), *make_sphere(2), *make_torus(3, 1), *make_disc(2),
                           *make_minimum({1, 2, 3}), *test::polyline({{0, 0, 0}, {3, 0, 0}})}) {
    INFO(test::counts_of(body));
    const Body copy = transformed(body, random.placement())->body;
    const std::optional<RigidCopy> found = find_rigid_copy(body, copy);
    REQUIRE(found);
    CHECK_FALSE(is_mirrored(found->placement));
    for (const VertexId vertex : copy.vertices()) {
      const VertexId original = found->history.of<VertexId>().image(vertex);
      CHECK((found->placement * body.point(original) - copy.point(vertex)).norm() < 1e-6);
    }
    for (const FaceId face : copy.faces()) {
      const FaceId original = found->history.of<FaceId>().image(face);
      const Vec3 centroid = found->placement * face_domain(body, original)->centroid();
      CHECK((centroid - face_domain(copy, face)->centroid()).norm() < 1e-5);
    }
  }
}

TEST_CASE("copies are told by shape, not by how they were made") {
  CHECK(find_rigid_copy(*make_block(1, 2, 3), test::solid_box({5, 5, 5}, {8, 6, 7})));
  CHECK(find_rigid_copy(*make_cylinder(1, 3), test::banded_cylinder(1, 3)));
  CHECK(find_rigid_copy(plate({2, 2}), plate({6, 2})));
  CHECK_FALSE(find_rigid_copy(plate({2, 2}), plate({2, 2.00001})));
  CHECK(find_rigid_copy(plate({2, 2}), plate({2, 2.00001}), {.tolerances = {.linear = 1e-4}}));
  CHECK_FALSE(find_rigid_copy(*make_block(1, 2, 3), *make_block(1, 2, 3.00001)));
  CHECK_FALSE(find_rigid_copy(*make_torus(4, 1), *make_torus(2.5, 1.6)));  // of equal area
  CHECK_FALSE(
      find_rigid_copy(screw(), transformed(screw(), Placement(Eigen::Scaling(1.001)))->body));

  test::Polyhedra hollow;
  hollow.box(Vec3::Zero(), Vec3::Ones());
  CHECK_FALSE(find_rigid_copy(test::solid_box(), hollow.build()));
}

TEST_CASE("a copy is found where its spline folds back on itself") {
  const SplineBasis cubic{3, {0, 0, 0, 0, 1, 1, 1, 1}};
  SplineSurface folded{cubic, {1, {0, 0, 1, 1}}, {}};
  for (const double x : {0.0, 6.0, -3.0, 2.0})
    folded.poles.insert(folded.poles.end(), {{x, 0, 0}, {x, 1, x * x / 1e3}});
  const Body body = *make_sheet(Surface(folded), {0, 1}, {0, 1});
  CHECK(find_rigid_copy(body, transformed(body, test::Random(1).placement())->body));
}

TEST_CASE("copies of different colours stay apart, and a copy's name goes to its instance") {
  Model model;
  std::vector<Instance> children;
  for (int i = 0; i < 4; ++i) {
    children.push_back({model.assembly.add_body(*make_block(2, 2, 2, {Vec3(3 * i, 0, 0)}))});
    model.labels.definitions[children.back().definition].name = std::to_string(i);
    if (i > 1)
      model.labels.entities[children.back().definition][FaceId(i)].colour = Colour{1, 0, 0};
  }
  add_top(model.assembly, children);
  CHECK(body_count(share_copies(model.assembly)->assembly) == 1);
  const EditedAssembly shared = *share_copies(model.assembly, {.labels = &model.labels});
  CHECK(body_count(shared.assembly) == 2);
  const Labels labels = carry_shared(model, shared.history);
  CHECK(labels.entities.at(DefinitionId(1)).size() == 1);
  CHECK(labels.definitions.at(DefinitionId(1)).name == "2");
  CHECK(labels.instances ==
        std::map<InstanceId, Label>{{InstanceId(1), {"1"}}, {InstanceId(3), {"3"}}});
}

}  // namespace breptopo::instancing_test
