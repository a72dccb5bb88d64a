#pragma once

#include <breptopo/core/progress.hpp>
#include <breptopo/core/result.hpp>
#include <breptopo/model/body.hpp>
#include <breptopo/modeling/recognized_features.hpp>

#include <limits>

namespace breptopo {

/// The sizes up to which `recognize_features` reports features. A size of 0 skips that kind.
struct RecognitionOptions {
  /// The greatest radius that a blend face may have anywhere.
  double max_radius = std::numeric_limits<double>::infinity();
  /// The greatest width of a chamfer face, measured across the face.
  double max_width = std::numeric_limits<double>::infinity();
  /// The greatest `Hole::diameter`. A counterbore or countersink of the hole may be wider.
  double max_diameter = std::numeric_limits<double>::infinity();
  /// The limits within which surfaces are one, and faces are tangent.
  Tolerances tolerances = {};
  /// The callback that is told of each stage, and can cancel the work.
  Progress progress = {};
};

/// Finds the blends, chamfers and holes of a body on its maximal faces, and changes nothing.
///
/// The material is taken to be behind the faces. Faces that lack geometry are passed over. It fails
/// if a size is negative or not a number, or when cancelled.
Result<RecognizedFeatures> recognize_features(const Body& body,
                                              const RecognitionOptions& options = {});

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/recognition/recognition.ipp>
#endif
