#include "support/bodies.hpp"
#include "support/differences.hpp"

#include <breptopo/model/compound_edits.hpp>

#include <doctest/doctest.h>

#include <array>
#include <set>

namespace breptopo::compound_test {

using namespace test;

const FaceId wall{0};
const FaceId lid{2};

/// Rods of one radius have equal walls, bases and lower edges, whatever their height.
AnnotatedBody rod(double height, const Attributes& on_wall = {}) {
  AnnotatedBody made{banded_cylinder(1, height)};
  if (!on_wall.empty()) made.annotations.geometry_attributes[wall] = on_wall;
  return made;
}

std::size_t distinct_surfaces(const Compound& compound, FaceId face) {
  std::set<const void*> surfaces;
  for (const ChildBody& child : compound.children())
    surfaces.insert(child.body().surface(face).identity());
  return surfaces.size();
}

template <class T>
concept FitsInAssembly = requires(Assembly assembly, T held) {
  assembly.add_body(held);
};
static_assert(FitsInAssembly<Body> && !FitsInAssembly<Compound> && !FitsInAssembly<ChildBody>);

TEST_CASE("a compound shares equal geometry, and reports it") {
  const GrownCompound made = *make_compound(std::array{rod(1), rod(2)});
  CHECK(distinct_surfaces(made.compound, wall) == 1);
  CHECK(distinct_surfaces(made.compound, lid) == 2);
  REQUIRE(made.shared.size() == 3);
  CHECK(made.shared[0].users ==
        std::vector<ChildEntity>{{made.added[0], wall}, {made.added[1], wall}});

  const GrownCompound grown =
      *add_to_compound(made.compound, std::array{rod(3), AnnotatedBody{solid_box()}});
  CHECK(grown.shared[0].users.size() == 3);
  CHECK(grown.compound.entities(EntityKind::face).size() == 15);
  CHECK(made.compound.children().size() == 2);
  CHECK(grown.history.images({DefinitionId(2), lid}) ==
        std::vector<BodyEntity>{{DefinitionId(2), lid}});
  CHECK(add_to_compound(grown.compound, {})->shared.empty());
  CHECK(grown.compound.children().size() == 4);
  for (const ChildBody& child : grown.compound.children()) {
    CHECK(faults_of(child.body()) == "");
    CHECK(&child.parent() == &grown.compound);
    CHECK(configuration(child) == BodyConfiguration::child);
    CHECK(configuration(child.parent()) == BodyConfiguration::compound);
    CHECK(configuration(child.body()) == BodyConfiguration::standard);
  }
}

TEST_CASE("a removed child is as it was, and shares nothing") {
  AnnotatedBody second = rod(2, {{"finish", "ground"}});
  second.label.name = "second";
  second.entity_labels[lid].name = "lid";
  second.annotations.groups = {{"ends", {FaceId(1), lid, EdgeId(0)}}};
  second.annotations.construction.surfaces = {Cylinder{}};
  const GrownCompound made = *make_compound(std::array{rod(1), second, rod(3)});
  const Body& stays = made.compound.children()[0].body();
  CHECK(made.compound.children()[1].content().annotations.construction.surfaces[0].identity() !=
        stays.surface(wall).identity());

  const ReducedCompound reduced = *remove_from_compound(made.compound, std::array{made.added[1]});
  const AnnotatedBody& back = reduced.removed[0];
  CHECK(Differences().between(back.body, second.body) == "");
  CHECK(back.body.surface(FaceId(1)).identity() != stays.surface(FaceId(1)).identity());
  CHECK(back.body.curve(EdgeId(0)).identity() != stays.curve(EdgeId(0)).identity());
  CHECK(back.label == second.label);
  CHECK(back.entity_labels == second.entity_labels);
  CHECK(back.annotations.groups == second.annotations.groups);
  CHECK(back.annotations.geometry_attributes == second.annotations.geometry_attributes);
  CHECK(reduced.history.images({DefinitionId(1), lid}) ==
        std::vector<BodyEntity>{{DefinitionId(2), lid}});
  CHECK(!reduced.compound.child(made.added[1]));
  CHECK(!remove_from_compound(reduced.compound, std::array{made.added[1]}));
  CHECK(!remove_from_compound(made.compound, std::array{made.added[0], made.added[0]}));
  CHECK(remove_from_compound(made.compound, made.added)->compound.children().empty());
}

TEST_CASE("identifiers are unique, stay as they are, and are not given out again") {
  const GrownCompound made = *make_compound(std::array{rod(1), rod(1), AnnotatedBody{solid_box()}});
  const Compound fewer = remove_from_compound(made.compound, std::array{made.added[2]})->compound;
  const Compound refilled = add_to_compound(fewer, std::array{rod(5)})->compound;
  std::set<std::uint64_t> seen{0};
  const auto visit = [&](const Compound& compound, ChildEntity what) {
    const std::uint64_t identifier = compound.child(what.child)->identifier(what.entity);
    CHECK(seen.insert(identifier).second);
    CHECK(compound.find(identifier) == what);
    CHECK(refilled.find(identifier).has_value() == (what.child != made.added[2]));
  };
  for (const ChildBodyId child : made.added) visit(made.compound, {child});
  for (int kind = 0; kind <= static_cast<int>(EntityKind::container); ++kind) {
    for (const ChildEntity what : made.compound.entities(static_cast<EntityKind>(kind)))
      visit(made.compound, what);
  }
  visit(refilled, {ChildBodyId(3), lid});
  CHECK(!refilled.find(0));
  CHECK(refilled.children()[0].identifier(FaceId(9)) == 0);
}

TEST_CASE("unlike attributes keep geometry apart, unless they are to merge") {
  const AnnotatedBody ground = rod(1, {{"finish", "ground"}});
  AnnotatedBody cast = ground;  // so with the same handles
  cast.annotations.geometry_attributes[wall] = {{"finish", "cast"}, {"fit", "H7"}};
  const std::array bodies{ground, cast, rod(2, {{"finish", "ground"}}), rod(3)};
  const Compound kept = make_compound(bodies)->compound;
  CHECK(distinct_surfaces(kept, wall) == 3);
  CHECK(kept.children()[1].content().annotations.geometry_attributes ==
        cast.annotations.geometry_attributes);

  const Compound first = make_compound(std::span(bodies).first(1))->compound;
  const Compound merged =
      add_to_compound(first, std::span(bodies).last(3), {AttributePolicy::merge})->compound;
  CHECK(distinct_surfaces(merged, wall) == 1);
  for (const ChildBody& child : merged.children()) {
    CHECK(child.content().annotations.geometry_attributes.at(wall) ==
          Attributes{{"finish", "ground"}, {"fit", "H7"}});
  }
  CHECK(first.children()[0].content().annotations.geometry_attributes.at(wall).size() == 1);
}

TEST_CASE("a group of what a body lacks is refused") {
  AnnotatedBody wrong = rod(1);
  wrong.annotations.groups = {{"lost", {VertexId(0)}}};
  const Result<GrownCompound> made = make_compound(std::array{rod(1), wrong});
  CHECK(made.error().entities == std::vector<Entity>{DefinitionId(1), VertexId(0)});
}

}  // namespace breptopo::compound_test
