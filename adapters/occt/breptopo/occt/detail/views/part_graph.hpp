#pragma once

#include <breptopo/occt/detail/views/sharing.hpp>

#include <cstddef>
#include <span>
#include <unordered_map>
#include <vector>

namespace breptopo::occt::detail {

using PartId = Id<struct PartTag>;

/// Describes a shape as compounds over parts. A part is what imports as one body, and is listed
/// once however often it is used.
class PartGraph {
 public:
  /// The use of a part by a leaf: the leaf is the part's root of that index, moved by `location`.
  struct Use {
    PartId part;
    std::size_t root = 0;
    TopLoc_Location location = {};
  };

  TopoDS_Shape whole;
  CompoundGraph compounds;
  IdArray<PartId, std::vector<TopoDS_Shape>> roots;
  /// The use of each child. A child that is a compound has a null part.
  IdArray<ChildId, Use> uses;

  explicit PartGraph(const TopoDS_Shape& shape)
      : whole(shape), compounds(shape), uses(compounds.children.size()) {
    if (compounds.compounds.empty()) roots.push_back({definition_of(shape)});
    const IdLists<ChildId, ChildId> groups = group_leaves(compounds);
    std::unordered_map<const TopoDS_TShape*, PartId> known;
    for (const ChildId child : groups.ids()) {
      if (groups[child].size() > 1) add_group(groups[child]);
      if (groups[child].size() != 1) continue;
      const TopoDS_Shape& leaf = compounds.children[child].shape;
      PartId& part = known[leaf.TShape().get()];
      if (!part) part = roots.push_back({definition_of(leaf)});
      uses[child] = {part, 0, leaf.Location()};
    }
  }

 private:
  /// Makes one part of leaves that share sub-shapes.
  void add_group(std::span<const ChildId> group) {
    const PartId part = roots.push_back({});
    for (const ChildId id : group) {
      const CompoundGraph::Child& child = compounds.children[id];
      const TopLoc_Location& frame = compounds.compounds[child.parent].in_scope;
      uses[id] = {part, roots[part].size(), frame.Inverted()};
      roots[part].push_back(child.shape.Moved(frame, false));
    }
  }
};

}  // namespace breptopo::occt::detail
