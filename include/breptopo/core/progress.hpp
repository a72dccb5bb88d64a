#pragma once

#include <breptopo/core/error.hpp>

#include <functional>
#include <string_view>

namespace breptopo {

/// A callback that is given the name of the current stage and the share of it that is done, from 0
/// to 1. Returning false cancels the work, which then fails with `ErrorCode::cancelled`. It may be
/// empty.
using Progress = std::function<bool(std::string_view stage, double done)>;

namespace detail {

/// Reports progress, and returns whether the work may go on.
[[nodiscard]] inline bool proceed(const Progress& progress, std::string_view stage, double done) {
  return !progress || progress(stage, done);
}

/// Returns the error of an operation that its Progress has cancelled.
inline Error cancelled() { return {ErrorCode::cancelled, "the operation was cancelled"}; }

}  // namespace detail
}  // namespace breptopo
