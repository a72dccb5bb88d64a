#pragma once

#include <algorithm>
#include <array>
#include <charconv>
#include <cstddef>
#include <string_view>

namespace breptopo::occt::detail {

/// Returns whether a word is NaN or infinity as some C library prints it, or a number beyond a
/// double.
inline bool is_non_finite(std::string_view word) {
  if (word.starts_with('-') || word.starts_with('+')) word.remove_prefix(1);
  if (word.empty()) return false;
  if (word.front() >= '0' && word.front() <= '9') {
    if (word.starts_with("1.#")) return true;
    const std::size_t exponent = word.find_last_of("Ee");
    if (exponent == std::string_view::npos || word.size() - exponent < 4) return false;
    double value = 0;
    return word[exponent + 1] != '-' &&
           std::from_chars(word.data(), word.data() + word.size(), value).ec ==
               std::errc::result_out_of_range;
  }
  if (word.ends_with('.')) word.remove_suffix(1);
  constexpr std::array<std::string_view, 4> spellings{"nan", "nanq", "inf", "infinity"};
  return std::ranges::any_of(spellings, [&](std::string_view spelling) {
    return std::ranges::equal(word, spelling,
                              [](char c, char lower) { return (c | ' ') == lower; });
  });
}

}  // namespace breptopo::occt::detail
