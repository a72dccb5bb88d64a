#pragma once

#include <breptopo/detail/geometry/parameter_range.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/geometry/placement.hpp>
#include <breptopo/geometry/transform.hpp>

#include <cmath>

namespace breptopo {
namespace detail::geo {

/// Returns the scale of a placement, and exactly 1 if it differs only by rounding.
inline double clean_scale(const Placement& placement) {
  const double scale = scale_of(placement);
  // A product of many rotations changes the scale by less than this.
  constexpr double scale_rounding = 1e-12;
  return std::abs(scale - 1) < scale_rounding ? 1 : scale;
}

/// Returns the factor by which the parameter of a curve grows when the curve is scaled.
inline double parameter_growth(const Curve& curve, double scale);

/// Returns the factors by which u and v grow when a surface is scaled.
inline Vec2 parameter_growth(const Surface& surface, double scale) {
  const Surface& basis = *unwrap_offsets(surface).basis;
  if (basis.get_if<Plane>()) return {scale, scale};
  if (basis.get_if<Cylinder>() || basis.get_if<Cone>()) return {1, scale};
  if (const auto* swept = basis.get_if<SweptSurface>()) {
    return {parameter_growth(swept->profile, scale), scale};
  }
  if (const auto* spun = basis.get_if<SpunSurface>()) {
    return {1, parameter_growth(spun->profile, scale)};
  }
  return {1, 1};
}

inline Vec3 stretched(const Vec3& point, const Vec2& factors) {
  return {point.x() * factors.x(), point.y() * factors.y(), point.z()};
}

/// Returns the factor by which the parameter of a curve in the plane grows when it is `stretched`.
inline double stretch_growth(const Curve& uv, const Vec2& factors) {
  if (factors.x() == factors.y()) return parameter_growth(uv, factors.x());
  const auto* line = uv.get_if<Line>();
  return line != nullptr ? stretched(line->direction, factors).norm() : 1;
}

inline double parameter_growth(const Curve& curve, double scale) {
  if (scale == 1) return 1;
  if (const auto* offset = curve.get_if<OffsetCurve>()) {
    return parameter_growth(offset->basis, scale);
  }
  if (const auto* lifted = curve.get_if<CurveOnSurface>()) {
    return stretch_growth(lifted->uv, parameter_growth(lifted->surface, scale));
  }
  return curve.get_if<Line>() || curve.get_if<Parabola>() ? scale : 1;
}

inline Curve stretched(const Curve& uv, const Vec2& factors);

/// Maps each type of geometry by a placement.
class PlacementMap {
 public:
  explicit PlacementMap(const Placement& placement)
      : placement_(placement),
        scale_(clean_scale(placement)),
        sign_(is_mirrored(placement) ? -1 : 1) {}

  Curve operator()(const Curve& curve) const {
    return curve ? curve.visit([&](const auto& held) { return Curve(map(held)); }) : curve;
  }
  Surface operator()(const Surface& surface) const {
    return surface ? surface.visit([&](const auto& held) { return Surface(map(held)); }) : surface;
  }

 private:
  Vec3 point(const Vec3& p) const { return placement_ * p; }
  Vec3 direction(const Vec3& d) const { return Vec3(placement_.linear() * d) / scale_; }
  Frame map(const Frame& f) const {
    return {point(f.origin), direction(f.x), direction(f.y), direction(f.z)};
  }
  Line map(const Line& line) const { return {point(line.origin), direction(line.direction)}; }
  Plane map(const Plane& plane) const { return {map(plane.frame)}; }
  Parabola map(const Parabola& p) const { return {map(p.frame), scale_ * p.focal_length}; }
  Cone map(const Cone& c) const { return {map(c.frame), scale_ * c.radius, c.half_angle}; }

