#pragma once

#include <breptopo/model/annotations.hpp>

namespace breptopo::detail {

/// Fails if the annotations name an entity that the body lacks.
Result<void> check_annotations(const Topology& body, const Annotations& annotations);

}  // namespace breptopo::detail

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/topology/check_annotations.ipp>
#endif
