#pragma once

#include <breptopo/core/id_lists.hpp>
#include <breptopo/detail/rebuild/shell_linker.hpp>

#include <algorithm>
#include <cstddef>
#include <span>

namespace breptopo::detail {

/// Returns whether a new entity is a plain copy of one old entity.
template <class Record, Identifier I>
bool is_plain_copy(const Record& history, I new_id) {
  return !history.origins(new_id).empty() && !history.template of<I>().is_modified(new_id);
}

/// Infers the history of shells, regions and containers from that of faces, edges and vertices. One
/// object serves all bodies that are made from one source, each in time that grows with it alone.
class HistoryInference {
 public:
  explicit HistoryInference(const Topology& before) : before_(before) {}

  /// Adds the links to `history`, which is a History or a PieceOrigins. Containers that it links
  /// already are left alone. `is_turned(face)` says whether a new face was turned round.
  template <class Record, class IsTurned>
  void run(const Topology& after, Record& history, IsTurned is_turned) {
    link_shells_and_regions(after, history, is_turned);
    for (const ContainerId container : after.containers()) {
      if (history.origins(container).empty()) link_container(after, container, history, is_turned);
    }
  }

 private:
  /// A container of the source, and the orientation in which it holds some member.
  struct Holder {
    ContainerId container;
    Orientation orientation = Orientation::forward;
  };
  /// The faces, edges, vertices and containers of the source, numbered in one sequence.
  using MemberId = Id<struct HeldMemberTag>;

  template <class Record, class IsTurned>
  void link_shells_and_regions(const Topology& after, Record& history, IsTurned is_turned) const {
    ShellLinker linker(before_, after);
    for (const ShellId shell : after.shells()) {
      bool copied = true;
      for (const FaceSide side : after.sides(shell)) {
        copied = copied && is_plain_copy(history, side.face);
        const Side old_side = is_turned(side.face) ? opposite(side.side) : side.side;
        for (const FaceId origin : history.origins(side.face)) {
          linker.add(before_.shell({origin, old_side}), shell);
        }
      }
      for (const EdgeId edge : after.wire_edges(shell)) {
        copied = copied && is_plain_copy(history, edge);
        for (const EdgeId origin : history.origins(edge)) linker.add(before_.shell(origin), shell);
      }
      for (const VertexId origin : history.origins(after.acorn(shell))) {
        linker.add(before_.shell(origin), shell);
      }
      if (!copied) linker.mark_modified(shell);
    }
    for (const HistoryLink& link : linker.links()) {
      if (const auto shell = link.image.as<ShellId>()) {
        history.link(link.origin.as<ShellId>(), shell, link.fate);
      } else {
        history.link(link.origin.as<RegionId>(), link.image.as<RegionId>(), link.fate);
      }
    }
  }

  /// Links a container to those of its kind that held its members. If several held a member, as two
  /// shells hold the face between them, those that held it the same way round are preferred. The
  /// container is kept if it has as many members as its origin, and all are plain copies.
  template <class Record, class IsTurned>
  void link_container(const Topology& after, ContainerId container, Record& history,
                      IsTurned is_turned) {
    if (holders_.empty()) find_holders();
    const auto is_alike = [&](const Holder& holder) {
      return before_.kind(holder.container) == after.kind(container);
    };
    const auto link_holders = [&](Entity origin, Orientation way) {
      const auto is_match = [&](const Holder& holder) {
        return is_alike(holder) && holder.orientation == way;
      };
      const std::span<const Holder> holders = holders_[member_id(origin)];
      const bool has_match = std::ranges::any_of(holders, is_match);
      for (const Holder& holder : holders) {
        if (has_match ? is_match(holder) : is_alike(holder))
          history.link(holder.container, container);
      }
    };
    bool copied = true;
    for (const Member& member : after.members(container)) {
      const auto face = member.entity.as<FaceId>();
      const Orientation way =
          face && is_turned(face) ? opposite(member.orientation) : member.orientation;
      const auto follow_member = [&]<Identifier I>(I id) {
        if (!id) return;
        copied = copied && is_plain_copy(history, id);
        for (const I origin : history.origins(id)) link_holders(origin, way);
      };
      follow_member(face);
      follow_member(member.entity.as<EdgeId>());
      follow_member(member.entity.as<VertexId>());
      follow_member(member.entity.as<ContainerId>());
    }
    const std::span<const ContainerId> origins = history.origins(container);
    if (origins.empty()) return;
    if (!copied || before_.members(origins.front()).size() != after.members(container).size()) {
      history.template of<ContainerId>().mark_modified(container);
    }
  }

  [[nodiscard]] MemberId member_id(Entity member) const {
    std::size_t index = member.index();
    if (member.as<FaceId>()) return MemberId(index);
    index += before_.faces().size();
    if (member.as<EdgeId>()) return MemberId(index);
    index += before_.edges().size();
    return MemberId(member.as<VertexId>() ? index : index + before_.vertices().size());
  }

  void find_holders() {
    const std::size_t count = before_.faces().size() + before_.edges().size() +
                              before_.vertices().size() + before_.containers().size();
    holders_ = IdLists<MemberId, Holder>::gather(count, [&](auto add) {
      for (const ContainerId container : before_.containers()) {
        for (const Member& member : before_.members(container)) {
          add(member_id(member.entity), {container, member.orientation});
        }
      }
    });
  }

  const Topology& before_;
  IdLists<MemberId, Holder> holders_;  // empty until a container needs it
};

}  // namespace breptopo::detail
