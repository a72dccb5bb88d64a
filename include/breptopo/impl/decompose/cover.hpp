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

/// What makes a candidate the next to be chosen.
enum class Preference : std::uint8_t { volume, surface, thinness };

/// A few candidates that between them hold every witness that any holds.
class Cover {
 public:
  Cover(const Candidates& candidates, const Indices& usable, const Measures& size,
        Preference preference)
      : candidates_(candidates), size_(size), counts_(candidates.witnesses.size()) {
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

  /// The largest first.
  [[nodiscard]] Indices chosen() const {
    Indices sorted = chosen_;
    std::ranges::stable_sort(sorted, std::greater(),
                             [&](std::uint32_t index) { return candidates_.all[index].volume; });
    return sorted;
  }

  /// Drops what would only shave a remainder: it adds little, and no face is all its own.
  void drop_scraps(const Solid& solid) {
    drop_if([&](const Indices& own) {
      double volume = 0;
      std::map<FaceId, std::size_t> probes;
      for (const std::uint32_t index : own) {
        const Witness& witness = candidates_.witnesses[index];
        volume += witness.volume;
        if (witness.face && ++probes[witness.face] == solid.faces[witness.face].probes.size())
          return false;
      }
      return volume < 1e-3 * size_.volume;
    });
  }

 private:
  [[nodiscard]] double gain(std::uint32_t index, Preference preference) const {
    const Candidate& candidate = candidates_.all[index];
    double volume = 0;
    double surface = 0;
    for (const std::uint32_t held : candidate.witnesses) {
      if (counts_[held] > 0) continue;
      volume += candidates_.witnesses[held].volume / size_.volume;
      surface += candidates_.witnesses[held].area / size_.area + 1e-12;
    }
    if (preference == Preference::surface) return surface + 0.05 * volume;
    const double plain = volume + 0.05 * surface;
    if (preference == Preference::volume) return plain;
    const Extrusion& extrusion = candidate.extrusion;
    return plain *
           std::max(2 / extrusion.length, perimeter(extrusion.contour) / area(extrusion.contour));
  }

  void take(std::uint32_t index) {
    chosen_.push_back(index);
    for (const std::uint32_t held : candidates_.all[index].witnesses) ++counts_[held];
  }
  void drop(std::uint32_t index) {
    std::erase(chosen_, index);
    for (const std::uint32_t held : candidates_.all[index].witnesses) --counts_[held];
  }

  /// The witnesses that no other chosen candidate holds.
  [[nodiscard]] Indices own_witnesses(std::uint32_t index) const {
    Indices own = candidates_.all[index].witnesses;
    std::erase_if(own, [&](std::uint32_t held) { return counts_[held] > 1; });
    return own;
  }

  template <class Test>
  void drop_if(Test test) {
    const Indices order = chosen();
    for (std::size_t i = order.size(); i-- > 0;)
      if (test(own_witnesses(order[i]))) drop(order[i]);
  }

  bool replace_two_by_one() {
    std::map<std::uint32_t, Indices> replaces;
    for (const std::uint32_t index : chosen_) {
      for (const std::uint32_t other : candidates_.holding(own_witnesses(index)))
        if (other != index) replaces[other].push_back(index);
    }
    const std::size_t before = chosen_.size();
    for (const auto& [other, replaced] : replaces) {
      if (replaced.size() < 2) continue;
      take(other);
      Indices dropped;
      for (const std::uint32_t index : replaced) {
        if (!own_witnesses(index).empty()) continue;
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
  Indices counts_;
  Indices chosen_;
};

}  // namespace breptopo::detail::construction
