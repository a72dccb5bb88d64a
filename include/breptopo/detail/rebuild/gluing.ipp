#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/rebuild/gluing.hpp>
#include <breptopo/detail/topology/fans.hpp>
#include <breptopo/model/body_type.hpp>

#include <cstdint>

namespace breptopo::detail::rebuilding {

BREPTOPO_INLINE Gluing::Gluing(const Topology& body)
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

BREPTOPO_INLINE void Gluing::glue(FinSide a, FinSide b) {
  edges_.join(index(a), index(b));
  for (const bool at_end : {false, true}) ends_.join(index(a, at_end), index(b, at_end));
}

BREPTOPO_INLINE void Gluing::split_vertices(EdgeId edge) {
  split(body_.start(edge));
  split(body_.end(edge));
  for (const Mark& mark : body_.marks(edge)) split(mark.vertex);
}

BREPTOPO_INLINE void Gluing::join_corners(FaceSide side) {
  const auto is_forward = [&](FinId fin) { return body_.orientation(fin) == Orientation::forward; };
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

}  // namespace breptopo::detail::rebuilding
