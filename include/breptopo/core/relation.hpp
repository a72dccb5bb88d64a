#pragma once

#include <breptopo/core/detail/id_links.hpp>
#include <breptopo/core/id.hpp>

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

namespace breptopo {

/// The effect of an operation on one entity of its input.
enum class Fate : std::uint8_t {
  kept,      ///< it lives on unchanged
  modified,  ///< it lives on, but was changed, split or merged
  removed,   ///< it has no image in the result
};

/// The links between the entities of one kind before an operation and after it, many to many.
template <Identifier I>
class Relation {
 public:
  /// Returns the new entities that an old one became: none if it was removed, several if it was
  /// split.
  [[nodiscard]] std::span<const I> images(I old_id) const { return images_[old_id]; }
  /// Returns the old entities that a new one was: none if it was created, several if they were
  /// merged.
  [[nodiscard]] std::span<const I> origins(I new_id) const { return origins_[new_id]; }
  /// Returns the first image, or null.
  [[nodiscard]] I image(I old_id) const { return first(images(old_id)); }
  /// Returns the first origin, or null.
  [[nodiscard]] I origin(I new_id) const { return first(origins(new_id)); }

  /// Returns the ids of the entities before the operation.
  [[nodiscard]] IdRange<I> old_ids() const { return IdRange<I>(images_.size()); }
  /// Returns the ids of the entities after the operation.
  [[nodiscard]] IdRange<I> new_ids() const { return IdRange<I>(origins_.size()); }

  /// Returns the fate of an old entity. It is modified if it was merged with others, or if any of
  /// its images is marked as modified.
  [[nodiscard]] Fate fate(I old_id) const {
    if (images(old_id).empty()) return Fate::removed;
    const bool modified =
        std::ranges::any_of(images(old_id), [&](I id) { return is_modified(id); });
    return modified ? Fate::modified : Fate::kept;
  }
  /// Returns whether a new entity has no origin.
  [[nodiscard]] bool is_created(I new_id) const { return origins(new_id).empty(); }
  /// Returns whether a new entity differs from its origin.
  [[nodiscard]] bool is_modified(I new_id) const {
    return origins(new_id).size() > 1 ||
           (new_id.index() < modified_.size() && modified_[new_id.index()]);
  }

  /// Makes room for at least this many entities, so that unlinked ones are listed too.
  void resize(std::size_t old_count, std::size_t new_count) {
    images_.grow(old_count);
    origins_.grow(new_count);
  }

  /// Records that `old_id` lives on in `new_id`. Repeating a link changes nothing.
  void link(I old_id, I new_id) {
    const std::span<const I> forward = images(old_id);
    const std::span<const I> backward = origins(new_id);
    const bool known = forward.size() < backward.size()
                           ? std::ranges::find(forward, new_id) != forward.end()
                           : std::ranges::find(backward, old_id) != backward.end();
    if (known) return;
    images_.add(old_id, new_id);
    origins_.add(new_id, old_id);
  }

  /// Links consecutive old ids, one to one, to the new ids from `first_new` on. None of these links
  /// may be known yet.
  void link_run(IdRange<I> run, I first_new) {
    if (run.empty()) return;
    const I end_new(first_new.index() + run.size());
    resize(std::size_t{run.back().index()} + 1, end_new.index());
    images_.add(run, first_new);
    origins_.add({first_new, end_new}, run.front());
  }

  /// Records that `new_id` is not a plain copy of its origin, but for example a piece of it.
  void mark_modified(I new_id) {
    if (new_id.index() >= modified_.size()) modified_.resize(std::size_t{new_id.index()} + 1);
    modified_[new_id.index()] = true;
  }

 private:
  static I first(std::span<const I> ids) { return ids.empty() ? I() : ids.front(); }

  detail::IdLinks<I> images_;
  detail::IdLinks<I> origins_;
  std::vector<bool> modified_;
};

/// Returns the relation across two operations, `first` and then `second`.
template <Identifier I>
Relation<I> compose(const Relation<I>& first, const Relation<I>& second) {
  Relation<I> both;
  both.resize(first.old_ids().size(), second.new_ids().size());
  for (const I last : second.new_ids()) {
    for (const I middle : second.origins(last)) {
      for (const I start : first.origins(middle)) both.link(start, last);
      if (first.is_modified(middle) || second.is_modified(last)) both.mark_modified(last);
    }
  }
  return both;
}

}  // namespace breptopo
