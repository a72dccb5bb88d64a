#pragma once

#include <breptopo/detail/trimming/chart.hpp>

#include <span>
#include <vector>

namespace breptopo::detail::trimming {

/// The parameters at which a curve, or a surface along one axis, may fail to be smooth.
struct KnotLines {
  std::span<const double> knots = {};
  double period = 0;

  /// Returns the knots of a basis. With `repeats` they are periodic, even if the basis is not.
  static KnotLines of(const SplineBasis& basis, bool repeats);

  /// Returns the knots of a spline or of its offset. Other curves have none.
  static KnotLines of(const Curve& curve, bool repeats = false);

  /// Returns the knots of a chart's surface along u (0) or v (1).
  static KnotLines of(const Chart& chart, int axis);

  /// Appends the shares of the way from `from` to `to` at which a knot lies.
  void add_shares(double from, double to, std::vector<double>& shares) const;
};

/// Makes `shares` a rising list from 0 to 1, with no step much longer than 1 / `least_steps`.
void finish_shares(std::vector<double>& shares, double least_steps);

}  // namespace breptopo::detail::trimming

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/trimming/knot_lines.ipp>
#endif
