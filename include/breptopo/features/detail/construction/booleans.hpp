#pragma once

#include <breptopo/features/construction_graph.hpp>
#include <breptopo/features/detail/construction/meter.hpp>
#include <breptopo/model/builder.hpp>
#include <breptopo/model/detail/copier.hpp>
#include <breptopo/model/measure.hpp>

#include <algorithm>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <utility>
#include <vector>

namespace breptopo::detail::construction {

using Operands = std::span<const Body* const>;

/// A kernel with its type erased, so that the search is compiled once.
struct AnyKernel {
  std::function<Result<Body>(Operands, const Progress&)> unite;
  std::function<Result<Body>(const Body&, Operands, const Progress&)> subtract;
};

/// A body and its size. With no body, it is empty.
struct Shape {
  std::shared_ptr<const Body> body;
  double volume = 0;
  double area = 0;
};

inline std::optional<Shape> measured(Result<Body> body) {
  if (!body) return std::nullopt;
  if (body->faces().empty()) return Shape{};
  const Result<Measures> size = measure(*body);
  if (!size) return std::nullopt;
  return Shape{std::make_shared<const Body>(*std::move(body)), size->volume, size->area};
}

/// The solids of a shape, each as a body, without those that are thinner than the tolerance.
inline std::vector<Shape> pieces_of(const Shape& whole, double tolerance) {
  std::vector<Shape> pieces;
  if (!whole.body) return pieces;
  for (const Member& root : whole.body->roots()) {
    Builder builder;
    History history;
    builder.add_root(Copier<DefaultGeometry>(*whole.body, builder, history).copy(root));
    const std::optional<Shape> piece = measured(std::move(builder).build_unchecked());
    if (piece && piece->volume > tolerance * piece->area) pieces.push_back(*piece);
  }
  std::ranges::stable_sort(pieces, std::greater(), &Shape::volume);
  return pieces;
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
    return call(possible,
                [&](const Progress& stop) { return kernel_.unite(bodies(shapes), stop); });
  }

  std::optional<Shape> subtract(const Shape& shape, const std::vector<Shape>& tools) {
    if (!shape.body) return shape;
    Interval possible{shape.volume, shape.volume};
    for (const Shape& tool : tools) possible.low = std::max(0.0, possible.low - tool.volume);
    return call(possible, [&](const Progress& stop) {
      return kernel_.subtract(*shape.body, bodies(tools), stop);
    });
  }

 private:
  static std::vector<const Body*> bodies(const std::vector<Shape>& shapes) {
    std::vector<const Body*> all;
    all.reserve(shapes.size());
    for (const Shape& shape : shapes) all.push_back(shape.body.get());
    return all;
  }

  template <class Work>
  std::optional<Shape> call(Interval possible, Work work) {
    if (!meter_.take_boolean()) return std::nullopt;
    ++statistics_.boolean_calls;
    Result<Body> made = work([&](std::string_view, double) { return meter_.proceed(); });
    if (!made && made.error().code == ErrorCode::cancelled) return std::nullopt;
    std::optional<Shape> shape = measured(std::move(made));
    if (shape && Interval{possible.low - slack_, possible.high + slack_}.contains(shape->volume))
      return shape;
    reject();
    return std::nullopt;
  }

  const AnyKernel& kernel_;
  Meter& meter_;
  ConstructionStatistics& statistics_;
  double slack_;
};

}  // namespace breptopo::detail::construction
