#pragma once

#include <breptopo/core/progress.hpp>
#include <breptopo/core/result.hpp>
#include <breptopo/occt/document.hpp>

#include <filesystem>

// Both functions may be called from any thread, and run one at a time. Meanwhile the process's
// standard output is discarded, except within `progress`. See docs/files.md for formats and limits.

namespace breptopo::occt {

/// Reads a STEP, IGES or BREP file, as its extension says. Lengths come in millimetres. A file
/// without a face, an edge or a vertex gives `no_brep`; one that transfers in part gives warnings.
Result<Document> read_document(const std::filesystem::path& path, const Progress& progress = {});

/// Writes a STEP, IGES or BREP file, as the extension says. It appears whole or not at all.
Result<void> write_document(const Document& document, const std::filesystem::path& path,
                            const Progress& progress = {});

}  // namespace breptopo::occt

#ifndef BREPTOPO_COMPILED
#include <breptopo/occt/impl/files.ipp>
#endif
