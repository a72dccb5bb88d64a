#pragma once

#include <string>
#include <string_view>

namespace breptopo::io {

/// Returns `text` as valid UTF-8. Valid sequences stay; any other byte is taken as Windows-1252.
std::string to_valid_utf8(std::string_view text);

}  // namespace breptopo::io

#ifndef BREPTOPO_COMPILED
#include <breptopo/io/impl/utf8.ipp>
#endif
