#include "support/made_bodies.hpp"

#include <breptopo/algorithms/maximal.hpp>
#include <breptopo/impl/merge/deviation.hpp>
#include <breptopo/modeling/merge.hpp>

#include <doctest/doctest.h>

#include <numbers>

namespace breptopo::merge_test {

using test::counts_of;
constexpr double pi = std::numbers::pi;

/// Merges, and checks what every merge of a sound body promises.
MergedBody merged(const Body& body, const MergeOptions& options = {}) {
  Result<MergedBody> result = merge(body, options);
  REQUIRE(result);
  CHECK(test::faults_of(result->body) == "");
  CHECK(result->kept_apart.empty());
  CHECK(body_type(result->body) == body_type(body));
  CHECK(measure(result->body)->area == doctest::Approx(measure(body)->area));
  CHECK(measure(result->body)->volume == doctest::Approx(measure(body)->volume));
  for (const FaceId face : body.faces()) CHECK(result->history.images(face).size() == 1);
  return *std::move(result);
}

test::Polygon tile(double x, double y) {
  return {{x, y, 0}, {x + 1, y, 0}, {x + 1, y + 1, 0}, {x, y + 1, 0}};
}

/// A flat sheet of unit tiles, in which vertex and edge ids can still be looked up.
test::Polyhedra tiles(int columns, int rows) {
  test::Polyhedra shapes;
  for (const test::Cell& cell : test::block_of_cells(columns, rows, 1))
    shapes.face(tile(cell[0], cell[1]));
  return shapes;
}

/// Arcs round the z axis between the given angles, each on a circle of its own.
Body arcs(const std::vector<double>& angles, bool closed) {
  Builder builder;
  const auto radial = [](double angle) { return Vec3(std::cos(angle), std::sin(angle), 0); };
  const std::size_t count = angles.size() - (closed ? 1 : 0);
  for (std::size_t i = 0; i < count; ++i) builder.add_vertex(radial(angles[i]));
  for (std::size_t i = 1; i < angles.size(); ++i) {
    const bool backward = i % 2 == 0;
    const std::size_t from = backward ? i : i - 1;
    const std::size_t to = backward ? i - 1 : i;
    const Frame frame =
        Frame::about(Vec3::Zero(), Vec3(0, 0, backward ? -1 : 1), radial(angles[from]));
    builder.add_edge(VertexId(from % count), VertexId(to % count), Circle{frame, 1},
                     {0, angles[i] - angles[i - 1]});
  }
  return *std::move(builder).build();
}

TEST_CASE("a tiled slab merges into a box, and the history says what became of everything") {
  const Body slab = test::tiled_slab(4);
  const auto [box, history] = EditedBody(merged(slab));
  CHECK(counts_of(box) == "6 12 8");
  std::multiset<std::size_t> pieces;
  for (const EdgeId edge : box.edges()) pieces.insert(history.origins(edge).size());
  CHECK(pieces.count(4) == 8);
  CHECK(pieces.count(1) == 4);
  for (const VertexId vertex : box.vertices()) {
    const VertexId origin = history.of<VertexId>().origin(vertex);
    CHECK(history.fate(origin) == Fate::kept);
    CHECK(slab.point(origin) == box.point(vertex));
  }
  for (const RegionId region : slab.regions()) CHECK(history.images(region).size() == 1);
  CHECK(counts_of(merged(slab, {.join_edges = false}).body) == "6 36 32");
}

TEST_CASE("the bands of a cylinder merge into one wall between two rings") {
  CHECK(counts_of(merged(test::banded_cylinder(2, 5, 4)).body) == "3 2 0");
}

TEST_CASE("two hemispheres merge into a face with no loop") {
  Builder builder;
  const EdgeId equator = builder.add_edge({}, {}, Circle{}, {0, 2 * pi});
  builder.add_face(Sphere{});
  builder.add_loop({{equator}});
  builder.fill({builder.add_face(Sphere{Frame::about(Vec3::Zero(), {1, 2, 3})}), Side::back});
  builder.add_loop({{equator, Orientation::reversed}});
  CHECK(counts_of(merged(*std::move(builder).build()).body) == "1 0 0");
}

TEST_CASE("tiles round a gap merge into a sheet with a hole") {
  test::Polyhedra shapes;
  for (const test::Cell& cell : test::block_of_cells(3, 3, 1)) {
    if (cell != test::Cell{1, 1, 0}) shapes.face(tile(cell[0], cell[1]));
  }
  const Body frame = merged(shapes.build()).body;
  CHECK(counts_of(frame) == "1 8 8");
  CHECK(frame.loops().size() == 2);
}

TEST_CASE("the edges of a wire join where they share a curve") {
  CHECK(counts_of(merged(*test::polyline({{0, 0, 0}, {1, 0, 0}, {3, 0, 0}, {3, 1, 0}})).body) ==
        "0 2 3");
  const Body arc = merged(arcs({-1, 0.5, 2, 4}, false)).body;
  CHECK(counts_of(arc) == "0 1 2");
  CHECK(arc.interval(EdgeId(0)).length() == doctest::Approx(5));
  CHECK(counts_of(merged(arcs({1, 2, 5, 1 + 2 * pi}, true)).body) == "0 1 0");
  CHECK(counts_of(merged(arcs({0, 3, 6, 9}, false)).body) == "0 2 3");  // no edge overlaps itself
}

TEST_CASE("what touches a merged face still does") {
  test::Polyhedra wing = tiles(2, 1);
  wing.face({{1, 0, 0}, {1, 1, 0}, {1, 1, 1}, {1, 0, 1}});
  CHECK(merged(wing.build()).body.faces().size() == 3);

  test::Polyhedra whisker = tiles(2, 2);
  whisker.edge({1, 1, 0}, {1, 1, 1});
  const Body body = merged(whisker.build()).body;
  CHECK(counts_of(body) == "1 5 6");
  CHECK(body.shells().size() == 1);
}

TEST_CASE("protected edges and vertices stay") {
  test::Polyhedra shapes = tiles(2, 2);
  const EdgeId south = shapes.edge({1, 0, 0}, {1, 1, 0}).edge;
  const EdgeId north = shapes.edge({1, 1, 0}, {1, 2, 0}).edge;
  const VertexId centre = shapes.vertex({1, 1, 0});
  const VertexId west = shapes.vertex({0, 1, 0});
  const Body sheet = shapes.build();
  CHECK(counts_of(merged(sheet, {.protected_edges = {south, north}}).body) == "2 8 7");
  const MergedBody slit = merged(sheet, {.protected_edges = {south}});
  CHECK(counts_of(slit.body) == "1 6 6");
  CHECK(slit.history.fate(south) == Fate::kept);
  CHECK(counts_of(merged(sheet, {.protected_vertices = {centre, west}}).body) == "1 5 6");
  CHECK(test::refusal(merge(sheet, {.protected_edges = {EdgeId(99)}})) == "no_such_entity");
}

TEST_CASE("a group that cannot be rebuilt stays, with its reason, and the rest merges") {
  test::Polyhedra shapes = tiles(2, 1);
  const EdgeUse shared = shapes.edge({0, 5, 0}, {0, 6, 0});
  for (const double x : {-1.0, 1.0}) {
    const Vec3 from(0, x < 0 ? 6 : 5, 0);
    const Vec3 to(0, x < 0 ? 5 : 6, 0);
    const EdgeId bare = shapes.builder.add_edge(shapes.vertex(from), shapes.vertex(to));
    shapes.builder.add_face(Plane{});
    shapes.builder.add_loop(
        {{shared.edge, x < 0 ? Orientation::forward : Orientation::reversed}, {bare}});
  }
  const MergedBody result = *merge(*std::move(shapes.builder).build_unchecked());
  CHECK(result.body.faces().size() == 3);
  REQUIRE(result.kept_apart.size() == 1);
  CHECK(result.kept_apart[0].reason == ApartReason::invalid_face);
  CHECK(result.kept_apart[0].faces == std::vector{FaceId(2), FaceId(3)});
}

TEST_CASE("lunes that wrap a sphere more than once do not merge") {
  Builder builder;
  const VertexId south = builder.add_vertex({0, 0, -1});
  const VertexId north = builder.add_vertex({0, 0, 1});
  for (const double turn : {0.0, 2.5, 5.0, 7.5}) {
    const Vec3 out(std::cos(turn), std::sin(turn), 0);
    const Frame meridian = Frame::about(Vec3::Zero(), out.cross(Vec3::UnitZ()), out);
    builder.add_edge(south, north, Circle{meridian, 1}, {-pi / 2, pi / 2});
  }
  for (int i = 0; i < 3; ++i) {
    builder.add_face(Sphere{});
    builder.add_loop({{EdgeId(i + 1)}, {EdgeId(i), Orientation::reversed}});
  }
  const MergedBody result = *merge(*std::move(builder).build());
  CHECK(result.body.faces().size() == 3);
  REQUIRE(result.kept_apart.size() == 1);
  CHECK(result.kept_apart[0].reason == ApartReason::area_changes);
}

TEST_CASE("a model keeps its instances, and its labels follow") {
  Model model;
  const DefinitionId strip = model.assembly.add_body(tiles(3, 1).build());
  const DefinitionId box = model.assembly.add_body(test::solid_box());
  const std::array<Instance, 3> children{
      {{strip}, {strip, test::Random(1).placement(true)}, {box}}};
  REQUIRE(model.assembly.set_root({*model.assembly.add_subassembly(children)}));
  const Colour red{1, 0, 0};
  model.labels.entities[strip][FaceId(1)] = {"middle", red};
  model.labels.entities[strip][FaceId(2)].colour = red;

  MergedModel all = *merge(model);
  CHECK(all.model.assembly.instances().size() == 3);
  CHECK(counts_of(*all.model.assembly.body(strip)) == "1 4 4");
  CHECK(all.model.assembly.body(box) == model.assembly.body(box));
  CHECK(all.model.labels.entities[strip][FaceId(0)] == Label{"middle", red});
  CHECK(all.history.origins({strip, FaceId(0)}).size() == 3);

  MergedModel apart = *merge(model, {.keep_colours_apart = true});
  CHECK(counts_of(*apart.model.assembly.body(strip)) == "2 7 6");
  CHECK(apart.model.labels.entities[strip] == EntityLabels{{FaceId(1), {"middle", red}}});

  const auto stop = [](std::string_view, double) { return false; };
  CHECK(test::refusal(merge(model, {.progress = stop})) == "cancelled");
  CHECK(test::refusal(merge(model, {.protected_entities = {{strip, FaceId(0)}}})) ==
        "invalid_argument");
}

TEST_CASE("random cells merge into their maximal faces, once and for all") {
  test::Random random(4);
  for (int round = 0; round < 40; ++round) {
    const Body cells = test::voxels(test::random_cells(random), round % 4 == 3);
    const Body once = merged(cells).body;
    CHECK(once.faces().size() == find_maximal(cells).faces().size());
    CHECK(once.shells().size() == cells.shells().size());
    CHECK(same_topology(merge(once)->body, once));
  }
}

TEST_CASE("a gap between an edge and a surface is found, also where its ends lie on it") {
  const auto gap = [](const Curve& curve, Interval interval, const Surface& surface) {
    return detail::merging::deviation_of(curve, interval, surface, 1e-6).gap;
  };
  const Interval half{0, pi};
  CHECK(gap(Circle{{}, 1.5}, half, Cylinder{}) == doctest::Approx(0.5));
  CHECK(gap(Circle{{{0, 0.6, 0}}, 0.8}, half, Cylinder{}) == doctest::Approx(0.4));
  const Frame upright = Frame::about(Vec3::Zero(), Vec3::UnitY(), Vec3::UnitX());
  CHECK(gap(Circle{upright, 2}, half, Plane{}) == doctest::Approx(2));
  CHECK(gap(Line{{0.6, -0.8, 0}, Vec3::UnitY()}, {0, 1.6}, Cylinder{}) == doctest::Approx(0.4));
}

}  // namespace breptopo::merge_test
