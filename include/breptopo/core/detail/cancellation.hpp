#pragma once

#include <breptopo/core/error.hpp>
#include <breptopo/core/progress.hpp>

#include <string_view>

namespace breptopo::detail {

/// Reports progress, and returns whether the work may go on.
[[nodiscard]] inline bool proceed(const Progress& progress, std::string_view stage, double done) {
  return !progress || progress(stage, done);
}

/// Returns the error of an operation that its Progress has cancelled.
inline Error cancelled() { return {ErrorCode::cancelled, "the operation was cancelled"}; }

}  // namespace breptopo::detail
