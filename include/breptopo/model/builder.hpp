#pragma once

#include <breptopo/model/basic_builder.hpp>
#include <breptopo/model/body.hpp>

#include <memory>
#include <vector>

namespace breptopo {

template <>
struct detail::BuildTraits<DefaultGeometry> {
  static std::unique_ptr<Space> space(const Body& body);
  static std::vector<Fault> defects(const Body& body);
  static std::vector<Fault> misfits(const Body& body);
};

/// The builder of a Body.
using Builder = BasicBuilder<DefaultGeometry>;

#ifdef BREPTOPO_COMPILED
extern template class BasicBuilder<DefaultGeometry>;
#endif

/// Adds the straight edge between two vertices that the builder holds.
EdgeId add_straight_edge(Builder& builder, VertexId start, VertexId end);

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/builder/builder.ipp>
#endif
