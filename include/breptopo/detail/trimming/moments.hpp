#pragma once

// By Green's theorem, the integral of f over a face is -∮ F du round its outline, where F is the
// integral of f along v from the bottom of the outline.

#include <breptopo/detail/numeric/quadrature.hpp>
#include <breptopo/detail/trimming/knot_lines.hpp>
#include <breptopo/detail/trimming/outline.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace breptopo::detail::trimming {

/// Integrals over a face, with n its normal. They are taken about a point near the face, so that a
/// face far from the origin keeps its digits.
struct Moments {
  Vec3 centre;
  double area = 0;  ///< ∫ dA
  double flux = 0;  ///< ∫ (p - centre)·n dA
  Vec3 normal;      ///< ∫ n dA
  Vec3 first;       ///< ∫ (p - centre) dA

  [[nodiscard]] double volume_term(const Vec3& origin) const {
    return (flux + (centre - origin).dot(normal)) / 3;
  }
};

/// The accuracy of an integral. A rough one takes two points per cell and refines nothing. On a
/// free-form face that is tens of times faster.
enum class Accuracy : std::uint8_t { full, rough };

/// The share by which a rough integral is taken to be uncertain; it is mostly far better.
inline constexpr double rough_error = 0.02;

/// Integrates the Moments of one face.
class MomentIntegrator {
 public:
  MomentIntegrator(const Outline& outline, Accuracy accuracy);

  Moments run();

 private:
  /// Returns the integrands at `uv`, per unit of area in the parameter plane.
  [[nodiscard]] Integrals density(const Vec2& uv) const;

  /// Returns the number of steps to cut a length into, so that one rule can follow a sine, or a
  /// surface that closes on itself.
  [[nodiscard]] double least_steps(int axis, double length) const;

  /// Returns F: the integral along v, from the base up to `top`.
  Integrals column(const Vec2& top);

  /// Returns -∫ F du over a part of a path. Taking du from the path's points, its two ends
  /// included, leaves no gap between cells, and needs no derivative of a projection, which has none
  /// at a pole.
  template <class Path>
  Estimate along(const Path& path, Interval cell) {
    std::array<Vec2, 9> uv;
    for (std::size_t i = 0; i < 7; ++i) uv[i] = path(cell.at((1 + kronrod_nodes[i]) / 2));
    uv[7] = path(cell.low);
    uv[8] = path(cell.high);
    Estimate found;
    for (std::size_t i = 0; i < 7; ++i) {
      double slope = 0;
      for (std::size_t j = 0; j < 9; ++j) slope += slope_weights[i][j] * (uv[j].x() - uv[i].x());
      if (slope != 0) found.add(i, -slope * column(uv[i]));
    }
    return found;
  }

  /// Adds a link that follows `piece`, or a straight one if that is null.
  void add_link(const BoundaryPiece* piece, const LoopSample& from, const LoopSample& to);

  /// Adds a link roughly, as the parabola through three of its points.
  void add_parabola(const Vec2& start, const Vec2& middle, const Vec2& end);

  const Outline& outline_;
  bool rough_;
  const Chart& chart_;
  std::array<KnotLines, 2> knots_;
  double base_;
  bool ruled_;  ///< whether the lines along v are straight
  Vec3 centre_;
  double size_ = 1;   ///< makes all the integrals areas, so that one tolerance serves them
  double floor_ = 0;  ///< an area too small to matter
  /// The halvings that the cells of the links share. Where columns do not converge, all cells would
  /// want more.
  int link_halvings_ = 2 * most_halvings;
  Integrals sum_ = Integrals::Zero();
  std::vector<double> link_cuts_;
  std::vector<double> column_cuts_;
};

/// Returns the integrals over a face.
inline Moments moments_of(const Outline& outline, Accuracy accuracy = Accuracy::full) {
  return MomentIntegrator(outline, accuracy).run();
}

}  // namespace breptopo::detail::trimming

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/trimming/moments.ipp>
#endif
