#pragma once

// The thresholds that several parts of the library share.
//
// The angles below, in radians, all say when two directions are parallel. They differ because the
// directions have different sources of error, and a wrong answer has different costs.

namespace breptopo::detail {

/// The angle that the rounding of one product of unit vectors can make. It guards a division or a
/// degenerate surface. Any larger angle still has a valid answer, which must not be refused.
inline constexpr double rounding_angle = 1e-14;

/// The angle that the rounding of a chain of computations can make. Below it, a special case takes
/// the place of the general one with no check, so the error must stay far below any tolerance.
inline constexpr double computed_angle = 1e-9;

/// The angle below which two directions of a model are one. Files round their directions far more
/// coarsely than a kernel does. No check of distances follows, so it is tighter than `max_tilt`.
inline constexpr double parallel_angle = 1e-6;

/// The angle above which two faces or curves differ in direction, however small they are. Below it,
/// a comparison of distances or of curvatures decides, so it can be loose.
inline constexpr double max_tilt = 1e-5;

/// The value of `max_tilt` for sampled directions. The derivatives of a spline magnify the rounding
/// of its poles.
inline constexpr double max_sampled_tilt = 10 * max_tilt;

/// The angle up to which a face that is not parallel to a direction may be meant to follow it. This
/// is an error of the model, not of rounding, and the caller weighs it by the size of the face.
inline constexpr double stray_angle = 2e-5;

/// The angle above which two walls meet in a kink. Idealised walls are approximate by design.
inline constexpr double kink_angle = 1e-3;

}  // namespace breptopo::detail
