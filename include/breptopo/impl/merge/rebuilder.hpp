#pragma once

#include <breptopo/detail/rebuild/complete_history.hpp>
#include <breptopo/detail/rebuild/copier.hpp>
#include <breptopo/impl/merge/edge_plan.hpp>
#include <breptopo/impl/merge/refit.hpp>
#include <breptopo/model/edited.hpp>

#include <algorithm>
#include <optional>
#include <span>
#include <utility>
#include <vector>

namespace breptopo::detail::merging {

/// Builds the body that the plans describe. The entities that survive keep their order.
class Rebuilder {
 public:
  Rebuilder(const Body& body, const FacePlan& faces, const VertexPlan& vertices,
            const EdgePlan& edges, const Tolerances& tolerances)
      : body_(body),
        faces_(faces),
        vertices_(vertices),
        edges_(edges),
        refitter_(builder_, history_, tolerances) {}

  Result<EditedBody> run(Regions regions) && {
    History::for_each_kind(
        [&]<Identifier I>(I) { history_.of<I>().resize(ids_of<I>(body_).size(), 0); });
    for (const VertexId vertex : body_.vertices()) {
      if (vertices_.roles[vertex] != VertexRole::hidden && edges_.passed[vertex] == 0)
        copier_.copy(vertex);
    }
    for (const EdgeId edge : body_.edges()) add_edge(edge);
    for (const FaceId face : body_.faces()) add_face(face);
    for (const ContainerId container : body_.containers()) add_container(container);
    for (const Member& root : images_of(body_.roots())) builder_.add_root(root);

    Result<Body> built = std::move(builder_).build_unchecked(regions);
    if (!built) return built.error();
    Access::tables(*built).marked_general = Access::tables(body_).marked_general;
    complete_history(history_, body_, *built);
    return EditedBody{*std::move(built), std::move(history_)};
  }

 private:
  template <Identifier I>
  [[nodiscard]] I image(I id) const {
    return history_.of<I>().image(id);
  }
  [[nodiscard]] EdgeUse image(EdgeUse use) const {
    return {image(use.edge),
            edges_.places[use.edge].backward ? opposite(use.orientation) : use.orientation};
  }
  /// Returns whether an edge represents its chain in loops and containers. An edge in no chain
  /// represents itself.
  [[nodiscard]] bool leads(EdgeId edge) const {
    const ChainId chain = edges_.places[edge].chain;
    return !chain || history_.of<EdgeId>().origin(image(edge)) == edge;
  }
  /// Returns whether a face represents its group in containers, or is not merged.
  [[nodiscard]] bool leads(FaceId face) const {
    return !faces_.merges(face) || faces_.groups.faces[faces_.groups.of_face[face]].front() == face;
  }

  void add_edge(EdgeId edge) {
    if (faces_.hides(edge) || image(edge)) return;
    const ChainId chain = edges_.places[edge].chain;
    if (!chain) {
      copier_.copy(edge);
      return;
    }
    const JoinedEdge& joined = edges_.joined[chain];
    const EdgeId made =
        builder_.add_edge(image(joined.start), image(joined.end), joined.curve, joined.interval);
    history_.link(edge, made, Fate::modified);
    double tolerance = 0;
    for (const EdgeUse piece : joined.pieces) {
      history_.link(piece.edge, made);
      tolerance = std::max(tolerance, body_.tolerance(piece.edge));
      for (const Mark& mark : body_.marks(piece.edge)) {
        const double t = parameter_of(joined.curve, body_.point(mark.vertex), joined.interval);
        builder_.add_mark(made, {image(mark.vertex), t, mark.orientation});
      }
    }
    builder_.set_tolerance(made, tolerance);
    refitter_.fit_ends(made);
  }

  void add_face(FaceId face) {
    if (faces_.merges(face)) {
      if (leads(face)) add_merged_face(faces_.groups.of_face[face]);
      return;
    }
    const FaceId made = copier_.start_face(face);
    const auto is_joined = [&](FinId fin) { return bool(edges_.places[body_.edge(fin)].chain); };
    for (const LoopId loop : body_.loops(face)) {
      if (std::ranges::none_of(body_.fins(loop), is_joined)) {
        copier_.copy_loop(loop);
      } else {
        add_loop(body_.fins(loop), nullptr);
        history_.of<FaceId>().mark_modified(made);
      }
    }
  }

