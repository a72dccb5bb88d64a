#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/io/detail/gzip.hpp>
#include <breptopo/io/detail/paths.hpp>
#include <breptopo/io/format.hpp>
#include <breptopo/io/write_whole.hpp>

#include <unistd.h>

#include <cstdio>
#include <filesystem>
#include <string>
#include <string_view>
#include <system_error>

namespace breptopo::io {
namespace detail {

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

inline Result<void> replace_file(const std::filesystem::path& path, std::string_view bytes) {
  namespace fs = std::filesystem;
  std::error_code ignored;
  const fs::file_status old = fs::status(path, ignored);
  if (exists(old) && !is_regular_file(old))
    return about_file(path, {ErrorCode::cannot_write, "this is a folder or a device, not a file"});
  std::error_code failure;
  const fs::path target = exists(old) ? fs::canonical(path, failure) : path;  // links stay links
  const TemporaryPath draft(target.parent_path());
  if (!failure) failure = write_new_file(draft.path(), bytes);
  if (!failure && exists(old)) fs::permissions(draft.path(), old.permissions(), ignored);
  if (!failure) fs::rename(draft.path(), target, failure);
  if (failure)
    return about_file(path, {ErrorCode::cannot_write, "cannot write: " + failure.message()});
  return {};
}

}  // namespace detail

BREPTOPO_INLINE Result<void> write_whole(const std::filesystem::path& path,
                                         std::string_view bytes) {
  const std::string extension = extension_of(path);
  if (extension != ".gz" && extension != ".stpz") return detail::replace_file(path, bytes);
  const auto packed = detail::gzip(bytes);
  if (!packed) return about_file(path, packed.error());
  return detail::replace_file(path, *packed);
}

}  // namespace breptopo::io
