// Each merge/* benchmark runs ShapeUpgrade_UnifySameDomain on the same input, and reports the ratio
// of their CPU times as `times_peer`. merge/files takes the CAD files in $BREPTOPO_BENCH_FILES.

#include "slab.hpp"

#include <breptopo/modeling/merge.hpp>
#include <breptopo/occt/files.hpp>
#include <breptopo/occt/merge.hpp>

#include <ShapeUpgrade_UnifySameDomain.hxx>
#include <TopExp.hxx>
#include <TopTools_IndexedMapOfShape.hxx>

#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <filesystem>
#include <optional>
#include <set>

namespace breptopo::bench::merging {

template <class Work>
double cpu_seconds(Work work) {
  const std::clock_t start = std::clock();
  work();
  return static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
}

std::size_t face_count(const TopoDS_Shape& shape) {
  TopTools_IndexedMapOfShape faces;
  TopExp::MapShapes(shape, TopAbs_FACE, faces);
  return faces.Extent();
}

/// The peer may change its input, so it goes last. Gives nothing if it throws.
std::optional<double> peer_seconds(const TopoDS_Shape& shape) {
  const Result<double> seconds = occt::detail::guarded("unifying", [&]() -> Result<double> {
    return cpu_seconds([&] { ShapeUpgrade_UnifySameDomain(shape, true, true, false).Build(); });
  });
  return seconds ? std::optional(*seconds) : std::nullopt;
}

/// `merge_once` returns the number of faces that it leaves.
template <class Merge>
void on_slab(benchmark::State& state, Merge merge_once) {
  static const double peer = peer_seconds(slab_shape()).value_or(0);
  std::size_t faces = 0;
  double own = 0;
  for ([[maybe_unused]] auto pass : state) own += cpu_seconds([&] { faces = merge_once(); });
  state.counters["times_peer"] = peer * static_cast<double>(state.iterations()) / own;
  finish(state, slab().faces().size(), faces == 6);
}

void native(benchmark::State& state) {
  on_slab(state, [&body = slab()] { return merge(body)->body.faces().size(); });
}

void on_shape(benchmark::State& state) {
  on_slab(state, [shape = slab_shape()] { return face_count(occt::merge(shape)->shape); });
}

void on_files(benchmark::State& state) {
  const char* folder = std::getenv("BREPTOPO_BENCH_FILES");
  std::set<std::filesystem::path> paths;
  std::error_code ignored;
  for (const auto& entry :
       std::filesystem::directory_iterator(folder == nullptr ? "" : folder, ignored)) {
    paths.insert(entry.path());
  }
  double own = 0;
  double peer = 0;
  double log_ratios = 0;
  int files = 0;
  bool correct = true;
  for ([[maybe_unused]] auto pass : state) {
    for (const std::filesystem::path& path : paths) {
      const Result<occt::Document> document = occt::read_document(path);
      if (!document) continue;
      const double ours = cpu_seconds([&] { correct = occt::merge(document->shape) && correct; });
      const std::optional<double> theirs = peer_seconds(document->shape);
      if (!theirs) continue;
      std::fprintf(stderr, "%9.2f ms, peer %9.2f ms  %s\n", 1e3 * ours, 1e3 * *theirs,
                   path.filename().string().c_str());
      own += ours;
      peer += *theirs;
      log_ratios += std::log(std::max(*theirs, 1e-6) / std::max(ours, 1e-6));
      ++files;
    }
    state.SetIterationTime(own);
  }
  if (files == 0) return state.SkipWithError("BREPTOPO_BENCH_FILES names no folder of CAD files");
  state.counters["files"] = files;
  state.counters["times_peer"] = peer / own;
  state.counters["geometric_mean"] = std::exp(log_ratios / files);
  if (!correct) state.SkipWithError("a merge failed");
}

BENCHMARK(native)->Name("merge/native")->Unit(benchmark::kMillisecond);
BENCHMARK(on_shape)->Name("merge/shape")->Unit(benchmark::kMillisecond);
BENCHMARK(on_files)
    ->Name("merge/files")
    ->Unit(benchmark::kMillisecond)
    ->UseManualTime()
    ->Iterations(1);

}  // namespace breptopo::bench::merging
