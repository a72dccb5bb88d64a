#pragma once

#include <breptopo/model/body.hpp>

#include <cstdint>

namespace breptopo {

/// The terms of the Euler-Poincaré relation of any body, manifold or not:
///
///     vertices - edges + 2 faces - loops - 2 handles = components - cycles + regions - 1
///     shells = components + regions - 1
///
/// The boundary of a solid of genus g has 2g cycles.
struct EulerCounts {
  std::int64_t vertices = 0;
  /// Open stretches of curve: a ring or a closed degenerate edge is none, and a mark adds one.
  std::int64_t edges = 0;
  std::int64_t faces = 0;
  /// An isolated vertex is one. Edges that bound nothing add their vertices, less themselves.
  std::int64_t loops = 0;
  std::int64_t handles = 0;  ///< within faces: a whole torus has one
  std::int64_t shells = 0;
  std::int64_t regions = 0;     ///< with the infinite one
  std::int64_t components = 0;  ///< of the faces, edges and vertices
  std::int64_t cycles = 0;      ///< independent closed paths on them that bound no faces

  [[nodiscard]] std::int64_t characteristic() const {
    return vertices - edges + 2 * faces - loops - 2 * handles;
  }
  /// Components and cycles are found without the shells and regions, so this tests those.
  [[nodiscard]] bool relation_holds() const {
    return characteristic() == components - cycles + regions - 1 &&
           shells == components + regions - 1;
  }
  friend bool operator==(const EulerCounts&, const EulerCounts&) = default;
};

/// Counts the terms, in linear time on a manifold body. A face with no surface has no handle.
EulerCounts euler_counts(const Body& body);

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/euler_counts/euler_counts.ipp>
#endif
