#pragma once

#include <breptopo/geometry/types.hpp>

namespace breptopo {

/// Returns a box round a finite piece of a curve: exact for lines, circles and ellipses, else a
/// little wide.
Box bounding_box(const Curve& curve, Interval interval);

/// Returns the arc length of a finite piece of a curve.
double length_of(const Curve& curve, Interval interval);

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/measure/curve_measures.ipp>
#endif
