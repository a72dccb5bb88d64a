#pragma once

// The rim of a patch, cut into the stretches that are to lie on other mid-surfaces and the rest.

#include <breptopo/core/detail/sorting.hpp>
#include <breptopo/detail/planar/vectors.hpp>
#include <breptopo/impl/idealize/model_parts.hpp>
#include <breptopo/impl/idealize/patch_intersections.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

namespace breptopo::detail::idealizing {

/// The direction in which a rim may move.
enum class RimMove : std::uint8_t {
  extend,  ///< through the material of a wall, to its mid-surface
  trim,    ///< back to the mid-surface of a wall at the border
};

/// A piece of a rim, and the curve that it is to move to.
struct RimStretch {
  ContourSegment curve;
  std::size_t side = 0;                       ///< the segment of the loop that it is part of
  const PatchIntersection* target = nullptr;  ///< the curve to move to, or null if it stays
  double gap = 0;                             ///< the distance to the target, positive outward
};

/// Decides which stretches of a patch's boundary move, and where to.
class Rim {
 public:
  Rim(const Patch& patch, std::vector<PatchIntersection> intersections, RimMove reach,
      const ModelParts& parts)
      : patch_(patch),
        intersections_(std::move(intersections)),
        reach_(reach),
        parts_(parts),
        tolerance_(joint_slack * parts.tolerance),
        step_(std::max(min_step * tolerance_, patch.thickness / steps_per_thickness)) {}

  /// Returns the stretches of a loop. Their targets point into this object.
  [[nodiscard]] std::vector<RimStretch> stretches(const ContourLoop& loop) const {
    std::vector<RimStretch> all;
    for (std::size_t side = 0; side < loop.size(); ++side) {
      if (patch_.is_joined(loop[side], tolerance_)) {
        all.push_back({loop[side], side});
        continue;
      }
      const std::size_t first = all.size();
      const std::vector<double> cuts = cuts_of(loop[side]);
      for (std::size_t i = 1; i < cuts.size(); ++i) {
        const RimStretch next = with_target({loop[side].part(cuts[i - 1], cuts[i]), side});
        if (all.size() > first && all.back().target == next.target) {
          all.back().curve.end = next.curve.end;
          all.back().curve.sweep += next.curve.sweep;
        } else {
          all.push_back(next);
        }
      }
      if (reach_ == RimMove::trim && all.size() > first + 1) {
        follow(all[first], all[first + 1]);
        follow(all.back(), all[all.size() - 2]);
      }
    }
    return all;
  }

  /// Returns whether there is material just beyond the middle of a stretch.
  [[nodiscard]] bool abuts(const ContourSegment& curve) const {
    return parts_.hold(patch_.point(curve.point(0.5) + step_ * outward(curve), patch_.offset));
  }
  /// Returns whether a point of the patch lies over the region of a host.
  [[nodiscard]] bool lies_on(const Patch& host, const Vec2& at) const {
    return host.covers(host.place(patch_.point(at)), tolerance_);
  }

 private:
  /// The least step from a rim to a test point, in joint tolerances. It must get clear of the rim.
  static constexpr double min_step = 5;
  /// The number of such steps in the thickness. They must be too short to pass through a wall.
  static constexpr double steps_per_thickness = 1000;
  /// The furthest that a rim moves, in depths of the host. A wall at a slant needs several.
  static constexpr double max_move = 6;

  static Vec2 outward(const ContourSegment& curve) { return -planar::left_of(curve.tangent(0.5)); }

  /// Gives the short end of a side the target of the rest, so that it does not stay as an ear.
  static void follow(RimStretch& end, const RimStretch& rest) {
    // An ear is as long as the host is thick, apart from rounding.
    constexpr double max_length = 1.001;
    if (end.target || !rest.target ||
        end.curve.length() > max_length * rest.target->host->thickness)
      return;
    end.target = rest.target;
    end.gap = rest.gap;
  }

  /// Returns the parameters at which a side is cut: its ends, and where hosts begin and end.
  [[nodiscard]] std::vector<double> cuts_of(const ContourSegment& side) const {
    const double least = tolerance_ / side.length();
    std::vector<double> cuts{0, 1};
    for (const PatchIntersection& intersection : intersections_) {
      for (const Vec2& end : intersection.ends) {
        const double t = side.parameter(end);
        if (t > least && t < 1 - least &&
            side.distance(end) <= max_move * intersection.host->depth())
          cuts.push_back(t);
      }
    }
    sort_unique(cuts, [&](double a, double b) { return b - a <= least; });
    return cuts;
  }

  /// Returns the stretch with its nearest target, if it has one.
  [[nodiscard]] RimStretch with_target(RimStretch stretch) const {
    for (const PatchIntersection& intersection : intersections_) {
      const std::optional<double> gap = gap_to(intersection, stretch.curve);
      if (!gap || (stretch.target && std::abs(*gap) >= std::abs(stretch.gap) - tolerance_))
        continue;
      stretch.target = &intersection;
      stretch.gap = *gap;
    }
    return stretch;
  }

  /// Returns the distance from a curve to an intersection, positive outward. There is none unless
  /// the curve runs along it, and is to move there or lies there already.
  [[nodiscard]] std::optional<double> gap_to(const PatchIntersection& intersection,
                                             const ContourSegment& curve) const {
    const Patch& host = *intersection.host;
    const Vec2 middle = curve.point(0.5);
    if (std::abs(intersection.own.offset(middle)) > max_move * host.depth()) return std::nullopt;
    const Vec2 foot = foot_on(intersection.own, middle);
    const double along =
        intersection.own.tangent(intersection.own.parameter(middle)).dot(curve.tangent(0.5));
    const double gap = (foot - middle).dot(outward(curve));
    // A curve runs along the intersection if it is within about 25 degrees of it.
    constexpr double min_cosine = 0.9;
    if (std::abs(along) < min_cosine ||
        (reach_ == RimMove::extend ? gap < -tolerance_ : gap > tolerance_))
      return std::nullopt;
    // The curve must be less than a thickness from the host's middle, in spite of rounding.
    constexpr double max_height = 0.999;
    for (const double t : {0.0, 0.5, 1.0}) {
      const double height = host.local(patch_.point(curve.point(t), patch_.offset)).z();
      if (std::abs(height - host.offset) > max_height * host.thickness) return std::nullopt;
    }
    if (!lies_on(host, foot)) return std::nullopt;
    if (std::abs(gap) <= tolerance_) return 0;
    if (reach_ == RimMove::extend) return abuts(curve) ? std::optional(gap) : std::nullopt;

    // Only an overhang goes: there is more of the patch behind the host, and nothing beyond it.
    const Vec3 on_host = host.local(patch_.point(middle, patch_.offset));
    const double side =
        host.normal(on_host.head<2>()).dot(patch_.point(middle) - patch_.point(foot));
    const double height = std::max(std::abs(on_host.z() - host.offset), host.thickness / 2) + step_;
    const bool free =
        !parts_.hold(host.point(on_host.head<2>(), host.offset + std::copysign(height, side)));
    return free && patch_.covers(foot - step_ * outward(curve), 0) ? std::optional(gap)
                                                                   : std::nullopt;
  }

  const Patch& patch_;
  std::vector<PatchIntersection> intersections_;
  RimMove reach_;
  const ModelParts& parts_;
  double tolerance_;
  double step_;
};

}  // namespace breptopo::detail::idealizing
