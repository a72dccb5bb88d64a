#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/io/detail/unicode.hpp>

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace breptopo::io::detail {

inline constexpr char32_t replacement_character = 0xFFFD;

constexpr bool is_surrogate(char32_t code) { return code >= 0xD800 && code < 0xE000; }

BREPTOPO_INLINE void append_utf8(std::string& text, char32_t code) {
  if (code < 0x80) return text.push_back(static_cast<char>(code));
  int rest = 1 + static_cast<int>(code >= 0x800) + static_cast<int>(code >= 0x10000);
  text.push_back(static_cast<char>((0xFF80 >> rest) | (code >> (6 * rest))));
  while (rest-- > 0) text.push_back(static_cast<char>(0x80 | ((code >> (6 * rest)) & 0x3F)));
}

inline char32_t from_windows_1252(unsigned char byte) {
  // The code page differs from Latin-1 in these 32 places only.
  constexpr std::u32string_view from_0x80 =
      U"\u20AC\uFFFD\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\uFFFD"
      U"\u017D\uFFFD\uFFFD\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A"
      U"\u0153\uFFFD\u017E\u0178";
  return byte >= 0x80 && byte < 0xA0 ? from_0x80[byte - 0x80] : byte;
}

BREPTOPO_INLINE char32_t take_character(std::string_view& text) {
  const auto lead = static_cast<unsigned char>(text.front());
  text.remove_prefix(1);
  if (lead < 0xC2 || lead > 0xF4) return from_windows_1252(lead);
  const std::size_t rest = 1 + static_cast<int>(lead >= 0xE0) + static_cast<int>(lead >= 0xF0);
  char32_t code = lead & (0x3F >> rest);
  for (std::size_t i = 0; i < rest; ++i) {
    if (i == text.size() || (text[i] & 0xC0) != 0x80) return from_windows_1252(lead);
    code = (code << 6) | (text[i] & 0x3F);
  }
  const bool overlong = (rest == 2 && code < 0x800) || (rest == 3 && code < 0x10000);
  if (overlong || is_surrogate(code) || code > 0x10FFFF) return from_windows_1252(lead);
  text.remove_prefix(rest);
  return code;
}

BREPTOPO_INLINE std::optional<ByteOrder> utf16_order(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE")) return ByteOrder::little;
  if (bytes.starts_with("\xFE\xFF")) return ByteOrder::big;
  if (bytes.size() < 4) return std::nullopt;
  if (bytes[0] != 0 && bytes[1] == 0 && bytes[2] != 0 && bytes[3] == 0) return ByteOrder::little;
  if (bytes[0] == 0 && bytes[1] != 0 && bytes[2] == 0 && bytes[3] != 0) return ByteOrder::big;
  return std::nullopt;
}

BREPTOPO_INLINE std::string utf16_to_utf8(std::string_view bytes, ByteOrder order) {
  const std::size_t high = order == ByteOrder::little ? 1 : 0;
  const auto unit = [&](std::size_t i) -> char32_t {
    if (i + 1 >= bytes.size()) return replacement_character;
    return static_cast<unsigned char>(bytes[i + high]) << 8 |
           static_cast<unsigned char>(bytes[i + 1 - high]);
  };
  std::string text;
  for (std::size_t i = 0; i < bytes.size(); i += 2) {
    char32_t code = unit(i);
    if ((code & 0xFC00) == 0xD800 && (unit(i + 2) & 0xFC00) == 0xDC00) {
      i += 2;
      code = 0x10000 + ((code & 0x3FF) << 10) + (unit(i) & 0x3FF);
    }
    append_utf8(text, is_surrogate(code) ? replacement_character : code);
  }
  return text;
}

BREPTOPO_INLINE std::string utf32_to_utf8(std::string_view bytes, ByteOrder order) {
  std::string text;
  for (; bytes.size() >= 4; bytes.remove_prefix(4)) {
    char32_t code = 0;
    for (int i = 0; i < 4; ++i)
      code = code << 8 | static_cast<unsigned char>(bytes[order == ByteOrder::big ? i : 3 - i]);
    append_utf8(text, is_surrogate(code) || code > 0x10FFFF ? replacement_character : code);
  }
  return text;
}

}  // namespace breptopo::io::detail
