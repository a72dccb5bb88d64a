#pragma once

#include <breptopo/core/orientation.hpp>

#include <TopAbs_Orientation.hxx>
#include <TopAbs_ShapeEnum.hxx>
#include <TopLoc_Location.hxx>
#include <gp_Trsf.hxx>

namespace breptopo::occt::detail {

// Both libraries list these in the same order.
static_assert(static_cast<int>(Orientation::reversed) == TopAbs_REVERSED &&
              static_cast<int>(Orientation::external) == TopAbs_EXTERNAL &&
              static_cast<int>(ShapeKind::face) == TopAbs_FACE &&
              static_cast<int>(ShapeKind::vertex) == TopAbs_VERTEX);

inline Orientation from_occt(TopAbs_Orientation way) { return static_cast<Orientation>(way); }
inline ShapeKind from_occt(TopAbs_ShapeEnum kind) { return static_cast<ShapeKind>(kind); }
inline TopAbs_Orientation to_occt(Orientation way) { return static_cast<TopAbs_Orientation>(way); }
inline TopAbs_ShapeEnum to_occt(ShapeKind kind) { return static_cast<TopAbs_ShapeEnum>(kind); }

/// Returns an orientation, turned round if the location mirrors. Open CASCADE's mirrors turn a
/// shape inside out unless it is also reversed; ours never do.
inline Orientation across_mirror(Orientation way, const TopLoc_Location& location) {
  return location.Transformation().IsNegative() ? opposite(way) : way;
}

}  // namespace breptopo::occt::detail
