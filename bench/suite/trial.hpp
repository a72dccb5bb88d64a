#pragma once

#include "suite/input.hpp"

#include <benchmark/benchmark.h>

#include <ctime>
#include <optional>
#include <string>
#include <utility>

namespace breptopo::bench {

/// Of this thread, with the time that the system spends on its page faults. The process's own clock
/// moves only in ticks while a limit is set.
inline double cpu_seconds() {
  std::timespec now{};
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
  return static_cast<double>(now.tv_sec) + 1e-9 * static_cast<double>(now.tv_nsec);
}

/// One case on one input: it calls `time` once, and then `require`s things of the result.
class Trial {
 public:
  Trial(Input& given, benchmark::State& state) : input(given), state_(state) {}

  Input& input;
  double (*clock)() = cpu_seconds;

  /// Runs `work` as often as needed, and returns its last result. Neither `prepare`, which runs
  /// before each pass, nor the freeing of a result is timed.
  template <class Prepare, class Work>
  auto time(Prepare prepare, Work work) {
    std::optional<decltype(work())> result;
    for ([[maybe_unused]] auto pass : state_) {
      result.reset();
      prepare();
      const double start = clock();
      result.emplace(work());
      benchmark::DoNotOptimize(&*result);
      state_.SetIterationTime(clock() - start);
    }
    return *std::move(result);
  }
  template <class Work>
  auto time(Work work) {
    return time([] {}, work);
  }
  /// Times `work(body)` on every definition.
  template <class Work>
  auto time_each_body(Work work) {
    return time([&] { return each_body(input.assembly, work); });
  }

  /// A wrong result keeps its time, and is marked with the first thing that it failed.
  bool require(bool holds, const std::string& otherwise) {
    if (!holds && !std::exchange(wrong_, true)) state_.SetLabel(otherwise);
    return holds;
  }
  template <class T>
  bool require(const Result<T>& result) {
    return require(static_cast<bool>(result), "refused: " + result.error().message);
  }
  void require_count(const std::string& what, std::size_t found, std::size_t wanted) {
    require(found == wanted,
            std::to_string(found) + ' ' + what + ", not " + std::to_string(wanted));
  }

  /// Reports the time to `memcpy` as many bytes as the work reads.
  void reads(std::size_t bytes);
  void report(const std::string& name, double value) { state_.counters[name] = value; }

 private:
  benchmark::State& state_;
  bool wrong_ = false;
};

}  // namespace breptopo::bench
