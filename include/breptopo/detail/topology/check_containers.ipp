#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/topology/check_containers.hpp>
#include <breptopo/detail/topology/solid_sides.hpp>
#include <breptopo/detail/topology/unheld.hpp>

#include <cstddef>
#include <utility>
#include <vector>

namespace breptopo::detail {

inline ShapeKind kind_of(const Topology& body, Entity entity) {
  if (entity.as<FaceId>()) return ShapeKind::face;
  if (entity.as<EdgeId>()) return ShapeKind::edge;
  return entity.as<VertexId>() ? ShapeKind::vertex : body.kind(entity.as<ContainerId>());
}

inline bool may_hold(ShapeKind parent, ShapeKind child) {
  using enum ShapeKind;
  if (parent == solid) return child == shell || child == edge || child == vertex;
  return (parent == compsolid && child == solid) || (parent == shell && child == face) ||
         (parent == wire && child == edge);
}

BREPTOPO_INLINE void check_container_kinds(const Topology& body, FaultList& out) {
  using enum ShapeKind;
  for (const ContainerId container : body.containers()) {
    const ShapeKind kind = body.kind(container);
    if (kind != compsolid && kind != solid && kind != shell && kind != wire) {
      out.add(FaultKind::malformed_container, "a container is no compsolid, solid, shell or wire",
              {container});
      continue;
    }
    for (const Member& member : body.members(container)) {
      if (may_hold(kind, kind_of(body, member.entity))) continue;
      out.add(FaultKind::malformed_container, "a container holds the wrong kind of shape",
              {container, member.entity});
      break;
    }
  }
}

BREPTOPO_INLINE void ContainerChecker::run() {
  IdArray<RegionId, bool> packaged(body_.regions().size());
  for (const ContainerId container : body_.containers()) {
    if (!check_members(container)) continue;
    if (body_.kind(container) == ShapeKind::solid) check_solid(container, packaged);
    if (body_.kind(container) == ShapeKind::shell) check_shell(container);
    if (body_.kind(container) == ShapeKind::wire) check_wire(container);
  }
  for (const RegionId region : body_.regions()) {
    if (body_.is_solid(region) && !packaged[region]) {
      out_.add(FaultKind::malformed_container, "no solid holds a solid region", {region});
    }
  }
  check_all_held();
}

BREPTOPO_INLINE bool ContainerChecker::check_members(ContainerId container) {
  if (body_.members(container).empty()) {
    out_.add(FaultKind::malformed_container, "a container is empty", {container});
    return false;
  }
  for (const Member& member : body_.members(container)) {
    if (may_hold(body_.kind(container), kind_of(body_, member.entity))) continue;
    out_.add(FaultKind::malformed_container, "a container holds the wrong kind of shape",
             {container, member.entity});
    return false;
  }
  return true;
}

BREPTOPO_INLINE void ContainerChecker::check_solid(ContainerId solid,
                                                   IdArray<RegionId, bool>& packaged) {
  FaceId leak;
  bool enclosed = false;
  holders_.resize(2 * body_.faces().size());
  for (const Member& shell : body_.members(solid)) {
    ShellId latest;
    std::size_t count = 0;
    bool in_one_shell = true;
    for_each_bounding_side(body_, shell, [&](FaceSide side) {
      const ShellId own = body_.shell(side);
      if (std::exchange(holders_[side_index(side)], solid) == solid) {
        out_.add(FaultKind::malformed_container, "a solid holds a face twice", {solid, side.face});
      }
      ++count;
      if (own == latest) return;
      in_one_shell = !std::exchange(latest, own);
      const RegionId region = body_.region(own);
      if (!leak && !body_.is_solid(region)) leak = side.face;
      if (body_.shells(region).front() == own) packaged[region] = enclosed = true;
    });
    // All the sides of one shell of a region are closed, which spares a pass over their fins.
    if (count > 0 && !leak && (!in_one_shell || count != body_.sides(latest).size()))
      check_closed(solid, shell);
  }
  if (!leak && !enclosed) out_.add(FaultKind::open_solid, "a solid has no outer shell", {solid});
  if (!leak) return;
  out_.add(FaultKind::open_solid, "a solid is not closed, or some of its faces point inward",
           {solid});
  std::vector<Entity>& entities = out_.faults.back().entities;
  for_each_bounding_side(body_, solid, [&](FaceSide side) {
    for (const FinId fin : body_.fins(side.face)) {
      const EdgeId edge = body_.edge(fin);
      if (wing_count(body_, edge) == 1 && !body_.is_degenerate(edge)) entities.emplace_back(edge);
    }
  });
  if (entities.size() == 1) entities.emplace_back(leak);
}

BREPTOPO_INLINE void ContainerChecker::check_closed(ContainerId solid, const Member& shell) {
  use_balance_.resize(body_.edges().size());
  for_each_bounding_side(body_, shell, [&](FaceSide side) {
    for (const FinId fin : body_.fins(side.face)) {
      const bool forward = body_.orientation(fin) == Orientation::forward;
      if (is_bounding(body_.orientation(fin)))
        use_balance_[body_.edge(fin)] += forward == (side.side == Side::back) ? 1 : -1;
    }
  });
  EdgeId open;
  for_each_bounding_side(body_, shell, [&](FaceSide side) {
    for (const FinId fin : body_.fins(side.face)) {
      const EdgeId edge = body_.edge(fin);
      if (std::exchange(use_balance_[edge], 0) != 0 && !body_.is_degenerate(edge)) open = edge;
    }
  });
  if (open) out_.add(FaultKind::open_solid, "a shell of a solid is not closed", {solid, open});
}

[[gnu::flatten]] BREPTOPO_INLINE void ContainerChecker::check_shell(ContainerId shell) {
  check_connected(shell, edge_users_, [&](Entity face, auto meet) {
    for (const FinId fin : body_.fins(face.as<FaceId>())) meet(body_.edge(fin));
  });
}

BREPTOPO_INLINE void ContainerChecker::check_wire(ContainerId wire) {
  check_connected(wire, vertex_users_, [&](Entity entity, auto meet) {
    const auto edge = entity.as<EdgeId>();
    if (body_.start(edge)) meet(body_.start(edge));
    if (body_.end(edge)) meet(body_.end(edge));
    for (const Mark& mark : body_.marks(edge)) meet(mark.vertex);
  });
}

BREPTOPO_INLINE void ContainerChecker::check_all_held() {
  for_each_unheld(body_, [&](Entity entity) {
    out_.add(FaultKind::malformed_container, "an entity lies beneath no root", {entity});
  });
}

}  // namespace breptopo::detail
