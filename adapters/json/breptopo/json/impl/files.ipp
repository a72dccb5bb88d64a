#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/io/format.hpp>
#include <breptopo/io/read_text.hpp>
#include <breptopo/io/write_whole.hpp>
#include <breptopo/json/files.hpp>
#include <breptopo/json/text.hpp>

#include <filesystem>
#include <string>

namespace breptopo::json {

BREPTOPO_INLINE Result<Document> read_document(const std::filesystem::path& path,
                                               const ReadOptions& options) {
  const Result<std::string> text = io::read_text(path);
  if (!text) return text.error();
  Result<Document> document = parse_document(*text, options);
  if (!document) return io::about_file(path, document.error());
  return document;
}

BREPTOPO_INLINE Result<void> write_document(const Document& document,
                                            const std::filesystem::path& path,
                                            const Progress& progress) {
  const Result<std::string> text = print_document(document, progress);
  if (!text) return io::about_file(path, text.error());
  return io::write_whole(path, *text);
}

}  // namespace breptopo::json
