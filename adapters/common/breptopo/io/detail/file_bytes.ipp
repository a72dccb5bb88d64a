#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/io/detail/file_bytes.hpp>

#if __has_include(<unistd.h>)
#include <unistd.h>
#endif

#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <fstream>
#include <string>
#include <string_view>
#include <system_error>

namespace breptopo::io::detail {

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

BREPTOPO_INLINE std::error_code write_new_file(const std::filesystem::path& path,
                                               std::string_view bytes) {
  std::FILE* file = std::fopen(path.string().c_str(), "wbx");
  if (file == nullptr) return {errno, std::generic_category()};
  bool written = bytes.empty() || std::fwrite(bytes.data(), 1, bytes.size(), file) == bytes.size();
  written = written && std::fflush(file) == 0;
#if __has_include(<unistd.h>)
  written = written && (fsync(fileno(file)) == 0 || errno == EINVAL);
#endif
  int cause = written ? 0 : errno;
  if (std::fclose(file) != 0 && written) cause = errno;
  return {cause, std::generic_category()};
}

}  // namespace breptopo::io::detail
