#pragma once

#include <breptopo/geometry/types.hpp>

#include <optional>
#include <string_view>

namespace breptopo {

/// Returns the reason why a curve cannot be used, if there is one: a null handle, a number that is
/// not finite, no size, axes that are not orthonormal, a malformed spline, or more than six levels
/// of nesting. A curve with no defect is safe to evaluate.
std::optional<std::string_view> defect_of(const Curve& curve);

/// Returns the reason why a surface cannot be used, if there is one. The checks are those of a
/// curve.
std::optional<std::string_view> defect_of(const Surface& surface);

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/check/defect.ipp>
#endif
