#pragma once

// The native format, in memory. docs/native-format.md describes it.

#include <breptopo/core/progress.hpp>
#include <breptopo/core/result.hpp>
#include <breptopo/json/document.hpp>

#include <string>
#include <string_view>

namespace breptopo::json {

/// Returns a document as UTF-8 text, which reads back bit for bit and with the same ids. Bodies in
/// which `check` finds faults are written too, unless their numbers or links are invalid.
Result<std::string> print_document(const Document& document, const Progress& progress = {});

/// Reads UTF-8 text, which need not be trusted: any result is safe to check and to work on. An
/// error starts with the place at fault, such as `bodies[0].edges[3].curve`.
Result<Document> parse_document(std::string_view text, const ReadOptions& options = {});

}  // namespace breptopo::json

#ifndef BREPTOPO_COMPILED
#include <breptopo/json/impl/text.ipp>
#endif
