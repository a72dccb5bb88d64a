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
  Result(const T& value) : value_(value) {}
  Result(T&& value) : value_(std::move(value)) {}
  Result(const Error& error) : error_(error) {}
  Result(Error&& error) : error_(std::move(error)) {}

  explicit operator bool() const { return value_.has_value(); }

  T& operator*() & { return *operator->(); }
  const T& operator*() const& { return *operator->(); }
  /// By value, so that `for (auto x : *make())` does not dangle.
  T operator*() && { return std::move(*operator->()); }
  T* operator->() {
    if (!value_) error_.abort();
    return &*value_;
  }
  const T* operator->() const {
    if (!value_) error_.abort();
    return &*value_;
  }

  /// Meaningful only if the result tests false.
  [[nodiscard]] const Error& error() const { return error_.get(); }

 private:
  std::optional<T> value_;
  detail::HeldError error_;
};

/// Success, or the Error that prevented it.
template <>
class [[nodiscard]] Result<void> {
 public:
  Result() = default;
  Result(const Error& error) : error_(error) {}
  Result(Error&& error) : error_(std::move(error)) {}

  explicit operator bool() const { return !error_; }
  [[nodiscard]] const Error& error() const { return error_.get(); }

 private:
  detail::HeldError error_;
};

}  // namespace breptopo
