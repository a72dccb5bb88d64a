#pragma once

#include <breptopo/core/result.hpp>

#include <filesystem>
#include <string>

namespace breptopo::io {

/// Returns the content of a file, however it was saved: gzip is unpacked, a byte-order mark is
/// dropped and UTF-16 or UTF-32 becomes UTF-8. Other bytes stay as they are.
///
/// It fails on a missing or empty file, a folder or a Git LFS pointer, and the error says which.
/// Gzip may unpack to 256 MiB, or to 100 times its size up to 4 GiB.
Result<std::string> read_text(const std::filesystem::path& path);

}  // namespace breptopo::io

#ifndef BREPTOPO_COMPILED
#include <breptopo/io/impl/read_text.ipp>
#endif
