#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/numeric/periods.hpp>
#include <breptopo/detail/planar/vectors.hpp>
#include <breptopo/detail/sweeping/planar_face.hpp>
#include <breptopo/geometry/contour_validation.hpp>
#include <breptopo/modeling/planar_sheets.hpp>

#include <cstddef>
#include <vector>

namespace breptopo {

BREPTOPO_INLINE Result<Body> make_sheet(const Contour& contour, const Frame& frame,
                                        const Tolerances& tolerances) {
  if (Result<void> sound = detail::sweeping::check_sizes(frame, {}); !sound) return sound.error();
  if (Result<void> sound = validate(contour, tolerances); !sound) return sound.error();
  return detail::sweeping::sheet_of(contour, frame, tolerances);
}

BREPTOPO_INLINE Result<Body> make_disc(double radius, const Frame& frame) {
  if (auto sound = detail::sweeping::check_sizes(frame, {radius}); !sound) return sound.error();
  return detail::sweeping::sheet_of(circle_contour(Vec2::Zero(), radius), frame);
}

BREPTOPO_INLINE Result<Body> make_rectangle(double x, double y, const Frame& frame) {
  if (auto sound = detail::sweeping::check_sizes(frame, {x, y}); !sound) return sound.error();
  return detail::sweeping::sheet_of(rectangle_contour({-x / 2, -y / 2}, {x / 2, y / 2}), frame);
}

BREPTOPO_INLINE Result<Body> make_polygon(double radius, int sides, const Frame& frame) {
  if (sides < 3) return Error{ErrorCode::invalid_argument, "a polygon needs three sides or more"};
  const double step = detail::full_turn / sides;
  if (auto sound = detail::sweeping::check_sizes(frame, {radius, radius * step}); !sound)
    return sound.error();
  std::vector<Vec2> corners;
  corners.reserve(static_cast<std::size_t>(sides));
  for (int i = 0; i < sides; ++i) corners.emplace_back(radius * detail::planar::unit_at(i * step));
  return detail::sweeping::sheet_of(polygon_contour(corners), frame);
}

}  // namespace breptopo
