#pragma once

#include <breptopo/model/edited.hpp>

#include <span>

namespace breptopo {

/// Returns a copy with the same ids, and the History that says so. Geometry is immutable, so the
/// copy shares it.
EditedBody copy_body(const Body& body);

/// The options of `copy_topology`.
struct TopologyCopyOptions {
  /// Whether the vertices keep their points. Otherwise they all stand at the origin.
  bool keep_points = false;
  /// Whether faces, edges and vertices keep their tolerances. Otherwise they get the default.
  bool keep_tolerances = false;
};

/// Returns a copy with the same ids, regions and containers, but no curves, surfaces or traces.
EditedBody copy_topology(const Body& body, const TopologyCopyOptions& options = {});

/// Returns one body that holds some faces of another, in the order given, with their edges and
/// vertices. No region of it is solid. The faces need not be valid, and the result is not checked.
/// It fails with `no_such_entity` if a face is not in the body.
Result<EditedBody> copy_faces(const Body& body, std::span<const FaceId> faces);

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/copy/copy.ipp>
#endif
