#pragma once

// What all kernels' cases of one job must agree on.

#include "suite/trial.hpp"
#include "support/random.hpp"

#include <breptopo/algorithms/maximal.hpp>
#include <breptopo/model/check_topology.hpp>

#include <set>
#include <vector>

namespace breptopo::bench {

/// A file does not say how many it has, so there the native answer is the one to agree with.
inline std::size_t maximal_faces(const Input& input) {
  if (input.maximal_faces) return *input.maximal_faces;
  return total(input.assembly, [](const Body& body) { return find_maximal(body).faces().size(); });
}

inline std::size_t fault_count(const Body& body) { return check_topology(body).size(); }

/// One face in a hundred, at random; one at least, but never the only one.
inline std::vector<Entity> doomed_faces(const Body& body) {
  test::Random random(1);
  std::set<Entity> faces;
  const IdRange<FaceId> all = body.faces();
  while (all.size() > 1 && faces.size() < (all.size() + 99) / 100)
    faces.insert(all[random.below(all.size())]);
  return {faces.begin(), faces.end()};
}

inline std::size_t faces_left(const Input& input) {
  return total(input.assembly,
               [](const Body& body) { return face_count(body) - doomed_faces(body).size(); });
}

}  // namespace breptopo::bench
