#pragma once

#include <breptopo/json/document.hpp>

#include <filesystem>

namespace breptopo::json {

/// Reads a native file, which may be gzipped, be in UTF-16 or start with a byte-order mark. It
/// fails like `io::read_text` and `parse_document`, with the file's name in the message.
Result<Document> read_document(const std::filesystem::path& path, const ReadOptions& options = {});

/// Writes a native file, gzipped if its name ends in `.gz`. It appears whole or not at all.
Result<void> write_document(const Document& document, const std::filesystem::path& path,
                            const Progress& progress = {});

}  // namespace breptopo::json

#ifndef BREPTOPO_COMPILED
#include <breptopo/json/impl/files.ipp>
#endif
