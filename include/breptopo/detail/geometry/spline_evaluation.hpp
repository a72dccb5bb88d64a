#pragma once

#include <breptopo/detail/geometry/parameter_range.hpp>

#include <algorithm>
#include <array>
#include <cstddef>

namespace breptopo::detail::geo {

/// The highest degree of a spline. It fixes the size of the arrays, so evaluation allocates
/// nothing.
inline constexpr int max_spline_degree = 25;
/// The highest derivative. The second derivatives of an offset need the third ones of its basis.
inline constexpr int max_order = 3;

/// A point of a curve and its derivatives: element i is the i-th derivative. Those above the order
/// asked for are not set.
using Derivatives = std::array<Vec3, max_order + 1>;
/// A point of a surface and its derivatives: element [i][j] is derived i times by u and j times by
/// v.
using Partials = std::array<Derivatives, max_order + 1>;

inline constexpr std::array<std::array<double, 4>, 4> binomial{
    {{1, 0, 0, 0}, {1, 1, 0, 0}, {1, 2, 1, 0}, {1, 3, 3, 1}}};

/// Returns the index of the knot that starts the non-empty span of `t`; an end span if `t` is
/// outside.
inline int span_of(const SplineBasis& basis, double t) {
  const double* knots = basis.knots.data();
  const double* first = knots + basis.degree;
  const double* last = knots + basis.pole_count();
  const double* next = t < *last ? std::upper_bound(first, last, std::max(t, *first))
                                 : std::lower_bound(first, last, *last);
  return static_cast<int>(next - knots) - 1;
}

/// The basis functions that do not vanish at a parameter, and their derivatives.
class BasisFunctions {
 public:
  BasisFunctions(const SplineBasis& basis, double t, int order) {
    t = range_of(basis).wrap(t);
    const int degree = basis.degree;
    const int span = span_of(basis, t);
    const double* knot = basis.knots.data() + span;
    first_pole_ = span - degree;
    double* values = rows_[0].data();
    values[0] = 1;
    for (int level = 1; level <= degree; ++level) {
      if (const int k = degree - level + 1; k <= order) {
        double* row = rows_[k].data();
        std::copy_n(values, level, row);
        for (int higher = level; higher <= degree; ++higher) differentiate(row, knot, higher);
      }
      raise(values, knot, level, t);
    }
    for (int k = degree + 1; k <= order; ++k) rows_[k].fill(0);
  }

  [[nodiscard]] std::size_t first_pole() const { return first_pole_; }
  /// Returns the factors of the poles from `first_pole()` on, for the k-th derivative.
  [[nodiscard]] const double* row(int k) const { return rows_[k].data(); }

 private:
  // Both steps turn the functions of degree `level - 1` into those of `level`, in place.
  static void raise(double* row, const double* knot, int level, double t) {
    double carried = 0;
    for (int i = 0; i < level; ++i) {
      const double share = row[i] / (knot[i + 1] - knot[i + 1 - level]);
      row[i] = carried + (knot[i + 1] - t) * share;
      carried = (t - knot[i + 1 - level]) * share;
    }
    row[level] = carried;
  }
  static void differentiate(double* row, const double* knot, int level) {
    double carried = 0;
    for (int i = 0; i < level; ++i) {
      const double share = level * row[i] / (knot[i + 1] - knot[i + 1 - level]);
      row[i] = carried - share;
      carried = share;
    }
    row[level] = carried;
  }

  std::array<std::array<double, max_spline_degree + 1>, max_order + 1> rows_;
  std::size_t first_pole_;
};

/// A point times its weight, and the weight.
struct HomogeneousPoint {
  double x = 0;
  double y = 0;
  double z = 0;
  double w = 0;

  void add(double factor, const HomogeneousPoint& other) {
    x += factor * other.x;
    y += factor * other.y;
    z += factor * other.z;
    w += factor * other.w;
  }
  void add(double factor, const Vec3& point) {
    const double* xyz = point.data();
    add(factor, HomogeneousPoint{xyz[0], xyz[1], xyz[2], 1});
  }
  [[nodiscard]] Vec3 over(double weight) const { return {x / weight, y / weight, z / weight}; }
};

/// Returns the sum of `degree + 1` poles from `first` on, each times its factor and weight.
template <class Spline>
HomogeneousPoint sum_of_poles(const Spline& spline, std::size_t first, const double* factors,
                              int degree) {
  HomogeneousPoint sum;
  const Vec3* poles = spline.poles.data() + first;
  const double* weights = spline.weights.empty() ? nullptr : spline.weights.data() + first;
  for (int i = 0; i <= degree; ++i) {
    sum.add(weights != nullptr ? factors[i] * weights[i] : factors[i], poles[i]);
  }
  return sum;
}

inline void derive(const SplineCurve& spline, double t, int order, Derivatives& out) {
  const BasisFunctions functions(spline.basis, t, order);
  std::array<double, max_order + 1> weight{};
  for (int k = 0; k <= order; ++k) {
    HomogeneousPoint sum =
        sum_of_poles(spline, functions.first_pole(), functions.row(k), spline.basis.degree);
    weight[k] = sum.w;
    if (spline.weights.empty()) {
      out[k] = sum.over(1);
      continue;
    }
    for (int i = 1; i <= k; ++i) sum.add(-binomial[k][i] * weight[i], out[k - i]);
    out[k] = sum.over(weight[0]);
  }
}

inline void derive(const SplineSurface& spline, double u, double v, int order, Partials& out) {
  const BasisFunctions along_u(spline.u, u, order);
  const BasisFunctions along_v(spline.v, v, order);
  const std::size_t stride = spline.v.pole_count();
  std::array<std::array<HomogeneousPoint, max_order + 1>, max_order + 1> sums;
  for (int pole = 0; pole <= spline.u.degree; ++pole) {
    const std::size_t first = (along_u.first_pole() + pole) * stride + along_v.first_pole();
    for (int j = 0; j <= order; ++j) {
      const HomogeneousPoint row = sum_of_poles(spline, first, along_v.row(j), spline.v.degree);
      for (int i = 0; i + j <= order; ++i) sums[i][j].add(along_u.row(i)[pole], row);
    }
  }
  const bool rational = !spline.weights.empty();
  for (int i = 0; i <= order; ++i) {
    for (int j = 0; i + j <= order; ++j) {
      // Leibniz's rule for weight times point, solved for the highest derivative of the point.
      HomogeneousPoint sum = sums[i][j];
      for (int a = 0; rational && a <= i; ++a) {
        for (int b = a == 0 ? 1 : 0; b <= j; ++b) {
          sum.add(-binomial[i][a] * binomial[j][b] * sums[a][b].w, out[i - a][j - b]);
        }
      }
      out[i][j] = sum.over(rational ? sums[0][0].w : 1);
    }
  }
}

}  // namespace breptopo::detail::geo
