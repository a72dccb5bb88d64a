#pragma once

#include <breptopo/detail/geometry/closure.hpp>
#include <breptopo/detail/geometry/curve_projection.hpp>
#include <breptopo/detail/intersection/height_field.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/numeric/roots.hpp>
#include <breptopo/detail/numeric/thresholds.hpp>
#include <breptopo/geometry/defect.hpp>
#include <breptopo/geometry/domain.hpp>
#include <breptopo/geometry/intersect_curve.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

namespace breptopo {
namespace detail::intersection {

/// Samples the height of a curve above a surface until it is monotonic between any two samples
/// that could hide a hit. Each run of samples within the tolerance is then a hit or an overlap.
class CurveSearch {
 public:
  CurveSearch(const Curve& curve, const Surface& surface, double tolerance)
      : curve_(curve), field_(surface), tolerance_(tolerance) {}

  Result<CurveIntersection> run(Interval interval) && {
    const std::vector<double> steps = sample_parameters(curve_, interval);
    samples_.push_back(sample_at(interval.low));
    for (std::size_t i = 1; i < steps.size(); ++i) {
      if (!extend_to(sample_at(steps[i]))) {
        return Error{ErrorCode::limit_exceeded,
                     "the curve stays too close to the surface for too long to find all hits"};
      }
    }
    for (std::size_t first = 0; first < samples_.size(); ++first) {
      if (!is_on(samples_[first])) continue;
      std::size_t last = first;
      while (last + 1 < samples_.size() && is_on(samples_[last + 1])) ++last;
      add_run(first, last);
      first = last;
    }
    if (wrapping_hits_ == 2 && geo::closes(curve_, interval)) found_.hits.pop_back();
    return std::move(found_);
  }

 private:
  static constexpr std::size_t max_samples = 1'000'000;  ///< bounds the memory
  static constexpr double flat_turn = 0.3;   ///< radians over which heights follow their samples
  static constexpr double fine_turn = 0.02;  ///< radians over which a height is about quadratic

  struct Sample {
    double t;
    Vec3 point;
    Vec3 tangent;
    Footing foot;
    [[nodiscard]] double slope() const { return tangent.dot(foot.normal); }
  };

  [[nodiscard]] Sample sample_at(double t) const {
    const Vec3 point = point_at(curve_, t);
    return {t, point, tangent_at(curve_, t), field_.footing(point)};
  }

  [[nodiscard]] bool is_on(const Sample& at) const { return at.foot.distance <= tolerance_; }

  /// Adds samples up to `end`, and returns whether they stay within their limit.
  bool extend_to(const Sample& end) {
    const auto turn_of = [](const Sample& p, const Sample& q) {
      return (p.tangent - q.tangent).norm() + (p.foot.normal - q.foot.normal).norm();
    };
    std::vector<Sample> pending{end};
    while (!pending.empty() && samples_.size() < max_samples) {
      const Sample a = samples_.back();
      const Sample c = pending.back();
      const Sample b = sample_at((a.t + c.t) / 2);
      const double length = (a.point - b.point).norm() + (b.point - c.point).norm();
      const double turn = turn_of(a, b) + turn_of(b, c);
      const bool is_clear = b.foot.distance > length + tolerance_;
      const bool is_simple =
          length <= field_.wave_length(b.foot.uv) &&
          (turn <= fine_turn || (turn <= flat_turn && std::abs(b.slope()) > 2 * turn));
      if (is_clear) {
        samples_.push_back(b);
        samples_.push_back(c);
      } else if (is_simple || length <= tolerance_ || b.t == a.t || b.t == c.t) {
        add_with_extremum(b);
        add_with_extremum(c);
      } else {
        pending.push_back(b);
        continue;
      }
      pending.pop_back();
    }
    return pending.empty();
  }

  /// Adds the sample at which `value` vanishes, if it changes sign on the way to `end`.
  template <class Value, class Add>
  void add_zero(const Sample& end, double enough, Value value, Add add) {
    const Sample from = samples_.back();
    if (!(value(from) * value(end) < 0)) return;
    add(bracketed_root(
        from, end, [&](double t) { return sample_at(t); }, value,
        [&](double, double newest) { return std::abs(newest) <= enough; }));
  }

