#pragma once

#include <breptopo/detail/imprinting/loop_domains.hpp>
#include <breptopo/detail/imprinting/split_face.hpp>
#include <breptopo/detail/linkage.hpp>

#include <cstddef>
#include <optional>
#include <set>
#include <span>
#include <utility>
#include <vector>

namespace breptopo::detail::imprinting {

BREPTOPO_INLINE FaceId SplitFace::piece_holding(const Vec3& point) {
  FaceId piece = *pieces_.begin();
  const auto reach_of_cut = [&](Entity cut) { return cuts_.at(cut.as<FaceId>()).reach; };
  const Surface& surface = editor_.surface(piece);
  const BoundingVolume reach =
      spatial::bounding_volume_of(point_at(surface, parameters_of(surface, point)), 0);
  for (const Entity entity : index_.candidates(reach, reach_of_cut)) {  // the oldest first
    const SplitArea& cut = cuts_.at(entity.as<FaceId>());
    if (cut.parent == piece && holds(cut.domain, surface, point)) piece = entity.as<FaceId>();
  }
  return piece;
}

BREPTOPO_INLINE void SplitFace::distribute_loops(euler::EdgeAndFace made, EntityIndex& entities) {
  const LoopId new_loop = editor_.loops(made.face).front();
  const std::span<const FinId> fins = editor_.fins(made.edge);
  const LoopId old_loop = editor_.loop(editor_.loop(fins[0]) == new_loop ? fins[1] : fins[0]);
  const FaceId old = editor_.face(old_loop);
  std::optional<SplitArea> cut = cut_by(old, new_loop, old_loop);
  const bool plain = editor_.loops(old).size() == 1 && editor_.surface(old).get_if<Plane>();
  if (!cut && !plain) {
    (void)euler::kill_face_make_hole(editor_, made.face, old);
    return;
  }
  pieces_.insert(made.face);
  if (!cut) return;
  const LoopId outside = cut->bounds.front() == new_loop ? old_loop : new_loop;
  for (const LoopId loop : loops_near(old, cut->reach, entities)) {
    if (loop != outside && loop != cut->bounds.front() && loop != cut->bounds.back() &&
        holds(cut->domain, editor_.surface(old), point_of(editor_, loop))) {
      (void)euler::move_loop(editor_, loop, made.face);
    }
  }
  if (outside == new_loop) (void)euler::move_loop(editor_, new_loop, old);
  if (cut->bounds.back() != new_loop)
    (void)euler::move_loop(editor_, cut->bounds.back(), made.face);
  cuts_.emplace(made.face, *std::move(cut));
  index_.add(made.face);
}

BREPTOPO_INLINE std::optional<SplitFace::SplitArea> SplitFace::cut_within(
    FaceId face, std::vector<LoopId> bounds) const {
  Result<FaceDomain> domain = domain_within(editor_, face, bounds);
  if (!domain) return std::nullopt;
  const Box box = domain->box();
  const BoundingVolume reach = bounding_volume_of(editor_, bounds, editor_.surface(face), box);
  return SplitArea{face, std::move(bounds), *std::move(domain), box.diagonal().norm(), reach};
}

BREPTOPO_INLINE std::optional<SplitFace::SplitArea> SplitFace::cut_by(FaceId old, LoopId new_loop,
                                                                      LoopId old_loop) const {
  // The other side must be clearly smaller, so that rounding does not decide a tie.
  constexpr double smaller_share = 0.99;
  std::optional<SplitArea> cut = cut_within(old, {new_loop});
  const bool crowded = pieces_.size() + editor_.loops(old).size() > linear_search_limit;
  if (cut && !(crowded && is_about_as_short(old_loop, new_loop))) return cut;
  std::optional<SplitArea> other = cut_within(old, {old_loop});
  if (other && (!cut || other->size < smaller_share * cut->size)) return other;
  for (const LoopId loop : editor_.loops(old)) {
    if (cut) break;
    if (loop != old_loop) cut = cut_within(old, {new_loop, loop});
  }
  return cut;
}

BREPTOPO_INLINE bool SplitFace::is_about_as_short(LoopId loop, LoopId other) const {
  // A loop that is longer by more than this factor costs too much to try as the smaller side.
  constexpr std::size_t max_ratio = 2;
  const FinId first = editing::EditorAccess::draft(editor_).loops[loop].first;
  FinId fin = editor_.next(first);
  for (std::size_t left = max_ratio * editor_.fins(other).size() + linear_search_limit;
       left > 0 && fin != first; --left)
    fin = editor_.next(fin);
  return fin == first;
}

BREPTOPO_INLINE std::vector<LoopId> SplitFace::loops_near(FaceId face, const BoundingVolume& reach,
                                                          EntityIndex& entities) const {
  const std::span<const LoopId> all = editor_.loops(face);
  if (all.size() <= linear_search_limit) return {all.begin(), all.end()};
  std::set<LoopId> found;
  for (const Entity entity : entities.find(editor_, reach)) {
    if (const auto vertex = entity.as<VertexId>()) {
      found.insert(editor_.loops(vertex).begin(), editor_.loops(vertex).end());
    } else {
      for (const FinId fin : editor_.fins(entity.as<EdgeId>())) found.insert(editor_.loop(fin));
    }
  }
  std::erase_if(found, [&](LoopId loop) { return editor_.face(loop) != face; });
  return {found.begin(), found.end()};
}

}  // namespace breptopo::detail::imprinting
