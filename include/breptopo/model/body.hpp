#pragma once

#include <breptopo/geometry/evaluate.hpp>
#include <breptopo/geometry/match_curves.hpp>
#include <breptopo/geometry/match_surfaces.hpp>
#include <breptopo/geometry/project.hpp>
#include <breptopo/model/basic_body.hpp>
#include <breptopo/model/detail/surface_sample.hpp>

#include <vector>

namespace breptopo {

/// The library's own curves and surfaces. A null handle is missing geometry.
struct DefaultGeometry {
  using Point = Vec3;
  using Curve = breptopo::Curve;
  using Surface = breptopo::Surface;
  using Trace = breptopo::Trace;

  static bool same_surface(const BasicBody<DefaultGeometry>& body, FaceId reference, FaceId face,
                           const Tolerances& tolerances);
  static bool same_curve(const BasicBody<DefaultGeometry>& body, EdgeId reference, EdgeId edge,
                         const Tolerances& tolerances);
  static FinSample sample(const BasicBody<DefaultGeometry>& body, FinId fin, double share);
};

using Body = BasicBody<DefaultGeometry>;

/// The point at a share of the way along an edge, from 0 to 1. An edge with no curve is taken as
/// straight, and a ring with no curve as standing at the origin.
inline Vec3 point_on(const Body& body, EdgeId edge, double share) {
  if (body.curve(edge)) return point_at(body.curve(edge), body.interval(edge).at(share));
  if (!body.start(edge) || !body.end(edge)) return Vec3::Zero();
  return (1 - share) * body.point(body.start(edge)) + share * body.point(body.end(edge));
}

namespace detail {

/// Adds points that show how far an edge strays from the line between its ends.
inline void add_bulge(const Curve& curve, Interval interval, std::vector<Vec3>& points) {
  if (!curve || curve.get_if<Line>() != nullptr) return;
  for (const double share : {0.25, 0.5, 0.75})
    points.push_back(point_at(curve, interval.at(share)));
}

/// Points on the boundary of a face that show how far it reaches.
inline std::vector<Vec3> extent_of(const Body& body, FaceId face) {
  std::vector<Vec3> points;
  points.reserve(body.fins(face).size());
  for (const FinId fin : body.fins(face)) {
    if (!is_bounding(body.orientation(fin))) continue;
    if (body.start(fin)) points.push_back(body.point(body.start(fin)));
    add_bulge(body.curve(body.edge(fin)), body.interval(body.edge(fin)), points);
  }
  return points;
}

template <>
struct SurfacePrefetch<Body> {
  [[gnu::always_inline]] static void handle(const Body& body, FaceId face) {
    prefetch(&body.surface(face));
  }
  [[gnu::always_inline]] static void value(const Body& body, FaceId face) {
    prefetch<sizeof(Plane)>(body.surface(face).identity());
  }
};

/// Whether a face on `other` lies on `reference` and faces the same way as a face on that.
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

inline bool DefaultGeometry::same_curve(const Body& body, EdgeId reference, EdgeId edge,
                                        const Tolerances& tolerances) {
  const Curve& a = body.curve(reference);
  const Curve& b = body.curve(edge);
  return a && b && match_curves(a, b, body.interval(edge), tolerances) != Match::none;
}

inline FinSample DefaultGeometry::sample(const Body& body, FinId fin, double share) {
  const EdgeId edge = body.edge(fin);
  FinSample sample{point_on(body, edge, share)};
  if (!body.curve(edge)) return sample;
  sample.tangent = tangent_at(body.curve(edge), body.interval(edge).at(share));

  const FaceId face = body.face(fin);
  const Surface& surface = body.surface(face);
  if (!surface) return sample;
  const double sign = body.is_reversed(face) ? -1 : 1;
  if (const auto* plane = surface.get_if<Plane>()) {
    sample.normal = sign * plane->frame.x.cross(plane->frame.y);
    return sample;
  }
  const Trace& trace = body.trace(fin);
  const Vec2 uv = trace.uv ? Vec2(point_at(trace.uv, trace.interval.at(share)).head<2>())
                           : parameters_of(surface, sample.point);
  sample.normal = sign * normal_at(surface, uv);
  sample.curvature = detail::curvature_along(jet_at(surface, uv), sample.normal,
                                             sample.normal.cross(sample.tangent));
  return sample;
}

static_assert(GeometryView<Body>);

}  // namespace breptopo
