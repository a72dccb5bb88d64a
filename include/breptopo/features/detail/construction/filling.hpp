#pragma once

#include <breptopo/features/detail/construction/spot_check.hpp>
#include <breptopo/features/extrusion_solid.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <memory>
#include <optional>
#include <span>
#include <utility>
#include <vector>

namespace breptopo::detail::construction {

struct Primitive {
  Extrusion extrusion;
  Shape shape;
};

/// Those of the extrusions that bound a solid.
inline std::vector<Primitive> primitives_of(const std::vector<Extrusion>& extrusions,
                                            const Tolerances& tolerances) {
  std::vector<Primitive> all;
  for (const Extrusion& extrusion : extrusions) {
    Result<Body> body = make_solid(extrusion, tolerances);
    if (!body) continue;
    const double skin =
        2 * area(extrusion.contour) + perimeter(extrusion.contour) * extrusion.length;
    all.push_back(
        {extrusion, {std::make_shared<const Body>(*std::move(body)), volume(extrusion), skin}});
  }
  return all;
}

inline std::vector<Shape> shapes_of(std::span<const Primitive> primitives) {
  std::vector<Shape> shapes;
  shapes.reserve(primitives.size());
  for (const Primitive& primitive : primitives) shapes.push_back(primitive.shape);
  return shapes;
}

/// Primitives that lie in a solid, and what they leave of it.
struct Filling {
  std::vector<Primitive> primitives = {};
  std::optional<Shape> filled = Shape{};  ///< their union, unless the kernel failed on it
  Shape rest = {};
};

/// Takes primitives out of a solid batch by batch, so that there is an answer whenever the budget
/// ends. The proof of a batch is that the union so far and the rest, from separate Booleans, add up
/// to the solid's volume. Once a union has failed, the rest is checked by point tests instead.
class Filler {
 public:
  Filler(const Shape& solid, const Candidates& candidates, double tolerance, Booleans& booleans)
      : solid_(solid),
        candidates_(candidates),
        tolerance_(tolerance),
        booleans_(booleans),
        filling_{.rest = solid} {}

  /// A batch that fails is halved, and a single primitive that fails is left out. If `whole`, the
  /// primitives are expected to fill the solid, and so the first batch has them all.
  Filling run(std::span<const Primitive> primitives, bool whole, Meter& meter) && {
    std::size_t count = whole ? primitives.size() : 4;
    for (std::size_t first = 0; first < primitives.size() && meter.proceed();) {
      meter.advance(static_cast<double>(first) / static_cast<double>(primitives.size()));
      count = std::min(count, primitives.size() - first);
      if (take(primitives.subspan(first, count), whole && first + count == primitives.size())) {
        first += count;
        count *= 3;
      } else {
        if (count == 1) ++first;
        count = (count + 1) / 2;
      }
    }
    return std::move(filling_);
  }

 private:
  bool take(std::span<const Primitive> batch, bool may_complete) {
    std::optional<Shape> filled;
    if (filling_.filled) {
      std::vector<Shape> operands = shapes_of(batch);
      operands.insert(operands.begin(), *filling_.filled);
      filled = booleans_.unite(std::move(operands));
    }
    const double slack = booleans_.slack();
    const bool complete =
        may_complete && filled && std::abs(filled->volume - solid_.volume) <= slack;
    const std::optional<Shape> rest =
        complete ? Shape{} : booleans_.subtract(filling_.rest, shapes_of(batch));
    if (!rest) return false;
    const double excess = filled ? filled->volume + rest->volume - solid_.volume : 0;
    const bool balanced = filled && std::abs(excess) <= slack;
    // Too much may mean that a primitive sticks out, which no point test of the rest would show.
    const bool sound = balanced || (excess <= slack && is_rest(*rest, batch));
    if (!sound || (filled && !balanced)) booleans_.reject();
    if (!sound) return false;
    filling_.primitives.insert(filling_.primitives.end(), batch.begin(), batch.end());
    filling_.filled = balanced ? filled : std::nullopt;
    filling_.rest = *rest;
    return true;
  }

  [[nodiscard]] bool is_rest(const Shape& rest, std::span<const Primitive> batch) const {
    std::vector<Candidate> tools;
    for (const Primitive& primitive : batch) tools.emplace_back(primitive.extrusion);
    return is_difference(filling_.rest, tools, rest, candidates_.witnesses, tolerance_);
  }

  const Shape& solid_;
  const Candidates& candidates_;
  double tolerance_;
  Booleans& booleans_;
  Filling filling_;
};

}  // namespace breptopo::detail::construction
