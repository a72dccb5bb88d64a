// The operations that copy entities into a new body agree on attributes and on history.

#include "support/cells.hpp"
#include "support/differences.hpp"

#include <breptopo/model/body_type.hpp>
#include <breptopo/modeling/body_editor.hpp>
#include <breptopo/modeling/copy.hpp>
#include <breptopo/modeling/delete.hpp>
#include <breptopo/modeling/disjoin.hpp>
#include <breptopo/modeling/extract.hpp>
#include <breptopo/modeling/manifold.hpp>
#include <breptopo/modeling/set_type.hpp>

#include <doctest/doctest.h>

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

namespace breptopo::rebuild_test {

using test::Polyhedra;
constexpr DefinitionId first{0};

template <Identifier I>
std::vector<I> all_of(IdRange<I> ids) {
  return {ids.begin(), ids.end()};
}

/// Returns the result of an operation on one body as a list of one body.
EditedBodies as_list(const Body& source, const EditedBody& edited) {
  EditedBodies list{{edited.body}, {}};
  const DefinitionId from = list.history.add_old(&source);
  list.history.link(from, list.history.add_new(&edited.body), edited.history);
  return list;
}

/// Describes the history of the shell and the region at each face side of the first body.
std::string history_at_sides(const EditedBodies& done) {
  std::string text;
  const auto describe = [&](Entity entity) {
    std::vector<BodyEntity> origins = done.history.origins({first, entity});
    std::ranges::sort(origins);
    for (const BodyEntity& origin : origins) text += to_string(origin.entity) + " ";
    text += done.history.is_modified({first, entity}) ? "modified; " : "kept; ";
  };
  const Body& body = done.bodies.front();
  for (const FaceId face : body.faces()) {
    for (const Side side : {Side::back, Side::front}) {
      describe(body.shell({face, side}));
      describe(body.region({face, side}));
    }
  }
  return text;
}

/// Adds a square that has a tolerance of each kind, a mark, a trace and an isolated vertex.
void add_decorated_square(Polyhedra& shapes) {
  Builder& builder = shapes.builder;
  const FaceId face = shapes.face({{0, 0, 0}, {2, 0, 0}, {2, 2, 0}, {0, 2, 0}});
  const Body& draft = builder.draft();
  const FinId fin = draft.fins(face).front();
  const EdgeId edge = draft.edge(fin);
  builder.add_mark(edge, {shapes.vertex({1, 0, 0}), draft.interval(edge).at(0.5)});
  builder.add_vertex_loop(shapes.vertex({1, 1, 0}));
  const Frame frame = draft.surface(face).get_if<Plane>()->frame;
  builder.set_trace(fin, {Line{Vec3::Zero(), frame.local(Vec3::UnitX())}, draft.interval(edge)});
  builder.set_tolerance(face, 1e-6);
  builder.set_tolerance(edge, 1e-5);
  builder.set_tolerance(draft.start(edge), 1e-4);
}

/// Checks that each entity of the first body has the attributes of its origin.
void check_attributes(const Body& source, const EditedBodies& done) {
  const Body& body = done.bodies.front();
  const auto origin = [&]<Identifier I>(I id) {
    CHECK_FALSE(done.history.is_modified({first, id}));
    return done.history.origins({first, id}).at(0).entity.template as<I>();
  };
  for (const VertexId id : body.vertices()) {
    CHECK(body.point(id) == source.point(origin(id)));
    CHECK(body.tolerance(id) == source.tolerance(origin(id)));
  }
  for (const EdgeId id : body.edges()) {
    const EdgeId old = origin(id);
    CHECK(body.curve(id).identity() == source.curve(old).identity());
    CHECK(body.interval(id) == source.interval(old));
    CHECK(body.tolerance(id) == source.tolerance(old));
    CHECK(origin(body.start(id)) == source.start(old));
    CHECK(origin(body.end(id)) == source.end(old));
    std::vector<Mark> marks(body.marks(id).begin(), body.marks(id).end());
    for (Mark& mark : marks) mark.vertex = origin(mark.vertex);
    CHECK(std::ranges::equal(marks, source.marks(old)));
  }
  for (const FaceId id : body.faces()) {
    CHECK(body.surface(id).identity() == source.surface(origin(id)).identity());
    CHECK(body.is_reversed(id) == source.is_reversed(origin(id)));
    CHECK(body.tolerance(id) == source.tolerance(origin(id)));
    CHECK(body.loops(id).size() == source.loops(origin(id)).size());
  }
  for (const LoopId id : body.loops()) {
    CHECK((body.vertex(id) ? origin(body.vertex(id)) : VertexId()) == source.vertex(origin(id)));
  }
  for (const FinId id : body.fins()) {
    CHECK(body.orientation(id) == source.orientation(origin(id)));
    CHECK(body.trace(id).uv.identity() == source.trace(origin(id)).uv.identity());
    CHECK(body.trace(id).interval == source.trace(origin(id)).interval);
  }
}

/// Returns a decorated square, and a plain square apart from it.
Body two_squares() {
  Polyhedra shapes;
  add_decorated_square(shapes);
  shapes.face({{0, 0, 5}, {1, 0, 5}, {1, 1, 5}, {0, 1, 5}});
  return shapes.build();
}

TEST_CASE("every way to copy a face keeps its attributes and gives it the same history") {
  const Body body = two_squares();
  const std::vector<EditedBodies> ways{*extract(body, std::vector<Entity>{FaceId(1)}),
                                       *disjoin(body),
                                       as_list(body, *delete_faces(body, std::vector{FaceId(1)})),
                                       as_list(body, *copy_faces(body, std::vector{FaceId(0)}))};
  for (const EditedBodies& done : ways) {
    REQUIRE(done.bodies.front().faces().size() == 1);
    CHECK(done.bodies.front().vertices().size() == 6);
    check_attributes(body, done);
    CHECK(history_at_sides(done) == history_at_sides(ways.front()));
    CHECK(done.history.fate({first, body.shell({FaceId(0), Side::back})}) == Fate::kept);
    CHECK(done.history.fate({first, infinite_region}) == Fate::modified);
  }
}

TEST_CASE("an editor that changes nothing finishes into the same body") {
  const Body body = two_squares();
  const Result<FinishedBody> done = BodyEditor(body).finish();
  REQUIRE(done);
  CHECK(test::Differences().between(body, done->body) == "");
  check_attributes(body, as_list(body, *done));
  CHECK(done->history.fate(infinite_region) == Fate::kept);
}

TEST_CASE("extracting and deleting faces give shells and regions the same history") {
  int compared = 0;
  for (int seed = 0; seed < 30; ++seed) {
    CAPTURE(seed);
    test::Random random(seed);
    const Body cells = test::voxels(test::random_cells(random, 2, 0.9), true);
    const Body body = copy_faces(cells, all_of(cells.faces()))->body;
    std::vector<FaceId> doomed;
    for (const FaceId face : body.faces()) {
      if (random.chance(0.1)) doomed.push_back(face);
    }
    const EditedBodies extracted =
        *extract(body, std::vector<Entity>(doomed.begin(), doomed.end()), {.keep_sharing = true});
    if (doomed.empty() || extracted.bodies.size() != 1) continue;
    CHECK(history_at_sides(extracted) ==
          history_at_sides(as_list(body, *delete_faces(body, doomed))));
    ++compared;
  }
  CHECK(compared >= 20);
}

TEST_CASE("a shell whose wire-frame edge lost a mark is modified") {
  Polyhedra shapes;
  const EdgeId edge = shapes.edge({0, 0, 0}, {2, 0, 0}).edge;
  const VertexId marked = shapes.vertex({1, 0, 0});
  shapes.builder.add_mark(edge, {marked, shapes.builder.draft().interval(edge).at(0.5)});
  const Body body = shapes.build();
  const EditedBodies done = *extract(body, std::vector<Entity>{marked});
  CHECK(done.history.fate({first, edge}) == Fate::modified);
  CHECK(done.history.fate({first, body.shell(edge)}) == Fate::modified);
}

TEST_CASE("a turned face modifies its shell, its region and the containers above it") {
  const Body body = test::voxels(test::block_of_cells(2, 1, 1), true);
  const EditedBodies done = *make_manifold_bodies(body);
  REQUIRE(done.bodies.size() == 2);
  int turned_cells = 0;
  for (const DefinitionId id : IdRange<DefinitionId>(2)) {
    const Body& cell = done.bodies[id.index()];
    const auto is_modified = [&](Entity entity) { return done.history.is_modified({id, entity}); };
    const bool turned = std::ranges::any_of(cell.faces(), is_modified);
    turned_cells += turned ? 1 : 0;
    const FaceSide inside{FaceId(0), Side::back};
    std::vector<Entity> above{cell.shell(inside), cell.region(inside)};
    above.insert(above.end(), cell.containers().begin(), cell.containers().end());
    for (const Entity entity : above) {
      CHECK(done.history.origins({id, entity}).size() == 1);
      CHECK(is_modified(entity) == turned);
    }
  }
  CHECK(turned_cells == 1);
}

TEST_CASE("turning the face between two cells leaves each container one origin") {
  const Body body = test::voxels(test::block_of_cells(2, 1, 1), true);
  const EditedBody done = *reverse_faces(body, all_of(body.faces()));
  for (const ContainerId id : done.body.containers()) CHECK(done.history.origins(id).size() == 1);
}

TEST_CASE("turning a face that has no edge leaves each region its origin") {
  const Body ball = test::solid_ball(Vec3::Zero(), 1);
  const EditedBody done = *reverse_faces(ball, std::vector{FaceId(0)});
  for (const RegionId region : done.body.regions()) {
    REQUIRE(done.history.origins(region).size() == 1);
    CHECK(ball.is_solid(done.history.origins(region).front()) == done.body.is_solid(region));
  }
}

TEST_CASE("turning a face modifies its loops of fins, but not an isolated vertex") {
  const Body body = two_squares();
  const EditedBody done = *reverse_faces(body, std::vector{FaceId(0)});
  for (const LoopId loop : body.loops(FaceId(0))) {
    CHECK(done.history.fate(loop) == (body.vertex(loop) ? Fate::kept : Fate::modified));
  }
}

TEST_CASE("copy_faces copies faces once each, in the order given, and fills no region") {
  const Body box = test::solid_box();
  const EditedBody two = *copy_faces(box, std::vector{FaceId(4), FaceId(0), FaceId(4)});
  CHECK(two.body.faces().size() == 2);
  CHECK(two.body.edges().size() == 7);
  CHECK(two.body.vertices().size() == 6);
  CHECK(two.history.of<FaceId>().origin(FaceId(0)) == FaceId(4));
  CHECK(two.history.of<FaceId>().origin(FaceId(1)) == FaceId(0));
  CHECK(two.history.fate(FaceId(1)) == Fate::removed);
  CHECK(test::faults_of(two.body) == "");

  const EditedBody all = *copy_faces(box, all_of(box.faces()));
  CHECK(all.body.regions().size() == 2);
  CHECK(body_type(all.body) == BodyType::sheet);
  CHECK(all.history.fate(box.region({FaceId(0), Side::back})) == Fate::modified);

  CHECK(body_type(copy_faces(box, {})->body) == BodyType::empty);
  for (const FaceId missing : {FaceId(6), FaceId()}) {
    const Result<EditedBody> refused = copy_faces(box, std::vector{missing});
    REQUIRE_FALSE(refused);
    CHECK(refused.error().code == ErrorCode::no_such_entity);
  }
}

TEST_CASE("source_of gives the first origin, or else the generator, or else null") {
  History history;
  history.link(FaceId(7), FaceId(0));
  history.link(FaceId(3), FaceId(0));
  history.add_generation(EdgeId(1), FaceId(0));
  history.add_generation(EdgeId(2), FaceId(1));
  CHECK(source_of(history, FaceId(0)) == Entity(FaceId(7)));
  CHECK(source_of(history, FaceId(1)) == Entity(EdgeId(2)));
  CHECK_FALSE(source_of(history, FaceId(2)));
  CHECK_FALSE(source_of(history, EdgeId(0)));
  CHECK_FALSE(source_of(history, Entity()));
}

TEST_CASE("has_solid_region asks for material, not for a closed shell or a type") {
  const Body box = test::solid_box();
  const Body cells = test::voxels(test::block_of_cells(2, 1, 1), true);
  REQUIRE(body_type(cells) == BodyType::general);
  CHECK(has_solid_region(box));
  CHECK(has_solid_region(cells));
  CHECK_FALSE(has_solid_region(set_type(box, BodyType::sheet)->body));
  CHECK_FALSE(has_solid_region(two_squares()));
  CHECK_FALSE(has_solid_region(Body()));
}

}  // namespace breptopo::rebuild_test
