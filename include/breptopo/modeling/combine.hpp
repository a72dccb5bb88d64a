#pragma once

#include <breptopo/model/model_history.hpp>

namespace breptopo {

/// What `combine` returns. The history knows the target as body 0, and the tool as body 1.
struct CombinedBody {
  Body body;
  ModelHistory history;
};

/// Puts `tool` into a void region of `target`, which gives a disjoint body. Like types keep their
/// type, and unlike ones give a general body. It is refused if the tool is not in that region, if
/// the two touch or cross, or if geometry is missing. The target's faces, edges and vertices keep
/// their ids.
Result<CombinedBody> combine(const Body& target, RegionId region, const Body& tool,
                             const Tolerances& tolerances = {});

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/combine/combine.ipp>
#endif
