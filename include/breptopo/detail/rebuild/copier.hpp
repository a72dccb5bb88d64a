#pragma once

#include <breptopo/core/history.hpp>
#include <breptopo/detail/rebuild/entity_writer.hpp>

namespace breptopo::detail {

/// Copies entities of a body into a builder, each once, with all that lies beneath them, and links
/// them in a History. An entity that the history already maps is not copied: its image is used.
class Copier {
 public:
  Copier(const Body& source, Builder& builder, History& history)
      : source_(source), builder_(builder), history_(history), writer_(source, builder) {}

  /// Returns the copy of a vertex, or null for null.
  VertexId copy(VertexId vertex) {
    if (!vertex) return {};
    if (const VertexId known = history_.of<VertexId>().image(vertex)) return known;
    return link(vertex, writer_.add_vertex(vertex));
  }

  EdgeId copy(EdgeId edge) {
    if (const EdgeId known = history_.of<EdgeId>().image(edge)) return known;
    const auto vertex_image = [&](VertexId vertex, VertexPlace) { return copy(vertex); };
    return link(edge, writer_.add_edge(edge, vertex_image));
  }

  FaceId copy(FaceId face) {
    const FaceId known = history_.of<FaceId>().image(face);
    return known ? known : add_whole_face(face);
  }

  /// Adds a copy of a face with no loops yet, even if it was copied before.
  FaceId start_face(FaceId face, bool turned = false) {
    return link(face, writer_.add_face(face, turned), turned);
  }

  /// Adds a copy of a loop to the builder's latest face, running backward if that face was turned.
  LoopId copy_loop(LoopId loop, bool turned = false) {
    if (const VertexId vertex = source_.vertex(loop)) {
      return link(loop, writer_.add_vertex_loop(loop, copy(vertex)));
    }
    const auto edge_image = [&](FinId fin) { return copy(source_.edge(fin)); };
    const auto link_fin = [&](FinId fin, FinId made) { link(fin, made, turned); };
    return link(loop, writer_.add_loop(source_.fins(loop), turned, edge_image, link_fin), turned);
  }

  /// Returns the copy of a container. Containers nest at most three deep, so the recursion is
  /// bounded on a body that checks.
  ContainerId copy(ContainerId container);

  Member copy(const Member& member) {
    const Entity entity = member.entity;
    if (const auto face = entity.as<FaceId>()) return {copy(face), member.orientation};
    if (const auto edge = entity.as<EdgeId>()) return {copy(edge), member.orientation};
    if (const auto vertex = entity.as<VertexId>()) return {copy(vertex), member.orientation};
    return {copy(entity.as<ContainerId>()), member.orientation};
  }

  /// Fills the images of the face sides that look into solid regions.
  void fill_as_before();

 private:
  FaceId add_whole_face(FaceId face);

  template <Identifier I>
  I link(I original, I made, bool turned = false) {
    history_.link(original, made, turned ? Fate::modified : Fate::kept);
    return made;
  }

  const Body& source_;
  Builder& builder_;
  History& history_;
  EntityWriter<Body> writer_;
};

}  // namespace breptopo::detail

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/rebuild/copier.ipp>
#endif
