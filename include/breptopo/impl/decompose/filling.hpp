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
  std::vector<Primitive> primitives = {};  ///< the primitives that were cut out
  MeasuredBody filled = {};                ///< their union, or empty if the kernel failed on it
  Difference rest = {};
  std::vector<Primitive> uncut = {};  ///< the primitives that are still in the rest
};

/// Unites primitives batch by batch, and carves the union out of the solid after each, so that some
/// are cut out whenever the budget ends. Points check the union, and volumes the rest.
class Filler {
 public:
  Filler(const MeasuredBody& solid, const Candidates& candidates, double tolerance,
         CheckedBooleans& booleans, BudgetTracker& budget)
      : solid_(solid),
        candidates_(candidates),
        tolerance_(tolerance),
        booleans_(booleans),
        budget_(budget),
        filling_{.rest = {solid, {solid}}} {}

  /// Returns what the primitives fill and leave. A batch that fails is halved, until too many have
  /// failed. If `whole`, the primitives are expected to fill the solid, and so the first batch has
  /// them all.
  Filling run(std::span<const Primitive> primitives, bool whole) && {
    // Failed Booleans are slow, and a kernel that fails this often will go on failing.
    constexpr int most_failures = 6;
    std::vector<Batch> pending = whole ? std::vector{primitives} : batches_of(primitives);
    for (int failures = 0; !pending.empty();) {
      const Batch batch = pending.back();
      pending.pop_back();
      if (batch.empty()) continue;
      budget_.advance(static_cast<double>(batch.data() - primitives.data()) /
                      static_cast<double>(primitives.size()));
      const bool tries = failures < most_failures && budget_.proceed();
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

  /// The number of faces that a kernel unites in a moment. Its time grows faster than their number.
  static constexpr std::size_t few_faces = 200;

  static std::size_t faces_of(Batch batch) {
    std::size_t faces = 0;
    for (const Primitive& primitive : batch) faces += primitive.shape.body->faces().size();
    return faces;
  }

  /// Splits primitives into batches, each with up to twice the faces of the one before. The first
  /// batch comes last in the list.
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

  /// Cuts one more batch out of the solid, and returns whether it could.
  bool take(Batch batch, bool may_complete) {
    std::vector<MeasuredBody> operands = shapes_of(batch);
    operands.insert(operands.begin(), filling_.filled);
    const double start = budget_.spent();
    std::optional<MeasuredBody> filled = booleans_.unite(std::move(operands));
    // To carve a union can take this many times as long as to make it, and a kernel may not stop.
    constexpr double carving_cost = 4;
    const double carving_seconds = carving_cost * (budget_.spent() - start);
    if (!filled) return false;
    std::vector<Primitive> taken = filling_.primitives;
    taken.insert(taken.end(), batch.begin(), batch.end());
    std::optional<Difference> rest = Difference{};
    if (!may_complete || std::abs(filled->volume - solid_.volume) > booleans_.slack()) {
      if (!budget_.has_time_for(carving_seconds)) return false;
      if (taken.size() > 1 && !is_union(taken, *filled, tolerance_, budget_)) return rejected();
      rest = booleans_.carve(solid_, *filled, tolerance_);
    }
    if (!rest) return false;
    filling_.primitives = std::move(taken);
    filling_.filled = *std::move(filled);
    filling_.rest = *std::move(rest);
    return true;
  }

  /// Subtracts the uncut primitives from the rest. A kernel may manage this where it failed to
  /// unite or to carve.
  void subtract_uncut() {
    const MeasuredBody& before = filling_.rest.whole;
    std::optional<Difference> rest =
        booleans_.subtract(before, shapes_of(filling_.uncut), tolerance_);
    if (!rest) return;
    if (!is_difference(before, filling_.uncut, rest->whole, candidates_.samples, tolerance_,
                       budget_)) {
      rejected();
      return;
    }
    filling_.primitives.insert(filling_.primitives.end(), filling_.uncut.begin(),
                               filling_.uncut.end());
    filling_.uncut.clear();
    filling_.filled = {};
    filling_.rest = *std::move(rest);
  }

  /// Counts a failed check against the kernel, unless the check was cut short. Returns false.
  bool rejected() {
    if (budget_.proceed()) booleans_.reject();
    return false;
  }

  const MeasuredBody& solid_;
  const Candidates& candidates_;
  double tolerance_;
  CheckedBooleans& booleans_;
  BudgetTracker& budget_;
  Filling filling_;
};

}  // namespace breptopo::detail::construction
