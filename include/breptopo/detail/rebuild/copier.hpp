#pragma once

#include <breptopo/core/history.hpp>
#include <breptopo/model/basic_builder.hpp>

#include <span>
#include <vector>

namespace breptopo::detail {

/// Copies entities of a body into a builder, each once, with all that lies beneath them, and links
/// them in a History. An entity that the history already maps is not copied: its image is used.
template <BodyGeometry G>
class Copier {
 public:
  Copier(const BasicBody<G>& source, BasicBuilder<G>& builder, History& history)
      : source_(source), builder_(builder), history_(history) {}

  /// Null stays null.
  VertexId copy(VertexId vertex) {
    if (!vertex) return {};
    if (const VertexId known = history_.of<VertexId>().image(vertex)) return known;
    return adopt(vertex, builder_.add_vertex(source_.point(vertex)));
  }

  EdgeId copy(EdgeId edge) {
    if (const EdgeId known = history_.of<EdgeId>().image(edge)) return known;
    const VertexId start = copy(source_.start(edge));
    const VertexId end = copy(source_.end(edge));
    const EdgeId made =
        source_.is_degenerate(edge)
            ? builder_.add_degenerate_edge(start, end, source_.interval(edge))
            : builder_.add_edge(start, end, source_.curve(edge), source_.interval(edge));
    for (const Mark& mark : source_.marks(edge)) {
      builder_.add_mark(made, {copy(mark.vertex), mark.parameter, mark.orientation});
    }
    return adopt(edge, made);
  }

  FaceId copy(FaceId face) {
    if (const FaceId known = history_.of<FaceId>().image(face)) return known;
    const FaceId made = start_face(face);
    for (const LoopId loop : source_.loops(face)) copy_loop(loop);
    return made;
  }

  /// Adds a copy of a face with no loops yet, even if it was copied before.
  FaceId start_face(FaceId face, bool turned = false) {
    const FaceId made =
        builder_.add_face(source_.surface(face), source_.is_reversed(face) != turned);
    if (turned) history_.of<FaceId>().mark_modified(made);
    return adopt(face, made);
  }

  /// Adds a copy of a loop to the builder's latest face, running backward if that face was turned.
  LoopId copy_loop(LoopId loop, bool turned = false) {
    const Fate fate = turned ? Fate::modified : Fate::kept;
    if (const VertexId vertex = source_.vertex(loop)) {
      const LoopId made = builder_.add_vertex_loop(copy(vertex), source_.orientation(loop));
      history_.link(loop, made);
      return made;
    }
    fins_.assign(source_.fins(loop).begin(), source_.fins(loop).end());
    if (turned) {
      std::reverse(fins_.begin(), std::ranges::find_if_not(fins_, [&](FinId fin) {
                     return is_bounding(source_.orientation(fin));
                   }));
    }
    uses_.clear();
    for (const FinId fin : fins_) {
      const Orientation way = source_.orientation(fin);
      uses_.push_back({copy(source_.edge(fin)), turned ? opposite(way) : way});
    }
    const LoopId made = builder_.add_loop(uses_);
    const IdRange<FinId> made_fins = builder_.draft().fins(made);
    const IdRange<FinId> traced = Access::geometry(source_).traces.stored_ids();
    for (std::size_t i = 0; i < fins_.size(); ++i) {
      history_.link(fins_[i], made_fins[i], fate);
      if (traced.contains(fins_[i])) builder_.set_trace(made_fins[i], source_.trace(fins_[i]));
    }
    history_.link(loop, made, fate);
    return made;
  }

  /// Containers nest at most three deep, so this recursion is bounded on a body that checks.
  ContainerId copy(ContainerId container) {
    if (const ContainerId known = history_.of<ContainerId>().image(container)) return known;
    std::vector<Member> members;
    members.reserve(source_.members(container).size());
    for (const Member& member : source_.members(container)) members.push_back(copy(member));
    const ContainerId made = builder_.add_container(source_.kind(container), members);
    history_.link(container, made);
    return made;
  }

  Member copy(const Member& member) {
    const Entity entity = member.entity;
    if (const auto face = entity.as<FaceId>()) return {copy(face), member.orientation};
    if (const auto edge = entity.as<EdgeId>()) return {copy(edge), member.orientation};
    if (const auto vertex = entity.as<VertexId>()) return {copy(vertex), member.orientation};
    return {copy(entity.as<ContainerId>()), member.orientation};
  }

  /// Fills the images of the face sides that look into solid regions.
  void fill_as_before() {
    for (const FaceId face : source_.faces()) {
      for (const Side side : {Side::back, Side::front}) {
        if (!source_.is_solid(source_.region({face, side}))) continue;
        for (const FaceId image : history_.images(face)) builder_.fill({image, side});
      }
    }
  }

 private:
  template <Identifier I>
  I adopt(I original, I made) {
    builder_.set_tolerance(made, source_.tolerance(original));
    history_.link(original, made);
    return made;
  }

  const BasicBody<G>& source_;
  BasicBuilder<G>& builder_;
  History& history_;
  std::vector<FinId> fins_;
  std::vector<EdgeUse> uses_;
};

}  // namespace breptopo::detail
