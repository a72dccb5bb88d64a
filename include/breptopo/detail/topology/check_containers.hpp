#pragma once

#include <breptopo/core/detail/disjoint_sets.hpp>
#include <breptopo/model/fault.hpp>
#include <breptopo/model/topology.hpp>

#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

namespace breptopo::detail {

/// Checks that each container is above what it holds, so that no walk down them can go deep.
void check_container_kinds(const Topology& body, FaultList& out);

class ContainerChecker {
 public:
  ContainerChecker(const Topology& body, FaultList& out) : body_(body), out_(out) {}

  void run();

 private:
  using User = std::pair<ContainerId, std::uint32_t>;

  bool check_members(ContainerId container);

  void check_solid(ContainerId solid, IdArray<RegionId, bool>& packaged);

  /// A region may be closed by a face that the solid lacks.
  void check_closed(ContainerId solid, const Member& shell);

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

  void check_shell(ContainerId shell);

  void check_wire(ContainerId wire);

  void check_cover();

  const Topology& body_;
  FaultList& out_;
  std::vector<ContainerId> holders_;  // by side, the latest solid
  IdArray<EdgeId, int> turns_;        // all 0 between uses
  IdArray<EdgeId, User> edge_users_;
  IdArray<VertexId, User> vertex_users_;
};

}  // namespace breptopo::detail

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/topology/check_containers.ipp>
#endif
