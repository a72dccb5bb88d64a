#pragma once

#include <breptopo/core/history.hpp>
#include <breptopo/model/topology.hpp>

#include <algorithm>
#include <span>

namespace breptopo::detail {

/// Infers the links that an operation did not record from those of faces, edges and vertices.
class HistoryCompleter {
 public:
  HistoryCompleter(History& history, const Topology& before, const Topology& after)
      : history_(history), before_(before), after_(after) {}

  void run();

 private:
  template <Identifier I>
  [[nodiscard]] bool comes_from(I new_id, I old_id) const {
    const std::span<const I> origins = history_.origins(new_id);
    const std::span<const I> images = history_.images(old_id);
    return origins.size() < images.size() ? std::ranges::find(origins, old_id) != origins.end()
                                          : std::ranges::find(images, new_id) != images.end();
  }
  template <Identifier I>
  [[nodiscard]] bool is_copy(I new_id) const {
    return history_.origins(new_id).size() == 1 && !history_.of<I>().is_modified(new_id);
  }

  void link_fin(FinId fin);

  void link_loop(LoopId loop);

  /// Whether a face was turned round, going by the way that it runs along an unchanged edge.
  [[nodiscard]] bool is_turned(FaceId face) const;

  void link_shell(ShellId shell);

  void link_regions();

  /// A container comes from those of its kind that held its members, the same way round if the
  /// member is a face that two shells share.
  void link_containers();

  struct Holder {
    ContainerId container;
    Orientation orientation = Orientation::forward;
  };

  template <Identifier I>
  [[nodiscard]] IdLists<I, Holder> holders() const {
    return IdLists<I, Holder>::gather(ids_of<I>(before_).size(), [&](auto add) {
      for (const ContainerId container : before_.containers()) {
        for (const Member& member : before_.members(container)) {
          if (const I id = member.entity.as<I>()) add(id, {container, member.orientation});
        }
      }
    });
  }

  History& history_;
  const Topology& before_;
  const Topology& after_;
};

/// Sizes every relation, and infers the fins, loops, shells, regions and containers that are not
/// linked yet. The operation itself links faces, edges and vertices, and marks those it modified.
inline void complete_history(History& history, const Topology& before, const Topology& after) {
  HistoryCompleter(history, before, after).run();
}

}  // namespace breptopo::detail

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/rebuild/complete_history.ipp>
#endif
