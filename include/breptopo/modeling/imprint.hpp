#pragma once

// Imprinting adds vertices and edges to a body without changing its shape. The pieces of a split
// edge or face share its curve or surface, and the history lists them as its images; its
// generations lead from a face to the edges drawn in it, and from an edge to the vertices on it.

#include <breptopo/model/edited.hpp>
#include <breptopo/modeling/bounded_curve.hpp>

#include <span>
#include <vector>

namespace breptopo {

/// The options of the imprinting functions and of `pierce`.
struct ImprintOptions {
  /// Allows a general body as the result of imprinting in a region, and keeps a wire that closes a
  /// wire. Without it, such a wire becomes a sheet with a rubber face.
  bool general_topology = false;
  /// The tolerances within which points coincide and a curve lies on a face.
  Tolerances tolerances = {};
};

/// The result of `imprint_point`.
struct ImprintedPoint : EditedBody {
  VertexId vertex;  ///< the vertex at the point, new or old
};

/// The result of `imprint_curve` and `imprint_curves`.
struct ImprintedCurves : EditedBody {
  std::vector<EdgeId> edges;  ///< the edges along the curves, new or old
};

/// Splits an edge at a point, which must lie on it. A ring just gains the vertex.
Result<ImprintedPoint> imprint_point(const Body& body, EdgeId edge, const Vec3& point,
                                     const ImprintOptions& options = {});

/// Puts a vertex at a point of a face: on an edge if one is there, and else as a loop of its own.
/// It fails if the point is not in the face.
Result<ImprintedPoint> imprint_point(const Body& body, FaceId face, const Vec3& point,
                                     const ImprintOptions& options = {});

/// Puts a vertex at a point of a region: on a wire-frame edge if one is there, and else as an acorn
/// vertex. It fails if the point is not in the region.
Result<ImprintedPoint> imprint_point(const Body& body, RegionId region, const Vec3& point,
                                     const ImprintOptions& options = {});

/// Draws those parts of the curves that lie in the faces, and splits the faces and edges that they
/// cross. Curves may be closed, and may cross themselves and each other. They are not projected: a
/// curve with no part in any of the faces is refused.
Result<ImprintedCurves> imprint_curves(const Body& body, std::span<const FaceId> faces,
                                       std::span<const BoundedCurve> curves,
                                       const ImprintOptions& options = {});

/// Draws those parts of the curves that lie in a region as wire-frame edges, joined to whatever
/// they meet. See `ImprintOptions::general_topology`.
Result<ImprintedCurves> imprint_curves(const Body& body, RegionId region,
                                       std::span<const BoundedCurve> curves,
                                       const ImprintOptions& options = {});

/// Draws on all the faces of a body, or if it has none, in the space round its points and wires.
Result<ImprintedCurves> imprint_curves(const Body& body, std::span<const BoundedCurve> curves,
                                       const ImprintOptions& options = {});

/// Draws one curve on all the faces of a body, or round its points and wires, as `imprint_curves`.
Result<ImprintedCurves> imprint_curve(const Body& body, const BoundedCurve& curve,
                                      const ImprintOptions& options = {});
/// Draws one curve on one face, as `imprint_curves` does.
Result<ImprintedCurves> imprint_curve(const Body& body, FaceId face, const BoundedCurve& curve,
                                      const ImprintOptions& options = {});
/// Draws one curve in a region, as `imprint_curves` does.
Result<ImprintedCurves> imprint_curve(const Body& body, RegionId region, const BoundedCurve& curve,
                                      const ImprintOptions& options = {});

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/imprint/imprint.ipp>
#endif
