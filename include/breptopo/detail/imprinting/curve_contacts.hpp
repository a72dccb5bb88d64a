#pragma once

#include <breptopo/detail/spatial/box_tree.hpp>
#include <breptopo/detail/spatial/swept_box.hpp>
#include <breptopo/geometry/project.hpp>
#include <breptopo/modeling/bounded_curve.hpp>

#include <vector>

namespace breptopo::detail::imprinting {

/// Returns the distance from a point to a bounded curve.
inline double distance_to(const BoundedCurve& path, const Vec3& point) {
  return (point_at(path.curve, parameter_of(path.curve, point, path.interval)) - point).norm();
}

using spatial::widened;

/// A capsule round the chord of a nearly straight stretch of a curve, which it encloses.
struct Capsule {
  Capsule(const Curve& curve, Interval stretch);

  [[nodiscard]] Box box(double margin) const {
    return widened(Box(start).extend(Vec3(start + chord)), radius + margin);
  }

  Interval range;
  Vec3 start;
  Vec3 chord;
  double radius = 0;
  double turn = 0;  ///< the greatest angle between the tangent and the chord, roughly
};

/// Finds where other curves come within a tolerance of one curve.
class CurveContactFinder {
 public:
  explicit CurveContactFinder(BoundedCurve path);

  [[nodiscard]] Box box() const { return tree_.bounds(); }

  /// Returns rising parameters of this curve: at least one for each place where it crosses, touches
  /// or overlaps `other`.
  [[nodiscard]] std::vector<double> with(const BoundedCurve& other, double tolerance) const;

  /// Returns rising parameters at which the curve meets itself, other than by closing.
  [[nodiscard]] std::vector<double> with_itself(double tolerance) const;

 private:
  /// Adds the contacts within two capsules to `found`. It halves them until they are apart, cross
  /// steeply, overlap or are straight.
  void search(const Capsule& own, const BoundedCurve& other, const Capsule& theirs,
              double tolerance, std::vector<double>& found) const;

  /// Returns the parameter at which this curve comes nearest to `other`, by Newton's method from
  /// `shares`. Each step replaces the curves by their tangents.
  [[nodiscard]] double converge(Interval own, const Curve& other, Interval theirs, Vec2 shares,
                                int steps) const;

  BoundedCurve path_;
  std::vector<Capsule> own_;
  BoxTree<3> tree_;
};

/// Returns the pieces of a curve between the points where it meets itself.
std::vector<BoundedCurve> simple_pieces(const BoundedCurve& path, double tolerance);

}  // namespace breptopo::detail::imprinting

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/imprinting/curve_contacts.ipp>
#endif
