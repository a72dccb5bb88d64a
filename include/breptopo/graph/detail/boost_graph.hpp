#pragma once

#include <breptopo/graph/property_maps.hpp>

#include <boost/graph/graph_traits.hpp>
#include <boost/graph/properties.hpp>
#include <boost/iterator/iterator_facade.hpp>
#include <boost/iterator/transform_iterator.hpp>

#include <cstddef>
#include <iterator>
#include <utility>

namespace breptopo::detail {

/// The base of a Boost graph whose vertices are ids, and whose arcs know their `source` and
/// `target`. It derives the rest of Boost's interface from `vertices`, `out_edges` and `in_edges`.
/// The functions are friends, which Boost finds by argument and which stay out of the library's
/// namespace.
template <class Graph, Identifier Vertex, class Arc>
class BoostGraph {
 public:
  struct traversal_category : boost::bidirectional_graph_tag,
                              boost::adjacency_graph_tag,
                              boost::vertex_list_graph_tag,
                              boost::edge_list_graph_tag,
                              boost::adjacency_matrix_tag {};
  using edge_parallel_category = boost::allow_parallel_edge_tag;
  using vertex_descriptor = Vertex;
  using edge_descriptor = Arc;
  using vertex_iterator = typename IdRange<Vertex>::Iterator;
  using vertices_size_type = std::size_t;
  using edges_size_type = std::size_t;
  using degree_size_type = std::size_t;

  static Vertex null_vertex() { return {}; }

  friend Vertex source(const Arc& arc, const Graph&) { return arc.source; }
  friend Vertex target(const Arc& arc, const Graph&) { return arc.target; }
  friend Vertex vertex(std::size_t index, const Graph&) { return Vertex(index); }
  friend IndexMap<Vertex> get(boost::vertex_index_t, const Graph&) { return {}; }
  friend std::size_t get(boost::vertex_index_t, const Graph&, Vertex id) { return id.index(); }

  friend std::size_t out_degree(Vertex id, const Graph& graph) {
    return length(out_edges(id, graph));
  }
  friend std::size_t in_degree(Vertex id, const Graph& graph) {
    return length(in_edges(id, graph));
  }
  friend std::size_t degree(Vertex id, const Graph& graph) {
    return out_degree(id, graph) + (boost::is_directed(graph) ? in_degree(id, graph) : 0);
  }
  friend auto adjacent_vertices(Vertex id, const Graph& graph) {
    using Iterator = typename Graph::adjacency_iterator;
    const auto [first, last] = out_edges(id, graph);
    return std::pair(Iterator(first), Iterator(last));
  }
  /// Returns the first arc between two vertices, found among those that leave `from`.
  friend std::pair<Arc, bool> edge(Vertex from, Vertex to, const Graph& graph) {
    for (auto [at, last] = out_edges(from, graph); at != last; ++at) {
      if (const Arc arc = *at; arc.target == to) return {arc, true};
    }
    return {Arc(), false};
  }

 protected:
  struct Target {
    Vertex operator()(const Arc& arc) const { return arc.target; }
  };
  template <class OutIterator>
  using Targets = boost::transform_iterator<Target, OutIterator, Vertex, Vertex>;

  template <class Iterator>
  static std::size_t length(std::pair<Iterator, Iterator> range) {
    return static_cast<std::size_t>(std::distance(range.first, range.second));
  }
};

/// The base of an iterator that makes its arcs as it goes.
template <class Iterator, class Arc>
using ArcIteratorBase = boost::iterator_facade<Iterator, Arc, boost::forward_traversal_tag, Arc>;

/// The base of a graph's `boost::property_map` for `vertex_index`.
template <Identifier Vertex>
struct IndexProperty {
  using type = IndexMap<Vertex>;
  using const_type = type;
};

}  // namespace breptopo::detail
