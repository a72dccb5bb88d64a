#pragma once

#include <breptopo/model/edited.hpp>

namespace breptopo::detail {

/// Returns a copy of a body with exactly these regions solid. Only containers change their ids.
EditedBody with_solid_regions(const Body& body, const IdArray<RegionId, bool>& solid);

}  // namespace breptopo::detail

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/rebuild/solid_regions.ipp>
#endif