  void add_merged_face(MaximalFaceId group) {
    const Carrier& carrier = faces_.carriers[group];
    const FaceId made = builder_.add_face(carrier.surface, carrier.reversed);
    for (const MaximalLoopId loop : faces_.groups.loops[group]) {
      add_loop(faces_.groups.fins[loop], &carrier);
    }
    double tolerance = 0;
    for (const FaceId face : faces_.groups.faces[group]) {
      history_.link(face, made);
      tolerance = std::max(tolerance, body_.tolerance(face));
      for (const LoopId loop : body_.loops(face)) add_embedded(loop, carrier, made);
    }
    for (const VertexId vertex : vertices_.isolated[group]) {
      builder_.add_vertex_loop(image(vertex));
      refitter_.fit(image(vertex), made);
    }
    builder_.set_tolerance(made, tolerance);
  }

  /// Adds the isolated vertex or the embedded edges of an old loop to a merged face.
  void add_embedded(LoopId loop, const Carrier& carrier, FaceId made) {
    const IdRange<FinId> fins = body_.fins(loop);
    const auto is_embedded = [&](FinId fin) {
      return !is_bounding(body_.orientation(fin)) && !faces_.hides(body_.edge(fin));
    };
    if (const VertexId vertex = body_.vertex(loop)) {
      copier_.copy_loop(loop);
      if (body_.orientation(loop) == Orientation::internal) refitter_.fit(image(vertex), made);
    } else if (!fins.empty() && std::ranges::all_of(fins, is_embedded)) {
      add_loop(fins, &carrier);
    } else {
      for (const FinId fin : fins) {
        if (is_embedded(fin)) add_loop(std::span(&fin, 1), &carrier);
      }
    }
  }

  /// Adds a loop along old fins. Without a carrier, the face has kept its surface.
  template <class Fins>
  void add_loop(const Fins& fins, const Carrier* carrier) {
    leaders_.clear();
    uses_.clear();
    for (const FinId fin : fins) {
      if (!leads(body_.edge(fin))) continue;
      leaders_.push_back(fin);
      uses_.push_back(image(EdgeUse{body_.edge(fin), body_.orientation(fin)}));
    }
    const IdRange<FinId> made = builder_.draft().fins(builder_.add_loop(uses_));
    for (std::size_t i = 0; i < leaders_.size(); ++i) fit_fin(leaders_[i], made[i], carrier);
  }

  /// Keeps the trace of a fin if it is still right, and otherwise measures the edge against the
  /// face.
  void fit_fin(FinId old, FinId made, const Carrier* carrier) {
    const EdgeId edge = body_.edge(old);
    const bool same_surface =
        carrier == nullptr || carrier->shares_parameters(body_.surface(body_.face(old)));
    const bool same_edge = !edges_.places[edge].chain;
    Trace trace = same_surface ? body_.trace(old) : Trace();
    if (!same_edge) trace = stretched_trace(trace, body_.interval(edge), builder_.draft(), made);
    if (trace.uv) {
      builder_.set_trace(made, std::move(trace));
    } else if ((!same_surface || !same_edge) && body_.orientation(old) != Orientation::external) {
      refitter_.fit(made);
    }
  }

  /// Returns the new members for a list of old ones. Entities that merge into one have the same
  /// holders, so only the one that represents them is listed.
  std::vector<Member> images_of(std::span<const Member> members) {
    std::vector<Member> images;
    for (const Member& member : members) {
      const auto face = member.entity.as<FaceId>();
      const auto edge = member.entity.as<EdgeId>();
      if (edge && image(edge) && leads(edge)) {
        const EdgeUse use = image(EdgeUse{edge, member.orientation});
        images.push_back({use.edge, use.orientation});
      } else if (!edge && (!face || leads(face))) {
        images.push_back(copier_.copy(member));
      }
    }
    return images;
  }

  void add_container(ContainerId container) {
    const std::vector<Member> members = images_of(body_.members(container));
    bool modified = false;
    History::for_each_kind([&]<Identifier I>(I) {
      for (const Member& member : members) {
        const I id = member.entity.as<I>();
        modified = modified || (id && history_.of<I>().is_modified(id));
      }
    });
    history_.link(container, builder_.add_container(body_.kind(container), members),
                  modified ? Fate::modified : Fate::kept);
  }

  const Body& body_;
  const FacePlan& faces_;
  const VertexPlan& vertices_;
  const EdgePlan& edges_;
  Builder builder_;
  History history_;
  Copier copier_{body_, builder_, history_};
  Refitter refitter_;
  std::vector<FinId> leaders_;
  std::vector<EdgeUse> uses_;
};

}  // namespace breptopo::detail::merging
