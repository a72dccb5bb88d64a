#pragma once

// By Green's theorem, the integral of f over a face is -∮ F du round its outline, where F is the
// integral of f along v from the bottom of the outline.

#include <breptopo/geometry/detail/trimming/knot_lines.hpp>
#include <breptopo/geometry/detail/trimming/outline.hpp>
#include <breptopo/geometry/detail/trimming/quadrature.hpp>

#include <algorithm>
#include <array>
#include <cmath>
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

/// A rough integral takes two points per cell and refines nothing. On a free-form face that is
/// tens of times faster.
enum class Accuracy : std::uint8_t { full, rough };

/// The share by which a rough integral is taken to be uncertain; it is mostly far better.
inline constexpr double rough_error = 0.02;

class MomentIntegrator {
 public:
  MomentIntegrator(const Outline& outline, Accuracy accuracy)
      : outline_(outline),
        rough_(accuracy == Accuracy::rough),
        chart_(outline.chart),
        knots_{KnotLines::of(chart_, 0), KnotLines::of(chart_, 1)},
        base_(outline.extent.min().y()),
        ruled_(chart_.surface.get_if<Plane>() || chart_.surface.get_if<Cylinder>() ||
               chart_.surface.get_if<Cone>() || chart_.surface.get_if<SweptSurface>()) {
    Box box;
    for (const double share : {0.1, 0.5, 0.8}) {
      const auto jet = chart_.jet(outline.window.min() + share * outline.window.sizes());
      box.extend(jet.point);
      floor_ += 1e-10 * jet.du.cross(jet.dv).norm() * outline.window.volume();
    }
    centre_ = box.center();
    if (box.diagonal().norm() > 0) size_ = box.diagonal().norm();
    floor_ *= 1 + 1e-5 * centre_.norm() / size_;  // far out, rounding hides more
  }

  Moments run() {
    for (const auto& link : outline_.closing) add_link(nullptr, {link[0]}, {link[1]});
    for (std::size_t loop = 0; loop < outline_.loops.size(); ++loop) {
      const std::vector<LoopSample>& samples = outline_.loops[loop].samples;
      for (std::size_t i = 1; i < samples.size(); ++i) {
        const LoopSample& from = samples[i - 1];
        add_link(from.curved ? &outline_.face.loops[loop][from.piece] : nullptr, from, samples[i]);
      }
    }
    // The sense of the outline and that of the normal cancel in the terms that have both.
    const double sense = outline_.sense();
    return {centre_, sense * sum_[0], size_ * sum_[1], sum_.segment<3>(2),
            sense * size_ * sum_.tail<3>()};
  }

 private:
  [[nodiscard]] Integrals density(const Vec2& uv) const {
    const auto jet = chart_.jet(uv);
    const Vec3 normal = jet.du.cross(jet.dv);
    const Vec3 arm = (jet.point - centre_) / size_;
    Integrals result;
    result[0] = normal.norm();
    result[1] = arm.dot(normal);
    result.segment<3>(2) = normal;
    result.tail<3>() = result[0] * arm;
    return result;
  }

  /// Steps short enough for one rule to follow a sine, or a surface that closes on itself.
  [[nodiscard]] double least_steps(int axis, double length) const {
    if (axis == 1 && chart_.surface.get_if<Sphere>()) return std::abs(length) / 0.8;
    if (chart_.period[axis] > 0) return 7 * std::abs(length) / chart_.period[axis];
    const double extent = outline_.extent.sizes()[axis];
    return rough_ && extent > 0 ? 4 * std::abs(length) / extent : 1;
  }

