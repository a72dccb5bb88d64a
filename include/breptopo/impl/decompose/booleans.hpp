#pragma once

#include <breptopo/detail/any_kernel.hpp>
#include <breptopo/detail/rebuild/copier.hpp>
#include <breptopo/features/construction_graph.hpp>
#include <breptopo/impl/decompose/meter.hpp>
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
struct Shape {
  std::shared_ptr<const Body> body;
  double volume = 0;
  double area = 0;
};

/// What a subtraction leaves, as a whole and as its solids.
struct Rest {
  Shape whole = {};
  std::vector<Shape> pieces = {};  ///< the largest first, and none thinner than the tolerance
};

inline std::optional<Shape> measured(Result<Body> body, const Progress& progress = {}) {
  if (!body) return std::nullopt;
  if (body->faces().empty()) return Shape{};
  const Result<Measures> size = measure(*body, progress);
  if (!size) return std::nullopt;
  return Shape{std::make_shared<const Body>(*std::move(body)), size->volume, size->area};
}

inline std::optional<Rest> parted(Body body, double tolerance, const Progress& progress) {
  Rest rest;
  for (const Member& root : body.roots()) {
    Builder builder;
    History history;
    builder.add_root(Copier(body, builder, history).copy(root));
    const std::optional<Shape> piece = measured(std::move(builder).build_unchecked(), progress);
    if (!piece) return std::nullopt;
    rest.whole.volume += piece->volume;
    rest.whole.area += piece->area;
    if (piece->volume > tolerance * piece->area) rest.pieces.push_back(*piece);
  }
  std::ranges::stable_sort(rest.pieces, std::greater(), &Shape::volume);
  if (!body.faces().empty()) rest.whole.body = std::make_shared<const Body>(std::move(body));
  return rest;
}

/// Calls the kernel within the budget, and counts the calls. There is no result if it fails, if the
/// result has an impossible volume, or if the budget is spent.
class Booleans {
 public:
  Booleans(const AnyKernel& kernel, Meter& meter, ConstructionStatistics& statistics, double slack)
      : kernel_(kernel), meter_(meter), statistics_(statistics), slack_(slack) {}

  /// Volumes that differ by no more than this are equal.
  [[nodiscard]] double slack() const { return slack_; }
  /// Counts a result that the caller found to be wrong.
  void reject() { ++statistics_.boolean_failures; }

  std::optional<Shape> unite(std::vector<Shape> shapes) {
    std::erase_if(shapes, [](const Shape& shape) { return !shape.body; });
    if (shapes.size() < 2) return shapes.empty() ? Shape{} : shapes.front();
    Interval possible;
    for (const Shape& shape : shapes)
      possible = {std::max(possible.low, shape.volume), possible.high + shape.volume};
    std::optional<Body> made =
        call([&](const Progress& stop) { return kernel_.unite(bodies(shapes), stop); });
    if (!made) return std::nullopt;
    std::optional<Shape> united = measured(*std::move(made), go_on());
    if (united && allows(possible, united->volume)) return united;
    if (meter_.proceed()) reject();
    return std::nullopt;
  }

  std::optional<Rest> subtract(const Shape& shape, const std::vector<Shape>& tools,
                               double tolerance) {
    if (!shape.body) return Rest{};
    Interval possible{shape.volume, shape.volume};
    for (const Shape& tool : tools) possible.low = std::max(0.0, possible.low - tool.volume);
    return rest_of(call([&](const Progress& stop) {
                     return kernel_.subtract(*shape.body, bodies(tools), stop);
                   }),
                   possible, tolerance);
  }

  /// Subtracts a shape that lies within the other.
  std::optional<Rest> carve(const Shape& shape, const Shape& inner, double tolerance) {
    const double left = shape.volume - inner.volume;
    return rest_of(
        call([&](const Progress& stop) { return kernel_.carve(*shape.body, *inner.body, stop); }),
        {left, left}, tolerance);
  }

 private:
  std::optional<Rest> rest_of(std::optional<Body> made, Interval possible, double tolerance) {
    if (!made) return std::nullopt;
    std::optional<Rest> rest = parted(*std::move(made), tolerance, go_on());
    if (rest && allows(possible, rest->whole.volume)) return rest;
    if (meter_.proceed()) reject();
    return std::nullopt;
  }

  Progress go_on() {
    return [this](std::string_view, double) { return meter_.proceed(); };
  }

  static std::vector<const Body*> bodies(const std::vector<Shape>& shapes) {
    std::vector<const Body*> all;
    all.reserve(shapes.size());
    for (const Shape& shape : shapes) all.push_back(shape.body.get());
    return all;
  }

  [[nodiscard]] bool allows(Interval possible, double volume) const {
    return Interval{possible.low - slack_, possible.high + slack_}.contains(volume);
  }

  std::optional<Body> call(const std::function<Result<Body>(const Progress&)>& work) {
    if (!meter_.take_boolean()) return std::nullopt;
    ++statistics_.boolean_calls;
    Result<Body> made = work(go_on());
    if (made) return *std::move(made);
    if (made.error().code != ErrorCode::cancelled) reject();
    return std::nullopt;
  }

  const AnyKernel& kernel_;
  Meter& meter_;
  ConstructionStatistics& statistics_;
  double slack_;
};

}  // namespace breptopo::detail::construction
