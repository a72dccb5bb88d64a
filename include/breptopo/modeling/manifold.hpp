#pragma once

#include <breptopo/core/progress.hpp>
#include <breptopo/model/edited.hpp>

namespace breptopo {

/// Splits a body into manifold ones: solids first, then sheets, then wires.
///
/// Each solid region gives a solid, with its own copy of each face that bounds it; a face with the
/// region on both sides is doubled. The other faces give sheets, cut at non-manifold edges and
/// turned to agree. Wire-frame edges give wires, cut at non-manifold vertices. Acorn vertices are
/// dropped. Where a piece touched itself, it gets coincident copies of the edge or vertex.
///
/// A body with no general feature and at most one solid region comes back whole, with its type.
Result<EditedBodies> make_manifold_bodies(const Body& body);

/// Splits each body of an assembly once, however often it is used. A body that falls apart becomes
/// a sub-assembly of its pieces, and the others stay shared with the input. An error's first entity
/// is the definition at fault.
Result<EditedAssembly> make_manifold_bodies(const Assembly& assembly, const Progress& progress = {},
                                            const Executor& executor = {});

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/manifold/manifold.ipp>
#endif
