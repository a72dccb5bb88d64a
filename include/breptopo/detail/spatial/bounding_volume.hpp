#pragma once

// Bounding volumes for the vertices, edges and faces of a Body or a BodyEditor.

#include <breptopo/core/entity.hpp>
#include <breptopo/detail/spatial/annulus.hpp>
#include <breptopo/model/body.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <span>

namespace breptopo::detail::spatial {

/// The number of items up to which trying each is cheaper than an index. A vertex with more edges
/// than this is called a hub.
inline constexpr std::size_t linear_search_limit = 12;

/// A volume that holds one vertex, edge or face. The item lies in the swept box, and in the annulus
/// if there is one.
struct BoundingVolume {
  SweptBox swept_box;
  std::array<VertexId, 2> hubs = {};  ///< its hubs at the start and the end of the swept box
  std::optional<Annulus> annulus = {};
};

/// Returns a volume that holds a point, with a margin.
inline BoundingVolume bounding_volume_of(const Vec3& point, double margin) {
  return {swept_box_between(Box(point), Box(point), margin)};
}

/// Returns two boxes whose convex hull holds a piece of a curve.
std::array<Box, 2> hull_of(const Curve& curve, Interval interval);

/// Returns a volume that holds a piece of a curve, with a margin.
BoundingVolume bounding_volume_of(const Curve& curve, Interval interval, double margin);

/// An edge's ends, with all that its bounding volume depends on.
struct EdgeExtent {
  template <class View>
  EdgeExtent(const View& view, EdgeId edge, const Curve& curve, Interval interval)
      : ends{view.start(edge), view.end(edge)}, tolerance(view.tolerance(edge)) {
    if (curve) hull = hull_of(curve, interval);
    for (const std::size_t end : {0U, 1U}) {
      if (!ends[end]) continue;
      hull[end].extend(view.point(ends[end]));
      degrees[end] = view.edges(ends[end]).size();
      tolerance = std::max(tolerance, view.tolerance(ends[end]));
    }
    is_straight = curve.get_if<Line>() != nullptr || view.is_degenerate(edge);
    is_known =
        curve || (view.is_degenerate(edge) && ends[0]);  ///< the hull is known to hold the edge
  }

  [[nodiscard]] BoundingVolume bounding_volume(double margin) const;

  std::array<VertexId, 2> ends;
  std::array<std::size_t, 2> degrees = {};
  std::array<Box, 2> hull;
  double tolerance;  ///< the widest of the edge and its vertices
  bool is_straight = false;
  bool is_known = false;
};

/// Returns a volume that holds the face on `surface` that lies in `box` and has these edges.
BoundingVolume bounding_volume_of(const Surface& surface, const Box& box,
                                  std::span<const EdgeExtent> edges, double margin);

inline EdgeExtent extent_of(const Body& body, EdgeId edge) {
  return {body, edge, body.curve(edge), body.interval(edge)};
}

/// Returns a volume that holds a face that lies in `box`, with its tolerance and a margin.
BoundingVolume bounding_volume_of(const Body& body, FaceId face, const Box& box, double margin);

}  // namespace breptopo::detail::spatial

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/spatial/bounding_volume.ipp>
#endif
