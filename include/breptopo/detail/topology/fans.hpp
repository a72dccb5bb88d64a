#pragma once

#include <breptopo/model/topology.hpp>

#include <cstdint>
#include <utility>
#include <vector>

namespace breptopo::detail {

/// Counts the fans at a vertex. A fan is a set of faces that are connected through the vertex's own
/// edges.
class FanCounter {
 public:
  struct Fans {
    int count = 0;
    int closed = 0;  ///< the number of fans with no laminar edge
  };

  explicit FanCounter(const Topology& body) : body_(body), slots_(body.faces().size()) {}

  Fans at(VertexId vertex);

 private:
  const Topology& body_;
  std::uint32_t visit_ = 0;
  IdArray<FaceId, std::pair<std::uint32_t, std::uint32_t>> slots_;  // (visit, number in that visit)
  std::vector<std::pair<std::uint32_t, std::uint32_t>> joints_;
  std::vector<std::uint32_t> open_;
};

/// Returns whether a body is manifold at a vertex. Only the open fans of a sheet may touch there.
bool is_manifold_at(const Topology& body, VertexId vertex, FanCounter& counter);

}  // namespace breptopo::detail

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/topology/fans.ipp>
#endif
