#pragma once

#include <breptopo/core/id_lists.hpp>
#include <breptopo/occt/detail/views/compound_graph.hpp>

#include <TopoDS_Iterator.hxx>

namespace breptopo::occt::detail {

/// Visits the placed sub-shapes that have no children, some more than once. Two shapes share
/// something exactly when they share one of these.
template <class Visit>
void for_each_childless(const TopoDS_Shape& shape, Visit& visit) {
  TopoDS_Iterator child(shape, false);
  if (!child.More()) visit(shape);
  for (; child.More(); child.Next()) for_each_childless(child.Value(), visit);
}

/// Returns the shape that defines a part, given its first use. A reversed solid often holds
/// reversed shells, so the part keeps the orientation of that use.
inline TopoDS_Shape definition_of(const TopoDS_Shape& use) {
  const bool reversed =
      use.Orientation() == TopAbs_REVERSED && !use.Location().Transformation().IsNegative();
  return use.Located({}).Oriented(reversed ? TopAbs_REVERSED : TopAbs_FORWARD);
}

/// Returns, for each leaf that is the first of its body, all the leaves of that body: itself, and
/// those that share a vertex, edge or face with it. Other children have an empty list.
IdLists<ChildId, ChildId> group_leaves(const CompoundGraph& graph);

}  // namespace breptopo::occt::detail

#ifndef BREPTOPO_COMPILED
#include <breptopo/occt/detail/views/sharing.ipp>
#endif
