#pragma once

#include <breptopo/detail/imprinting/chains.hpp>
#include <breptopo/detail/imprinting/draw_curves.hpp>
#include <breptopo/detail/imprinting/finish_edit.hpp>
#include <breptopo/detail/imprinting/imprinter.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/rebuild/preconditions.hpp>
#include <breptopo/model/face_geometry.hpp>
#include <breptopo/modeling/euler_edges.hpp>
#include <breptopo/modeling/imprint.hpp>

#include <algorithm>
#include <array>
#include <span>
#include <utility>
#include <vector>

namespace breptopo {
namespace detail::imprinting {

/// Finishes an edit, and returns the body with the new id of `vertex`.
inline Result<ImprintedPoint> finish_at(const BodyEditor& editor, VertexId vertex) {
  Result<FinishedBody> made = finish_edit(editor);
  if (!made) return made.error();
  return ImprintedPoint{{std::move(made->body), std::move(made->history)},
                        made->numbering.of<VertexId>().image(vertex)};
}

inline Result<ImprintedCurves> to_public(Result<DrawnEdges> made) {
  if (!made) return made.error();
  return ImprintedCurves{{std::move(made->body), std::move(made->history)}, std::move(made->edges)};
}

/// Returns the first of `edges` that passes through a point, or null.
template <RangeOf<EdgeId> Edges>
EdgeId edge_at(const Body& body, const Edges& edges, const Vec3& point, double tolerance) {
  for (const EdgeId edge : edges) {
    if (body.curve(edge) && distance_to({body.curve(edge), body.interval(edge)}, point) <=
                                std::max(tolerance, body.tolerance(edge))) {
      return edge;
    }
  }
  return {};
}

/// Returns whether a vertex, which may be null, lies at a point.
inline bool is_at(const Body& body, VertexId vertex, const Vec3& point, double tolerance) {
  return vertex &&
         (body.point(vertex) - point).norm() <= std::max(tolerance, body.tolerance(vertex));
}

/// Returns a locator for a body, or an error if it has no such region.
inline Result<Locator> locator_for(const Body& body, RegionId region) {
  if (!body.regions().contains(region))
    return Error{ErrorCode::no_such_entity, "the body has no such region", {region}};
  return Locator::make(body);
}

/// Gives a rubber face to each closed wire that has a new edge.
inline void span_closed_wires(BodyEditor& editor) {
  const std::vector<EdgeId> edges = editor.all<EdgeId>();
  const auto is_new = [&](EdgeUse use) {
    return editing::EditorAccess::draft(editor).edges[use.edge].provenance.origins.empty();
  };
  for (const std::vector<EdgeUse>& loop : chains_of(editor, {edges.begin(), edges.end()}).closed) {
    if (std::ranges::any_of(loop, is_new)) (void)euler::make_face(editor, {loop});
  }
}

}  // namespace detail::imprinting

BREPTOPO_INLINE Result<ImprintedPoint> imprint_point(const Body& body, EdgeId edge,
                                                     const Vec3& point,
                                                     const ImprintOptions& options) {
  namespace imprinting = detail::imprinting;
  if (auto error = detail::editing::error_in(options.tolerances)) return *error;
  if (auto error = detail::editing::error_in(point)) return *error;
  if (!body.edges().contains(edge))
    return Error{ErrorCode::no_such_entity, "the body has no such edge", {edge}};
  if (!body.curve(edge)) return Error{ErrorCode::missing_geometry, "the edge has no curve", {edge}};
  if (!imprinting::edge_at(body, std::array{edge}, point, options.tolerances.linear))
    return Error{ErrorCode::invalid_argument, "the point is not on the edge", {edge}};
  BodyEditor editor(body, options.tolerances);
  return imprinting::finish_at(
      editor, imprinting::Imprinter(editor, options.tolerances.linear).vertex_on(edge, point));
}

BREPTOPO_INLINE Result<ImprintedPoint> imprint_point(const Body& body, FaceId face,
                                                     const Vec3& point,
                                                     const ImprintOptions& options) {
  namespace imprinting = detail::imprinting;
  const double tolerance = options.tolerances.linear;
  if (auto error = detail::editing::error_in(options.tolerances)) return *error;
  if (auto error = detail::editing::error_in(point)) return *error;
  if (auto error = detail::editing::missing_geometry_of(body, face)) return *error;
  std::vector<EdgeId> edges;
  for (const FinId fin : body.fins(face)) edges.push_back(body.edge(fin));
  if (const EdgeId edge = imprinting::edge_at(body, edges, point, tolerance))
    return imprint_point(body, edge, point, options);
  const Result<FaceDomain> domain = face_domain(body, face);
  if (!domain) return domain.error();
  if (domain->classify(point, tolerance) != PointLocation::inside)
    return Error{ErrorCode::invalid_argument, "the point is not in the face", {face}};
  BodyEditor editor(body, options.tolerances);
  for (const LoopId loop : body.loops(face)) {
    const VertexId known =
        body.vertex(loop) ? body.vertex(loop) : body.start(body.fins(loop).front());
    if (imprinting::is_at(body, known, point, tolerance))
      return imprinting::finish_at(editor, known);
  }
  const Surface& surface = body.surface(face);
  const VertexId vertex =
      *euler::make_vertex(editor, point_at(surface, parameters_of(surface, point)));
  (void)euler::make_loop(editor, face, vertex);
  return imprinting::finish_at(editor, vertex);
}

BREPTOPO_INLINE Result<ImprintedPoint> imprint_point(const Body& body, RegionId region,
                                                     const Vec3& point,
                                                     const ImprintOptions& options) {
  namespace imprinting = detail::imprinting;
  const double tolerance = options.tolerances.linear;
  if (auto error = detail::editing::error_in(options.tolerances)) return *error;
  if (auto error = detail::editing::error_in(point)) return *error;
  const Result<Locator> locator = imprinting::locator_for(body, region);
  if (!locator) return locator.error();
  if (locator->region_at(point, tolerance) != region)
    return Error{ErrorCode::invalid_argument, "the point is not in the region", {region}};
  VertexId vertex;
  for (const ShellId shell : body.shells(region)) {
    if (const EdgeId edge = imprinting::edge_at(body, body.wire_edges(shell), point, tolerance))
      return imprint_point(body, edge, point, options);
    if (imprinting::is_at(body, body.acorn(shell), point, tolerance)) vertex = body.acorn(shell);
  }
  BodyEditor editor(body, options.tolerances);
  Result<ImprintedPoint> made =
      imprinting::finish_at(editor, vertex ? vertex : *euler::make_vertex(editor, point));
  if (!made || options.general_topology) return made;
  if (auto error = imprinting::needs_general_topology(*made)) return *error;
  return made;
}

BREPTOPO_INLINE Result<ImprintedCurves> imprint_curves(const Body& body,
                                                       std::span<const FaceId> faces,
                                                       std::span<const BoundedCurve> curves,
                                                       const ImprintOptions& options) {
  return detail::imprinting::to_public(detail::imprinting::imprint_on_faces(
      body, faces, curves, options.tolerances.linear, options.tolerances));
}

BREPTOPO_INLINE Result<ImprintedCurves> imprint_curves(const Body& body, RegionId region,
                                                       std::span<const BoundedCurve> curves,
                                                       const ImprintOptions& options) {
  namespace imprinting = detail::imprinting;
  const Result<Locator> locator = imprinting::locator_for(body, region);
  if (!locator) return locator.error();
  if (auto error = detail::editing::error_in(options.tolerances)) return *error;
  BodyEditor editor(body, options.tolerances);
  imprinting::Imprinter imprinter(editor, options.tolerances.linear);
  const Result<void> drew = imprinting::draw_all(
      curves, options.tolerances.linear,
      [&](const BoundedCurve& path) { return imprinter.draw_in(region, *locator, path); });
  if (!drew) return drew.error();
  if (options.general_topology)
    return imprinting::to_public(imprinting::finish_along(editor, imprinter.drawn()));
  if (body.faces().empty()) imprinting::span_closed_wires(editor);
  Result<ImprintedCurves> made =
      imprinting::to_public(imprinting::finish_along(editor, imprinter.drawn()));
  if (!made) return made;
  if (auto error = imprinting::needs_general_topology(*made)) return *error;
  return made;
}

BREPTOPO_INLINE Result<ImprintedCurves> imprint_curves(const Body& body,
                                                       std::span<const BoundedCurve> curves,
                                                       const ImprintOptions& options) {
  if (body.faces().empty()) return imprint_curves(body, infinite_region, curves, options);
  return imprint_curves(body, std::vector<FaceId>(body.faces().begin(), body.faces().end()), curves,
                        options);
}

BREPTOPO_INLINE Result<ImprintedCurves> imprint_curve(const Body& body, const BoundedCurve& curve,
                                                      const ImprintOptions& options) {
  return imprint_curves(body, std::span(&curve, 1), options);
}

BREPTOPO_INLINE Result<ImprintedCurves> imprint_curve(const Body& body, FaceId face,
                                                      const BoundedCurve& curve,
                                                      const ImprintOptions& options) {
  return imprint_curves(body, std::span(&face, 1), std::span(&curve, 1), options);
}

BREPTOPO_INLINE Result<ImprintedCurves> imprint_curve(const Body& body, RegionId region,
                                                      const BoundedCurve& curve,
                                                      const ImprintOptions& options) {
  return imprint_curves(body, region, std::span(&curve, 1), options);
}

}  // namespace breptopo
