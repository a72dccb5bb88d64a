#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/io/detail/paths.hpp>
#include <breptopo/io/format.hpp>
#include <breptopo/io/utf8.hpp>

#include <filesystem>
#include <optional>
#include <string>

namespace breptopo::io {

BREPTOPO_INLINE std::optional<Format> format_of(const std::filesystem::path& path) {
  std::string extension = extension_of(path);
  if (extension == ".gz") extension = extension_of(path.stem());
  if (extension == ".step" || extension == ".stp" || extension == ".p21" || extension == ".stpz")
    return Format::step;
  if (extension == ".iges" || extension == ".igs") return Format::iges;
  if (extension == ".brep" || extension == ".brp") return Format::brep;
  if (extension == ".json") return Format::json;
  return std::nullopt;
}

BREPTOPO_INLINE std::string extension_of(const std::filesystem::path& path) {
  std::string extension = detail::display_name(path.extension());
  for (char& c : extension)
    if (c >= 'A' && c <= 'Z') c += 'a' - 'A';
  return extension;
}

BREPTOPO_INLINE Error about_file(const std::filesystem::path& path, Error error) {
  error.message = detail::display_name(path) + ": " + to_valid_utf8(error.message);
  return error;
}

}  // namespace breptopo::io
