#pragma once

#include <breptopo/detail/spatial/box_tree.hpp>
#include <breptopo/detail/spatial/shaft.hpp>
#include <breptopo/geometry/project.hpp>
#include <breptopo/modeling/bounded_curve.hpp>

#include <vector>

namespace breptopo::detail::imprinting {

inline double distance_to(const BoundedCurve& path, const Vec3& point) {
  return (point_at(path.curve, parameter_of(path.curve, point, path.interval)) - point).norm();
}

using spatial::widened;

/// A stretch of a curve that hardly turns, as a capsule round its chord.
struct Capsule {
  Capsule(const Curve& curve, Interval stretch);

  [[nodiscard]] Box box(double margin) const {
    return widened(Box(start).extend(Vec3(start + chord)), radius + margin);
  }

  Interval range;
  Vec3 start;
  Vec3 chord;
  double radius = 0;
  double turn = 0;  ///< the most that the tangent strays from the chord
};

/// Finds where other curves come within a tolerance of one curve.
class ContactFinder {
 public:
  explicit ContactFinder(BoundedCurve path);

  [[nodiscard]] Box box() const { return tree_.bounds(); }

  /// Rising parameters of the one curve: at least one for each crossing, touch or overlap.
  [[nodiscard]] std::vector<double> with(const BoundedCurve& other, double tolerance) const;

  /// Rising parameters at which the curve meets itself, other than by closing.
  [[nodiscard]] std::vector<double> with_itself(double tolerance) const;

 private:
  /// Halves a pair of capsules until they part, cross steeply, overlap or are straight.
  void search(const Capsule& own, const BoundedCurve& other, const Capsule& theirs,
              double tolerance, std::vector<double>& found) const;

  /// Newton's method, with each curve replaced by its tangent.
  [[nodiscard]] double converge(Interval own, const Curve& other, Interval theirs, Vec2 shares,
                                int steps) const;

  BoundedCurve path_;
  std::vector<Capsule> own_;
  BoxTree<3> tree_;
};

/// A curve, cut wherever it meets itself.
std::vector<BoundedCurve> simple_pieces(const BoundedCurve& path, double tolerance);

}  // namespace breptopo::detail::imprinting

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/imprinting/contacts.ipp>
#endif
