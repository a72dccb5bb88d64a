#pragma once

#include <breptopo/core/result.hpp>

#include <filesystem>
#include <string>

namespace breptopo::io {
namespace detail {

Result<std::string> read_bytes(const std::filesystem::path& path);

}  // namespace detail

/// The content of a file, however it was saved: gzip is unpacked, a byte-order mark is dropped and
/// UTF-16 or UTF-32 becomes UTF-8. Other bytes stay as they are. The error names a missing or empty
/// file, a folder or a Git LFS pointer. Gzip may unpack to 256 MiB, or to 100 times its size up to
/// 4 GiB.
Result<std::string> read_text(const std::filesystem::path& path);

}  // namespace breptopo::io

#ifndef BREPTOPO_COMPILED
#include <breptopo/io/impl/read_text.ipp>
#endif
