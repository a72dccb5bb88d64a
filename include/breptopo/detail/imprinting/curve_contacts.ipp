#pragma once

#include <breptopo/core/detail/sorting.hpp>
#include <breptopo/detail/imprinting/curve_contacts.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/geometry/domain.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace breptopo::detail::imprinting {

/// Returns the shares along two segments at which they come nearest.
inline Vec2 nearest_shares(const Vec3& p, const Vec3& along_p, const Vec3& q, const Vec3& along_q) {
  const auto share = [](double part, double whole) {
    return whole > 0 ? std::clamp(part / whole, 0.0, 1.0) : 0.0;
  };
  const Vec3 across = along_p.cross(along_q);
  const double s = share(Vec3(q - p).cross(along_q).dot(across), across.squaredNorm());
  const double t = share(along_q.dot(p + s * along_p - q), along_q.squaredNorm());
  return {share(along_p.dot(q + t * along_q - p), along_p.squaredNorm()), t};
}

BREPTOPO_INLINE Capsule::Capsule(const Curve& curve, Interval stretch)
    : range(stretch),
      start(point_at(curve, stretch.low)),
      chord(point_at(curve, stretch.high) - start) {
  if (curve.get_if<Line>()) return;
  // These shares catch the bulge of an arc or an S, and the tangents close to the ends.
  constexpr std::array sample_shares{0.02, 0.27, 0.5, 0.73, 0.98};
  // The curve may bulge further between the samples.
  constexpr double safety_factor = 1.3;
  const Vec3 way = chord.normalized();
  for (const double share : sample_shares) {
    const CurveJet jet = jet_at(curve, range.at(share));
    radius = std::max(radius, safety_factor * Vec3(jet.point - start).cross(way).norm());
    turn = std::max(turn, (jet.d1.normalized() - way).norm());
  }
}

/// Returns a row of capsules that enclose a curve.
inline std::vector<Capsule> capsules_of(const BoundedCurve& path) {
  const std::vector<double> t = sample_parameters(path.curve, path.interval);
  std::vector<Capsule> capsules;
  capsules.reserve(t.size());
  for (std::size_t i = 1; i < t.size(); ++i)
    capsules.emplace_back(path.curve, Interval{t[i - 1], t[i]});
  return capsules;
}

BREPTOPO_INLINE CurveContactFinder::CurveContactFinder(BoundedCurve path)
    : path_(std::move(path)), own_(capsules_of(path_)) {
  std::vector<Box> boxes;
  boxes.reserve(own_.size());
  for (const Capsule& capsule : own_) boxes.push_back(capsule.box(0));
  tree_ = BoxTree<3>(boxes);
}

BREPTOPO_INLINE std::vector<double> CurveContactFinder::with(const BoundedCurve& other,
                                                             double tolerance) const {
  std::vector<double> found;
  for (const Capsule& capsule : capsules_of(other)) {
    tree_.for_each_meeting(capsule.box(tolerance), [&](std::uint32_t index) {
      search(own_[index], other, capsule, tolerance, found);
    });
  }
  sort_ascending(found);
  return found;
}

BREPTOPO_INLINE std::vector<double> CurveContactFinder::with_itself(double tolerance) const {
  std::vector<double> found;
  const bool closed = (path_.at(0) - path_.at(1)).norm() <= tolerance;
  for (std::size_t i = 0; i < own_.size(); ++i) {
    tree_.for_each_meeting(own_[i].box(tolerance), [&](std::size_t j) {
      const std::size_t apart = std::max(i, j) - std::min(i, j);
      if (apart > 1 && !(closed && apart + 1 == own_.size()))
        search(own_[i], {path_.curve, own_[j].range}, own_[j], tolerance, found);
    });
  }
  sort_ascending(found);
  return found;
}

BREPTOPO_INLINE void CurveContactFinder::search(const Capsule& own, const BoundedCurve& other,
                                                const Capsule& theirs, double tolerance,
                                                std::vector<double>& found) const {
  // A capsule thinner than this share of the tolerance is as good as its chord.
  constexpr double straight_share = 0.125;
  // Chords whose angle is this many times the turn of their curves cross only once.
  constexpr double steep_factor = 2;
  // Newton's method converges quickly at a steep crossing, so a few steps reach rounding.
  constexpr int newton_steps = 8;
  const auto touches = [&](double t) {
    return distance_to(other, point_at(path_.curve, t)) <= tolerance;
  };
  std::vector<std::pair<Capsule, Capsule>> pending{{own, theirs}};
  while (!pending.empty()) {
    const auto [a, b] = pending.back();
    pending.pop_back();
    const Vec2 shares = nearest_shares(a.start, a.chord, b.start, b.chord);
    const Vec3 gap = a.start + shares.x() * a.chord - b.start - shares.y() * b.chord;
    if (gap.norm() > a.radius + b.radius + tolerance) continue;
    const double sine = a.chord.normalized().cross(b.chord.normalized()).norm();
    const bool straight = std::max(a.radius, b.radius) <= straight_share * tolerance;
    if (straight || sine > steep_factor * (a.turn + b.turn)) {
      const double t = converge(a.range, other.curve, b.range, shares, straight ? 1 : newton_steps);
      if (touches(t)) found.push_back(t);
    } else if (touches(a.range.at(0.5)) && touches(a.range.low) && touches(a.range.high)) {
      found.push_back(a.range.at(0.5));
    } else {
      const Interval range = (a.radius > b.radius ? a : b).range;
      for (const Interval half :
           {Interval{range.low, range.at(0.5)}, Interval{range.at(0.5), range.high}}) {
        if (!(half.length() > 0 && half.length() < range.length())) continue;
        pending.emplace_back(a.radius > b.radius ? Capsule(path_.curve, half) : a,
                             a.radius > b.radius ? b : Capsule(other.curve, half));
      }
    }
  }
}

BREPTOPO_INLINE double CurveContactFinder::converge(Interval own, const Curve& other,
                                                    Interval theirs, Vec2 shares, int steps) const {
  for (int step = 0; step < steps; ++step) {
    const CurveJet a = jet_at(path_.curve, own.at(shares.x()));
    const CurveJet b = jet_at(other, theirs.at(shares.y()));
    const Vec3 along_a = a.d1 * own.length();
    const Vec3 along_b = b.d1 * theirs.length();
    shares = nearest_shares(a.point - shares.x() * along_a, along_a, b.point - shares.y() * along_b,
                            along_b);
  }
  return own.at(shares.x());
}

BREPTOPO_INLINE std::vector<BoundedCurve> simple_pieces(const BoundedCurve& path,
                                                        double tolerance) {
  const Curve& curve = path.curve;
  if (curve.get_if<Line>() || curve.get_if<Circle>() || curve.get_if<Ellipse>()) return {path};
  std::vector<double> cuts = CurveContactFinder(path).with_itself(tolerance);
  cuts.push_back(path.interval.high);
  std::vector<BoundedCurve> pieces;
  double from = path.interval.low;
  for (const double t : cuts) {
    const BoundedCurve piece{curve, {from, t}};
    if ((piece.at(0.5) - piece.at(0)).norm() <= tolerance) continue;
    pieces.push_back(piece);
    from = t;
  }
  return pieces;
}

}  // namespace breptopo::detail::imprinting
