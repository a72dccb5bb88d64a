#pragma once

#include <breptopo/core/result.hpp>
#include <breptopo/detail/planar/contour_noding.hpp>

#include <cstddef>
#include <span>
#include <vector>

namespace breptopo::detail::planar {

/// The subdivision of the plane by two sets of loops, with the windings of every face. Half-edge
/// 2e runs along edge e and 2e + 1 against it. Windings spread across edges by counting, so nearly
/// coincident geometry is never asked which side it is on.
class Overlay {
 public:
  Overlay(const std::vector<ContourLoop>& loops, std::size_t second_operand, double tolerance);

  /// Returns whether the graph is still planar after snapping.
  bool consistent() const { return consistent_; }
  /// Returns the length of the shortest edge, in tolerances. An edge hardly longer than one
  /// tolerance has no reliable direction.
  double shortest_edge() const;
  double tolerance() const { return tolerance_; }
  const Noding& graph() const { return graph_; }
  std::size_t half_edge_count() const { return left_.size(); }
  std::size_t origin(std::size_t h) const { return graph_.edges[h / 2].ends[h % 2]; }
  ContourSegment curve(std::size_t h) const {
    return h % 2 == 0 ? graph_.edges[h / 2].curve : graph_.edges[h / 2].curve.reversed();
  }
  /// Returns the next half-edge clockwise round the origin of `h`.
  std::size_t clockwise(std::size_t h) const { return clockwise_[h]; }
  /// Returns the windings of the face on the left of `h`.
  const Windings& left(std::size_t h) const { return left_[h]; }

 private:
  /// A half-edge that leaves a vertex, and the angle of its tangent there.
  struct OutgoingEdge {
    double angle;
    std::size_t half_edge;
  };

  /// Returns whether `a` comes before `b` anticlockwise. Edges may leave a vertex tangentially, so
  /// they are compared where the shorter one ends.
  bool precedes(const OutgoingEdge& a, const OutgoingEdge& b) const;

  /// Sets `clockwise_` for the half-edges that leave one vertex.
  void link_fan(const std::vector<std::size_t>& leaving);

  /// Sorts the half-edges that leave one vertex anticlockwise.
  void sort_fan(std::vector<OutgoingEdge>& fan) const;

  /// A connected part of the graph.
  struct Component {
    std::vector<std::size_t> half_edges;
    std::size_t faces = 0;
    std::size_t outside = none;  ///< a half-edge with the unbounded face on its left
  };

  /// Visits the faces connected to `seed`, and gives them windings relative to the first.
  Component flood(std::size_t seed, std::vector<bool>& seen);

  /// Gives every face its windings. This takes one point test for each connected component, against
  /// the loops of the others.
  void spread_windings(const std::vector<ContourLoop>& loops, std::size_t second_operand);

  Noding graph_;
  std::vector<std::size_t> clockwise_;
  std::vector<Windings> left_;
  double tolerance_;
  bool consistent_ = true;
};

/// Overlays two sets of contours. Features about as large as the tolerance can snap in ways that
/// contradict each other; a somewhat larger tolerance then swallows them.
Result<Overlay> overlay(std::span<const Contour> a, std::span<const Contour> b, double tolerance);

}  // namespace breptopo::detail::planar

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/planar/contour_overlay.ipp>
#endif
