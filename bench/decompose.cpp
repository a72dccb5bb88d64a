#include "support/constructions.hpp"

#include <breptopo/features/construction_tree.hpp>
#include <breptopo/features/decompose.hpp>
#include <breptopo/geometry/transform.hpp>
#include <breptopo/model/transform.hpp>

#include <benchmark/benchmark.h>

namespace breptopo::bench::decomposition {

void run(benchmark::State& state, const std::vector<Extrusion>& made) {
  const Body solid = transformed(test::united(made), test::Random(1).placement(true))->body;
  ConstructionGraph graph;
  for ([[maybe_unused]] auto pass : state) graph = *decompose(solid, occt::Booleans());
  const auto visible = static_cast<double>(graph.statistics.visible);
  state.counters["primitives"] = static_cast<double>(best_tree(graph).primitives().size());
  state.counters["visible"] = visible;
  state.counters["booleans"] = static_cast<double>(graph.statistics.boolean_calls);
  state.counters["booleans_per_visible"] =
      static_cast<double>(graph.statistics.boolean_calls) / visible;
  if (!graph.complete()) state.SkipWithError("the solid was not explained");
  if (graph.statistics.boolean_calls > graph.statistics.visible)
    state.SkipWithError("there was more than one Boolean for each visible primitive");
}

void housing(benchmark::State& state) { run(state, test::ribbed_housing(9)); }

void scattered(benchmark::State& state) {
  test::Random random(4);
  run(state, test::random_extrusions(random, 6));
}

BENCHMARK(housing)->Name("decompose/ribbed_housing")->Unit(benchmark::kSecond)->Iterations(1);
BENCHMARK(scattered)->Name("decompose/random_extrusions")->Unit(benchmark::kSecond)->Iterations(1);

}  // namespace breptopo::bench::decomposition
