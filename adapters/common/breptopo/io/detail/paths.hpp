#pragma once

#include <breptopo/core/error.hpp>

#include <filesystem>
#include <string>

namespace breptopo::io::detail {

/// `path` in valid UTF-8, for messages.
std::string display_name(const std::filesystem::path& path);

/// An unused name in `folder`. Whatever bears it is removed with this object.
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
