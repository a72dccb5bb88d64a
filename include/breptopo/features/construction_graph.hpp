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

/// The place of an extrusion in `ConstructionGraph::primitives`.
using PrimitiveId = Id<struct PrimitiveTag>;
/// The place of a remainder in `ConstructionGraph::remainders`.
using RemainderId = Id<struct RemainderTag>;

/// A connected piece of the solid that is left when the primitives are cut out.
struct Remainder {
  std::shared_ptr<const Body> body;  ///< the piece as a solid of its own
  double volume = 0;                 ///< the volume of `body`
};

/// The interface of one primitive with another that it was added to.
struct Attachment {
  PrimitiveId added;    ///< the primitive that comes later in the construction
  PrimitiveId support;  ///< the primitive that was there before
  Interface interface;  ///< where they touch or overlap, seen from `added`
};

/// A connected shape on the way back from the solid to nothing.
struct ConstructionNode {
  /// The solid at this stage. It is null if it was not asked for, the kernel failed on it, or the
  /// budget ran out first. The two numbers are then 0.
  std::shared_ptr<const Body> shape;
  std::size_t maximal_faces = 0;  ///< the number of maximal faces of `shape`
  double volume = 0;              ///< the volume of `shape`
};

/// The parts that are removed from one shape to leave the next. No two of them touch, so any order
/// will do.
struct ConstructionArc {
  std::vector<PrimitiveId> primitives = {};  ///< the extrusions that are removed
  std::vector<RemainderId> remainders = {};  ///< the remainders that are removed
  /// The interfaces of the removed primitives with those that the next shape was first found to be
  /// made of.
  std::vector<Attachment> attachments = {};
};

/// The work that a decomposition took.
struct ConstructionStatistics {
  std::size_t visible = 0;  ///< the number of distinct valid extrusions found
  /// The number of extrusions that lie in no other. The variants of one volume count once.
  std::size_t maximal = 0;
  std::size_t boolean_calls = 0;     ///< the number of calls to the kernel
  std::size_t boolean_failures = 0;  ///< the number of errors and of wrong results
};

/// The ways to build a solid by adding extrusions. Arcs run back in time, and every path from
/// `solid` ends at `nothing` and is one construction tree.
struct ConstructionGraph {
  /// The Boost graph of shapes and removals.
  using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::bidirectionalS,
                                      ConstructionNode, ConstructionArc>;
  using Node = Graph::vertex_descriptor;  ///< the index of a shape in `graph`
  using Arc = Graph::edge_descriptor;     ///< the handle of a removal in `graph`

  static constexpr Node solid = 0;    ///< the node of the whole solid
  static constexpr Node nothing = 1;  ///< the node of the empty shape

  /// The shapes and the removals between them. It always has the nodes `solid` and `nothing`.
  Graph graph = Graph(2);
  /// The extrusions of all the trees, each once.
  IdArray<PrimitiveId, Extrusion> primitives = {};
  /// The pieces that no primitive was cut out of. Every tree has all of them.
  IdArray<RemainderId, Remainder> remainders = {};
  /// The primitives that the remainders still hold, in ascending order. The kernel failed to cut
  /// them out, or the budget ended first. They passed every test of validity but the kernel's.
  std::vector<PrimitiveId> uncut = {};
  /// The volume of the remainders that uncut primitives fill, estimated from points to about 1%.
  double uncut_volume = 0;
  /// The tolerances to which the primitives were found. They are coarser than those asked for if
  /// the solid is.
  Tolerances tolerances = {};
  ConstructionStatistics statistics = {};  ///< the work that the search took
  /// Whether the search was cut short. A larger budget may then explain more, or need fewer
  /// primitives.
  bool budget_exhausted = false;

  /// Returns whether the primitives of each tree fill the solid.
  [[nodiscard]] bool complete() const { return remainders.empty(); }
  /// Returns whether a primitive is listed in `uncut`.
  [[nodiscard]] bool is_uncut(PrimitiveId id) const {
    return std::ranges::binary_search(uncut, id);
  }
  /// Returns the total volume of the remainders, with the uncut primitives in them.
  [[nodiscard]] double remainder_volume() const;
  /// Returns the share of the solid's volume that the primitives fill, from 0 to 1.
  [[nodiscard]] double explained_share() const {
    return std::clamp(1 - (remainder_volume() - uncut_volume) / graph[solid].volume, 0.0, 1.0);
  }
};

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/decompose/construction_graph.ipp>
#endif
