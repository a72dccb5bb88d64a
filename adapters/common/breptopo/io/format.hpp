#pragma once

#include <breptopo/core/error.hpp>

#include <filesystem>
#include <optional>
#include <string>

namespace breptopo::io {

/// The formats that hold a model.
enum class Format {
  step,  ///< STEP: `.step`, `.stp`, `.p21` or `.stpz`
  iges,  ///< IGES: `.iges` or `.igs`
  brep,  ///< the format of Open CASCADE: `.brep` or `.brp`
  json,  ///< the native format: `.json`
};

/// Returns the format that the extension of `path` names, or nothing if it names none. It ignores
/// case and a final `.gz`.
std::optional<Format> format_of(const std::filesystem::path& path);

/// Returns the extension of a path in lower case, with its dot, as valid UTF-8.
std::string extension_of(const std::filesystem::path& path);

/// Returns `error` with the name of a file in front of its message, as the readers give theirs.
Error about_file(const std::filesystem::path& path, Error error);

}  // namespace breptopo::io

#ifndef BREPTOPO_COMPILED
#include <breptopo/io/impl/format.ipp>
#endif
