#pragma once

#include <breptopo/core/result.hpp>

#include <string>

namespace breptopo::cli {

/// The viewer's HTML with its scripts, lacking only the data. Fails if the build had no three.js.
Result<std::string> page_template();

}  // namespace breptopo::cli
