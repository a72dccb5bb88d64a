#pragma once

#include <breptopo/detail/geometry/spline_fit.hpp>
#include <breptopo/detail/numeric/least_squares.hpp>
#include <breptopo/detail/numeric/periods.hpp>
#include <breptopo/geometry/transform.hpp>
#include <breptopo/impl/thicken/offset_face.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>
#include <span>
#include <utility>
#include <vector>

namespace breptopo::detail::sweeping {

/// The share of the tolerance that a fit may use. The rest is left for the errors that add to it.
inline constexpr double fit_share = 0.0625;

/// The shares at which an edge is sampled, to tell a line or circle from other curves. They avoid
/// the ends, where a face may have no normal.
inline constexpr std::array probe_shares{0.02, 0.17, 0.31, 0.5, 0.64, 0.79, 0.98};

/// The damping of the least-squares steps that move a point onto offset faces. It keeps a step
/// short where the faces are almost tangent.
inline constexpr double offset_damping = 1e-5;

/// The faces that meet at an edge or vertex, all moved by one distance.
struct OffsetJoint {
  std::vector<const OffsetFace*> faces;
  double distance = 0;

  /// Returns a point near `guess` that lies on all the moved surfaces, if there is one.
  [[nodiscard]] Vec3 project(Vec3 guess) const {
    // Damped steps converge slowly where the faces are almost tangent.
    constexpr int max_rounds = 200;
    // A step or a gap below these shares of the coordinates is only rounding.
    constexpr double rounding_step = 1e-14;
    constexpr double rounding_gap = 1e-12;
    for (int round = 0; round < max_rounds; ++round) {
      DampedLeastSquares conditions(offset_damping);
      double gap = 0;
      for (const OffsetFace* face : faces) {
        const Vec2 uv = parameters_of(face->after, guess);
        const Vec3 normal = normal_at(face->after, uv);
        const double height = normal.dot(point_at(face->after, uv) - guess);
        conditions.require(normal, height);
        gap = std::max(gap, std::abs(height));
      }
      const Vec3 step = conditions.step();
      guess += step;
      // The gap is tested too, since almost tangent faces give long steps even for a tiny gap.
      const double size = guess.norm() + std::abs(distance);
      if (step.norm() <= rounding_step * size || gap <= rounding_gap * size) break;
    }
    return guess;
  }

  /// Returns the point that a point of the joint moves to: along the normal, or else to the mitre.
  [[nodiscard]] Vec3 image(const Vec3& point) const {
    if (faces.size() == 1) return point + distance * faces[0]->normal(point);
    DampedLeastSquares conditions(offset_damping);
    for (const OffsetFace* face : faces) conditions.require(face->normal(point), distance);
    return project(point + conditions.step());
  }

  /// Returns whether a point lies on all the moved surfaces.
  [[nodiscard]] bool holds(const Vec3& point, double tolerance) const {
    return std::ranges::all_of(faces, [&](const OffsetFace* face) {
      return distance_to(face->after, point) <= tolerance;
    });
  }
};

inline bool lies_on(const Curve& curve, const Vec3& point, double tolerance) {
  return (point_at(curve, parameter_of(curve, point)) - point).norm() <= tolerance;
}

/// The path on which an edge lies after it moves with its faces. Its vertices decide where it ends.
class OffsetEdge {
 public:
  OffsetEdge() = default;
  OffsetEdge(BoundedCurve piece, OffsetJoint joint, double tolerance)
      : piece_(std::move(piece)), joint_(std::move(joint)), tolerance_(tolerance) {
    // Two faces whose offsets differ by less than this share of the tolerance move as one.
    constexpr double smooth_share = 0.125;
    const auto agree = [&](double share) {
      const Vec3 point = piece_.at(share);
      return (joint_.faces[0]->normal(point) - joint_.faces[1]->normal(point)).norm() *
                 std::abs(joint_.distance) <=
             smooth_share * tolerance_;
    };
    guide_ = joint_;
    if (joint_.faces.size() == 2 && std::ranges::all_of(probe_shares, agree))
      guide_.faces.pop_back();
  }

  [[nodiscard]] const OffsetJoint& joint() const { return joint_; }
  /// Returns the point that the point at a share of the edge moves to.
  [[nodiscard]] Vec3 at(double share) const { return guide_.image(piece_.at(share)); }
  /// Returns the derivative of `at`.
  [[nodiscard]] Vec3 slope(double share) const {
    return (at(share + geo::slope_step) - at(share - geo::slope_step)) / (2 * geo::slope_step);
  }
  /// Returns the share, near the given one, at which the path comes nearest to a point.
  [[nodiscard]] double share_of(const Vec3& point, double share) const {
    // Newton's method needs only a few rounds from a nearby share.
    constexpr int max_rounds = 20;
    // A longer step could jump to another part of the path.
    constexpr double max_step = 0.25;
    // A shorter step is only rounding.
    constexpr double min_step = 1e-13;
    // This keeps the divisor above zero where the path has shrunk to a point.
    constexpr double tiny = 1e-300;
    for (int round = 0; round < max_rounds; ++round) {
      const Vec3 way = slope(share);
      const double step = way.dot(point - at(share)) / (way.squaredNorm() + tiny);
      share += std::clamp(step, -max_step, max_step);
      if (std::abs(step) < min_step) break;
    }
    return share;
  }

