#pragma once

#include <breptopo/io/read_text.hpp>
#include <breptopo/io/write_whole.hpp>
#include <breptopo/json/text.hpp>

#include <filesystem>
#include <string>

namespace breptopo::json {

/// Reads a native file, which may be gzipped, in UTF-16 or start with a byte-order mark.
inline Result<Document> read_document(const std::filesystem::path& path,
                                      const ReadOptions& options = {}) {
  const Result<std::string> text = io::read_text(path);
  if (!text) return text.error();
  Result<Document> document = parse_document(*text, options);
  if (!document) return io::detail::about(path, document.error());
  return document;
}

/// Writes a native file, gzipped if its name ends in `.gz`. It appears whole or not at all.
inline Result<void> write_document(const Document& document, const std::filesystem::path& path,
                                   const Progress& progress = {}) {
  const Result<std::string> text = print_document(document, progress);
  if (!text) return io::detail::about(path, text.error());
  return io::write_whole(path, *text);
}

}  // namespace breptopo::json
