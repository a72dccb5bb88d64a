#pragma once

#include <breptopo/detail/rebuild/euler_steps.hpp>
#include <breptopo/modeling/euler.hpp>

#include <algorithm>
#include <array>
#include <set>
#include <span>
#include <utility>
#include <vector>

namespace breptopo::detail::moving {

/// Kills a vertex that no edge uses, or that only divides two edges on one curve.
inline void tidy_vertex(BodyEditor& editor, VertexId vertex) {
  if (!editor.contains(vertex)) return;
  const std::span<const EdgeId> edges = editor.edges(vertex);
  if (edges.size() == 2 && edges[0] != edges[1]) {
    (void)euler::join_edges(editor, vertex);
  } else if (edges.empty()) {
    while (!editor.loops(vertex).empty()) (void)euler::kill_loop(editor, editor.loops(vertex)[0]);
    (void)euler::kill_vertex(editor, vertex);
  }
}

/// Kills an edge with one surface on both sides. It stays if it is all that joins two loops.
inline void dissolve(BodyEditor& editor, EdgeId edge) {
  if (!euler::kill_edge_face(editor, edge)) (void)editing::split_loop(editor, edge, true);
}

/// Returns the edge of each fin of a face.
inline std::vector<EdgeId> edges_of(const BodyEditor& editor, FaceId face) {
  std::vector<EdgeId> edges;
  for (const LoopId loop : editor.loops(face)) {
    for (const FinId fin : editor.fins(loop)) edges.push_back(editor.edge(fin));
  }
  return edges;
}

/// Returns whether a surface reaches as far as a face on it may be extended.
inline bool is_unbounded(const Surface& surface) {
  return surface.get_if<Plane>() || surface.get_if<Cylinder>() || surface.get_if<SweptSurface>();
}

/// Dissolves an edge if the faces beside it are on one surface, and returns whether it is gone.
inline bool merge_across(BodyEditor& editor, EdgeId edge, const Tolerances& tolerances) {
  if (!editor.contains(edge) || editor.fins(edge).size() != 2) return false;
  FaceId base = editor.face(editor.fins(edge)[0]);
  FaceId other = editor.face(editor.fins(edge)[1]);
  if (other < base) std::swap(base, other);
  if (!is_unbounded(editor.surface(base))) std::swap(base, other);
  // The two inner shares give a curved or closed edge its width.
  constexpr std::array sample_shares{0.0, 0.3, 0.7, 1.0};
  const auto extent = [&] {
    std::vector<Vec3> points;
    for (const EdgeId own : edges_of(editor, other)) {
      if (!editor.path(own).curve) continue;
      for (const double share : sample_shares) points.push_back(editor.path(own).at(share));
    }
    return points;
  };
  const Surface surface = editor.surface(base);
  if (!is_unbounded(surface) ||
      !faces_match(surface, editor.surface(other),
                   editor.is_reversed(base) != editor.is_reversed(other), tolerances, extent)) {
    return false;
  }
  if (other < base) (void)euler::set_surface(editor, other, surface, editor.is_reversed(base));
  dissolve(editor, edge);
  return !editor.contains(edge);
}

/// Merges new faces with the neighbours that they continue. It works only at the edges of new
/// faces, so that the splits of the input stay. A new lateral edge also stays if it continues such
/// a split or a seam.
class LateralFaceMerger {
 public:
  LateralFaceMerger(BodyEditor& editor, const std::set<EdgeId>& new_lateral_edges,
                    const Tolerances& tolerances)
      : editor_(editor),
        draft_(editing::EditorAccess::draft(editor)),
        new_lateral_edges_(new_lateral_edges),
        tolerances_(tolerances) {}

  void run(std::span<const FaceId> new_faces) && {
    std::vector<EdgeId> edges;
    for (const FaceId face : new_faces) {
      for (const EdgeId edge : edges_of(editor_, face)) {
        if (!new_lateral_edges_.contains(edge)) edges.push_back(edge);
      }
    }
    edges.insert(edges.end(), new_lateral_edges_.begin(), new_lateral_edges_.end());
    std::set<FaceId> grown;
    for (const EdgeId edge : edges) {
      if (!editor_.contains(edge) || editor_.fins(edge).size() != 2) continue;
      const FaceId a = editor_.face(editor_.fins(edge)[0]);
      const FaceId b = editor_.face(editor_.fins(edge)[1]);
      const bool both_old = !draft_.faces[a].provenance.origins.empty() &&
                            !draft_.faces[b].provenance.origins.empty();
      if (new_lateral_edges_.contains(edge) && continues_split(edge)) {
        tidy_vertex(editor_, editor_.start(edge));
        continue;
      }
      loose_vertices_.insert({editor_.start(edge), editor_.end(edge)});
      if (merge_across(editor_, edge, tolerances_) && both_old) grown.insert(std::min(a, b));
    }
    for (const FaceId face : grown) {
      if (editor_.contains(face)) dissolve_old_splits(face);
    }
    for (const VertexId vertex : loose_vertices_) tidy_vertex(editor_, vertex);
  }

 private:
  /// Returns whether another edge at the start of a lateral edge has the same faces.
  [[nodiscard]] bool continues_split(EdgeId lateral_edge) const {
    const auto faces_of = [&](EdgeId edge) {
      std::multiset<FaceId> faces;
      for (const FinId fin : editor_.fins(edge)) faces.insert(editor_.face(fin));
      return faces;
    };
    return std::ranges::any_of(editor_.edges(editor_.start(lateral_edge)), [&](EdgeId edge) {
      return edge != lateral_edge && faces_of(edge) == faces_of(lateral_edge);
    });
  }

  /// Dissolves the old edges, other than seams, that have this face on both sides. They appear when
  /// a new face joins two old faces that were neighbours.
  void dissolve_old_splits(FaceId face) {
    for (const EdgeId edge : edges_of(editor_, face)) {
      if (!editor_.contains(edge) || editor_.fins(edge).size() != 2) continue;
      const std::vector<EdgeId>& origins = draft_.edges[edge].provenance.origins;
      if (editor_.face(editor_.fins(edge)[0]) != editor_.face(editor_.fins(edge)[1]) ||
          origins.empty() || editor_.source().is_seam(origins.front())) {
        continue;
      }
      loose_vertices_.insert({editor_.start(edge), editor_.end(edge)});
      dissolve(editor_, edge);
    }
  }

  BodyEditor& editor_;
  const editing::Draft& draft_;
  const std::set<EdgeId>& new_lateral_edges_;
  Tolerances tolerances_;
  std::set<VertexId> loose_vertices_;
};

}  // namespace breptopo::detail::moving
