#pragma once

#include <breptopo/detail/imprinting/imprinter.hpp>
#include <breptopo/detail/imprinting/loop_domains.hpp>
#include <breptopo/impl/rib/gaps.hpp>
#include <breptopo/impl/rib/input_cache.hpp>

#include <algorithm>
#include <cmath>
#include <map>
#include <optional>
#include <set>
#include <utility>
#include <vector>

namespace breptopo::detail::ribs {

/// The maximal faces of a working copy of a body, as the cuts made so far divide them.
class FacePieces {
 public:
  FacePieces(const Body& body, const InputCache& input, Vec3 point, double tolerance)
      : editor_(body, {.linear = tolerance}),
        imprinter_(editor_, tolerance),
        point_(std::move(point)) {
    piece_of_.resize(body.faces().size());
    for (const MaximalFaceId root : input.view().faces()) {
      const std::span<const FaceId> faces = input.view().faces(root);
      const PieceId piece = rows_.push_back({root, {faces.begin(), faces.end()}});
      for (const FaceId face : faces) piece_of_[face] = piece;
    }
  }

  [[nodiscard]] const BodyEditor& editor() const { return editor_; }
  /// Returns the maximal face that a piece is part of.
  [[nodiscard]] MaximalFaceId root(PieceId piece) const { return rows_[piece].root; }
  [[nodiscard]] std::span<const FaceId> faces(PieceId piece) const { return rows_[piece].faces; }
  /// Returns the face or edge of the input that one of the working copy is part of, or null for a
  /// new edge.
  template <Identifier I>
  [[nodiscard]] I origin(I id) const {
    const std::vector<I>& origins =
        editing::EditorAccess::draft(editor_).rows<I>()[id].provenance.origins;
    return origins.empty() ? I() : origins.front();
  }

  /// Returns each edge of a piece that has another piece beyond it.
  [[nodiscard]] std::vector<Border> borders(PieceId piece) const {
    std::vector<Border> all;
    for_each_crossing(faces(piece), [&](EdgeId edge, FaceId beyond) {
      if (piece_of_[beyond] != piece) all.push_back({edge, piece_of_[beyond]});
    });
    return all;
  }
  /// Returns the pieces that have a vertex of an edge.
  [[nodiscard]] std::vector<PieceId> touching(EdgeId edge) const {
    std::vector<PieceId> all;
    for (const VertexId end : {editor_.start(edge), editor_.end(edge)}) {
      for (const EdgeId other : end ? editor_.edges(end) : std::span<const EdgeId>()) {
        for (const FinId fin : editor_.fins(other)) all.push_back(piece_of_[editor_.face(fin)]);
      }
    }
    return all;
  }

  /// Returns the distance from the picked point to a piece.
  double distance(PieceId piece) {
    if (rows_[piece].distance) return *rows_[piece].distance;
    double least = INFINITY;
    for (const FaceId face : faces(piece)) {
      if (const Result<FaceDomain>& domain = domain_of_face(face))
        least = std::min(least, (domain->closest_point(point_) - point_).norm());
    }
    return *(rows_[piece].distance = least);
  }
  /// Returns the piece of a maximal face that is nearest to the picked point.
  PieceId nearest_of(MaximalFaceId face) {
    PieceId nearest;
    for (const PieceId piece : rows_.ids()) {
      if (root(piece) != face || faces(piece).empty()) continue;
      if (!nearest || distance(piece) < distance(nearest)) nearest = piece;
    }
    return nearest;
  }
  /// Returns whether a point, projected onto a piece, lies strictly inside it.
  [[nodiscard]] bool holds(PieceId piece, const Vec3& point, double tolerance) {
    return std::ranges::any_of(faces(piece), [&](FaceId face) {
      const Result<FaceDomain>& domain = domain_of_face(face);
      return domain && domain->classify(parameters_of(editor_.surface(face), point), tolerance) ==
                           PointLocation::inside;
    });
  }

  /// Imprints gaps on a piece, and returns whether any part of them lies within it. If so, new
  /// pieces take its place.
  Result<bool> cut(PieceId piece, std::span<const Gap> gaps) {
    std::vector<FaceId>& own = rows_[piece].faces;
    const std::size_t before = inner_cuts(piece);
    for (const FaceId face : own) domains_.erase(face);
    for (const Gap& gap : gaps) {
      imprinter_.set_tolerance(gap.tolerance);
      const Result<bool> drew = imprinter_.draw_on(own, gap.path);
      piece_of_.resize(editing::EditorAccess::draft(editor_).faces.size(), piece);
      if (!drew) return drew.error();
    }
    if (inner_cuts(piece) == before) return false;
    for (const FaceId seed : std::exchange(own, {})) {
      if (piece_of_[seed] == piece) regroup(seed, piece);
    }
    return true;
  }

 private:
  struct Row {
    MaximalFaceId root;
    std::vector<FaceId> faces;  // none once it has been cut
    std::optional<double> distance = {};
  };

  /// Returns the domain of a face. It is kept until the face is cut, since a plate is asked about
  /// each of its holes.
  const Result<FaceDomain>& domain_of_face(FaceId face) {
    if (const auto known = domains_.find(face); known != domains_.end()) return known->second;
    return domains_.emplace(face, imprinting::domain_within(editor_, face, editor_.loops(face)))
        .first->second;
  }

  /// Calls `visit(edge, beyond)` for each use, by these faces, of an edge with two faces.
  template <class Visit>
  void for_each_crossing(std::span<const FaceId> from, Visit visit) const {
    for (const FaceId face : from) {
      for (const LoopId loop : editor_.loops(face)) {
        for (const FinId fin : editor_.fins(loop)) {
          const std::span<const FinId> both = editor_.fins(editor_.edge(fin));
          if (both.size() == 2 && editor_.path(editor_.edge(fin)).curve)
            visit(editor_.edge(fin), editor_.face(both[both[0] == fin ? 1 : 0]));
        }
      }
    }
  }

  /// Returns the number of uses of imprinted edges that have the piece on both sides.
  [[nodiscard]] std::size_t inner_cuts(PieceId piece) const {
    std::size_t count = 0;
    for_each_crossing(faces(piece), [&](EdgeId edge, FaceId beyond) {
      count += piece_of_[beyond] == piece && imprinter_.drawn().contains(edge) ? 1 : 0;
    });
    return count;
  }

  /// Makes a new piece of the faces of `old` that can be reached from `seed` without crossing a
  /// cut.
  void regroup(FaceId seed, PieceId old) {
    const PieceId made(rows_.size());
    std::vector<FaceId> found{seed};
    piece_of_[seed] = made;
    for (std::size_t next = 0; next < found.size(); ++next) {
      for_each_crossing(std::array{found[next]}, [&](EdgeId edge, FaceId beyond) {
        if (piece_of_[beyond] != old || imprinter_.drawn().contains(edge)) return;
        piece_of_[beyond] = made;
        found.push_back(beyond);
      });
    }
    rows_.push_back({root(old), std::move(found)});
  }

  BodyEditor editor_;
  imprinting::Imprinter imprinter_;
  Vec3 point_;
  IdArray<PieceId, Row> rows_;
  IdArray<FaceId, PieceId> piece_of_;
  std::map<FaceId, Result<FaceDomain>> domains_;
};

}  // namespace breptopo::detail::ribs
