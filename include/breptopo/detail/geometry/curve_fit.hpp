#pragma once

#include <breptopo/core/tolerances.hpp>
#include <breptopo/detail/geometry/match_rules.hpp>
#include <breptopo/detail/numeric/thresholds.hpp>
#include <breptopo/geometry/types.hpp>

#include <algorithm>
#include <array>
#include <optional>
#include <span>
#include <vector>

namespace breptopo::detail::geo {

/// Returns an interval, with a stretch of `reach` in place of each infinite end.
Interval bounded(Interval interval, double reach);

/// Returns a list of parameters with each step cut into equal parts.
std::vector<double> subdivided(const std::vector<double>& steps, int parts);

/// Returns the first point, the one farthest from it, and the one farthest from the line through
/// both.
std::array<Vec3, 3> spread_triple(std::span<const Vec3> points);

/// Returns the circle that starts at the first of three points, unless they are in line.
std::optional<Circle> circle_through(const std::array<Vec3, 3>& points);

/// Returns the line from the first point towards the farthest, if all lie on it.
std::optional<Line> fit_line(std::span<const Vec3> points, const Tolerances& tolerances);

std::vector<Vec3> points_at(const Curve& curve, const std::vector<double>& parameters);

/// Returns the circle that a piece of a curve lies on, running its way.
std::optional<Circle> fit_circle(const Curve& curve, Interval piece, const Tolerances& tolerances);

}  // namespace breptopo::detail::geo

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/geometry/curve_fit.ipp>
#endif
