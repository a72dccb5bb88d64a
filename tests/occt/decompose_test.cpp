#include "support/constructions.hpp"

#include <breptopo/features/construction_dot.hpp>
#include <breptopo/features/decompose.hpp>
#include <breptopo/features/replay.hpp>
#include <breptopo/geometry/segment_intersection.hpp>
#include <breptopo/geometry/transform.hpp>
#include <breptopo/impl/decompose/pinches.hpp>
#include <breptopo/impl/decompose/spot_check.hpp>
#include <breptopo/model/check.hpp>
#include <breptopo/model/transform.hpp>
#include <breptopo/modeling/from_geometry.hpp>
#include <breptopo/modeling/planar_sheets.hpp>
#include <breptopo/modeling/primitives.hpp>
#include <breptopo/occt/export.hpp>

#include <BRepCheck_Analyzer.hxx>
#include <doctest/doctest.h>

#include <array>
#include <set>

namespace breptopo::decompose_test {

using doctest::Approx;
using test::block;
using test::rod;
using test::united;

double volume_of(const Body& body) { return measure(body)->volume; }

Body cut(const Body& body, const Body& tool) {
  return *occt::Booleans::subtract(body, std::array{&tool});
}

/// Checks what must hold of every graph: sound solids that replay to the input, and arcs that
/// shrink it. With `node_shapes`, every node but the last must have its shape.
void check_graph(const ConstructionGraph& graph, const Body& solid, bool node_shapes) {
  const ConstructionTree tree = best_tree(graph);
  const std::vector<Body> parts = *solids_of(graph, tree);
  CHECK_FALSE(parts.empty());
  for (const Body& part : parts) CHECK(check(part).empty());
  CHECK(volume_of(*replay(graph, tree, occt::Booleans())) ==
        Approx(volume_of(solid)).epsilon(1e-6));
  for (auto [arc, end] = boost::edges(graph.graph); arc != end; ++arc) {
    const ConstructionNode& before = graph.graph[boost::source(*arc, graph.graph)];
    const ConstructionNode& after = graph.graph[boost::target(*arc, graph.graph)];
    if (boost::target(*arc, graph.graph) == ConstructionGraph::nothing) continue;
    if (node_shapes) REQUIRE((before.shape && after.shape));
    if (!before.shape || !after.shape) continue;
    CHECK(after.volume < before.volume);
    CHECK(after.shape->roots().size() == 1);
  }
}

ConstructionGraph checked(const Body& solid, const DecomposeOptions& options = {}) {
  ConstructionGraph graph = *decompose(solid, occt::Booleans(), options);
  check_graph(graph, solid, options.node_shapes && !graph.budget_exhausted);
  return graph;
}

const Extrusion plate = block({0, 0, 0}, {100, 60, 4});

Body rib_into_boss() {
  return united({plate, rod({20, 30, 4}, {20, 30, 34}, 10), block({20, 28, 4}, {90, 32, 20})});
}

TEST_CASE("decompose takes a block for one extrusion, the shortest way, with no Boolean") {
  const ConstructionGraph graph = checked(*make_block(30, 2, 20));
  REQUIRE(graph.primitives.size() == 1);
  CHECK(graph.primitives[PrimitiveId(0)].length == Approx(2));
  CHECK(graph.statistics.visible == 3);
  CHECK(graph.statistics.maximal == 1);
  CHECK(graph.statistics.boolean_calls == 0);
}

TEST_CASE("decompose removes independent primitives in one step, however the solid stands") {
  const Body solid = united({plate, block({10, 10, 4}, {20, 20, 14}),
                             block({40, 10, 4}, {50, 20, 14}), rod({80, 40, 4}, {80, 40, 24}, 6)});
  test::Random random(3);
  for (const double scale : {1.0, 1e-2, 300.0}) {
    const Placement placement = random.placement(scale < 2) * Eigen::Scaling(scale);
    const ConstructionGraph graph =
        checked(transformed(solid, placement)->body, {.variants = false});
    const ConstructionTree tree = best_tree(graph);
    REQUIRE(tree.steps.size() == 2);
    CHECK(tree.steps[1].primitives.size() == 3);
    CHECK(graph.graph[tree.steps[0].result].maximal_faces == 6);
    const auto arc = boost::out_edges(ConstructionGraph::solid, graph.graph).first;
    REQUIRE(graph.graph[*arc].attachments.size() == 3);
    for (const Attachment& attachment : graph.graph[*arc].attachments) {
      CHECK(attachment.support == tree.steps[0].primitives[0]);
      CHECK(attachment.interface.kind == InterfaceKind::surface);
    }
  }
}

TEST_CASE("decompose offers the variants of an interface, and merges the equal shapes") {
  const ConstructionGraph graph = checked(united({plate, rod({20, 30, 4}, {20, 30, 34}, 10)}));
  CHECK(construction_trees(graph).size() == 2);
  CHECK(boost::num_vertices(graph.graph) == 3);
  CHECK(attachments(graph, best_tree(graph))[0].interface.kind == InterfaceKind::surface);
  const auto most_overlap = [](const ConstructionGraph& all, const ConstructionTree& tree) {
    return std::vector{-simplest_tree(all, tree)[1]};
  };
  CHECK(attachments(graph, best_tree(graph, most_overlap))[0].interface.volume ==
        Approx(400 * std::numbers::pi));
  const std::string dot = to_dot(graph);
  CHECK(dot.find("surface on P1") != std::string::npos);
  CHECK(dot.find("volume on P1") != std::string::npos);
}

TEST_CASE("decompose keeps the rest connected, and finds a strut that shows no base") {
  const Extrusion strut = rod({20, 30, 5}, {50, 35, 45}, 3);
  const ConstructionGraph graph =
      checked(united({block({0, 0, 0}, {100, 60, 10}), strut, block({30, 20, 40}, {70, 50, 50})}));
  const ConstructionTree tree = best_tree(graph);
  CHECK(graph.complete());
  REQUIRE(tree.steps.size() == 3);
  const Extrusion& found = graph.primitives[tree.steps[1].primitives[0]];
  CHECK(std::abs(found.direction().dot(strut.direction())) == Approx(1));
  CHECK(area(found.contour) == Approx(area(strut.contour)));
}

TEST_CASE("decompose recovers every wall, rib, gusset and boss of a housing") {
  const std::vector<Extrusion> made = test::ribbed_housing(2);
  const ConstructionGraph graph = checked(united(made), {.variants = false});
  CHECK(graph.complete());
  CHECK(graph.primitives.size() == made.size());
  CHECK(graph.statistics.boolean_calls <= graph.statistics.visible);
}

TEST_CASE("decompose recovers random extrusions in general orientation") {
  for (std::size_t count = 2; count <= 12; ++count) {
    CAPTURE(count);
    test::Random random(count - 2);
    // Open CASCADE takes long to intersect many oblique cylinders.
    const ConstructionGraph graph =
        checked(united(test::random_extrusions(random, count, count <= 5)),
                {.variants = false, .node_shapes = count < 4});
    CHECK(graph.complete());
    CHECK(graph.primitives.size() <= count);
  }
}

TEST_CASE("decompose states what is no extrusion as a remainder") {
  const ConstructionGraph ball = checked(*make_sphere(5));
  CHECK(ball.primitives.empty());
  CHECK(ball.explained_share() == 0);

  const Body dome = *make_sphere(3, Frame{Vec3(50, 30, 4)});
  const Body flat = *make_solid(plate);
  const ConstructionGraph domed = checked(*occt::Booleans::unite(std::array{&flat, &dome}));
  REQUIRE(domed.remainders.size() == 1);
  CHECK(domed.primitives.size() == 1);
  CHECK(domed.remainders[RemainderId(0)].volume == Approx(18 * std::numbers::pi));

  const Body shaft = *make_solid(rod({0, 0, 0}, {0, 0, 50}, 10));
  const ConstructionGraph drilled =
      checked(cut(shaft, *make_solid(rod({-20, 0, 25}, {20, 0, 25}, 3))));
  CHECK(!drilled.complete());
  CHECK(drilled.explained_share() > 0.98);

  // Neither base of this rod's largest extrusion is on a face.
  const Body tilted = *make_block(80, 80, 30, Frame::about({0, 0, 0}, {0.3, 0, 1}));
  const Body long_shaft = *make_solid(rod({0, 0, -20}, {0, 0, 60}, 10));
  CHECK(checked(*occt::Booleans::intersect(long_shaft, tilted)).explained_share() > 0.8);
}

TEST_CASE("decompose makes no primitive whose hole touches its rim") {
  Extrusion foot = block({0, 0, 0}, {60, 40, 10});
  foot.contour.holes.push_back(reversed(circle_contour({40, 20}, 5).outer));
  const Body wedge = *make_block(200, 200, 60, Frame::about({0, 0, 10}, {0.05, 0.02, 1}));
  const ConstructionGraph graph =
      checked(cut(united({foot, block({0, 0, 0}, {5, 40, 30})}), wedge));
  CHECK_FALSE(graph.primitives.empty());
  for (const Extrusion& primitive : graph.primitives)
    CHECK(BRepCheck_Analyzer(occt::export_body(*make_solid(primitive))->shape).IsValid());

  Contour pinched = rectangle_contour({0, 0}, {30, 20});
  pinched.holes.push_back(reversed(circle_contour({25, 10}, 5).outer));
  const std::vector<Contour> opened = detail::construction::unpinched(pinched, 1e-6);
  REQUIRE(opened.size() == 1);
  CHECK(opened[0].holes.empty());
  CHECK(area(opened[0]) == Approx(area(pinched)).epsilon(1e-4));
}

/// Fails, or returns its first operand as if that were the answer.
struct BadKernel {
  bool lies = false;
  bool subtracts = false;

