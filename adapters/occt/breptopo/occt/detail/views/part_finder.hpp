#pragma once

#include <breptopo/occt/body_shapes.hpp>
#include <breptopo/occt/detail/views/part_graph.hpp>

#include <TopLoc_Datum3D.hxx>

#include <algorithm>
#include <cstdint>
#include <optional>
#include <unordered_map>
#include <unordered_set>
#include <utility>
#include <vector>

namespace breptopo::occt::detail {

/// Tells where the parts of a shape stand, without listing their instances.
class PartPlaces {
 public:
  explicit PartPlaces(const PartGraph& graph) : part_count_(graph.roots.size()) {
    const CompoundGraph& compounds = graph.compounds;
    top_ = part_count_ + compounds.compounds.size();
    arcs_.push_back({top_ - 1, nullptr, top_, graph.whole.Location()});
    for (const ChildId id : compounds.children.ids()) {
      const CompoundGraph::Child& child = compounds.children[id];
      const PartGraph::Use& use = graph.uses[id];
      const std::size_t parent = part_count_ + child.parent.index();
      if (child.compound) {
        arcs_.push_back(
            {part_count_ + child.compound.index(), nullptr, parent, child.shape.Location()});
      } else if (use.root == 0) {
        arcs_.push_back({use.part.index(), nullptr, parent, use.location});
      }
    }
    first_arcs_.resize(top_);
    for (std::size_t i = arcs_.size(); i-- > 0;) first_arcs_[arcs_[i].node] = arcs_[i];
    choose_keys();
    std::ranges::sort(arcs_, {}, &Arc::sort_key);
  }

  /// Returns the location of the first instance of a part.
  [[nodiscard]] TopLoc_Location first_location(PartId part) const {
    TopLoc_Location location;
    for (std::size_t node = part.index(); node != top_; node = first_arcs_[node].parent) {
      location = first_arcs_[node].location * location;
    }
    return location;
  }

  /// Returns whether a part has an instance at a location. It climbs toward the top, and takes the
  /// location of each arc off the end of `location`.
  [[nodiscard]] bool stands_at(PartId part, const TopLoc_Location& location) const {
    std::vector<std::pair<std::size_t, TopLoc_Location>> pending{{part.index(), location}};
    std::unordered_map<std::size_t, std::vector<TopLoc_Location>> seen;
    while (!pending.empty()) {
      const auto [node, rest] = pending.back();
      pending.pop_back();
      if (node == top_ && rest.IsIdentity()) return true;
      std::vector<TopLoc_Location>& tried = seen[node];
      if (std::ranges::find(tried, rest) != tried.end()) continue;
      tried.push_back(rest);
      for (const void* key : {static_cast<const void*>(nullptr), last_factor(rest)}) {
        const SortKey wanted = sort_key_of(node, key);
        for (auto arc = std::ranges::lower_bound(arcs_, wanted, {}, &Arc::sort_key);
             arc != arcs_.end() && arc->sort_key() == wanted; ++arc) {
          pending.emplace_back(arc->parent, rest.Divided(arc->location));
        }
      }
    }
    return false;
  }

 private:
  using SortKey = std::pair<std::size_t, std::uintptr_t>;
  static SortKey sort_key_of(std::size_t node, const void* key) {
    return {node, reinterpret_cast<std::uintptr_t>(key)};
  }

  /// One use of a node by its parent. The nodes are the parts, then the compounds, and then the
  /// top.
  struct Arc {
    std::size_t node = 0;
    /// The factor that any path down through this arc ends with, or null if that is not certain.
    const void* key = nullptr;
    std::size_t parent = 0;
    TopLoc_Location location = {};

    [[nodiscard]] SortKey sort_key() const { return sort_key_of(node, key); }
  };

  static const void* last_factor(const TopLoc_Location& location) {
    return location.IsIdentity() ? nullptr : location.FirstDatum().get();
  }

  /// Sets the key of each arc. A factor that is also used inverted may cancel out, so it is no key.
  void choose_keys() {
    std::unordered_set<const void*> inverted;
    for (const Arc& arc : arcs_) {
      for (const auto* at = &arc.location; !at->IsIdentity(); at = &at->NextLocation()) {
        if (at->FirstPower() < 0) inverted.insert(at->FirstDatum().get());
      }
    }
    for (Arc& arc : arcs_) {
      if (!inverted.contains(last_factor(arc.location))) arc.key = last_factor(arc.location);
    }
  }

  std::size_t part_count_;
  std::size_t top_ = 0;
  std::vector<Arc> arcs_;
  std::vector<Arc> first_arcs_;
};

/// Finds the entity of a part that a sub-shape of the placed whole stands for.
class PartFinder {
 public:
  struct Found {
    PartId part;
    Entity entity;
    TopLoc_Location location;  ///< of that instance of the part
  };

  void add(PartId part, const BodyShapes& shapes) {
    shapes.for_each([&](Entity entity, const TopoDS_Shape& shape) {
      entries_.emplace(shape.TShape().get(), Found{part, entity, shape.Location()});
    });
  }

  /// Returns the part, entity and instance of a sub-shape, if any. One TShape may serve several
  /// entities, as it does both ends of a prism.
  [[nodiscard]] std::optional<Found> find(const TopoDS_Shape& shape,
                                          const PartPlaces& places) const {
    for (auto [at, end] = entries_.equal_range(shape.TShape().get()); at != end; ++at) {
      Found found = at->second;
      found.location = shape.Location().Divided(found.location);
      if (places.stands_at(found.part, found.location)) return found;
    }
    return std::nullopt;
  }

 private:
  /// The entities of each TShape. Here, the locations are those of the shapes within their parts.
  std::unordered_multimap<const TopoDS_TShape*, Found> entries_;
};

}  // namespace breptopo::occt::detail
