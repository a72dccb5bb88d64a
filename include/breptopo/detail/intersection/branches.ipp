#pragma once

#include <breptopo/detail/intersection/branches.hpp>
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

/// The length in blurs below which a contact that fades is only a point, seen at a slant.
inline constexpr double point_blurs = 64;

BREPTOPO_INLINE Result<Track> branch_through(const SurfacePair& pair, const Seed& seed,
                                             const Box& box) {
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

BREPTOPO_INLINE void drop_repeats(const SurfacePair& pair, std::vector<Track>& tracks) {
  for (std::size_t i = tracks.size(); i-- > 0;) {
    const auto covers = [&](const Track& other) {
      return &other != &tracks[i] && is_part_of(pair, tracks[i], other);
    };
    if (std::ranges::any_of(tracks, covers))
      tracks.erase(tracks.begin() + static_cast<std::ptrdiff_t>(i));
  }
}

BREPTOPO_INLINE Result<void> add_border_tracks(const SurfacePair& pair, std::span<const Seed> seeds,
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
  // Where the surfaces osculate the blur has no bound, but must not hide the branches round it.
  const double max_blur = size / point_blurs;
  for (Seed& seed : seeds->all) seed.blur = pair.blur(seed.at, max_blur);
  // A march starts best where the intersection is sharpest.
  std::ranges::sort(seeds->all, {}, &Seed::blur);
  // Crossings come first, so that a branch point is known to lie on them.
  for (const bool tangential : {false, true}) {
    for (const Seed& seed : seeds->all) {
      if (seed.border || seed.tangential != tangential) continue;
      const double distance = same_branch_blurs * seed.blur;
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

}  // namespace breptopo::detail::intersection
