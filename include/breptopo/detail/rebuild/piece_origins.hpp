#pragma once

#include <breptopo/core/detail/id_links.hpp>
#include <breptopo/core/history.hpp>

#include <cstddef>
#include <span>
#include <tuple>
#include <vector>

namespace breptopo::detail::rebuilding {

/// The half of a Relation that leads from new entities to old ones.
template <Identifier I>
class Origins {
 public:
  /// Returns the origins of a new entity. An origin may be listed again after another one.
  [[nodiscard]] std::span<const I> origins(I new_id) const { return origins_[new_id]; }
  [[nodiscard]] IdRange<I> new_ids() const { return IdRange<I>(origins_.size()); }
  [[nodiscard]] bool is_modified(I new_id) const {
    return origins(new_id).size() > 1 ||
           (new_id.index() < modified_.size() && modified_[new_id.index()]);
  }

  void link(I old_id, I new_id) {
    if (origins(new_id).empty() || origins(new_id).back() != old_id) origins_.add(new_id, old_id);
  }
  void mark_modified(I new_id) {
    if (new_id.index() >= modified_.size()) modified_.resize(std::size_t{new_id.index()} + 1);
    modified_[new_id.index()] = true;
  }

 private:
  IdLinks<I> origins_;
  std::vector<bool> modified_;
};

/// The origins of the entities of a piece. Its size grows with the piece alone, whereas a History
/// is as large as the source.
class PieceOrigins {
 public:
  template <Identifier I>
  [[nodiscard]] const Origins<I>& of() const {
    return std::get<Origins<I>>(kinds_);
  }
  template <Identifier I>
  Origins<I>& of() {
    return std::get<Origins<I>>(kinds_);
  }

  template <Identifier I>
  [[nodiscard]] std::span<const I> origins(I new_id) const {
    return of<I>().origins(new_id);
  }

  template <Identifier I>
  void link(I old_id, I new_id, Fate fate = Fate::kept) {
    of<I>().link(old_id, new_id);
    if (fate == Fate::modified) of<I>().mark_modified(new_id);
  }

  /// Calls `visit(old_id, new_id, fate)` for each link of each kind.
  template <class Visit>
  void for_each_link(Visit visit) const {
    History::for_each_kind([&]<Identifier I>(I) {
      const Origins<I>& kind = this->of<I>();
      for (const I id : kind.new_ids()) {
        const Fate fate = kind.is_modified(id) ? Fate::modified : Fate::kept;
        for (const I origin : kind.origins(id)) visit(origin, id, fate);
      }
    });
  }

 private:
  std::tuple<Origins<RegionId>, Origins<ShellId>, Origins<FaceId>, Origins<LoopId>, Origins<FinId>,
             Origins<EdgeId>, Origins<VertexId>, Origins<ContainerId>>
      kinds_;
};

}  // namespace breptopo::detail::rebuilding
