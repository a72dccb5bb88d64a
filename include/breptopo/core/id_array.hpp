#pragma once

#include <breptopo/core/detail/table.hpp>
#include <breptopo/core/id.hpp>

#include <cassert>
#include <cstddef>
#include <utility>
#include <vector>

namespace breptopo {

/// One value per id: the way to keep data beside a model. Only ids of type `I` index it.
template <Identifier I, class T>
class IdArray {
 public:
  using value_type = T;

  IdArray() = default;
  explicit IdArray(std::size_t size) : values_(size) {}
  IdArray(std::size_t size, const T& value) : values_(size, value) {}

  typename std::vector<T>::reference operator[](I id) {
    assert(contains(id));
    return values_[id.index()];
  }
  typename std::vector<T>::const_reference operator[](I id) const {
    assert(contains(id));
    return values_[id.index()];
  }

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
  void resize(std::size_t size) { values_.resize(size); }
  void resize(std::size_t size, const T& value) { values_.resize(size, value); }
  void reserve(std::size_t size) { values_.reserve(size); }
  /// Gives back spare capacity, unless there is too little to be worth a copy.
  void trim() {
    if (values_.capacity() > values_.size() + values_.size() / 8) values_.shrink_to_fit();
  }

  [[nodiscard]] std::size_t size() const { return values_.size(); }
  [[nodiscard]] bool empty() const { return values_.empty(); }
  [[nodiscard]] bool contains(I id) const { return id.index() < values_.size(); }
  [[nodiscard]] IdRange<I> ids() const { return IdRange<I>(values_.size()); }
  /// The heap memory that the array itself holds.
  [[nodiscard]] std::size_t bytes() const { return values_.capacity() * sizeof(T); }

  auto begin() { return values_.begin(); }
  auto end() { return values_.end(); }
  [[nodiscard]] auto begin() const { return values_.begin(); }
  [[nodiscard]] auto end() const { return values_.end(); }

  friend bool operator==(const IdArray&, const IdArray&) = default;

 private:
  detail::Table<T> values_;
};

}  // namespace breptopo
