#include "suite/bytes.hpp"
#include "suite/expected.hpp"
#include "suite/registry.hpp"

#include <breptopo/core/thread_executor.hpp>
#include <breptopo/modeling/merge.hpp>

#include <chrono>

namespace breptopo::bench::merging {

void verify(Trial& trial, const Assembly& merged, const std::vector<KeptApart>& kept_apart) {
  const std::size_t spare =
      total(kept_apart, [](const KeptApart& kept) { return kept.faces.size() - 1; });
  trial.require_count("faces", total(merged, face_count),
                      maximal_faces(trial.input) + (trial.input.maximal_faces ? 0 : spare));
  trial.require(total(merged, fault_count) <= total(trial.input.assembly, fault_count),
                "the result has new faults");
}

void native(Trial& trial) {
  const Assembly& assembly = trial.input.assembly;
  if (trial.input.is_one_body()) {
    auto merged = trial.time([&] { return merge(*assembly.body(DefinitionId(0))); });
    if (trial.require(merged)) verify(trial, Assembly(std::move(merged->body)), merged->kept_apart);
  } else {
    const auto merged = trial.time([&] { return merge(assembly); });
    if (trial.require(merged)) verify(trial, merged->assembly, merged->kept_apart);
  }
  trial.reads(total(assembly, boundary_and_surface_bytes));
}

template <unsigned Threads>
void on_threads(Trial& trial) {
  trial.clock = [] {
    return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch())
        .count();
  };
  const Assembly& assembly = trial.input.assembly;
  const auto merged =
      trial.time([&] { return merge(assembly, {.executor = thread_executor(Threads)}); });
  if (!trial.require(merged)) return;
  verify(trial, merged->assembly, merged->kept_apart);
  const Assembly alone = merge(assembly)->assembly;
  for (const DefinitionId id : alone.definitions()) {
    trial.require(!alone.body(id) || same_topology(*alone.body(id), *merged->assembly.body(id)),
                  "the result differs from that of one thread");
  }
}

const Register<Case> cases{{.name = "merge/native",
                            .peer = "merge/UnifySameDomain",
                            .target = 100,
                            .note = "Gives a full history, and tests each merged face.",
                            .run = native},
                           {.name = "threads/1",
                            .note = "Merges, by the wall clock.",
                            .workloads = {"parts"},
                            .run = on_threads<1>},
                           {.name = "threads/2",
                            .peer = "threads/1",
                            .note = "Merges, by the wall clock, so it needs two idle cores.",
                            .workloads = {"parts"},
                            .run = on_threads<2>}};

}  // namespace breptopo::bench::merging
