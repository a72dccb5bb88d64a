#pragma once

#include <breptopo/core/detail/table.hpp>
#include <breptopo/core/id.hpp>

#include <cassert>
#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>

namespace breptopo {

/// An array with one list per id. All lists are packed into one block of memory.
template <Identifier I, class T>
class IdLists {
 public:
  /// Sorts values into `count` lists, keeping their order. `for_each_pair(add)` must call
  /// `add(id, value)` for every value; it runs twice, and must give the same pairs both times.
  template <class ForEachPair>
  static IdLists gather(std::size_t count, ForEachPair for_each_pair) {
    IdLists lists;
    detail::Table<std::uint32_t>& ends = lists.ends_;
    ends.resize(count);
    for_each_pair([&](I id, const T&) { ++ends[id.index()]; });
    std::uint32_t total = 0;
    for (std::uint32_t& end : ends) total += std::exchange(end, total);
    lists.values_.resize(total);
    for_each_pair([&](I id, const T& value) { lists.values_[ends[id.index()]++] = value; });
    return lists;
  }

  /// Appends an empty list and returns its id.
  I add_list() {
    ends_.push_back(static_cast<std::uint32_t>(values_.size()));
    return I(ends_.size() - 1);
  }
  /// Appends a list with copies of `values`, and returns its id.
  I add_list(std::span<const T> values) {
    values_.insert(values_.end(), values.begin(), values.end());
    return add_list();
  }
  /// Appends a list of default values, for the caller to fill.
  std::span<T> add_blank_list(std::size_t length) {
    values_.resize(values_.size() + length);
    return (*this)[add_list()];
  }
  /// Appends a value to the last list.
  void append(T value) {
    assert(!ends_.empty());
    values_.push_back(std::move(value));
    ++ends_.back();
  }
  /// Allocates memory for so many lists, and for so many values in all.
  void reserve(std::size_t lists, std::size_t values) {
    ends_.reserve(lists);
    values_.reserve(values);
  }

  /// Gives back spare capacity.
  void trim() {
    ends_.shrink_to_fit();
    values_.shrink_to_fit();
  }

  ///@{
  /// Returns the list of an id, which must be one of `ids()`. It is valid until more is added.
  [[gnu::always_inline]] std::span<const T> operator[](I id) const {
    return {values_.data() + start(id), length(id)};
  }
  std::span<T> operator[](I id) { return {values_.data() + start(id), length(id)}; }
  ///@}

  /// Returns the number of lists.
  [[nodiscard]] std::size_t size() const { return ends_.size(); }
  /// Returns whether there is no list.
  [[nodiscard]] bool empty() const { return ends_.empty(); }
  /// Returns the ids that have a list.
  [[nodiscard]] IdRange<I> ids() const { return IdRange<I>(ends_.size()); }
  /// Returns the values of all lists, one list after another.
  [[nodiscard]] std::span<const T> values() const { return values_; }
  /// Returns the heap memory that the lists hold, without any that their values own.
  [[nodiscard]] std::size_t bytes() const {
    return ends_.capacity() * sizeof(std::uint32_t) + values_.capacity() * sizeof(T);
  }

  friend bool operator==(const IdLists&, const IdLists&) = default;

 private:
  [[nodiscard]] std::size_t start(I id) const {
    assert(id.index() < ends_.size());
    return id.index() == 0 ? 0 : ends_[id.index() - 1];
  }
  [[nodiscard]] std::size_t length(I id) const { return ends_[id.index()] - start(id); }

  detail::Table<std::uint32_t> ends_;
  detail::Table<T> values_;
};

}  // namespace breptopo
