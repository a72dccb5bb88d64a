#pragma once

#include <breptopo/model/basic_builder.hpp>
#include <breptopo/model/body.hpp>

#include <memory>
#include <vector>

namespace breptopo {

/// The builder of a Body.
using Builder = BasicBuilder<DefaultGeometry>;

/// Adds the straight edge between two vertices. If the builder lacks one, building fails.
EdgeId add_straight_edge(Builder& builder, VertexId start, VertexId end);

/// @cond
template <>
struct detail::BuildTraits<DefaultGeometry> {
  static std::unique_ptr<SpatialQueries> queries(const Body& body);
  static std::vector<Fault> defects(const Body& body);
  static std::vector<Fault> fit_faults(const Body& body, const Tolerances& tolerances);
};
/// @endcond

#ifdef BREPTOPO_COMPILED
extern template class BasicBuilder<DefaultGeometry>;
#endif

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/builder/builder.ipp>
#endif
