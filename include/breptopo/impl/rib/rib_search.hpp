#pragma once

#include <breptopo/core/detail/cancellation.hpp>
#include <breptopo/core/progress.hpp>
#include <breptopo/features/rib_trace.hpp>
#include <breptopo/impl/rib/face_pieces.hpp>

#include <algorithm>
#include <cstddef>
#include <map>
#include <optional>
#include <set>
#include <utility>
#include <vector>

namespace breptopo::detail::ribs {

/// The result of the passes, in the ids of the input.
struct RibSearchResult {
  std::vector<FaceId> picked;       ///< the whole maximal face
  std::vector<FaceId> other_faces;  ///< the other faces of the rib
  std::vector<BoundedCurve> cuts;   ///< the edges that bound the picked piece
  std::size_t splits = 0;           ///< the number of gaps that the cuts span
  double tolerance = 0;             ///< the tolerance at which to imprint the cuts
  std::vector<RibPass> passes;
};

/// Finds a rib in passes. Each spreads from the picked piece over convex edges, until it can cut a
/// face.
class RibSearch {
 public:
  RibSearch(const Body& body, FaceId face, const Vec3& point, const Tolerances& tolerances)
      : tolerances_(tolerances),
        input_(body, tolerances),
        pieces_(body, input_, point, tolerances.linear),
        root_(input_.view().maximal(face)),
        excluded_(input_.view().faces().size()) {}

  Result<RibSearchResult> run(bool traced, const Progress& progress) && {
    for (bool cut = true; cut;) {
      // Each pass but the last excludes a face at least.
      if (!proceed(progress, "finding the rib", double(pairs_.size()) / double(excluded_.size())))
        return cancelled();
      picked_ = pieces_.nearest_of(root_);
      const Result<bool> outcome = run_pass();
      if (!outcome) return outcome.error();
      cut = *outcome;
      if (traced) found_.passes.push_back(visits_);
    }
    keep_cuts();
    gather_rib();
    return std::move(found_);
  }

 private:
  struct Neighbour {
    PieceId piece;
    bool convex = false;
  };
  /// The neighbours of one rib face that lie on one surface.
  struct Group {
    MaximalFaceId first;
    std::vector<Border> borders = {};
    std::optional<Gaps> gaps = {};
  };

  /// Returns the face of the input that stands for a piece in traces and errors.
  [[nodiscard]] FaceId name(PieceId piece) const { return input_.first_face(pieces_.root(piece)); }
  bool is_convex(EdgeId edge) {
    return pieces_.origin(edge) && input_.is_convex(pieces_.origin(edge));
  }
  [[nodiscard]] bool is_excluded(PieceId piece) const { return excluded_[pieces_.root(piece)]; }

  /// Runs one pass, depth first, and returns whether it made a cut.
  Result<bool> run_pass() {
    visits_.clear();
    std::set<PieceId> visited{picked_};
    for (std::vector<PieceId> stack{picked_}; !stack.empty();) {
      const PieceId face = stack.back();
      stack.pop_back();
      const std::size_t below = stack.size();
      std::vector<Group> groups;
      const std::map<PieceId, std::size_t> group_of = group_neighbours(face, groups);
      std::set<PieceId> seen;
      for (const auto [piece, convex] : neighbours(face)) {
        RibVisit& visit = visits_.emplace_back(
            RibVisit{name(face), name(piece), pieces_.distance(piece), RibVerdict::excluded});
        if (is_excluded(piece)) continue;
        visit.verdict = RibVerdict::not_convex;
        if (!convex) continue;
        seen.insert(piece);
        if (const auto group = group_of.find(piece); group != group_of.end()) {
          const Result<PieceId> partner = try_pairs(face, piece, groups[group->second], seen);
          if (!partner) return partner.error();
          if (*partner) {
            visit.verdict = RibVerdict::paired;
            visit.partner = name(*partner);
            return true;
          }
        }
        visit.verdict = visited.insert(piece).second ? RibVerdict::added : RibVerdict::known;
        if (visit.verdict == RibVerdict::added) stack.push_back(piece);
      }
      std::reverse(stack.begin() + static_cast<std::ptrdiff_t>(below), stack.end());
      settled_.insert(face);
    }
    return false;
  }

