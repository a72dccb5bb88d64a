#pragma once

#include <breptopo/detail/trimming/outline.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <vector>

namespace breptopo::detail::trimming {

/// A point of the rim, and the way into the face from it, as long as the window is wide.
struct InwardRay {
  Vec2 origin;
  Vec2 direction;
};

/// Rays from the middles of the few longest links of the rim.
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
  links.resize(std::min<std::size_t>(links.size(), 6));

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

/// Of a few dozen points of the face, the furthest from its rim. On a face with no area, a point of
/// the rim.
inline Vec2 interior_of(const Outline& outline) {
  Vec2 best = outline.window.center();
  double best_clearance = -1;
  const auto offer = [&](const Vec2& uv) {
    if (!covers(outline, uv)) return false;
    const double clearance = closest_on_rim(outline, outline.chart.point(uv)).distance;
    if (clearance > best_clearance) {
      best = uv;
      best_clearance = clearance;
    }
    return true;
  };

  // Uneven shares keep clear of a model's planes of symmetry.
  int inside = 0;
  for (const double u : {0.487, 0.231, 0.757}) {
    for (const double v : {0.519, 0.243, 0.773}) {
      inside += offer(outline.window.min() + Vec2(u, v).cwiseProduct(outline.window.sizes()));
    }
  }
  if (inside > 6) return best;

  for (const InwardRay& ray : inward_rays(outline)) {
    if (best_clearance < 0) best = ray.origin;
    // The first hit may be just short of the far side, so take the next two as well.
    for (int halvings = 1, hits = 0; halvings < 36 && hits < 3; ++halvings) {
      hits += offer(ray.origin + std::ldexp(0.97, -halvings) * ray.direction);
    }
  }
  return best;
}

}  // namespace breptopo::detail::trimming
