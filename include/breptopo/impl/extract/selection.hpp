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

/// Holds the rows of one table that go into a new body, and their new ids. It serves one body after
/// another, each in time that grows with that body alone.
///
/// There are two ways to fill it: `pick` rows and then `number` them, or `append` them in their new
/// order.
template <Identifier I>
class Selection {
 public:
  explicit Selection(IdRange<I> all)
      : images_(all.size()), scan_threshold_(all.size() / rows_per_sorted_id) {}

  /// Selects a row. Rows may be picked in any order, and more than once.
  void pick(I id) {
    if (picked_.size() < scan_threshold_ && !images_[id]) picked_.push_back(id);
    images_[id] = I(0);
  }
  /// Picks the ids that the given columns hold in a run of rows. Null ids are skipped.
  template <Identifier Key, class Row, class... Columns>
  void pick_each(const IdArray<Key, Row>& table, IdRange<Key> run, Columns... columns) {
    const auto for_each_target = [&](auto visit) {
      for (const Row& row : std::span(&table[run.front()], run.size()))
        ((row.*columns ? visit(row.*columns) : void()), ...);
    };
    if (picked_.size() < scan_threshold_) return for_each_target([&](I id) { pick(id); });
    for_each_target([images = images_.begin()](I id) { images[id.index()] = I(0); });
  }
  /// Gives new ids to the picked rows, in their old order.
  void number() {
    if (picked_.size() < scan_threshold_) {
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

  /// Selects a run of rows, and gives them the next new ids.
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

  /// Frees the table of new ids. Only the runs stay, so the selection can serve no further body.
  void keep_only_runs() { images_ = {}; }

  /// Returns the new id of a row, or null if it is left out.
  I operator[](I id) const { return images_[id]; }
  [[nodiscard]] std::size_t size() const { return size_; }
  /// Returns the old ids, in their new order.
  [[nodiscard]] const std::vector<IdRange<I>>& runs() const { return runs_; }
  template <class Visit>
  void for_each(Visit visit) const {
    for (const IdRange<I> run : runs_) {
      for (const I id : run) visit(id);
    }
  }

  /// Returns the selected values of a column.
  template <class T>
  [[nodiscard]] IdArray<I, T> take(const IdArray<I, T>& values) const {
    IdArray<I, T> taken;
    taken.reserve(size_);
    for (const IdRange<I> run : runs_) append_run(values, run, taken);
    return taken;
  }
  /// Returns the selected rows of a table, each passed through `change`.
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
  /// Returns the selected values of a column that is given up. It closes the gaps in place, so the
  /// rows must be in their old order.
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
  /// Copies the selected values of a sparse column.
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
  /// Sorting one id costs about as much as scanning this many rows.
  static constexpr std::size_t rows_per_sorted_id = 16;

  IdArray<I, I> images_;
  std::size_t scan_threshold_;  // the number of picks from which a scan is quicker than a sort
  std::vector<I> picked_;
  std::vector<IdRange<I>> runs_;
  std::size_t size_ = 0;
};

}  // namespace breptopo::detail::extraction
