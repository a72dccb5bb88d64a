#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/io/read_text.hpp>
#include <breptopo/io/write_whole.hpp>
#include <breptopo/occt/detail/files/file_formats.hpp>
#include <breptopo/occt/files.hpp>

#include <filesystem>
#include <utility>

namespace breptopo::occt {

BREPTOPO_INLINE Result<Document> read_document(const std::filesystem::path& path,
                                               const Progress& progress) {
  auto bytes = io::read_text(path);
  if (!bytes) return bytes.error();
  const auto format = detail::cad_format_of(path);
  if (!format) return format.error();
  return detail::in_file_session("reading", path, progress, [&](detail::FileSession& session) {
    return detail::parse_document(path, *format, *std::move(bytes), session);
  });
}

BREPTOPO_INLINE Result<void> write_document(const Document& document,
                                            const std::filesystem::path& path,
                                            const Progress& progress) {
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
