#pragma once

#include <breptopo/core/progress.hpp>
#include <breptopo/core/result.hpp>
#include <breptopo/model/body.hpp>

namespace breptopo {

/// The size of a body, in its own length unit.
struct Measures {
  double area = 0;    ///< The area of all faces, each counted once.
  double volume = 0;  ///< The volume of all solid regions.
  Box box;            ///< The axis-aligned box round the whole body.
};

/// Returns the area, volume and box of a body. Fails if a face lacks geometry, or when cancelled.
Result<Measures> measure(const Body& body, const Progress& progress = {});

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/measure/measure.ipp>
#endif
