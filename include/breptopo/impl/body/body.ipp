#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/topology/normal_curvature.hpp>
#include <breptopo/geometry/evaluate.hpp>
#include <breptopo/geometry/match_curves.hpp>
#include <breptopo/geometry/project.hpp>
#include <breptopo/model/body.hpp>

#include <array>
#include <vector>

namespace breptopo {

BREPTOPO_INLINE Vec3 point_on(const Body& body, EdgeId edge, double share) {
  if (body.curve(edge)) return point_at(body.curve(edge), body.interval(edge).at(share));
  if (!body.start(edge) || !body.end(edge)) return Vec3::Zero();
  return (1 - share) * body.point(body.start(edge)) + share * body.point(body.end(edge));
}

namespace detail {

BREPTOPO_INLINE void add_bulge(const Curve& curve, Interval interval, std::vector<Vec3>& points) {
  if (!curve || curve.get_if<Line>() != nullptr) return;
  // Three inner points show the bulge of an arc, a closed curve or an S-shaped curve.
  constexpr std::array shares{0.25, 0.5, 0.75};
  for (const double share : shares) points.push_back(point_at(curve, interval.at(share)));
}

BREPTOPO_INLINE std::vector<Vec3> extent_of(const Body& body, FaceId face) {
  std::vector<Vec3> points;
  points.reserve(body.fins(face).size());
  for (const FinId fin : body.fins(face)) {
    if (!is_bounding(body.orientation(fin))) continue;
    if (body.start(fin)) points.push_back(body.point(body.start(fin)));
    add_bulge(body.curve(body.edge(fin)), body.interval(body.edge(fin)), points);
  }
  return points;
}

}  // namespace detail

BREPTOPO_INLINE bool DefaultGeometry::same_curve(const Body& body, EdgeId reference, EdgeId edge,
                                                 const Tolerances& tolerances) {
  const Curve& a = body.curve(reference);
  const Curve& b = body.curve(edge);
  return a && b && match_curves(a, b, body.interval(edge), tolerances) != Match::none;
}

BREPTOPO_INLINE FinSample DefaultGeometry::sample(const Body& body, FinId fin, double share) {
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

#ifdef BREPTOPO_COMPILED
template struct detail::GeometryTables<DefaultGeometry>;
template MaximalView find_maximal(const Body&, const MaximalOptions&);
template IdArray<EdgeId, Convexity> convexities(const Body&, const Tolerances&);
#endif

}  // namespace breptopo
