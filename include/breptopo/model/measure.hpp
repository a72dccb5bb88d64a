#pragma once

#include <breptopo/core/progress.hpp>
#include <breptopo/core/result.hpp>
#include <breptopo/model/body.hpp>

namespace breptopo {

struct Measures {
  double area = 0;    ///< of all faces
  double volume = 0;  ///< of all solid regions
  Box box;            ///< round everything
};

/// Fails if a face lacks geometry, or when cancelled.
Result<Measures> measure(const Body& body, const Progress& progress = {});

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/measure/measure.ipp>
#endif
