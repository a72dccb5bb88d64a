#pragma once

namespace breptopo {

/// The limits within which two pieces of geometry count as equal. The defaults suit real files in
/// millimetres.
struct Tolerances {
  /// The distance within which two points coincide.
  double linear = 1e-6;
  /// The rounding of a stored direction, in radians. At a distance d it allows a further gap of
  /// `angular * d`, so that large models compare as well as small ones.
  double angular = 1e-8;
  /// The angle between normals, in radians, below which two faces meet smoothly.
  double smooth_angle = 1e-3;
};

}  // namespace breptopo