  void add_with_root(const Sample& end) {
    add_zero(
        end, geo::noise_near(end.point), [](const Sample& at) { return at.foot.height; },
        [&](const Sample& root) { samples_.push_back(root); });
    samples_.push_back(end);
  }

  void add_with_extremum(const Sample& end) {
    add_zero(
        end, rounding_angle, [](const Sample& at) { return at.slope(); },
        [&](const Sample& extremum) { add_with_root(extremum); });
    add_with_root(end);
  }

  /// Returns the last sample within the tolerance on the way from one sample to the next.
  [[nodiscard]] Sample exit_between(const Sample& on, const Sample& off) const {
    constexpr int halvings = 36;  // they leave less than a tolerance of any usual curve
    return sample_at(bisect(on.t, off.t, halvings, [&](double t) { return is_on(sample_at(t)); }));
  }

  void add_run(std::size_t first, std::size_t last) {
    // The slope at the end of a contact of up to fourth order, times its length, is below this
    // many tolerances. A curve that has lain in the surface leaves it more abruptly.
    constexpr double contact_rise = 24;
    // A crossing at a steeper slope than this needs no further look.
    constexpr double steep_slope = 0.1;
    const Sample* lowest = &samples_[first];
    const Sample* flattest = lowest;
    double length = 0;
    for (std::size_t i = first + 1; i <= last; ++i) {
      if (samples_[i].foot.distance < lowest->foot.distance) lowest = &samples_[i];
      if (std::abs(samples_[i].slope()) < std::abs(flattest->slope())) flattest = &samples_[i];
      length += (samples_[i].point - samples_[i - 1].point).norm();
    }
    const bool is_first = first == 0;
    const bool is_last = last + 1 == samples_.size();
    if (std::abs(flattest->slope()) < steep_slope) {
      const Sample from =
          is_first ? samples_[first] : exit_between(samples_[first], samples_[first - 1]);
      const Sample to = is_last ? samples_[last] : exit_between(samples_[last], samples_[last + 1]);
      length +=
          (from.point - samples_[first].point).norm() + (to.point - samples_[last].point).norm();
      const auto drifts_off = [&](const Sample& exit) {
        return std::abs(exit.foot.height) > exit.foot.outside &&
               std::abs(exit.slope()) * length <= contact_rise * tolerance_;
      };
      if (length > contact_rise * tolerance_ && (is_first || !drifts_off(from)) &&
          (is_last || !drifts_off(to))) {
        found_.overlaps.push_back({from.t, to.t});
        return;
      }
    }
    const bool tangential = std::abs(flattest->slope()) <= parallel_angle;
    const Sample& hit = tangential ? *flattest : *lowest;
    found_.hits.push_back({hit.t, hit.foot.uv, tangential});
    if (is_first || is_last) ++wrapping_hits_;
  }

  const Curve& curve_;
  HeightField field_;
  double tolerance_;
  std::vector<Sample> samples_;
  int wrapping_hits_ = 0;  ///< the number of hits at an end of the curve
  CurveIntersection found_;
};

}  // namespace detail::intersection

BREPTOPO_INLINE Result<CurveIntersection> intersect(const Curve& curve, Interval interval,
                                                    const Surface& surface,
                                                    const Tolerances& tolerances) {
  namespace in = detail::intersection;
  if (const auto defect = defect_of(curve))
    return Error{ErrorCode::invalid_geometry, "the curve has a defect: " + std::string(*defect)};
  if (Result<void> sound = in::check_operand(surface, tolerances.linear); !sound)
    return sound.error();
  if (!(interval.length() > 0) || !std::isfinite(interval.length()))
    return Error{ErrorCode::invalid_argument, "the interval must be finite and not empty"};
  return in::CurveSearch(curve, surface, tolerances.linear).run(interval);
}

}  // namespace breptopo
