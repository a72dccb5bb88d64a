#pragma once

#include <breptopo/model/basic_builder.hpp>
#include <breptopo/model/body.hpp>
#include <breptopo/model/detail/body_space.hpp>
#include <breptopo/model/detail/check_geometry.hpp>

#include <utility>
#include <vector>

namespace breptopo {

template <>
struct detail::BuildTraits<DefaultGeometry> {
  using Space = BodySpace;

  static std::vector<Fault> defects(const Body& body) {
    FaultList out;
    check_defects(body, out);
    return std::move(out.faults);
  }
  static std::vector<Fault> misfits(const Body& body) {
    FaultList out;
    check_fit(body, {}, out);
    return std::move(out.faults);
  }
};

using Builder = BasicBuilder<DefaultGeometry>;

/// Adds the straight edge between two vertices that the builder holds.
inline EdgeId add_straight_edge(Builder& builder, VertexId start, VertexId end) {
  const Body& draft = builder.draft();
  if (!draft.vertices().contains(start) || !draft.vertices().contains(end)) {
    return builder.add_edge(start, end);  // which `build` refuses
  }
  const Vec3 span = draft.point(end) - draft.point(start);
  return builder.add_edge(start, end, Line{draft.point(start), span.normalized()},
                          {0, span.norm()});
}

}  // namespace breptopo
