#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/io/detail/file_bytes.hpp>
#include <breptopo/io/detail/gzip.hpp>
#include <breptopo/io/detail/paths.hpp>
#include <breptopo/io/format.hpp>
#include <breptopo/io/write_whole.hpp>

#include <filesystem>
#include <string>
#include <string_view>
#include <system_error>

namespace breptopo::io {
namespace detail {

/// Writes a temporary file beside `path`, and renames it. An old file's permissions are kept.
inline Result<void> replace_file(const std::filesystem::path& path, std::string_view bytes) {
  namespace fs = std::filesystem;
  std::error_code ignored;
  const fs::file_status old = fs::status(path, ignored);
  if (exists(old) && !is_regular_file(old))
    return about_file(path, {ErrorCode::cannot_write, "this is a folder or a device, not a file"});
  std::error_code failure;
  const fs::path target = exists(old) ? fs::canonical(path, failure) : path;  // links stay links
  const TemporaryPath temporary(target.parent_path());
  if (!failure) failure = write_new_file(temporary.path(), bytes);
  if (!failure && exists(old)) fs::permissions(temporary.path(), old.permissions(), ignored);
  if (!failure) fs::rename(temporary.path(), target, failure);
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
