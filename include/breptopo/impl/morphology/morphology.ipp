#pragma once

#include <breptopo/detail/extrusions/classification.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/idealize/morphology.hpp>

namespace breptopo {

BREPTOPO_INLINE Result<Morphology> morphology(const Extrusion& extrusion,
                                              const IdealizeOptions& options) {
  const auto made = detail::idealizing::classified_extrusion(extrusion, options);
  if (!made) return made.error();
  return made->morphology;
}

}  // namespace breptopo
