#pragma once

#include <breptopo/detail/imprinting/chains.hpp>
#include <breptopo/detail/imprinting/finish_edit.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/geometry/domain.hpp>
#include <breptopo/impl/rubber_face/face_loops.hpp>
#include <breptopo/modeling/euler.hpp>
#include <breptopo/modeling/rubber_face.hpp>

#include <algorithm>
#include <cstddef>
#include <span>
#include <tuple>
#include <utility>
#include <vector>

namespace breptopo {

BREPTOPO_INLINE Result<EditedBody> make_rubber_face(const Body& body, std::span<const EdgeId> edges,
                                                    const Tolerances& tolerances) {
  if (edges.empty()) return Error{ErrorCode::invalid_argument, "no edge was given"};
  for (const EdgeId edge : edges) {
    if (!body.edges().contains(edge))
      return Error{ErrorCode::no_such_entity, "the body has no such edge", {edge}};
    if (body.is_degenerate(edge) || wing_count(body, edge) > 1)
      return Error{ErrorCode::invalid_topology, "an edge is not wire-frame or laminar", {edge}};
  }
  BodyEditor editor(body, tolerances);
  detail::imprinting::Chains chains =
      detail::imprinting::chains_of(editor, {edges.begin(), edges.end()});
  if (!chains.loose_ends.empty())
    return Error{ErrorCode::invalid_topology, "the edges end or branch", chains.loose_ends};
  const auto runs_with_face = [&](EdgeUse use) {
    return body.fin(use.edge) && body.orientation(body.fin(use.edge)) == use.orientation;
  };
  for (std::vector<EdgeUse>& loop : chains.closed) {
    if (std::ranges::none_of(loop, runs_with_face)) continue;
    std::ranges::reverse(loop);
    for (EdgeUse& use : loop) use.orientation = opposite(use.orientation);
    if (const auto use = std::ranges::find_if(loop, runs_with_face); use != loop.end()) {
      return Error{
          ErrorCode::invalid_topology, "the faces along a loop face opposite ways", {use->edge}};
    }
  }
  if (Result<FaceId> face = euler::make_face(editor, chains.closed); !face) return face.error();
  Result<FinishedBody> made = detail::imprinting::finish_edit(editor);
  if (!made) return made.error();
  return EditedBody{std::move(made->body), std::move(made->history)};
}

BREPTOPO_INLINE Result<EditedBody> attach_surface(const Body& body, FaceId face,
                                                  const Surface& surface, bool reversed,
                                                  const Tolerances& tolerances) {
  namespace imprinting = detail::imprinting;
  if (!surface) return Error{ErrorCode::missing_geometry, "the surface is null"};
  BodyEditor editor(body, tolerances);
  if (Result<void> set = euler::set_surface(editor, face, surface, reversed); !set)
    return set.error();
  std::vector<LoopId> loops;
  for (const LoopId loop : editor.loops(face)) {
    const std::vector<FinId> fins = editor.fins(loop);
    for (const FinId fin : fins) {
      if (!body.curve(body.edge(fin)) && !body.is_degenerate(body.edge(fin)))
        return Error{ErrorCode::missing_geometry, "an edge has no curve", {body.edge(fin)}};
    }
    if (!fins.empty() && is_bounding(body.orientation(fins.front()))) loops.push_back(loop);
  }
  if (const auto clash = imprinting::crossing_edges(editor, face, tolerances.linear)) {
    return Error{
        ErrorCode::self_intersection, "the edges of the face cross", {clash->first, clash->second}};
  }
  const auto is_shared = [&](FinId fin) { return body.face(body.radial(fin)) != face; };
  const auto try_attach = [&](bool against) {
    const auto turned = imprinting::reversals(editor, loops, surface, against);
    for (std::size_t i = 0; turned && i < loops.size(); ++i) {
      if ((*turned)[i] && std::ranges::any_of(editor.fins(loops[i]), is_shared)) return false;
    }
    for (std::size_t i = 0; turned && i < loops.size(); ++i) {
      if ((*turned)[i]) (void)euler::reverse_loop(editor, loops[i]);
    }
    return turned && euler::set_surface(editor, face, surface, against);
  };
  if (!try_attach(reversed) && !try_attach(!reversed)) {
    return Error{
        ErrorCode::invalid_geometry, "the loops do not bound one area of the surface", {face}};
  }
  Result<FinishedBody> made = imprinting::finish_edit(editor);
  if (!made) return made.error();
  if (const auto clash = imprinting::clash_with(made->body, {face}, tolerances.linear)) {
    return Error{ErrorCode::self_intersection,
                 "the face would run through the rest of the body",
                 {clash->first, clash->second}};
  }
  return EditedBody{std::move(made->body), std::move(made->history)};
}

BREPTOPO_INLINE Result<EditedBody> attach_plane(const Body& body, FaceId face,
                                                const Tolerances& tolerances) {
  if (!body.faces().contains(face))
    return Error{ErrorCode::no_such_entity, "the body has no such face", {face}};
  Vec3 origin = Vec3::Zero();
  Vec3 normal = Vec3::Zero();
  for (const LoopId loop : body.loops(face)) {
    if (body.fins(loop).empty()) continue;
    const Vec3 apex = point_on(body, body.edge(body.fins(loop).front()), 0);
    Vec3 area = Vec3::Zero();
    for (const FinId fin : body.fins(loop)) {
      const EdgeId edge = body.edge(fin);
      if (!body.curve(edge) || !is_bounding(body.orientation(fin))) continue;
      const double sign = body.orientation(fin) == Orientation::forward ? 1 : -1;
      Vec3 before = point_on(body, edge, 0) - apex;
      for (const double t : sample_parameters(body.curve(edge), body.interval(edge))) {
        const Vec3 next = point_at(body.curve(edge), t) - apex;
        area += sign * std::exchange(before, next).cross(next);
      }
    }
    if (area.norm() > normal.norm()) std::tie(origin, normal) = std::tie(apex, area);
  }
  if (normal.norm() <= tolerances.linear * tolerances.linear)
    return Error{ErrorCode::invalid_geometry, "the loops of the face span no plane", {face}};
  return attach_surface(body, face, Plane{Frame::about(origin, normal)}, false, tolerances);
}

}  // namespace breptopo
