#pragma once

#include <breptopo/model/edited.hpp>

namespace breptopo {

/// Returns one body per connected point set, each with the type that its topology gives it. A body
/// that is not disjoint comes back as it is. Fails with `invalid_geometry` if missing or wrong
/// geometry hides the regions of a piece.
Result<EditedBodies> disjoin(const Body& body);

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/disjoin/disjoin.ipp>
#endif
