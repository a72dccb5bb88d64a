#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/topology/check_ids.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <string_view>

namespace breptopo::detail {

template <Identifier I>
bool is_null_or_in(const Topology& body, I id) {
  return !id || ids_of<I>(body).contains(id);
}

inline bool is_known(Orientation orientation) { return orientation <= Orientation::external; }

/// Returns whether a member exists. A container may only hold containers made before it, which
/// rules out cycles.
inline bool is_sound(const Topology& body, const Member& member, ContainerId parent) {
  const Entity entity = member.entity;
  const auto container = entity.as<ContainerId>();
  return is_known(member.orientation) &&
         (body.faces().contains(entity.as<FaceId>()) ||
          body.edges().contains(entity.as<EdgeId>()) ||
          body.vertices().contains(entity.as<VertexId>()) ||
          (body.containers().contains(container) && container < parent));
}

[[gnu::flatten]] BREPTOPO_INLINE void check_given_ids(const Topology& body, FaultList& out) {
  const Tables& tables = Access::tables(body);
  const auto dangling = [&](std::string_view what, std::initializer_list<Entity> entities) {
    out.add(FaultKind::dangling_id, what, entities);
  };
  for (const FinId fin : body.fins()) {
    if (!body.edges().contains(body.edge(fin)) || !is_known(body.orientation(fin))) {
      dangling("a loop uses an edge that does not exist", {body.loop(fin), body.edge(fin)});
    }
  }
  for (const EdgeId edge : body.edges()) {
    if (!is_null_or_in(body, body.start(edge)) || !is_null_or_in(body, body.end(edge))) {
      dangling("an edge ends at a vertex that does not exist", {edge});
    }
  }
  for (const LoopId loop : tables.loop_vertices.stored_ids()) {
    if (!body.loops().contains(loop) || !is_null_or_in(body, body.vertex(loop)) ||
        !is_known(body.orientation(loop))) {
      dangling("a loop is a vertex that does not exist", {loop});
    }
  }
  for (const ContainerId container : body.containers()) {
    for (const Member& member : body.members(container)) {
      if (!is_sound(body, member, container)) {
        dangling("a container holds something that does not exist before it",
                 {container, member.entity});
      }
    }
  }
  for (const Member& root : body.roots()) {
    if (!is_sound(body, root, ContainerId())) dangling("a root does not exist", {root.entity});
  }
}

/// Returns whether the tables have matching lengths.
inline bool tables_fit_together(const Topology& body) {
  const Tables& tables = Access::tables(body);
  const auto fits = [](const auto& lists, std::size_t count, bool optional = false) {
    return lists.size() == count || (optional && lists.empty());
  };
  return !tables.regions.empty() && fits(tables.region_shells, tables.regions.size()) &&
         fits(tables.shell_sides, tables.shells.size()) &&
         fits(tables.shell_edges, tables.shells.size()) &&
         fits(tables.vertex_edges, tables.vertex_count) &&
         fits(tables.vertex_loops, tables.vertex_count, true) &&
         fits(tables.edge_marks, tables.edges.size(), true) &&
         fits(tables.vertex_marked_edges, tables.vertex_count, true) &&
         fits(tables.container_members, tables.container_kinds.size()) &&
         tables.edge_shells.stored_ids().size() <= tables.edges.size() &&
         tables.vertex_shells.stored_ids().size() <= tables.vertex_count;
}

/// Checks that the loops of the faces, and the fins of the loops, tile their tables in order.
inline void check_runs(const Topology& body, FaultList& out) {
  const Tables& tables = Access::tables(body);
  const auto check = [&](const auto& parents, auto first, auto end, const auto& children,
                         auto parent) {
    std::uint32_t expected = 0;
    for (const auto id : parents.ids()) {
      const auto& row = parents[id];
      bool sound = (row.*first).index() == expected && row.*first <= row.*end &&
                   (row.*end).index() <= children.size();
      for (const auto child : IdRange(row.*first, sound ? row.*end : row.*first)) {
        sound = sound && children[child].*parent == id;
      }
      if (!sound) return out.add(FaultKind::broken_link, "a row and its children disagree", {id});
      expected = (row.*end).index();
    }
    if (expected != children.size()) out.add(FaultKind::broken_link, "a row has no parent", {});
  };
  check(tables.faces, &FaceRow::first_loop, &FaceRow::end_loop, tables.loops, &LoopRow::face);
  check(tables.loops, &LoopRow::first_fin, &LoopRow::end_fin, tables.fins, &FinRow::loop);
}

/// Checks the ids that a builder derives.
[[gnu::flatten]] inline void check_derived_ids(const Topology& body, FaultList& out) {
  const Tables& tables = Access::tables(body);
  const auto require = [&](bool sound, Entity row) {
    if (!sound) out.add(FaultKind::dangling_id, "a row points at one that does not exist", {row});
  };
  const auto require_all = [&](const auto& lists, auto is_sound) {
    for (const auto id : lists.ids()) require(std::ranges::all_of(lists[id], is_sound), id);
  };
  const auto exists = [&]<Identifier I>(I id) { return ids_of<I>(body).contains(id); };

  for (const FinId fin : body.fins()) require(exists(body.radial(fin)), fin);
  for (const EdgeId edge : body.edges()) {
    require(is_null_or_in(body, body.fin(edge)) && is_null_or_in(body, body.shell(edge)), edge);
  }
  for (const VertexId vertex : tables.vertex_shells.stored_ids()) {
    require(is_null_or_in(body, body.shell(vertex)), vertex);
  }
  for (const FaceId face : body.faces()) {
    require(std::ranges::all_of(tables.faces[face].shells, exists), face);
  }
  for (const ShellId shell : body.shells()) {
    require(exists(body.region(shell)) && is_null_or_in(body, body.acorn(shell)), shell);
  }
  require_all(tables.region_shells, exists);
  require_all(tables.shell_sides,
              [&](FaceSide side) { return exists(side.face) && side.side <= Side::front; });
  require_all(tables.shell_edges, exists);
  require_all(tables.vertex_edges, exists);
  require_all(tables.vertex_loops, exists);
  require_all(tables.vertex_marked_edges, exists);
  require_all(tables.edge_marks,
              [&](const Mark& mark) { return exists(mark.vertex) && is_known(mark.orientation); });
}

BREPTOPO_INLINE void check_ids(const Topology& body, FaultList& out) {
  if (!tables_fit_together(body)) {
    return out.add(FaultKind::broken_link, "the tables differ in length", {});
  }
  check_runs(body, out);
  check_given_ids(body, out);
  check_derived_ids(body, out);
}

}  // namespace breptopo::detail
