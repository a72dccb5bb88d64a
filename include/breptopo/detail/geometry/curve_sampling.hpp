#pragma once

#include <breptopo/detail/geometry/spline_evaluation.hpp>

#include <cmath>
#include <cstddef>
#include <vector>

namespace breptopo::detail::geo {

inline double angle_between(const Vec3& a, const Vec3& b) {
  return std::atan2(a.cross(b).norm(), a.dot(b));
}

/// The length at which a list of parameters is no longer refined. An absurd interval must not
/// exhaust the memory.
inline constexpr std::size_t most_steps = 100'000;

/// Continues a list of parameters to `end`, in at least `count` equal steps.
void append_steps(std::vector<double>& parameters, double end, double count);

/// Returns the ends of an interval and the knots inside it, with each span cut into `pieces`.
std::vector<double> knot_steps(const SplineBasis& basis, Interval interval, int pieces);

/// Returns the number of pieces to cut a span into, so that none hides a wave.
inline int pieces_per_span(const SplineBasis& basis) { return basis.degree / 2 + 1; }

/// Returns the number of steps per unit of the parameter that misses no wave of a spline.
inline double steps_per_unit(const SplineBasis& basis) {
  return basis.pole_count() / range_of(basis).size();
}

/// Returns the number of steps per unit of the parameter that misses no wave of a curve.
double steps_per_unit(const Curve& curve);

/// Returns how many steps per unit of u and of v it takes to miss no wave of a surface.
Vec2 steps_per_unit(const Surface& surface);

/// Returns parameters between which a curve is smooth and hides no wave.
std::vector<double> coarse_steps(const Curve& curve, Interval interval);

/// The ends of a piece of a curve, with the derivatives on the inner side of any corner there.
struct Chord {
  Chord(const Curve& curve, Interval piece);
  [[nodiscard]] Vec3 vector() const { return end[0] - start[0]; }
  /// Returns about how far the tangent turns over the piece, in radians.
  [[nodiscard]] double turn() const;

  Derivatives start;
  Derivatives end;
};

/// The number of times that one step may be halved. At a cusp the turn never gets small.
inline constexpr int max_step_halvings = 12;

/// Continues a list of parameters to `end`, halving the steps that turn too far.
void append_following(std::vector<double>& parameters, const Curve& curve, double end,
                      double max_turn, int halvings = max_step_halvings);

/// Returns the length of a smooth piece of a curve.
double piece_length(const Curve& curve, Interval piece);

}  // namespace breptopo::detail::geo

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/geometry/curve_sampling.ipp>
#endif
