#pragma once

#include <breptopo/algorithms/convexity.hpp>
#include <breptopo/concepts/boundary.hpp>
#include <breptopo/graph/detail/boost_graph.hpp>

#include <boost/property_map/function_property_map.hpp>

#include <algorithm>
#include <compare>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <ranges>
#include <type_traits>
#include <utility>

namespace breptopo {

/// Two faces that meet along an edge. An arc equals itself taken the other way.
struct FaceArc {
  FaceId source;     ///< the face that the arc leaves
  FaceId target;     ///< the face that the arc enters
  EdgeId edge;       ///< the edge between them
  FinId source_fin;  ///< the use of the edge by `source`
  FinId target_fin;  ///< the use of the edge by `target`

  friend std::strong_ordering operator<=>(const FaceArc& a, const FaceArc& b) {
    return std::minmax(a.source_fin, a.target_fin) <=> std::minmax(b.source_fin, b.target_fin);
  }
  friend bool operator==(const FaceArc& a, const FaceArc& b) { return std::is_eq(a <=> b); }
};

namespace detail {

/// The arcs that a FaceArcIterator gives for its fins.
enum class FaceArcs : std::uint8_t { leaving, entering, each_once };

/// An iterator that pairs each fin of a range with the fins of other faces on its edge.
template <BoundaryView View, std::ranges::forward_range Fins, FaceArcs Which>
class FaceArcIterator : public ArcIteratorBase<FaceArcIterator<View, Fins, Which>, FaceArc> {
 public:
  FaceArcIterator() = default;
  FaceArcIterator(const View& view, Fins fins) : view_(&view) {
    if constexpr (std::ranges::borrowed_range<Fins>) {
      start(fins);
    } else {
      kept_ = std::make_shared<Fins>(std::move(fins));
      start(*kept_);
    }
  }

 private:
  friend class boost::iterator_core_access;

  void start(Fins& fins) {
    next_ = std::ranges::begin(fins);
    end_ = std::ranges::end(fins);
    increment();
  }
  FaceArc dereference() const {
    const FinId from = Which == FaceArcs::entering ? other_ : own_;
    const FinId to = Which == FaceArcs::entering ? own_ : other_;
    return {view_->face(from), view_->face(to), view_->edge(from), from, to};
  }
  bool equal(const FaceArcIterator& that) const {
    return own_ == that.own_ && other_ == that.other_;
  }
  void increment() {
    do {
      if (own_) other_ = view_->radial(other_);
      if (other_ == own_) own_ = other_ = next_ == end_ ? FinId() : *next_++;
    } while (own_ && !is_arc());
  }
  bool is_arc() const {
    return (Which != FaceArcs::each_once || own_ < other_) &&
           view_->face(own_) != view_->face(other_) &&
           view_->orientation(own_) != Orientation::external &&
           view_->orientation(other_) != Orientation::external;
  }

  const View* view_ = nullptr;
  // A kernel may give its fins in a container of their own, which must then live on.
  std::conditional_t<std::ranges::borrowed_range<Fins>, std::nullptr_t, std::shared_ptr<Fins>>
      kept_ = {};
  std::ranges::iterator_t<Fins> next_ = {};
  std::ranges::sentinel_t<Fins> end_ = {};
  FinId own_;
  FinId other_;
};

}  // namespace detail

/// The faces of a boundary as an undirected Boost graph, with one arc for each edge between two of
/// them. A non-manifold edge has an arc for each pair of its faces; a seam or a laminar edge has
/// none.
///
/// It stores nothing but the number of arcs. The view must outlive it.
template <BoundaryView View>
class FaceAdjacencyGraph : public detail::BoostGraph<FaceAdjacencyGraph<View>, FaceId, FaceArc> {
  using Base = detail::BoostGraph<FaceAdjacencyGraph, FaceId, FaceArc>;
  using FaceFins = decltype(std::declval<const View&>().fins(FaceId()));
  template <class Iterator>
  using Range = std::pair<Iterator, Iterator>;

 public:
  ///@{
  /// The member types that `boost::graph_traits` reads.
  using directed_category = boost::undirected_tag;
  using out_edge_iterator = detail::FaceArcIterator<View, FaceFins, detail::FaceArcs::leaving>;
  using in_edge_iterator = detail::FaceArcIterator<View, FaceFins, detail::FaceArcs::entering>;
  using edge_iterator = detail::FaceArcIterator<View, IdRange<FinId>, detail::FaceArcs::each_once>;
  using adjacency_iterator = typename Base::template Targets<out_edge_iterator>;
  ///@}

  ///@{
  /// Makes the graph of a view, which must not be a temporary. It counts the arcs in linear time.
  explicit FaceAdjacencyGraph(const View& view)
      : view_(&view), arc_count_(Base::length(edges(*this))) {}
  explicit FaceAdjacencyGraph(const View&&) = delete;
  ///@}

  /// Returns the view that the graph reads.
  [[nodiscard]] const View& view() const { return *view_; }

  friend Range<IdRange<FaceId>::Iterator> vertices(const FaceAdjacencyGraph& graph) {
    return {graph.view().faces().begin(), graph.view().faces().end()};
  }
  friend Range<edge_iterator> edges(const FaceAdjacencyGraph& graph) {
    return {{graph.view(), graph.view().fins()}, {}};
  }
  friend Range<out_edge_iterator> out_edges(FaceId face, const FaceAdjacencyGraph& graph) {
    return {{graph.view(), graph.view().fins(face)}, {}};
  }
  friend Range<in_edge_iterator> in_edges(FaceId face, const FaceAdjacencyGraph& graph) {
    return {{graph.view(), graph.view().fins(face)}, {}};
  }
  friend std::size_t num_vertices(const FaceAdjacencyGraph& graph) {
    return graph.view().faces().size();
  }
  friend std::size_t num_edges(const FaceAdjacencyGraph& graph) { return graph.arc_count_; }

 private:
  const View* view_;
  std::size_t arc_count_;
};

/// Returns the Boost property map from an arc to the convexity of its edge, which is computed at
/// each reading. If arcs are read often, look `arc.edge` up in `convexities(view)` instead.
template <GeometryView View>
auto convexity_map(const FaceAdjacencyGraph<View>& graph, const Tolerances& tolerances = {}) {
  return boost::make_function_property_map<FaceArc>(
      [view = &graph.view(), tolerances](const FaceArc& arc) {
        return convexity(*view, arc.edge, tolerances);
      });
}

}  // namespace breptopo

/// @cond
template <breptopo::BoundaryView View>
struct boost::property_map<breptopo::FaceAdjacencyGraph<View>, boost::vertex_index_t>
    : breptopo::detail::IndexProperty<breptopo::FaceId> {};
template <breptopo::BoundaryView View>
struct boost::property_map<const breptopo::FaceAdjacencyGraph<View>, boost::vertex_index_t>
    : breptopo::detail::IndexProperty<breptopo::FaceId> {};
/// @endcond
