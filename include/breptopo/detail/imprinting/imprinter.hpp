#pragma once

#include <breptopo/detail/imprinting/curve_splitter.hpp>
#include <breptopo/detail/imprinting/face_imprint.hpp>
#include <breptopo/model/locator.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <map>
#include <optional>
#include <set>
#include <span>
#include <vector>

namespace breptopo::detail::imprinting {

/// A set of faces that an Imprinter has indexed in space, to draw many curves on them.
struct IndexedFaces {
  std::vector<std::size_t> face_imprints;  ///< indices into the Imprinter's own list
  spatial::BoundingVolumeTree tree;
};

/// Draws points and curves into an editor with the Euler operators.
class Imprinter {
 public:
  Imprinter(BodyEditor& editor, double tolerance)
      : editor_(editor), draft_(editing::EditorAccess::draft(editor)), tolerance_(tolerance) {}

  /// Returns the edges along all curves that were drawn, whether they are new or not.
  [[nodiscard]] const std::set<EdgeId>& drawn() const { return drawn_; }

  void set_tolerance(double tolerance) { tolerance_ = tolerance; }

  /// Returns the vertex at a point of an edge, or of a piece of it. It is made if there is none.
  VertexId vertex_on(EdgeId whole, const Vec3& point);

  /// Indexes faces for drawing. A face may be in only one such set, and must then be drawn on only
  /// through that set.
  Result<IndexedFaces> index_faces(std::span<const FaceId> faces);

  /// Returns the faces that the indexed faces have been split into.
  [[nodiscard]] std::vector<FaceId> faces(const IndexedFaces& indexed) const;

  /// Draws the parts of a curve that lie in the indexed faces, and returns whether there were any.
  Result<bool> draw_on(const IndexedFaces& indexed, const BoundedCurve& path);

  /// Draws the parts of a curve that lie in `faces`, and returns whether there were any. The faces
  /// may differ from one curve to the next. Their new pieces are appended.
  Result<bool> draw_on(std::vector<FaceId>& faces, const BoundedCurve& path);

  /// Draws those parts of a curve that lie in a region, as wire-frame edges.
  Result<bool> draw_in(RegionId region, const Locator& locator, const BoundedCurve& path);

 private:
  /// Returns the distance within which a point lies on an edge or vertex.
  [[nodiscard]] double reach(auto id) const { return std::max(tolerance_, editor_.tolerance(id)); }

  /// Returns the piece of a split edge that is nearest to a point.
  EdgeId piece_at(EdgeId whole, const Vec3& point);

  /// Starts to imprint on a face. It fails if the face has no valid domain.
  Result<void> start_face(FaceId face);

  /// Returns a splitter for a curve that has met all the indexed entities near it.
  [[nodiscard]] CurveSplitter splitter_among(EntityIndex& entities, const BoundedCurve& path) const;

  /// Returns the parameters at which a curve meets the inside of a face.
  [[nodiscard]] std::vector<double> piercings(FaceId face, const FaceDomain& domain,
                                              const BoundedCurve& path) const;

  /// Draws the stretches of a divided curve, and returns whether any lies on an edge afterwards.
  /// `add(division, stretch)` makes the edge for a stretch that runs along none, or returns null.
  template <class Add>
  Result<bool> draw(Division division, Add add) {
    edge_pieces_.clear();
    std::vector<BoundingVolume> reaches;
    reaches.reserve(division.touched.size());
    for (const EdgeId edge : division.touched) reaches.push_back(bounding_volume_of(editor_, edge));
    const spatial::BoundingVolumeTree touched(reaches);
    const auto edge_under = [&](const Vec3& point) {
      for (const std::uint32_t index :
           touched.candidates(spatial::bounding_volume_of(point, tolerance_))) {
        const EdgeId edge = division.touched[index];
        if (distance_to(editor_.path(piece_at(edge, point)), point) <= reach(edge)) return edge;
      }
      return EdgeId();
    };
    // A stretch that lies on edges at its middle must do so near both ends too.
    constexpr Interval end_shares{0.1, 0.9};
    bool any = false;
    for (const Stretch& stretch : division.stretches) {
      EdgeId edge;
      if (const EdgeId under = edge_under(stretch.path.at(0.5))) {
        if (!edge_under(stretch.path.at(end_shares.low)) ||
            !edge_under(stretch.path.at(end_shares.high))) {
          return Error{ErrorCode::unsupported,
                       "a curve runs along an edge, and drifts off it with no vertex there",
                       {}};
        }
        ends_of(division, stretch);
        edge = piece_at(under, stretch.path.at(0.5));
      } else if ((edge = add(division, stretch))) {
        widen_ends(edge);
      }
      if (edge) drawn_.insert(edge);
      any = any || edge;
    }
    return any;
  }

  /// Returns the vertices at the ends of a stretch, and makes those that are missing. They are not
  /// made earlier, so that a curve leaves none where it only passes.
  std::array<VertexId, 2> ends_of(Division& division, const Stretch& stretch);

  /// Widens the tolerances at the ends of a new edge, to cover the gaps there.
  void widen_ends(EdgeId edge);

  /// Returns the greatest distance from a curve to a surface, or the first that exceeds `limit`.
  static double greatest_gap(const Surface& surface, const BoundedCurve& path, double limit);

  /// Draws the parts of a curve that lie in one face, and returns whether there were any.
  Result<bool> draw_on_face(std::size_t index, const BoundedCurve& path);

  BodyEditor& editor_;
  editing::Draft& draft_;
  double tolerance_;
  std::set<EdgeId> drawn_;
  std::map<FaceId, Box> boxes_;
  std::deque<FaceImprint> face_imprints_;
  std::map<FaceId, std::size_t> owners_;  // for each piece, its index in `face_imprints_`
  std::optional<EntityIndex> space_;      // all edges and lone vertices, once a region is drawn in
  std::map<EdgeId, std::vector<EdgeId>> edge_pieces_;  // the splits made for the current curve
};

}  // namespace breptopo::detail::imprinting

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/imprinting/imprinter.ipp>
#endif
