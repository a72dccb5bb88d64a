#include "suite/bytes.hpp"
#include "suite/expected.hpp"
#include "suite/registry.hpp"

#include <breptopo/modeling/extract.hpp>

namespace breptopo::bench::extraction {

void verify(Trial& trial, const std::vector<Result<EditedBodies>>& results) {
  std::size_t faces = 0;
  std::size_t faults = 0;
  for (const Result<EditedBodies>& result : results) {
    if (!trial.require(result)) return;
    faces += total(result->bodies, face_count);
    faults += total(result->bodies, fault_count);
  }
  trial.require_count("faces", faces, faces_left(trial.input));
  trial.require(faults == 0 || total(trial.input.assembly, fault_count) > 0,
                "the result has faults");
  trial.reads(total(trial.input.assembly, table_bytes));
}

/// Cells that come apart would otherwise each get a copy of the faces between them.
constexpr ExtractOptions options{.keep_sharing = true};

void native(Trial& trial) {
  const auto doomed = each_body(trial.input.assembly, doomed_faces);
  verify(trial, trial.time([&] {
    auto faces = doomed.begin();
    return each_body(trial.input.assembly,
                     [&](const Body& body) { return extract(body, *faces++, options); });
  }));
}

void consuming(Trial& trial) {
  const auto doomed = each_body(trial.input.assembly, doomed_faces);
  std::vector<Body> copies;
  const auto prepare = [&] {
    copies = each_body(trial.input.assembly, [](const Body& body) { return body; });
  };
  verify(trial, trial.time(prepare, [&] {
    std::vector<Result<EditedBodies>> results;
    results.reserve(copies.size());
    for (Body& body : copies)
      results.push_back(extract(std::move(body), doomed[results.size()], options));
    return results;
  }));
}

const Register<Case> cases{
    {.name = "extract/native",
     .peer = "extract/BRepTools_ReShape",
     .target = 40,
     .note =
         "Removes 1% of the faces of each definition. Gives whole new tables and a full history.",
     .run = native},
    {.name = "extract/native_consuming",
     .peer = "extract/BRepTools_ReShape",
     .note = "The overload that takes over its input's geometry.",
     .run = consuming}};

}  // namespace breptopo::bench::extraction
