#pragma once

#include <breptopo/core/detail/sorting.hpp>
#include <breptopo/impl/decompose/chooser.hpp>
#include <breptopo/impl/decompose/peeler.hpp>
#include <breptopo/impl/decompose/precision.hpp>
#include <breptopo/impl/decompose/search.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

namespace breptopo::detail::construction {

/// The stages of a decomposition: find extrusions, choose some that fill the solid, prove that with
/// the kernel, and put them in order.
class Decomposer {
 public:
  Decomposer(const Solid& solid, const Measures& size, const AnyKernel& kernel,
             const DecomposeOptions& options, Meter& meter)
      : solid_(solid),
        size_(size),
        options_(options),
        meter_(meter),
        whole_{std::make_shared<const Body>(solid.body), size.volume, size.area},
        booleans_(kernel, meter, graph_.statistics,
                  solid.tolerances.linear * size.area + 1e-7 * size.volume),
        candidates_(solid),
        search_(solid, candidates_, meter) {}

  ConstructionGraph run() && {
    graph_.tolerances = solid_.tolerances;
    graph_.graph[ConstructionGraph::solid] = {whole_.body, solid_.maximal.faces().size(),
                                              whole_.volume};
    meter_.begin("finding extrusions", 0.35);
    search_.run();
    if (!search_.explains_all()) search_.look_between_slopes();
    candidates_.add_volume_witnesses();
    shows_all_faces_ = search_.explains_all();
    meter_.begin("filling the solid", 0.8);
    Filling filling = best_filling();
    if (filling.rest.pieces.empty()) filling.uncut.clear();
    graph_.uncut_volume =
        std::min(added_volume(filling.uncut, filling.primitives), filling.rest.whole.volume);
    meter_.begin("ordering primitives", 0.95);
    if (!meter_.cancelled()) order(filling);
    graph_.statistics.visible = candidates_.all.size();
    graph_.statistics.maximal = chooser_->maximal_count();
    graph_.budget_exhausted = meter_.exhausted();
    return std::move(graph_);
  }

 private:
  /// Witnesses can miss a gap between primitives. The Boolean does not, and the gap gets witnesses.
  Filling best_filling() {
    constexpr int rounds = 5;
    Filling best;
    for (int round = 0; round < rounds; ++round) {
      chooser_.emplace(solid_, size_, candidates_, shows_all_faces_, meter_);
      choices_ = chooser_->choices();
      const std::vector<Extrusion> chosen = chooser_->finish(choices_.front());
      Filling filling = Filler(whole_, candidates_, solid_.tolerances.linear, booleans_, meter_)
                            .run(primitives_of(chosen, solid_), shows_all_faces_);
      const bool all_taken = filling.primitives.size() == chosen.size();
      const std::vector<Shape> gaps = filling.rest.pieces;
      if (round == 0 || filling.rest.whole.volume < best.rest.whole.volume)
        best = std::move(filling);
      if (!all_taken || !shows_all_faces_ || !witness(gaps)) break;
    }
    return best;
  }

  /// Returns whether some candidate reaches into a gap.
  bool witness(const std::vector<Shape>& gaps) {
    bool reached = false;
    for (const Shape& gap : gaps) {
      Result<Locator> locator = Locator::make(*gap.body);
      if (!locator || !meter_.proceed()) continue;
      const Solid piece(*gap.body, *std::move(locator), solid_.tolerances);
      const std::size_t first = candidates_.witnesses.size();
      for (const FaceId face : piece.boundary)
        for (const Vec3& probe : piece.faces[face].probes) candidates_.add_witness(probe);
      const auto is_held = [](const Witness& witness) { return !witness.holders.empty(); };
      const auto begin = candidates_.witnesses.begin() + first;
      if (!std::all_of(begin, candidates_.witnesses.end(), is_held)) search_.look_through(piece);
      reached = reached || std::any_of(begin, candidates_.witnesses.end(), is_held);
    }
    return reached;
  }

  void order(const Filling& filling) {
    Parts parts(graph_, candidates_);
    Peeler peeler(graph_, parts, booleans_, options_.node_shapes);
    Indices remainders;
    for (const Shape& piece : filling.rest.pieces) remainders.push_back(parts.add(piece));
    const auto add_tree = [&](const std::vector<Primitive>& primitives, const Shape& filled,
                              const std::vector<Primitive>& uncut) {
      Indices tree;
      for (const Primitive& primitive : primitives) tree.push_back(parts.add(primitive));
      sort_ascending(tree);
      peeler.remember(tree, filled);
      for (const Primitive& primitive : uncut) {
        const std::uint32_t index = parts.add(primitive);
        if (!tree.empty() && index <= tree.back()) continue;
        tree.push_back(index);
        graph_.uncut.push_back(parts[index].primitive);
      }
      tree.insert(tree.begin(), remainders.begin(), remainders.end());
      parts.connect(tree, meter_);
      peeler.peel(std::move(tree));
    };
    add_tree(filling.primitives, filling.filled, filling.uncut);
    // Beside a remainder, other choices would leave other remainders.
    if (!options_.variants || !remainders.empty() || filling.primitives.size() < 2) return;

    std::vector<std::vector<double>> known{sizes_of(filling.primitives)};
    for (std::size_t i = 1; i < choices_.size() && meter_.proceed(); ++i) {
      meter_.advance(static_cast<double>(i) / static_cast<double>(choices_.size()));
      const std::vector<Primitive> primitives =
          primitives_of(chooser_->finish(choices_[i]), solid_);
      if (std::ranges::find(known, sizes_of(primitives)) != known.end()) continue;
      known.push_back(sizes_of(primitives));
      // A variant is not worth more Booleans than there are extrusions to be seen.
      if (graph_.statistics.boolean_calls + primitives.size() > candidates_.all.size() + 1)
        continue;
      const std::optional<Shape> filled = booleans_.unite(shapes_of(primitives));
      if (filled && std::abs(filled->volume - whole_.volume) <= booleans_.slack())
        add_tree(primitives, *filled, {});
    }
  }

  /// Tells choices apart, in millionths of the solid.
  [[nodiscard]] std::vector<double> sizes_of(const std::vector<Primitive>& primitives) const {
    std::vector<double> sizes;
    sizes.reserve(primitives.size());
    for (const Primitive& primitive : primitives)
      sizes.push_back(std::round(1e6 * primitive.shape.volume / whole_.volume));
    return sizes;
  }

  const Solid& solid_;
  const Measures& size_;
  const DecomposeOptions& options_;
  Meter& meter_;
  Shape whole_;
  ConstructionGraph graph_;
  Booleans booleans_;
  Candidates candidates_;
  Search search_;
  bool shows_all_faces_ = false;
  std::optional<Chooser> chooser_;
  std::vector<Choice> choices_;
};

}  // namespace breptopo::detail::construction
