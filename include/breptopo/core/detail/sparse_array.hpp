#pragma once

#include <breptopo/core/id_array.hpp>

#include <cstddef>
#include <utility>

namespace breptopo::detail {

/// A per-id array that takes no memory until a value is set, for columns that most bodies lack.
template <Identifier I, class T>
class SparseArray {
 public:
  SparseArray() = default;
  /// Makes an array in which every id has the value `usual` until it is set.
  explicit SparseArray(T usual) : usual_(std::move(usual)) {}

  const T& operator[](I id) const { return values_.contains(id) ? values_[id] : usual_; }

  void set(I id, T value) {
    if (!values_.contains(id)) values_.resize(std::size_t{id.index()} + 1, usual_);
    values_[id] = std::move(value);
  }

  /// Returns the ids that take memory. Every later id has the usual value.
  [[nodiscard]] IdRange<I> stored_ids() const { return values_.ids(); }
  [[nodiscard]] std::size_t bytes() const { return values_.bytes(); }
  friend bool operator==(const SparseArray&, const SparseArray&) = default;

 private:
  IdArray<I, T> values_;
  T usual_ = {};
};

}  // namespace breptopo::detail
