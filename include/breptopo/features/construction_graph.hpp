#pragma once

#include <breptopo/core/id_array.hpp>
#include <breptopo/features/interface.hpp>
#include <breptopo/model/body.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <algorithm>
#include <cstddef>
#include <memory>
#include <vector>

namespace breptopo {

using PrimitiveId = Id<struct PrimitiveTag>;
using RemainderId = Id<struct RemainderTag>;

/// A connected piece of the solid that is left when the primitives are cut out.
struct Remainder {
  std::shared_ptr<const Body> body;
  double volume = 0;
};

/// The interface of one primitive with another that it was added to.
struct Attachment {
  PrimitiveId added;
  PrimitiveId support;
  Interface interface;
};

/// A connected shape on the way back from the solid to nothing.
struct ConstructionNode {
  /// Null if it was not asked for, the kernel failed on it, or the budget ran out first. The two
  /// numbers are then 0.
  std::shared_ptr<const Body> shape;
  std::size_t maximal_faces = 0;
  double volume = 0;
};

/// What is removed from one shape to leave the next. None of it touches, so any order will do.
struct ConstructionArc {
  std::vector<PrimitiveId> primitives = {};
  std::vector<RemainderId> remainders = {};
  /// Of these primitives, with those that the next shape was first found to be made of.
  std::vector<Attachment> attachments = {};
};

/// The work that a decomposition took.
struct ConstructionStatistics {
  std::size_t visible = 0;  ///< distinct valid extrusions that were found
  std::size_t maximal = 0;  ///< those in no other, with the variants of one volume counted once
  std::size_t boolean_calls = 0;
  std::size_t boolean_failures = 0;  ///< errors, and results that proved wrong
};

/// The ways to build a solid by adding extrusions. Arcs run back in time, and every path from
/// `solid` ends at `nothing` and is one construction tree.
struct ConstructionGraph {
  using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::bidirectionalS,
                                      ConstructionNode, ConstructionArc>;
  using Node = Graph::vertex_descriptor;
  using Arc = Graph::edge_descriptor;

  static constexpr Node solid = 0;
  static constexpr Node nothing = 1;

  Graph graph = Graph(2);
  IdArray<PrimitiveId, Extrusion> primitives = {};
  /// Every tree has all of them.
  IdArray<RemainderId, Remainder> remainders = {};
  /// Primitives that the remainders still hold, since the kernel failed to cut them out or the
  /// budget ended first. They passed every test of validity but the kernel's. Ascending.
  std::vector<PrimitiveId> uncut = {};
  /// How much of the remainders they fill, estimated from points to about 1%.
  double uncut_volume = 0;
  /// What the primitives were found to, which is coarser than was asked if the solid is.
  Tolerances tolerances = {};
  ConstructionStatistics statistics = {};
  /// The search was cut short, so more may be explicable, or with fewer primitives.
  bool budget_exhausted = false;

  /// Whether the primitives of each tree fill the solid.
  [[nodiscard]] bool complete() const { return remainders.empty(); }
  [[nodiscard]] bool is_uncut(PrimitiveId id) const {
    return std::ranges::binary_search(uncut, id);
  }
  [[nodiscard]] double remainder_volume() const;
  /// The share of the solid's volume that the primitives fill, from 0 to 1.
  [[nodiscard]] double explained_share() const {
    return std::clamp(1 - (remainder_volume() - uncut_volume) / graph[solid].volume, 0.0, 1.0);
  }
};

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/decompose/construction_graph.ipp>
#endif
