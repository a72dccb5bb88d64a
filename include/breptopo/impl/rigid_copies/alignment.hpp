#pragma once

#include <breptopo/core/detail/sorting.hpp>
#include <breptopo/detail/numeric/thresholds.hpp>
#include <breptopo/detail/spatial/box_tree.hpp>
#include <breptopo/geometry/frame.hpp>
#include <breptopo/geometry/placement.hpp>
#include <breptopo/impl/rigid_copies/landmarks.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <functional>
#include <optional>
#include <tuple>
#include <utility>
#include <vector>

namespace breptopo::detail::copies {

/// Finds the landmarks of one body by place.
class LandmarkFinder {
 public:
  explicit LandmarkFinder(const BodySignature& signature) : signature_(signature) {
    std::vector<BoxTree<3>::Bounds> boxes;
    boxes.reserve(signature.landmarks.size());
    for (const Landmark& landmark : signature.landmarks) boxes.emplace_back(landmark.point);
    tree_ = BoxTree<3>(boxes);
  }

  [[nodiscard]] const BodySignature& signature() const { return signature_; }

  /// Returns the landmarks that `motion` may have taken another body's landmark to, the likeliest
  /// first.
  [[nodiscard]] std::vector<const Landmark*> images(const Landmark& of,
                                                    const Placement& motion) const {
    const Vec3 point = motion * of.point;
    const Vec3 margin = Vec3::Constant(signature_.slack);
    std::vector<const Landmark*> found;
    tree_.for_each_meeting({point - margin, point + margin}, [&](std::uint32_t index) {
      const Landmark& other = signature_.landmarks[index];
      if (other.role == of.role && std::abs(other.size - of.size) <= signature_.slack)
        found.push_back(&other);
    });
    std::ranges::sort(found, {}, [&](const Landmark* other) {
      const double distance = std::max((other->point - point).norm(), signature_.gap);
      return std::tuple(distance, other->entity != of.entity, other->entity);
    });
    return found;
  }

