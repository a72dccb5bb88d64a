#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/trimming/make_chart.hpp>
#include <breptopo/detail/trimming/moments.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <vector>

namespace breptopo::detail::trimming {

BREPTOPO_INLINE MomentIntegrator::MomentIntegrator(const Outline& outline, Accuracy accuracy)
    : outline_(outline),
      rough_(accuracy == Accuracy::rough),
      chart_(outline.chart),
      knots_{KnotLines::of(chart_, 0), KnotLines::of(chart_, 1)},
      base_(outline.extent.min().y()),
      ruled_(chart_.surface.get_if<Plane>() || chart_.surface.get_if<Cylinder>() ||
             chart_.surface.get_if<Cone>() || chart_.surface.get_if<SweptSurface>()) {
  Box box;
  // Three uneven points give the rough size and area of the face.
  constexpr std::array shares{0.1, 0.5, 0.8};
  // An error below this share of the area is not worth a halving.
  constexpr double negligible_share = 1e-10;
  for (const double share : shares) {
    const auto jet = chart_.jet(outline.window.min() + share * outline.window.sizes());
    box.extend(jet.point);
    floor_ += negligible_share * jet.du.cross(jet.dv).norm() * outline.window.volume();
  }
  centre_ = box.center();
  if (box.diagonal().norm() > 0) size_ = box.diagonal().norm();
  // Far from the origin, rounding hides more.
  constexpr double distance_weight = 1e-5;
  floor_ *= 1 + distance_weight * centre_.norm() / size_;
}

BREPTOPO_INLINE Moments MomentIntegrator::run() {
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

BREPTOPO_INLINE Integrals MomentIntegrator::density(const Vec2& uv) const {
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

BREPTOPO_INLINE double MomentIntegrator::least_steps(int axis, double length) const {
  // One rule follows a sine over a little less than a radian.
  constexpr double sphere_step = 0.8;
  constexpr double steps_per_period = 7;
  // A rough integral refines nothing, so it needs several steps across the face.
  constexpr double rough_steps = 4;
  if (axis == 1 && chart_.surface.get_if<Sphere>()) return std::abs(length) / sphere_step;
  if (chart_.period[axis] > 0) return steps_per_period * std::abs(length) / chart_.period[axis];
  const double extent = outline_.extent.sizes()[axis];
  return rough_ && extent > 0 ? rough_steps * std::abs(length) / extent : 1;
}

BREPTOPO_INLINE Integrals MomentIntegrator::column(const Vec2& top) {
  const double height = top.y() - base_;
  if (height == 0) return Integrals::Zero();
  const auto at = [&](double share) { return density({top.x(), base_ + share * height}); };
  const auto two_points = [&](Interval cell) -> Integrals {
    return height * cell.length() / 2 * (at(cell.at(gauss_pair[0])) + at(cell.at(gauss_pair[1])));
  };
  if (ruled_) return two_points({0, 1});  // exact, as the density is quadratic in v
  const auto estimate = [&](Interval cell) {
    return kronrod_estimate(cell, [&](double share) -> Integrals { return height * at(share); });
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

BREPTOPO_INLINE void MomentIntegrator::add_link(const BoundaryPiece* piece, const LoopSample& from,
                                                const LoopSample& to) {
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
    // Each cell adds a little to the shared budget, so that the work stays linear in the cells.
    constexpr int halvings_per_cell = 6;
    link_halvings_ = std::min(link_halvings_ + halvings_per_cell, 2 * most_halvings);
    sum_ += integrate_adaptively({link_cuts_[i - 1], link_cuts_[i]}, floor_, link_halvings_,
                                 [&](Interval cell) { return along(path, cell); });
  }
}

BREPTOPO_INLINE void MomentIntegrator::add_parabola(const Vec2& start, const Vec2& middle,
                                                    const Vec2& end) {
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

}  // namespace breptopo::detail::trimming
