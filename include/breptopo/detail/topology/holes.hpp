#pragma once

#include <breptopo/core/result.hpp>
#include <breptopo/model/body.hpp>

#include <optional>
#include <vector>

namespace breptopo::detail {

/// Returns, for each loop of a face, whether it goes round a hole. A rim of a tube does not.
Result<std::vector<bool>> holes_of(const Body& body, FaceId face);

/// Returns, for each member of a solid, whether it goes round a cavity, as the regions tell.
/// Returns nothing if they do not tell, because shells touch or the solid is not valid.
std::optional<std::vector<bool>> cavities_by_region(const Topology& body, ContainerId solid);

/// Returns, for each member of a solid, whether it goes round a cavity, by the sign of its volume.
Result<std::vector<bool>> cavities_by_volume(const Body& body, ContainerId solid);

}  // namespace breptopo::detail

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/topology/holes.ipp>
#endif
