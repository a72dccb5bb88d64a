#pragma once

#include <breptopo/detail/rebuild/copier.hpp>
#include <breptopo/detail/sweeping/plan.hpp>
#include <breptopo/model/builder.hpp>
#include <breptopo/model/edited.hpp>

#include <vector>

namespace breptopo::detail::sweeping {

/// Builds the body that a plan describes. The two layers have the topology of its source.
class Assembler {
 public:
  Assembler(const Plan& plan, const Body& near, const Body& far);

  /// The result is not checked.
  Result<EditedBody> run() &&;

 private:
  using LayerCopier = Copier;

  /// One side of a wall, and where it lies in the wall's (edge, rail) parameters.
  struct WallSide {
    EdgeUse use;
    bool is_rail = false;
    double level = 0;
  };

  void add_layers();

  void add_cap(LayerCopier& layer, FaceId face, bool turned);

  void add_rail(VertexId vertex);

  void add_wall(EdgeId edge);

  void add_wall_loop(EdgeId edge, std::vector<WallSide> sides);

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

  void record_regions(const Body& body);

  /// With no caps to show it, a face's region is that of a wall round it or its neighbours.
  void record_spun_regions(const Body& body);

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
void mark_moved(History& history);

Result<void> refuse_general(const EditedBody& grown);

}  // namespace breptopo::detail::sweeping

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/sweeping/assemble.ipp>
#endif
