#pragma once

#include <breptopo/algorithms/maximal_view.hpp>
#include <breptopo/concepts/boundary.hpp>

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

namespace breptopo::detail {

/// A set of ids that costs nothing while it is empty.
template <Identifier I>
class IdSet {
 public:
  IdSet(std::span<const I> ids, std::size_t count) : members_(ids.empty() ? 0 : count) {
    for (const I id : ids) {
      if (members_.contains(id)) members_[id] = true;
    }
  }
  [[nodiscard]] bool contains(I id) const { return members_.contains(id) && members_[id]; }

 private:
  IdArray<I, bool> members_;
};

/// Of the last two faces, puts last the one whose id is nearer to `from`. Near ids are near in
/// memory, so a flood that prefers them reads the tables as a stream.
inline void keep_nearest_on_top(std::span<FaceId> faces, FaceId from) {
  if (faces.size() < 2) return;
  const auto gap = [&](FaceId face) {
    return std::max(face, from).index() - std::min(face, from).index();
  };
  if (gap(faces[faces.size() - 2]) < gap(faces.back()))
    std::swap(faces[faces.size() - 2], faces.back());
}

/// For each fin of each face, the face that might continue it there, or null. The loads of this
/// pass overlap, where a flood through the view itself would wait for each in turn.
template <BoundaryView View>
IdLists<FaceId, FaceId> faces_across(const View& view, const IdSet<EdgeId>& protected_edges) {
  IdLists<FaceId, FaceId> across;
  across.reserve(view.faces().size(), view.fins().size());
  for (const FaceId face : view.faces()) {
    across.add_list();
    for (const FinId fin : view.fins(face)) {
      const FinId other = mate(view, fin);
      across.append(other && !protected_edges.contains(view.edge(fin)) ? view.face(other)
                                                                       : FaceId());
    }
  }
  return across;
}

/// Grows each maximal face from its lowest face. Every face is compared with that first one and not
/// with its neighbour, so that a gently bending chain cannot drift into one face.
///
/// Returns the fins that bound the maximal faces, face by face.
template <BoundaryView View, class SameSurface>
IdLists<MaximalFaceId, FinId> group_faces(const View& view, const SameSurface& same_surface,
                                          const IdSet<EdgeId>& protected_edges,
                                          MaximalTables& out) {
  const IdLists<FaceId, FaceId> across = faces_across(view, protected_edges);
  out.of_face.resize(view.faces().size());
  IdLists<MaximalFaceId, FinId> borders;
  IdArray<FaceId, MaximalFaceId> refused_by(view.faces().size());
  std::vector<FaceId> stack;
  for (const FaceId seed : view.faces()) {
    if (out.of_face[seed]) continue;
    const MaximalFaceId group = borders.add_list();
    out.of_face[seed] = group;
    for (stack.push_back(seed); !stack.empty();) {
      const FaceId face = stack.back();
      stack.pop_back();
      const std::size_t older = stack.size();
      bool has_border = false;
      for (const FaceId neighbour : across[face]) {
        if (neighbour && out.of_face[neighbour] == group) continue;
        if (neighbour && !out.of_face[neighbour] && refused_by[neighbour] != group) {
          if (same_surface(seed, neighbour)) {
            out.of_face[neighbour] = group;
            stack.push_back(neighbour);
            keep_nearest_on_top(std::span(stack).subspan(older), face);
            continue;
          }
          refused_by[neighbour] = group;
        }
        has_border = true;
      }
      if (!has_border) continue;
      auto next = across[face].begin();
      for (const FinId fin : view.fins(face)) {
        const FaceId neighbour = *next++;
        const bool inside = neighbour && out.of_face[neighbour] == group;
        if (!inside && !view.is_degenerate(view.edge(fin))) borders.append(fin);
      }
    }
  }
  out.faces = IdLists<MaximalFaceId, FaceId>::gather(borders.size(), [&](auto add) {
    for (const FaceId face : view.faces()) add(out.of_face[face], face);
  });
  return borders;
}

/// Chains the bounding fins among `borders` into loops.
template <BoundaryView View>
void trace_loops(const View& view, const IdLists<MaximalFaceId, FinId>& borders,
                 MaximalTables& out) {
  enum State : std::uint8_t { hidden, waiting, traced };
  IdArray<FinId, State> states(view.fins().size());
  for (const FinId fin : borders.values()) states[fin] = waiting;

  // Turns round the vertex ahead, across hidden edges, until a border leaves it.
  const auto successor = [&](FinId fin) {
    FinId next = view.next(fin);
    while (states[next] == hidden) {
      next = view.next(view.is_degenerate(view.edge(next)) ? next : view.radial(next));
    }
    return next;
  };
  for (const MaximalFaceId group : borders.ids()) {
    const MaximalLoopId first(out.fins.size());
    for (const FinId start : borders[group]) {
      if (states[start] != waiting || !is_bounding(view.orientation(start))) continue;
      out.fins.add_list();
      for (FinId fin = start; states[fin] == waiting; fin = successor(fin)) {
        states[fin] = traced;
        out.fins.append(fin);
      }
    }
    out.loops.push_back({first, MaximalLoopId(out.fins.size())});
  }
}

}  // namespace breptopo::detail
