#pragma once

#include <breptopo/detail/imprinting/entity_index.hpp>
#include <breptopo/geometry/face_domain.hpp>
#include <breptopo/modeling/euler_faces.hpp>

#include <map>
#include <optional>
#include <set>
#include <vector>

namespace breptopo::detail::imprinting {

/// Holds the pieces that one face has been split into. The cost of a split follows the smaller of
/// its two pieces, so that a face stays cheap however much is cut from it.
class SplitFace {
 public:
  SplitFace(BodyEditor& editor, FaceId face) : editor_(editor), pieces_{face} {}

  [[nodiscard]] const std::set<FaceId>& pieces() const { return pieces_; }

  /// Returns the piece that holds a point. The point must lie in the original face, and on no edge.
  FaceId piece_holding(const Vec3& point);

  /// Gives each loop of a face that was just split to the piece that it lies in. If the edge cut a
  /// handle of a torus instead, the pieces become one face again. `entities` has all the loops.
  ///
  /// Of the two loops along the new edge, one bounds an area alone, or else both wind round the
  /// surface and each bounds an area with one of the old loops.
  void distribute_loops(euler::EdgeAndFace made, EntityIndex& entities);

 private:
  /// The area within the loops `bounds`, which was split from `parent` as a new piece.
  struct SplitArea {
    FaceId parent;
    std::vector<LoopId> bounds;
    FaceDomain domain;
    double size = 0;
    BoundingVolume reach = {};
  };

  /// Returns the area that some loops bound on a face, or nothing if they bound none.
  [[nodiscard]] std::optional<SplitArea> cut_within(FaceId face, std::vector<LoopId> bounds) const;

  /// Returns the area that a new edge splits from a face, or nothing if there is none. The two
  /// loops are those along the edge, in the new face and in the old one.
  [[nodiscard]] std::optional<SplitArea> cut_by(FaceId old, LoopId new_loop, LoopId old_loop) const;

  /// Returns whether `loop` has at most about twice the fins of `other`. The cost follows `other`.
  [[nodiscard]] bool is_about_as_short(LoopId loop, LoopId other) const;

  /// Returns the loops of a face that may lie within some bounds.
  std::vector<LoopId> loops_near(FaceId face, const BoundingVolume& reach,
                                 EntityIndex& entities) const;

  BodyEditor& editor_;
  std::set<FaceId> pieces_;
  std::map<FaceId, SplitArea> cuts_;  // by the piece that each made
  spatial::GrowingIndex index_;
};

}  // namespace breptopo::detail::imprinting

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/imprinting/split_face.ipp>
#endif
