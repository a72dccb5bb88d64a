#pragma once

#include <breptopo/core/result.hpp>

#include <TopoDS_Shape.hxx>

#include <string>

namespace breptopo::occt::detail {

/// The deepest nesting of compounds that is imported or exported. Open CASCADE recurses to destroy
/// nested compounds, and to multiply their locations.
inline constexpr int max_shape_nesting = 2'000;

inline Error nested_too_deep(int limit) {
  return {ErrorCode::limit_exceeded,
          "shapes are nested more than " + std::to_string(limit) + " deep"};
}

/// Refuses a null shape, and compounds that nest too deep. It looks at each compound once.
Result<void> check_nesting(const TopoDS_Shape& root);

}  // namespace breptopo::occt::detail

#ifndef BREPTOPO_COMPILED
#include <breptopo/occt/detail/nesting.ipp>
#endif
