#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/topology/holes.hpp>
#include <breptopo/model/extraction_view.hpp>

#include <vector>

namespace breptopo {

BREPTOPO_INLINE bool BodyExtractionView::is_degenerate(NodeId edge) const {
  const auto own = entity(edge).as<EdgeId>();
  return own && geometry_->is_degenerate(own);
}

BREPTOPO_INLINE Result<std::vector<bool>> BodyExtractionView::holes(NodeId owner) const {
  if (const auto face = entity(owner).as<FaceId>()) return detail::holes_of(*geometry_, face);
  const auto solid = entity(owner).as<ContainerId>();
  if (const auto known = detail::cavities_by_region(*geometry_, solid)) return *known;
  return detail::cavities_by_volume(*geometry_, solid);
}

}  // namespace breptopo
