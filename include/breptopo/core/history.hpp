#pragma once

#include <breptopo/core/entity.hpp>
#include <breptopo/core/id_array.hpp>
#include <breptopo/core/relation.hpp>

#include <span>
#include <tuple>
#include <vector>

namespace breptopo {

/// A new entity that grew from an old one, usually of another kind: a face swept from an edge.
struct Generation {
  Entity source;   ///< the old entity
  Entity product;  ///< the new entity
  friend constexpr auto operator<=>(const Generation&, const Generation&) = default;
};

/// The record of what an operation did to a body: old to new and new to old, for every kind of
/// entity.
class History {
 public:
  ///@{
  /// A History starts empty, and can be copied and moved. These members are long, so they are
  /// compiled once and not in every caller.
  History();
  History(const History& other);
  History(History&& other) noexcept;
  History& operator=(const History& other);
  History& operator=(History&& other) noexcept;
  ~History();
  ///@}

  ///@{
  /// Returns the relation for one kind, as in `history.of<FaceId>().fate(face)`.
  template <Identifier I>
  [[nodiscard]] const Relation<I>& of() const {
    return std::get<Relation<I>>(relations_);
  }
  template <Identifier I>
  Relation<I>& of() {
    return std::get<Relation<I>>(relations_);
  }
  ///@}

  /// Returns the new entities that an old one became: none if it was removed, several if it was
  /// split.
  template <Identifier I>
  [[nodiscard]] std::span<const I> images(I old_id) const {
    return of<I>().images(old_id);
  }
  /// Returns the old entities that a new one was: none if it was created, several if they were
  /// merged.
  template <Identifier I>
  [[nodiscard]] std::span<const I> origins(I new_id) const {
    return of<I>().origins(new_id);
  }
  /// Returns whether an old entity was kept, modified or removed.
  template <Identifier I>
  [[nodiscard]] Fate fate(I old_id) const {
    return of<I>().fate(old_id);
  }
  /// Returns the new entities that grew from old ones, each with its source.
  [[nodiscard]] std::span<const Generation> generations() const { return generations_; }

  /// Records that `old_id` lives on in `new_id`, unchanged unless `fate` says otherwise.
  template <Identifier I>
  void link(I old_id, I new_id, Fate fate = Fate::kept) {
    of<I>().link(old_id, new_id);
    if (fate == Fate::modified) of<I>().mark_modified(new_id);
  }
  /// Records that the new entity `product` grew from the old entity `source`.
  void add_generation(Entity source, Entity product) { generations_.push_back({source, product}); }

  /// Calls `visit` with a null id of each kind that a History tracks.
  template <class Visit>
  static void for_each_kind(Visit visit) {
    [&](auto... ids) { (visit(ids), ...); }(RegionId(), ShellId(), FaceId(), LoopId(), FinId(),
                                            EdgeId(), VertexId(), ContainerId());
  }

 private:
  std::tuple<Relation<RegionId>, Relation<ShellId>, Relation<FaceId>, Relation<LoopId>,
             Relation<FinId>, Relation<EdgeId>, Relation<VertexId>, Relation<ContainerId>>
      relations_;
  std::vector<Generation> generations_;
};

namespace detail {

/// Returns the images of an entity of any kind, or its origins if `forward` is false.
std::vector<Entity> follow(const History& history, Entity entity, bool forward);

}  // namespace detail

/// Returns the history of two operations, `first` and then `second`.
History compose(const History& first, const History& second);

/// Returns the old entity that a new one came from: its first origin, or else the entity that
/// generated it. The result is null if there is neither.
Entity source_of(const History& history, Entity entity);

/// Carries per-entity data across an operation. A new entity takes the value of its first origin;
/// a created one takes `T()`.
template <Identifier I, class T>
IdArray<I, T> carry(const IdArray<I, T>& values, const Relation<I>& relation) {
  IdArray<I, T> carried(relation.new_ids().size());
  for (const I id : relation.new_ids()) {
    if (values.contains(relation.origin(id))) carried[id] = values[relation.origin(id)];
  }
  return carried;
}

/// Carries per-entity data across an operation, by the history's relation for that kind of entity.
template <Identifier I, class T>
IdArray<I, T> carry(const IdArray<I, T>& values, const History& history) {
  return carry(values, history.of<I>());
}

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/history/history.ipp>
#endif
