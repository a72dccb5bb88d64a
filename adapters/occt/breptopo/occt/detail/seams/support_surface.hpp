#pragma once

#include <breptopo/core/result.hpp>
#include <breptopo/detail/geometry/periodic_form.hpp>
#include <breptopo/detail/numeric/periods.hpp>
#include <breptopo/geometry/transform.hpp>
#include <breptopo/occt/detail/seams/layout.hpp>

#include <array>
#include <cmath>
#include <optional>
#include <utility>

namespace breptopo::occt::detail::seams {

/// Returns the same surface of revolution with u starting `angle` further round, or null for any
/// other surface.
inline Surface turned(const Surface& surface, double angle) {
  return surface.visit([&]<class T>(const T& held) -> Surface {
    if constexpr (breptopo::detail::OneOf<T, Cylinder, Cone, Sphere, Torus>) {
      T copy = held;
      copy.frame.x = held.frame.direction(std::cos(angle), std::sin(angle));
      copy.frame.y = held.frame.direction(-std::sin(angle), std::cos(angle));
      return copy;
    } else if constexpr (std::same_as<T, SpunSurface>) {
      Placement turn = Placement::Identity();
      turn.linear() = Eigen::AngleAxisd(angle, held.axis.direction).toRotationMatrix();
      turn.translation() = held.axis.origin - turn.linear() * held.axis.origin;
      return SpunSurface{transformed(held.profile, turn), held.axis};
    } else {
      return {};
    }
  });
}

/// The surface on which a face is exported. The face's parameters on it are those of its layout
/// plus `offset`.
struct SupportSurface {
  Surface surface;
  Vec2 offset = Vec2::Zero();
  /// The value at which the period of u or v should begin, if the face overlaps its end.
  std::array<std::optional<double>, 2> origin = {};
};

/// Returns a surface whose range holds the face where that is possible, since Open CASCADE's
/// algorithms are safest there.
inline Result<SupportSurface> support_surface_of(const Layout& layout,
                                                 const trimming::Window& window) {
  namespace geo = breptopo::detail::geo;
  const Chart& chart = layout.chart;
  SupportSurface support{chart.surface};
  for (const int axis : {0, 1}) {
    if (!chart.closed[axis]) continue;
    const Interval range = chart.range[axis];
    // A face may pass the range by this share, which is twice the most that a seam snaps by.
    constexpr double slack_share = 2e-6;
    const double slack = slack_share * range.length();
    double& offset = support.offset[axis];
    offset =
        -breptopo::detail::whole_periods(window.min()[axis] + slack - range.low, range.length());
    if (window.max()[axis] + offset <= range.high + slack) continue;
    const double start = window.center()[axis] - range.length() / 2;
    if (Surface other = axis == 0 ? turned(support.surface, start) : Surface()) {
      support.surface = std::move(other);
      offset = -start;
      continue;
    }
    support.surface = breptopo::detail::geo::periodic_form(support.surface);
    const geo::Ranges ranges = geo::ranges_of(support.surface);
    if (!(axis == 0 ? ranges.u : ranges.v).periodic) {
      return Error{
          ErrorCode::unsupported,
          "it crosses the place where its surface closes, and that cannot be made periodic"};
    }
    offset -= breptopo::detail::whole_periods(start + offset - range.low, range.length());
    support.origin[axis] = start + offset;
  }
  // A lemon torus is the inner sheet of an apple torus, which is how Open CASCADE itself holds it.
  if (const auto* torus = support.surface.get_if<Torus>();
      torus != nullptr && torus->major_radius < 0) {
    const Frame& frame = torus->frame;
    support.surface = Torus{
        {frame.origin, -frame.x, -frame.y, -frame.z}, -torus->major_radius, torus->minor_radius};
    support.offset.y() += breptopo::detail::half_turn;
  }
  return support;
}

}  // namespace breptopo::occt::detail::seams