 private:
  const BodySignature& signature_;
  BoxTree<3> tree_;
};

/// Returns the indices of two landmarks that fix a body's rotation about its centre. There are
/// fewer if all landmarks lie on a line or at a point.
///
/// Among the landmarks with a long lever, each pivot is the one that the fewest others resemble, so
/// that few alignments need trying.
inline std::vector<std::size_t> pivots_of(const Landmarks& landmarks,
                                          const BodySignature& signature) {
  constexpr double key_weight = 0.37;  // an odd value, so that unlike landmarks seldom share a key
  constexpr double min_lever = 0.5;    // as a share of the longest; a shorter one magnifies errors
  std::vector<std::size_t> pivots;
  Vec3 axis = Vec3::Zero();
  while (pivots.size() < 2) {
    std::vector<double> levers;
    std::vector<double> keys;
    for (const Landmark& landmark : landmarks) {
      const Vec3 offset = landmark.point - signature.centre;
      levers.push_back((offset - offset.dot(axis) * axis).norm());
      keys.push_back(offset.norm() + key_weight * (landmark.size + offset.dot(axis)));
    }
    const double longest = std::ranges::max(levers);
    if (longest <= signature.gap) break;
    std::vector<double> sorted = keys;
    sort_ascending(sorted);
    const auto cost = [&](std::size_t i) {
      const auto alike = std::ranges::upper_bound(sorted, keys[i] + signature.slack) -
                         std::ranges::lower_bound(sorted, keys[i] - signature.slack);
      return std::tuple(levers[i] < min_lever * longest, alike, -levers[i]);
    };
    std::size_t best = 0;
    for (std::size_t i = 1; i < landmarks.size(); ++i) best = cost(i) < cost(best) ? i : best;
    pivots.push_back(best);
    axis = (landmarks[best].point - signature.centre).normalized();
  }
  return pivots;
}

/// Returns axes along the first offset and toward the second. With fewer offsets, it returns any
/// axes that fit.
inline Eigen::Matrix3d axes_of(const std::vector<Vec3>& offsets, bool mirrored) {
  Eigen::Matrix3d axes = Eigen::Matrix3d::Identity();
  if (!offsets.empty()) {
    const Vec3 x = offsets[0].normalized();
    const Vec3 z = offsets.size() > 1 ? Vec3(x.cross(offsets[1]).normalized()) : x.unitOrthogonal();
    axes << x, z.cross(x), z;
  }
  if (mirrored) axes.col(2) *= -1;
  return axes;
}

/// Returns the motion after a least-squares step over all landmarks, or nothing if one has no
/// image.
inline std::optional<Placement> fitted(const BodySignature& original, const LandmarkFinder& copy,
                                       Placement motion) {
  const Vec3& centre = copy.signature().centre;
  Eigen::Matrix3d inertia = Eigen::Matrix3d::Zero();
  Vec3 torque = Vec3::Zero();
  for (const Landmark& landmark : original.landmarks) {
    const std::vector<const Landmark*> images = copy.images(landmark, motion);
    if (images.empty()) return std::nullopt;
    const Vec3 arm = motion * landmark.point - centre;
    inertia += arm.squaredNorm() * Eigen::Matrix3d::Identity() - arm * arm.transpose();
    torque += arm.cross(images.front()->point - centre - arm);
  }
  if (!original.hints.empty()) return motion;  // points on a line fix no turn
  const Vec3 turn = inertia.inverse() * torque;
  if (turn.norm() < rounding_angle) return motion;
  motion.linear() = Eigen::AngleAxisd(turn.norm(), turn.normalized()) * motion.linear();
  motion.translation() = centre - motion.linear() * original.centre;
  return motion;
}

/// Returns whether a proposed motion is accepted.
using AlignmentTest = std::function<bool(const Placement&)>;

/// Tries each way to take the pivots among `from` to landmarks among `to`, until `test` passes one.
inline bool try_alignments(const BodySignature& original, const Landmarks& from,
                           const LandmarkFinder& copy, const Landmarks& to, bool mirrored,
                           const AlignmentTest& test) {
  const BodySignature& target = copy.signature();
  const std::vector<std::size_t> pivots = pivots_of(from, original);
  std::vector<Vec3> offsets;
  std::vector<std::vector<Vec3>> choices;
  for (const std::size_t pivot : pivots) {
    offsets.emplace_back(from[pivot].point - original.centre);
    std::vector<Vec3>& alike = choices.emplace_back();
    // From the same place in the list, so that a plain copy of a symmetric part is not turned.
    for (std::size_t i = 0; i < to.size(); ++i) {
      const Landmark& other = to[(pivot + i) % to.size()];
      const Vec3 offset = other.point - target.centre;
      if (other.role == from[pivot].role &&
          std::abs(other.size - from[pivot].size) <= target.slack &&
          std::abs(offset.norm() - offsets.back().norm()) <= target.slack) {
        alike.push_back(offset);
      }
    }
  }
  const auto passes = [&](const std::vector<Vec3>& images) {
    Placement motion = Placement::Identity();
    motion.linear() = axes_of(images, mirrored) * axes_of(offsets, false).transpose();
    motion.translation() = target.centre - motion.linear() * original.centre;
    const std::optional<Placement> fit = fitted(original, copy, motion);
    return fit && is_similarity(*fit) && test(*fit);
  };
  if (pivots.empty()) return passes({});
  for (const Vec3& first : choices[0]) {
    if (pivots.size() == 1 && passes({first})) return true;
    if (pivots.size() == 1) continue;
    const double apart = (offsets[1] - offsets[0]).norm();
    for (const Vec3& second : choices[1]) {
      if (std::abs((second - first).norm() - apart) <= target.slack && passes({first, second}))
        return true;
    }
  }
  return false;
}

/// Offers `test` the rigid motions that take one body's landmarks to another's, until it takes one.
inline bool find_alignment(const BodySignature& original, const LandmarkFinder& copy, bool mirrored,
                           const AlignmentTest& test) {
  const BodySignature& target = copy.signature();
  if (original.hints.empty() || target.hints.empty())
    return try_alignments(original, original.landmarks, copy, target.landmarks, mirrored, test);
  for (std::size_t i = 0; i < original.hints.size(); ++i) {
    if (try_alignments(original, original.hints[i], copy, target.hints[i], mirrored, test))
      return true;
  }
  return false;
}

}  // namespace breptopo::detail::copies
