#pragma once

#include <breptopo/core/id_array.hpp>

#include <TopoDS_Iterator.hxx>
#include <TopoDS_Shape.hxx>

#include <cstdint>
#include <unordered_map>
#include <utility>
#include <vector>

namespace breptopo::occt::detail {

using CompoundId = Id<struct CompoundTag>;
using ChildId = Id<struct ChildTag>;

/// The compounds of a shape, each once, and their children. Children come before their parents.
struct CompoundGraph {
  struct Compound {
    TopoDS_Shape shape;  ///< with no location
    IdRange<ChildId> children;
    int uses = 0;
    /// The nearest compound at or above this one that is the root or is used twice, and where this
    /// one stands in it. Shapes can only share sub-shapes within one scope.
    CompoundId scope = {};
    TopLoc_Location in_scope = {};
  };
  struct Child {
    TopoDS_Shape shape;  ///< as stored in its parent
    CompoundId parent;
    CompoundId compound;  ///< null for a leaf
  };

  IdArray<CompoundId, Compound> compounds;
  IdArray<ChildId, Child> children;

  explicit CompoundGraph(const TopoDS_Shape& root) {
    list(root);
    for (std::size_t index = compounds.size(); index-- > 0;) {
      Compound& parent = compounds[CompoundId(index)];
      if (!parent.scope) parent.scope = CompoundId(index);
      for (const ChildId id : parent.children) {
        const Child& child = children[id];
        if (!child.compound || compounds[child.compound].uses > 1) continue;
        compounds[child.compound].scope = parent.scope;
        compounds[child.compound].in_scope = parent.in_scope * child.shape.Location();
      }
    }
  }

 private:
  void list(const TopoDS_Shape& root) {
    std::unordered_map<const TopoDS_TShape*, CompoundId> known;
    std::vector<std::pair<TopoDS_Shape, TopoDS_Iterator>> path;
    const auto enter = [&](const TopoDS_Shape& shape) {
      if (shape.ShapeType() != TopAbs_COMPOUND || known.contains(shape.TShape().get())) return;
      path.emplace_back(shape, TopoDS_Iterator(shape, false, false));
    };
    enter(root);
    while (!path.empty()) {
      if (TopoDS_Iterator& next = path.back().second; next.More()) {
        const TopoDS_Shape child = next.Value();
        next.Next();
        enter(child);
        continue;
      }
      const TopoDS_Shape shape = path.back().first;
      path.pop_back();
      const ChildId first(children.size());
      for (TopoDS_Iterator child(shape, false, false); child.More(); child.Next()) {
        const auto found = known.find(child.Value().TShape().get());
        const CompoundId compound = found == known.end() ? CompoundId() : found->second;
        if (compound) ++compounds[compound].uses;
        children.push_back({child.Value(), CompoundId(compounds.size()), compound});
      }
      known[shape.TShape().get()] =
          compounds.push_back({shape.Located({}), {first, ChildId(children.size())}});
    }
  }
};

}  // namespace breptopo::occt::detail
