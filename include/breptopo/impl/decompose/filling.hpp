#pragma once

#include <breptopo/impl/decompose/spot_check.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <span>
#include <utility>
#include <vector>

namespace breptopo::detail::construction {

/// Primitives that lie in a solid, and what they leave of it.
struct Filling {
  std::vector<Primitive> primitives = {};  ///< those that were cut out
  Shape filled = {};                       ///< their union, or empty if the kernel failed on it
  Rest rest = {};
  std::vector<Primitive> uncut = {};  ///< those that are still in the rest
};

/// Unites primitives batch by batch, and carves the union out of the solid after each, so that some
/// are cut out whenever the budget ends. Points check the union, and volumes the rest.
class Filler {
 public:
  Filler(const Shape& solid, const Candidates& candidates, double tolerance, Booleans& booleans,
         Meter& meter)
      : solid_(solid),
        candidates_(candidates),
        tolerance_(tolerance),
        booleans_(booleans),
        meter_(meter),
        filling_{.rest = {solid, {solid}}} {}

  /// A batch that fails is halved, until too many have. If `whole`, the primitives are expected to
  /// fill the solid, and so the first batch has them all.
  Filling run(std::span<const Primitive> primitives, bool whole) && {
    constexpr int most_failures = 6;
    std::vector<Batch> pending = whole ? std::vector{primitives} : batches_of(primitives);
    for (int failures = 0; !pending.empty();) {
      const Batch batch = pending.back();
      pending.pop_back();
      if (batch.empty()) continue;
      meter_.advance(static_cast<double>(batch.data() - primitives.data()) /
                     static_cast<double>(primitives.size()));
      const bool tries = failures < most_failures && meter_.proceed();
      if (tries && take(batch, whole && pending.empty() && filling_.uncut.empty())) continue;
      ++failures;
      if (tries && batch.size() > 1) {
        pending.insert(pending.end(),
                       {batch.subspan(batch.size() / 2), batch.first(batch.size() / 2)});
      } else {
        filling_.uncut.insert(filling_.uncut.end(), batch.begin(), batch.end());
      }
    }
    if (!filling_.uncut.empty() && (whole || faces_of(filling_.uncut) <= few_faces))
      subtract_uncut();
    return std::move(filling_);
  }

 private:
  using Batch = std::span<const Primitive>;

  /// A kernel unites this many in a moment. Its time grows faster than their number.
  static constexpr std::size_t few_faces = 200;

  static std::size_t faces_of(Batch batch) {
    std::size_t faces = 0;
    for (const Primitive& primitive : batch) faces += primitive.shape.body->faces().size();
    return faces;
  }

  /// Each may have twice the faces of the one before. The first comes last.
  static std::vector<Batch> batches_of(Batch left) {
    std::vector<Batch> batches;
    for (std::size_t most = few_faces; !left.empty(); most *= 2) {
      std::size_t count = 1;
      while (count < left.size() && faces_of(left.first(count + 1)) <= most) ++count;
      batches.insert(batches.begin(), left.first(count));
      left = left.subspan(count);
    }
    return batches;
  }

  bool take(Batch batch, bool may_complete) {
    std::vector<Shape> operands = shapes_of(batch);
    operands.insert(operands.begin(), filling_.filled);
    const double start = meter_.spent();
    std::optional<Shape> filled = booleans_.unite(std::move(operands));
    // To carve a union can take several times as long as to make it, and a kernel may not stop.
    const double carving_seconds = 4 * (meter_.spent() - start);
    if (!filled) return false;
    std::vector<Primitive> taken = filling_.primitives;
    taken.insert(taken.end(), batch.begin(), batch.end());
    std::optional<Rest> rest = Rest{};
    if (!may_complete || std::abs(filled->volume - solid_.volume) > booleans_.slack()) {
      if (!meter_.has_time_for(carving_seconds)) return false;
      if (taken.size() > 1 && !is_union(taken, *filled, tolerance_, meter_)) return rejected();
      rest = booleans_.carve(solid_, *filled, tolerance_);
    }
    if (!rest) return false;
    filling_.primitives = std::move(taken);
    filling_.filled = *std::move(filled);
    filling_.rest = *std::move(rest);
    return true;
  }

  /// A kernel may manage this where it failed to unite or to carve.
  void subtract_uncut() {
    const Shape& before = filling_.rest.whole;
    std::optional<Rest> rest = booleans_.subtract(before, shapes_of(filling_.uncut), tolerance_);
    if (!rest) return;
    if (!is_difference(before, filling_.uncut, rest->whole, candidates_.witnesses, tolerance_,
                       meter_)) {
      rejected();
      return;
    }
    filling_.primitives.insert(filling_.primitives.end(), filling_.uncut.begin(),
                               filling_.uncut.end());
    filling_.uncut.clear();
    filling_.filled = {};
    filling_.rest = *std::move(rest);
  }

  /// A check that was cut short says nothing against the kernel.
  bool rejected() {
    if (meter_.proceed()) booleans_.reject();
    return false;
  }

  const Shape& solid_;
  const Candidates& candidates_;
  double tolerance_;
  Booleans& booleans_;
  Meter& meter_;
  Filling filling_;
};

}  // namespace breptopo::detail::construction
