#pragma once

#include <breptopo/detail/trimming/outline.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <vector>

namespace breptopo::detail::trimming {

/// A point of the boundary, and the way into the face from it, as long as the window is wide.
struct InwardRay {
  Vec2 origin;
  Vec2 direction;
};

/// Returns rays from the middles of the few longest links of the boundary.
inline std::vector<InwardRay> inward_rays(const Outline& outline) {
  struct Link {
    double length;
    std::size_t loop;
    std::size_t end;
  };
  std::vector<Link> links;
  for (std::size_t loop = 0; loop < outline.loops.size(); ++loop) {
    const std::vector<LoopSample>& samples = outline.loops[loop].samples;
    for (std::size_t i = 1; i < samples.size(); ++i) {
      if (outline.loops[loop].is_seam[samples[i - 1].piece]) continue;
      links.push_back({(samples[i].point - samples[i - 1].point).norm(), loop, i});
    }
  }
  std::ranges::stable_sort(links, [](const Link& a, const Link& b) { return a.length > b.length; });
  // More rays cost time, and rarely give a better point.
  constexpr std::size_t max_rays = 6;
  links.resize(std::min<std::size_t>(links.size(), max_rays));

  std::vector<InwardRay> rays;
  const Vec2 size = outline.window.sizes();
  for (const Link& link : links) {
    const LoopSample& from = outline.loops[link.loop].samples[link.end - 1];
    const LoopSample& to = outline.loops[link.loop].samples[link.end];
    Vec2 middle = (from.uv + to.uv) / 2;
    if (from.curved) {
      middle = halve(outline.chart, outline.face.loops[link.loop][from.piece], from, to).uv;
    }
    const Vec2 ahead = (to.uv - from.uv).cwiseQuotient(size).normalized();
    rays.push_back({middle, outline.sense() * Vec2(-ahead.y(), ahead.x()).cwiseProduct(size)});
  }
  return rays;
}

/// Returns the parameters of the point furthest from the boundary, among a few dozen points of the
/// face. On a face with no area, it is a point of the boundary.
inline Vec2 interior_of(const Outline& outline) {
  Vec2 best = outline.window.center();
  double best_clearance = -1;
  const auto offer = [&](const Vec2& uv) {
    if (!covers(outline, uv)) return false;
    const double clearance = closest_on_boundary(outline, outline.chart.point(uv)).distance;
    if (clearance > best_clearance) {
      best = uv;
      best_clearance = clearance;
    }
    return true;
  };

  int inside = 0;
  // Uneven shares keep clear of a model's planes of symmetry.
  constexpr std::array u_shares{0.487, 0.231, 0.757};
  constexpr std::array v_shares{0.519, 0.243, 0.773};
  for (const double u : u_shares) {
    for (const double v : v_shares) {
      inside += offer(outline.window.min() + Vec2(u, v).cwiseProduct(outline.window.sizes()));
    }
  }
  // A face that holds more of the nine points is wide, and needs no rays.
  constexpr int most_of_grid = 6;
  if (inside > most_of_grid) return best;

  for (const InwardRay& ray : inward_rays(outline)) {
    if (best_clearance < 0) best = ray.origin;
    // This finds a face as thin as about 1e-10 of its window.
    constexpr int max_halvings = 36;
    // The first hit may be just short of the far side, so the next two count as well.
    constexpr int wanted_hits = 3;
    // Exact halves of the window would often fall on an edge.
    constexpr double uneven_length = 0.97;
    for (int halvings = 1, hits = 0; halvings < max_halvings && hits < wanted_hits; ++halvings) {
      hits += offer(ray.origin + std::ldexp(uneven_length, -halvings) * ray.direction);
    }
  }
  return best;
}

}  // namespace breptopo::detail::trimming
