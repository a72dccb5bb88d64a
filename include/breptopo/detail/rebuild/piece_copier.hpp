#pragma once

#include <breptopo/detail/rebuild/gluing.hpp>
#include <breptopo/detail/rebuild/piece.hpp>
#include <breptopo/model/builder.hpp>

#include <algorithm>
#include <cstdint>
#include <map>
#include <unordered_map>
#include <utility>
#include <vector>

namespace breptopo::detail::parting {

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
    return CopiedPiece{*std::move(body), std::move(links_)};
  }

 private:
  /// Uses with equal keys share a copy. An entity's own index is the key of its only copy.
  using Key = std::uint64_t;
  static constexpr Key first_glued_key = Key{1} << 32U;

  [[nodiscard]] bool is_split(VertexId vertex) const {
    return vertex && gluing_ != nullptr && gluing_->is_split(vertex);
  }
  Key key_of_loner(VertexId vertex) { return is_split(vertex) ? --unused_key_ : vertex.index(); }

  template <Identifier I>
  I adopt(I origin, I image, Fate fate = Fate::kept) {
    builder_.set_tolerance(image, source_.tolerance(origin));
    links_.push_back({origin, image, fate});
    return image;
  }

  VertexId copy(VertexId vertex, Key key) {
    if (!vertex) return {};
    VertexId& image = vertices_[key];
    if (!image) image = adopt(vertex, builder_.add_vertex(source_.point(vertex)));
    return image;
  }

  EdgeId copy(EdgeId edge, FinSide use) {
    const bool glued = use.fin && gluing_ != nullptr;
    EdgeId& image = edges_[glued ? first_glued_key + gluing_->edge_copy(use) : edge.index()];
    if (image) return image;
    const auto copy_end = [&](VertexId vertex, bool at_end) {
      const bool by_fan = glued && is_split(vertex);
      return copy(vertex,
                  by_fan ? first_glued_key + gluing_->vertex_copy(use, at_end) : vertex.index());
    };
    const VertexId start = copy_end(source_.start(edge), false);
    const VertexId end = copy_end(source_.end(edge), true);
    image = source_.is_degenerate(edge)
                ? builder_.add_degenerate_edge(start, end, source_.interval(edge))
                : builder_.add_edge(start, end, source_.curve(edge), source_.interval(edge));
    for (Mark mark : source_.marks(edge)) {
      mark.vertex = copy(mark.vertex, key_of_loner(mark.vertex));
      builder_.add_mark(image, mark);
    }
    return adopt(edge, image);
  }

  void copy(const PieceFace& use) {
    const bool reversed = source_.is_reversed(use.face) != use.turned;
    const Fate fate = use.turned ? Fate::modified : Fate::kept;
    adopt(use.face, builder_.add_face(source_.surface(use.face), reversed), fate);
    for (const LoopId loop : source_.loops(use.face)) {
      const VertexId vertex = source_.vertex(loop);
      const LoopId image = vertex ? builder_.add_vertex_loop(copy(vertex, key_of_loner(vertex)),
                                                             source_.orientation(loop))
                                  : copy_fins(loop, use);
      links_.push_back({loop, image, fate});
    }
  }

  LoopId copy_fins(LoopId loop, const PieceFace& use) {
    std::vector<FinId> fins(source_.fins(loop).begin(), source_.fins(loop).end());
    const auto bounds = [&](FinId fin) { return is_bounding(source_.orientation(fin)); };
    if (use.turned) std::reverse(fins.begin(), std::ranges::find_if_not(fins, bounds));
    std::vector<EdgeUse> uses;
    for (const FinId fin : fins) {
      const Orientation way = source_.orientation(fin);
      uses.push_back({copy(source_.edge(fin), {fin, use.origin(Side::back).side}),
                      use.turned ? opposite(way) : way});
    }
    const LoopId image = builder_.add_loop(uses);
    for (std::size_t i = 0; i < fins.size(); ++i) {
      const FinId fin = builder_.draft().fins(image)[i];
      links_.push_back({fins[i], fin, use.turned ? Fate::modified : Fate::kept});
      if (source_.trace(fins[i]).uv) builder_.set_trace(fin, source_.trace(fins[i]));
    }
    return image;
  }

  /// As containers, unlike `fill`, they tie cavities to their solids where geometry is missing.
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

  /// Leaving faces out can only join regions, so sides that shared a region must still do so.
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
  std::unordered_map<Key, VertexId> vertices_;
  std::unordered_map<Key, EdgeId> edges_;
  Key unused_key_ = ~Key{0};
  std::vector<Link> links_;
};

}  // namespace breptopo::detail::parting
