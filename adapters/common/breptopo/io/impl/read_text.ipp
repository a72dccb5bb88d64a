#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/io/detail/file_bytes.hpp>
#include <breptopo/io/detail/gzip.hpp>
#include <breptopo/io/detail/unicode.hpp>
#include <breptopo/io/format.hpp>
#include <breptopo/io/read_text.hpp>

#include <algorithm>
#include <cstddef>
#include <filesystem>
#include <string>
#include <string_view>
#include <utility>

namespace breptopo::io {
namespace detail {

/// Returns the most bytes that a gzip file of this size may unpack to.
inline std::size_t unpacked_size_limit(std::size_t packed) {
  constexpr std::size_t mebibyte = 1 << 20;
  constexpr std::size_t max_ratio = 100;  // models pack about tenfold, and gzip at best 1000-fold
  constexpr std::size_t always_allowed = 256 * mebibyte;  // harmless, however well it packs
  constexpr std::size_t max_size = 4095 * mebibyte;       // still fits 32 bits
  return std::clamp(packed * max_ratio, always_allowed, max_size);
}

/// Returns the bytes of a file as UTF-8 with no byte-order mark. It fails if they hold no content.
inline Result<std::string> decode_text(std::string text) {
  if (text.starts_with(std::string_view("\xFF\xFE\0\0", 4))) {
    text = utf32_to_utf8(text, ByteOrder::little);
  } else if (text.starts_with(std::string_view("\0\0\xFE\xFF", 4))) {
    text = utf32_to_utf8(text, ByteOrder::big);
  } else if (const auto order = utf16_order(text)) {
    text = utf16_to_utf8(text, *order);
  }
  std::string_view content = text;
  while (content.starts_with("\xEF\xBB\xBF")) content.remove_prefix(3);
  text.erase(0, text.size() - content.size());
  if (text.ends_with('\x1A')) text.pop_back();  // the end-of-file mark of DOS
  if (text.find_first_not_of(" \t\r\n") == std::string::npos)
    return Error{ErrorCode::corrupt_file, "the file is empty"};
  if (text.find_first_not_of('\0') == std::string::npos)
    return Error{ErrorCode::corrupt_file, "the file holds only zero bytes"};
  if (text.starts_with("version https://git-lfs"))
    return Error{ErrorCode::unknown_format,
                 "this is a Git LFS pointer, not the file itself; fetch it with `git lfs pull`"};
  return text;
}

}  // namespace detail

BREPTOPO_INLINE Result<std::string> read_text(const std::filesystem::path& path) {
  auto content = detail::read_bytes(path);
  if (content && detail::is_gzip(*content))
    content = detail::gunzip(*content, detail::unpacked_size_limit(content->size()));
  if (content) content = detail::decode_text(*std::move(content));
  if (!content) return about_file(path, content.error());
  return content;
}

}  // namespace breptopo::io
