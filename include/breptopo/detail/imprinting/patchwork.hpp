#pragma once

#include <breptopo/detail/imprinting/nearby.hpp>
#include <breptopo/geometry/face_domain.hpp>
#include <breptopo/modeling/euler_faces.hpp>

#include <map>
#include <optional>
#include <set>
#include <vector>

namespace breptopo::detail::imprinting {

/// The pieces that one face has been split into. A split costs by the smaller of its two pieces,
/// so that a face stays cheap however much is cut from it.
class Patchwork {
 public:
  Patchwork(BodyEditor& editor, FaceId face) : editor_(editor), pieces_{face} {}

  [[nodiscard]] const std::set<FaceId>& pieces() const { return pieces_; }

  /// For a point of the whole face that is on no edge.
  FaceId piece_holding(const Vec3& point);

  /// Gives each loop of a face that was just split to the piece that it lies in. If the edge cut a
  /// handle of a torus instead, the pieces become one face again. `parts` has all the loops.
  ///
  /// Of the two loops along the new edge, one bounds an area alone, or else both wind round the
  /// surface and each bounds an area with one of the old loops.
  void share_out(euler::EdgeAndFace made, NearbyParts& parts);

 private:
  /// What lay within `bounds` left `parent` for a new piece.
  struct Offcut {
    FaceId parent;
    std::vector<LoopId> bounds;
    FaceDomain domain;
    double size = 0;
    Reach reach = {};
  };

  [[nodiscard]] std::optional<Offcut> cut_within(FaceId face, std::vector<LoopId> bounds) const;

  [[nodiscard]] std::optional<Offcut> cut_by(FaceId old, LoopId fresh, LoopId stale) const;

  [[nodiscard]] bool is_about_as_short(LoopId loop, LoopId other) const;

  std::vector<LoopId> loops_near(FaceId face, const Reach& reach, NearbyParts& parts) const;

  BodyEditor& editor_;
  std::set<FaceId> pieces_;
  std::map<FaceId, Offcut> cuts_;  // by the piece that each made
  spatial::GrowingIndex index_;
};

}  // namespace breptopo::detail::imprinting

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/imprinting/patchwork.ipp>
#endif
