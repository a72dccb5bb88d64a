#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace breptopo::io::detail {

void append_utf8(std::string& text, char32_t code);

/// Removes and returns the first character of `text`, which is not empty. A byte that starts no
/// valid UTF-8 sequence is taken as Windows-1252.
char32_t take_character(std::string_view& text);

enum class ByteOrder { little, big };

/// The byte order of `bytes` if they are UTF-16: by their mark, or by two ASCII characters first.
std::optional<ByteOrder> utf16_order(std::string_view bytes);

std::string utf16_to_utf8(std::string_view bytes, ByteOrder order);

std::string utf32_to_utf8(std::string_view bytes, ByteOrder order);

}  // namespace breptopo::io::detail

#ifndef BREPTOPO_COMPILED
#include <breptopo/io/detail/unicode.ipp>
#endif
