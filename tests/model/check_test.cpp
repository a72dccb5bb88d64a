#include "support/bodies.hpp"

#include <doctest/doctest.h>

#include <functional>

namespace breptopo::check_test {

using detail::Tables;

/// A body with a row in every table.
Body with_everything() {
  test::Polyhedra shapes;
  shapes.builder.fill(shapes.box({0, 0, 0}, {4, 4, 4}));
  shapes.builder.add_vertex_loop(shapes.vertex({2, 2, 4}));
  shapes.box({1, 1, 1}, {2, 2, 2}, true);
  shapes.builder.add_mark(shapes.edge({4, 4, 4}, {4, 4, 6}).edge, {shapes.vertex({4, 4, 5}), 1});
  shapes.vertex({9, 9, 9});
  return shapes.build();
}

template <Identifier I, class T>
void overwrite_first(IdLists<I, T>& lists, const T& value) {
  for (const I id : lists.ids()) {
    if (!lists[id].empty()) return void(lists[id].front() = value);
  }
}

TEST_CASE("the checker notices a wrong value in each table, within range or beyond it") {
  using Damage = std::function<void(Tables&, int)>;
  const std::vector<std::pair<std::string, Damage>> damages{
      {"region solid", [](Tables& t, int) { t.regions[RegionId(0)].solid = true; }},
      {"region void", [](Tables& t, int) { t.regions[RegionId(1)].solid = false; }},
      {"shell region", [](Tables& t, int n) { t.shells[ShellId(0)].region = RegionId(n); }},
      {"shell acorn", [](Tables& t, int n) { t.shells[ShellId(0)].acorn = VertexId(n); }},
      {"face first loop", [](Tables& t, int n) { t.faces[FaceId(0)].first_loop = LoopId(n); }},
      {"face end loop", [](Tables& t, int n) { t.faces[FaceId(0)].end_loop = LoopId(n); }},
      {"face shell", [](Tables& t, int n) { t.faces[FaceId(0)].shells[0] = ShellId(n); }},
      {"loop face", [](Tables& t, int n) { t.loops[LoopId(0)].face = FaceId(n); }},
      {"loop first fin", [](Tables& t, int n) { t.loops[LoopId(0)].first_fin = FinId(n); }},
      {"loop end fin", [](Tables& t, int n) { t.loops[LoopId(0)].end_fin = FinId(n); }},
      {"fin loop", [](Tables& t, int n) { t.fins[FinId(0)].loop = LoopId(n); }},
      {"fin edge", [](Tables& t, int n) { t.fins[FinId(0)].edge = EdgeId(n); }},
      {"fin radial", [](Tables& t, int n) { t.fins[FinId(0)].radial = FinId(n); }},
      {"fin way", [](Tables& t, int) { t.fins[FinId(0)].orientation = Orientation::reversed; }},
      {"edge start", [](Tables& t, int n) { t.edges[EdgeId(0)].start = VertexId(n); }},
      {"edge end", [](Tables& t, int n) { t.edges[EdgeId(0)].end = VertexId(n); }},
      {"edge fin", [](Tables& t, int n) { t.edges[EdgeId(0)].fin = FinId(n); }},
      {"edge seam", [](Tables& t, int) { t.edges[EdgeId(0)].seam = true; }},
      {"vertex count", [](Tables& t, int n) { t.vertex_count = n; }},
      {"region shells", [](Tables& t, int n) { overwrite_first(t.region_shells, ShellId(n)); }},
      {"shell sides", [](Tables& t, int n) { overwrite_first(t.shell_sides, {FaceId(n)}); }},
      {"shell edges", [](Tables& t, int n) { overwrite_first(t.shell_edges, EdgeId(n)); }},
      {"vertex edges", [](Tables& t, int n) { overwrite_first(t.vertex_edges, EdgeId(n)); }},
      {"edge shell", [](Tables& t, int n) { t.edge_shells.set(EdgeId(0), ShellId(n)); }},
      {"vertex shell", [](Tables& t, int n) { t.vertex_shells.set(VertexId(0), ShellId(n)); }},
      {"loop vertex", [](Tables& t, int n) { t.loop_vertices.set(LoopId(0), {VertexId(n)}); }},
      {"vertex loops", [](Tables& t, int n) { overwrite_first(t.vertex_loops, LoopId(n)); }},
      {"edge marks", [](Tables& t, int n) { overwrite_first(t.edge_marks, {VertexId(n)}); }},
      {"marked edges", [](Tables& t, int n) { overwrite_first(t.vertex_marked_edges, EdgeId(n)); }},
      {"container kind",
       [](Tables& t, int) { t.container_kinds[ContainerId(0)] = ShapeKind::wire; }},
      {"members", [](Tables& t, int n) { overwrite_first(t.container_members, {FaceId(n)}); }},
      {"roots", [](Tables& t, int n) { t.roots.front() = {FaceId(n)}; }},
  };
  const Body sound = with_everything();
  REQUIRE(test::faults_of(sound).empty());
  for (const auto& damage : damages) {
    for (const int value : {2, 1000}) {
      INFO(damage.first, " = ", value);
      Body body = sound;
      damage.second(detail::Access::tables(body), value);
      CHECK_FALSE(check_topology(body).empty());
    }
  }
}

TEST_CASE("the checker notices geometry that does not fit, unless a tolerance covers it") {
  Body box = test::solid_box();
  auto& geometry = detail::Access::geometry(box);
  geometry.points[VertexId(0)] += Vec3(1e-3, 0, 0);
  REQUIRE(check(box).size() == 3);
  CHECK(check(box).front().kind == FaultKind::vertex_off_curve);
  geometry.vertex_tolerances.set(VertexId(0), 2e-3);
  CHECK(test::faults_of(box).empty());

  geometry.reversed[FaceId(2)] = 1;
  REQUIRE(check(box).size() == 1);
  CHECK(check(box).front().kind == FaultKind::inverted_face);
  geometry.surfaces[FaceId(2)] = {};
  CHECK(test::faults_of(box).empty());
}

}  // namespace breptopo::check_test
