#pragma once

#include <breptopo/detail/rebuild/copier.hpp>
#include <breptopo/detail/sweeping/plan.hpp>
#include <breptopo/model/builder.hpp>
#include <breptopo/model/edited.hpp>

#include <vector>

namespace breptopo::detail::sweeping {

/// Builds the body that a plan describes. The two layers have the topology of its source.
class LayerJoiner {
 public:
  LayerJoiner(const SweepPlan& plan, const Body& base, const Body& top);

  /// Returns the body and its history. The body is not checked.
  Result<EditedBody> run() &&;

 private:
  /// One side of a lateral face. `level` is the surface parameter that is constant along it.
  struct LateralSide {
    EdgeUse use;
    bool is_lateral_edge = false;
    double level = 0;
  };

  /// Copies the vertices, edges and faces of both layers.
  void add_layers();

  /// Copies a face into a layer, reversed if `turned`, with the solid behind it.
  void add_cap(Copier& layer, FaceId face, bool turned);

  void add_lateral_edge(VertexId vertex);

  void add_lateral_face(EdgeId edge);

  void add_lateral_loop(EdgeId edge, std::vector<LateralSide> sides);

  /// Adds a vertex loop for each end of an edge at which a full turn comes to a point.
  void add_tips(EdgeId edge) {
    for (const VertexId vertex : {source_.start(edge), source_.end(edge)}) {
      if (vertex && plan_.vertices[vertex].stays) builder_.add_vertex_loop(base_.copy(vertex));
    }
  }

  /// Records the history of the top layer. An entity that is not in the base layer becomes its copy
  /// in the top layer. An entity that is in both generates that copy.
  template <Identifier I>
  void record_top_layer(IdRange<I> ids) {
    for (const I id : ids) {
      const I top = top_links_.of<I>().image(id);
      const I base = history_.of<I>().image(id);
      if (!top || top == base) continue;
      if (base) {
        history_.add_generation(id, top);
      } else {
        history_.link(id, top, Fate::modified);
      }
    }
  }

  /// Records the solid region that each face generates.
  void record_regions(const Body& body);

  /// Records the regions of a full turn. There are no caps, so the region of a face is found from a
  /// lateral face at its own boundary, or at that of a neighbour.
  void record_spun_regions(const Body& body);

  const SweepPlan& plan_;
  const Body& source_;
  Builder builder_;
  History history_;
  History top_links_;
  Copier base_;
  Copier top_;
  IdArray<VertexId, EdgeId> lateral_edges_;
  IdArray<EdgeId, FaceId> lateral_faces_;
};

/// Marks every entity that has an origin as modified.
void mark_moved(History& history);

/// Refuses a result that is not manifold.
Result<void> refuse_general(const EditedBody& grown);

}  // namespace breptopo::detail::sweeping

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/sweeping/layer_joiner.ipp>
#endif
