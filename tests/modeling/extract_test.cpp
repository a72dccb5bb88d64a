#include "support/made_bodies.hpp"

#include <breptopo/detail/topology/body_queries.hpp>
#include <breptopo/modeling/extract.hpp>

namespace breptopo::extract_test {

using Entities = std::vector<Entity>;
using Targets = std::vector<PlacedEntity>;
constexpr DefinitionId only{0};

/// Whether every new entity has an origin that leads back to it, and lies where that did.
bool is_traced(const Body& before, const EditedBodies& done) {
  std::set<BodyEntity> generated;
  for (const BodyGeneration& link : done.history.generations()) generated.insert(link.product);
  bool traced = true;
  for (const DefinitionId piece : IdRange<DefinitionId>(done.bodies.size())) {
    const Body& after = done.bodies[piece.index()];
    const auto origin = [&]<Identifier I>(I id) {
      return done.history.origins({piece, id}).at(0).entity.template as<I>();
    };
    History::for_each_kind([&]<Identifier I>(I) {
      for (const I id : ids_of<I>(after)) {
        const BodyEntity own{piece, id};
        const std::vector<BodyEntity> origins = done.history.origins(own);
        // A shell of leftover edges bounded nothing before.
        if (!std::same_as<I, ShellId>)
          traced = traced && origins.empty() == generated.contains(own);
        for (const BodyEntity& old : origins) {
          traced = traced && std::ranges::count(done.history.images(old), own) == 1;
        }
      }
    });
    for (const VertexId id : after.vertices())
      traced = traced && after.point(id) == before.point(origin(id));
    for (const FinId fin : after.fins()) {
      traced = traced && origin(after.edge(fin)) == before.edge(origin(fin)) &&
               origin(after.loop(fin)) == before.loop(origin(fin)) &&
               origin(after.face(fin)) == before.face(origin(fin));
    }
  }
  return traced;
}

TEST_CASE("random extractions from a body are sound, and their history leads both ways") {
  int requests = 0;
  for (int seed = 0; seed < 40; ++seed) {
    CAPTURE(seed);
    test::Random random(seed);
    const Body body = test::voxels(test::random_cells(random, 3, 0.8), random.chance(0.3));
    Entities request;
    const auto add = [&](auto ids, double chance) {
      while (random.chance(chance)) request.emplace_back(ids[random.below(ids.size())]);
    };
    add(body.faces(), 0.8);
    add(body.loops(), 0.3);
    add(body.edges(), 0.3);
    add(body.vertices(), 0.3);
    requests += request.empty() ? 0 : 1;
    const ExtractOptions options{.tidy = random.chance(), .keep_sharing = random.chance()};
    const EditedBodies done = *extract(body, request, options);
    CHECK_FALSE(done.bodies.empty());
    CHECK(is_traced(body, done));
    for (const Entity entity : request) CHECK(done.history.fate({only, entity}) == Fate::removed);

    std::ranges::reverse(request);
    const EditedBodies consumed = *extract(Body(body), request, options);
    CHECK(is_traced(body, consumed));
    REQUIRE(consumed.bodies.size() == done.bodies.size());
    for (std::size_t i = 0; i < done.bodies.size(); ++i) {
      CHECK(test::faults_of(consumed.bodies[i]) == "");
      CHECK(same_topology(consumed.bodies[i], done.bodies[i]));
    }
  }
  CHECK(requests >= 30);
}

TEST_CASE("the regions that a piece inherits are those that its geometry has") {
  for (int seed = 0; seed < 30; ++seed) {
    CAPTURE(seed);
    test::Random random(seed);
    std::set<test::Cell> cells = test::random_cells(random, 3, 0.9);
    if (seed % 3 == 0) {  // an island in a cavity, and a cell apart
      cells = test::block_of_cells(5, 5, 5);
      for (const test::Cell& cell : test::block_of_cells(3, 3, 3))
        cells.erase({cell[0] + 1, cell[1] + 1, cell[2] + 1});
      cells.insert({{2, 2, 2}, {7, 0, 0}});
    }
    const Body body = test::voxels(cells, random.chance());
    Entities request{body.faces()[random.below(body.faces().size())]};
    while (random.chance(0.7))
      request.emplace_back(body.faces()[random.below(body.faces().size())]);
    const EditedBodies done = *extract(body, request, {.keep_sharing = random.chance(0.7)});
    CHECK_FALSE(done.bodies.empty());
    for (const Body& piece : done.bodies) {
      Body again = piece;
      detail::Tables& tables = detail::Access::tables(again);
      tables.shells = {};
      tables.regions = detail::Access::tables(Body()).regions;
      detail::BodyQueries space(again);
      detail::make_regions(again, space, {}, true);
      CHECK(same_topology(again, piece));
    }
  }
}

TEST_CASE("each piece of an extraction is a body, unless sharing is to stay") {
  const Body cube = test::solid_box();
  const EditedBodies apart = *extract(cube, Entities{EdgeId(0)});
  REQUIRE(apart.bodies.size() == 3);
  test::expect(apart.bodies[0], {BodyType::sheet, "4 11 8"});
  test::expect(apart.bodies[1], {BodyType::wire, "0 3 4"});
  CHECK(apart.history.generations().size() == 2);
  CHECK(apart.history.fate({only, ContainerId(0)}) == Fate::modified);
  CHECK(apart.history.fate({only, ContainerId(1)}) == Fate::removed);
  const EditedBodies together = *extract(cube, Entities{EdgeId(0)}, {.keep_sharing = true});
  REQUIRE(together.bodies.size() == 1);
  CHECK(together.bodies[0].roots().size() == 3);
}

TEST_CASE("a tube falls with either of its rings") {
  const Body can = test::banded_cylinder(1, 2);
  for (const EdgeId ring : can.edges()) {
    const EditedBodies done = *extract(can, Entities{ring}, {.tidy = true});
    REQUIRE(done.bodies.size() == 1);
    test::expect(done.bodies[0], {BodyType::sheet, "1 1 0", "P"});
  }
}

TEST_CASE("a refused extraction names the entity, and leaves a consumed body whole") {
  Body cube = test::solid_box();
  const Entity solid = cube.roots()[0].entity;
  CHECK(test::refusal(extract(cube, Entities{FaceId(6)})) == "no_such_entity");
  CHECK(test::refusal(extract(cube, Entities{FinId(0)})) == "unsupported");
  const Error error = extract(std::move(cube), Entities{FaceId(0), solid}).error();
  CHECK(error.message == "container 1 is the whole shape");
  CHECK(error.entities == Entities{solid});
  test::expect(cube, {BodyType::solid, "6 12 8"});  // NOLINT(bugprone-use-after-move)
}

TEST_CASE("extraction copies only the definitions on its path, and labels follow") {
  Model model;
  DefinitionId top = model.assembly.add_body(test::solid_box());
  std::vector<InstanceId> path;
  for (int level = 0; level < 40; ++level) {
    top = *model.assembly.add_subassembly(
        std::array{Instance{top}, Instance{top, Placement::Identity()}});
    path.insert(path.begin(), model.assembly.instances().back());
  }
  REQUIRE(model.assembly.set_root({top}));
  model.labels.definitions[only] = {"cube"};
  model.labels.instances[path.back()] = {"second"};
  model.labels.entities[only] = {{FaceId(0), {"gone"}}, {FaceId(5), {"lid"}}};

  const ExtractedModel one = *extract(model, Targets{{path, FaceId(0)}});
  CHECK(one.model.assembly.definitions().size() == 2 + 39 + 40);
  CHECK(one.model.assembly.body(only) == model.assembly.body(only));
  CHECK(one.edits.front().path == path);
  const DefinitionId edited = one.edits.front().pieces.at(0);
  CHECK(one.model.labels.definitions.at(edited).name == "cube");
  CHECK(one.model.labels.entities.at(edited) == EntityLabels{{FaceId(4), {"lid"}}});
  CHECK(one.model.labels.entities.at(only).size() == 2);
  CHECK(one.model.labels.instances.size() == 2);

  const ExtractedModel every =
      *extract(model, Targets{{path, FaceId(0)}}, {.every_instance = true});
  CHECK(every.model.assembly.definitions().size() == 41);
  CHECK(every.history.fate({only, FaceId(0)}) == Fate::removed);

  CHECK(test::refusal(extract(model, Targets{{}})) == "whole_shape");
  CHECK(test::refusal(extract(model, Targets{{{path.back()}}})) == "no_such_entity");
  CHECK(test::refusal(extract(model, Targets{{{}, FaceId(0)}})) == "no_such_entity");
}

}  // namespace breptopo::extract_test
