#pragma once

#include <breptopo/core/progress.hpp>
#include <breptopo/core/result.hpp>
#include <breptopo/io/read_text.hpp>
#include <breptopo/io/write_whole.hpp>
#include <breptopo/occt/detail/file_formats.hpp>
#include <breptopo/occt/document.hpp>

#include <filesystem>
#include <utility>

// Both functions may be called from any thread, and run one at a time. Meanwhile the process's
// standard output is discarded, except within `progress`. See docs/files.md for formats and limits.

namespace breptopo::occt {

/// Reads a STEP, IGES or BREP file, as its extension says. Lengths come in millimetres. A file
/// without a face, an edge or a vertex gives `no_brep`; one that transfers in part gives warnings.
inline Result<Document> read_document(const std::filesystem::path& path,
                                      const Progress& progress = {}) {
  auto bytes = io::read_text(path);
  if (!bytes) return bytes.error();
  const auto format = detail::cad_format_of(path);
  if (!format) return format.error();
  return detail::in_file_session("reading", path, progress, [&](detail::FileSession& session) {
    return detail::parse_document(path, *format, *std::move(bytes), session);
  });
}

/// Writes a STEP, IGES or BREP file, as the extension says. It appears whole or not at all.
inline Result<void> write_document(const Document& document, const std::filesystem::path& path,
                                   const Progress& progress = {}) {
  const auto format = detail::cad_format_of(path);
  if (!format) return format.error();
  const auto bytes =
      detail::in_file_session("writing", path, progress, [&](detail::FileSession& session) {
        return detail::print_document(document, *format, session);
      });
  if (!bytes) return bytes.error();
  return io::write_whole(path, *bytes);
}

}  // namespace breptopo::occt
