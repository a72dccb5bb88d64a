#pragma once

#include <breptopo/core/detail/sorting.hpp>
#include <breptopo/impl/decompose/extrusion_search.hpp>
#include <breptopo/impl/decompose/primitive_remover.hpp>
#include <breptopo/impl/decompose/primitive_selector.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

namespace breptopo::detail::construction {

/// Runs the stages of a decomposition: find extrusions, choose some that fill the solid, prove that
/// with the kernel, and put them in order.
class Decomposer {
 public:
  Decomposer(const SampledSolid& solid, const Measures& size, const AnyKernel& kernel,
             const DecomposeOptions& options, BudgetTracker& budget)
      : solid_(solid),
        size_(size),
        options_(options),
        budget_(budget),
        whole_{std::make_shared<const Body>(solid.body), size.volume, size.area},
        booleans_(kernel, budget, graph_.statistics,
                  solid.tolerances.linear * size.area + volume_error * size.volume),
        candidates_(solid),
        search_(solid, candidates_, budget) {}

  ConstructionGraph run() && {
    graph_.tolerances = solid_.tolerances;
    graph_.graph[ConstructionGraph::solid] = {whole_.body, solid_.maximal.faces().size(),
                                              whole_.volume};
    // Each stage must end by its share of the seconds. The Booleans of filling need the most.
    constexpr double search_end = 0.35;
    constexpr double filling_end = 0.8;
    constexpr double ordering_end = 0.95;
    budget_.begin("finding extrusions", search_end);
    search_.run();
    if (!search_.explains_all()) search_.look_between_slopes();
    candidates_.add_volume_samples();
    shows_all_faces_ = search_.explains_all();
    budget_.begin("filling the solid", filling_end);
    Filling filling = best_filling();
    if (filling.rest.pieces.empty()) filling.uncut.clear();
    graph_.uncut_volume =
        std::min(added_volume(filling.uncut, filling.primitives), filling.rest.whole.volume);
    budget_.begin("ordering primitives", ordering_end);
    if (!budget_.cancelled()) order(filling);
    graph_.statistics.visible = candidates_.all.size();
    graph_.statistics.maximal = selector_->maximal_count();
    graph_.budget_exhausted = budget_.exhausted();
    return std::move(graph_);
  }

 private:
  /// The share of a volume by which its integration may err.
  static constexpr double volume_error = 1e-7;

  /// Returns the filling that leaves the least volume. Samples can miss a gap between primitives.
  /// The Boolean does not, so the gap gets samples and the choice is made again.
  Filling best_filling() {
    // Each round costs Booleans, so their number is limited.
    constexpr int rounds = 5;
    Filling best;
    for (int round = 0; round < rounds; ++round) {
      selector_.emplace(solid_, size_, candidates_, shows_all_faces_, budget_);
      choices_ = selector_->choices();
      const std::vector<Extrusion> chosen = selector_->finish(choices_.front());
      Filling filling = Filler(whole_, candidates_, solid_.tolerances.linear, booleans_, budget_)
                            .run(primitives_of(chosen, solid_), shows_all_faces_);
      const bool all_taken = filling.primitives.size() == chosen.size();
      const std::vector<MeasuredBody> gaps = filling.rest.pieces;
      if (round == 0 || filling.rest.whole.volume < best.rest.whole.volume)
        best = std::move(filling);
      if (!all_taken || !shows_all_faces_ || !sample_gaps(gaps)) break;
    }
    return best;
  }

  /// Adds samples in the gaps, and returns whether some candidate reaches into one.
  bool sample_gaps(const std::vector<MeasuredBody>& gaps) {
    bool reached = false;
    for (const MeasuredBody& gap : gaps) {
      Result<Locator> locator = Locator::make(*gap.body);
      if (!locator || !budget_.proceed()) continue;
      const SampledSolid piece(*gap.body, *std::move(locator), solid_.tolerances);
      const std::size_t first = candidates_.samples.size();
      for (const FaceId face : piece.boundary)
        for (const Vec3& probe : piece.faces[face].probes) candidates_.add_sample(probe);
      const auto is_held = [](const SamplePoint& sample) { return !sample.holders.empty(); };
      const auto begin = candidates_.samples.begin() + first;
      if (!std::all_of(begin, candidates_.samples.end(), is_held)) search_.look_through(piece);
      reached = reached || std::any_of(begin, candidates_.samples.end(), is_held);
    }
    return reached;
  }

  /// Writes the tree of a filling into the graph, and then the trees of its variants.
  void order(const Filling& filling) {
    ConstructionParts parts(graph_, candidates_, options_.tolerances.linear);
    PrimitiveRemover remover(graph_, parts, booleans_, options_.node_shapes);
    Indices remainders;
    for (const MeasuredBody& piece : filling.rest.pieces) remainders.push_back(parts.add(piece));
    const auto add_tree = [&](const std::vector<Primitive>& primitives, const MeasuredBody& filled,
                              const std::vector<Primitive>& uncut) {
      Indices tree;
      for (const Primitive& primitive : primitives) tree.push_back(parts.add(primitive));
      sort_ascending(tree);
      remover.remember(tree, filled);
      for (const Primitive& primitive : uncut) {
        const std::uint32_t index = parts.add(primitive);
        if (!tree.empty() && index <= tree.back()) continue;
        tree.push_back(index);
        graph_.uncut.push_back(parts[index].primitive);
      }
      tree.insert(tree.begin(), remainders.begin(), remainders.end());
      parts.connect(tree, budget_);
      remover.remove_all(std::move(tree));
    };
    add_tree(filling.primitives, filling.filled, filling.uncut);
    // Beside a remainder, other choices would leave other remainders.
    if (!options_.variants || !remainders.empty() || filling.primitives.size() < 2) return;

    std::vector<std::vector<double>> known{sizes_of(filling.primitives)};
    for (std::size_t i = 1; i < choices_.size() && budget_.proceed(); ++i) {
      budget_.advance(static_cast<double>(i) / static_cast<double>(choices_.size()));
      const std::vector<Primitive> primitives =
          primitives_of(selector_->finish(choices_[i]), solid_);
      if (std::ranges::find(known, sizes_of(primitives)) != known.end()) continue;
      known.push_back(sizes_of(primitives));
      // A variant is not worth more Booleans than there are extrusions to be seen.
      if (graph_.statistics.boolean_calls + primitives.size() > candidates_.all.size() + 1)
        continue;
      const std::optional<MeasuredBody> filled = booleans_.unite(shapes_of(primitives));
      if (filled && std::abs(filled->volume - whole_.volume) <= booleans_.slack())
        add_tree(primitives, *filled, {});
    }
  }

  /// Returns the rounded volumes of primitives, which tell choices apart.
  [[nodiscard]] std::vector<double> sizes_of(const std::vector<Primitive>& primitives) const {
    std::vector<double> sizes;
    sizes.reserve(primitives.size());
    // Volumes are counted in millionths of the solid, so that rounding makes no new variant.
    constexpr double resolution = 1e6;
    for (const Primitive& primitive : primitives)
      sizes.push_back(std::round(resolution * primitive.shape.volume / whole_.volume));
    return sizes;
  }

  const SampledSolid& solid_;
  const Measures& size_;
  const DecomposeOptions& options_;
  BudgetTracker& budget_;
  MeasuredBody whole_;
  ConstructionGraph graph_;
  CheckedBooleans booleans_;
  Candidates candidates_;
  ExtrusionSearch search_;
  bool shows_all_faces_ = false;
  std::optional<PrimitiveSelector> selector_;
  std::vector<Choice> choices_;
};

}  // namespace breptopo::detail::construction
