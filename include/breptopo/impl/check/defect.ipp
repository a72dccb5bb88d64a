#pragma once

#include <breptopo/detail/geometry/defects.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/geometry/defect.hpp>

#include <optional>
#include <string_view>

namespace breptopo {

BREPTOPO_INLINE std::optional<std::string_view> defect_of(const Curve& curve) {
  if (const char* defect = detail::geo::DefectFinder()(curve)) return defect;
  return std::nullopt;
}

BREPTOPO_INLINE std::optional<std::string_view> defect_of(const Surface& surface) {
  if (const char* defect = detail::geo::DefectFinder()(surface)) return defect;
  return std::nullopt;
}

}  // namespace breptopo