  static Result<Body> intersect(const Body& a, const Body& b, const Progress&) {
    return occt::Booleans::intersect(a, b);
  }
  Result<Body> unite(std::span<const Body* const> shapes, const Progress&) const {
    if (lies) return *shapes.front();
    return Error{ErrorCode::kernel_failure, "no"};
  }
  Result<Body> subtract(const Body& shape, std::span<const Body* const> tools,
                        const Progress&) const {
    if (subtracts) return occt::Booleans::subtract(shape, tools);
    return unite(std::array{&shape}, {});
  }
};

TEST_CASE("decompose survives a kernel that fails or lies") {
  const Body solid = rib_into_boss();
  for (const bool lies : {false, true}) {
    for (const bool subtracts : {false, true}) {
      const ConstructionGraph graph =
          *decompose(solid, BadKernel{lies, subtracts}, {.variants = false, .node_shapes = false});
      check_graph(graph, solid, false);
      CHECK(graph.statistics.boolean_failures > 0);
      CHECK(graph.complete() == subtracts);
      CHECK(graph.uncut.size() == (subtracts ? 0 : 3));
      CHECK(graph.explained_share() == Approx(1).epsilon(0.005));
    }
  }
}

TEST_CASE("decompose keeps the primitives that it has no Boolean left to cut out") {
  const Body dome = *make_sphere(3, Frame{Vec3(70, 10, 4)});
  const Body ribbed = rib_into_boss();
  const Body solid = *occt::Booleans::unite(std::array{&ribbed, &dome});
  const ConstructionGraph graph = checked(solid, {.budget = {.boolean_calls = 0}});
  CHECK(graph.budget_exhausted);
  CHECK(graph.uncut.size() == 3);
  CHECK(graph.remainder_volume() == Approx(volume_of(solid)));
  CHECK(graph.uncut_volume == Approx(volume_of(ribbed)).epsilon(0.005));
  CHECK(best_tree(graph).steps.back().remainders.size() == 1);
}

TEST_CASE("the union of primitives is told from one with a piece too few or too many") {
  namespace construction = detail::construction;
  const std::vector<Extrusion> walls{block({0, 0, 0}, {9, 1, 1}), block({0, 1, 0}, {1, 9, 1})};
  const auto shape_of = [](const std::vector<Extrusion>& some) {
    return *construction::measured(united(some));
  };
  const std::vector<construction::Primitive> both{{walls[0], shape_of({walls[0]})},
                                                  {walls[1], shape_of({walls[1]})}};
  const DecomposeOptions options;
  construction::BudgetTracker tracker(options);
  CHECK(construction::is_union(both, shape_of(walls), 1e-6, tracker));
  CHECK(!construction::is_union(both, both[0].shape, 1e-6, tracker));
  CHECK(!construction::is_union(both, shape_of({block({0, 0, 0}, {9, 9, 1})}), 1e-6, tracker));
}

/// A solid whose edges and vertices are all this loose, with its first face moved off them.
Body loosened(const Body& solid, const Placement& move, double tolerance) {
  const FaceId first(0);
  Builder builder;
  History history;
  detail::Copier copier(solid, builder, history);
  builder.fill({builder.add_face(transformed(solid.surface(first), move)), Side::back});
  for (const LoopId loop : solid.loops(first)) copier.copy_loop(loop);
  for (const FaceId face : solid.faces())
    if (face != first) copier.copy(face);
  for (const VertexId vertex : builder.draft().vertices()) builder.set_tolerance(vertex, tolerance);
  for (const EdgeId edge : builder.draft().edges()) builder.set_tolerance(edge, tolerance);
  return *std::move(builder).build_unchecked();
}

TEST_CASE("decompose finds the extrusion whose walls stray from its edges") {
  const Body bar =
      *make_solid({Frame{}, polygon_contour({{0, 0}, {60, 0}, {70, 40}, {25, 55}, {-5, 30}}), 100});
  const Placement leaning(Eigen::AngleAxisd(5e-6, Vec3::UnitX()));
  const Placement shifted(Eigen::Translation3d(0, 0.01, 0));
  for (const Placement& move : {leaning, shifted}) {
    const ConstructionGraph graph =
        *decompose(loosened(bar, move, 0.02), occt::Booleans(), {.node_shapes = false});
    REQUIRE(!graph.primitives.empty());
    CHECK(volume(graph.primitives[PrimitiveId(0)]) == Approx(volume_of(bar)).epsilon(1e-3));
  }
}

TEST_CASE("decompose keeps to its budget, and can be cancelled") {
  const Body solid = rib_into_boss();
  for (const DecomposeBudget& budget : {DecomposeBudget{.sections = 1},
                                        {.boolean_calls = 0},
                                        {.boolean_calls = 1},
                                        {.seconds = 0}}) {
    const ConstructionGraph graph = checked(solid, {.budget = budget});
    CHECK(graph.budget_exhausted);
    CHECK(graph.statistics.boolean_calls <= budget.boolean_calls);
    CHECK(graph.complete() == (budget.boolean_calls == 1));
  }
  std::set<std::string> stages;
  const auto watch = [&](std::string_view stage, double) { return stages.emplace(stage), true; };
  CHECK(!checked(solid, {.progress = watch}).budget_exhausted);
  CHECK(stages.size() == 3);
  for (const std::string& last : stages) {
    const auto stop = [&](std::string_view stage, double) { return stage != last; };
    CHECK(decompose(solid, occt::Booleans(), {.progress = stop}).error().code ==
          ErrorCode::cancelled);
  }
}

TEST_CASE("decompose and replay refuse what they cannot work on") {
  const occt::Booleans kernel;
  CHECK(decompose(*make_disc(3), kernel).error().code == ErrorCode::wrong_body_type);
  const Result<ConstructionGraph> refused = decompose(*make_sphere(1), kernel, {.tolerances = {0}});
  CHECK((!refused && refused.error().code == ErrorCode::invalid_argument));
  const ConstructionTree stranger{{{{PrimitiveId(7)}, {}}}};
  CHECK(replay(ConstructionGraph(), stranger, kernel).error().code == ErrorCode::no_such_entity);
}

}  // namespace breptopo::decompose_test
