#pragma once

#include <breptopo/core/detail/table.hpp>
#include <breptopo/core/id.hpp>

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

namespace breptopo {

/// What an operation did to one entity of its input.
enum class Fate : std::uint8_t { kept, modified, removed };

namespace detail {

/// Maps an id to a list of ids. The usual list of one lives in the id's own slot; a slot with the
/// top bit set points at a longer list.
template <Identifier I>
class Links {
 public:
  void grow(std::size_t size) {
    if (slots_.size() < size) slots_.resize(size);
  }
  [[nodiscard]] std::size_t size() const { return slots_.size(); }

  std::span<const I> operator[](I from) const {
    if (from.index() >= slots_.size() || !slots_[from.index()]) return {};
    const I& slot = slots_[from.index()];
    if ((slot.index() & is_list) == 0) return {&slot, 1};
    return lists_[slot.index() & ~is_list];
  }

  void add(I from, I to) {
    if (from.index() >= slots_.size()) slots_.resize(std::size_t{from.index()} + 1);
    I& slot = slots_[from.index()];
    if (!slot) {
      slot = to;
    } else if ((slot.index() & is_list) != 0) {
      lists_[slot.index() & ~is_list].push_back(to);
    } else {
      lists_.push_back({slot, to});
      slot = I((lists_.size() - 1) | is_list);
    }
  }

  /// Adds one link for each of a run of ids that have slots.
  void add(IdRange<I> from, I first_to) {
    I* const slots = slots_.data() + from.front().index();
    for (std::uint32_t i = 0; i < from.size(); ++i) {
      if (slots[i]) [[unlikely]] {
        add(from[i], I(first_to.index() + i));
      } else {
        slots[i] = I(first_to.index() + i);
      }
    }
  }

 private:
  static constexpr std::uint32_t is_list = 0x8000'0000;
  Table<I> slots_;
  std::vector<std::vector<I>> lists_;
};

}  // namespace detail

/// How the entities of one kind before an operation correspond to those after it, many to many.
template <Identifier I>
class Relation {
 public:
  /// What an old entity became: nothing if it was removed, several if it was split.
  [[nodiscard]] std::span<const I> images(I old_id) const { return images_[old_id]; }
  /// What a new entity was: nothing if it was created, several if they were merged.
  [[nodiscard]] std::span<const I> origins(I new_id) const { return origins_[new_id]; }
  /// The first image, or null.
  [[nodiscard]] I image(I old_id) const { return first(images(old_id)); }
  /// The first origin, or null.
  [[nodiscard]] I origin(I new_id) const { return first(origins(new_id)); }

  [[nodiscard]] IdRange<I> old_ids() const { return IdRange<I>(images_.size()); }
  [[nodiscard]] IdRange<I> new_ids() const { return IdRange<I>(origins_.size()); }

  /// An entity is modified if it was merged with others or any of its images is marked so.
  [[nodiscard]] Fate fate(I old_id) const {
    if (images(old_id).empty()) return Fate::removed;
    const bool modified =
        std::ranges::any_of(images(old_id), [&](I id) { return is_modified(id); });
    return modified ? Fate::modified : Fate::kept;
  }
  [[nodiscard]] bool is_created(I new_id) const { return origins(new_id).empty(); }
  /// Whether a new entity differs from what it was.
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

  /// Records that `new_id` is not a plain copy of its origin: a piece of it, say.
  void mark_modified(I new_id) {
    if (new_id.index() >= modified_.size()) modified_.resize(std::size_t{new_id.index()} + 1);
    modified_[new_id.index()] = true;
  }

 private:
  static I first(std::span<const I> ids) { return ids.empty() ? I() : ids.front(); }

  detail::Links<I> images_;
  detail::Links<I> origins_;
  std::vector<bool> modified_;
};

/// The relation across two operations, `first` and then `second`.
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
