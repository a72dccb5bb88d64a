#pragma once

#include <breptopo/core/detail/disjoint_sets.hpp>
#include <breptopo/impl/recognition/bevel.hpp>

#include <algorithm>
#include <utility>
#include <vector>

namespace breptopo::detail::recognition {

/// Decides which faces with the shape of a chamfer are one, and groups them.
class ChamferFinder {
 public:
  explicit ChamferFinder(const Survey& survey) : survey_(survey) {}

  IdArray<ChamferId, Chamfer> run(double max_width) && {
    // The sides of a regular prism have a slenderness of 1, and are no chamfers.
    constexpr double min_slenderness = 1.45;
    for (const MaximalFaceId face : survey_.maximal.faces()) {
      Bevel bevel = bevel_on(survey_, face);
      bevels_.push_back(bevel.slenderness > min_slenderness ? std::move(bevel) : Bevel{});
    }
    drop_lands();
    for (Bevel& bevel : bevels_)
      if (!is_within(bevel.strip.width, max_width)) bevel = {};
    for (const MaximalFaceId face : bevels_.ids())
      if (!bevels_[face]) try_corner(face);
    return grouped();
  }

 private:
  /// Drops the faces that support a more slender chamfer which supports them. Such a face is what
  /// is left of a wall, like the rim of a plate between two chamfers.
  void drop_lands() {
    std::vector<MaximalFaceId> lands;
    for (const Bevel& bevel : bevels_) {
      for (const StripSide& side : bevel.strip.sides) {
        const auto is_outdone = [&](MaximalEdgeId edge) {
          const Bevel& other = bevels_[survey_.neighbour(bevel.strip.face, edge)];
          return is_on_side(other.strip, edge) && !is_within(other.slenderness, bevel.slenderness);
        };
        if (std::ranges::any_of(side.edges, is_outdone)) lands.push_back(bevel.strip.face);
      }
    }
    for (const MaximalFaceId face : lands) bevels_[face] = {};
  }

  /// Returns the chamfer beyond an edge of a face, if it ends there.
  const Bevel* ending_at(MaximalFaceId face, MaximalEdgeId edge) const {
    const MaximalFaceId other = survey_.neighbour(face, edge);
    if (!other || !bevels_[other] || is_on_side(bevels_[other].strip, edge)) return nullptr;
    return &bevels_[other];
  }

  /// Makes a face a corner if chamfers end at all its edges, and it closes the gap between them.
  void try_corner(MaximalFaceId face) {
    if (survey_.borders(face).size() < 3) return;
    Bevel corner{{{face, StripKind::corner}}};
    for (const MaximalEdgeId edge : survey_.borders(face)) {
      const Bevel* other = ending_at(face, edge);
      if (other == nullptr || other->strip.kind != StripKind::edge) return;
      if (!survey_.is_smooth(edge) && !is_oblique(survey_.joint(edge))) return;
      corner.convexity = other->convexity;
      corner.strip.width = std::max(corner.strip.width, other->strip.width);
    }
    complete(survey_, corner.strip);
    bevels_[face] = std::move(corner);
  }

  IdArray<ChamferId, Chamfer> grouped() {
    DisjointSets sets(bevels_.size());
    for (const Bevel& bevel : bevels_) {
      for (const MaximalEdgeId edge : bevel.strip.cross_edges) {
        const Bevel* other = ending_at(bevel.strip.face, edge);
        if (other != nullptr && other->convexity == bevel.convexity)
          sets.join(bevel.strip.face.index(), other->strip.face.index());
      }
    }
    IdArray<ChamferId, Chamfer> chamfers;
    IdArray<MaximalFaceId, ChamferId> ids(bevels_.size());
    for (Bevel& bevel : bevels_) {
      if (!bevel) continue;
      ChamferId& id = ids[MaximalFaceId(sets.find(bevel.strip.face.index()))];
      if (!id) id = chamfers.push_back({.convexity = bevel.convexity});
      chamfers[id].width = std::max(chamfers[id].width, bevel.strip.width);
      chamfers[id].faces.push_back(std::move(bevel.strip));
    }
    return chamfers;
  }

  const Survey& survey_;
  IdArray<MaximalFaceId, Bevel> bevels_;
};

}  // namespace breptopo::detail::recognition
