#pragma once

// Cubic splines with a continuous derivative, fitted span by span to points and slopes.

#include <breptopo/geometry/types.hpp>

#include <array>
#include <functional>
#include <optional>
#include <span>
#include <vector>

namespace breptopo::detail::geo {

/// The step in share of a central difference. It balances rounding against truncation.
inline constexpr double slope_step = 1e-5;

/// The shares at which a span is tested. It is exact at its ends, so its error is greatest around
/// its middle.
inline constexpr std::array span_test_shares{0.3, 0.5, 0.7};

/// A cubic in Bézier form, over the shares from 0 to 1.
struct CubicSpan {
  std::array<Vec3, 4> poles;
  double length = 0;  ///< the range of the spline's parameter that it covers

  /// Returns the cubic with the given points and derivatives at its ends.
  static CubicSpan hermite(const Vec3& start, const Vec3& start_slope, const Vec3& end,
                           const Vec3& end_slope, double length);
  [[nodiscard]] Vec3 at(double share) const;
  /// Returns the share of the point nearest to `point`. The span must turn only a little.
  [[nodiscard]] double share_of(const Vec3& point) const;
};

/// Returns the spline of spans that join with equal derivatives. `ends` holds the parameter at the
/// end of each span, and the first starts at 0.
SplineCurve join_spans(std::span<const CubicSpan> spans, std::span<const double> ends);

/// A function that gives a point for each share from 0 to 1, and a little beyond.
using Path = std::function<Vec3(double share)>;

/// Returns splines that follow smooth paths within `tolerance`, share for share and on common
/// knots. It returns nothing if that takes too many or too short spans.
std::optional<std::vector<SplineCurve>> fit_splines(const std::vector<Path>& paths,
                                                    double tolerance);

/// Returns the ruled surface between two splines on common knots. Its straight lines run along v.
SplineSurface ruled_between(const SplineCurve& first, const SplineCurve& second);

}  // namespace breptopo::detail::geo

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/geometry/spline_fit.ipp>
#endif
