#pragma once

#include <breptopo/core/detail/disjoint_sets.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/occt/detail/views/sharing.hpp>

#include <TopTools_DataMapOfShapeInteger.hxx>

#include <algorithm>
#include <unordered_map>
#include <utility>

namespace breptopo::occt::detail {

/// Returns, for each leaf definition, whether it could share with another leaf. It could if it has
/// a childless sub-shape in common with another definition, or holds one in two places. The cost
/// follows the definitions, not the instances.
inline std::unordered_map<const TopoDS_TShape*, bool> find_possible_sharers(
    const CompoundGraph& graph) {
  std::unordered_map<const TopoDS_TShape*, bool> may_share;
  std::unordered_map<const TopoDS_TShape*, std::pair<bool*, TopLoc_Location>> first_users;
  for (const CompoundGraph::Child& child : graph.children) {
    if (child.compound) continue;
    const auto [entry, fresh] = may_share.try_emplace(child.shape.TShape().get(), false);
    if (!fresh) continue;
    bool* const shares = &entry->second;
    auto note = [&](const TopoDS_Shape& childless) {
      const auto& [first, location] =
          first_users.try_emplace(childless.TShape().get(), shares, childless.Location())
              .first->second;
      if (first != shares || location != childless.Location()) *first = *shares = true;
    };
    for_each_childless(child.shape.Located({}), note);
  }
  return may_share;
}

BREPTOPO_INLINE IdLists<ChildId, ChildId> group_leaves(const CompoundGraph& graph) {
  breptopo::detail::DisjointSets sets(graph.children.size());
  const auto is_leaf = [](const CompoundGraph::Child& child) { return !child.compound; };
  if (std::ranges::count_if(graph.children, is_leaf) > 1) {
    const auto may_share = find_possible_sharers(graph);
    std::unordered_map<CompoundId, TopTools_DataMapOfShapeInteger> users_by_scope;
    for (const ChildId id : graph.children.ids()) {
      const CompoundGraph::Child& child = graph.children[id];
      if (child.compound || !may_share.at(child.shape.TShape().get())) continue;
      const CompoundGraph::Compound& parent = graph.compounds[child.parent];
      TopTools_DataMapOfShapeInteger& users = users_by_scope[parent.scope];
      auto note = [&](const TopoDS_Shape& childless) {
        if (const int* first = users.Seek(childless)) {
          sets.join(*first, id.index());
        } else {
          users.Bind(childless, static_cast<int>(id.index()));
        }
      };
      for_each_childless(child.shape.Moved(parent.in_scope, false), note);
    }
  }
  return IdLists<ChildId, ChildId>::gather(graph.children.size(), [&](auto add) {
    for (const ChildId id : graph.children.ids()) {
      if (is_leaf(graph.children[id])) add(ChildId(sets.find(id.index())), id);
    }
  });
}

}  // namespace breptopo::occt::detail
