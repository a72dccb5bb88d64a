#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/rebuild/complete_history.hpp>
#include <breptopo/detail/rebuild/solid_regions.hpp>
#include <breptopo/detail/topology/packaging.hpp>
#include <breptopo/modeling/copy.hpp>

namespace breptopo::detail {

BREPTOPO_INLINE EditedBody with_solid_regions(const Body& body,
                                              const IdArray<RegionId, bool>& solid) {
  EditedBody result = copy_body(body);
  bool changed = false;
  for (const RegionId region : body.regions()) {
    changed = changed || body.is_solid(region) != solid[region];
    Access::tables(result.body).regions[region].solid = solid[region];
  }
  if (!changed) return result;
  Packager(result.body).run();
  result.history.of<ContainerId>() = {};
  complete_history(result.history, body, result.body);
  return result;
}

}  // namespace breptopo::detail
