// Runs the cases on one input. bench/run starts it once for each.

#include "suite/rebuilt.hpp"
#include "suite/registry.hpp"

#include <breptopo/model/edited.hpp>

#include <malloc.h>
#include <sys/resource.h>
#include <sys/time.h>

#include <algorithm>
#include <cstdlib>
#include <iostream>
#include <map>
#include <string>

namespace breptopo::bench::program {

constexpr const char* usage =
    "usage: breptopo_bench --list\n"
    "       breptopo_bench --workload=NAME [--faces=N] [--file=PATH] [--shuffled]\n"
    "                      [--limit=CPU_SECONDS_PER_CASE] [Google Benchmark's flags]\n";

void list() {
  for (const Workload& workload : registered<Workload>())
    std::cout << "workload\t" << workload.name << '\t' << workload.summary << '\n';
  for (const Case& one : registered<Case>()) {
    std::cout << "case\t" << one.name << '\t' << one.peer << '\t' << one.target << '\t' << one.slow
              << '\t' << one.note << '\t';
    for (const std::string& name : one.workloads) std::cout << name << ' ';
    std::cout << '\n';
  }
}

Assembly shuffled(const Assembly& assembly) {
  test::Random random(1);
  const auto shuffle = [&](DefinitionId, const Body& body) {
    return std::optional(EditedBody{*builder_of(body, &random).build_unchecked(), {}});
  };
  return (*edit_bodies(assembly, shuffle)).assembly;
}

double placed_faces(const Assembly& assembly) {
  const auto counts = *occurrence_counts(assembly);
  return static_cast<double>(total(assembly.definitions(), [&](DefinitionId id) {
    return assembly.body(id) ? counts[id] * face_count(*assembly.body(id)) : 0;
  }));
}

/// Past the limit, SIGPROF ends the program; 0 sets none.
void limit_cpu(int seconds) {
  const itimerval timer{{}, {seconds, 0}};
  setitimer(ITIMER_PROF, &timer, nullptr);
}

void add(const Case& one, Input& input, int limit) {
  const auto run = [&one, &input, limit](benchmark::State& state) {
    limit_cpu(limit);
    Trial trial(input, state);
    one.run(trial);
    // Else the next case would pay for tidying the many small blocks that this one freed.
    if (one.slow) malloc_trim(0);
    rusage used{};
    getrusage(RUSAGE_SELF, &used);
    trial.report("peak_bytes", 1024 * static_cast<double>(used.ru_maxrss));
    trial.report("faces", placed_faces(input.assembly));
  };
  // NOLINTNEXTLINE(clang-analyzer-cplusplus.NewDeleteLeaks): the library owns it
  benchmark::RegisterBenchmark(one.name.c_str(), run)
      ->UseManualTime()
      ->Unit(benchmark::kMillisecond);
}

int run(std::map<std::string, std::string> flags) {
  std::ranges::sort(registered<Case>(), {}, &Case::name);  // bench/run relies on the order
  if (flags.contains("--list")) {
    list();
    return 0;
  }
  const auto workload =
      std::ranges::find(registered<Workload>(), flags["--workload"], &Workload::name);
  const long faces = flags.contains("--faces") ? std::atol(flags["--faces"].c_str()) : 100'000;
  const int limit = std::atoi(flags["--limit"].c_str());
  const std::string path = flags["--file"];
  const bool shuffle = flags.contains("--shuffled");
  for (const char* known : {"--workload", "--faces", "--limit", "--file", "--shuffled"})
    flags.erase(known);
  if (workload == registered<Workload>().end() || faces < 100 || !flags.empty()) {
    std::cerr << usage;
    return 2;
  }

  Result<Sample> sample = workload->make(faces, path);
  if (!sample) {
    std::cerr << sample.error().message << '\n';
    return 2;
  }
  Input input{*std::move(sample), shuffle ? "" : path,
              [&] { return workload->make(faces, path)->assembly; }};
  if (shuffle) input.assembly = shuffled(input.assembly);
  for (const Case& one : registered<Case>()) {
    if (one.workloads.empty() || std::ranges::count(one.workloads, workload->name) > 0)
      add(one, input, limit);
  }
  benchmark::RunSpecifiedBenchmarks();
  limit_cpu(0);
  return 0;
}

}  // namespace breptopo::bench::program

int main(int argc, char** argv) {
  benchmark::Initialize(&argc, argv);
  std::map<std::string, std::string> flags;
  for (const std::string word : std::span(argv + 1, argc - 1)) {
    const std::size_t sign = word.find('=');
    flags[word.substr(0, sign)] = sign == std::string::npos ? "" : word.substr(sign + 1);
  }
  return breptopo::bench::program::run(std::move(flags));
}