  /// Returns the neighbours of a piece, the nearest first. A face that a cut has left touching at a
  /// corner is still listed, as excluded.
  std::vector<Neighbour> neighbours(PieceId face) {
    std::map<PieceId, bool> convex;
    for (const Border& border : pieces_.borders(face)) {
      if (pieces_.root(border.neighbour) != pieces_.root(face)) {
        convex[border.neighbour] = convex[border.neighbour] || is_convex(border.edge);
        continue;
      }
      for (const PieceId other : pieces_.touching(border.edge)) {
        if (is_excluded(other)) convex.try_emplace(other, false);
      }
    }
    std::vector<Neighbour> all;
    all.reserve(convex.size());
    for (const auto& entry : convex) all.push_back({entry.first, entry.second});
    const auto distance = [&](const Neighbour& next) { return pieces_.distance(next.piece); };
    std::ranges::stable_sort(all, {}, distance);
    for (auto run = all.begin(); run != all.end();) {  // so that rounding does not break ties
      const auto end = std::find_if(run, all.end(), [&](const Neighbour& next) {
        return distance(next) > distance(*run) + tolerances_.linear;
      });
      std::ranges::sort(std::exchange(run, end), end, {}, &Neighbour::piece);
    }
    return all;
  }

  /// Sorts by surface the neighbours that could be in a pair, unless a pass found none before.
  std::map<PieceId, std::size_t> group_neighbours(PieceId face, std::vector<Group>& groups) {
    std::map<PieceId, std::size_t> group_of;
    if (settled_.contains(face)) return group_of;
    for (const Border& border : pieces_.borders(face)) {
      const MaximalFaceId root = pieces_.root(border.neighbour);
      if (excluded_[root] || root == root_ || !is_convex(border.edge) ||
          !input_.is_peripheral(root, pieces_.origin(border.edge))) {
        continue;
      }
      if (!group_of.contains(border.neighbour)) {
        const auto alike = std::ranges::find_if(
            groups, [&](const Group& group) { return input_.share_surface(group.first, root); });
        group_of[border.neighbour] = static_cast<std::size_t>(alike - groups.begin());
        if (alike == groups.end()) groups.push_back({root});
      }
      groups[group_of[border.neighbour]].borders.push_back(border);
    }
    return group_of;
  }

  /// Cuts a face over the gaps between a neighbour and a partner that was seen before. Returns the
  /// partner, or null.
  Result<PieceId> try_pairs(PieceId face, PieceId piece, Group& group,
                            const std::set<PieceId>& seen) {
    if (!group.gaps) {
      group.gaps = GapFinder(pieces_.editor(), input_.form(pieces_.root(face)),
                             input_.form(group.first), tolerances_)
                       .run(group.borders);
    }
    // A cut elsewhere would be thrown away in the end, so it does not matter that it fails.
    const bool matters = face == picked_;
    const auto is_seen = [&](const Border& border) { return seen.contains(border.neighbour); };
    if (matters && group.gaps->failure && std::ranges::all_of(group.borders, is_seen)) {
      return Error{ErrorCode::unsupported,
                   "faces on one surface lie either side of the rib, but the cut along that "
                   "surface cannot be made: " +
                       *group.gaps->failure,
                   {name(face), input_.first_face(group.first), name(piece)}};
    }
    std::map<PieceId, std::vector<Gap>> by_partner;
    for (const Gap& gap : group.gaps->all) {
      const PieceId partner = gap.before == piece ? gap.after : gap.before;
      if ((gap.before == piece || gap.after == piece) && seen.contains(partner) &&
          (group.gaps->runs > 1 || stands_out(face, gap))) {
        by_partner[partner].push_back(gap);
      }
    }
    for (const auto& [partner, gaps] : by_partner) {
      const Result<bool> cut = pieces_.cut(face, gaps);
      if (!cut && matters) return cut.error();
      if (!cut || !*cut) continue;
      excluded_[pieces_.root(piece)] = excluded_[pieces_.root(partner)] = true;
      pairs_.emplace_back(pieces_.root(piece), pieces_.root(partner));
      if (matters) made_.insert(made_.end(), gaps.begin(), gaps.end());
      return partner;
    }
    return PieceId();
  }

