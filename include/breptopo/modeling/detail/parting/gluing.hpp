#pragma once

#include <breptopo/core/detail/disjoint_sets.hpp>
#include <breptopo/model/body_type.hpp>

#include <cstdint>
#include <utility>

namespace breptopo::detail::parting {

/// A fin as one side of its face sees it.
struct FinSide {
  FinId fin;
  Side side = Side::back;
};

/// Says which uses of an edge or a vertex stay one entity when a body is cut into manifold pieces.
/// Fins keep an edge in common only where they are glued. A vertex that is split gets one copy per
/// fan of glued corners.
class Gluing {
 public:
  explicit Gluing(const Topology& body)
      : body_(body),
        edges_(2 * body.fins().size()),
        ends_(4 * body.fins().size()),
        split_(body.vertices().size()),
        corners_(body.vertices().size()) {
    FanCounter counter(body);
    for (const VertexId vertex : body.vertices()) {
      split_[vertex] = !is_manifold_at(body, vertex, counter);
    }
    for (const EdgeId edge : body.edges()) {
      if (!body.is_degenerate(edge) && wing_count(body, edge) > 2) split_vertices(edge);
    }
    for (const FaceId face : body.faces()) {
      for (const Side side : {Side::back, Side::front}) join_corners({face, side});
    }
  }

  /// The two must be fins of one edge.
  void glue(FinSide a, FinSide b) {
    edges_.join(index(a), index(b));
    for (const bool at_end : {false, true}) ends_.join(index(a, at_end), index(b, at_end));
  }

  void split(VertexId vertex) {
    if (vertex) split_[vertex] = true;
  }
  void split_vertices(EdgeId edge) {
    split(body_.start(edge));
    split(body_.end(edge));
    for (const Mark& mark : body_.marks(edge)) split(mark.vertex);
  }

  [[nodiscard]] bool is_split(VertexId vertex) const { return split_[vertex]; }
  /// Equal for the fins that share a copy of their edge.
  std::uint32_t edge_copy(FinSide use) { return edges_.find(index(use)); }
  /// Equal for the ends of edges that share a copy of a split vertex.
  std::uint32_t vertex_copy(FinSide use, bool at_end) { return ends_.find(index(use, at_end)); }

 private:
  static std::uint32_t index(FinSide use) {
    return 2 * use.fin.index() + static_cast<std::uint32_t>(use.side);
  }
  static std::uint32_t index(FinSide use, bool at_end) { return 2 * index(use) + (at_end ? 1 : 0); }

  void join_corners(FaceSide side) {
    const auto is_forward = [&](FinId fin) {
      return body_.orientation(fin) == Orientation::forward;
    };
    for (const FinId fin : body_.fins(side.face)) {
      if (!is_bounding(body_.orientation(fin)) || !body_.end(fin)) continue;
      const FinId next = body_.next(fin);
      const std::uint32_t head = index({fin, side.side}, is_forward(fin));
      if (body_.start(next) == body_.end(fin)) {
        ends_.join(head, index({next, side.side}, !is_forward(next)));
      }
      corners_[body_.end(fin)] = {side, head};
    }
    // An embedded edge stays attached to what it touches in its own face, and a pole stays a point.
    for (const FinId fin : body_.fins(side.face)) {
      const EdgeId edge = body_.edge(fin);
      if (body_.is_degenerate(edge) && body_.start(edge) == body_.end(edge)) {
        ends_.join(index({fin, side.side}, false), index({fin, side.side}, true));
      }
      if (is_bounding(body_.orientation(fin))) continue;
      for (const bool at_end : {false, true}) {
        const VertexId vertex = at_end ? body_.end(edge) : body_.start(edge);
        if (!vertex) continue;
        const std::uint32_t own = index({fin, side.side}, at_end);
        if (corners_[vertex].first != side) corners_[vertex] = {side, own};
        ends_.join(own, corners_[vertex].second);
      }
    }
  }

  const Topology& body_;
  DisjointSets edges_;
  DisjointSets ends_;
  IdArray<VertexId, bool> split_;
  IdArray<VertexId, std::pair<FaceSide, std::uint32_t>> corners_;  // the latest at each vertex
};

}  // namespace breptopo::detail::parting
