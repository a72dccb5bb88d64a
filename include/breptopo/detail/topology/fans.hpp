#pragma once

#include <breptopo/model/topology.hpp>

#include <cstdint>
#include <utility>
#include <vector>

namespace breptopo::detail {

/// Counts the sets of faces at a vertex that hold together through the vertex's own edges.
class FanCounter {
 public:
  struct Fans {
    int count = 0;
    int closed = 0;  ///< those with no laminar edge
  };

  explicit FanCounter(const Topology& body) : body_(body), slots_(body.faces().size()) {}

  Fans at(VertexId vertex);

 private:
  const Topology& body_;
  std::uint32_t visit_ = 0;
  IdArray<FaceId, std::pair<std::uint32_t, std::uint32_t>> slots_;  // with the visit that gave it
  std::vector<std::pair<std::uint32_t, std::uint32_t>> joints_;
  std::vector<std::uint32_t> open_;
};

}  // namespace breptopo::detail

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/topology/fans.ipp>
#endif
