#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/rebuild/complete_history.hpp>
#include <breptopo/detail/rebuild/copy_pieces.hpp>
#include <breptopo/detail/rebuild/piece_copier.hpp>

#include <map>
#include <span>
#include <utility>

namespace breptopo::detail::parting {

/// Links the shells, regions and containers of pieces, each in time that grows with it alone.
class UpperLinker {
 public:
  explicit UpperLinker(const Topology& source) : source_(source) {
    for (const ContainerId container : source.containers()) {
      for (const Member& member : source.members(container)) {
        holders_.try_emplace({member.entity, member.orientation == Orientation::reversed},
                             container);
      }
    }
  }

  void run(const Piece& piece, CopiedPiece& copy) {
    origins_.clear();
    for (const Link& link : copy.links) origins_[link.image] = link.origin;
    copy.links.push_back({infinite_region, infinite_region});
    for (const ShellId shell : copy.body.shells()) link_shell(piece, copy, shell);
    for (const ContainerId container : copy.body.containers()) {
      link_container(piece, copy, container);
    }
  }

 private:
  static Fate fate(bool whole) { return whole ? Fate::kept : Fate::modified; }

  void link_shell(const Piece& piece, CopiedPiece& copy, ShellId shell) {
    const Body& body = copy.body;
    ShellId latest;
    const auto link = [&](ShellId origin) {
      if (!origin || std::exchange(latest, origin) == origin) return;
      const bool whole = source_.sides(origin).size() == body.sides(shell).size() &&
                         source_.wire_edges(origin).size() == body.wire_edges(shell).size();
      const RegionId from = source_.region(origin);
      const RegionId to = body.region(shell);
      copy.links.push_back({origin, shell, fate(whole)});
      copy.links.push_back({from, to,
                            fate(whole && source_.is_solid(from) == body.is_solid(to) &&
                                 source_.shells(from).size() == body.shells(to).size())});
    };
    for (const FaceSide side : body.sides(shell)) {
      link(source_.shell(piece.faces[side.face.index()].origin(side.side)));
    }
    for (const EdgeId edge : body.wire_edges(shell)) {
      link(source_.shell(origins_[edge].as<EdgeId>()));
    }
    if (body.acorn(shell)) link(source_.shell(origins_[body.acorn(shell)].as<VertexId>()));
  }

  void link_container(const Piece& piece, CopiedPiece& copy, ContainerId container) {
    const std::span<const Member> members = copy.body.members(container);
    for (const Member& member : members) {
      const auto face = member.entity.as<FaceId>();
      const bool reversed = (member.orientation == Orientation::reversed) !=
                            (face && piece.faces[face.index()].turned);
      auto holder = holders_.find({origins_[member.entity], reversed});
      if (holder == holders_.end()) holder = holders_.find({origins_[member.entity], !reversed});
      if (holder == holders_.end() || source_.kind(holder->second) != copy.body.kind(container)) {
        continue;
      }
      if (std::exchange(origins_[container], holder->second) == Entity(holder->second)) continue;
      copy.links.push_back({holder->second, container,
                            fate(source_.members(holder->second).size() == members.size())});
    }
  }

  const Topology& source_;
  std::map<std::pair<Entity, bool>, ContainerId> holders_;  // by member, and whether reversed
  std::map<Entity, Entity> origins_;
};

BREPTOPO_INLINE Result<EditedBodies> copy_pieces(const Body& source, std::span<const Piece> pieces,
                                                 Gluing* gluing) {
  EditedBodies result;
  const DefinitionId from = result.history.add_old(&source);
  UpperLinker linker(source);
  for (const Piece& piece : pieces) {
    Result<CopiedPiece> copy = PieceCopier(source, gluing).run(piece);
    if (!copy) return copy.error();
    linker.run(piece, *copy);
    const DefinitionId to = result.history.add_new(&copy->body);
    result.history.definitions().link(from, to);
    result.history.definitions().mark_modified(to);
    for (const Link& link : copy->links) {
      result.history.link({from, link.origin}, {to, link.image}, link.fate);
    }
    result.bodies.push_back(std::move(copy->body));
  }
  return result;
}

BREPTOPO_INLINE Result<EditedBody> copy_piece(const Body& source, const Piece& piece) {
  Result<CopiedPiece> copy = PieceCopier(source, nullptr).run(piece);
  if (!copy) return copy.error();
  EditedBody result{std::move(copy->body), {}};
  for (const Link& link : copy->links) {
    History::for_each_kind([&]<Identifier I>(I) {
      if (const I id = link.origin.as<I>()) result.history.link(id, link.image.as<I>(), link.fate);
    });
  }
  complete_history(result.history, source, result.body);
  Access::tables(result.body).marked_general = Access::tables(source).marked_general;
  return result;
}

BREPTOPO_INLINE EditedBodies unparted(const Body& body) {
  EditedBodies result{{body}, {}};
  const DefinitionId from = result.history.add_old(&body);
  result.history.link_unchanged(from, result.history.add_new(&body), body);
  return result;
}

}  // namespace breptopo::detail::parting
