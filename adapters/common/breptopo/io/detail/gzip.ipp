#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/io/detail/gzip.hpp>

#include <zlib.h>

#include <algorithm>
#include <cstddef>
#include <memory>
#include <string>
#include <string_view>

namespace breptopo::io::detail {

inline constexpr int gzip_window_bits = MAX_WBITS + 16;  // 16 asks zlib for the gzip wrapper
inline constexpr std::size_t gzip_block = 1 << 16;  // bytes per call; it must fit zlib's counts

/// Runs `code` (inflate or deflate) on a block of `input`, and appends what comes out to `output`.
inline int code_block(z_stream& stream, int (*code)(z_streamp, int), int last_flush,
                      std::string_view& input, std::string& output) {
  const std::size_t offered = std::min(input.size(), gzip_block);
  output.resize(output.size() + gzip_block);
  stream.next_in = reinterpret_cast<Bytef*>(const_cast<char*>(input.data()));
  stream.avail_in = offered;
  stream.next_out = reinterpret_cast<Bytef*>(output.data() + output.size() - gzip_block);
  stream.avail_out = gzip_block;
  const int status = code(&stream, offered == input.size() ? last_flush : Z_NO_FLUSH);
  input.remove_prefix(offered - stream.avail_in);
  output.erase(output.size() - stream.avail_out);
  return status;
}

BREPTOPO_INLINE Result<std::string> gunzip(std::string_view bytes, std::size_t limit) {
  z_stream stream{};
  if (inflateInit2(&stream, gzip_window_bits) != Z_OK)
    return Error{ErrorCode::cannot_read, "zlib could not start"};
  const std::unique_ptr<z_stream, decltype(&inflateEnd)> end(&stream, inflateEnd);
  std::string content;
  while (true) {
    const int status = code_block(stream, inflate, Z_NO_FLUSH, bytes, content);
    if (content.size() > limit)
      return Error{ErrorCode::limit_exceeded,
                   "the file unpacks to more than " + std::to_string(limit) + " bytes"};
    if (status == Z_OK) continue;
    if (status == Z_BUF_ERROR) return Error{ErrorCode::corrupt_file, "the gzip data is cut off"};
    if (status != Z_STREAM_END) return Error{ErrorCode::corrupt_file, "the gzip data is damaged"};
    if (!is_gzip(bytes)) return content;
    inflateReset(&stream);
  }
}

BREPTOPO_INLINE Result<std::string> gzip(std::string_view content) {
  constexpr int memory_level = 8;  // zlib's default
  z_stream stream{};
  int status = deflateInit2(&stream, Z_DEFAULT_COMPRESSION, Z_DEFLATED, gzip_window_bits,
                            memory_level, Z_DEFAULT_STRATEGY);
  const std::unique_ptr<z_stream, decltype(&deflateEnd)> end(&stream, deflateEnd);
  std::string bytes;
  while (status == Z_OK) status = code_block(stream, deflate, Z_FINISH, content, bytes);
  if (status != Z_STREAM_END) return Error{ErrorCode::cannot_write, "zlib could not compress it"};
  return bytes;
}

}  // namespace breptopo::io::detail
