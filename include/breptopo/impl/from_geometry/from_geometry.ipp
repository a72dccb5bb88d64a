#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/numeric/periods.hpp>
#include <breptopo/detail/query/curve_search.hpp>
#include <breptopo/detail/rebuild/copier.hpp>
#include <breptopo/geometry/curve_measures.hpp>
#include <breptopo/geometry/defect.hpp>
#include <breptopo/geometry/transform.hpp>
#include <breptopo/impl/from_geometry/window_face.hpp>
#include <breptopo/model/transform.hpp>
#include <breptopo/modeling/from_geometry.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <span>
#include <string>
#include <utility>

namespace breptopo {
namespace detail::creating {

/// Builds a body that is given in the coordinates of `frame`, and moves it there.
inline Result<Body> build_in(const Frame& frame, Builder&& builder, const Tolerances& tolerances) {
  if (const auto defect = defect_of(Surface(Plane{frame})))
    return Error{ErrorCode::invalid_argument, std::string(*defect)};
  Result<Body> body = std::move(builder).build(tolerances);
  Placement placement;
  placement.matrix() << frame.x, frame.y, frame.z, frame.origin;
  if (!body || placement.matrix() == Placement::Identity().matrix()) return body;
  Result<EditedBody> placed = transformed(*body, placement);
  if (!placed) return placed.error();
  return std::move(placed->body);
}

}  // namespace detail::creating

BREPTOPO_INLINE Result<Body> make_minimum(const Vec3& point, const Frame& frame) {
  Builder builder;
  builder.add_vertex(point);
  // A lone vertex has no gap, so the tolerances have no effect.
  return detail::creating::build_in(frame, std::move(builder), {});
}

BREPTOPO_INLINE Result<Body> make_wire(const Curve& curve, Interval interval, const Frame& frame,
                                       const Tolerances& tolerances) {
  namespace creating = detail::creating;
  if (const auto defect = defect_of(curve))
    return Error{ErrorCode::invalid_geometry, std::string(*defect)};
  const Domain domain = domain_of(curve);
  if (Result<void> sound = creating::check_interval(interval, domain); !sound) return sound.error();
  if (length_of(curve, interval) <= tolerances.linear)
    return Error{ErrorCode::invalid_argument, "the wire would have no length"};
  Builder builder;
  const auto vertex_at = [&](double t) {
    return creating::goes_round(interval, domain) ? VertexId()
                                                  : builder.add_vertex(point_at(curve, t));
  };
  const VertexId start = vertex_at(interval.low);
  builder.add_edge(start, vertex_at(interval.high), curve, interval);
  return creating::build_in(frame, std::move(builder), tolerances);
}

BREPTOPO_INLINE Result<Body> make_polyline(std::span<const Vec3> points, const Frame& frame,
                                           const Tolerances& tolerances) {
  const auto coincide = [&](const Vec3& a, const Vec3& b) {
    return (a - b).norm() <= tolerances.linear;
  };
  const bool closed = points.size() > 1 && coincide(points.front(), points.back());
  if (points.size() < (closed ? 4U : 2U))
    return Error{ErrorCode::invalid_argument, "a polyline needs two points, or three to close"};
  if (std::ranges::adjacent_find(points, coincide) != points.end())
    return Error{ErrorCode::invalid_argument, "a point of the polyline repeats the one before it"};
  Builder builder;
  const std::size_t count = points.size() - (closed ? 1 : 0);
  for (const Vec3& point : points.first(count)) builder.add_vertex(point);
  for (std::size_t i = 1; i < points.size(); ++i)
    add_straight_edge(builder, VertexId(i - 1), VertexId(i % count));
  return detail::creating::build_in(frame, std::move(builder), tolerances);
}

BREPTOPO_INLINE Result<Body> make_sheet(const Surface& surface, Interval u, Interval v,
                                        const Frame& frame, const Tolerances& tolerances) {
  if (const auto defect = defect_of(surface))
    return Error{ErrorCode::invalid_geometry, std::string(*defect)};
  Builder builder;
  const Result<FaceId> face =
      detail::creating::WindowFace(builder, surface, u, v, tolerances).add(false);
  if (!face) return face.error();
  return detail::creating::build_in(frame, std::move(builder), tolerances);
}

BREPTOPO_INLINE Result<Body> make_solid(const Surface& surface, const Frame& frame,
                                        const Tolerances& tolerances) {
  if (const auto defect = defect_of(surface))
    return Error{ErrorCode::invalid_geometry, std::string(*defect)};
  const auto* sphere = surface.get_if<Sphere>();
  const auto* torus = surface.get_if<Torus>();
  if (sphere == nullptr && torus == nullptr)
    return Error{ErrorCode::unsupported, "only a sphere or a torus encloses a solid by itself"};
  const SurfaceDomain domain = domain_of(surface);
  Interval v = domain.v.interval;
  if (torus != nullptr && torus->major_radius < torus->minor_radius) {
    const double tip = std::acos(-torus->major_radius / torus->minor_radius);
    v = {-tip, tip};
  }
  // A mirrored frame turns the normal inward. A closed face has no loop to turn with it.
  const bool turned = !(sphere != nullptr ? sphere->frame : torus->frame).is_right_handed();
  Builder builder;
  const Result<FaceId> face =
      detail::creating::WindowFace(builder, surface, domain.u.interval, v, tolerances).add(turned);
  if (!face) return face.error();
  builder.fill({*face, Side::back});
  return detail::creating::build_in(frame, std::move(builder), tolerances);
}

BREPTOPO_INLINE Result<Body> make_solid(const Surface& surface, Interval v, const Frame& frame,
                                        const Tolerances& tolerances) {
  if (const auto defect = defect_of(surface))
    return Error{ErrorCode::invalid_geometry, std::string(*defect)};
  if (!surface.get_if<Cylinder>() && !surface.get_if<Cone>())
    return Error{ErrorCode::unsupported, "only a cylinder or a cone can be closed by planes"};
  const Result<Body> tube = make_sheet(surface, {0, detail::full_turn}, v, {}, tolerances);
  if (!tube) return tube.error();
  const Line axis = *detail::geo::axis_of(surface);
  const Vec2 uv(0, v.at(0.5));
  const Vec3 outward = detail::query::radial_offset(axis, point_at(surface, uv));
  const Vec3 centre = point_at(surface, uv) - outward;
  const bool turned = normal_at(surface, uv).dot(outward) < 0;

  Builder builder;
  History history;
  detail::Copier copier(*tube, builder, history);
  builder.fill({copier.start_face(FaceId(0), turned), Side::back});
  for (const LoopId loop : tube->loops()) copier.copy_loop(loop, turned);
  for (const FinId fin : tube->fins()) {
    const Frame& rim = tube->curve(tube->edge(fin)).get_if<Circle>()->frame;
    const bool reversed = rim.z.dot(rim.origin - centre) < 0;
    builder.add_face(Plane{rim}, reversed);
    builder.add_loop(
        {{copier.copy(tube->edge(fin)), reversed ? Orientation::reversed : Orientation::forward}});
  }
  return detail::creating::build_in(frame, std::move(builder), tolerances);
}

}  // namespace breptopo
