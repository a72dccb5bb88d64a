#pragma once

namespace breptopo {

/// When two pieces of geometry count as equal. The defaults suit real files in millimetres.
struct Tolerances {
  /// Points closer than this coincide.
  double linear = 1e-6;
  /// The rounding of a stored direction, in radians. At a distance d it excuses a further gap of
  /// `angular * d`, so that large models compare as well as small ones.
  double angular = 1e-8;
  /// Faces whose normals differ by less than this, in radians, meet smoothly.
  double smooth_angle = 1e-3;
};

}  // namespace breptopo
