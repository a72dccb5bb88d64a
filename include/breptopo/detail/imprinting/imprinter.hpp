#pragma once

#include <breptopo/detail/imprinting/canvas.hpp>
#include <breptopo/detail/imprinting/cuts.hpp>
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

/// Faces that an Imprinter has made ready for many curves.
struct Board {
  std::vector<std::size_t> canvases;
  spatial::ReachTree tree;
};

/// Draws points and curves into an editor with the Euler operators.
class Imprinter {
 public:
  Imprinter(BodyEditor& editor, double tolerance)
      : editor_(editor), draft_(editing::Door::draft(editor)), tolerance_(tolerance) {}

  /// The edges along all that was drawn, whether they are new or not.
  [[nodiscard]] const std::set<EdgeId>& drawn() const { return drawn_; }

  void set_tolerance(double tolerance) { tolerance_ = tolerance; }

  /// The vertex of an edge, or of a piece of it, at a point; made if there is none.
  VertexId vertex_on(EdgeId whole, const Vec3& point);

  /// A face may be on one board only, and must then be drawn on only through that.
  Result<Board> board_of(std::span<const FaceId> faces);

  /// The faces that those of a board have become.
  [[nodiscard]] std::vector<FaceId> faces(const Board& board) const;

  /// Draws those parts of a curve that lie in a board's faces, and returns whether there were any.
  Result<bool> draw_on(const Board& board, const BoundedCurve& path);

  /// As above, for faces that change from one curve to the next. Their new pieces are appended.
  Result<bool> draw_on(std::vector<FaceId>& faces, const BoundedCurve& path);

  /// Draws those parts of a curve that lie in a region, as wire-frame edges.
  Result<bool> draw_in(RegionId region, const Locator& locator, const BoundedCurve& path);

 private:
  [[nodiscard]] double reach(auto id) const { return std::max(tolerance_, editor_.tolerance(id)); }

  EdgeId piece_at(EdgeId whole, const Vec3& point);

  Result<void> add_canvas(FaceId face);

  [[nodiscard]] Cutter cutter_among(NearbyParts& parts, const BoundedCurve& path) const;

  [[nodiscard]] std::vector<double> piercings(FaceId face, const FaceDomain& domain,
                                              const BoundedCurve& path) const;

  /// `add(division, stretch)` makes an edge of a stretch that runs along none, or returns null.
  template <class Add>
  Result<bool> draw(Division division, Add add) {
    edge_pieces_.clear();
    std::vector<Reach> reaches;
    reaches.reserve(division.touched.size());
    for (const EdgeId edge : division.touched) reaches.push_back(reach_of(editor_, edge));
    const spatial::ReachTree touched(reaches);
    const auto edge_under = [&](const Vec3& point) {
      for (const std::uint32_t index : touched.near(spatial::reach_of(point, tolerance_))) {
        const EdgeId edge = division.touched[index];
        if (distance_to(editor_.path(piece_at(edge, point)), point) <= reach(edge)) return edge;
      }
      return EdgeId();
    };
    bool any = false;
    for (const Stretch& stretch : division.stretches) {
      EdgeId edge;
      if (const EdgeId under = edge_under(stretch.path.at(0.5))) {
        if (!edge_under(stretch.path.at(0.1)) || !edge_under(stretch.path.at(0.9))) {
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

  /// Vertices are made only now, so that a curve leaves none where it merely passes.
  std::array<VertexId, 2> ends_of(Division& division, const Stretch& stretch);

  void widen_ends(EdgeId edge);

  static double greatest_gap(const Surface& surface, const BoundedCurve& path, double limit);

  Result<bool> draw_on_canvas(std::size_t index, const BoundedCurve& path);

  BodyEditor& editor_;
  editing::Draft& draft_;
  double tolerance_;
  std::set<EdgeId> drawn_;
  std::map<FaceId, Box> boxes_;
  std::deque<Canvas> canvases_;
  std::map<FaceId, std::size_t> owners_;  // the canvas of each piece
  std::optional<NearbyParts> space_;      // all edges and lone vertices, once a region is drawn in
  std::map<EdgeId, std::vector<EdgeId>> edge_pieces_;  // since the latest division
};

}  // namespace breptopo::detail::imprinting

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/imprinting/imprinter.ipp>
#endif
