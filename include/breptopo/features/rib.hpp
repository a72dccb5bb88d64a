#pragma once

#include <breptopo/core/progress.hpp>
#include <breptopo/features/rib_trace.hpp>
#include <breptopo/model/edited.hpp>

#include <cstddef>
#include <vector>

namespace breptopo {

/// The settings of `split_rib`.
struct RibOptions {
  Tolerances tolerances = {};  ///< the limits for equal surfaces and convex edges
  bool trace = false;          ///< whether to fill `SplitRib::passes`
  Progress progress = {};      ///< the callback that reports each pass, and can cancel
};

/// The result of `split_rib`. The ids are those of `body`, except in `passes`.
struct SplitRib : EditedBody {
  /// The piece of the picked face that holds the point, for `move_faces`. It is several faces only
  /// where the input had split it.
  std::vector<FaceId> piece = {};
  /// The piece, and then the faces that form a convex shape with it.
  std::vector<FaceId> rib_faces = {};
  /// The edges that part the piece from the rest of its face. The history tells the new ones.
  std::vector<EdgeId> cuts = {};
  /// The number of gaps that the cuts span. It is 0 if the face needed no splitting.
  std::size_t splits = 0;
  /// The passes of the search, in the ids of the input. It is empty without `RibOptions::trace`.
  std::vector<RibPass> passes = {};
};

/// Splits a face of a solid where a rib that is flush with its part ends, and so frees the piece
/// that is nearest to `point`. The shape does not change.
///
/// Two convex neighbours on one surface, or two stretches of one, cut the face across the gap
/// between them. Only the cuts that bound the picked piece are kept. It is refused if the picked
/// face needs a cut along which the intersection of the two surfaces cannot be followed.
Result<SplitRib> split_rib(const Body& body, FaceId face, const Vec3& point,
                           const RibOptions& options = {});

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/rib/rib.ipp>
#endif
