#pragma once

#include <breptopo/geometry/types.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <functional>
#include <optional>
#include <vector>

namespace breptopo::detail::sweeping {

/// The step in share of a central difference. It balances rounding against truncation.
inline constexpr double slope_step = 1e-5;

/// The share of the tolerance that a fit may use. The rest is left for the errors that add to it.
inline constexpr double fit_share = 0.0625;

/// A function that gives a point for each share from 0 to 1, and a little beyond.
using Path = std::function<Vec3(double share)>;

/// Returns cubic splines with a continuous derivative that follow smooth paths within `tolerance`,
/// share for share and on common knots. It returns nothing if that takes too many or too short
/// spans.
inline std::optional<std::vector<SplineCurve>> fit_splines(const std::vector<Path>& paths,
                                                           double tolerance) {
  // A path that needs more or shorter spans than this is not smooth.
  constexpr std::size_t max_spans = 4096;
  constexpr double min_span = 1e-7;
  // A span is exact at its ends, so its error is greatest around its middle.
  constexpr std::array test_shares{0.3, 0.5, 0.7};
  const auto slope = [](const Path& path, double share) -> Vec3 {
    return (path(share + slope_step) - path(share - slope_step)) / (2 * slope_step);
  };
  std::vector<SplineCurve> curves;
  curves.reserve(paths.size());
  for (const Path& path : paths) curves.push_back({{}, {path(0)}});
  SplineBasis basis{3, {0, 0, 0, 0}};

  // The ends of the spans still to fit. Starting with four makes a chance fit unlikely.
  std::vector<double> ends{1, 0.75, 0.5, 0.25};
  std::vector<Vec3> inner_poles;
  for (double from = 0; !ends.empty();) {
    const double to = ends.back();
    bool fits = true;
    inner_poles.clear();
    for (const Path& path : paths) {
      const Vec3 a = path(from);
      const Vec3 d = path(to);
      const Vec3 b = a + (to - from) / 3 * slope(path, from);
      const Vec3 c = d - (to - from) / 3 * slope(path, to);
      inner_poles.insert(inner_poles.end(), {b, c});
      for (const double s : test_shares) {
        const double r = 1 - s;
        const Vec3 cubic = r * r * r * a + 3 * r * s * (r * b + s * c) + s * s * s * d;
        fits = fits && (cubic - path(r * from + s * to)).norm() <= tolerance;
      }
    }
    if (!fits) {
      if (to - from < min_span || basis.knots.size() > 2 * max_spans) return std::nullopt;
      ends.push_back((from + to) / 2);
      continue;
    }
    for (std::size_t i = 0; i < paths.size(); ++i)
      curves[i].poles.insert(curves[i].poles.end(), {inner_poles[2 * i], inner_poles[2 * i + 1]});
    basis.knots.insert(basis.knots.end(), 2, to);
    from = to;
    ends.pop_back();
  }
  basis.knots.insert(basis.knots.end(), 2, 1.0);
  for (std::size_t i = 0; i < paths.size(); ++i) {
    curves[i].basis = basis;
    curves[i].poles.push_back(paths[i](1));
  }
  return curves;
}

/// Returns the ruled surface between two splines on common knots. Its straight lines run along v.
inline SplineSurface ruled_between(const SplineCurve& first, const SplineCurve& second) {
  SplineSurface surface{first.basis, {1, {0, 0, 1, 1}}, {}};
  for (std::size_t i = 0; i < first.poles.size(); ++i)
    surface.poles.insert(surface.poles.end(), {first.poles[i], second.poles[i]});
  return surface;
}

}  // namespace breptopo::detail::sweeping
