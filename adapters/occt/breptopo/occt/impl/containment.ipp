#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/occt/containment.hpp>

namespace breptopo::occt {

BREPTOPO_INLINE ShapeContainment::ShapeContainment(const TopoDS_Shape& shape)
    : ShapeGraph(shape, detail::Identity::definition, nullptr) {}

}  // namespace breptopo::occt
