#pragma once

#include <breptopo/detail/numeric/parallel.hpp>
#include <breptopo/features/extrusion.hpp>
#include <breptopo/impl/decompose/free_cells.hpp>
#include <breptopo/impl/decompose/solid.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <tuple>
#include <utility>
#include <vector>

namespace breptopo::detail::construction {

using Indices = std::vector<std::uint32_t>;

/// A point of the solid that stands for some of its surface or volume. Comparing the witnesses
/// that extrusions hold takes the place of Booleans between them.
struct Witness {
  Vec3 point;
  FaceId face = {};  ///< of a probe
  double area = 0;
  double volume = 0;
  Indices holders = {};
};

struct Candidate {
  Extrusion extrusion;
  Region region;
  double volume = 0;
  std::size_t segments = 0;
  Indices witnesses = {};  ///< ascending

  explicit Candidate(Extrusion from)
      : extrusion(std::move(from)),
        region(extrusion.contour),
        volume(breptopo::volume(extrusion)),
        segments(all_segments(extrusion.contour).size()) {}

  [[nodiscard]] bool holds(const Vec3& point, double margin = 0) const {
    const double height = extrusion.frame.z.dot(point - extrusion.frame.origin);
    return height > margin && height < extrusion.length - margin &&
           region.holds(extrusion.frame.local(point).head<2>());
  }

  /// Up to `count` points within it, from an evenly spread sequence in which `n` keeps the place.
  [[nodiscard]] std::vector<Vec3> spread(std::size_t count, double& n) const {
    std::vector<Vec3> points;
    for (std::size_t attempt = 0; attempt < 100 * count && points.size() < count; ++attempt) {
      // The steps are the powers of the root of x^4 = x + 1.
      const Vec3 steps = ++n * Vec3(0.8191725133961645, 0.6710436067037893, 0.5497004779019703);
      const Vec3 share = steps.array() - steps.array().floor();
      const Vec2 flat = region.box().min() + region.box().sizes().cwiseProduct(share.head<2>());
      if (region.holds(flat)) points.push_back(extrusion.point(flat, share.z() * extrusion.length));
    }
    return points;
  }
};

/// The valid extrusions found in a solid, and which of them hold which witnesses.
class Candidates {
 public:
  std::vector<Candidate> all;
  std::vector<Witness> witnesses;

  explicit Candidates(const Solid& solid) : solid_(solid), first_probe_(solid.faces.size()) {
    for (const FaceId id : solid.boundary) {
      const SolidFace& face = solid.faces[id];
      first_probe_[id] = witnesses.size();
      for (const Vec3& probe : face.probes)
        witnesses.push_back({probe, id, face.area / static_cast<double>(face.probes.size())});
      skin_.push_back({face.middle, solid.body.tolerance(id)});
      for (const Bulge& bulge : face.bulges) skin_.push_back({bulge.point});
    }
    for (const EdgeId edge : solid.body.edges()) {
      if (!solid.maximal.maximal(edge) || solid.edges[edge].points.empty()) continue;
      for (const double share : {0.0, 0.25, 0.5, 0.75})
        skin_.push_back({point_on(solid.body, edge, share), 2 * solid.body.tolerance(edge)});
    }
  }

  /// Adds an extrusion unless it is known, or some of the solid's boundary lies within it.
  void add(Extrusion extrusion) {
    Candidate made(std::move(extrusion));
    made.witnesses = held_by(made);
    if (made.witnesses.empty()) return;
    for (const std::uint32_t index : witnesses[made.witnesses.front()].holders) {
      const Candidate& other = all[index];
      if (other.witnesses == made.witnesses && same_volume(other, made) &&
          are_parallel(other.extrusion.direction(), made.extrusion.direction()))
        return;
    }
    if (is_pierced(made)) return;
    for (const std::uint32_t index : made.witnesses) witnesses[index].holders.push_back(all.size());
    all.push_back(std::move(made));
  }

