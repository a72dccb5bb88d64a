#pragma once

#include <breptopo/core/detail/disjoint_sets.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/occt/detail/views/sharing.hpp>

#include <TopTools_DataMapOfShapeInteger.hxx>

#include <algorithm>
#include <unordered_map>
#include <utility>

namespace breptopo::occt::detail {

/// Which leaf definitions could share with another leaf: those that have an atom in common with
/// another definition, or hold one atom in two places. This costs by definitions, not instances.
inline std::unordered_map<const TopoDS_TShape*, bool> find_suspects(const CompoundGraph& graph) {
  std::unordered_map<const TopoDS_TShape*, bool> suspects;
  std::unordered_map<const TopoDS_TShape*, std::pair<bool*, TopLoc_Location>> first_users;
  for (const CompoundGraph::Child& child : graph.children) {
    if (child.compound) continue;
    const auto [entry, fresh] = suspects.try_emplace(child.shape.TShape().get(), false);
    if (!fresh) continue;
    bool* const suspect = &entry->second;
    auto note = [&](const TopoDS_Shape& atom) {
      const auto& [first, location] =
          first_users.try_emplace(atom.TShape().get(), suspect, atom.Location()).first->second;
      if (first != suspect || location != atom.Location()) *first = *suspect = true;
    };
    for_each_atom(child.shape.Located({}), note);
  }
  return suspects;
}

BREPTOPO_INLINE IdLists<ChildId, ChildId> group_leaves(const CompoundGraph& graph) {
  breptopo::detail::DisjointSets sets(graph.children.size());
  const auto is_leaf = [](const CompoundGraph::Child& child) { return !child.compound; };
  if (std::ranges::count_if(graph.children, is_leaf) > 1) {
    const auto suspects = find_suspects(graph);
    std::unordered_map<CompoundId, TopTools_DataMapOfShapeInteger> users_by_scope;
    for (const ChildId id : graph.children.ids()) {
      const CompoundGraph::Child& child = graph.children[id];
      if (child.compound || !suspects.at(child.shape.TShape().get())) continue;
      const CompoundGraph::Compound& parent = graph.compounds[child.parent];
      TopTools_DataMapOfShapeInteger& users = users_by_scope[parent.scope];
      auto note = [&](const TopoDS_Shape& atom) {
        if (const int* first = users.Seek(atom)) {
          sets.join(*first, id.index());
        } else {
          users.Bind(atom, static_cast<int>(id.index()));
        }
      };
      for_each_atom(child.shape.Moved(parent.in_scope, false), note);
    }
  }
  return IdLists<ChildId, ChildId>::gather(graph.children.size(), [&](auto add) {
    for (const ChildId id : graph.children.ids()) {
      if (is_leaf(graph.children[id])) add(ChildId(sets.find(id.index())), id);
    }
  });
}

}  // namespace breptopo::occt::detail
