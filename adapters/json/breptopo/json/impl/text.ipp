#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/json/detail/document_reader.hpp>
#include <breptopo/json/detail/document_writer.hpp>
#include <breptopo/json/detail/parse.hpp>
#include <breptopo/json/text.hpp>

#include <string>
#include <string_view>
#include <utility>

namespace breptopo::json {

BREPTOPO_INLINE Result<std::string> print_document(const Document& document,
                                                   const Progress& progress) {
  try {
    return detail::DocumentWriter(document, progress).run();
  } catch (detail::Refusal& refusal) {
    return std::move(refusal.error);
  }
}

BREPTOPO_INLINE Result<Document> parse_document(std::string_view text, const ReadOptions& options) {
  detail::Value file;
  try {
    file = detail::parse_json(text);
    return detail::DocumentReader(file, options).run();
  } catch (detail::Refusal& refusal) {
    std::string path;
    if (refusal.value != nullptr && detail::find_path(file, refusal.value, path) && !path.empty())
      refusal.error.message = io::to_valid_utf8(path.substr(1)) + ": " + refusal.error.message;
    return std::move(refusal.error);
  } catch (const std::bad_alloc&) {
    return Error{ErrorCode::limit_exceeded, "there is not enough memory to read the file"};
  }
}

}  // namespace breptopo::json
