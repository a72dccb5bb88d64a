#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/io/detail/paths.hpp>
#include <breptopo/io/utf8.hpp>

#include <filesystem>
#include <random>
#include <string>
#include <system_error>

namespace breptopo::io::detail {

BREPTOPO_INLINE std::string display_name(const std::filesystem::path& path) {
  const std::u8string name = path.u8string();
  return to_valid_utf8(std::string(name.begin(), name.end()));
}

BREPTOPO_INLINE TemporaryPath::TemporaryPath(const std::filesystem::path& folder) {
  std::random_device random;
  path_ = folder / (".breptopo-" + std::to_string(random()) + std::to_string(random()));
}

BREPTOPO_INLINE TemporaryPath::~TemporaryPath() {
  std::error_code ignored;
  std::filesystem::remove_all(path_, ignored);
}

}  // namespace breptopo::io::detail
