#pragma once

#include <breptopo/impl/extract/piece.hpp>
#include <breptopo/model/model_history.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <utility>

namespace breptopo::detail::extraction {

/// Declares a piece as the next new body of a history, and links it to its source.
class PieceHistory {
 public:
  PieceHistory(const Topology& source, DefinitionId from, const Piece& piece, ModelHistory& history)
      : source_(source),
        piece_(piece),
        body_(piece.body),
        history_(history),
        from_(from),
        to_(history.add_new(&piece.body)) {}

  void link_all() {
    history_.definitions().link(from_, to_);
    history_.definitions().mark_modified(to_);
    link_runs(piece_.faces);
    link_runs(piece_.loops);
    link_runs(piece_.fins);
    link_runs(piece_.edges);
    link_runs(piece_.vertices);
    for (const ContainerId container : body_.containers()) {
      const Entity origin = piece_.containers[container.index()];
      if (origin.as<LoopId>()) {
        history_.add_generation({from_, origin}, {to_, container});
      } else {
        link(origin, container, true);
      }
    }
    for (const auto& [origin, image] : piece_.modified) link(origin, image, false);
    link_shells();
  }

 private:
  void link(Entity origin, Entity image, bool whole) {
    history_.link({from_, origin}, {to_, image}, whole ? Fate::kept : Fate::modified);
  }

  template <Identifier I>
  void link_runs(const Selection<I>& selection) {
    std::size_t next = 0;
    for (const IdRange<I> run : selection.runs()) {
      history_.link_run(from_, run, to_, I(std::exchange(next, next + run.size())));
    }
  }

  void link_sides() {
    // With one new shell, one kept side is enough to link an old shell to it.
    if (body_.shells().size() == 1 && 2 * body_.faces().size() > source_.faces().size()) {
      const auto is_kept = [&](FaceSide side) {
        return static_cast<bool>(piece_.faces[side.face]);
      };
      for (const ShellId shell : source_.shells()) {
        if (std::ranges::any_of(source_.sides(shell), is_kept)) link_shell(shell, ShellId(0), true);
      }
      return;
    }
    std::array<std::pair<ShellId, ShellId>, 2> latest;
    piece_.faces.for_each([&](FaceId face) {
      for (const Side side : {Side::back, Side::front}) {
        const std::pair pair(source_.shell({face, side}), body_.shell({piece_.faces[face], side}));
        if (std::exchange(latest[static_cast<std::size_t>(side)], pair) != pair) {
          link_shell(pair.first, pair.second, true);
        }
      }
    });
  }

  void link_shells() {
    link(infinite_region, infinite_region, true);
    link_sides();
    const auto link_loose = [&](const auto& selection, auto stored) {
      if (stored.empty()) return;
      selection.for_each(
          [&](auto id) { link_shell(source_.shell(id), body_.shell(selection[id]), true); });
    };
    link_loose(piece_.edges, Access::tables(body_).edge_shells.stored_ids());
    link_loose(piece_.vertices, Access::tables(body_).vertex_shells.stored_ids());
    for (const auto& [origin, image] : piece_.modified) {
      if (!image.as<FaceId>()) continue;
      for (const Side side : {Side::back, Side::front}) {
        link_shell(source_.shell({origin.as<FaceId>(), side}),
                   body_.shell({image.as<FaceId>(), side}), false);
      }
    }
  }

  void link_shell(ShellId origin, ShellId image, bool whole) {
    if (!origin || !image) return;
    whole = whole && source_.sides(origin).size() == body_.sides(image).size() &&
            source_.wire_edges(origin).size() == body_.wire_edges(image).size();
    link(origin, image, whole);
    const RegionId before = source_.region(origin);
    const RegionId after = body_.region(image);
    link(before, after,
         whole && source_.is_solid(before) == body_.is_solid(after) &&
             source_.shells(before).size() == body_.shells(after).size());
  }

  const Topology& source_;
  const Piece& piece_;
  const Topology& body_;
  ModelHistory& history_;
  DefinitionId from_;
  DefinitionId to_;
};

}  // namespace breptopo::detail::extraction
