#pragma once

#include <breptopo/core/detail/disjoint_sets.hpp>
#include <breptopo/model/builder.hpp>
#include <breptopo/model/detail/complete_history.hpp>
#include <breptopo/model/detail/copier.hpp>
#include <breptopo/model/edited.hpp>
#include <breptopo/modeling/detail/growth/plan.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace breptopo::detail::growth {

/// Builds the body that a plan describes. The two layers have the topology of its source.
class Assembler {
 public:
  Assembler(const Plan& plan, const Body& near, const Body& far)
      : plan_(plan),
        source_(near),
        near_(near, builder_, history_),
        far_(far, builder_, far_links_),
        rails_(near.vertices().size()),
        walls_(near.edges().size()) {}

  /// The result is not checked.
  Result<EditedBody> run() && {
    if (!plan_.closed) add_layers();
    for (const VertexId vertex : source_.vertices()) {
      if (plan_.vertices[vertex].has_rail) add_rail(vertex);
    }
    for (const EdgeId edge : source_.edges()) {
      if (plan_.edges[edge].wall_sense != 0) add_wall(edge);
    }
    Result<Body> body = std::move(builder_).build_unchecked();
    if (!body) return body.error();
    record_far_layer(source_.vertices());
    record_far_layer(source_.edges());
    record_far_layer(source_.faces());
    record_regions(*body);
    complete_history(history_, source_, *body);
    return EditedBody{std::move(*body), std::move(history_)};
  }

 private:
  using LayerCopier = Copier<DefaultGeometry>;

  /// One side of a wall, and where it lies in the wall's (edge, rail) parameters.
  struct WallSide {
    EdgeUse use;
    bool is_rail = false;
    double level = 0;
  };

  void add_layers() {
    for (const VertexId vertex : source_.vertices()) {
      const VertexPlan& plan = plan_.vertices[vertex];
      if (plan.stays) near_.copy(vertex);
      if (!plan.moves) far_links_.link(vertex, near_.copy(vertex));
    }
    for (const EdgeId edge : source_.edges()) {
      const EdgePlan& plan = plan_.edges[edge];
      if (plan.stays) near_.copy(edge);
      if (!plan.moves) far_links_.link(edge, near_.copy(edge));
    }
    for (const FaceId face : source_.faces()) {
      const int sense = plan_.senses[face];
      if (sense == 0 || !plan_.extends) add_cap(near_, face, sense > 0);
      if (sense != 0 && plan_.extends) add_cap(far_, face, false);
    }
    for (const FaceId face : source_.faces()) {
      if (!plan_.extends) add_cap(far_, face, plan_.senses[face] < 0);
    }
  }

  void add_cap(LayerCopier& layer, FaceId face, bool turned) {
    builder_.fill({layer.start_face(face, turned), Side::back});
    for (const LoopId loop : source_.loops(face)) layer.copy_loop(loop, turned);
  }

  void add_rail(VertexId vertex) {
    const BoundedCurve& rail = plan_.vertices[vertex].rail;
    const VertexId start = plan_.closed ? VertexId() : near_.copy(vertex);
    const VertexId end = plan_.closed ? VertexId() : far_.copy(vertex);
    rails_[vertex] = builder_.add_edge(start, end, rail.curve, rail.interval);
    builder_.set_tolerance(rails_[vertex], source_.tolerance(vertex));
    history_.add_generation(vertex, rails_[vertex]);
  }

  void add_wall(EdgeId edge) {
    const EdgePlan& plan = plan_.edges[edge];
    const FaceId face =
        builder_.add_face(plan.wall.surface, plan.wall.reversed != (plan.wall_sense < 0));
    history_.add_generation(edge, walls_[edge] = face);
    if (!source_.is_wire(edge)) builder_.fill({face, Side::back});
    if (!source_.is_wire(edge) && !plan.on_rim) builder_.fill({face, Side::front});

    std::vector<WallSide> sides;
    const auto add_rail_of = [&](VertexId vertex, Orientation way, double level) {
      if (vertex && rails_[vertex]) sides.push_back({{rails_[vertex], way}, true, level});
    };
    if (!plan_.closed) sides.push_back({{near_.copy(edge)}, false, 0});
    add_rail_of(source_.end(edge), Orientation::forward, source_.interval(edge).high);
    if (!plan_.closed)
      sides.push_back({{far_.copy(edge), Orientation::reversed}, false, plan_.reach});
    add_rail_of(source_.start(edge), Orientation::reversed, source_.interval(edge).low);

    const VertexId start = source_.start(edge);
    if (plan_.closed || !start || (start == source_.end(edge) && !rails_[start])) {
      for (const WallSide& side : sides) add_wall_loop(edge, {side});
    } else {
      add_wall_loop(edge, std::move(sides));
    }
    if (plan_.closed) add_tips(edge);
  }

