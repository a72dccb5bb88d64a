#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/io/detail/unicode.hpp>
#include <breptopo/io/utf8.hpp>

#include <string>
#include <string_view>

namespace breptopo::io {

BREPTOPO_INLINE std::string to_valid_utf8(std::string_view text) {
  std::string valid;
  valid.reserve(text.size());
  while (!text.empty()) detail::append_utf8(valid, detail::take_character(text));
  return valid;
}

}  // namespace breptopo::io
