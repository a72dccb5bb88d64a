#pragma once

#include <breptopo/detail/geometry/spline_fit.hpp>
#include <breptopo/detail/linkage.hpp>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <span>
#include <vector>

namespace breptopo::detail::geo {

BREPTOPO_INLINE CubicSpan CubicSpan::hermite(const Vec3& start, const Vec3& start_slope,
                                             const Vec3& end, const Vec3& end_slope,
                                             double length) {
  return {{start, start + length / 3 * start_slope, end - length / 3 * end_slope, end}, length};
}

BREPTOPO_INLINE Vec3 CubicSpan::at(double share) const {
  const double s = share;
  const double r = 1 - s;
  return r * r * r * poles[0] + 3 * r * s * (r * poles[1] + s * poles[2]) + s * s * s * poles[3];
}

BREPTOPO_INLINE double CubicSpan::share_of(const Vec3& point) const {
  constexpr int rounds = 8;  // each multiplies the error by the distance times the curvature
  double s = 0.5;
  for (int round = 0; round < rounds; ++round) {
    const double r = 1 - s;
    const Vec3 slope = 3 * (r * r * (poles[1] - poles[0]) + 2 * r * s * (poles[2] - poles[1]) +
                            s * s * (poles[3] - poles[2]));
    if (slope.squaredNorm() == 0) break;
    s = std::clamp(s + (point - at(s)).dot(slope) / slope.squaredNorm(), 0.0, 1.0);
  }
  return s;
}

BREPTOPO_INLINE SplineCurve join_spans(std::span<const CubicSpan> spans,
                                       std::span<const double> ends) {
  SplineCurve curve{{3, {0, 0, 0, 0}}, {spans.front().poles[0]}};
  for (std::size_t i = 0; i < spans.size(); ++i) {
    curve.poles.insert(curve.poles.end(), {spans[i].poles[1], spans[i].poles[2]});
    curve.basis.knots.insert(curve.basis.knots.end(), 2, ends[i]);
  }
  curve.poles.push_back(spans.back().poles[3]);
  curve.basis.knots.insert(curve.basis.knots.end(), 2, ends.back());
  return curve;
}

BREPTOPO_INLINE std::optional<std::vector<SplineCurve>> fit_splines(const std::vector<Path>& paths,
                                                                    double tolerance) {
  // A path that needs more or shorter spans than this is not smooth.
  constexpr std::size_t max_spans = 4096;
  constexpr double min_span = 1e-7;
  const auto slope = [](const Path& path, double share) -> Vec3 {
    return (path(share + slope_step) - path(share - slope_step)) / (2 * slope_step);
  };
  std::vector<std::vector<CubicSpan>> spans(paths.size());
  std::vector<double> fitted;
  // The ends of the spans still to fit. Starting with four makes a chance fit unlikely.
  std::vector<double> ends{1, 0.75, 0.5, 0.25};
  for (double from = 0; !ends.empty();) {
    const double to = ends.back();
    bool fits = true;
    for (std::size_t i = 0; i < paths.size() && fits; ++i) {
      const Path& path = paths[i];
      spans[i].resize(fitted.size() + 1);
      const CubicSpan& span = spans[i].back() =
          CubicSpan::hermite(path(from), slope(path, from), path(to), slope(path, to), to - from);
      for (const double s : span_test_shares)
        fits = fits && (span.at(s) - path((1 - s) * from + s * to)).norm() <= tolerance;
    }
    if (fits) {
      fitted.push_back(to);
      from = to;
      ends.pop_back();
    } else if (to - from < min_span || fitted.size() >= max_spans) {
      return std::nullopt;
    } else {
      ends.push_back((from + to) / 2);
    }
  }
  std::vector<SplineCurve> curves;
  curves.reserve(paths.size());
  for (const std::vector<CubicSpan>& chain : spans) curves.push_back(join_spans(chain, fitted));
  return curves;
}

BREPTOPO_INLINE SplineSurface ruled_between(const SplineCurve& first, const SplineCurve& second) {
  SplineSurface surface{first.basis, {1, {0, 0, 1, 1}}, {}};
  for (std::size_t i = 0; i < first.poles.size(); ++i)
    surface.poles.insert(surface.poles.end(), {first.poles[i], second.poles[i]});
  return surface;
}

}  // namespace breptopo::detail::geo
