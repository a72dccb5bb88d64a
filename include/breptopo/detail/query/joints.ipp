#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/query/joints.hpp>
#include <breptopo/geometry/evaluate.hpp>

#include <algorithm>
#include <concepts>
#include <utility>

namespace breptopo::detail::query {

/// Returns whether an end of an edge, or a vertex that is marked on it, passes a test.
template <std::predicate<VertexId> Test>
bool any_vertex_of(const Body& body, EdgeId edge, Test test) {
  for (const VertexId vertex : {body.start(edge), body.end(edge)}) {
    if (vertex && test(vertex)) return true;
  }
  return std::ranges::any_of(body.marks(edge), [&](const Mark& mark) { return test(mark.vertex); });
}

inline bool has_edge(const Body& body, FaceId face, EdgeId edge) {
  for (const FinId fin : body.fins(edge)) {
    if (body.face(fin) == face) return true;
  }
  return false;
}

inline bool has_vertex(const Body& body, FaceId face, VertexId vertex) {
  const auto is_in_face = [&](EdgeId edge) { return has_edge(body, face, edge); };
  const auto is_of_face = [&](LoopId loop) { return body.face(loop) == face; };
  if (std::ranges::any_of(body.loops(vertex), is_of_face) ||
      std::ranges::any_of(body.marked_edges(vertex), is_in_face)) {
    return true;
  }
  // Either list can be very long, so search the shorter one.
  if (body.edges(vertex).size() <= body.fins(face).size())
    return std::ranges::any_of(body.edges(vertex), is_in_face);
  return std::ranges::any_of(body.fins(face), [&](FinId fin) {
    return body.start(fin) == vertex || body.end(fin) == vertex;
  });
}

BREPTOPO_INLINE bool is_part_of(const Body& body, Entity part, Entity whole) {
  const auto vertex = part.as<VertexId>();
  if (const auto face = whole.as<FaceId>()) {
    if (const auto edge = part.as<EdgeId>()) return has_edge(body, face, edge);
    if (vertex) return has_vertex(body, face, vertex);
  }
  if (const auto edge = whole.as<EdgeId>(); edge && vertex)
    return any_vertex_of(body, edge, [&](VertexId own) { return own == vertex; });
  return part == whole;
}

BREPTOPO_INLINE bool are_joined(const Body& body, Entity a, Entity b) {
  if (a.kind() < b.kind()) std::swap(a, b);  // so `a` has the lower dimension
  if (is_part_of(body, a, b)) return true;
  if (a.as<VertexId>()) return false;
  const auto is_shared = [&](VertexId vertex) { return vertex && is_part_of(body, vertex, b); };
  if (const auto edge = a.as<EdgeId>()) return any_vertex_of(body, edge, is_shared);

  const auto size_of = [&](Entity face) {
    return body.fins(face.as<FaceId>()).size() + body.loops(face.as<FaceId>()).size();
  };
  if (size_of(a) > size_of(b)) std::swap(a, b);
  const auto face = a.as<FaceId>();
  for (const FinId fin : body.fins(face)) {
    const EdgeId edge = body.edge(fin);
    if (is_part_of(body, edge, b) || any_vertex_of(body, edge, is_shared)) return true;
  }
  return std::ranges::any_of(body.loops(face),
                             [&](LoopId loop) { return is_shared(body.vertex(loop)); });
}

BREPTOPO_INLINE bool is_at_joint(const Body& body, EdgeId edge, double t, Entity other,
                                 double tolerance) {
  constexpr double joint_radius = 100;  // in tolerances, since an edge may leave at a small angle
  const Vec3 point = point_at(body.curve(edge), t);
  return any_vertex_of(body, edge, [&](VertexId vertex) {
    return (point - body.point(vertex)).norm() <=
               joint_radius * (tolerance + body.tolerance(vertex)) &&
           is_part_of(body, vertex, other);
  });
}

}  // namespace breptopo::detail::query
