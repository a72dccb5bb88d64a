#pragma once

#include <breptopo/detail/numeric/parallel.hpp>
#include <breptopo/features/extrusion.hpp>
#include <breptopo/geometry/contour_measures.hpp>
#include <breptopo/impl/decompose/indexed_contour.hpp>
#include <breptopo/impl/decompose/sampled_solid.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <tuple>
#include <utility>
#include <vector>

namespace breptopo::detail::construction {

using Indices = std::vector<std::uint32_t>;

/// A point of the solid that stands for some of its surface or volume. Comparing the samples
/// that extrusions hold takes the place of Booleans between them.
struct SamplePoint {
  Vec3 point;
  FaceId face = {};      ///< the face that it is a probe of, or null
  double area = 0;       ///< the area that it stands for
  double volume = 0;     ///< the volume that it stands for
  Indices holders = {};  ///< the candidates that hold it
};

/// An extrusion that may become a primitive, prepared for point tests.
struct Candidate {
  Extrusion extrusion;
  IndexedContour region;
  double volume = 0;
  std::size_t segments = 0;
  Indices samples = {};  ///< the samples that it holds, in ascending order

  explicit Candidate(Extrusion from)
      : extrusion(std::move(from)),
        region(extrusion.contour),
        volume(breptopo::volume(extrusion)),
        segments(all_segments(extrusion.contour).size()) {}

  /// Returns whether a point is inside, and further than `margin` from both bases.
  [[nodiscard]] bool holds(const Vec3& point, double margin = 0) const {
    const double height = extrusion.frame.z.dot(point - extrusion.frame.origin);
    return height > margin && height < extrusion.length - margin &&
           region.holds(extrusion.frame.local(point).head<2>());
  }

  /// Returns up to `count` points inside. They come from an evenly spread sequence, in which `n`
  /// keeps the place.
  [[nodiscard]] std::vector<Vec3> spread(std::size_t count, double& n) const {
    std::vector<Vec3> points;
    // A thin contour fills little of its box, so the tries need a limit.
    constexpr std::size_t tries_per_point = 100;
    for (std::size_t attempt = 0; attempt < tries_per_point * count && points.size() < count;
         ++attempt) {
      // The steps are the powers of the root of x^4 = x + 1.
      const Vec3 steps = ++n * Vec3(0.8191725133961645, 0.6710436067037893, 0.5497004779019703);
      const Vec3 share = steps.array() - steps.array().floor();
      const Vec2 flat = region.box().min() + region.box().sizes().cwiseProduct(share.head<2>());
      if (region.holds(flat)) points.push_back(extrusion.point(flat, share.z() * extrusion.length));
    }
    return points;
  }
};

/// The valid extrusions found in a solid, and which of them hold which samples.
class Candidates {
 public:
  std::vector<Candidate> all;
  std::vector<SamplePoint> samples;

  explicit Candidates(const SampledSolid& solid) : solid_(solid), first_probe_(solid.faces.size()) {
    for (const FaceId id : solid.boundary) {
      const SampledFace& face = solid.faces[id];
      first_probe_[id] = samples.size();
      for (const Vec3& probe : face.probes)
        samples.push_back({probe, id, face.area / static_cast<double>(face.probes.size())});
      boundary_points_.push_back({face.middle, solid.body.tolerance(id)});
      for (const FacePoint& inner : face.inner_points) boundary_points_.push_back({inner.point});
    }
    // More points would find more invalid candidates, but each is tested against all of them.
    constexpr std::array edge_shares{0.0, 0.25, 0.5, 0.75};
    for (const EdgeId edge : solid.body.edges()) {
      if (!solid.maximal.maximal(edge) || solid.edges[edge].points.empty()) continue;
      for (const double share : edge_shares)
        boundary_points_.push_back(
            {point_on(solid.body, edge, share), 2 * solid.body.tolerance(edge)});
    }
  }

  /// Adds an extrusion unless it is known, or some of the solid's boundary lies within it.
  void add(Extrusion extrusion) {
    Candidate made(std::move(extrusion));
    made.samples = held_by(made);
    if (made.samples.empty()) return;
    for (const std::uint32_t index : samples[made.samples.front()].holders) {
      const Candidate& other = all[index];
      if (other.samples == made.samples && same_volume(other, made) &&
          are_parallel(other.extrusion.direction(), made.extrusion.direction()))
        return;
    }
    if (is_pierced(made)) return;
    for (const std::uint32_t index : made.samples) samples[index].holders.push_back(all.size());
    all.push_back(std::move(made));
  }

