#pragma once

#include <breptopo/core/id_lists.hpp>
#include <breptopo/occt/detail/views/compound_graph.hpp>

#include <TopoDS_Iterator.hxx>

namespace breptopo::occt::detail {

/// Visits the sub-shapes that have no children, placed, some more than once. Two shapes share
/// something exactly when they share one of these.
template <class Visit>
void for_each_atom(const TopoDS_Shape& shape, Visit& visit) {
  TopoDS_Iterator child(shape, false);
  if (!child.More()) visit(shape);
  for (; child.More(); child.Next()) for_each_atom(child.Value(), visit);
}

/// For each leaf that is the first of its body, all the leaves of that body: itself, and those that
/// share a vertex, edge or face with it. Other children have an empty list.
IdLists<ChildId, ChildId> group_leaves(const CompoundGraph& graph);

}  // namespace breptopo::occt::detail

#ifndef BREPTOPO_COMPILED
#include <breptopo/occt/detail/views/sharing.ipp>
#endif
