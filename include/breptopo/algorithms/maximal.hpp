#pragma once

#include <breptopo/algorithms/detail/maximal_edges.hpp>
#include <breptopo/algorithms/detail/maximal_faces.hpp>
#include <breptopo/algorithms/maximal_view.hpp>
#include <breptopo/concepts/geometry.hpp>
#include <breptopo/core/detail/id_set.hpp>

#include <functional>
#include <utility>
#include <vector>

namespace breptopo {

/// The choices of which faces and edges `find_maximal` may join.
struct MaximalOptions {
  /// The limits within which two surfaces, or two curves, are the same.
  Tolerances tolerances = {};
  /// The edges across which faces do not join. Each stays a maximal edge of its own.
  std::vector<EdgeId> protected_edges = {};
  /// The vertices at which edges do not join.
  std::vector<VertexId> protected_vertices = {};
  /// A test that replaces the view's, if it is set. It returns whether `face` lies on the surface
  /// of `reference`, the first face of the maximal face that it would join.
  std::function<bool(FaceId reference, FaceId face)> same_surface = {};
};

namespace detail {

template <class View>
concept ComparesSurfaces = requires(View& view) {
  view.same_surface(FaceId(), FaceId(), Tolerances());
};
template <class View>
concept ComparesCurves = requires(View& view) {
  view.same_curve(EdgeId(), EdgeId(), Tolerances());
};

}  // namespace detail

/// Finds the maximal faces, edges and vertices of a boundary, in linear time, and changes nothing.
///
/// Faces join across an edge with exactly two opposed fins when they lie on one surface and face
/// the same way. Edges join at a vertex when they lie between the same maximal faces; laminar and
/// wire edges must also share a curve. On a view with no geometry, only `options.same_surface`
/// joins faces.
template <BoundaryView View>
MaximalView find_maximal(const View& view, const MaximalOptions& options = {}) {
  // A view with only part of its geometry would pass for one with none, and nothing would join.
  if constexpr (detail::ComparesSurfaces<View> || detail::ComparesCurves<View>)
    static_assert(GeometryView<View>);
  const auto same_surface = [&](FaceId reference, FaceId face) {
    if (options.same_surface) return options.same_surface(reference, face);
    if constexpr (GeometryView<View>) return view.same_surface(reference, face, options.tolerances);
    return false;
  };
  const auto same_curve = [&]([[maybe_unused]] EdgeId reference, [[maybe_unused]] EdgeId edge) {
    if constexpr (GeometryView<View>) return view.same_curve(reference, edge, options.tolerances);
    return false;
  };
  const detail::IdSet<EdgeId> edges(options.protected_edges, view.edges().size());
  const detail::IdSet<VertexId> vertices(options.protected_vertices, view.vertices().size());

  detail::MaximalTables tables;
  const IdLists<MaximalFaceId, FinId> borders =
      detail::group_faces(view, same_surface, edges, tables);
  detail::trace_loops(view, borders, tables);
  detail::EdgeGrouper(view, same_curve, edges, vertices, tables).run(borders.values());
  return MaximalView(std::move(tables));
}

}  // namespace breptopo
