#pragma once

#include <breptopo/core/interval.hpp>

#include <Eigen/Core>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <vector>

namespace breptopo::detail {

/// The seven-point Kronrod rule on [-1, 1], and the three-point Gauss rule nested in it.
inline constexpr std::array<double, 7> kronrod_nodes{
    -0.960491268708020283, -0.774596669241483377, -0.434243749346802558, 0,
    0.434243749346802558,  0.774596669241483377,  0.960491268708020283};
inline constexpr std::array<double, 7> kronrod_weights{
    0.104656226026467265, 0.268488089868333441, 0.401397414775962223, 0.450916538658474142,
    0.401397414775962223, 0.268488089868333441, 0.104656226026467265};
inline constexpr std::array<double, 7> gauss_weights{0, 5.0 / 9, 0, 8.0 / 9, 0, 5.0 / 9, 0};

/// The nodes of the two-point Gauss rule on [0, 1].
inline constexpr std::array<double, 2> gauss_pair{0.211324865405187118, 0.788675134594812882};

/// The weights for differentiation. Row i gives the slope at Kronrod node i of the polynomial
/// through the seven nodes, -1 and 1.
inline constexpr auto slope_weights = [] {
  std::array<double, 9> x{};
  std::ranges::copy(kronrod_nodes, x.begin());
  x[7] = -1;
  x[8] = 1;
  std::array<double, 9> product{};
  for (std::size_t i = 0; i < 9; ++i) {
    product[i] = 1;
    for (std::size_t j = 0; j < 9; ++j) product[i] *= i == j ? 1 : x[i] - x[j];
  }
  std::array<std::array<double, 9>, 7> rows{};
  for (std::size_t i = 0; i < 7; ++i) {
    for (std::size_t j = 0; j < 9; ++j) {
      if (i == j) continue;
      rows[i][j] = product[i] / product[j] / (x[i] - x[j]);
      rows[i][i] -= rows[i][j];
    }
  }
  return rows;
}();

/// Several integrals of like size, taken together.
using Integrals = Eigen::Matrix<double, 8, 1>;

/// The integrals over one cell by the Kronrod rule, and their difference from the Gauss rule.
struct Estimate {
  Integrals value = Integrals::Zero();
  Integrals error = Integrals::Zero();

  void add(std::size_t node, const Integrals& term) {
    value += kronrod_weights[node] * term;
    error += (kronrod_weights[node] - gauss_weights[node]) * term;
  }
};

/// Returns the Estimate of the integrals of `f` over a cell. `f` maps a parameter to Integrals.
template <class F>
Estimate kronrod_estimate(Interval cell, const F& f) {
  Estimate found;
  for (std::size_t i = 0; i < kronrod_nodes.size(); ++i)
    found.add(i, f(cell.at((1 + kronrod_nodes[i]) / 2)) * (cell.length() / 2));
  return found;
}

/// The number of halvings that is enough for one cell with a few kinks.
inline constexpr int most_halvings = 64;

/// Returns the integrals over `cell`. It is halved until the two rules agree to 1e-5 of a cell's
/// value, or to `floor`. The Kronrod rule is then right to about the square of that. `estimate`
/// maps an Interval to an Estimate. Noise in the integrand would fill the whole tree, so each
/// halving counts down `halvings_left`.
template <class Rule>
Integrals integrate_adaptively(Interval cell, double floor, int& halvings_left,
                               const Rule& estimate) {
  constexpr std::size_t deepest = 12;  // bounds the work at a singular point
  // A length between those of two levels keeps rounding from adding a level.
  constexpr double rounding_margin = 1.5;
  const double shortest = std::ldexp(rounding_margin * cell.length(), -static_cast<int>(deepest));
  std::array<Interval, deepest + 2> pending{cell};
  Integrals sum = Integrals::Zero();
  for (std::size_t count = 1; count > 0;) {
    const Interval part = pending[--count];
    const Estimate found = estimate(part);
    // The Kronrod rule is then right to about ten digits.
    constexpr double relative_error = 1e-5;
    const bool rough = found.error.norm() > std::max(relative_error * found.value.norm(), floor);
    if (rough && part.length() > shortest && halvings_left > 0) {
      --halvings_left;
      pending[count++] = {part.at(0.5), part.high};
      pending[count++] = {part.low, part.at(0.5)};
    } else {
      sum += found.value;
    }
  }
  return sum;
}

/// Returns the integral of a scalar function over a cell, by the five-point Gauss rule.
template <class F>
double gauss_integral(Interval cell, const F& f) {
  constexpr std::array nodes{-0.906179845938664, -0.5384693101056831, 0.0, 0.5384693101056831,
                             0.906179845938664};
  constexpr std::array weights{0.23692688505618908, 0.47862867049936647, 0.5688888888888889,
                               0.47862867049936647, 0.23692688505618908};
  double sum = 0;
  for (std::size_t i = 0; i < nodes.size(); ++i) sum += weights[i] * f(cell.at((1 + nodes[i]) / 2));
  return sum * cell.length() / 2;
}

/// Returns a better value for `estimate`, the `gauss_integral` of a cell. Cells are halved until
/// that changes their value by `relative_error` at most, or `depth` more times.
template <class F>
double refined_integral(Interval cell, double estimate, double relative_error, int depth,
                        const F& f) {
  const Interval left{cell.low, cell.at(0.5)};
  const Interval right{left.high, cell.high};
  const double first = gauss_integral(left, f);
  const double second = gauss_integral(right, f);
  if (depth == 0 || std::abs(first + second - estimate) <= relative_error * std::abs(estimate))
    return first + second;
  return refined_integral(left, first, relative_error, depth - 1, f) +
         refined_integral(right, second, relative_error, depth - 1, f);
}

}  // namespace breptopo::detail
