#pragma once

#include <breptopo/core/detail/disjoint_sets.hpp>
#include <breptopo/detail/topology/fault_list.hpp>
#include <breptopo/model/topology.hpp>

#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

namespace breptopo::detail {

/// Checks that each container is of a higher kind than its members, which limits the depth of
/// nesting.
void check_container_kinds(const Topology& body, FaultList& out);

/// Checks that the containers agree with the shells and regions. The links must be valid.
class ContainerChecker {
 public:
  ContainerChecker(const Topology& body, FaultList& out) : body_(body), out_(out) {}

  void run();

 private:
  /// The latest container, and the position of its member, that used an edge or vertex.
  using User = std::pair<ContainerId, std::uint32_t>;

  /// Reports a container that is empty or holds the wrong kinds, and then returns false.
  bool check_members(ContainerId container);

  /// Checks that a solid is closed, and notes in `packaged` the regions that it encloses.
  void check_solid(ContainerId solid, IdArray<RegionId, bool>& packaged);

  /// Checks that one shell of a solid is closed. Its region may be closed by a face that the solid
  /// lacks.
  void check_closed(ContainerId solid, const Member& shell);

  /// Checks that the members of a container are connected. `for_each_joint(member, meet)` names the
  /// edges or vertices that a member may share with its neighbours.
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

  /// Checks that every entity lies beneath a root.
  void check_all_held();

  const Topology& body_;
  FaultList& out_;
  std::vector<ContainerId> holders_;  // for each face side, the latest solid that holds it
  IdArray<EdgeId, int> use_balance_;  // forward less reversed uses; 0 between checks
  IdArray<EdgeId, User> edge_users_;
  IdArray<VertexId, User> vertex_users_;
};

}  // namespace breptopo::detail

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/topology/check_containers.ipp>
#endif
