#pragma once

#include <breptopo/core/error.hpp>

#include <memory>

namespace breptopo::detail {

/// Holds the Error of a failed Result, or nothing. The error is on the heap, so that a successful
/// Result is small and the code for each failure is short.
class HeldError {
 public:
  HeldError() = default;
  explicit HeldError(const Error& error);
  explicit HeldError(Error&& error);

  explicit operator bool() const { return error_ != nullptr; }
  /// Returns the error, or a blank one if none is held.
  [[nodiscard]] const Error& get() const;
  /// Stops the program, because it has read the value of a failed Result.
  [[noreturn]] void abort() const;

 private:
  std::shared_ptr<const Error> error_;
};

}  // namespace breptopo::detail

#ifndef BREPTOPO_COMPILED
#include <breptopo/core/detail/held_error.ipp>
#endif
