#pragma once

// What the targets do with their input. A broken promise throws, which ends a run as a crash does.

#include "recipe.hpp"

#include <cstdint>
#include <string_view>

namespace breptopo::fuzz {

/// Reads a native file in each way that there is, and works on whatever loads. `seed` picks what is
/// protected and extracted.
void read_and_exercise(std::string_view text, std::uint64_t seed);

/// Builds a recipe, unchecked if it asks for that or is refused, and works on whatever builds.
void build_and_exercise(const Recipe& recipe, std::uint64_t seed);

}  // namespace breptopo::fuzz
