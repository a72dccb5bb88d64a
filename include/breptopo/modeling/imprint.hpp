#pragma once

// Imprinting adds vertices and edges to a body without changing its shape. The pieces of a split
// edge or face share its curve or surface, and the history lists them as its images; its
// generations lead from a face to the edges drawn in it, and from an edge to the vertices on it.

#include <breptopo/model/edited.hpp>
#include <breptopo/modeling/bounded_curve.hpp>

#include <span>
#include <vector>

namespace breptopo {

struct ImprintOptions {
  /// Allows a general body as the result of imprinting in a region, and keeps a wire that closes a
  /// wire. Without it, such a wire becomes a sheet with a rubber face.
  bool general_topology = false;
  Tolerances tolerances = {};
};

struct ImprintedPoint : EditedBody {
  VertexId vertex;  ///< at the point; it may have been there already
};

struct ImprintedCurves : EditedBody {
  std::vector<EdgeId> edges;  ///< along the curves, with any that were there already
};

/// Splits an edge at a point of it. A ring just gains the vertex.
Result<ImprintedPoint> imprint_point(const Body& body, EdgeId edge, const Vec3& point,
                                     const ImprintOptions& options = {});

/// Puts a vertex at a point of a face: on an edge if one is there, and else as a loop of its own.
Result<ImprintedPoint> imprint_point(const Body& body, FaceId face, const Vec3& point,
                                     const ImprintOptions& options = {});

/// Puts a vertex at a point of a region: on a wire-frame edge if one is there, and else an acorn.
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

/// `imprint_curves` with one curve.
Result<ImprintedCurves> imprint_curve(const Body& body, const BoundedCurve& curve,
                                      const ImprintOptions& options = {});
Result<ImprintedCurves> imprint_curve(const Body& body, FaceId face, const BoundedCurve& curve,
                                      const ImprintOptions& options = {});
Result<ImprintedCurves> imprint_curve(const Body& body, RegionId region, const BoundedCurve& curve,
                                      const ImprintOptions& options = {});

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/imprint/imprint.ipp>
#endif
