#pragma once

#include <breptopo/detail/imprinting/corners.hpp>
#include <breptopo/detail/imprinting/patchwork.hpp>

#include <map>
#include <set>
#include <vector>

namespace breptopo::detail::imprinting {

/// A face that is being drawn on, and all that has become of it.
class Canvas {
 public:
  Canvas(BodyEditor& editor, FaceId face, FaceDomain domain);

  /// The union of the pieces.
  [[nodiscard]] const FaceDomain& domain() const { return domain_; }
  [[nodiscard]] const std::set<FaceId>& pieces() const { return patchwork_.pieces(); }
  /// The edges and isolated vertices of the pieces. Whoever splits an edge adds the new one.
  NearbyParts& parts() { return parts_; }

  /// Makes an edge along a curve that meets no other but at its ends, which are null for a ring.
  EdgeId add_edge(VertexId start, VertexId end, const BoundedCurve& path, double tolerance);

 private:
  /// The face is null if the edge splits none.
  euler::EdgeAndFace connect(VertexId start, VertexId end, const BoundedCurve& path);

  /// For the new face, whose fins must all be told of it.
  [[nodiscard]] euler::Hand side_to_take(euler::Corner from, euler::Corner to,
                                         const BoundedCurve& path) const;

  /// Also clears the way for the ray. It is null if no piece has the vertex.
  euler::Corner corner_at(VertexId vertex, const Ray& ray);

  /// With all those of the pieces. Most edges of a hub may belong to other faces.
  std::vector<EdgeId> edges_at(VertexId vertex);

  BodyEditor& editor_;
  FaceDomain domain_;
  Patchwork patchwork_;
  NearbyParts parts_;
  std::map<VertexId, Dial> dials_;
};

}  // namespace breptopo::detail::imprinting

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/imprinting/canvas.ipp>
#endif
