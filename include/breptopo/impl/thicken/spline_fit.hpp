#pragma once

#include <breptopo/geometry/types.hpp>

#include <algorithm>
#include <cstddef>
#include <functional>
#include <optional>
#include <vector>

namespace breptopo::detail::sweeping {

/// A point for each share from 0 to 1, and a little beyond.
using Path = std::function<Vec3(double share)>;

/// Cubic splines with a continuous derivative that follow smooth paths within `tolerance`, share
/// for share and on common knots. Nothing if that takes over 4096 spans.
inline std::optional<std::vector<SplineCurve>> fit_splines(const std::vector<Path>& paths,
                                                           double tolerance) {
  const auto slope = [](const Path& path, double share) -> Vec3 {
    constexpr double step = 1e-5;
    return (path(share + step) - path(share - step)) / (2 * step);
  };
  std::vector<SplineCurve> curves;
  curves.reserve(paths.size());
  for (const Path& path : paths) curves.push_back({{}, {path(0)}});
  SplineBasis basis{3, {0, 0, 0, 0}};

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
      for (const double s : {0.3, 0.5, 0.7}) {
        const double r = 1 - s;
        const Vec3 cubic = r * r * r * a + 3 * r * s * (r * b + s * c) + s * s * s * d;
        fits = fits && (cubic - path(r * from + s * to)).norm() <= tolerance;
      }
    }
    if (!fits) {
      if (to - from < 1e-7 || basis.knots.size() > 2 * 4096) return std::nullopt;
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

/// The straight lines, along v, between two splines on common knots.
inline SplineSurface ruled_between(const SplineCurve& first, const SplineCurve& second) {
  SplineSurface surface{first.basis, {1, {0, 0, 1, 1}}, {}};
  for (std::size_t i = 0; i < first.poles.size(); ++i)
    surface.poles.insert(surface.poles.end(), {first.poles[i], second.poles[i]});
  return surface;
}

}  // namespace breptopo::detail::sweeping
