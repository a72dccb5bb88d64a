#pragma once

#include <breptopo/geometry/detail/defects.hpp>
#include <breptopo/geometry/types.hpp>

#include <optional>
#include <string_view>

namespace breptopo {
/// What makes a curve unfit for use, if anything: a null handle, a number that is not finite, no
/// size, axes that are not orthonormal, a malformed spline, or more than six levels of nesting.
/// Whatever passes is safe to evaluate.
inline std::optional<std::string_view> defect_of(const Curve& curve) {
  if (const char* defect = detail::geo::DefectFinder()(curve)) return defect;
  return std::nullopt;
}

/// What makes a surface unfit for use, if anything; as for a curve.
inline std::optional<std::string_view> defect_of(const Surface& surface) {
  if (const char* defect = detail::geo::DefectFinder()(surface)) return defect;
  return std::nullopt;
}

}  // namespace breptopo
