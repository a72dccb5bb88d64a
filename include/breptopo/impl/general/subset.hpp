#pragma once

#include <breptopo/core/history.hpp>
#include <breptopo/core/result.hpp>
#include <breptopo/detail/rebuild/piece.hpp>
#include <breptopo/detail/topology/solid_sides.hpp>

#include <algorithm>
#include <set>
#include <span>
#include <utility>
#include <vector>

namespace breptopo::detail::rebuilding {

/// Turns entities of any kinds into the faces, edges and vertices that they stand for.
class Subset {
 public:
  explicit Subset(const Topology& body) : body_(body) {}

  /// Returns the piece that the entities stand for. Fails if one is not in the body.
  Result<Piece> run(std::span<const Entity> entities) && {
    for (const Entity entity : entities) {
      bool exists = false;
      History::for_each_kind(
          [&]<Identifier I>(I) { exists = exists || ids_of<I>(body_).contains(entity.as<I>()); });
      if (!exists) {
        return Error{ErrorCode::no_such_entity, "the body has no " + to_string(entity), {entity}};
      }
      take(entity);
    }
    while (!pending_.empty()) {
      const Entity entity = pending_.back();
      pending_.pop_back();
      take_parts(entity);
    }
    return piece();
  }

 private:
  void take(Entity entity) {
    if (entity && taken_.insert(entity).second) pending_.push_back(entity);
  }

  /// Takes the entities that lie directly beneath an entity. The copier follows faces and edges
  /// down.
  void take_parts(Entity entity) {
    if (const auto region = entity.as<RegionId>()) {
      for (const ShellId shell : body_.shells(region)) take(shell);
    } else if (const auto shell = entity.as<ShellId>()) {
      for (const FaceSide side : body_.sides(shell)) take(side.face);
      for (const EdgeId edge : body_.wire_edges(shell)) take(edge);
      take(body_.acorn(shell));
    } else if (const auto loop = entity.as<LoopId>()) {
      for (const FinId fin : body_.fins(loop)) {
        const EdgeId edge = body_.edge(fin);
        take(body_.is_degenerate(edge) ? Entity(body_.start(edge)) : Entity(edge));
      }
      take(body_.vertex(loop));
    } else if (const auto fin = entity.as<FinId>()) {
      take(body_.edge(fin));
    } else if (const auto container = entity.as<ContainerId>()) {
      for (const Member& member : body_.members(container)) take(member.entity);
      if (body_.kind(container) != ShapeKind::solid) return;
      for_each_bounding_side(body_, container, [&](FaceSide side) {
        if (body_.is_solid(body_.region(side))) take(body_.region(side));
      });
    }
  }

  /// Returns the piece of all that was taken. A region that was not taken becomes void.
  [[nodiscard]] Result<Piece> piece() const {
    const auto is_in_face = [&](FinId fin) { return taken_.contains(body_.face(fin)); };
    Piece piece;
    for (const Entity entity : taken_) {
      if (const auto face = entity.as<FaceId>()) {
        piece.add(body_, face);
        for (RegionId& region : piece.faces.back().solids) {
          if (!taken_.contains(region)) region = {};
        }
      } else if (const auto edge = entity.as<EdgeId>()) {
        if (body_.is_degenerate(edge) && std::ranges::none_of(body_.fins(edge), is_in_face)) {
          return Error{
              ErrorCode::degenerate_edge, "a degenerate edge is nothing without its face", {edge}};
        }
        piece.edges.push_back(edge);
      } else if (const auto vertex = entity.as<VertexId>()) {
        piece.vertices.push_back(vertex);
      }
    }
    return piece;
  }

  const Topology& body_;
  std::set<Entity> taken_;
  std::vector<Entity> pending_;
};

}  // namespace breptopo::detail::rebuilding
