#pragma once

// Makes a verified case of a modeling operation, on a workload with a flat top.

#include "suite/expected.hpp"
#include "suite/registry.hpp"

#include <breptopo/geometry/transform.hpp>
#include <breptopo/model/measure.hpp>
#include <breptopo/model/transform.hpp>
#include <breptopo/modeling/from_faces.hpp>

#include <functional>
#include <string>
#include <vector>

namespace breptopo::bench::modeling {

/// A body, and things to give the operations.
struct Subject {
  const Body* body = nullptr;
  Box box = {};
  std::vector<FaceId> all = {};
  std::vector<FaceId> top = {};
  Body sheet = {};   ///< of the top
  Body tilted = {};  ///< the body, where no box fits a long face
  double top_area = 0;
  double volume = 0;
};

inline const Placement tilt = test::Random(1).placement();

inline Subject subject_of(const Body& body) {
  Subject made{&body};
  for (const VertexId vertex : body.vertices()) made.box.extend(body.point(vertex));
  const auto is_high = [&](FinId fin) {
    return body.point(body.start(fin)).z() == made.box.max().z();
  };
  for (const FaceId face : body.faces()) {
    made.all.push_back(face);
    if (std::ranges::all_of(body.fins(face), is_high)) made.top.push_back(face);
  }
  made.sheet = make_sheet_bodies(body, made.top)->bodies.front();
  made.tilted = transformed(body, tilt)->body;
  made.top_area = measure(made.sheet)->area;
  made.volume = measure(body)->volume;
  return made;
}

inline void verify(Trial& trial, const Body& body) {
  trial.require(!body.edges().empty() && fault_count(body) == 0,
                "the result is empty or has faults");
}
inline void verify(Trial& trial, bool right) { trial.require(right, "the answer is wrong"); }
template <class T>
void verify(Trial& trial, const Result<T>& result) {
  if (!trial.require(result)) return;
  if constexpr (requires { result->bodies; }) {
    trial.require(!result->bodies.empty(), "the result is empty");
    for (const Body& body : result->bodies) verify(trial, body);
  } else if constexpr (requires { result->body; }) {
    verify(trial, result->body);
  } else {
    verify(trial, *result);
  }
}

/// A result, and the volume that it must have.
struct Sized {
  Result<EditedBody> made;
  double volume = 0;
};
inline void verify(Trial& trial, const Sized& sized) {
  verify(trial, sized.made);
  trial.require(sized.made && std::abs(measure(sized.made->body)->volume / sized.volume - 1) < 1e-6,
                "the volume is wrong");
}

enum class Takes : bool { solids, cells_too };

using Names = std::vector<std::string>;
using In = const Subject&;
inline const Names all_solids{"slab", "plate", "polygon", "fan", "cavities"};

/// For a case that times and verifies its own work, after making more input.
inline Case staged(const std::string& name, Names workloads,
                   const std::function<void(Trial&, In)>& run) {
  return {.name = "modeling/" + name,
          .slow = true,
          .workloads = std::move(workloads),
          .run = [run](Trial& trial) {
            const Body& body = *trial.input.assembly.body(DefinitionId(0));
            run(trial, trial.input.form("subject", [&] { return subject_of(body); }));
          }};
}

/// `work` returns what it made, or whether its answer was right.
template <class Work>
Case operation(const std::string& name, Takes takes, Work work) {
  Names workloads = all_solids;
  if (takes == Takes::cells_too) workloads.emplace_back("grid");
  return staged(name, workloads, [work](Trial& trial, In in) {
    verify(trial, trial.time([&] { return work(*in.body, in); }));
  });
}

}  // namespace breptopo::bench::modeling
