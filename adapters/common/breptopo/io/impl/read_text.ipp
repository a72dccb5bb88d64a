#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/io/detail/gzip.hpp>
#include <breptopo/io/detail/paths.hpp>
#include <breptopo/io/detail/unicode.hpp>
#include <breptopo/io/format.hpp>
#include <breptopo/io/read_text.hpp>

#include <algorithm>
#include <cstddef>
#include <filesystem>
#include <fstream>
#include <string>
#include <string_view>
#include <system_error>
#include <utility>

namespace breptopo::io {
namespace detail {

BREPTOPO_INLINE Result<std::string> read_bytes(const std::filesystem::path& path) {
  std::error_code failure;
  const auto status = std::filesystem::status(path, failure);
  if (status.type() == std::filesystem::file_type::not_found)
    return Error{ErrorCode::cannot_read, "there is no such file"};
  if (is_directory(status)) return Error{ErrorCode::cannot_read, "this is a folder, not a file"};
  if (!failure && !is_regular_file(status))
    return Error{ErrorCode::cannot_read, "this is a device or a pipe, not a file"};
  const auto size = std::filesystem::file_size(path, failure);
  if (failure) return Error{ErrorCode::cannot_read, failure.message()};
  std::ifstream file(path, std::ios::binary);
  if (!file) return Error{ErrorCode::cannot_read, std::generic_category().message(errno)};
  std::string bytes(size, '\0');
  if (!file.read(bytes.data(), static_cast<std::streamsize>(size)))
    return Error{ErrorCode::cannot_read, "the file could not be read to its end"};
  return bytes;
}

/// Models pack about tenfold, and gzip at best a thousandfold.
inline std::size_t unpacked_size_limit(std::size_t packed) {
  constexpr std::size_t mebibyte = 1 << 20;
  return std::clamp(packed * 100, 256 * mebibyte, 4095 * mebibyte);
}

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
