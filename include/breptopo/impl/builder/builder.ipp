#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/topology/body_queries.hpp>
#include <breptopo/detail/topology/check_geometry.hpp>
#include <breptopo/detail/topology/fault_list.hpp>
#include <breptopo/model/builder.hpp>

#include <memory>
#include <utility>
#include <vector>

namespace breptopo {
namespace detail {

BREPTOPO_INLINE std::unique_ptr<SpatialQueries> BuildTraits<DefaultGeometry>::queries(
    const Body& body) {
  return std::make_unique<BodyQueries>(body);
}

BREPTOPO_INLINE std::vector<Fault> BuildTraits<DefaultGeometry>::defects(const Body& body) {
  FaultList out;
  check_defects(body, out);
  return std::move(out.faults);
}

BREPTOPO_INLINE std::vector<Fault> BuildTraits<DefaultGeometry>::fit_faults(
    const Body& body, const Tolerances& tolerances) {
  FaultList out;
  check_fit(body, tolerances, out);
  return std::move(out.faults);
}

}  // namespace detail

#ifdef BREPTOPO_COMPILED
template class BasicBuilder<DefaultGeometry>;
#endif

BREPTOPO_INLINE EdgeId add_straight_edge(Builder& builder, VertexId start, VertexId end) {
  const Body& draft = builder.draft();
  if (!draft.vertices().contains(start) || !draft.vertices().contains(end)) {
    return builder.add_edge(start, end);  // which `build` refuses
  }
  const Vec3 span = draft.point(end) - draft.point(start);
  return builder.add_edge(start, end, Line{draft.point(start), span.normalized()},
                          {0, span.norm()});
}

}  // namespace breptopo
