#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/sweeping/planar_face.hpp>
#include <breptopo/modeling/from_geometry.hpp>
#include <breptopo/modeling/planar_sheets.hpp>
#include <breptopo/modeling/primitives.hpp>
#include <breptopo/modeling/sweep.hpp>

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

namespace breptopo {
namespace detail::creating {

/// Returns the body of a sweep. An error loses its entities, since the caller never sees the
/// profile.
inline Result<Body> body_of(Result<EditedBody> grown) {
  if (!grown) return Error{grown.error().code, grown.error().message};
  return std::move(grown->body);
}

/// Returns the solid that a sheet sweeps along the z of a frame.
inline Result<Body> extruded(const Result<Body>& base, double height, const Frame& frame) {
  if (!base) return base.error();
  if (Result<void> sound = sweeping::check_sizes(frame, {height}); !sound) return sound.error();
  return body_of(sweep(*base, height * frame.z));
}

}  // namespace detail::creating

BREPTOPO_INLINE Result<Body> make_block(double x, double y, double z, const Frame& frame) {
  return detail::creating::extruded(make_rectangle(x, y, frame), z, frame);
}

BREPTOPO_INLINE Result<Body> make_cylinder(double radius, double height, const Frame& frame) {
  return detail::creating::extruded(make_disc(radius, frame), height, frame);
}

BREPTOPO_INLINE Result<Body> make_prism(double radius, double height, int sides,
                                        const Frame& frame) {
  return detail::creating::extruded(make_polygon(radius, sides, frame), height, frame);
}

BREPTOPO_INLINE Result<Body> make_cone(double base_radius, double top_radius, double height,
                                       const Frame& frame) {
  const double widest = std::max(base_radius, top_radius);
  const Result<void> sound = detail::sweeping::check_sizes(
      frame,
      {base_radius == 0 ? widest : base_radius, top_radius == 0 ? widest : top_radius, height});
  if (!sound) return sound.error();
  std::vector<Vec2> corners{{0, height}, {0, 0}};
  if (base_radius > 0) corners.emplace_back(base_radius, 0);
  if (top_radius > 0) corners.emplace_back(top_radius, height);
  const Result<Body> profile = detail::sweeping::sheet_of(
      polygon_contour(corners), {frame.origin, frame.x, frame.z, -frame.y});
  if (!profile) return profile.error();
  return detail::creating::body_of(spin(*profile, {frame.origin, frame.z}));
}

BREPTOPO_INLINE Result<Body> make_sphere(double radius, const Frame& frame) {
  if (auto sound = detail::sweeping::check_sizes(frame, {radius}); !sound) return sound.error();
  return make_solid(Sphere{frame, radius});
}

BREPTOPO_INLINE Result<Body> make_torus(double major_radius, double minor_radius,
                                        const Frame& frame) {
  const Result<void> sound = detail::sweeping::check_sizes(
      frame, {minor_radius, std::abs(major_radius), major_radius + minor_radius});
  if (!sound) return sound.error();
  return make_solid(Torus{frame, major_radius, minor_radius});
}

}  // namespace breptopo
