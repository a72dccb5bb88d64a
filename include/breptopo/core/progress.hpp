#pragma once

#include <breptopo/core/error.hpp>

#include <functional>
#include <string_view>

namespace breptopo {

/// A callback that is given the name of the current stage and the share of it that is done, from 0
/// to 1. Returning false cancels the work, which then fails with `ErrorCode::cancelled`. It may be
/// empty.
using Progress = std::function<bool(std::string_view stage, double done)>;

}  // namespace breptopo
