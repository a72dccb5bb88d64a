#pragma once

#include <breptopo/model/model_history.hpp>

namespace breptopo {

/// The result of `combine`.
struct CombinedBody {
  Body body;             ///< the target and the tool together
  ModelHistory history;  ///< knows the target as old body 0, and the tool as old body 1
};

/// Puts `tool` into a void region of `target`, which gives a disjoint body. Two bodies of one type
/// keep that type, and others give a general body. The target's faces, edges and vertices keep
/// their ids.
///
/// Fails if `region` is not a void region of the target, if the tool is not in it, if the two
/// bodies touch or cross, or if geometry is missing.
Result<CombinedBody> combine(const Body& target, RegionId region, const Body& tool,
                             const Tolerances& tolerances = {});

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/combine/combine.ipp>
#endif