  /// Adds a sample, and returns whether any candidate holds it.
  bool add_sample(const Vec3& point) {
    SamplePoint made{point};
    for (std::uint32_t index = 0; index < all.size(); ++index) {
      if (!all[index].holds(point)) continue;
      made.holders.push_back(index);
      all[index].samples.push_back(samples.size());
    }
    samples.push_back(std::move(made));
    return !samples.back().holders.empty();
  }

  /// Spreads samples through each candidate, weighted so that their sums estimate volumes.
  void add_volume_samples() {
    // The total bounds the time. Each candidate gets its share of it, within two limits.
    constexpr std::size_t total = 4000;
    constexpr std::size_t fewest = 6;
    constexpr std::size_t most = 40;
    const std::size_t each = std::clamp<std::size_t>(total / (all.size() + 1), fewest, most);
    std::vector<double> densities;
    const std::size_t first = samples.size();
    double n = 0;
    for (const Candidate& candidate : all) {
      const std::vector<Vec3> points = candidate.spread(each, n);
      for (const Vec3& point : points) add_sample(point);
      densities.push_back(static_cast<double>(points.size()) / candidate.volume);
    }
    for (std::size_t i = first; i < samples.size(); ++i) {
      double density = 0;
      for (const std::uint32_t holder : samples[i].holders) density += densities[holder];
      samples[i].volume = density > 0 ? 1 / density : 0;
    }
  }

  /// Returns the samples that a candidate holds, in ascending order.
  [[nodiscard]] Indices held_by(const Candidate& candidate) const {
    Indices held;
    for (std::uint32_t index = 0; index < samples.size(); ++index)
      if (candidate.holds(samples[index].point)) held.push_back(index);
    return held;
  }

  /// Returns whether each of a face's probes is in some candidate. Only planes and cylinders have
  /// probes.
  [[nodiscard]] bool explains(FaceId face) const {
    const std::size_t count = solid_.faces[face].probes.size();
    const auto first = samples.begin() + first_probe_[face];
    return count > 0 && std::none_of(first, first + count,
                                     [](const SamplePoint& w) { return w.holders.empty(); });
  }

  /// Returns the candidates that lie in no other. Of the variants of one volume, the one with the
  /// simplest contour stays.
  [[nodiscard]] Indices maximal() const {
    Indices kept;
    for (std::uint32_t index = 0; index < all.size(); ++index) {
      const Candidate& own = all[index];
      const auto beats = [&](std::uint32_t rival) {
        const Candidate& other = all[rival];
        if (!same_volume(own, other)) return other.volume > own.volume;
        return std::tuple(other.segments, rival) < std::tuple(own.segments, index);
      };
      if (std::ranges::none_of(holding(own.samples), beats)) kept.push_back(index);
    }
    return kept;
  }

  /// Returns the candidates that hold all the given samples, or none if no sample is given.
  [[nodiscard]] Indices holding(const Indices& some) const {
    if (some.empty()) return {};
    const auto holder_count = [&](std::uint32_t index) { return samples[index].holders.size(); };
    Indices found = samples[std::ranges::min(some, {}, holder_count)].holders;
    std::erase_if(found, [&](std::uint32_t index) {
      return !std::ranges::includes(all[index].samples, some);
    });
    return found;
  }

 private:
  static bool same_volume(const Candidate& a, const Candidate& b) {
    // One volume, found along two directions, agrees to about this share.
    constexpr double rounding = 1e-7;
    return std::abs(a.volume - b.volume) <= rounding * a.volume;
  }

  /// Returns whether a point of the solid's boundary lies well inside a candidate. This test of
  /// validity is independent of the shadows.
  [[nodiscard]] bool is_pierced(const Candidate& candidate) const {
    const Extrusion& extrusion = candidate.extrusion;
    return std::ranges::any_of(boundary_points_, [&](const FacePoint& sample) {
      const double margin = solid_.depth + sample.slack;
      return candidate.holds(sample.point, margin) &&
             boundary_distance(extrusion.contour, extrusion.frame.local(sample.point).head<2>()) >
                 margin;
    });
  }

  const SampledSolid& solid_;
  IdArray<FaceId, std::size_t> first_probe_;
  std::vector<FacePoint> boundary_points_;
};

}  // namespace breptopo::detail::construction
