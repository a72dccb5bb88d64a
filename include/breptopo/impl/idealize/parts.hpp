#pragma once

#include <breptopo/core/detail/sorting.hpp>
#include <breptopo/detail/spatial/box_tree.hpp>
#include <breptopo/geometry/curve_measures.hpp>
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

/// A primitive or a remainder, and what it is being taken for.
struct Part {
  Shaped form;
  PrimitiveId id = {};
  RemainderId remainder = {};
  std::shared_ptr<const Body> body = {};  ///< of a remainder, as is the locator
  std::optional<Locator> locator = {};
  Box box = {};
  double volume = 0;
  std::vector<Patch> patches = {};  ///< as they are before anything is joined
  bool pinned = false;              ///< it must stay on its mid-surface
  std::string reason = {};

  [[nodiscard]] const Extrusion& shape() const { return form.sheet.shape; }
  [[nodiscard]] bool is_beam() const { return form.morphology.kind == PrimitiveClass::beam; }
  [[nodiscard]] bool is_volume() const { return form.morphology.kind == PrimitiveClass::volume; }
  [[nodiscard]] bool is_sheet() const { return !is_beam() && !is_volume(); }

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
struct Parts {
  std::vector<Part> all;
  double tolerance = 0;
  BoxTree<3> tree = {};

  void add(PrimitiveId id, Shaped form) {
    Part part{std::move(form), id};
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
    Part part{{}, {}, id, remainder.body, *std::move(locator), {}, remainder.volume};
    for (const FaceId face : part.body->faces()) part.box.extend(part.locator->domain(face).box());
    all.push_back(std::move(part));
    return {};
  }
  /// Call this once all are added.
  void index() {
    std::vector<Box> boxes(all.size());
    std::ranges::transform(all, boxes.begin(), &Part::box);
    tree = BoxTree<3>(boxes);
  }

  /// Ascending.
  [[nodiscard]] std::vector<std::size_t> near(const Box& box) const {
    std::vector<std::size_t> found;
    tree.for_each([&](const Box& other) { return other.exteriorDistance(box) <= 10 * tolerance; },
                  [&](std::size_t index) { found.push_back(index); });
    sort_ascending(found);
    return found;
  }
  [[nodiscard]] bool hold(const Vec3& point) const {
    return std::ranges::any_of(
        near(Box(point)), [&](std::size_t index) { return all[index].holds(point, tolerance); });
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

  /// Ascending.
  [[nodiscard]] std::vector<std::size_t> near(const Box& box) const { return tree_.meeting(box); }
  [[nodiscard]] std::vector<std::size_t> near(std::size_t patch) const {
    return near(boxes_[patch]);
  }

 private:
  std::vector<Box> boxes_;
  BoxTree<3> tree_;
};

}  // namespace breptopo::detail::idealizing
