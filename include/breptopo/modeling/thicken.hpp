#pragma once

#include <breptopo/model/edited.hpp>

namespace breptopo {

/// Returns the solid that reaches from `back` behind a sheet of analytic faces to `front` in front
/// of it. One of the two may be negative, if their sum is positive. Sharp joints are mitred, and a
/// closed sheet gives a hollow solid.
///
/// In the history, the sheet becomes the back layer, and the generations are those of a sweep. A
/// thickness that reaches a radius of curvature, removes an edge or runs into another face is
/// refused.
Result<EditedBody> thicken(const Body& sheet, double front, double back = 0,
                           const Tolerances& tolerances = {});

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/thicken/thicken.ipp>
#endif
