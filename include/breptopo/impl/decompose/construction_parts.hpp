#pragma once

#include <breptopo/core/detail/disjoint_sets.hpp>
#include <breptopo/detail/extrusions/extrusion_slices.hpp>
#include <breptopo/detail/planar/vectors.hpp>
#include <breptopo/impl/decompose/candidates.hpp>
#include <breptopo/impl/decompose/filling.hpp>
#include <breptopo/impl/decompose/trimming.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <utility>
#include <vector>

namespace breptopo::detail::construction {

/// A primitive or a remainder.
struct ConstructionPart {
  MeasuredBody shape;
  PrimitiveId primitive = {};
  RemainderId remainder = {};
  Box2 box = {};                        ///< the box of a primitive's contour
  Indices samples = {};                 ///< the samples that a primitive holds
  std::vector<Vec3> faces = {};         ///< a point of each face of a remainder
  std::optional<Locator> locator = {};  ///< the locator of a remainder
  Indices neighbours = {};              ///< the parts that it touches in the current tree
};

/// The primitives and remainders of all the trees, each once, and which of them touch.
class ConstructionParts {
 public:
  /// Starts with no parts. A sample within `point_tolerance` of a remainder's face is not inside
  /// it.
  ConstructionParts(ConstructionGraph& graph, const Candidates& candidates, double point_tolerance)
      : graph_(graph), candidates_(candidates), point_tolerance_(point_tolerance) {}

  [[nodiscard]] const ConstructionPart& operator[](std::uint32_t index) const {
    return parts_[index];
  }

  /// Adds a remainder, and returns its index.
  std::uint32_t add(const MeasuredBody& remainder) {
    ConstructionPart part{
        remainder, {}, graph_.remainders.push_back({remainder.body, remainder.volume})};
    if (Result<Locator> locator = Locator::make(*remainder.body)) {
      for (const FaceId face : remainder.body->faces()) {
        const FaceDomain& domain = locator->domain(face);
        part.faces.push_back(domain.point_at(domain.interior_parameters()));
      }
      part.locator = *std::move(locator);
    }
    parts_.push_back(std::move(part));
    return parts_.size() - 1;
  }

  /// Adds a primitive unless one of the same volume is known, and returns its index.
  std::uint32_t add(const Primitive& primitive) {
    const Extrusion& extrusion = primitive.extrusion;
    Indices held = candidates_.held_by(Candidate(extrusion));
    const double tolerance = graph_.tolerances.linear;
    for (std::uint32_t index = 0; index < parts_.size(); ++index) {
      const ConstructionPart& known = parts_[index];
      if (known.primitive && known.samples == held &&
          std::abs(known.shape.volume - primitive.shape.volume) <= tolerance * known.shape.area &&
          overlap_of(extrusion, graph_.primitives[known.primitive], tolerance).first_only == 0)
        return index;
    }
    parts_.push_back({primitive.shape,
                      graph_.primitives.push_back(extrusion),
                      {},
                      bounding_box(extrusion.contour),
                      std::move(held)});
    return parts_.size() - 1;
  }

  /// Finds which of the parts of one tree touch. The questions below are then about that tree.
  void connect(const Indices& tree, BudgetTracker& budget) {
    for (ConstructionPart& part : parts_) part.neighbours.clear();
    for (std::size_t i = 0; i < tree.size() && budget.is_wanted(); ++i) {
      for (std::size_t j = 0; j < i; ++j) {
        if (!touch(tree[i], tree[j])) continue;
        parts_[tree[i]].neighbours.push_back(tree[j]);
        parts_[tree[j]].neighbours.push_back(tree[i]);
      }
    }
  }

  /// Returns the interface of two primitives.
  const Interface& interface(std::uint32_t added, std::uint32_t support) {
    const auto [known, is_new] = interfaces_.try_emplace({added, support});
    if (is_new) {
      known->second =
          find_interface(graph_.primitives[parts_[added].primitive],
                         graph_.primitives[parts_[support].primitive], graph_.tolerances);
    }
    return known->second;
  }

  /// Returns the number of connected pieces that some parts form.
  [[nodiscard]] std::size_t count_pieces(const Indices& some) const {
    std::vector<bool> present(parts_.size());
    for (const std::uint32_t index : some) present[index] = true;
    DisjointSets sets(parts_.size());
    std::size_t count = some.size();
    for (const std::uint32_t index : some)
      for (const std::uint32_t other : parts_[index].neighbours)
        if (present[other] && sets.join(index, other)) --count;
    return count;
  }

  /// Returns whether two parts touch or overlap. Two remainders never do.
  bool touch(std::uint32_t first, std::uint32_t second) {
    if (parts_[first].remainder) std::swap(first, second);
    const ConstructionPart& a = parts_[first];
    const ConstructionPart& b = parts_[second];
    if (a.remainder) return false;
    const Extrusion& extrusion = graph_.primitives[a.primitive];
    // A remainder's faces come from the kernel, and may be off by this many tolerances.
    constexpr double slack = 10;
    const double reach = slack * graph_.tolerances.linear;
    if (b.remainder) {
      if (graph_.is_uncut(a.primitive) && holds_some_of(b, a)) return true;
      const Box2 box = planar::grown(a.box, reach);
      return std::ranges::any_of(b.faces, [&](const Vec3& point) {
        return box.contains(extrusion.frame.local(point).head<2>()) &&
               contains(extrusion, point, {reach});
      });
    }
    if (box_overlap(extrusion, a.box, graph_.primitives[b.primitive], b.box) < -reach) return false;
    // The smaller is nearly always the one that is added, so its interface will be asked for.
    if (a.shape.volume > b.shape.volume) std::swap(first, second);
    return !interface(first, second).empty();
  }

 private:
  /// Returns whether a remainder holds one of a primitive's samples.
  [[nodiscard]] bool holds_some_of(const ConstructionPart& remainder,
                                   const ConstructionPart& primitive) const {
    // An uncut primitive lies mostly in its remainder, so a few samples are enough.
    constexpr std::size_t most_points = 8;
    if (!remainder.locator) return false;
    const Indices& held = primitive.samples;
    for (std::size_t i = 0; i < held.size(); i += 1 + held.size() / most_points) {
      const RegionId region =
          remainder.locator->region_at(candidates_.samples[held[i]].point, point_tolerance_);
      if (region && remainder.shape.body->is_solid(region)) return true;
    }
    return false;
  }

  ConstructionGraph& graph_;
  const Candidates& candidates_;
  double point_tolerance_;
  std::vector<ConstructionPart> parts_;
  std::map<std::pair<std::uint32_t, std::uint32_t>, Interface> interfaces_;
};

}  // namespace breptopo::detail::construction
