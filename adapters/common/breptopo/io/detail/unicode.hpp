#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace breptopo::io::detail {

/// Appends the UTF-8 bytes of one code point.
void append_utf8(std::string& text, char32_t code);

/// Removes and returns the first character of `text`, which is not empty. A byte that starts no
/// valid UTF-8 sequence is taken as Windows-1252.
char32_t take_character(std::string_view& text);

/// The order of the bytes in a UTF-16 or UTF-32 unit.
enum class ByteOrder { little, big };

/// Returns the byte order of `bytes` if they are UTF-16. They must start with a byte-order mark or
/// with two ASCII characters.
std::optional<ByteOrder> utf16_order(std::string_view bytes);

/// Returns UTF-16 text as UTF-8. U+FFFD replaces an invalid unit.
std::string utf16_to_utf8(std::string_view bytes, ByteOrder order);

/// Returns UTF-32 text as UTF-8. U+FFFD replaces an invalid unit.
std::string utf32_to_utf8(std::string_view bytes, ByteOrder order);

}  // namespace breptopo::io::detail

#ifndef BREPTOPO_COMPILED
#include <breptopo/io/detail/unicode.ipp>
#endif