  template <OneOf<Circle, Cylinder, Sphere> T>
  T map(const T& round) const {
    return {map(round.frame), scale_ * round.radius};
  }
  template <OneOf<Ellipse, Hyperbola, Torus> T>
  T map(const T& round) const {
    return {map(round.frame), scale_ * round.major_radius, scale_ * round.minor_radius};
  }
  template <OneOf<SplineCurve, SplineSurface> T>
  T map(T spline) const {
    for (Vec3& pole : spline.poles) pole = point(pole);
    return spline;
  }

  CurveOnSurface map(const CurveOnSurface& lifted) const {
    return {stretched(lifted.uv, parameter_growth(lifted.surface, scale_)),
            (*this)(lifted.surface)};
  }
  SweptSurface map(const SweptSurface& swept) const {
    return {(*this)(swept.profile), direction(swept.direction)};
  }
  // A mirror reverses cross products, and with them offsets and the sense of a spin.
  OffsetCurve map(const OffsetCurve& offset) const {
    return {(*this)(offset.basis), sign_ * scale_ * offset.distance, direction(offset.reference)};
  }
  SpunSurface map(const SpunSurface& spun) const {
    return {(*this)(spun.profile),
            {point(spun.axis.origin), sign_ * direction(spun.axis.direction)}};
  }
  OffsetSurface map(const OffsetSurface& offset) const {
    return {(*this)(offset.basis), sign_ * scale_ * offset.distance};
  }

  const Placement& placement_;
  double scale_;
  double sign_;
};

/// Returns a curve in the plane z = 0 with its x and y multiplied by `factors`.
inline Curve stretched(const Curve& uv, const Vec2& factors) {
  if (factors.x() == factors.y()) {
    if (factors.x() == 1) return uv;
    Placement scaling = Placement::Identity();
    scaling.matrix() *= factors.x();
    return PlacementMap(scaling)(uv);
  }
  if (const auto* line = uv.get_if<Line>()) {
    return Line{stretched(line->origin, factors), stretched(line->direction, factors).normalized()};
  }
  const auto with_stretched_poles = [&](auto spline) {
    for (Vec3& pole : spline.poles) pole = stretched(pole, factors);
    return spline;
  };
  if (const auto* spline = uv.get_if<SplineCurve>()) return with_stretched_poles(*spline);
  const auto* lifted = uv.get_if<CurveOnSurface>();
  if (const auto* patch = lifted != nullptr ? lifted->surface.get_if<SplineSurface>() : nullptr) {
    return CurveOnSurface{lifted->uv, with_stretched_poles(*patch)};
  }
  // No conic or offset keeps its parameter when stretched, but a flat patch maps them exactly.
  const SplineBasis linear{1, {0, 0, 1, 1}};
  const SplineSurface unit{linear, linear, {{0, 0, 0}, {0, 1, 0}, {1, 0, 0}, {1, 1, 0}}};
  return CurveOnSurface{uv, with_stretched_poles(unit)};
}

}  // namespace detail::geo

BREPTOPO_INLINE Curve transformed(const Curve& curve, const Placement& placement) {
  return detail::geo::PlacementMap(placement)(curve);
}

BREPTOPO_INLINE Surface transformed(const Surface& surface, const Placement& placement) {
  return detail::geo::PlacementMap(placement)(surface);
}

BREPTOPO_INLINE Interval transformed(Interval interval, const Curve& original,
                                     const Placement& placement) {
  const double growth =
      detail::geo::parameter_growth(original, detail::geo::clean_scale(placement));
  return {growth * interval.low, growth * interval.high};
}

BREPTOPO_INLINE Trace transformed(const Trace& trace, const Surface& original,
                                  const Placement& placement) {
  const double scale = detail::geo::clean_scale(placement);
  if (scale == 1 || !trace.uv) return trace;
  const Vec2 factors = detail::geo::parameter_growth(original, scale);
  const double growth = detail::geo::stretch_growth(trace.uv, factors);
  return {detail::geo::stretched(trace.uv, factors),
          {growth * trace.interval.low, growth * trace.interval.high}};
}

}  // namespace breptopo
