#pragma once

#include <breptopo/core/detail/disjoint_sets.hpp>
#include <breptopo/detail/medial/medial_polygon.hpp>
#include <breptopo/detail/planar/vectors.hpp>

#include <boost/polygon/voronoi_builder.hpp>
#include <boost/polygon/voronoi_diagram.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace breptopo::detail::planar {

/// The inner Voronoi edges of the polygon that stand for the contour's medial axis.
struct MedialSketch {
  struct Node {
    MedialDisc disc;
    bool exact = false;  ///< whether it is a corner, or the centre of an arc
  };
  struct Link {
    std::array<std::size_t, 2> nodes;
    std::array<MedialSide, 2> sides;
  };
  std::vector<Node> nodes;
  std::vector<Link> links;
};

/// Builds the Voronoi diagram of a polygon, and picks the edges of the medial axis from it.
class MedialSketcher {
 public:
  MedialSketcher(const MedialBoundary& boundary, const MedialPolygon& polygon)
      : boundary_(boundary), polygon_(polygon) {
    boost::polygon::default_voronoi_builder builder;
    const auto whole = [](double x) { return static_cast<std::int32_t>(x); };
    for (const MedialPolygon::Edge& edge : polygon.edges)
      builder.insert_segment(whole(edge.line.start.x()), whole(edge.line.start.y()),
                             whole(edge.line.end.x()), whole(edge.line.end.y()));
    builder.construct(&diagram_);
  }

  MedialSketch sketch() const {
    std::vector<MedialSketch::Node> nodes(diagram_.num_vertices());
    std::vector<bool> inner(nodes.size());
    std::vector<MedialSketch::Link> links;
    DisjointSets same(nodes.size());
    std::vector<std::size_t> at_center(boundary_.segments.size(), none);
    for (const Diagram::edge_type& edge : diagram_.edges()) {
      if (edge.is_infinite() || edge.twin() < &edge) continue;
      const std::array<std::size_t, 2> ends = {number(edge.vertex0()), number(edge.vertex1())};
      const std::array<Vec2, 2> at = {position(edge.vertex0()), position(edge.vertex1())};
      if (distance(at[0], at[1]) < same_point) same.join(ends[0], ends[1]);
      const Site a = site(*edge.cell());
      const Site b = site(*edge.twin()->cell());
      if (edge.is_secondary() || !faces(a.point ? b : a, (at[0] + at[1]) / 2) ||
          is_false_bisector(a, b))
        continue;

      const std::array<MedialSide, 2> sides = {std::min(side(a), side(b)),
                                               std::max(side(a), side(b))};
      if (sides[0] != sides[1]) links.push_back({ends, sides});
      for (std::size_t k = 0; k < 2; ++k) {
        MedialSketch::Node& node = nodes[ends[k]];
        if (!inner[ends[k]]) node = node_at(at[k], a, b);
        inner[ends[k]] = true;
        for (const MedialSide& touched : sides) {
          if (!snap_to_center(node, touched)) continue;
          if (at_center[touched.segment] == none) at_center[touched.segment] = ends[k];
          same.join(at_center[touched.segment], ends[k]);
        }
      }
    }
    return merged(nodes, inner, links, std::move(same));
  }

 private:
  using Diagram = boost::polygon::voronoi_diagram<double>;
  /// The distance, in grid units, below which two points are one: the error of rounding.
  static constexpr double same_point = 0.5;

  /// An edge or a corner of the polygon, which has one cell of the diagram.
  struct Site {
    std::size_t edge;
    bool point;  ///< whether it is the start of the edge, and not the edge
  };

  std::size_t number(const Diagram::vertex_type* vertex) const {
    return vertex - diagram_.vertices().data();
  }
  static Vec2 position(const Diagram::vertex_type* vertex) { return {vertex->x(), vertex->y()}; }

  Site site(const Diagram::cell_type& cell) const {
    const std::size_t edge = cell.source_index();
    const bool at_end = cell.source_category() == boost::polygon::SOURCE_CATEGORY_SEGMENT_END_POINT;
    return {at_end ? polygon_.edges[edge].next : edge, cell.contains_point()};
  }

  bool starts_at_corner(std::size_t edge) const {
    return polygon_.edges[edge].first && !boundary_.smooth_start(polygon_.edges[edge].segment);
  }
  MedialSide side(const Site& s) const {
    return {polygon_.edges[s.edge].segment, s.point && starts_at_corner(s.edge)};
  }

  /// Returns whether `p`, a point of the site's cell, is in the material.
  bool faces(const Site& s, const Vec2& p) const {
    const MedialPolygon::Edge& edge = polygon_.edges[s.edge];
    if (s.point) return grid_side(polygon_.edges[edge.previous].line, edge.line.end) < 0;
    return edge.line.offset(p) > 0;
  }

  /// Returns whether the edge between two sites bisects a corner that the polygon has and the
  /// contour has not.
  bool is_false_bisector(const Site& a, const Site& b) const {
    if (a.point || b.point) return false;
    if (polygon_.edges[a.edge].next == b.edge) return !starts_at_corner(b.edge);
    return polygon_.edges[b.edge].next == a.edge && !starts_at_corner(a.edge);
  }

  MedialSketch::Node node_at(const Vec2& p, const Site& a, const Site& b) const {
    for (const Site& s : {a, b})
      if (polygon_.edges[s.edge].first &&
          distance(p, polygon_.edges[s.edge].line.start) < same_point)
        return {{boundary_.segments[polygon_.edges[s.edge].segment].start, 0}, true};
    return {{polygon_.from_grid(p), polygon_.unit * polygon_.edges[a.edge].line.distance(p)}};
  }

  /// Moves a node to the centre of a convex arc if it is close, and returns whether it did. The
  /// arc's edges meet there, but rounding scatters that meeting.
  bool snap_to_center(MedialSketch::Node& node, const MedialSide& touched) const {
    const ContourSegment& arc = boundary_.segments[touched.segment];
    if (touched.corner || arc.sweep <= 0) return false;
    const double step = std::min(polygon_.steps[touched.segment], arc.sweep / 2);
    // This many grid units cover the rounding of the tangents, which a small step magnifies.
    constexpr double grid_error = 16;
    const double scatter =
        (grid_error * polygon_.unit + boundary_.tolerances.linear) / (step * step);
    // A node further away than the radius over this is a vertex of its own.
    constexpr double radius_divisor = 20;
    if (distance(node.disc.center, arc.center) > std::min(scatter, arc.radius() / radius_divisor))
      return false;
    node = {{arc.center, arc.radius()}, true};
    return true;
  }

  /// Returns the inner nodes and their links, with one node for each set in `same`.
  static MedialSketch merged(const std::vector<MedialSketch::Node>& nodes,
                             const std::vector<bool>& inner,
                             const std::vector<MedialSketch::Link>& links, DisjointSets same) {
    MedialSketch result;
    std::vector<std::size_t> place(nodes.size(), none);
    for (std::size_t n = 0; n < nodes.size(); ++n) {
      if (!inner[n]) continue;
      std::size_t& slot = place[same.find(n)];
      if (slot == none) {
        slot = result.nodes.size();
        result.nodes.push_back(nodes[n]);
      }
      if (nodes[n].exact) result.nodes[slot] = nodes[n];
    }
    for (MedialSketch::Link link : links) {
      for (std::size_t& node : link.nodes) node = place[same.find(node)];
      if (link.nodes[0] != link.nodes[1]) result.links.push_back(link);
    }
    return result;
  }

  const MedialBoundary& boundary_;
  const MedialPolygon& polygon_;
  Diagram diagram_;
};

}  // namespace breptopo::detail::planar
