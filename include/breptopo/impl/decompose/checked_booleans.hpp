#pragma once

#include <breptopo/detail/any_kernel.hpp>
#include <breptopo/detail/rebuild/copier.hpp>
#include <breptopo/features/construction_graph.hpp>
#include <breptopo/impl/decompose/budget_tracker.hpp>
#include <breptopo/model/builder.hpp>
#include <breptopo/model/measure.hpp>

#include <algorithm>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string_view>
#include <utility>
#include <vector>

namespace breptopo::detail::construction {

/// A body and its size. With no body, it is empty.
struct MeasuredBody {
  std::shared_ptr<const Body> body;
  double volume = 0;
  double area = 0;
};

/// The result of a subtraction, as a whole and as its solids.
struct Difference {
  MeasuredBody whole = {};
  std::vector<MeasuredBody> pieces =
      {};  ///< the largest first, and none thinner than the tolerance
};

/// Returns a body with its volume and area, or nothing if it is an error or cannot be measured.
inline std::optional<MeasuredBody> measured(Result<Body> body, const Progress& progress = {}) {
  if (!body) return std::nullopt;
  if (body->faces().empty()) return MeasuredBody{};
  const Result<Measures> size = measure(*body, progress);
  if (!size) return std::nullopt;
  return MeasuredBody{std::make_shared<const Body>(*std::move(body)), size->volume, size->area};
}

/// Splits a body into its solids, and measures them. Returns nothing if that fails.
inline std::optional<Difference> split_into_solids(Body body, double tolerance,
                                                   const Progress& progress) {
  Difference rest;
  for (const Member& root : body.roots()) {
    Builder builder;
    History history;
    builder.add_root(Copier(body, builder, history).copy(root));
    const std::optional<MeasuredBody> piece =
        measured(std::move(builder).build_unchecked(), progress);
    if (!piece) return std::nullopt;
    rest.whole.volume += piece->volume;
    rest.whole.area += piece->area;
    if (piece->volume > tolerance * piece->area) rest.pieces.push_back(*piece);
  }
  std::ranges::stable_sort(rest.pieces, std::greater(), &MeasuredBody::volume);
  if (!body.faces().empty()) rest.whole.body = std::make_shared<const Body>(std::move(body));
  return rest;
}

/// Calls the kernel within the budget, and counts the calls. There is no result if it fails, if the
/// result has an impossible volume, or if the budget is spent.
class CheckedBooleans {
 public:
  CheckedBooleans(const AnyKernel& kernel, BudgetTracker& budget,
                  ConstructionStatistics& statistics, double slack)
      : kernel_(kernel), budget_(budget), statistics_(statistics), slack_(slack) {}

  /// Returns the largest difference between two volumes that count as equal.
  [[nodiscard]] double slack() const { return slack_; }
  /// Counts a result that the caller found to be wrong.
  void reject() { ++statistics_.boolean_failures; }

  std::optional<MeasuredBody> unite(std::vector<MeasuredBody> shapes) {
    std::erase_if(shapes, [](const MeasuredBody& shape) { return !shape.body; });
    if (shapes.size() < 2) return shapes.empty() ? MeasuredBody{} : shapes.front();
    Interval possible;
    for (const MeasuredBody& shape : shapes)
      possible = {std::max(possible.low, shape.volume), possible.high + shape.volume};
    std::optional<Body> made =
        call([&](const Progress& stop) { return kernel_.unite(bodies(shapes), stop); });
    if (!made) return std::nullopt;
    std::optional<MeasuredBody> united = measured(*std::move(made), within_budget());
    if (united && allows(possible, united->volume)) return united;
    if (budget_.proceed()) reject();
    return std::nullopt;
  }

  std::optional<Difference> subtract(const MeasuredBody& shape,
                                     const std::vector<MeasuredBody>& tools, double tolerance) {
    if (!shape.body) return Difference{};
    Interval possible{shape.volume, shape.volume};
    for (const MeasuredBody& tool : tools) possible.low = std::max(0.0, possible.low - tool.volume);
    return rest_of(call([&](const Progress& stop) {
                     return kernel_.subtract(*shape.body, bodies(tools), stop);
                   }),
                   possible, tolerance);
  }

  /// Subtracts a shape that lies within the other.
  std::optional<Difference> carve(const MeasuredBody& shape, const MeasuredBody& inner,
                                  double tolerance) {
    const double left = shape.volume - inner.volume;
    return rest_of(
        call([&](const Progress& stop) { return kernel_.carve(*shape.body, *inner.body, stop); }),
        {left, left}, tolerance);
  }

 private:
  /// Returns the solids of a kernel's result, or nothing if their volume is not in `possible`.
  std::optional<Difference> rest_of(std::optional<Body> made, Interval possible, double tolerance) {
    if (!made) return std::nullopt;
    std::optional<Difference> rest =
        split_into_solids(*std::move(made), tolerance, within_budget());
    if (rest && allows(possible, rest->whole.volume)) return rest;
    if (budget_.proceed()) reject();
    return std::nullopt;
  }

  /// Returns a callback that stops the work when the budget is spent.
  Progress within_budget() {
    return [this](std::string_view, double) { return budget_.proceed(); };
  }

  static std::vector<const Body*> bodies(const std::vector<MeasuredBody>& shapes) {
    std::vector<const Body*> all;
    all.reserve(shapes.size());
    for (const MeasuredBody& shape : shapes) all.push_back(shape.body.get());
    return all;
  }

  [[nodiscard]] bool allows(Interval possible, double volume) const {
    return Interval{possible.low - slack_, possible.high + slack_}.contains(volume);
  }

  std::optional<Body> call(const std::function<Result<Body>(const Progress&)>& work) {
    if (!budget_.take_boolean()) return std::nullopt;
    ++statistics_.boolean_calls;
    Result<Body> made = work(within_budget());
    if (made) return *std::move(made);
    if (made.error().code != ErrorCode::cancelled) reject();
    return std::nullopt;
  }

  const AnyKernel& kernel_;
  BudgetTracker& budget_;
  ConstructionStatistics& statistics_;
  double slack_;
};

}  // namespace breptopo::detail::construction