  /// Returns whether the face widens past the tangent at an end of a gap. It does where a rib
  /// stands on a shaft, and does not where the sides of a lever run into its round end.
  [[nodiscard]] bool stands_out(PieceId face, const Gap& gap) {
    const BoundedCurve& path = gap.path;
    // The test points stay close to the ends, but get clear of the curve.
    constexpr double step_share = 0.03;
    const double step = step_share * (path.at(1) - path.at(0)).norm();
    const Vec3 ahead = path.at(0) + step * tangent_at(path.curve, path.interval.low);
    const Vec3 behind = path.at(1) - step * tangent_at(path.curve, path.interval.high);
    return pieces_.holds(face, ahead, gap.tolerance) || pieces_.holds(face, behind, gap.tolerance);
  }

  /// Records the cuts that bound the picked piece, and their tolerance.
  void keep_cuts() {
    std::set<const Gap*> used;
    found_.tolerance = tolerances_.linear;
    for (const Border& border : pieces_.borders(picked_)) {
      const EdgeId origin = pieces_.origin(border.edge);
      if (pieces_.root(border.neighbour) != root_ || (origin && input_.view().maximal(origin)))
        continue;
      const BoundedCurve& path = found_.cuts.emplace_back(pieces_.editor().path(border.edge));
      const Gap& gap = *std::ranges::min_element(made_, {}, [&](const Gap& other) {
        return imprinting::distance_to(other.path, path.at(0.5));
      });
      used.insert(&gap);
      found_.tolerance =
          std::max({found_.tolerance, gap.tolerance, pieces_.editor().tolerance(border.edge)});
    }
    found_.splits = used.size();
  }

  /// Records the faces of the rib. The last pass also runs on through any other face that the rib
  /// shares with its part. The rib includes such a face, but ends there.
  void gather_rib() {
    const std::span<const FaceId> whole = input_.view().faces(root_);
    found_.picked.assign(whole.begin(), whole.end());
    std::set<PieceId> reached{picked_};
    std::set<FaceId> faces;
    for (std::vector<PieceId> stack{picked_}; !stack.empty();) {
      const PieceId face = stack.back();
      stack.pop_back();
      std::set<MaximalFaceId> roots;
      std::vector<PieceId> onward;
      for (const Border& border : pieces_.borders(face)) {
        if (!is_convex(border.edge)) continue;
        roots.insert(pieces_.root(border.neighbour));
        if (!is_excluded(border.neighbour) && pieces_.root(border.neighbour) != root_)
          onward.push_back(border.neighbour);
      }
      const auto borders_both = [&](const auto& pair) {
        return roots.contains(pair.first) && roots.contains(pair.second);
      };
      if (face != picked_ && std::ranges::any_of(pairs_, borders_both)) continue;
      for (const PieceId next : onward) {
        if (!reached.insert(next).second) continue;
        stack.push_back(next);
        for (const FaceId part : pieces_.faces(next)) faces.insert(pieces_.origin(part));
      }
    }
    found_.other_faces.assign(faces.begin(), faces.end());
  }

  Tolerances tolerances_;
  InputCache input_;
  FacePieces pieces_;
  MaximalFaceId root_;
  PieceId picked_;
  IdArray<MaximalFaceId, bool> excluded_;
  std::set<PieceId> settled_;  ///< the pieces whose neighbours hold no pair
  std::vector<std::pair<MaximalFaceId, MaximalFaceId>> pairs_;
  std::vector<Gap> made_;  ///< the gaps that were cut on the picked face
  RibPass visits_;
  RibSearchResult found_;
};

}  // namespace breptopo::detail::ribs
