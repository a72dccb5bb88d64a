#pragma once

#include <breptopo/geometry/types.hpp>

#include <optional>
#include <string_view>

namespace breptopo {

/// What makes a curve unfit for use, if anything: a null handle, a number that is not finite, no
/// size, axes that are not orthonormal, a malformed spline, or more than six levels of nesting.
/// Whatever passes is safe to evaluate.
std::optional<std::string_view> defect_of(const Curve& curve);

/// What makes a surface unfit for use, if anything; as for a curve.
std::optional<std::string_view> defect_of(const Surface& surface);

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/check/defect.ipp>
#endif
