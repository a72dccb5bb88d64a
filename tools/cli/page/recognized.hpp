#pragma once

#include "cli/command.hpp"

#include <breptopo/model/body.hpp>

namespace breptopo::cli {

/// Returns the blends, chamfers and holes of a body, of any size, by the indices of its faces.
Json recognized_json(const Body& body, const Tolerances& tolerances);

}  // namespace breptopo::cli
