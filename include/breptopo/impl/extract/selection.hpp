#pragma once

#include <breptopo/core/detail/sparse_array.hpp>
#include <breptopo/core/id_array.hpp>
#include <breptopo/detail/topology/handle_array.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

namespace breptopo::detail::extraction {

/// The rows of one table that go into a new body, and their new ids. It serves one body after
/// another, each in time that grows with that body alone.
template <Identifier I>
class Selection {
 public:
  explicit Selection(IdRange<I> all) : images_(all.size()), many_(all.size() / 16) {}

  /// Either pick rows, in any order and repeatedly, and then number them in their old order...
  void pick(I id) {
    if (picked_.size() < many_ && !images_[id]) picked_.push_back(id);
    images_[id] = I(0);
  }
  /// Picks what columns of some rows point at, unless that is null.
  template <Identifier Key, class Row, class... Columns>
  void pick_each(const IdArray<Key, Row>& table, IdRange<Key> run, Columns... columns) {
    const auto for_each_target = [&](auto visit) {
      for (const Row& row : std::span(&table[run.front()], run.size()))
        ((row.*columns ? visit(row.*columns) : void()), ...);
    };
    if (picked_.size() < many_) return for_each_target([&](I id) { pick(id); });
    for_each_target([images = images_.begin()](I id) { images[id.index()] = I(0); });
  }
  void number() {
    if (picked_.size() < many_) {
      std::ranges::sort(picked_);
      for (const I id : picked_) append(id);
      return;
    }
    const auto is_picked = [](I image) { return static_cast<bool>(image); };
    auto last = images_.begin();
    while (last != images_.end()) {
      const auto first = std::find_if(last, images_.end(), is_picked);
      last = std::find_if_not(first, images_.end(), is_picked);
      append({I(first - images_.begin()), I(last - images_.begin())});
    }
  }

  /// ...or append them in their new order.
  void append(IdRange<I> run) {
    if (run.empty()) return;
    const bool continues = !runs_.empty() && *runs_.back().end() == run.front();
    if (continues) {
      runs_.back() = {runs_.back().front(), *run.end()};
    } else {
      runs_.push_back(run);
    }
    auto next = static_cast<std::uint32_t>(std::exchange(size_, size_ + run.size()));
    for (I& image : std::span(&images_[run.front()], run.size())) image = I(next++);
  }
  void append(I id) { append({id, I(id.index() + 1)}); }

  void clear() {
    for_each([&](I id) { images_[id] = {}; });
    picked_.clear();
    runs_.clear();
    size_ = 0;
  }

  /// Frees the new ids. Only the runs stay, so it can serve no further body.
  void keep_only_runs() { images_ = {}; }

  /// Null for a row that is left out.
  I operator[](I id) const { return images_[id]; }
  [[nodiscard]] std::size_t size() const { return size_; }
  /// The old ids, in their new order.
  [[nodiscard]] const std::vector<IdRange<I>>& runs() const { return runs_; }
  template <class Visit>
  void for_each(Visit visit) const {
    for (const IdRange<I> run : runs_) {
      for (const I id : run) visit(id);
    }
  }

  /// The selected values of a column.
  template <class T>
  [[nodiscard]] IdArray<I, T> take(const IdArray<I, T>& values) const {
    IdArray<I, T> taken;
    taken.reserve(size_);
    for (const IdRange<I> run : runs_) append_run(values, run, taken);
    return taken;
  }
  /// What `change` makes of the selected rows of a table.
  template <class Row, class Change>
  [[nodiscard, gnu::flatten]] IdArray<I, Row> take(const IdArray<I, Row>& table,
                                                   Change change) const {
    IdArray<I, Row> taken;
    taken.reserve(size_);
    for (const IdRange<I> run : runs_) {
      // Growing run by run leaves the blank rows in the cache until they are filled.
      taken.resize(taken.size() + run.size());
      const Row* first = &table[run.front()];
      std::transform(first, first + run.size(), taken.end() - run.size(), change);
    }
    return taken;
  }
  /// Closes the gaps in place, so the rows must be in their old order.
  template <class T>
  [[nodiscard]] IdArray<I, T> take(IdArray<I, T>&& values) const {
    auto end = values.begin();
    for (const IdRange<I> run : runs_) {
      const auto first = values.begin() + run.front().index();
      end = first == end ? end + run.size() : std::move(first, first + run.size(), end);
    }
    values.resize(size_);
    values.trim();
    return std::move(values);
  }
  template <class T>
  void copy(const SparseArray<I, T>& from, SparseArray<I, T>& to) const {
    if (from.stored_ids().empty()) return;
    std::size_t next = 0;
    for_each([&](I id) {
      if (from.stored_ids().contains(id)) to.set(I(next), from[id]);
      ++next;
    });
  }

 private:
  IdArray<I, I> images_;
  std::size_t many_;  // from here on, a scan of the table is quicker than a sort
  std::vector<I> picked_;
  std::vector<IdRange<I>> runs_;
  std::size_t size_ = 0;
};

}  // namespace breptopo::detail::extraction
