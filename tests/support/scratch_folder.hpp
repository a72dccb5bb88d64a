#pragma once

#include <breptopo/io/detail/paths.hpp>

#include <filesystem>
#include <fstream>
#include <iterator>
#include <string>
#include <string_view>

namespace breptopo::test {

/// A temporary folder that goes with this object.
class ScratchFolder {
 public:
  ScratchFolder() { std::filesystem::create_directory(folder_.path()); }

  std::filesystem::path operator/(const std::string& name) const { return folder_.path() / name; }

  /// Writes exactly `bytes`, and returns their path.
  std::filesystem::path put(const std::string& name, std::string_view bytes) const {
    std::ofstream(*this / name, std::ios::binary) << bytes;
    return *this / name;
  }

  [[nodiscard]] long file_count() const {
    return std::distance(std::filesystem::directory_iterator(folder_.path()), {});
  }

 private:
  io::detail::TemporaryPath folder_{std::filesystem::temp_directory_path()};
};

/// Whether `result` failed with `code`, and with `words` in its message.
template <class R>
bool fails_with(const R& result, ErrorCode code, std::string_view words = {}) {
  return !result && result.error().code == code &&
         result.error().message.find(words) != std::string::npos;
}

}  // namespace breptopo::test
