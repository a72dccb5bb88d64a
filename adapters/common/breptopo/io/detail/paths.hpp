#pragma once

#include <breptopo/core/error.hpp>
#include <breptopo/io/utf8.hpp>

#include <filesystem>
#include <random>
#include <string>
#include <system_error>

namespace breptopo::io::detail {

/// `path` in valid UTF-8, for messages.
inline std::string display_name(const std::filesystem::path& path) {
  const std::u8string name = path.u8string();
  return to_valid_utf8(std::string(name.begin(), name.end()));
}

inline std::string lower_extension(const std::filesystem::path& path) {
  std::string extension = display_name(path.extension());
  for (char& c : extension)
    if (c >= 'A' && c <= 'Z') c += 'a' - 'A';
  return extension;
}

/// `error` with the name of its file in front.
inline Error about(const std::filesystem::path& path, Error error) {
  error.message = display_name(path) + ": " + to_valid_utf8(error.message);
  return error;
}

/// An unused name in `folder`. Whatever bears it is removed with this object.
class TemporaryPath {
 public:
  explicit TemporaryPath(const std::filesystem::path& folder) {
    std::random_device random;
    path_ = folder / (".breptopo-" + std::to_string(random()) + std::to_string(random()));
  }
  TemporaryPath(const TemporaryPath&) = delete;
  TemporaryPath& operator=(const TemporaryPath&) = delete;
  ~TemporaryPath() {
    std::error_code ignored;
    std::filesystem::remove_all(path_, ignored);
  }

  [[nodiscard]] const std::filesystem::path& path() const { return path_; }

 private:
  std::filesystem::path path_;
};

}  // namespace breptopo::io::detail
