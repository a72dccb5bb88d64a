#pragma once

#include <breptopo/core/result.hpp>

#include <cstddef>
#include <string>
#include <string_view>

namespace breptopo::io::detail {

/// Returns whether the bytes start with the signature of gzip.
inline bool is_gzip(std::string_view bytes) { return bytes.starts_with("\x1F\x8B"); }

/// Returns the content of one or more gzip members. It fails if that has more than `limit` bytes.
Result<std::string> gunzip(std::string_view bytes, std::size_t limit);

/// Returns `content` compressed as one gzip member.
Result<std::string> gzip(std::string_view content);

}  // namespace breptopo::io::detail

#ifndef BREPTOPO_COMPILED
#include <breptopo/io/detail/gzip.ipp>
#endif
