#pragma once

// The native format, in memory. docs/native-format.md describes it.

#include <breptopo/core/progress.hpp>
#include <breptopo/core/result.hpp>
#include <breptopo/json/detail/document_reader.hpp>
#include <breptopo/json/detail/document_writer.hpp>
#include <breptopo/json/detail/parse.hpp>
#include <breptopo/json/document.hpp>

#include <new>
#include <string>
#include <string_view>
#include <utility>

namespace breptopo::json {

/// A document as UTF-8 text, which gives it back bit for bit and with the same ids. Bodies that
/// `check` faults are written too, unless their numbers or links are unfit for use.
inline Result<std::string> print_document(const Document& document, const Progress& progress = {}) {
  try {
    return detail::DocumentWriter(document, progress).run();
  } catch (detail::Refusal& refusal) {
    return std::move(refusal.error);
  }
}

/// Reads UTF-8 text from anywhere: whatever it gives is safe to check and to work on. An error
/// starts with the place at fault, such as `bodies[0].edges[3].curve`.
inline Result<Document> parse_document(std::string_view text, const ReadOptions& options = {}) {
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
