#pragma once

#include <breptopo/core/error.hpp>

#include <filesystem>
#include <string>

namespace breptopo::io::detail {

/// Returns a path as valid UTF-8, for messages.
std::string display_name(const std::filesystem::path& path);

/// An unused name in a folder. The destructor removes the file or folder of that name.
class TemporaryPath {
 public:
  explicit TemporaryPath(const std::filesystem::path& folder);
  TemporaryPath(const TemporaryPath&) = delete;
  TemporaryPath& operator=(const TemporaryPath&) = delete;
  ~TemporaryPath();

  [[nodiscard]] const std::filesystem::path& path() const { return path_; }

 private:
  std::filesystem::path path_;
};

}  // namespace breptopo::io::detail

#ifndef BREPTOPO_COMPILED
#include <breptopo/io/detail/paths.ipp>
#endif
