#pragma once

#include <breptopo/algorithms/detail/maximal_faces.hpp>
#include <breptopo/core/detail/cancellation.hpp>
#include <breptopo/impl/merge/constraints.hpp>
#include <breptopo/impl/merge/soundness.hpp>
#include <breptopo/modeling/kept_apart.hpp>

#include <cstdint>
#include <optional>
#include <span>
#include <utility>
#include <vector>

namespace breptopo::detail::merging {

/// The share of a merge that is done once the faces are grouped. It is a rough estimate.
inline constexpr double progress_after_grouping = 0.4;
/// The share of a merge that is done once only the building is left.
inline constexpr double progress_after_plans = 0.8;

/// Holds the groups of faces that become one face each.
struct FacePlan {
  /// The maximal faces, and their loops if any has several members.
  MaximalTables groups;
  /// The carrier of each group. Its surface is null if the group stays as it is.
  SparseArray<MaximalFaceId, Carrier> carriers;
  /// The edges that vanish inside merged faces, seams and degenerate ones included.
  IdArray<EdgeId, std::uint8_t> hidden;
  /// The next fin on the boundary of a merged face, for each fin of that boundary.
  IdArray<FinId, FinId> successors;

  [[nodiscard]] bool merges_any() const { return !carriers.stored_ids().empty(); }
  [[nodiscard]] bool merges(MaximalFaceId group) const { return bool(carriers[group].surface); }
  [[nodiscard]] bool merges(FaceId face) const { return merges(groups.of_face[face]); }
  [[nodiscard]] bool hides(EdgeId edge) const { return !hidden.empty() && hidden[edge] != 0; }
  [[nodiscard]] FinId next(const Topology& body, FinId fin) const {
    return !successors.empty() && successors[fin] ? successors[fin] : body.next(fin);
  }
};

inline void keep_apart(std::span<const FaceId> faces, ApartReason reason,
                       std::vector<KeptApart>& kept_apart) {
  kept_apart.push_back({reason, {faces.begin(), faces.end()}});
}

/// Returns the first sound surface for a group, or else the reason why the best one fails.
inline std::pair<Carrier, std::optional<ApartReason>> choose_carrier(const Body& body,
                                                                     const MaximalTables& groups,
                                                                     MaximalFaceId group,
                                                                     const Tolerances& tolerances) {
  const SoundnessCheck check(body, groups, group, tolerances);
  std::optional<ApartReason> reason = check.flaw();
  if (reason) return {Carrier(), reason};
  const std::span<const FaceId> faces = groups.faces[group];
  for (Carrier& carrier : carriers_for(body, faces, faces.front(), tolerances)) {
    const std::optional<ApartReason> flaw = check.flaw(carrier);
    if (!flaw) return {std::move(carrier), std::nullopt};
    if (!reason) reason = flaw;
  }
  return {Carrier(), reason};
}

/// Fills `hidden` and `successors` of a plan. `borders` are the fins on the boundaries of the
/// groups.
inline void hide_inner_edges(const Topology& body, std::span<const FinId> borders, FacePlan& plan) {
  plan.hidden.resize(body.edges().size());
  for (const bool merged : {true, false}) {  // a face that stays keeps even a shared pole
    for (const FaceId face : body.faces()) {
      if (plan.merges(face) != merged) continue;
      for (const FinId fin : body.fins(face)) plan.hidden[body.edge(fin)] = merged ? 1 : 0;
    }
  }
  for (const FinId fin : borders) plan.hidden[body.edge(fin)] = 0;

  plan.successors.resize(body.fins().size());
  for (const MaximalFaceId group : plan.carriers.stored_ids()) {
    if (!plan.merges(group)) continue;
    for (const MaximalLoopId loop : plan.groups.loops[group]) {
      FinId previous = plan.groups.fins[loop].back();
      for (const FinId fin : plan.groups.fins[loop])
        plan.successors[std::exchange(previous, fin)] = fin;
    }
  }
}

/// Groups the faces and chooses a surface for each group. Fails only when cancelled.
inline Result<FacePlan> plan_faces(const Body& body, const Constraints& constraints,
                                   const MergeOptions& options,
                                   std::vector<KeptApart>& kept_apart) {
  if (!proceed(options.progress, "merging", 0)) return cancelled();
  const auto joins = [&](FaceId first, FaceId face) {
    if (options.may_join && !options.may_join(first, face)) return false;
    if (!body.same_surface(first, face, options.tolerances)) return false;
    if (constraints.face_holders[first] == constraints.face_holders[face]) return true;
    kept_apart.push_back({ApartReason::different_containers, {first, face}});
    return false;
  };
  FacePlan plan;
  const auto borders = group_faces(body, joins, constraints.fixed_edges, plan.groups);
  if (borders.size() == body.faces().size()) return plan;

  trace_loops(body, borders, plan.groups);
  for (const MaximalFaceId group : borders.ids()) {
    if (plan.groups.faces[group].size() < 2) continue;
    constexpr double share = progress_after_plans - progress_after_grouping;
    const double done =
        progress_after_grouping + share * group.index() / static_cast<double>(borders.size());
    if (!proceed(options.progress, "merging", done)) return cancelled();
    auto [carrier, flaw] = choose_carrier(body, plan.groups, group, options.tolerances);
    if (flaw) {
      keep_apart(plan.groups.faces[group], *flaw, kept_apart);
    } else {
      plan.carriers.set(group, std::move(carrier));
    }
  }
  if (plan.merges_any()) hide_inner_edges(body, borders.values(), plan);
  return plan;
}

}  // namespace breptopo::detail::merging
