#pragma once

#include <breptopo/core/detail/disjoint_sets.hpp>
#include <breptopo/model/detail/claims.hpp>
#include <breptopo/model/detail/unheld.hpp>
#include <breptopo/model/fault.hpp>

#include <cstdint>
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

/// Checks that each container is above what it holds, so that no walk down them can go deep.
inline void check_container_kinds(const Topology& body, FaultList& out) {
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

class ContainerChecker {
 public:
  ContainerChecker(const Topology& body, FaultList& out) : body_(body), out_(out) {}

  void run() {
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
    check_cover();
  }

 private:
  using User = std::pair<ContainerId, std::uint32_t>;

  bool check_members(ContainerId container) {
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

  void check_solid(ContainerId solid, IdArray<RegionId, bool>& packaged) {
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
          out_.add(FaultKind::malformed_container, "a solid holds a face twice",
                   {solid, side.face});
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

  /// A region may be closed by a face that the solid lacks.
  void check_closed(ContainerId solid, const Member& shell) {
    turns_.resize(body_.edges().size());
    for_each_bounding_side(body_, shell, [&](FaceSide side) {
      for (const FinId fin : body_.fins(side.face)) {
        const bool forward = body_.orientation(fin) == Orientation::forward;
        if (is_bounding(body_.orientation(fin)))
          turns_[body_.edge(fin)] += forward == (side.side == Side::back) ? 1 : -1;
      }
    });
    EdgeId open;
    for_each_bounding_side(body_, shell, [&](FaceSide side) {
      for (const FinId fin : body_.fins(side.face)) {
        const EdgeId edge = body_.edge(fin);
        if (std::exchange(turns_[edge], 0) != 0 && !body_.is_degenerate(edge)) open = edge;
      }
    });
    if (open) out_.add(FaultKind::open_solid, "a shell of a solid is not closed", {solid, open});
  }

  /// `for_each_joint(member, meet)` names what a member shares with its neighbours.
  template <Identifier I, class ForEachJoint>
  void check_connected(ContainerId container, IdArray<I, User>& users,
                       ForEachJoint for_each_joint) {
    const std::span<const Member> members = body_.members(container);
    users.resize(ids_of<I>(body_).size());
    DisjointSets sets(members.size());
    std::size_t pieces = members.size();
    for (std::uint32_t i = 0; i < members.size(); ++i) {
      for_each_joint(members[i].entity, [&](I joint) {
        const User before = std::exchange(users[joint], {container, i});
        if (before.first == container && sets.join(i, before.second)) --pieces;
      });
    }
    if (pieces > 1) {
      out_.add(FaultKind::disconnected_container, "a shell or wire falls into pieces", {container});
    }
  }

  [[gnu::flatten]] void check_shell(ContainerId shell) {
    check_connected(shell, edge_users_, [&](Entity face, auto meet) {
      for (const FinId fin : body_.fins(face.as<FaceId>())) meet(body_.edge(fin));
    });
  }

  void check_wire(ContainerId wire) {
    check_connected(wire, vertex_users_, [&](Entity entity, auto meet) {
      const auto edge = entity.as<EdgeId>();
      if (body_.start(edge)) meet(body_.start(edge));
      if (body_.end(edge)) meet(body_.end(edge));
      for (const Mark& mark : body_.marks(edge)) meet(mark.vertex);
    });
  }

  void check_cover() {
    for_each_unheld(body_, [&](Entity entity) {
      out_.add(FaultKind::malformed_container, "an entity lies beneath no root", {entity});
    });
  }

  const Topology& body_;
  FaultList& out_;
  std::vector<ContainerId> holders_;  // by side, the latest solid
  IdArray<EdgeId, int> turns_;        // all 0 between uses
  IdArray<EdgeId, User> edge_users_;
  IdArray<VertexId, User> vertex_users_;
};

}  // namespace breptopo::detail