  void add_wall_loop(EdgeId edge, std::vector<WallSide> sides) {
    const EdgePlan& plan = plan_.edges[edge];
    if (plan.wall_sense < 0) std::ranges::reverse(sides);
    std::vector<EdgeUse> uses;
    uses.reserve(sides.size());
    for (const WallSide& side : sides) {
      const Orientation way = side.use.orientation;
      uses.push_back({side.use.edge, plan.wall_sense < 0 ? opposite(way) : way});
    }
    const IdRange<FinId> fins = builder_.draft().fins(builder_.add_loop(uses));
    if (plan.wall.edge_runs == EdgeRuns::unknown) return;
    for (std::size_t i = 0; i < sides.size(); ++i) {
      const bool along_u = (plan.wall.edge_runs == EdgeRuns::along_u) != sides[i].is_rail;
      const Line path = along_u ? Line{Vec3(0, sides[i].level, 0), Vec3::UnitX()}
                                : Line{Vec3(sides[i].level, 0, 0), Vec3::UnitY()};
      builder_.set_trace(fins[i], {path, builder_.draft().interval(uses[i].edge)});
    }
  }

  /// Where a full turn comes to a point, the vertex on the axis stays.
  void add_tips(EdgeId edge) {
    for (const VertexId vertex : {source_.start(edge), source_.end(edge)}) {
      if (vertex && plan_.vertices[vertex].stays) builder_.add_vertex_loop(near_.copy(vertex));
    }
  }

  /// What has left its place lives on in the far layer; what stays has a twin there.
  template <Identifier I>
  void record_far_layer(IdRange<I> ids) {
    for (const I id : ids) {
      const I far = far_links_.of<I>().image(id);
      const I near = history_.of<I>().image(id);
      if (!far || far == near) continue;
      if (near) {
        history_.add_generation(id, far);
      } else {
        history_.link(id, far, Fate::modified);
      }
    }
  }

  void record_regions(const Body& body) {
    if (plan_.extends) return;
    if (plan_.closed) return record_spun_regions(body);
    for (const FaceId face : source_.faces())
      history_.add_generation(face, body.region({history_.of<FaceId>().image(face), Side::back}));
  }

  /// With no caps to show it, a face's region is that of a wall round it or its neighbours.
  void record_spun_regions(const Body& body) {
    DisjointSets cells(source_.faces().size());
    for (const FinId fin : source_.fins()) {
      if (walls_[source_.edge(fin)]) continue;
      cells.join(source_.face(fin).index(), source_.face(source_.radial(fin)).index());
    }
    std::vector<RegionId> regions(source_.faces().size());
    for (const FinId fin : source_.fins()) {
      const EdgeId edge = source_.edge(fin);
      if (!walls_[edge]) continue;
      const bool agrees = plan_.senses[source_.face(fin)] == plan_.edges[edge].wall_sense;
      const bool behind = agrees == (source_.orientation(fin) == Orientation::forward);
      regions[cells.find(source_.face(fin).index())] =
          body.region({walls_[edge], behind ? Side::back : Side::front});
    }
    for (const FaceId face : source_.faces()) {
      if (const RegionId region = regions[cells.find(face.index())])
        history_.add_generation(face, region);
    }
  }

  const Plan& plan_;
  const Body& source_;
  Builder builder_;
  History history_;
  History far_links_;
  LayerCopier near_;
  LayerCopier far_;
  IdArray<VertexId, EdgeId> rails_;
  IdArray<EdgeId, FaceId> walls_;
};

/// Records that all which lives on has moved.
inline void mark_moved(History& history) {
  History::for_each_kind([&]<Identifier I>(I) {
    Relation<I>& relation = history.of<I>();
    for (const I id : relation.new_ids()) {
      if (!relation.is_created(id)) relation.mark_modified(id);
    }
  });
}

}  // namespace breptopo::detail::growth
