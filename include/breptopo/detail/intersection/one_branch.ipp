#pragma once

#include <breptopo/detail/intersection/branches.hpp>
#include <breptopo/detail/intersection/cells.hpp>
#include <breptopo/detail/intersection/one_branch.hpp>
#include <breptopo/detail/intersection/seeds.hpp>
#include <breptopo/detail/linkage.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <optional>
#include <span>
#include <utility>
#include <vector>

namespace breptopo::detail::intersection {

/// Returns the seed nearest to a point, among those in the neighbourhood of the first one found.
inline std::optional<Seed> nearest_seed(const SurfacePair& pair, const Vec3& point, double reach) {
  constexpr int max_slides = 8;  // each multiplies the error by the distance times the curvature
  std::optional<Seed> seed = seed_near(pair, pair.meeting(point), reach);
  for (int i = 0; i < max_slides && seed && !seed->tangential; ++i) {
    const Vec3 along = seed->at.crossing().normalized();
    const Vec3 offset = point - seed->at.point;
    if (std::abs(offset.dot(along)) <= pair.tolerance() / 2) break;
    const Vec3 slid = seed->at.point + offset.dot(along) * along;
    const std::optional<Seed> next = seed_near(pair, pair.meeting(slid, seed->at), reach);
    if (!next || (point - next->at.point).norm() >= offset.norm()) break;
    seed = next;
  }
  return seed;
}

/// Returns the seeds on borders that are about as near to a point as the crossing or touching
/// `seed`, or if there is none, as the surfaces.
inline std::vector<Seed> borders_near(const SurfacePair& pair, const Vec3& point,
                                      const std::optional<Seed>& seed, double size) {
  if (pair.first().is_analytic() && pair.second().is_analytic()) return {};
  const Meeting at = pair.meeting(point);
  const double distance = seed ? (seed->at.point - point).norm() : at.distance();
  return border_seeds(pair, at, distance + same_branch_blurs * pair.blur(at, size));
}

BREPTOPO_INLINE Result<IntersectionCurve> march_near(const SurfacePair& pair, const Vec3& point,
                                                     const Box& box) {
  const double size = box.diagonal().norm();
  const std::optional<Seed> seed = nearest_seed(pair, point, size + box.exteriorDistance(point));
  if (seed && coincide_at(pair, seed->at, size)) return IntersectionCurve();
  std::vector<Track> tracks;
  if (seed && pair.excess(seed->at, box) <= 0) {
    Result<Track> track = branch_through(pair, *seed, box);
    if (!track) return track.error();
    if (track->closed && !track->spans.empty()) return curve_of(pair, *track);
    if (!track->spans.empty()) tracks.push_back(*std::move(track));
  }
  const std::vector<Seed> borders = borders_near(pair, point, seed, size);
  if (Result<void> added = add_border_tracks(pair, borders, box, tracks); !added)
    return added.error();
  drop_repeats(pair, tracks);
  if (tracks.empty()) return IntersectionCurve();
  const Track* best = tracks.data();
  for (const Track& track : tracks) {
    const double gain = best->distance_to(point) - track.distance_to(point);
    if (std::abs(gain) <= pair.tolerance() ? track.length() > best->length() : gain > 0)
      best = &track;
  }
  return curve_of(pair, *best);
}

/// Returns the goal at a point that is about on both surfaces.
inline Goal goal_at(const SurfacePair& pair, const Meeting& at, double size) {
  // A march that stops this share of its length from a goal has missed it, however wide the blur.
  constexpr double max_miss = 0.05;
  const double distance = same_branch_blurs * (pair.blur(at, size) + at.distance());
  return {at.point, std::min(distance, std::max(max_miss * size, pair.tolerance()))};
}

/// Returns the goal that a point near the intersection stands for.
inline Goal goal_near(const SurfacePair& pair, const Vec3& point, double size) {
  const Meeting at = pair.meeting(point);
  const std::optional<Seed> seed =
      at.distance() > pair.tolerance() ? nearest_seed(pair, point, size) : std::nullopt;
  return goal_at(pair, seed ? seed->at : at, size);
}

/// Returns the position of the goal at which a march ended, or -1. A border or a tangency may have
/// stopped it just short.
inline int goal_of(const Track& track, const Seed& seed, std::span<const Goal> goals) {
  const Vec3& end = track.spans.empty() ? seed.at.point : track.spans.back().poles[3];
  for (std::size_t i = 0; i < goals.size() && track.goal < 0; ++i) {
    if ((goals[i].point - end).norm() <= goals[i].distance) return static_cast<int>(i);
  }
  return track.goal;
}

/// Returns the piece of the branch through a seed from the first goal to the second.
inline Result<IntersectionCurve> piece_through(const SurfacePair& pair, const Seed& seed,
                                               const std::array<Goal, 2>& goals, double size) {
  // A branch that strays this many times the size from its points has missed its ends.
  constexpr double max_detour = 64;
  const Box box = widened(Box(seed.at.point), max_detour * size);
  Error unjoined{ErrorCode::unsupported, "the branch of the intersection does not reach both ends"};
  if (pair.excess(seed.at, box) > 0) return unjoined;
  const Result<Track> ahead = march(pair, seed, 1, box, size, goals);
  if (!ahead) return ahead.error();
  const int reached = goal_of(*ahead, seed, goals);
  if (reached < 0) return unjoined;
  const std::span<const Goal> other(&goals[1 - reached], 1);
  Result<Track> track = march(pair, seed, -1, box, size, other);
  if (!track) return track.error();
  if (goal_of(*track, seed, other) < 0) return unjoined;
  track->reverse();
  track->append(*ahead);
  if (track->spans.empty()) return unjoined;
  if (reached == 0) track->reverse();

  // The first and last spans run on past their goals.
  const geo::CubicSpan& first = track->spans.front();
  const geo::CubicSpan& last = track->spans.back();
  const Interval piece{first.share_of(goals[0].point) * first.length,
                       track->length() - (1 - last.share_of(goals[1].point)) * last.length};
  if (!(piece.length() > 0)) return unjoined;
  return curve_of(pair, *track, piece);
}

BREPTOPO_INLINE Result<IntersectionCurve> march_between(const SurfacePair& pair, const Vec3& start,
                                                        const Vec3& via, const Vec3& end) {
  // This share of the way to an end is clear of a branch point, and still close to the branch.
  constexpr double nudge = 0.02;
  const double size = (via - start).norm() + (end - via).norm();
  std::optional<Seed> seed = nearest_seed(pair, via, size);
  if (seed && coincide_at(pair, seed->at, size)) return coincident_error();
  if (!seed || seed->tangential) {
    const std::optional<Seed> beside = nearest_seed(pair, via + nudge * (end - start), size);
    if (!seed || (beside && !beside->tangential)) seed = beside;
  }
  Result<IntersectionCurve> piece =
      seed ? piece_through(pair, *seed, {goal_near(pair, start, size), goal_near(pair, end, size)},
                           size)
           : Error{ErrorCode::unsupported, "the surfaces do not meet near the middle point"};
  if (piece) return piece;
  for (const Seed& along : borders_near(pair, via, seed, size)) {
    const std::array goals{goal_at(pair, pair.meeting(start), size),
                           goal_at(pair, pair.meeting(end), size)};
    if (auto sewn = piece_through(pair, along, goals, size)) return sewn;
  }
  return piece;
}

}  // namespace breptopo::detail::intersection
