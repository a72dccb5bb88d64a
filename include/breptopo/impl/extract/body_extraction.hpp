#pragma once

#include <breptopo/algorithms/extract.hpp>
#include <breptopo/impl/extract/piece_history.hpp>
#include <breptopo/impl/extract/piece_regions.hpp>
#include <breptopo/impl/extract/piece_topology.hpp>

#include <span>
#include <utility>
#include <vector>

namespace breptopo::detail::extraction {

/// Fails unless the entity is a node of the body's containment graph.
inline Result<void> check_extractable(const Topology& body, Entity entity) {
  bool exists = false;
  History::for_each_kind(
      [&]<Identifier I>(I) { exists = exists || ids_of<I>(body).contains(entity.as<I>()); });
  const auto refuse = [&](ErrorCode code, const char* why) {
    return Error{code, to_string(entity) + why, {entity}};
  };
  if (!exists) return refuse(ErrorCode::no_such_entity, " is not in the body");
  if (entity.as<RegionId>() || entity.as<ShellId>()) {
    return refuse(ErrorCode::unsupported, " is no shape; name a container");
  }
  if (entity.as<FinId>()) return refuse(ErrorCode::unsupported, " is no shape; name its edge");
  if (const auto loop = entity.as<LoopId>(); loop && body.vertex(loop)) {
    return refuse(ErrorCode::unsupported, " is no wire; name its vertex");
  }
  return {};
}

/// Fills the geometry of a piece from that of its source. It moves the values out of `from`, unless
/// that is const.
template <class Columns>
void take_geometry(Columns& from, ExtractedPiece& piece) {
  auto& to = Access::geometry(piece.body);
  piece.fins.copy(from.traces, to.traces);
  piece.vertices.copy(from.vertex_tolerances, to.vertex_tolerances);
  piece.edges.copy(from.edge_tolerances, to.edge_tolerances);
  piece.faces.copy(from.face_tolerances, to.face_tolerances);
  const auto column = [](auto& values) -> decltype(auto) { return std::move(values); };
  to.points = piece.vertices.take(column(from.points));
  to.curves = piece.edges.take(column(from.curves));
  to.intervals = piece.edges.take(column(from.intervals));
  to.surfaces = piece.faces.take(column(from.surfaces));
  to.reversed = piece.faces.take(column(from.reversed));
}

/// Returns the bodies that are left of `source`, and declares each to the history. The history
/// knows `source` as `from`. `consumed` is null, or `source` itself if that may give up its
/// geometry.
inline Result<std::vector<Body>> extract_from_body(const Body& source, Body* consumed,
                                                   std::span<const Entity> entities,
                                                   const ExtractOptions& options, DefinitionId from,
                                                   ModelHistory& history) {
  const BodyExtractionView view(source);
  std::vector<NodeId> nodes;
  for (const Entity entity : entities) {
    if (Result<void> usable = check_extractable(source, entity); !usable) return usable.error();
    nodes.push_back(view.node(entity));
  }
  const Result<RebuildPlan> plan = plan_extraction(view, nodes, options);
  if (!plan) {
    return with_nodes_renamed(plan.error(), [&](NodeId node) {
      return std::pair(view.entity(node), to_string(view.entity(node)));
    });
  }

  const IdLists<PieceId, NodeUse> roots = roots_by_piece(view, *plan, options.keep_sharing);
  std::vector<Body> bodies;
  bodies.reserve(roots.size());
  ExtractedPiece piece(source);
  PieceTopology topology(source, view, *plan, piece);
  for (const PieceId id : roots.ids()) {
    if (!bodies.empty()) piece.clear();
    topology.fill(roots[id]);
    if (id == roots.ids().back()) {  // the peak of memory is still to come
      piece.loops.keep_only_runs();
      piece.fins.keep_only_runs();
    }
    if (consumed != nullptr && roots.size() == 1) {
      take_geometry(Access::geometry(*consumed), piece);
    } else {
      take_geometry(Access::geometry(source), piece);
    }
    // A rebuilt shell is connected.
    const RebuildStep* top = roots[id].size() == 1 ? plan->step(roots[id].front().node) : nullptr;
    find_regions(source, piece, topology.reshapes_faces(),
                 top != nullptr && top->kind == ShapeKind::shell);
    PieceHistory(source, from, piece, history).link_all();
    bodies.push_back(std::move(piece.body));
  }
  return bodies;
}

}  // namespace breptopo::detail::extraction
