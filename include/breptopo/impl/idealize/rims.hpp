#pragma once

// The rim of a patch, cut into the stretches that are to lie on other mid-surfaces and the rest.

#include <breptopo/core/detail/sorting.hpp>
#include <breptopo/impl/idealize/meetings.hpp>
#include <breptopo/impl/idealize/parts.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

namespace breptopo::detail::idealizing {

enum class Reach : std::uint8_t {
  extend,  ///< through the material of a wall, to its mid-surface
  trim,    ///< back to the mid-surface of a wall at the border
};

struct Stretch {
  ContourSegment curve;
  std::size_t side = 0;             ///< the segment of the loop that it is part of
  const Meeting* target = nullptr;  ///< null if it stays
  double gap = 0;                   ///< to the target, positive outward
};

class Rim {
 public:
  Rim(const Patch& patch, std::vector<Meeting> meetings, Reach reach, const Parts& parts)
      : patch_(patch),
        meetings_(std::move(meetings)),
        reach_(reach),
        parts_(parts),
        tolerance_(10 * parts.tolerance),
        step_(std::max(5 * tolerance_, patch.thickness / 1000)) {}

  /// They point into this object.
  [[nodiscard]] std::vector<Stretch> stretches(const ContourLoop& loop) const {
    std::vector<Stretch> all;
    for (std::size_t side = 0; side < loop.size(); ++side) {
      if (patch_.is_joined(loop[side], tolerance_)) {
        all.push_back({loop[side], side});
        continue;
      }
      const std::size_t first = all.size();
      const std::vector<double> cuts = cuts_of(loop[side]);
      for (std::size_t i = 1; i < cuts.size(); ++i) {
        const Stretch next = aimed({loop[side].part(cuts[i - 1], cuts[i]), side});
        if (all.size() > first && all.back().target == next.target) {
          all.back().curve.end = next.curve.end;
          all.back().curve.sweep += next.curve.sweep;
        } else {
          all.push_back(next);
        }
      }
      if (reach_ == Reach::trim && all.size() > first + 1) {
        follow(all[first], all[first + 1]);
        follow(all.back(), all[all.size() - 2]);
      }
    }
    return all;
  }

  /// Whether there is material just beyond the middle of a stretch.
  [[nodiscard]] bool abuts(const ContourSegment& curve) const {
    return parts_.hold(patch_.point(curve.point(0.5) + step_ * outward(curve), patch_.offset));
  }
  [[nodiscard]] bool lies_on(const Patch& host, const Vec2& at) const {
    return host.covers(host.place(patch_.point(at)), tolerance_);
  }

 private:
  static Vec2 outward(const ContourSegment& curve) { return -planar::left_of(curve.tangent(0.5)); }

  /// The end of a side goes with the rest of it, rather than stay as an ear.
  static void follow(Stretch& end, const Stretch& rest) {
    if (end.target || !rest.target || end.curve.length() > 1.001 * rest.target->host->thickness)
      return;
    end.target = rest.target;
    end.gap = rest.gap;
  }

  [[nodiscard]] std::vector<double> cuts_of(const ContourSegment& side) const {
    const double least = tolerance_ / side.length();
    std::vector<double> cuts{0, 1};
    for (const Meeting& meeting : meetings_) {
      for (const Vec2& end : meeting.ends) {
        const double t = side.parameter(end);
        if (t > least && t < 1 - least && side.distance(end) <= 6 * meeting.host->depth())
          cuts.push_back(t);
      }
    }
    sort_unique(cuts, [&](double a, double b) { return b - a <= least; });
    return cuts;
  }

  [[nodiscard]] Stretch aimed(Stretch stretch) const {
    for (const Meeting& meeting : meetings_) {
      const std::optional<double> gap = gap_to(meeting, stretch.curve);
      if (!gap || (stretch.target && std::abs(*gap) >= std::abs(stretch.gap) - tolerance_))
        continue;
      stretch.target = &meeting;
      stretch.gap = *gap;
    }
    return stretch;
  }

  /// None unless the curve runs along the meeting, and is to move there or lies there already.
  [[nodiscard]] std::optional<double> gap_to(const Meeting& meeting,
                                             const ContourSegment& curve) const {
    const Patch& host = *meeting.host;
    const Vec2 middle = curve.point(0.5);
    if (std::abs(meeting.own.offset(middle)) > 6 * host.depth()) return std::nullopt;
    const Vec2 foot = foot_on(meeting.own, middle);
    const double along = meeting.own.tangent(meeting.own.parameter(middle)).dot(curve.tangent(0.5));
    const double gap = (foot - middle).dot(outward(curve));
    if (std::abs(along) < 0.9 || (reach_ == Reach::extend ? gap < -tolerance_ : gap > tolerance_))
      return std::nullopt;
    for (const double t : {0.0, 0.5, 1.0}) {
      const double height = host.local(patch_.point(curve.point(t), patch_.offset)).z();
      if (std::abs(height - host.offset) > 0.999 * host.thickness) return std::nullopt;
    }
    if (!lies_on(host, foot)) return std::nullopt;
    if (std::abs(gap) <= tolerance_) return 0;
    if (reach_ == Reach::extend) return abuts(curve) ? std::optional(gap) : std::nullopt;

    // Only an overhang goes: there is more of the patch behind the host, and nothing beyond it.
    const Vec3 skin = host.local(patch_.point(middle, patch_.offset));
    const double side = host.normal(skin.head<2>()).dot(patch_.point(middle) - patch_.point(foot));
    const double height = std::max(std::abs(skin.z() - host.offset), host.thickness / 2) + step_;
    const bool free =
        !parts_.hold(host.point(skin.head<2>(), host.offset + std::copysign(height, side)));
    return free && patch_.covers(foot - step_ * outward(curve), 0) ? std::optional(gap)
                                                                   : std::nullopt;
  }

  const Patch& patch_;
  std::vector<Meeting> meetings_;
  Reach reach_;
  const Parts& parts_;
  double tolerance_;
  double step_;
};

}  // namespace breptopo::detail::idealizing
