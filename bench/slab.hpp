#pragma once

#include "support/polyhedra.hpp"

#include <breptopo/occt/export.hpp>

#include <benchmark/benchmark.h>

#include <cstddef>

namespace breptopo::bench {

/// 223 by 223 tiles make 100,350 faces.
inline const Body& slab() {
  static const Body body = test::tiled_slab(223);
  return body;
}

/// A new copy each time, because some of the peers change their input.
inline TopoDS_Shape slab_shape() { return occt::export_body(slab())->shape; }

/// Reports the CPU time per face, and fails the benchmark if its result was wrong.
inline void finish(benchmark::State& state, std::size_t faces, bool correct) {
  state.counters["per_face"] =
      benchmark::Counter(static_cast<double>(faces), benchmark::Counter::kIsIterationInvariantRate |
                                                         benchmark::Counter::kInvert);
  if (!correct) state.SkipWithError("wrong result");
}

}  // namespace breptopo::bench
