#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/topology/geometry_cloner.hpp>

namespace breptopo::detail {

BREPTOPO_INLINE AnnotatedBody unshared(AnnotatedBody content) {
  GeometryCloner clone;
  for (Curve& curve : Access::geometry(content.body).curves) curve = clone(curve);
  for (Surface& surface : Access::geometry(content.body).surfaces) surface = clone(surface);
  return content;
}

}  // namespace breptopo::detail
