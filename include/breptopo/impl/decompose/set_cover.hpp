#pragma once

#include <breptopo/impl/decompose/candidates.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <map>
#include <queue>
#include <utility>
#include <vector>

namespace breptopo::detail::construction {

/// The measure by which the next candidate is chosen.
enum class Preference : std::uint8_t { volume, surface, thinness };

/// Chooses a few candidates that together hold every sample that any candidate holds.
class SetCover {
 public:
  SetCover(const Candidates& candidates, const Indices& usable, const Measures& size,
           Preference preference)
      : candidates_(candidates), size_(size), counts_(candidates.samples.size()) {
    // Gains only fall, so one that is still the best after an update is the best.
    std::priority_queue<std::pair<double, std::uint32_t>> queue;
    for (const std::uint32_t index : usable) queue.emplace(gain(index, preference), index);
    while (!queue.empty()) {
      const std::uint32_t index = queue.top().second;
      queue.pop();
      const double now = gain(index, preference);
      if (now <= 0) continue;
      if (queue.empty() || now >= queue.top().first) {
        take(index);
      } else {
        queue.emplace(now, index);
      }
    }
    drop_if([](const Indices& own) { return own.empty(); });
    while (replace_two_by_one()) continue;
  }

  /// Returns the chosen candidates, the largest first.
  [[nodiscard]] Indices chosen() const {
    Indices sorted = chosen_;
    std::ranges::stable_sort(sorted, std::greater(),
                             [&](std::uint32_t index) { return candidates_.all[index].volume; });
    return sorted;
  }

  /// Drops the candidates that would only shave a remainder: they add little, and no face is all
  /// their own.
  void drop_slivers(const SampledSolid& solid) {
    // A smaller share of the solid is not worth a primitive.
    constexpr double min_share = 1e-3;
    drop_if([&](const Indices& own) {
      double volume = 0;
      std::map<FaceId, std::size_t> probes;
      for (const std::uint32_t index : own) {
        const SamplePoint& sample = candidates_.samples[index];
        volume += sample.volume;
        if (sample.face && ++probes[sample.face] == solid.faces[sample.face].probes.size())
          return false;
      }
      return volume < min_share * size_.volume;
    });
  }

 private:
  /// Returns the worth of the samples that a candidate would add.
  [[nodiscard]] double gain(std::uint32_t index, Preference preference) const {
    const Candidate& candidate = candidates_.all[index];
    double volume = 0;
    double surface = 0;
    // Every new sample must count, even one with no area and no volume.
    constexpr double least_gain = 1e-12;
    for (const std::uint32_t held : candidate.samples) {
      if (counts_[held] > 0) continue;
      volume += candidates_.samples[held].volume / size_.volume;
      surface += candidates_.samples[held].area / size_.area + least_gain;
    }
    // The measure that is not preferred only decides close cases.
    constexpr double minor_weight = 0.05;
    if (preference == Preference::surface) return surface + minor_weight * volume;
    const double plain = volume + minor_weight * surface;
    if (preference == Preference::volume) return plain;
    const Extrusion& extrusion = candidate.extrusion;
    return plain *
           std::max(2 / extrusion.length, perimeter(extrusion.contour) / area(extrusion.contour));
  }

  void take(std::uint32_t index) {
    chosen_.push_back(index);
    for (const std::uint32_t held : candidates_.all[index].samples) ++counts_[held];
  }
  void drop(std::uint32_t index) {
    std::erase(chosen_, index);
    for (const std::uint32_t held : candidates_.all[index].samples) --counts_[held];
  }

  /// Returns the samples of a candidate that no other chosen candidate holds.
  [[nodiscard]] Indices own_samples(std::uint32_t index) const {
    Indices own = candidates_.all[index].samples;
    std::erase_if(own, [&](std::uint32_t held) { return counts_[held] > 1; });
    return own;
  }

  /// Drops each candidate whose own samples pass a test, the smallest first.
  template <class Test>
  void drop_if(Test test) {
    const Indices order = chosen();
    for (std::size_t i = order.size(); i-- > 0;)
      if (test(own_samples(order[i]))) drop(order[i]);
  }

  /// Replaces two or more chosen candidates by one other, and returns whether it could.
  bool replace_two_by_one() {
    std::map<std::uint32_t, Indices> replaces;
    for (const std::uint32_t index : chosen_) {
      for (const std::uint32_t other : candidates_.holding(own_samples(index)))
        if (other != index) replaces[other].push_back(index);
    }
    const std::size_t before = chosen_.size();
    for (const auto& [other, replaced] : replaces) {
      if (replaced.size() < 2) continue;
      take(other);
      Indices dropped;
      for (const std::uint32_t index : replaced) {
        if (!own_samples(index).empty()) continue;
        drop(index);
        dropped.push_back(index);
      }
      if (chosen_.size() < before) return true;
      for (const std::uint32_t index : dropped) take(index);
      drop(other);
    }
    return false;
  }

  const Candidates& candidates_;
  const Measures& size_;
  Indices counts_;  ///< for each sample, the number of chosen candidates that hold it
  Indices chosen_;
};

}  // namespace breptopo::detail::construction
