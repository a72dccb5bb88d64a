#pragma once

#include <breptopo/core/result.hpp>
#include <breptopo/features/extrusion.hpp>
#include <breptopo/idealize/idealize_options.hpp>
#include <breptopo/idealize/proportions.hpp>

namespace breptopo {

/// Returns the proportions of one extrusion, and the class that they give. Fails if the extrusion
/// or a threshold is not valid.
Result<Morphology> morphology(const Extrusion& extrusion, const IdealizeOptions& options = {});

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/morphology/morphology.ipp>
#endif