  /// F: the integral along v, from the base up to `top`.
  Integrals column(const Vec2& top) {
    const double height = top.y() - base_;
    if (height == 0) return Integrals::Zero();
    const auto at = [&](double share) { return density({top.x(), base_ + share * height}); };
    const auto two_points = [&](Interval cell) -> Integrals {
      return height * cell.length() / 2 * (at(cell.at(gauss_pair[0])) + at(cell.at(gauss_pair[1])));
    };
    if (ruled_) return two_points({0, 1});  // exact, as the density is quadratic in v
    const auto estimate = [&](Interval cell) {
      Estimate found;
      for (std::size_t i = 0; i < kronrod_nodes.size(); ++i) {
        found.add(i, height * cell.length() / 2 * at(cell.at((1 + kronrod_nodes[i]) / 2)));
      }
      return found;
    };
    column_cuts_.clear();
    knots_[1].add_shares(base_, top.y(), column_cuts_);
    finish_shares(column_cuts_, least_steps(1, height));
    const double floor = floor_ / outline_.window.sizes().x();
    Integrals sum = Integrals::Zero();
    for (std::size_t i = 1; i < column_cuts_.size(); ++i) {
      const Interval cell{column_cuts_[i - 1], column_cuts_[i]};
      int halvings = most_halvings;
      sum += rough_                 ? two_points(cell)
             : chart_.is_freeform() ? integrate_adaptively(cell, floor, halvings, estimate)
                                    : estimate(cell).value;
    }
    return sum;
  }

  /// -∫ F du over a part of a path. Taking du from the path's points, its two ends included, leaves
  /// no gap between cells, and needs no derivative of a projection, which has none at a pole.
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
  void add_link(const BoundaryPiece* piece, const LoopSample& from, const LoopSample& to) {
    const Vec2 step = to.uv - from.uv;
    if (!piece && (step.x() == 0 || (step.y() == 0 && from.uv.y() == base_))) return;
    link_cuts_.clear();
    for (const int axis : {0, 1}) knots_[axis].add_shares(from.uv[axis], to.uv[axis], link_cuts_);
    if (piece && !rough_) {
      const bool traced = uses_trace(chart_, *piece);
      const Interval interval = traced ? piece->trace.interval : piece->interval;
      KnotLines::of(traced ? piece->trace.uv : piece->curve)
          .add_shares(interval.at(from.share), interval.at(to.share), link_cuts_);
    }
    finish_shares(link_cuts_, least_steps(0, step.x()));
    const auto path = [&](double share) -> Vec2 {
      if (share == 1) return to.uv;
      Vec2 on_chord = from.uv + share * step;
      if (!piece || share == 0) return on_chord;
      return follow(chart_, *piece, std::lerp(from.share, to.share, share), on_chord);
    };
    if (rough_) return add_parabola(from.uv, path(0.5), to.uv);
    for (std::size_t i = 1; i < link_cuts_.size(); ++i) {
      link_halvings_ = std::min(link_halvings_ + 6, 2 * most_halvings);
      sum_ += integrate_adaptively({link_cuts_[i - 1], link_cuts_[i]}, floor_, link_halvings_,
                                   [&](Interval cell) { return along(path, cell); });
    }
  }

  /// Adds a link roughly, as the parabola through three of its points.
  void add_parabola(const Vec2& start, const Vec2& middle, const Vec2& end) {
    const Vec2 bend = 2 * (start + end) - 4 * middle;
    const Vec2 slope = end - start - bend;
    if (start.x() == middle.x() && start.x() == end.x()) return;
    for (std::size_t i = 1; i < link_cuts_.size(); ++i) {
      const Interval cell{link_cuts_[i - 1], link_cuts_[i]};
      for (const double node : gauss_pair) {
        const double s = cell.at(node);
        const double du = cell.length() / 2 * (slope.x() + 2 * s * bend.x());
        sum_ -= du * column(start + s * (slope + s * bend));
      }
    }
  }

  const Outline& outline_;
  bool rough_;
  const Chart& chart_;
  std::array<KnotLines, 2> knots_;
  double base_;
  bool ruled_;  ///< whether the lines along v are straight
  Vec3 centre_;
  double size_ = 1;   ///< makes all the integrals areas, so that one tolerance serves them
  double floor_ = 0;  ///< an area too small to matter
  /// The cells of the links share these. Where columns do not converge, all cells would want more.
  int link_halvings_ = 2 * most_halvings;
  Integrals sum_ = Integrals::Zero();
  std::vector<double> link_cuts_;
  std::vector<double> column_cuts_;
};

inline Moments moments_of(const Outline& outline, Accuracy accuracy = Accuracy::full) {
  return MomentIntegrator(outline, accuracy).run();
}

}  // namespace breptopo::detail::trimming
