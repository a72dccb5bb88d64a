#pragma once

#include <breptopo/detail/rebuild/entity_writer.hpp>
#include <breptopo/detail/rebuild/gluing.hpp>
#include <breptopo/detail/rebuild/piece.hpp>
#include <breptopo/detail/rebuild/piece_origins.hpp>
#include <breptopo/model/builder.hpp>

#include <cstddef>
#include <cstdint>
#include <map>
#include <unordered_map>
#include <utility>
#include <vector>

namespace breptopo::detail::rebuilding {

/// The body of a piece, and the origins of its entities.
struct CopiedPiece {
  Body body;
  PieceOrigins origins;
};

/// Makes a body of one piece, in time that grows with the piece alone. Without a gluing, whatever
/// the source shares stays shared. Links faces, loops, fins, edges and vertices.
class PieceCopier {
 public:
  PieceCopier(const Body& source, Gluing* gluing) : source_(source), gluing_(gluing) {}

  Result<CopiedPiece> run(const Piece& piece) && {
    for (const PieceFace& face : piece.faces) copy(face);
    for (const EdgeId edge : piece.edges) copy(edge, {});
    for (const VertexId vertex : piece.vertices) copy(vertex, vertex.index());
    declare_solids(piece);
    Result<Body> body = std::move(builder_).build_unchecked();
    if (!body) return body.error();
    Packager(*body).run();
    if (const FaceId face = first_misplaced(piece, *body)) {
      return Error{ErrorCode::invalid_geometry,
                   "the regions at a face cannot be found again, because geometry is missing or "
                   "contradicts them",
                   {face}};
    }
    return CopiedPiece{*std::move(body), std::move(origins_)};
  }

 private:
  /// Identifies a copy: uses with equal keys share one. An entity's own index is the key of its
  /// only copy.
  using Key = std::uint64_t;
  static constexpr Key first_glued_key = Key{1} << 32U;

  [[nodiscard]] bool is_split(VertexId vertex) const {
    return vertex && gluing_ != nullptr && gluing_->is_split(vertex);
  }
  /// Returns the key for a marked or isolated vertex. If the vertex is split, each use gets a new
  /// key.
  Key key_of_unglued(VertexId vertex) { return is_split(vertex) ? --unused_key_ : vertex.index(); }

  template <Identifier I>
  I link(I origin, I image, bool turned = false) {
    origins_.link(origin, image, turned ? Fate::modified : Fate::kept);
    return image;
  }

  VertexId copy(VertexId vertex, Key key) {
    if (!vertex) return {};
    VertexId& image = vertices_[key];
    if (!image) image = link(vertex, writer_.add_vertex(vertex));
    return image;
  }

  EdgeId copy(EdgeId edge, FinSide use) {
    const bool glued = use.fin && gluing_ != nullptr;
    EdgeId& image = edges_[glued ? first_glued_key + gluing_->edge_copy(use) : edge.index()];
    const auto vertex_image = [&](VertexId vertex, VertexPlace place) {
      if (place == VertexPlace::mark) return copy(vertex, key_of_unglued(vertex));
      if (!glued || !is_split(vertex)) return copy(vertex, vertex.index());
      return copy(vertex, first_glued_key + gluing_->vertex_copy(use, place == VertexPlace::end));
    };
    if (!image) image = link(edge, writer_.add_edge(edge, vertex_image));
    return image;
  }

  void copy(const PieceFace& use) {
    link(use.face, writer_.add_face(use.face, use.turned), use.turned);
    const auto edge_image = [&](FinId fin) {
      return copy(source_.edge(fin), {fin, use.origin(Side::back).side});
    };
    const auto link_fin = [&](FinId fin, FinId made) { link(fin, made, use.turned); };
    for (const LoopId loop : source_.loops(use.face)) {
      if (const VertexId vertex = source_.vertex(loop)) {
        link(loop, writer_.add_vertex_loop(loop, copy(vertex, key_of_unglued(vertex))));
      } else {
        link(loop, writer_.add_loop(source_.fins(loop), use.turned, edge_image, link_fin),
             use.turned);
      }
    }
  }

  /// Adds a shell and a solid container for each solid region. Unlike `fill`, containers tie
  /// cavities to their solids where geometry is missing.
  void declare_solids(const Piece& piece) {
    std::map<RegionId, std::vector<Member>> boundaries;
    for (const FaceId face : builder_.draft().faces()) {
      const auto& [behind, ahead] = piece.faces[face.index()].solids;
      if (behind) boundaries[behind].push_back({face});
      if (ahead) boundaries[ahead].push_back({face, Orientation::reversed});
    }
    for (const auto& [region, faces] : boundaries) {
      const Member shell{builder_.add_container(ShapeKind::shell, faces)};
      builder_.add_container(ShapeKind::solid, {shell});
    }
  }

  /// Returns the first face of the source whose copy has a wrong region on a side, or null. Leaving
  /// faces out can only join regions, so sides that shared a region must still do so.
  [[nodiscard]] FaceId first_misplaced(const Piece& piece, const Body& body) const {
    std::unordered_map<RegionId, RegionId> images{{infinite_region, infinite_region}};
    for (const FaceId face : body.faces()) {
      const PieceFace& use = piece.faces[face.index()];
      for (const Side side : {Side::back, Side::front}) {
        const RegionId region = body.region({face, side});
        const RegionId solid = use.solids[static_cast<std::size_t>(side)];
        const RegionId origin = gluing_ != nullptr ? solid : source_.region(use.origin(side));
        if (body.is_solid(region) != static_cast<bool>(solid) ||
            (origin && images.try_emplace(origin, region).first->second != region)) {
          return use.face;
        }
      }
    }
    return {};
  }

  const Body& source_;
  Gluing* gluing_;
  Builder builder_;
  EntityWriter<Body> writer_{source_, builder_};
  std::unordered_map<Key, VertexId> vertices_;
  std::unordered_map<Key, EdgeId> edges_;
  Key unused_key_ = ~Key{0};
  PieceOrigins origins_;
};

}  // namespace breptopo::detail::rebuilding
