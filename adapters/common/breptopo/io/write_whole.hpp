#pragma once

#include <breptopo/core/result.hpp>

#include <filesystem>
#include <string_view>

namespace breptopo::io {

/// Writes `bytes` to a temporary file and renames it, so that a failed or interrupted write leaves
/// an existing file whole. They are gzipped if the name ends in `.gz` or `.stpz`. Fails with
/// `cannot_write`.
Result<void> write_whole(const std::filesystem::path& path, std::string_view bytes);

}  // namespace breptopo::io

#ifndef BREPTOPO_COMPILED
#include <breptopo/io/impl/write_whole.ipp>
#endif
