#pragma once

#include <breptopo/algorithms/maximal_view.hpp>
#include <breptopo/concepts/boundary.hpp>
#include <breptopo/core/detail/id_set.hpp>
#include <breptopo/core/detail/prefetch.hpp>
#include <breptopo/core/detail/table.hpp>

#include <cstddef>
#include <cstdint>
#include <span>

namespace breptopo::detail {

/// Holds, for each fin of each face, the face that may continue it there, or else `nowhere()`. The
/// memory loads that fill it overlap, whereas a flood fill through the view would wait for each.
class FacesAcross {
 public:
  template <BoundaryView View>
  [[gnu::flatten]] FacesAcross(const View& view, const IdSet<EdgeId>& protected_edges)
      : starts_(view.faces().size() + 1), faces_(view.fins().size()) {
    const FaceId none = nowhere();
    FaceId* next = faces_.data();
    for (const FaceId face : view.faces()) {
      for (const FinId fin : view.fins(face)) {
        const FinId other = mate(view, fin);
        *next++ = other ? view.face(other) : none;
      }
      starts_[face.index() + 1] = static_cast<std::uint32_t>(next - faces_.data());
    }
    if (protected_edges.empty()) return;
    next = faces_.data();
    for (const FaceId face : view.faces()) {
      for (const FinId fin : view.fins(face)) {
        if (protected_edges.contains(view.edge(fin))) *next = none;
        ++next;
      }
    }
  }

  /// Returns the id after the last face. It can have a row in an array, so it needs no test.
  [[nodiscard]] FaceId nowhere() const { return FaceId(starts_.size() - 1); }
  std::span<const FaceId> operator[](FaceId face) const {
    return {faces_.data() + starts_[face.index()], faces_.data() + starts_[face.index() + 1]};
  }
  void prefetch_start(FaceId face) const { prefetch(&starts_[face.index()]); }

 private:
  Table<std::uint32_t> starts_;
  Table<FaceId> faces_;
};

/// Grows each maximal face from its lowest face, and returns how many there are. Every face is
/// compared with that first one and not with its neighbour, so that a gently bending chain cannot
/// drift into one face.
template <BoundaryView View, class SameSurface>
std::size_t flood_faces(const View& view, const SameSurface& same_surface,
                        const FacesAcross& across, IdArray<FaceId, MaximalFaceId>& group_of) {
  // The last flood that met each face, counted from 1. No flood meets a face twice, or meets a face
  // that is taken.
  constexpr std::uint32_t taken = 0xffff'ffff;
  IdArray<FaceId, std::uint32_t> met(group_of.size());
  met[across.nowhere()] = taken;
  std::uint32_t floods = 0;
  // A queue, unlike a stack, shows which faces to load ahead. The lead gives a load time to arrive.
  constexpr std::size_t lead = 8;
  Table<FaceId> queue(view.faces().size());
  for (const FaceId seed : view.faces()) {
    if (met[seed] == taken) continue;
    const MaximalFaceId group(floods++);
    queue[0] = seed;
    for (std::size_t next = 0, end = 1; next < end; ++next) {
      if (next + 2 * lead < end) {
        across.prefetch_start(queue[next + 2 * lead]);
        SurfacePrefetch<View>::handle(view, queue[next + 2 * lead]);
        prefetch(across[queue[next + lead]].data());
        SurfacePrefetch<View>::value(view, queue[next + lead]);
      }
      const FaceId face = queue[next];
      if (next != 0 && !same_surface(seed, face)) continue;
      met[face] = taken;
      group_of[face] = group;
      for (const FaceId neighbour : across[face]) {
        if (met[neighbour] >= floods) continue;
        met[neighbour] = floods;
        queue[end++] = neighbour;
      }
    }
  }
  return floods;
}

/// Lists the faces of each maximal face, and returns the fins that bound each.
template <BoundaryView View>
[[gnu::flatten]] IdLists<MaximalFaceId, FinId> list_groups(const View& view,
                                                           const FacesAcross& across,
                                                           std::size_t count, MaximalTables& out) {
  out.faces = IdLists<MaximalFaceId, FaceId>::gather(count, [&](auto add) {
    for (const FaceId face : view.faces()) add(out.of_face[face], face);
  });
  IdLists<MaximalFaceId, FinId> borders;
  for (const MaximalFaceId group : out.faces.ids()) {
    borders.add_list();
    for (const FaceId face : out.faces[group]) {
      std::uint32_t differences = 0;
      for (const FaceId other : across[face])
        differences |= out.of_face[other].index() ^ group.index();
      if (differences == 0) continue;
      auto other = across[face].begin();
      for (const FinId fin : view.fins(face)) {
        const bool inside = out.of_face[*other++] == group;
        if (!inside && !view.is_degenerate(view.edge(fin))) borders.append(fin);
      }
    }
  }
  return borders;
}

/// Sorts the faces into maximal faces, and returns the fins that bound each.
template <BoundaryView View, class SameSurface>
IdLists<MaximalFaceId, FinId> group_faces(const View& view, const SameSurface& same_surface,
                                          const IdSet<EdgeId>& protected_edges,
                                          MaximalTables& out) {
  const FacesAcross across(view, protected_edges);
  out.of_face = IdArray<FaceId, MaximalFaceId>(view.faces().size() + 1);
  const std::size_t count = flood_faces(view, same_surface, across, out.of_face);
  IdLists<MaximalFaceId, FinId> borders = list_groups(view, across, count, out);
  out.of_face.resize(view.faces().size());
  return borders;
}

/// Chains the bounding fins among `borders` into loops.
template <BoundaryView View>
void trace_loops(const View& view, const IdLists<MaximalFaceId, FinId>& borders,
                 MaximalTables& out) {
  enum State : std::uint8_t { hidden, waiting, traced };
  IdArray<FinId, State> states(view.fins().size());
  for (const FinId fin : borders.values()) states[fin] = waiting;

  // Returns the next border fin, by turning round the vertex ahead across the hidden edges.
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