  /// Returns the line or circle that the path lies on, in the same direction, or else null.
  [[nodiscard]] Curve simple_curve(const Tolerances& tolerances) const {
    const Curve source = simplest_curve(piece_, tolerances);
    const Vec3 from = piece_.at(0.5);
    const Vec3 to = at(0.5);
    Curve curve;
    if (const auto* line = source.get_if<Line>()) {
      curve = Line{line->origin + to - from, line->direction};
    } else if (const auto* circle = source.get_if<Circle>()) {
      const Vec3 local = circle->frame.local(to);
      Circle moved{circle->frame, local.head<2>().norm()};
      moved.frame.origin = circle->frame.point(0, 0, local.z());
      if (local.head<2>().dot(circle->frame.local(from).head<2>()) > 0) curve = moved;
    }
    const auto fits = [&](double share) { return lies_on(curve, at(share), tolerance_); };
    return curve && std::ranges::all_of(probe_shares, fits) ? curve : Curve();
  }

  /// Returns the moved edge between its moved ends, or nothing if no curve fits. Its interval is
  /// empty if the ends have passed each other.
  [[nodiscard]] std::optional<BoundedCurve> between(const Vec3& start, const Vec3& end, bool closed,
                                                    const Tolerances& tolerances) const {
    const Curve simple = simple_curve(tolerances);
    if (simple && lies_on(simple, start, tolerance_) && lies_on(simple, end, tolerance_))
      return BoundedCurve{simple, interval_on(simple, start, end, closed)};

    const Vec3 shift = start - piece_.at(0);
    const auto is_shifted = [&](double s) {
      return (at(s) - piece_.at(s) - shift).norm() <= tolerance_;
    };
    if ((end - piece_.at(1) - shift).norm() <= tolerance_ &&
        std::ranges::all_of(probe_shares, is_shifted)) {
      Placement placement = Placement::Identity();
      placement.translation() = shift;
      return BoundedCurve{transformed(piece_.curve, placement), piece_.interval};
    }
    return fitted(start, end, tolerances);
  }

 private:
  /// Returns the interval of the moved edge on its line or circle.
  [[nodiscard]] Interval interval_on(const Curve& simple, const Vec3& start, const Vec3& end,
                                     bool closed) const {
    Interval interval{parameter_of(simple, start), parameter_of(simple, end)};
    if (simple.get_if<Line>()) return interval;
    // Each end has turned by less than half a turn from where it was.
    const auto turn = [&](double to, const Vec3& from) {
      return shortest_offset(to - parameter_of(simple, from), full_turn);
    };
    // Each of this many parts of a circle is well under half a turn.
    constexpr int parts = 8;
    double span = 0;
    for (int i = 0; i < parts; ++i)
      span += turn(parameter_of(simple, piece_.at((i + 1.0) / parts)),
                   piece_.at(static_cast<double>(i) / parts));
    span += turn(interval.high, piece_.at(1)) - turn(interval.low, piece_.at(0));
    return {interval.low, interval.low + (closed ? full_turn : span)};
  }

  /// Returns a spline that is fitted to the path. Where an end lies off the path, the difference is
  /// spread along the edge.
  [[nodiscard]] std::optional<BoundedCurve> fitted(const Vec3& start, const Vec3& end,
                                                   const Tolerances& tolerances) const {
    const Interval shares{share_of(start, 0), share_of(end, 1)};
    if (!(shares.length() > 0)) return BoundedCurve{piece_.curve, {}};
    const Vec3 first = start - at(shares.low);
    const Vec3 last = end - at(shares.high);
    const geo::Path path = [&](double s) {
      return guide_.project(at(shares.at(s)) + (1 - s) * first + s * last);
    };
    std::optional<std::vector<SplineCurve>> fit =
        geo::fit_splines({path}, fit_share * tolerances.linear);
    if (!fit) return std::nullopt;
    const Curve curve = std::move(fit->front());
    const Curve simple = simplest_curve({curve, {0, 1}}, tolerances);
    if (simple.get_if<Line>()) return line_segment(start, end);
    return BoundedCurve{curve, {0, 1}};
  }

  BoundedCurve piece_;
  OffsetJoint joint_;
  OffsetJoint guide_;  ///< the faces that decide the path: one of a smooth joint, or else all
  double tolerance_ = 0;
};

}  // namespace breptopo::detail::sweeping
