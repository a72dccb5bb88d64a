#pragma once

#include <breptopo/core/result.hpp>

#include <filesystem>
#include <string>
#include <string_view>
#include <system_error>

namespace breptopo::io::detail {

/// Returns the bytes of a regular file. An error does not name the file.
Result<std::string> read_bytes(const std::filesystem::path& path);

/// Creates `path`, which must not exist, and returns when `bytes` are on the disk.
std::error_code write_new_file(const std::filesystem::path& path, std::string_view bytes);

}  // namespace breptopo::io::detail

#ifndef BREPTOPO_COMPILED
#include <breptopo/io/detail/file_bytes.ipp>
#endif
