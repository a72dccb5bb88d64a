#pragma once

#include <breptopo/impl/decompose/coarsening.hpp>
#include <breptopo/impl/decompose/fictive_edge_simplifier.hpp>
#include <breptopo/impl/decompose/set_cover.hpp>
#include <breptopo/impl/decompose/trimming.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <set>
#include <utility>
#include <vector>

namespace breptopo::detail::construction {

/// Extrusions that fill what can be filled, and how they are to give way to each other.
struct Choice {
  std::vector<Extrusion> extrusions;
  Trim trim = Trim::smaller;
};

/// Picks primitives from the candidates, and gives them their final contours and lengths.
class PrimitiveSelector {
 public:
  /// Takes the candidates. `whole` says that they show every face, and so are likely to fill the
  /// solid.
  PrimitiveSelector(const SampledSolid& solid, const Measures& size, const Candidates& candidates,
                    bool whole, BudgetTracker& budget)
      : solid_(solid),
        size_(size),
        candidates_(candidates),
        whole_(whole),
        budget_(budget),
        maximal_(candidates.maximal()) {}

  [[nodiscard]] std::size_t maximal_count() const { return maximal_.size(); }

  /// Returns the ways to fill the solid. There is at least one, and the first has the fewest
  /// primitives.
  std::vector<Choice> choices() {
    std::vector<Indices> known;
    std::multimap<std::size_t, Choice> ranked;
    for (const auto preference : {Preference::volume, Preference::surface, Preference::thinness}) {
      SetCover cover(candidates_, maximal_, size_, preference);
      if (!whole_) cover.drop_slivers(solid_);
      const Indices chosen = cover.chosen();
      if (std::ranges::find(known, chosen) != known.end()) continue;
      known.push_back(chosen);
      Choice choice;
      for (const std::uint32_t index : chosen)
        choice.extrusions.push_back(candidates_.all[index].extrusion);
      if (!whole_) return {std::move(choice)};
      const std::size_t count = rejoin(choice, {chosen.begin(), chosen.end()});
      ranked.emplace(count, std::move(choice));
    }
    std::vector<Choice> all;
    for (auto& [count, choice] : ranked) all.push_back(std::move(choice));
    for (const Trim trim : {Trim::larger, Trim::contours}) all.push_back({all[0].extrusions, trim});
    return all;
  }

  /// Returns the trimmed and simplified extrusions of a choice, the largest first.
  std::vector<Extrusion> finish(const Choice& choice) {
    std::vector<Extrusion> all =
        FictiveEdgeSimplifier(solid_, candidates_, trim(choice)).run(budget_);
    for (Extrusion& extrusion : all) {
      if (!whole_) extrusion.contour = coarsened(extrusion.contour, solid_.tolerances);
      extrusion = shortest_way(extrusion);
    }
    sort_by_volume(all);
    return all;
  }

 private:
  std::vector<Extrusion> trim(const Choice& choice) {
    return trimmed(choice.extrusions, choice.trim, solid_.tolerances.linear, budget_);
  }

  /// Improves a choice, and returns its number of pieces after trimming. Trimming can split a
  /// primitive, and another candidate may then stand for several pieces: one ring for four walls.
  std::size_t rejoin(Choice& choice, std::set<std::uint32_t> tried) {
    // Each attempt trims all the pieces again, so their number is limited.
    constexpr int attempts = 12;
    std::vector<Extrusion> pieces = trim(choice);
    for (int attempt = 0; attempt < attempts && budget_.proceed(); ++attempt) {
      Choice joined{join_most(pieces, tried)};
      if (joined.extrusions.empty()) break;
      std::vector<Extrusion> fewer = trim(joined);
      if (fewer.size() >= pieces.size()) continue;
      pieces = std::move(fewer);
      choice = std::move(joined);
    }
    return pieces.size();
  }

  /// Returns the pieces with as many as possible replaced by one untried candidate, or nothing if
  /// no candidate replaces two.
  std::vector<Extrusion> join_most(const std::vector<Extrusion>& pieces,
                                   std::set<std::uint32_t>& tried) const {
    std::vector<Indices> held;
    Indices counts(candidates_.samples.size());
    for (const Extrusion& piece : pieces)
      for (const std::uint32_t index : held.emplace_back(candidates_.held_by(Candidate(piece))))
        ++counts[index];
    Indices votes(candidates_.all.size());
    for (Indices own : held) {
      std::erase_if(own, [&](std::uint32_t index) { return counts[index] > 1; });
      for (const std::uint32_t index : candidates_.holding(own))
        votes[index] += tried.contains(index) ? 0 : 1;
    }
    if (maximal_.empty()) return {};
    const std::uint32_t best =
        std::ranges::max(maximal_, {}, [&](std::uint32_t index) { return votes[index]; });
    if (votes[best] < 2) return {};
    tried.insert(best);
    std::vector<Extrusion> joined{candidates_.all[best].extrusion};
    for (const std::uint32_t index : candidates_.all[best].samples) ++counts[index];
    for (std::size_t i = pieces.size(); i-- > 0;) {
      if (std::ranges::all_of(held[i], [&](std::uint32_t index) { return counts[index] > 1; })) {
        for (const std::uint32_t index : held[i]) --counts[index];
      } else {
        joined.push_back(pieces[i]);
      }
    }
    sort_by_volume(joined);
    return joined;
  }

  static void sort_by_volume(std::vector<Extrusion>& all) {
    std::ranges::stable_sort(all, std::greater(), [](const Extrusion& e) { return volume(e); });
  }

  const SampledSolid& solid_;
  const Measures& size_;
  const Candidates& candidates_;
  bool whole_;
  BudgetTracker& budget_;
  Indices maximal_;
};

}  // namespace breptopo::detail::construction
