#pragma once

// Solids with ring edges and no seams. Those with a height stand on the xy plane of their frame,
// centred on its z; a sphere or torus is centred on its origin. The frame may be mirrored.

#include <breptopo/modeling/from_geometry.hpp>
#include <breptopo/modeling/planar_sheets.hpp>
#include <breptopo/modeling/sweep.hpp>

#include <algorithm>
#include <utility>
#include <vector>

namespace breptopo {
namespace detail::growth {

inline Result<Body> body_of(Result<EditedBody> grown) {
  if (!grown) return Error{grown.error().code, grown.error().message};
  return std::move(grown->body);
}

inline Result<Body> raised(const Result<Body>& base, double height, const Frame& frame) {
  if (!base) return base.error();
  if (Result<void> sound = check_sizes(frame, {height}); !sound) return sound.error();
  return body_of(sweep(*base, height * frame.z));
}

}  // namespace detail::growth

/// A box. As on a cylinder or prism, face 0 is its base and face 1 its top.
inline Result<Body> make_block(double x, double y, double z, const Frame& frame = {}) {
  return detail::growth::raised(make_rectangle(x, y, frame), z, frame);
}

/// A cylinder of three faces, two ring edges and no vertex.
inline Result<Body> make_cylinder(double radius, double height, const Frame& frame = {}) {
  return detail::growth::raised(make_disc(radius, frame), height, frame);
}

/// A prism on `make_polygon(radius, sides)`.
inline Result<Body> make_prism(double radius, double height, int sides, const Frame& frame = {}) {
  return detail::growth::raised(make_polygon(radius, sides, frame), height, frame);
}

/// A frustum, or a full cone if one radius is 0. Its apex is then a vertex in a loop of its own.
inline Result<Body> make_cone(double base_radius, double top_radius, double height,
                              const Frame& frame = {}) {
  const double widest = std::max(base_radius, top_radius);
  const Result<void> sound = detail::growth::check_sizes(
      frame,
      {base_radius == 0 ? widest : base_radius, top_radius == 0 ? widest : top_radius, height});
  if (!sound) return sound.error();
  std::vector<Vec2> corners{{0, height}, {0, 0}};
  if (base_radius > 0) corners.emplace_back(base_radius, 0);
  if (top_radius > 0) corners.emplace_back(top_radius, height);
  const Result<Body> profile = detail::growth::sheet_of(polygon_contour(corners),
                                                        {frame.origin, frame.x, frame.z, -frame.y});
  if (!profile) return profile.error();
  return detail::growth::body_of(spin(*profile, {frame.origin, frame.z}));
}

/// A sphere of one face and no edge.
inline Result<Body> make_sphere(double radius, const Frame& frame = {}) {
  if (auto sound = detail::growth::check_sizes(frame, {radius}); !sound) return sound.error();
  return make_solid(Sphere{frame, radius});
}

/// A torus of one face. A major radius below the minor one gives an apple, and a negative one a
/// lemon; these have a vertex at each tip. Radii of equal size are refused.
inline Result<Body> make_torus(double major_radius, double minor_radius, const Frame& frame = {}) {
  const Result<void> sound = detail::growth::check_sizes(
      frame, {minor_radius, std::abs(major_radius), major_radius + minor_radius});
  if (!sound) return sound.error();
  return make_solid(Torus{frame, major_radius, minor_radius});
}

}  // namespace breptopo
