#pragma once

// Sweep and spin raise each entity by one dimension. In the history, a vertex generates its lateral
// edge and its moved copy, an edge its lateral face and its copy, and a face its copy and the solid
// region. A lateral face lies on a plane, cylinder, cone, sphere or torus where it can. A body that
// would move along itself or run through itself is refused.

#include <breptopo/model/edited.hpp>

#include <numbers>
#include <span>

namespace breptopo {

/// Moves a body along `path`: points become a wire, a wire a sheet, and a sheet a solid. A general
/// body stays general, with a cell per face; it needs one region, and at most two faces per edge.
Result<EditedBody> sweep(const Body& body, const Vec3& path, const Tolerances& tolerances = {});

/// Turns a body by `angle` radians about an axis, by the right-hand rule, with results as for
/// `sweep`. A wire may meet the axis only at its ends. A sheet may have edges on the axis. It may
/// also touch the axis at a vertex, unless the turn is full.
Result<EditedBody> spin(const Body& body, const Line& axis, double angle = 2 * std::numbers::pi,
                        const Tolerances& tolerances = {});

/// Extends a solid by moving some of its faces outward along `path`.
Result<EditedBody> sweep_faces(const Body& solid, std::span<const FaceId> faces, const Vec3& path,
                               const Tolerances& tolerances = {});

/// Extends a solid by turning some of its faces outward about an axis, by less than a full turn.
Result<EditedBody> spin_faces(const Body& solid, std::span<const FaceId> faces, const Line& axis,
                              double angle, const Tolerances& tolerances = {});

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/sweep/sweep.ipp>
#endif
