#pragma once

#include <breptopo/core/result.hpp>

#include <string>

namespace breptopo::cli {

/// Returns the viewer's HTML with its scripts, but without the data. Fails if the build had no
/// three.js.
Result<std::string> page_template();

}  // namespace breptopo::cli
