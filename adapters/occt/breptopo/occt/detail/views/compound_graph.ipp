#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/occt/detail/views/compound_graph.hpp>

#include <TopoDS_Iterator.hxx>

#include <cstddef>
#include <unordered_map>
#include <utility>
#include <vector>

namespace breptopo::occt::detail {

BREPTOPO_INLINE CompoundGraph::CompoundGraph(const TopoDS_Shape& root) {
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

BREPTOPO_INLINE void CompoundGraph::list(const TopoDS_Shape& root) {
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

}  // namespace breptopo::occt::detail
