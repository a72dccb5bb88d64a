#pragma once

#include <breptopo/detail/imprinting/patchwork.hpp>
#include <breptopo/detail/imprinting/sides.hpp>
#include <breptopo/detail/linkage.hpp>

#include <cstddef>
#include <optional>
#include <set>
#include <span>
#include <utility>
#include <vector>

namespace breptopo::detail::imprinting {

BREPTOPO_INLINE FaceId Patchwork::piece_holding(const Vec3& point) {
  FaceId piece = *pieces_.begin();
  const auto reach_of_cut = [&](Entity cut) { return cuts_.at(cut.as<FaceId>()).reach; };
  const Surface& surface = editor_.surface(piece);
  const Reach reach = spatial::reach_of(point_at(surface, parameters_of(surface, point)), 0);
  for (const Entity entity : index_.near(reach, reach_of_cut)) {  // the oldest first
    const Offcut& cut = cuts_.at(entity.as<FaceId>());
    if (cut.parent == piece && holds(cut.domain, surface, point)) piece = entity.as<FaceId>();
  }
  return piece;
}

BREPTOPO_INLINE void Patchwork::share_out(euler::EdgeAndFace made, NearbyParts& parts) {
  const LoopId fresh = editor_.loops(made.face).front();
  const std::span<const FinId> fins = editor_.fins(made.edge);
  const LoopId stale = editor_.loop(editor_.loop(fins[0]) == fresh ? fins[1] : fins[0]);
  const FaceId old = editor_.face(stale);
  std::optional<Offcut> cut = cut_by(old, fresh, stale);
  const bool plain = editor_.loops(old).size() == 1 && editor_.surface(old).get_if<Plane>();
  if (!cut && !plain) {
    (void)euler::kill_face_make_hole(editor_, made.face, old);
    return;
  }
  pieces_.insert(made.face);
  if (!cut) return;
  const LoopId outside = cut->bounds.front() == fresh ? stale : fresh;
  for (const LoopId loop : loops_near(old, cut->reach, parts)) {
    if (loop != outside && loop != cut->bounds.front() && loop != cut->bounds.back() &&
        holds(cut->domain, editor_.surface(old), point_of(editor_, loop))) {
      (void)euler::move_loop(editor_, loop, made.face);
    }
  }
  if (outside == fresh) (void)euler::move_loop(editor_, fresh, old);
  if (cut->bounds.back() != fresh) (void)euler::move_loop(editor_, cut->bounds.back(), made.face);
  cuts_.emplace(made.face, *std::move(cut));
  index_.add(made.face);
}

BREPTOPO_INLINE std::optional<Patchwork::Offcut> Patchwork::cut_within(
    FaceId face, std::vector<LoopId> bounds) const {
  Result<FaceDomain> domain = domain_within(editor_, face, bounds);
  if (!domain) return std::nullopt;
  const Box box = domain->box();
  const Reach reach = reach_of(editor_, bounds, editor_.surface(face), box);
  return Offcut{face, std::move(bounds), *std::move(domain), box.diagonal().norm(), reach};
}

BREPTOPO_INLINE std::optional<Patchwork::Offcut> Patchwork::cut_by(FaceId old, LoopId fresh,
                                                                   LoopId stale) const {
  std::optional<Offcut> cut = cut_within(old, {fresh});
  const bool crowded = pieces_.size() + editor_.loops(old).size() > few;
  if (cut && !(crowded && is_about_as_short(stale, fresh))) return cut;
  std::optional<Offcut> other = cut_within(old, {stale});
  if (other && (!cut || other->size < 0.99 * cut->size)) return other;
  for (const LoopId loop : editor_.loops(old)) {
    if (cut) break;
    if (loop != stale) cut = cut_within(old, {fresh, loop});
  }
  return cut;
}

BREPTOPO_INLINE bool Patchwork::is_about_as_short(LoopId loop, LoopId other) const {
  const FinId first = editing::Door::draft(editor_).loops[loop].first;
  FinId fin = editor_.next(first);
  for (std::size_t left = 2 * editor_.fins(other).size() + few; left > 0 && fin != first; --left)
    fin = editor_.next(fin);
  return fin == first;
}

BREPTOPO_INLINE std::vector<LoopId> Patchwork::loops_near(FaceId face, const Reach& reach,
                                                          NearbyParts& parts) const {
  const std::span<const LoopId> all = editor_.loops(face);
  if (all.size() <= few) return {all.begin(), all.end()};
  std::set<LoopId> found;
  for (const Entity part : parts.near(editor_, reach)) {
    if (const auto vertex = part.as<VertexId>()) {
      found.insert(editor_.loops(vertex).begin(), editor_.loops(vertex).end());
    } else {
      for (const FinId fin : editor_.fins(part.as<EdgeId>())) found.insert(editor_.loop(fin));
    }
  }
  std::erase_if(found, [&](LoopId loop) { return editor_.face(loop) != face; });
  return {found.begin(), found.end()};
}

}  // namespace breptopo::detail::imprinting
