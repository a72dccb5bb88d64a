#pragma once

// Recognises a plane, quadric or torus from points and normals: a guess from a few, then a check
// on many.

#include <breptopo/core/tolerances.hpp>
#include <breptopo/detail/geometry/surface_descent.hpp>

#include <vector>

namespace breptopo::detail::geo {

/// Returns parameters between which a surface is smooth and hides no wave, along u (0) or v (1).
std::vector<double> coarse_steps(const Surface& surface, int direction, Interval interval);

/// Returns the domain, cut to a finite size.
Window finite_window(const Surface& surface);

/// Returns a regular point, on the sheet that faces most likely use if the surface has two. A line
/// or circle that crosses its axis of spin has two, and edges tend to start at parameter 0.
Vec2 typical_parameters(const Surface& surface);

/// Returns the plane of a spline's poles, if they have one.
Surface plane_of_poles(const Surface& surface, const SplineSurface& spline,
                       const Tolerances& tolerances);

/// Fits a plane, cylinder, sphere, cone or torus to a surface of another type.
class SurfaceFit {
 public:
  SurfaceFit(const Surface& surface, const Tolerances& tolerances)
      : surface_(surface), tolerances_(tolerances), window_(finite_window(surface)) {}

  /// Returns the analytic surface that this one lies on, or null.
  Surface run();

 private:
  /// Returns the principal curvatures that are equal at two sample points. All five analytic types
  /// have one that is the same everywhere, and few other surfaces do.
  [[nodiscard]] std::vector<double> constant_curvatures() const;

  /// Returns whether all samples of the surface lie on `guess`, which may be null.
  [[nodiscard]] bool holds(const Surface& guess) const;

  /// Returns the step along the normals that brings the points nearest together, seen along `axis`.
  [[nodiscard]] double step_to_centre(const Vec3& axis) const;

  /// Returns the sphere that best fits the samples, or null.
  [[nodiscard]] Surface sphere() const;

  /// Returns the cylinder or cone that best fits the samples, or null. Seen along the axis, each of
  /// its normals passes through the axis.
  [[nodiscard]] Surface ruled(const Vec3& axis, bool tapered) const;

  /// Returns the torus whose tube centres lie `step` along the normals, or null.
  [[nodiscard]] Surface torus(double step) const;

  const Surface& surface_;
  const Tolerances& tolerances_;
  Window window_;
  std::vector<Vec3> points_;
  std::vector<Vec3> normals_;
};

}  // namespace breptopo::detail::geo

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/geometry/surface_fit.ipp>
#endif
