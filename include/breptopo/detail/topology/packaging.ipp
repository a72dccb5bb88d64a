#pragma once

#include <breptopo/core/detail/disjoint_sets.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/topology/packaging.hpp>
#include <breptopo/detail/topology/unheld.hpp>

#include <algorithm>
#include <array>
#include <iterator>
#include <span>
#include <utility>
#include <vector>

namespace breptopo::detail {

BREPTOPO_INLINE ContainerId add_container(Tables& tables, ShapeKind kind,
                                          std::span<const Member> members) {
  tables.container_members.add_list(members);
  return tables.container_kinds.push_back(kind);
}

BREPTOPO_INLINE void add_missing_roots(Topology& body) {
  for_each_unheld(body, [&](Entity entity) { Access::tables(body).roots.push_back({entity}); });
}

BREPTOPO_INLINE void Packager::run() {
  tables_.container_kinds = {};
  tables_.container_members = {};
  tables_.roots.clear();
  members_.resize(body_.regions().size());
  add_shells();
  add_wires();
  add_solids();
  add_missing_roots(body_);
}

BREPTOPO_INLINE bool Packager::is_pinch(EdgeId edge) const {
  RegionId solid;
  for (const FinId fin : body_.fins(edge)) {
    const FaceSide back{body_.face(fin), Side::back};
    const FaceSide front{body_.face(fin), Side::front};
    if (is_solid(back) == is_solid(front)) return false;
    const RegionId own = body_.region(is_solid(back) ? back : front);
    if (solid && solid != own) return false;
    solid = own;
  }
  return true;
}

BREPTOPO_INLINE bool Packager::encloses_void(FaceSide side) const {
  const FaceSide other{side.face, opposite(side.side)};
  const RegionId region = body_.region(other);
  return region != infinite_region && !body_.is_solid(region) &&
         body_.shell(other) == body_.shells(region).front();
}

BREPTOPO_INLINE IdLists<Packager::GroupId, FaceSide> Packager::group_sides() const {
  DisjointSets sets(2 * body_.faces().size());
  // Per region, the latest bounding side and sheet seen; sheets in voids all count as outside.
  IdArray<RegionId, std::array<std::pair<EdgeId, FaceSide>, 2>> latest(body_.regions().size());
  for (const EdgeId edge : body_.edges()) {
    // Different voids that touch along an edge get a shell each, as other kernels require.
    const bool by_void = std::ranges::distance(body_.fins(edge)) > 2 && is_pinch(edge);
    const auto meet = [&](FaceSide side, bool sheet) {
      const RegionId own = is_solid(side) ? body_.region(side) : infinite_region;
      auto& [at, other] =
          latest[by_void ? body_.region({side.face, opposite(side.side)}) : own][sheet];
      if (at == edge) sets.join(side_index(side), side_index(other));
      at = edge;
      other = side;
    };
    for (const FinId fin : body_.fins(edge)) for_each_used_side(body_.face(fin), meet);
  }
  const DisjointSets::Numbering groups = std::move(sets).number();
  return IdLists<GroupId, FaceSide>::gather(groups.count, [&](auto add) {
    for (const FaceId face : body_.faces()) {
      for_each_used_side(
          face, [&](FaceSide side, bool) { add(GroupId(groups.set_of[side_index(side)]), side); });
    }
  });
}

BREPTOPO_INLINE void Packager::add_shells() {
  const IdLists<GroupId, FaceSide> groups = group_sides();
  std::vector<Member> faces;
  for (const GroupId group : groups.ids()) {
    if (groups[group].empty()) continue;
    const FaceSide first = groups[group].front();
    const bool embedded = is_solid(first) && is_sheet(first.face);
    faces.clear();
    for (const FaceSide side : groups[group]) {
      const auto way = side.side == Side::back ? Orientation::forward : Orientation::reversed;
      faces.push_back({side.face, embedded ? Orientation::internal : way});
    }
    const Member shell{add_container(tables_, ShapeKind::shell, faces)};
    if (!is_solid(first)) continue;
    std::vector<Member>& members = members_[body_.region(first)];
    members.push_back(shell);
    const bool outer =
        !embedded && body_.shell(first) == body_.shells(body_.region(first)).front() &&
        !std::ranges::all_of(groups[group], [&](FaceSide side) { return encloses_void(side); });
    if (outer) {
      std::swap(members.front(), members.back());
    }
  }
}

BREPTOPO_INLINE void Packager::add_wires() {
  std::vector<EdgeId> free_edges;
  for (const ShellId shell : body_.shells()) {
    const RegionId region = body_.region(shell);
    if (!body_.is_solid(region)) {
      free_edges.insert(free_edges.end(), body_.wire_edges(shell).begin(),
                        body_.wire_edges(shell).end());
      continue;
    }
    for (const EdgeId edge : body_.wire_edges(shell)) {
      members_[region].push_back({edge, Orientation::internal});
    }
    if (body_.acorn(shell)) members_[region].push_back({body_.acorn(shell), Orientation::internal});
  }
  if (free_edges.empty()) return;
  IdArray<EdgeId, bool> waiting(body_.edges().size());
  IdArray<VertexId, bool> passed(body_.vertices().size());
  for (const EdgeId edge : free_edges) waiting[edge] = true;
  for (const bool at_free_end : {true, false}) {  // so that an open chain runs from end to end
    for (const EdgeId edge : free_edges) {
      const auto is_free = [&](VertexId end) { return end && body_.edges(end).size() == 1; };
      const bool backward = !is_free(body_.start(edge)) && is_free(body_.end(edge));
      if (waiting[edge] && (!at_free_end || backward || is_free(body_.start(edge)))) {
        add_wire({edge, backward ? Orientation::reversed : Orientation::forward}, waiting, passed);
      }
    }
  }
}

BREPTOPO_INLINE void Packager::add_wire(EdgeUse first, IdArray<EdgeId, bool>& waiting,
                                        IdArray<VertexId, bool>& passed) {
  std::vector<Member> edges;
  std::vector<EdgeUse> stack{first};
  while (!stack.empty()) {
    const EdgeUse use = stack.back();
    stack.pop_back();
    if (!waiting[use.edge]) continue;
    waiting[use.edge] = false;
    edges.push_back({use.edge, use.orientation});
    std::array ends{body_.start(use.edge), body_.end(use.edge)};
    if (use.orientation == Orientation::reversed) std::swap(ends[0], ends[1]);
    for (const VertexId vertex : ends) {
      if (!vertex || passed[vertex]) continue;
      passed[vertex] = true;
      for (const EdgeId next : body_.edges(vertex)) {
        const bool leaves = body_.start(next) == vertex;
        stack.push_back({next, leaves ? Orientation::forward : Orientation::reversed});
      }
    }
  }
  add_container(tables_, ShapeKind::wire, edges);
}

BREPTOPO_INLINE void Packager::add_solids() {
  DisjointSets cells(body_.regions().size());
  for (const FaceId face : body_.faces()) {
    if (!is_solid({face, Side::back}) || !is_solid({face, Side::front})) continue;
    cells.join(body_.region({face, Side::back}).index(), body_.region({face, Side::front}).index());
  }
  std::vector<std::vector<Member>> compsolids(body_.regions().size());
  for (const RegionId region : body_.regions()) {
    if (!body_.is_solid(region)) continue;
    compsolids[cells.find(region.index())].push_back(
        {add_container(tables_, ShapeKind::solid, members_[region])});
  }
  for (const std::vector<Member>& solids : compsolids) {
    if (solids.size() > 1) add_container(tables_, ShapeKind::compsolid, solids);
  }
}

}  // namespace breptopo::detail
