#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/rebuild/complete_history.hpp>
#include <breptopo/detail/sweeping/layer_joiner.hpp>
#include <breptopo/model/body_type.hpp>

#include <algorithm>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

namespace breptopo::detail::sweeping {

BREPTOPO_INLINE LayerJoiner::LayerJoiner(const SweepPlan& plan, const Body& base, const Body& top)
    : plan_(plan),
      source_(base),
      base_(base, builder_, history_),
      top_(top, builder_, top_links_),
      lateral_edges_(base.vertices().size()),
      lateral_faces_(base.edges().size()) {}

BREPTOPO_INLINE Result<EditedBody> LayerJoiner::run() && {
  if (!plan_.closed) add_layers();
  for (const VertexId vertex : source_.vertices()) {
    if (plan_.vertices[vertex].has_lateral_edge) add_lateral_edge(vertex);
  }
  for (const EdgeId edge : source_.edges()) {
    if (plan_.edges[edge].lateral_sense != 0) add_lateral_face(edge);
  }
  Result<Body> body = std::move(builder_).build_unchecked();
  if (!body) return body.error();
  record_top_layer(source_.vertices());
  record_top_layer(source_.edges());
  record_top_layer(source_.faces());
  record_regions(*body);
  complete_history(history_, source_, *body);
  return EditedBody{std::move(*body), std::move(history_)};
}

BREPTOPO_INLINE void LayerJoiner::add_layers() {
  for (const VertexId vertex : source_.vertices()) {
    const VertexPlan& plan = plan_.vertices[vertex];
    if (plan.stays) base_.copy(vertex);
    if (!plan.moves) top_links_.link(vertex, base_.copy(vertex));
  }
  for (const EdgeId edge : source_.edges()) {
    const EdgePlan& plan = plan_.edges[edge];
    if (plan.stays) base_.copy(edge);
    if (!plan.moves) top_links_.link(edge, base_.copy(edge));
  }
  for (const FaceId face : source_.faces()) {
    const int sense = plan_.senses[face];
    if (sense == 0 || !plan_.extends) add_cap(base_, face, sense > 0);
    if (sense != 0 && plan_.extends) add_cap(top_, face, false);
  }
  for (const FaceId face : source_.faces()) {
    if (!plan_.extends) add_cap(top_, face, plan_.senses[face] < 0);
  }
}

BREPTOPO_INLINE void LayerJoiner::add_cap(Copier& layer, FaceId face, bool turned) {
  builder_.fill({layer.start_face(face, turned), Side::back});
  for (const LoopId loop : source_.loops(face)) layer.copy_loop(loop, turned);
}

BREPTOPO_INLINE void LayerJoiner::add_lateral_edge(VertexId vertex) {
  const BoundedCurve& lateral_edge = plan_.vertices[vertex].lateral_edge;
  const VertexId start = plan_.closed ? VertexId() : base_.copy(vertex);
  const VertexId end = plan_.closed ? VertexId() : top_.copy(vertex);
  lateral_edges_[vertex] = builder_.add_edge(start, end, lateral_edge.curve, lateral_edge.interval);
  builder_.set_tolerance(lateral_edges_[vertex], source_.tolerance(vertex));
  history_.add_generation(vertex, lateral_edges_[vertex]);
}

BREPTOPO_INLINE void LayerJoiner::add_lateral_face(EdgeId edge) {
  const EdgePlan& plan = plan_.edges[edge];
  const FaceId face =
      builder_.add_face(plan.lateral.surface, plan.lateral.reversed != (plan.lateral_sense < 0));
  history_.add_generation(edge, lateral_faces_[edge] = face);
  if (!source_.is_wire(edge)) builder_.fill({face, Side::back});
  if (!source_.is_wire(edge) && !plan.on_rim) builder_.fill({face, Side::front});

  std::vector<LateralSide> sides;
  const auto add_side_at = [&](VertexId vertex, Orientation way, double level) {
    if (vertex && lateral_edges_[vertex])
      sides.push_back({{lateral_edges_[vertex], way}, true, level});
  };
  if (!plan_.closed) sides.push_back({{base_.copy(edge)}, false, 0});
  add_side_at(source_.end(edge), Orientation::forward, source_.interval(edge).high);
  if (!plan_.closed)
    sides.push_back({{top_.copy(edge), Orientation::reversed}, false, plan_.reach});
  add_side_at(source_.start(edge), Orientation::reversed, source_.interval(edge).low);

  const VertexId start = source_.start(edge);
  if (plan_.closed || !start || (start == source_.end(edge) && !lateral_edges_[start])) {
    for (const LateralSide& side : sides) add_lateral_loop(edge, {side});
  } else {
    add_lateral_loop(edge, std::move(sides));
  }
  if (plan_.closed) add_tips(edge);
}

BREPTOPO_INLINE void LayerJoiner::add_lateral_loop(EdgeId edge, std::vector<LateralSide> sides) {
  const EdgePlan& plan = plan_.edges[edge];
  if (plan.lateral_sense < 0) std::ranges::reverse(sides);
  std::vector<EdgeUse> uses;
  uses.reserve(sides.size());
  for (const LateralSide& side : sides) {
    const Orientation way = side.use.orientation;
    uses.push_back({side.use.edge, plan.lateral_sense < 0 ? opposite(way) : way});
  }
  const IdRange<FinId> fins = builder_.draft().fins(builder_.add_loop(uses));
  if (plan.lateral.edge_runs == EdgeRuns::unknown) return;
  for (std::size_t i = 0; i < sides.size(); ++i) {
    const bool along_u = (plan.lateral.edge_runs == EdgeRuns::along_u) != sides[i].is_lateral_edge;
    const Line path = along_u ? Line{Vec3(0, sides[i].level, 0), Vec3::UnitX()}
                              : Line{Vec3(sides[i].level, 0, 0), Vec3::UnitY()};
    builder_.set_trace(fins[i], {path, builder_.draft().interval(uses[i].edge)});
  }
}

BREPTOPO_INLINE void LayerJoiner::record_regions(const Body& body) {
  if (plan_.extends) return;
  if (plan_.closed) return record_spun_regions(body);
  for (const FaceId face : source_.faces())
    history_.add_generation(face, body.region({history_.of<FaceId>().image(face), Side::back}));
}

BREPTOPO_INLINE void LayerJoiner::record_spun_regions(const Body& body) {
  DisjointSets cells(source_.faces().size());
  for (const FinId fin : source_.fins()) {
    if (lateral_faces_[source_.edge(fin)]) continue;
    cells.join(source_.face(fin).index(), source_.face(source_.radial(fin)).index());
  }
  std::vector<RegionId> regions(source_.faces().size());
  for (const FinId fin : source_.fins()) {
    const EdgeId edge = source_.edge(fin);
    if (!lateral_faces_[edge]) continue;
    const bool agrees = plan_.senses[source_.face(fin)] == plan_.edges[edge].lateral_sense;
    const bool behind = agrees == (source_.orientation(fin) == Orientation::forward);
    regions[cells.find(source_.face(fin).index())] =
        body.region({lateral_faces_[edge], behind ? Side::back : Side::front});
  }
  for (const FaceId face : source_.faces()) {
    if (const RegionId region = regions[cells.find(face.index())])
      history_.add_generation(face, region);
  }
}

BREPTOPO_INLINE void mark_moved(History& history) {
  History::for_each_kind([&]<Identifier I>(I) {
    Relation<I>& relation = history.of<I>();
    for (const I id : relation.new_ids()) {
      if (!relation.is_created(id)) relation.mark_modified(id);
    }
  });
}

BREPTOPO_INLINE Result<void> refuse_general(const EditedBody& grown) {
  const std::vector<GeneralFeature> features = general_features(grown.body);
  if (features.empty()) return {};
  return Error{ErrorCode::self_intersection,
               "the result would not be manifold: " + std::string(to_string(features[0].kind)),
               {source_of(grown.history, features[0].entities[0])}};
}

}  // namespace breptopo::detail::sweeping
