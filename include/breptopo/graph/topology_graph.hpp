#pragma once

#include <breptopo/algorithms/real_parts.hpp>
#include <breptopo/core/id_lists.hpp>
#include <breptopo/graph/detail/boost_graph.hpp>

#include <compare>
#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>

namespace breptopo {

/// One use of the node `target` by the node `source`.
struct TopologyArc {
  NodeId source;               ///< the parent
  std::uint32_t position = 0;  ///< the place among the parent's children, counted from 0
  NodeId target;               ///< the child
  Orientation orientation = Orientation::forward;  ///< relative to the parent
  PlacementId placement;                           ///< null if the use is not placed
  friend constexpr auto operator<=>(const TopologyArc&, const TopologyArc&) = default;
};

namespace detail {

/// Reads the TopologyArc of a ChildArc from a view.
template <ContainmentView View>
struct ArcReader {
  const View* view = nullptr;
  TopologyArc operator()(ChildArc arc) const {
    const NodeUse use = view->child(arc.parent, arc.position);
    return {arc.parent, arc.position, use.node, use.orientation, use.placement};
  }
};

/// An iterator over the arcs that leave a range of nodes.
template <ContainmentView View>
class ChildArcIterator : public ArcIteratorBase<ChildArcIterator<View>, TopologyArc> {
 public:
  ChildArcIterator() = default;
  ChildArcIterator(const View& view, NodeId first, NodeId end)
      : view_(&view), at_{first}, end_(end) {
    skip_finished_nodes();
  }

 private:
  friend class boost::iterator_core_access;

  TopologyArc dereference() const { return ArcReader<View>{view_}(at_); }
  bool equal(const ChildArcIterator& that) const { return at_ == that.at_; }
  void increment() {
    ++at_.position;
    skip_finished_nodes();
  }
  /// Moves on to the next node that has an arc left, or to the end.
  void skip_finished_nodes() {
    while (at_.parent != end_ && at_.position == view_->child_count(at_.parent))
      at_ = {NodeId(at_.parent.index() + 1)};
    if (at_.parent == end_) at_ = {};
  }

  const View* view_ = nullptr;
  ChildArc at_;
  NodeId end_;
};

}  // namespace detail

/// A containment graph as a bidirectional Boost graph: one vertex per definition, and one arc per
/// use, from parent to child.
///
/// Arcs are read from the view, which must outlive it. A view only leads down, so the graph keeps
/// an index of each node's parents, of eight bytes an arc.
template <ContainmentView View>
class TopologyGraph : public detail::BoostGraph<TopologyGraph<View>, NodeId, TopologyArc> {
  using Base = detail::BoostGraph<TopologyGraph, NodeId, TopologyArc>;
  template <class Iterator>
  using Range = std::pair<Iterator, Iterator>;

 public:
  ///@{
  /// The member types that `boost::graph_traits` reads.
  using directed_category = boost::bidirectional_tag;
  using out_edge_iterator = detail::ChildArcIterator<View>;
  using edge_iterator = out_edge_iterator;
  using in_edge_iterator =
      boost::transform_iterator<detail::ArcReader<View>, const ChildArc*, TopologyArc, TopologyArc>;
  using adjacency_iterator = typename Base::template Targets<out_edge_iterator>;
  ///@}

  ///@{
  /// Makes the graph of a view, which must not be a temporary. It indexes the parents in linear
  /// time.
  explicit TopologyGraph(const View& view)
      : view_(&view),
        parents_(IdLists<NodeId, ChildArc>::gather(view.nodes().size(), [&](auto add) {
          for (const NodeId parent : view.nodes()) {
            std::uint32_t position = 0;
            for_each_child(view, parent, [&](NodeUse use) { add(use.node, {parent, position++}); });
          }
        })) {}
  explicit TopologyGraph(const View&&) = delete;
  ///@}

  /// Returns the view that the graph reads.
  [[nodiscard]] const View& view() const { return *view_; }

  friend Range<IdRange<NodeId>::Iterator> vertices(const TopologyGraph& graph) {
    return {graph.view().nodes().begin(), graph.view().nodes().end()};
  }
  friend Range<edge_iterator> edges(const TopologyGraph& graph) {
    return {{graph.view(), NodeId(0), NodeId(num_vertices(graph))}, {}};
  }
  friend Range<out_edge_iterator> out_edges(NodeId node, const TopologyGraph& graph) {
    return {{graph.view(), node, NodeId(node.index() + 1)}, {}};
  }
  friend Range<in_edge_iterator> in_edges(NodeId node, const TopologyGraph& graph) {
    const std::span<const ChildArc> arcs = graph.parents_[node];
    const detail::ArcReader<View> read{graph.view_};
    return {{arcs.data(), read}, {arcs.data() + arcs.size(), read}};
  }
  friend std::size_t num_vertices(const TopologyGraph& graph) { return graph.parents_.size(); }
  friend std::size_t num_edges(const TopologyGraph& graph) {
    return graph.parents_.values().size();
  }

 private:
  const View* view_;
  IdLists<NodeId, ChildArc> parents_;
};

}  // namespace breptopo

/// @cond
template <breptopo::ContainmentView View>
struct boost::property_map<breptopo::TopologyGraph<View>, boost::vertex_index_t>
    : breptopo::detail::IndexProperty<breptopo::NodeId> {};
template <breptopo::ContainmentView View>
struct boost::property_map<const breptopo::TopologyGraph<View>, boost::vertex_index_t>
    : breptopo::detail::IndexProperty<breptopo::NodeId> {};
/// @endcond
