#pragma once

#include <breptopo/detail/trimming/chart.hpp>

#include <span>
#include <vector>

namespace breptopo::detail::trimming {

/// The parameters at which a curve, or a surface along one axis, may fail to be smooth.
struct KnotLines {
  std::span<const double> knots = {};
  double period = 0;

  static KnotLines of(const SplineBasis& basis, bool repeats);

  static KnotLines of(const Curve& curve, bool repeats = false);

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
