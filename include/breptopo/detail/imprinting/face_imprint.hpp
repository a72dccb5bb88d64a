#pragma once

#include <breptopo/detail/imprinting/corners.hpp>
#include <breptopo/detail/imprinting/split_face.hpp>

#include <map>
#include <set>
#include <vector>

namespace breptopo::detail::imprinting {

/// Holds the state of one face while curves are imprinted on it: its pieces, and their edges.
class FaceImprint {
 public:
  FaceImprint(BodyEditor& editor, FaceId face, FaceDomain domain);

  /// Returns the domain of the original face, which is the union of the pieces.
  [[nodiscard]] const FaceDomain& domain() const { return domain_; }
  [[nodiscard]] const std::set<FaceId>& pieces() const { return split_face_.pieces(); }
  /// Returns the index of the edges and isolated vertices of the pieces. A caller that splits an
  /// edge must add the new one.
  EntityIndex& entities() { return entities_; }

  /// Makes an edge along a curve that meets other edges only at its ends, which are null for a
  /// ring.
  EdgeId add_edge(VertexId start, VertexId end, const BoundedCurve& path, double tolerance);

 private:
  /// Makes an edge between two vertices. The returned face is null if the edge splits none.
  euler::EdgeAndFace connect(VertexId start, VertexId end, const BoundedCurve& path);

  /// Returns the side of a new edge on which the new face is to lie. The side with fewer fins is
  /// preferred, since each of them must be updated.
  [[nodiscard]] euler::Hand side_for_new_face(euler::Corner from, euler::Corner to,
                                              const BoundedCurve& path) const;

  /// Returns the corner through which a curve leaves a vertex, or null if no piece has the vertex.
  /// It also drops the degenerate edges and the traces that are in the curve's way.
  euler::Corner corner_at(VertexId vertex, const Departure& departure);

  /// Returns edges at a vertex, among them all those of the pieces. It leaves out the other edges
  /// of a hub (a vertex with many edges), which may be most of them.
  std::vector<EdgeId> edges_at(VertexId vertex);

  BodyEditor& editor_;
  FaceDomain domain_;
  SplitFace split_face_;
  EntityIndex entities_;
  std::map<VertexId, CornerIndex> corner_indices_;
};

}  // namespace breptopo::detail::imprinting

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/imprinting/face_imprint.ipp>
#endif
