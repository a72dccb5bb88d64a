#pragma once

#include <breptopo/io/detail/paths.hpp>

#include <filesystem>
#include <optional>
#include <string>

namespace breptopo::io {

/// The formats that hold a model.
enum class Format { step, iges, brep, json };

/// The format that the extension of `path` names, in any case, and looking through a final `.gz`.
inline std::optional<Format> format_of(const std::filesystem::path& path) {
  std::string extension = detail::lower_extension(path);
  if (extension == ".gz") extension = detail::lower_extension(path.stem());
  if (extension == ".step" || extension == ".stp" || extension == ".p21" || extension == ".stpz")
    return Format::step;
  if (extension == ".iges" || extension == ".igs") return Format::iges;
  if (extension == ".brep" || extension == ".brp") return Format::brep;
  if (extension == ".json") return Format::json;
  return std::nullopt;
}

}  // namespace breptopo::io
