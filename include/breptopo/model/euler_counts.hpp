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
  std::int64_t vertices = 0;  ///< All vertices, with acorns and marks.
  /// The open segments of curve. A ring or a closed degenerate edge is none, and a mark adds one.
  std::int64_t edges = 0;
  std::int64_t faces = 0;  ///< All faces, each counted once.
  /// The loops. An isolated vertex is one. Edges that bound nothing add the number of their
  /// vertices, less their own number.
  std::int64_t loops = 0;
  std::int64_t handles = 0;     ///< The handles within faces. A whole torus has one.
  std::int64_t shells = 0;      ///< The shells of all regions, solid or void.
  std::int64_t regions = 0;     ///< The regions, with the infinite one.
  std::int64_t components = 0;  ///< The connected sets of faces, edges and vertices.
  std::int64_t cycles = 0;      ///< The independent closed paths that bound no faces.

  /// Returns the Euler characteristic, which is the left side of the first relation.
  [[nodiscard]] std::int64_t characteristic() const {
    return vertices - edges + 2 * faces - loops - 2 * handles;
  }
  /// Returns whether both relations hold. Components and cycles are found without the shells and
  /// regions, so this is a test of the shells and regions.
  [[nodiscard]] bool relation_holds() const {
    return characteristic() == components - cycles + regions - 1 &&
           shells == components + regions - 1;
  }
  /// Compares all the counts.
  friend bool operator==(const EulerCounts&, const EulerCounts&) = default;
};

/// Counts the terms, in linear time on a manifold body. A face with no surface has no handle.
EulerCounts euler_counts(const Body& body);

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/euler_counts/euler_counts.ipp>
#endif
