#pragma once

#include <breptopo/core/detail/held_error.hpp>
#include <breptopo/core/error.hpp>

#include <optional>
#include <utility>

namespace breptopo {

/// A value, or the Error that prevented it. Test it before using the value.
template <class T>
class [[nodiscard]] Result {
 public:
  ///@{
  /// Makes a success that holds `value`.
  Result(const T& value) : value_(value) {}
  Result(T&& value) : value_(std::move(value)) {}
  ///@}
  ///@{
  /// Makes a failure that holds `error`.
  Result(const Error& error) : error_(error) {}
  Result(Error&& error) : error_(std::move(error)) {}
  ///@}

  /// Returns whether the result holds a value.
  explicit operator bool() const { return value_.has_value(); }

  ///@{
  /// Returns the value. On a failure, it prints the error and aborts the program.
  T& operator*() & { return *operator->(); }
  const T& operator*() const& { return *operator->(); }
  ///@}
  /// Moves the value out, so that `for (auto x : *make())` does not dangle. It aborts on a failure.
  T operator*() && { return std::move(*operator->()); }
  ///@{
  /// Returns a pointer to the value. On a failure, it prints the error and aborts the program.
  T* operator->() {
    if (!value_) error_.abort();
    return &*value_;
  }
  const T* operator->() const {
    if (!value_) error_.abort();
    return &*value_;
  }
  ///@}

  /// Returns the error. It has a meaning only if the result tests false.
  [[nodiscard]] const Error& error() const { return error_.get(); }

 private:
  std::optional<T> value_;
  detail::HeldError error_;
};

/// Success, or the Error that prevented it.
template <>
class [[nodiscard]] Result<void> {
 public:
  /// Makes a success.
  Result() = default;
  ///@{
  /// Makes a failure that holds `error`.
  Result(const Error& error) : error_(error) {}
  Result(Error&& error) : error_(std::move(error)) {}
  ///@}

  /// Returns whether the operation succeeded.
  explicit operator bool() const { return !error_; }
  /// Returns the error. It has a meaning only if the result tests false.
  [[nodiscard]] const Error& error() const { return error_.get(); }

 private:
  detail::HeldError error_;
};

}  // namespace breptopo
