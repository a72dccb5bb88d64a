#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/occt/detail/views/shape_ancestry.hpp>
#include <breptopo/occt/detail/views/sharing.hpp>

#include <TopLoc_Datum3D.hxx>

#include <algorithm>
#include <cstddef>
#include <span>

namespace breptopo::occt::detail {

BREPTOPO_INLINE ShapeAncestry::ShapeAncestry(const TopoDS_Shape& whole)
    : graph_(whole),
      parents_(IdLists<NodeId, NodeUse>::gather(graph_.nodes().size(), [&](auto add) {
        for (const NodeId node : graph_.nodes()) {
          for_each_child(graph_, node, [&](NodeUse use) {
            add(use.node, {node, use.orientation, use.placement});
            note_user(use.placement, node);
          });
        }
      })) {
  note_user(graph_.root().placement, NodeId(graph_.nodes().size()));
}

BREPTOPO_INLINE Result<void> ShapeAncestry::climb(const TopoDS_Shape& shape,
                                                  ShapeTable& found) const {
  // This bounds the memory of a search in an assembly whose instances multiply.
  constexpr std::size_t most_places = 5'000'000;
  if (!graph_.node(shape) || found.find(shape)) return {};
  for (NodeId at = found.add(shape); found.nodes().contains(at); at = NodeId(at.index() + 1)) {
    if (at.index() > most_places + graph_.nodes().size()) {
      return Error{ErrorCode::limit_exceeded, "the shape has too many instances to search"};
    }
    const TopoDS_Shape child = found[at];
    for (const NodeUse& parent : parents_[graph_.node(child)]) {
      const TopLoc_Location place = child.Location().Divided(graph_.location(parent.placement));
      if (!may_stand(parent.node, place)) continue;
      const TopoDS_Shape holder = graph_.shape(parent.node).Located(place, false);
      if (!found.find(holder)) found.add(holder);
    }
  }
  return {};
}

BREPTOPO_INLINE Result<ShapeTable> ShapeAncestry::concerned_with(
    std::span<const TopoDS_Shape> targets) const {
  ShapeTable found;
  Result<void> climbed;
  auto add = [&](const TopoDS_Shape& shape) {
    if (climbed) climbed = climb(shape, found);
  };
  std::ranges::for_each(targets, add);
  const auto in_compound = [&](const NodeUse& use) { return is_compound(use.node); };
  const auto branches = [&](NodeId id) { return is_compound(id) && graph_.child_count(id) > 1; };
  if (std::ranges::any_of(graph_.nodes(), branches)) {
    for (const NodeId at : found.nodes()) {
      // NOLINTNEXTLINE(performance-unnecessary-copy-initialization): `add` grows the table
      const TopoDS_Shape shape = found[at];
      const NodeId node = graph_.node(shape);
      if (!is_compound(node) && std::ranges::any_of(parents_[node], in_compound)) {
        for_each_childless(shape, add);
      }
    }
  }
  if (!climbed) return climbed.error();
  return found;
}

BREPTOPO_INLINE void ShapeAncestry::note_user(PlacementId placement, NodeId user) {
  if (!placement) return;
  const TopLoc_Location location = graph_.location(placement);
  for (const auto* at = &location; !at->IsIdentity(); at = &at->NextLocation()) {
    last_users_[at->FirstDatum().get()] = user;
  }
}

BREPTOPO_INLINE bool ShapeAncestry::may_stand(NodeId node, const TopLoc_Location& place) const {
  for (const auto* at = &place; !at->IsIdentity(); at = &at->NextLocation()) {
    const auto user = last_users_.find(at->FirstDatum().get());
    if (user == last_users_.end() || user->second <= node) return false;
  }
  return true;
}

}  // namespace breptopo::occt::detail
