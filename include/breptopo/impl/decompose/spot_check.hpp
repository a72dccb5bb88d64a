#pragma once

// Checks a Boolean without a second one. A kernel that errs keeps or drops a wrong piece, and every
// piece has faces. So the points tried lie beside the faces of the operands and of the result.

#include <breptopo/impl/decompose/primitives.hpp>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <span>
#include <utility>
#include <vector>

namespace breptopo::detail::construction {

/// A shape that answers point tests.
class PointClassifier {
 public:
  /// The distance from a face, in tolerances, within which a kernel may put a point either side.
  static constexpr double doubt = 5;

  /// Returns the classifier of a shape, or nothing if a face lacks geometry or is not between
  /// material and void.
  static std::optional<PointClassifier> make(const MeasuredBody& shape, double tolerance) {
    PointClassifier made(shape, tolerance);
    if (!shape.body) return made;
    Result<Locator> locator = Locator::make(*shape.body);
    if (!locator) return std::nullopt;
    made.locator_ = *std::move(locator);
    for (const FaceId face : shape.body->faces())
      if (made.is_solid(face, Side::back) == made.is_solid(face, Side::front)) return std::nullopt;
    return made;
  }

  /// Adds a point beside each face, in the material or out of it.
  void add_points(bool within, std::vector<Vec3>& points) const {
    if (!locator_) return;
    for (const FaceId face : shape_.body->faces()) {
      const FaceDomain& domain = locator_->domain(face);
      const Vec2 uv = domain.interior_parameters();
      const double step = (is_solid(face, Side::back) == within ? -SampledSolid::probe_depth
                                                                : SampledSolid::probe_depth) *
                          tolerance_;
      points.emplace_back(domain.point_at(uv) + step * domain.normal_at(uv));
    }
  }

  /// Returns whether a point is in the material, or nothing if it is close to a face.
  [[nodiscard]] std::optional<bool> holds(const Vec3& point) const {
    if (!locator_) return false;
    const RegionId region = locator_->region_at(point, doubt * tolerance_);
    if (!region) return std::nullopt;
    return shape_.body->is_solid(region);
  }

 private:
  PointClassifier(MeasuredBody shape, double tolerance)
      : shape_(std::move(shape)), tolerance_(tolerance) {}

  [[nodiscard]] bool is_solid(FaceId face, Side side) const {
    return shape_.body->is_solid(shape_.body->region({face, side}));
  }

  MeasuredBody shape_;
  double tolerance_;
  std::optional<Locator> locator_;
};

inline bool any_holds(const std::vector<Candidate>& all, const Vec3& point) {
  return std::ranges::any_of(all, [&](const Candidate& one) { return one.holds(point); });
}

/// Returns whether test points agree that `united` is the union of the primitives. It returns false
/// once the budget is spent.
inline bool is_union(std::span<const Primitive> primitives, const MeasuredBody& united,
                     double tolerance, BudgetTracker& budget) {
  const std::optional<PointClassifier> result = PointClassifier::make(united, tolerance);
  if (!result) return false;
  std::vector<Vec3> points;
  for (const Primitive& primitive : primitives) {
    const std::optional<PointClassifier> own = PointClassifier::make(primitive.shape, tolerance);
    if (!own) return false;
    for (const bool within : {true, false}) own->add_points(within, points);
  }
  for (const bool within : {true, false}) result->add_points(within, points);
  const std::vector<Candidate> operands = candidates_of(primitives);
  return std::ranges::all_of(points, [&](const Vec3& point) {
    if (!budget.proceed()) return false;
    const std::optional<bool> held = result->holds(point);
    if (!held || *held == any_holds(operands, point)) return true;
    // Where two primitives abut, a point may be in neither.
    return *held && std::ranges::any_of(primitives, [&](const Primitive& primitive) {
      return contains(primitive.extrusion, point, {PointClassifier::doubt * tolerance});
    });
  });
}

/// Returns whether test points agree that `after` is `before` without the tools. It returns false
/// once the budget is spent.
inline bool is_difference(const MeasuredBody& before, std::span<const Primitive> tools,
                          const MeasuredBody& after, const std::vector<SamplePoint>& samples,
                          double tolerance, BudgetTracker& budget) {
  // Each point is located in two solids, so their number is limited.
  constexpr std::size_t most_samples = 1000;
  const std::optional<PointClassifier> whole = PointClassifier::make(before, tolerance);
  const std::optional<PointClassifier> result = PointClassifier::make(after, tolerance);
  if (!whole || !result) return false;
  std::vector<Vec3> points;
  for (std::size_t i = 0; i < samples.size(); i += 1 + samples.size() / most_samples)
    points.push_back(samples[i].point);
  whole->add_points(true, points);
  result->add_points(true, points);
  const std::vector<Candidate> operands = candidates_of(tools);
  return std::ranges::all_of(points, [&](const Vec3& point) {
    if (!budget.proceed()) return false;
    const std::optional<bool> stays = result->holds(point);
    if (!stays) return true;
    return any_holds(operands, point) ? !*stays : whole->holds(point).value_or(*stays) == *stays;
  });
}

}  // namespace breptopo::detail::construction
