#pragma once

#include <breptopo/detail/geometry/spline_evaluation.hpp>

#include <cmath>
#include <cstddef>
#include <vector>

namespace breptopo::detail::geo {

inline double angle_between(const Vec3& a, const Vec3& b) {
  return std::atan2(a.cross(b).norm(), a.dot(b));
}

/// From this length on, a list is not refined: an absurd interval must not exhaust the memory.
inline constexpr std::size_t most_steps = 100'000;

/// Continues a list of parameters to `end`, in at least `count` equal steps.
void append_steps(std::vector<double>& parameters, double end, double count);

/// The ends of an interval and the knots inside it, with each span cut into `pieces`.
std::vector<double> knot_steps(const SplineBasis& basis, Interval interval, int pieces);

/// Into how many pieces to cut a span, so that none hides a wave.
inline int pieces_per_span(const SplineBasis& basis) { return basis.degree / 2 + 1; }

inline double steps_per_unit(const SplineBasis& basis) {
  return basis.pole_count() / range_of(basis).size();
}

double steps_per_unit(const Curve& curve);

/// How many steps per unit of u and of v it takes to miss no wave of a surface.
Vec2 steps_per_unit(const Surface& surface);

/// Parameters between which a curve is smooth and hides no wave.
std::vector<double> coarse_steps(const Curve& curve, Interval interval);

/// The ends of a piece of a curve, with the derivatives on the inner side of any corner there.
struct Chord {
  Chord(const Curve& curve, Interval piece);
  [[nodiscard]] Vec3 vector() const { return end[0] - start[0]; }
  [[nodiscard]] double turn() const;

  Derivatives start;
  Derivatives end;
};

/// Continues a list of parameters to `end`, halving the steps that turn too far.
void append_following(std::vector<double>& parameters, const Curve& curve, double end,
                      double max_turn, int halvings = 12);

/// Returns the length of a smooth piece of a curve.
double piece_length(const Curve& curve, Interval piece);

}  // namespace breptopo::detail::geo

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/geometry/curve_sampling.ipp>
#endif
