#pragma once

#include <breptopo/core/result.hpp>

#include <cstddef>
#include <string>
#include <string_view>

namespace breptopo::io::detail {

inline bool is_gzip(std::string_view bytes) { return bytes.starts_with("\x1F\x8B"); }

/// The content of one or more gzip members, if it has at most `limit` bytes.
Result<std::string> gunzip(std::string_view bytes, std::size_t limit);

Result<std::string> gzip(std::string_view content);

}  // namespace breptopo::io::detail

#ifndef BREPTOPO_COMPILED
#include <breptopo/io/detail/gzip.ipp>
#endif
