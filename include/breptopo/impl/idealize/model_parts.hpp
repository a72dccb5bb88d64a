#pragma once

#include <breptopo/core/detail/sorting.hpp>
#include <breptopo/detail/extrusions/classification.hpp>
#include <breptopo/detail/spatial/box_tree.hpp>
#include <breptopo/idealize/idealization.hpp>
#include <breptopo/impl/idealize/patch.hpp>
#include <breptopo/model/locator.hpp>
#include <breptopo/model/measure.hpp>

#include <algorithm>
#include <cstddef>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

namespace breptopo::detail::idealizing {

/// A primitive or a remainder, with the class that it has at present.
struct ModelPart {
  ClassifiedExtrusion form;
  PrimitiveId id = {};
  RemainderId remainder = {};
  std::shared_ptr<const Body> body = {};  ///< the solid of a remainder
  std::optional<Locator> locator = {};    ///< the locator of a remainder
  Box box = {};
  double volume = 0;
  std::vector<Patch> patches = {};  ///< the mid-surfaces before anything is joined
  bool pinned = false;              ///< whether it must stay on its mid-surface
  std::string reason = {};

  [[nodiscard]] const Extrusion& shape() const { return form.sheet.shape; }
  [[nodiscard]] bool is_beam() const { return form.morphology.kind == PrimitiveClass::beam; }
  [[nodiscard]] bool is_volume() const { return form.morphology.kind == PrimitiveClass::volume; }
  [[nodiscard]] bool is_sheet() const { return !is_beam() && !is_volume(); }

  /// Returns whether a point is in the part, or within the tolerance of it.
  [[nodiscard]] bool holds(const Vec3& point, double tolerance) const {
    if (box.exteriorDistance(point) > tolerance) return false;
    if (!locator) return contains(shape(), point, {tolerance});
    const RegionId region = locator->region_at(point, tolerance);
    return !region || body->is_solid(region);
  }
  [[nodiscard]] const Patch& patch_near(const Vec3& point) const {
    return *std::ranges::min_element(patches, {},
                                     [&](const Patch& p) { return p.distance(point); });
  }

  void keep_as_volume(std::string why) {
    form.morphology.kind = PrimitiveClass::volume;
    form.morphology.thickness = 0;
    reason = std::move(why);
  }
  [[nodiscard]] std::string name() const {
    return id ? "P" + std::to_string(id.index() + 1) : "a remainder";
  }
};

/// The primitives, and after them the remainders.
struct ModelParts {
  std::vector<ModelPart> all;
  double tolerance = 0;   ///< the linear tolerance of the parts
  Tolerances asked = {};  ///< the caller's tolerances, which can be finer
  BoxTree<3> tree = {};

  void add(PrimitiveId id, ClassifiedExtrusion form) {
    ModelPart part{std::move(form), id};
    part.box = bounding_box(part.shape());
    part.volume = volume(part.shape());
    part.patches = patches_of(part.form.sheet);
    for (Patch& patch : part.patches) patch.part = all.size();
    all.push_back(std::move(part));
  }
  Result<void> add(RemainderId id, const Remainder& remainder) {
    if (!remainder.body) return Error{ErrorCode::invalid_argument, "a remainder has no body"};
    Result<Locator> locator = Locator::make(*remainder.body);
    if (!locator) return locator.error();
    ModelPart part{{}, {}, id, remainder.body, *std::move(locator), {}, remainder.volume};
    for (const FaceId face : part.body->faces()) part.box.extend(part.locator->domain(face).box());
    all.push_back(std::move(part));
    return {};
  }
  /// Builds the tree of boxes. Call it once all parts are added.
  void index() {
    std::vector<Box> boxes(all.size());
    std::ranges::transform(all, boxes.begin(), &ModelPart::box);
    tree = BoxTree<3>(boxes);
  }

  /// Returns the parts whose boxes touch a box, in ascending order.
  [[nodiscard]] std::vector<std::size_t> nearby(const Box& box) const {
    std::vector<std::size_t> found;
    tree.for_each(
        [&](const Box& other) { return other.exteriorDistance(box) <= joint_slack * tolerance; },
        [&](std::size_t index) { found.push_back(index); });
    sort_ascending(found);
    return found;
  }
  /// Returns whether any part holds a point.
  [[nodiscard]] bool hold(const Vec3& point) const {
    return std::ranges::any_of(
        nearby(Box(point)), [&](std::size_t index) { return all[index].holds(point, tolerance); });
  }
};

/// Finds the patches whose material comes near something.
class PatchIndex {
 public:
  explicit PatchIndex(std::span<const Patch> patches) {
    boxes_.reserve(patches.size());
    for (const Patch& patch : patches) boxes_.push_back(patch.box(2 * patch.depth()));
    tree_ = BoxTree<3>(boxes_);
  }

  /// Returns the patches that come near a box, in ascending order.
  [[nodiscard]] std::vector<std::size_t> nearby(const Box& box) const { return tree_.meeting(box); }
  /// Returns the patches that come near one of them, itself included, in ascending order.
  [[nodiscard]] std::vector<std::size_t> nearby(std::size_t patch) const {
    return nearby(boxes_[patch]);
  }

 private:
  std::vector<Box> boxes_;
  BoxTree<3> tree_;
};

}  // namespace breptopo::detail::idealizing
