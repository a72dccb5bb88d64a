#pragma once

#include <breptopo/core/result.hpp>

#include <filesystem>
#include <string_view>
#include <system_error>

#if __has_include(<unistd.h>)
#endif

namespace breptopo::io {
namespace detail {

/// Creates `path`, which must not exist, and sees `bytes` onto the disk.
std::error_code write_new_file(const std::filesystem::path& path, std::string_view bytes);

}  // namespace detail

/// Writes `bytes` to a temporary file and renames it, so that a failed or interrupted write leaves
/// an existing file whole. A name that ends in `.gz` or `.stpz` gets them gzipped.
Result<void> write_whole(const std::filesystem::path& path, std::string_view bytes);

}  // namespace breptopo::io

#ifndef BREPTOPO_COMPILED
#include <breptopo/io/impl/write_whole.ipp>
#endif
