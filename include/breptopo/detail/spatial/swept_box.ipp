#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/spatial/swept_box.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>

namespace breptopo::detail::spatial {

BREPTOPO_INLINE Box widened(Box box, double margin) {
  box.min().array() -= margin;
  box.max().array() += margin;
  return box;
}

BREPTOPO_INLINE SweptBox swept_box_between(const Box& from, const Box& to, double margin) {
  SweptBox swept_box;
  for (int axis = 0; axis < 3; ++axis) {
    swept_box.min()[axis] = from.min()[axis] - margin;
    swept_box.max()[axis] = from.max()[axis] + margin;
    swept_box.min()[axis + 3] = to.min()[axis] - margin;
    swept_box.max()[axis + 3] = to.max()[axis] + margin;
  }
  return swept_box;
}

BREPTOPO_INLINE void confine(Interval& range, double rate, double limit) {
  if (rate > 0) range.high = std::min(range.high, limit / rate);
  if (rate < 0) range.low = std::max(range.low, limit / rate);
  if (rate == 0 && limit < 0) range.high = -1;
}

BREPTOPO_INLINE bool meet(const SweptBox& a, const SweptBox& b, double least) {
  struct Condition {
    double s;
    double t;
    double limit;
  };
  std::array<Condition, 9> all{{{0, 1, 1}, {0, -1, 0}, {-1, -1, -least}}};
  // The relative error of the differences below, so that boxes which just touch still meet.
  constexpr double relative_rounding = 1e-13;
  const double* a_low = a.min().data();
  const double* a_high = a.max().data();
  const double* b_low = b.min().data();
  const double* b_high = b.max().data();
  for (std::size_t i = 0; i < 3; ++i) {
    const std::size_t j = i + 3;
    if (std::min(a_low[i], a_low[j]) > std::max(b_high[i], b_high[j]) ||
        std::min(b_low[i], b_low[j]) > std::max(a_high[i], a_high[j])) {
      return false;
    }
    const double rounding =
        relative_rounding * (std::abs(a_low[i]) + std::abs(a_low[j]) + std::abs(b_low[j]));
    all[3 + i] = {a_low[j] - a_low[i], b_high[i] - b_high[j], b_high[i] - a_low[i] + rounding};
    all[6 + i] = {a_high[i] - a_high[j], b_low[j] - b_low[i], a_high[i] - b_low[i] + rounding};
  }
  // Fourier-Motzkin elimination: a t exists if each of its lower bounds is below each upper one.
  Interval s{0, 1};
  for (const Condition& upper : all) {
    if (upper.t < 0) continue;
    for (const Condition& lower : all) {
      if (lower.t >= 0) continue;
      confine(s, upper.t * lower.s - lower.t * upper.s,
              upper.t * lower.limit - lower.t * upper.limit);
    }
  }
  return s.low <= s.high;
}

}  // namespace breptopo::detail::spatial
