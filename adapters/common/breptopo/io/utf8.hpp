#pragma once

#include <breptopo/io/detail/unicode.hpp>

#include <string>
#include <string_view>

namespace breptopo::io {

/// `text` as valid UTF-8. What is valid already stays; any other byte is taken as Windows-1252.
inline std::string to_valid_utf8(std::string_view text) {
  std::string valid;
  valid.reserve(text.size());
  while (!text.empty()) detail::append_utf8(valid, detail::take_character(text));
  return valid;
}

}  // namespace breptopo::io
