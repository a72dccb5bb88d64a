#pragma once

// Sweep and spin raise each entity by one dimension. The history's generations give, for a vertex,
// its lateral edge and its twin at the far end; for an edge, its lateral face and twin; and for a
// face, its twin and the solid region. A lateral face lies on a plane, cylinder, cone, sphere or
// torus where it can. Whatever would move along itself or run through itself is refused.

#include <breptopo/model/edited.hpp>

#include <numbers>
#include <span>

namespace breptopo {

/// Moves a body along `path`: points become a wire, a wire a sheet, and a sheet a solid. A general
/// body stays general, with a cell per face; it needs one region, and at most two faces per edge.
Result<EditedBody> sweep(const Body& body, const Vec3& path, const Tolerances& tolerances = {});

/// As `sweep`, but turning by `angle` about an axis, by the right-hand rule. A wire may meet the
/// axis only at its ends. A sheet may have edges on it, and unless the turn is full, vertices.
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
