#pragma once

#include <breptopo/detail/geometry/curve_fit.hpp>
#include <breptopo/detail/intersection/branches.hpp>
#include <breptopo/detail/intersection/cells.hpp>
#include <breptopo/detail/intersection/closed_forms.hpp>
#include <breptopo/detail/intersection/marching.hpp>
#include <breptopo/detail/intersection/seeds.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/geometry/project.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <optional>
#include <span>
#include <utility>
#include <vector>

namespace breptopo::detail::intersection {

/// The number of blurs within which a point is on a branch: its own, the branch's, and a margin.
inline constexpr double same_branch_blurs = 4;

/// The length in blurs below which a contact that fades is only a point, seen at a slant.
inline constexpr double point_blurs = 64;

/// Returns the lines and conics that might run through some points of two analytic surfaces.
inline std::vector<Curve> conics_through(const SurfacePair& pair, std::span<const Vec3> points,
                                         const Scope& scope) {
  if (const std::optional<Line> line = geo::fit_line(points, pair.tolerances())) return {*line};
  const std::optional<Circle> circle = geo::circle_through(geo::spread_triple(points));
  if (!circle) return {};
  for (const Vec3& point : points) {
    if (std::abs(circle->frame.local(point).z()) > scope.tolerance) return {};
  }
  std::vector<Curve> conics{*circle};
  for (const HeightField* field : {&pair.first(), &pair.second()}) {
    const auto section = plane_section(circle->frame, field->surface(), scope);
    if (!section) continue;
    for (const IntersectionCurve& branch : section->curves) conics.push_back(branch.curve);
  }
  return conics;
}

/// Returns a marched curve as a line or conic, if it is a piece of one that lies on both surfaces
/// well beyond that piece.
inline std::optional<IntersectionCurve> as_conic(const SurfacePair& pair, const Track& track,
                                                 const IntersectionCurve& fitted) {
  if (!pair.first().is_analytic() || !pair.second().is_analytic()) return std::nullopt;
  std::vector<Vec3> points{track.spans.back().poles[3]};
  Box bounds(points.front());
  for (const geo::CubicSpan& span : track.spans) bounds.extend(points.emplace_back(span.poles[0]));
  const auto at = [&](double share) { return point_at(fitted.curve, fitted.interval.at(share)); };
  for (const Curve& conic : conics_through(pair, points, scope_of(bounds, pair.tolerances()))) {
    const auto holds = [&](const Vec3& point) {
      return (point_at(conic, parameter_of(conic, point)) - point).norm() <= pair.tolerance();
    };
    std::optional<IntersectionCurve> piece =
        piece_between(conic, at(0), at(0.5), at(fitted.closed ? 0 : 1), pair.tolerance());
    if (!piece) continue;
    const geo::Range range = geo::range_of(conic);
    const Interval beyond =
        range.periodic ? range.interval : Interval{piece->interval.at(-1), piece->interval.at(2)};
    if (!(pair.deviation(piece->curve, beyond) <= pair.tolerance()) ||
        !std::ranges::all_of(points, holds)) {
      continue;
    }
    piece->tangential = fitted.tangential;
    piece->deviation = pair.deviation(piece->curve, piece->interval);
    return piece;
  }
  return std::nullopt;
}

inline IntersectionCurve curve_of(const SurfacePair& pair, const Track& track) {
  const IntersectionCurve fitted{
      track.spline(), {0, track.length()}, track.closed, track.tangential, track.deviation};
  return as_conic(pair, track, fitted).value_or(fitted);
}

/// Returns the branch through a seed. It is empty if the surfaces only touch in a point there.
inline Result<Track> branch_through(const SurfacePair& pair, const Seed& seed, const Box& box) {
  // A gap that bends this evenly in all directions has no line of contact.
  constexpr double point_ratio = 0.1;

  const GapShape shape = pair.gap_shape(seed.at);
  if (seed.tangential && !seed.border &&
      std::abs(shape.weak) > point_ratio * std::abs(shape.strong))
    return Track();
  Result<Track> track = march_both_ways(pair, seed, box);
  if (!track) return track;
  const double blurs = track->faded_ends == 2 && !seed.border ? point_blurs : same_branch_blurs;
  const double unit =
      track->faded_ends > 0 ? pair.blur(seed.at, box.diagonal().norm()) : pair.tolerance();
  return track->length() <= blurs * unit ? Track() : track;
}

/// Returns whether a track is only a part of another.
inline bool is_part_of(const SurfacePair& pair, const Track& part, const Track& whole) {
  constexpr std::array shares{0.0, 1.0, 0.5, 0.23, 0.77};  // the ends tell soonest
  return std::ranges::all_of(shares, [&](double share) {
    const double place = share * static_cast<double>(part.spans.size());
    const std::size_t i = std::min(static_cast<std::size_t>(place), part.spans.size() - 1);
    const Vec3 point = part.spans[i].at(place - static_cast<double>(i));
    return whole.passes(point, same_branch_blurs * pair.blur(pair.meeting(point),
                                                             part.length() / same_branch_blurs));
  });
}

/// Removes the tracks that others cover. Of two that cover each other, the earlier stays.
inline void drop_repeats(const SurfacePair& pair, std::vector<Track>& tracks) {
  for (std::size_t i = tracks.size(); i-- > 0;) {
    const auto covers = [&](const Track& other) {
      return &other != &tracks[i] && is_part_of(pair, tracks[i], other);
    };
    if (std::ranges::any_of(tracks, covers))
      tracks.erase(tracks.begin() + static_cast<std::ptrdiff_t>(i));
  }
}

/// Adds the tracks along borders. They may cover pieces of a crossing that a border cut apart.
inline Result<void> add_border_tracks(const SurfacePair& pair, std::span<const Seed> seeds,
                                      const Box& box, std::vector<Track>& tracks) {
  const std::size_t first = tracks.size();
  for (const Seed& seed : seeds) {
    if (!seed.border || !box.contains(seed.at.point)) continue;
    const auto holds = [&](const Track& track) {
      return track.passes(seed.at.point, same_branch_blurs * pair.tolerance());
    };
    if (std::ranges::any_of(std::span(tracks).subspan(first), holds)) continue;
    Result<Track> track = branch_through(pair, seed, box);
    if (!track) return track.error();
    if (track->spans.empty()) continue;
    // Where a crossing ends at a border, that border stays close to the other surface for a while.
    const double blur = pair.blur(seed.at, track->length());
    const auto ends_here = [&](const Track& crossing) {
      return track->passes(crossing.spans.front().poles[0], same_branch_blurs * blur) ||
             track->passes(crossing.spans.back().poles[3], same_branch_blurs * blur);
    };
    if (track->faded_ends == 0 || track->length() > point_blurs * blur ||
        std::ranges::none_of(std::span(tracks).first(first), ends_here)) {
      tracks.push_back(*std::move(track));
    }
  }
  return {};
}

BREPTOPO_INLINE Result<SurfaceIntersection> march_all(const SurfacePair& pair, const Box& box) {
  Result<Seeds> seeds = find_seeds(pair, box);
  if (!seeds) return seeds.error();
  if (seeds->coincident) return SurfaceIntersection{.coincident = true};
  const double size = box.diagonal().norm();
  std::vector<Track> tracks;
  std::vector<Goal> points;
  const auto is_traced = [&](const Vec3& point, double distance) {
    return std::ranges::any_of(tracks,
                               [&](const Track& track) { return track.passes(point, distance); });
  };
  // A march starts best where the surfaces cross most steeply.
  std::ranges::sort(seeds->all, {},
                    [](const Seed& seed) { return -seed.at.crossing().squaredNorm(); });
  // Crossings come first, so that a branch point is known to lie on them.
  for (const bool tangential : {false, true}) {
    for (const Seed& seed : seeds->all) {
      if (seed.border || seed.tangential != tangential) continue;
      const double distance = same_branch_blurs * pair.blur(seed.at, size);
      const auto repeats = [&](const Goal& known) {
        return (known.point - seed.at.point).norm() <= known.distance + distance;
      };
      if (is_traced(seed.at.point, distance) || std::ranges::any_of(points, repeats)) continue;
      Result<Track> track = branch_through(pair, seed, box);
      if (!track) return track.error();
      if (!track->spans.empty()) {
        tracks.push_back(*std::move(track));
        continue;
      }
      const std::optional<Meeting> centre =
          tangential ? pair.level_near(seed.at, size, true) : std::nullopt;
      const bool centred = centre && centre->distance() <= pair.tolerance();
      const Goal point{centred ? centre->point : seed.at.point, distance};
      const auto same = [&](const Goal& known) {
        return (known.point - point.point).norm() <= distance;
      };
      if (std::ranges::none_of(points, same)) points.push_back(point);
    }
  }
  if (Result<void> added = add_border_tracks(pair, seeds->all, box, tracks); !added)
    return added.error();
  drop_repeats(pair, tracks);
  SurfaceIntersection found;
  for (const Track& track : tracks) found.curves.push_back(curve_of(pair, track));
  for (const Goal& point : points) {
    if (!is_traced(point.point, point.distance)) found.points.push_back(point.point);
  }
  return found;
}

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
  const Error unjoined{ErrorCode::unsupported,
                       "the branch of the intersection does not reach both ends"};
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
  IntersectionCurve fitted{track->spline(), piece, false, track->tangential, track->deviation};
  fitted.closed = (point_at(fitted.curve, piece.low) - point_at(fitted.curve, piece.high)).norm() <=
                  pair.tolerance();
  return as_conic(pair, *track, fitted).value_or(fitted);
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
