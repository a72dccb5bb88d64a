#pragma once

#include <breptopo/core/detail/table.hpp>
#include <breptopo/core/id.hpp>

#include <cassert>
#include <cstddef>
#include <utility>
#include <vector>

namespace breptopo {

/// An array with one value per id, to keep data beside a model. Only ids of type `I` index it.
template <Identifier I, class T>
class IdArray {
 public:
  using value_type = T;  ///< the type of the values

  IdArray() = default;
  /// Makes an array of `size` values `T()`.
  explicit IdArray(std::size_t size) : values_(size) {}
  /// Makes an array of `size` copies of `value`.
  IdArray(std::size_t size, const T& value) : values_(size, value) {}

  ///@{
  /// Returns the value of an id, which the array must contain.
  typename std::vector<T>::reference operator[](I id) {
    assert(contains(id));
    return values_[id.index()];
  }
  typename std::vector<T>::const_reference operator[](I id) const {
    assert(contains(id));
    return values_[id.index()];
  }
  ///@}

  /// Appends a value and returns its id.
  I push_back(T value) {
    values_.push_back(std::move(value));
    return I(values_.size() - 1);
  }
  /// Appends a run of the values of another array.
  void append(const IdArray& other, IdRange<I> run) {
    const auto first = other.values_.begin() + run.front().index();
    values_.insert(values_.end(), first, first + run.size());
  }
  ///@{
  /// Sets the number of values. New values are `value`, or else `T()`.
  void resize(std::size_t size) { values_.resize(size); }
  void resize(std::size_t size, const T& value) { values_.resize(size, value); }
  ///@}
  /// Allocates memory for `size` values.
  void reserve(std::size_t size) { values_.reserve(size); }
  /// Gives back spare capacity, unless there is too little to be worth a copy.
  void trim() {
    constexpr std::size_t values_per_spare = 8;  // trades an eighth more memory against a copy
    if (values_.capacity() > values_.size() + values_.size() / values_per_spare)
      values_.shrink_to_fit();
  }

  /// Returns the number of values.
  [[nodiscard]] std::size_t size() const { return values_.size(); }
  /// Returns whether the array has no value.
  [[nodiscard]] bool empty() const { return values_.empty(); }
  /// Returns whether an id has a value. A null id never has.
  [[nodiscard]] bool contains(I id) const { return id.index() < values_.size(); }
  /// Returns the ids that have a value.
  [[nodiscard]] IdRange<I> ids() const { return IdRange<I>(values_.size()); }
  /// Returns the heap memory that the array holds, without any that its values own.
  [[nodiscard]] std::size_t bytes() const { return values_.capacity() * sizeof(T); }

  ///@{
  /// Returns an end of the values, which are in the order of their ids.
  auto begin() { return values_.begin(); }
  auto end() { return values_.end(); }
  [[nodiscard]] auto begin() const { return values_.begin(); }
  [[nodiscard]] auto end() const { return values_.end(); }
  ///@}

  friend bool operator==(const IdArray&, const IdArray&) = default;

 private:
  detail::Table<T> values_;
};

}  // namespace breptopo
