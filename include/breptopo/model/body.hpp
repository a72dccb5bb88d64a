#pragma once

#include <breptopo/algorithms/convexity.hpp>
#include <breptopo/algorithms/maximal.hpp>
#include <breptopo/detail/geometry/quick_match.hpp>
#include <breptopo/geometry/match_surfaces.hpp>
#include <breptopo/model/basic_body.hpp>

#include <optional>
#include <vector>

namespace breptopo {

/// The library's own curves and surfaces. A null handle is missing geometry.
struct DefaultGeometry {
  using Point = Vec3;                 ///< The position of a vertex.
  using Curve = breptopo::Curve;      ///< The shared, whole curve of an edge.
  using Surface = breptopo::Surface;  ///< The shared, whole surface of a face.
  using Trace = breptopo::Trace;      ///< The path of a fin in its surface's parameters.

  /// Implements `BasicBody::same_surface`. Returns false if a surface is missing.
  static bool same_surface(const BasicBody<DefaultGeometry>& body, FaceId reference, FaceId face,
                           const Tolerances& tolerances);
  /// Implements `BasicBody::same_curve`. Returns false if a curve is missing.
  static bool same_curve(const BasicBody<DefaultGeometry>& body, EdgeId reference, EdgeId edge,
                         const Tolerances& tolerances);
  /// Implements `BasicBody::sample`. A direction is zero if the geometry for it is missing.
  static FinSample sample(const BasicBody<DefaultGeometry>& body, FinId fin, double share);
};

/// A body with the library's own geometry.
using Body = BasicBody<DefaultGeometry>;

/// Returns the point at a share of the way along an edge, from 0 to 1. An edge with no curve is
/// taken as straight, and a ring with no curve as standing at the origin.
Vec3 point_on(const Body& body, EdgeId edge, double share);

// The rest of this header is inline for speed: merging calls it for each pair of neighbours.

namespace detail {

/// Adds points that show how far an edge strays from the line between its ends.
void add_bulge(const Curve& curve, Interval interval, std::vector<Vec3>& points);

/// Returns points on the boundary of a face that show how far it reaches.
std::vector<Vec3> extent_of(const Body& body, FaceId face);

/// Loads a face's surface into the cache before it is compared.
template <>
struct SurfacePrefetch<Body> {
  [[gnu::always_inline]] static void handle(const Body& body, FaceId face) {
    prefetch(&body.surface(face));
  }
  [[gnu::always_inline]] static void value(const Body& body, FaceId face) {
    prefetch<sizeof(Plane)>(body.surface(face).identity());
  }
};

/// Returns whether a face on `other` lies on `reference` and faces the same way as a face on that.
/// `flipped` says that just one of the two is reversed. `extent()` is called only if needed.
template <class Extent>
[[gnu::noinline]] bool faces_match(const Surface& reference, const Surface& other, bool flipped,
                                   const Tolerances& tolerances, Extent extent) {
  if (!reference || !other) return false;
  const Match wanted = flipped ? Match::opposed : Match::same;
  if (const std::optional<Match> match = geo::match_quickly(reference, other, tolerances))
    return *match == wanted;
  return match_surfaces(reference, other, extent(), tolerances) == wanted;
}

}  // namespace detail

[[gnu::always_inline]] inline bool DefaultGeometry::same_surface(const Body& body, FaceId reference,
                                                                 FaceId face,
                                                                 const Tolerances& tolerances) {
  const bool flipped = body.is_reversed(reference) != body.is_reversed(face);
  // Planes are most of the calls, and this much of them fits into the caller's loop.
  const auto* first = body.surface(reference).get_if<Plane>();
  const auto* second = body.surface(face).get_if<Plane>();
  if (first != nullptr && second != nullptr) {
    if (const auto match =
            detail::geo::match_planes_quickly(first->frame, second->frame, tolerances))
      return *match == (flipped ? Match::opposed : Match::same);
  }
  return detail::faces_match(body.surface(reference), body.surface(face), flipped, tolerances,
                             [&] { return detail::extent_of(body, face); });
}

static_assert(GeometryView<Body>);

#ifdef BREPTOPO_COMPILED
extern template struct detail::GeometryTables<DefaultGeometry>;
extern template MaximalView find_maximal(const Body&, const MaximalOptions&);
extern template IdArray<EdgeId, Convexity> convexities(const Body&, const Tolerances&);
#endif

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/body/body.ipp>
#endif
