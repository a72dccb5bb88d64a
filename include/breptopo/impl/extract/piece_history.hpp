#pragma once

#include <breptopo/detail/rebuild/shell_linker.hpp>
#include <breptopo/impl/extract/extracted_piece.hpp>
#include <breptopo/model/model_history.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>

namespace breptopo::detail::extraction {

/// Declares a piece as the next new body of a history, and links it to its source. The plan
/// names the origin of each container, so only shells and regions are inferred.
class PieceHistory {
 public:
  PieceHistory(const Topology& source, DefinitionId from, const ExtractedPiece& piece,
               ModelHistory& history)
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
    link_shells_and_regions();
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

  /// Tells the linker which old shells the face sides of each new shell come from.
  void add_sides(ShellLinker& linker) const {
    // With one new shell, one kept side is enough to link an old shell to it.
    if (body_.shells().size() == 1 && 2 * body_.faces().size() > source_.faces().size()) {
      const auto is_kept = [&](FaceSide side) {
        return static_cast<bool>(piece_.faces[side.face]);
      };
      for (const ShellId shell : source_.shells()) {
        if (std::ranges::any_of(source_.sides(shell), is_kept)) linker.add(shell, ShellId(0));
      }
      return;
    }
    piece_.faces.for_each([&](FaceId face) {
      for (const Side side : {Side::back, Side::front}) {
        linker.add(source_.shell({face, side}), body_.shell({piece_.faces[face], side}));
      }
    });
  }

  void link_shells_and_regions() {
    ShellLinker linker(source_, body_);
    add_sides(linker);
    const auto add_loose = [&](const auto& selection, auto stored) {
      if (stored.empty()) return;
      selection.for_each(
          [&](auto id) { linker.add(source_.shell(id), body_.shell(selection[id])); });
    };
    add_loose(piece_.edges, Access::tables(body_).edge_shells.stored_ids());
    add_loose(piece_.vertices, Access::tables(body_).vertex_shells.stored_ids());
    for (const auto& [origin, image] : piece_.modified) {
      if (const auto edge = image.as<EdgeId>()) linker.mark_modified(body_.shell(edge));
      if (const auto face = image.as<FaceId>()) {
        linker.mark_modified(body_.shell({face, Side::back}));
        linker.mark_modified(body_.shell({face, Side::front}));
      }
    }
    for (const auto& [origin, image, fate] : linker.links())
      link(origin, image, fate == Fate::kept);
  }

  const Topology& source_;
  const ExtractedPiece& piece_;
  const Topology& body_;
  ModelHistory& history_;
  DefinitionId from_;
  DefinitionId to_;
};

}  // namespace breptopo::detail::extraction
