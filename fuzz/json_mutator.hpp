#pragma once

#include <string>
#include <string_view>

namespace breptopo::fuzz {

/// A native file with one change to its values, which may be a value of `donor`. It is empty if
/// `text` is not JSON.
std::string mutated_json(std::string_view text, std::string_view donor, unsigned seed);

}  // namespace breptopo::fuzz