  /// Returns whether any candidate holds it.
  bool add_witness(const Vec3& point) {
    Witness made{point};
    for (std::uint32_t index = 0; index < all.size(); ++index) {
      if (!all[index].holds(point)) continue;
      made.holders.push_back(index);
      all[index].witnesses.push_back(witnesses.size());
    }
    witnesses.push_back(std::move(made));
    return !witnesses.back().holders.empty();
  }

  /// Spreads witnesses through each candidate, weighted so that their sums estimate volumes.
  void add_volume_witnesses() {
    const std::size_t each = std::clamp<std::size_t>(4000 / (all.size() + 1), 6, 40);
    std::vector<double> densities;
    const std::size_t first = witnesses.size();
    double n = 0;
    for (const Candidate& candidate : all) {
      const std::vector<Vec3> points = candidate.spread(each, n);
      for (const Vec3& point : points) add_witness(point);
      densities.push_back(static_cast<double>(points.size()) / candidate.volume);
    }
    for (std::size_t i = first; i < witnesses.size(); ++i) {
      double density = 0;
      for (const std::uint32_t holder : witnesses[i].holders) density += densities[holder];
      witnesses[i].volume = density > 0 ? 1 / density : 0;
    }
  }

  [[nodiscard]] Indices held_by(const Candidate& candidate) const {
    Indices held;
    for (std::uint32_t index = 0; index < witnesses.size(); ++index)
      if (candidate.holds(witnesses[index].point)) held.push_back(index);
    return held;
  }

  /// Whether each of a face's probes is in some candidate. Only planes and cylinders have any.
  [[nodiscard]] bool explains(FaceId face) const {
    const std::size_t count = solid_.faces[face].probes.size();
    const auto first = witnesses.begin() + first_probe_[face];
    return count > 0 &&
           std::none_of(first, first + count, [](const Witness& w) { return w.holders.empty(); });
  }

  /// Those in no other. Of the variants of one volume, that with the simplest contour stays.
  [[nodiscard]] Indices maximal() const {
    Indices kept;
    for (std::uint32_t index = 0; index < all.size(); ++index) {
      const Candidate& own = all[index];
      const auto beats = [&](std::uint32_t rival) {
        const Candidate& other = all[rival];
        if (!same_volume(own, other)) return other.volume > own.volume;
        return std::tuple(other.segments, rival) < std::tuple(own.segments, index);
      };
      if (std::ranges::none_of(holding(own.witnesses), beats)) kept.push_back(index);
    }
    return kept;
  }

  /// The candidates that hold all of some witnesses, if there is at least one witness.
  [[nodiscard]] Indices holding(const Indices& some) const {
    if (some.empty()) return {};
    const auto popularity = [&](std::uint32_t index) { return witnesses[index].holders.size(); };
    Indices found = witnesses[std::ranges::min(some, {}, popularity)].holders;
    std::erase_if(found, [&](std::uint32_t index) {
      return !std::ranges::includes(all[index].witnesses, some);
    });
    return found;
  }

 private:
  static bool same_volume(const Candidate& a, const Candidate& b) {
    return std::abs(a.volume - b.volume) <= 1e-7 * a.volume;
  }

  /// A second opinion on validity, which shares nothing with the shadows.
  [[nodiscard]] bool is_pierced(const Candidate& candidate) const {
    const Extrusion& extrusion = candidate.extrusion;
    return std::ranges::any_of(skin_, [&](const Bulge& sample) {
      const double margin = solid_.depth + sample.slack;
      return candidate.holds(sample.point, margin) &&
             boundary_distance(extrusion.contour, extrusion.frame.local(sample.point).head<2>()) >
                 margin;
    });
  }

  const Solid& solid_;
  IdArray<FaceId, std::size_t> first_probe_;
  std::vector<Bulge> skin_;
};

}  // namespace breptopo::detail::construction
