#pragma once

#include <breptopo/features/detail/construction/booleans.hpp>
#include <breptopo/features/extrusion_solid.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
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

/// Primitives that are proved to lie in a solid, and what they leave of it. The proof is that the
/// volumes of their union and of the rest, from separate Booleans, add up to that of the solid.
struct Filling {
  std::vector<Primitive> primitives = {};
  Shape filled = {};
  Shape rest = {};
};

/// Fills a solid batch by batch, so that there is an answer whenever the budget ends. A batch that
/// fails is halved, and a single primitive that fails is left out. If `shows_all_faces`, there is
/// just one batch at first, and a union as large as the solid needs no second Boolean.
inline Filling fill(const Shape& solid, const std::vector<Primitive>& primitives,
                    bool shows_all_faces, Booleans& booleans, Meter& meter) {
  Filling filling{.rest = solid};
  std::size_t count = shows_all_faces ? primitives.size() : 4;
  for (std::size_t first = 0; first < primitives.size() && meter.proceed();) {
    meter.advance(static_cast<double>(first) / static_cast<double>(primitives.size()));
    count = std::min(count, primitives.size() - first);
    const std::span<const Primitive> batch(&primitives[first], count);
    std::vector<Shape> operands = shapes_of(batch);
    operands.insert(operands.begin(), filling.filled);
    const std::optional<Shape> filled = booleans.unite(std::move(operands));
    std::optional<Shape> rest;
    if (filled && shows_all_faces && first + count == primitives.size() &&
        std::abs(filled->volume - solid.volume) <= booleans.slack()) {
      rest = Shape{};
    } else if (filled) {
      rest = booleans.subtract(filling.rest, shapes_of(batch));
    }
    if (rest && std::abs(filled->volume + rest->volume - solid.volume) <= booleans.slack()) {
      filling.primitives.insert(filling.primitives.end(), batch.begin(), batch.end());
      filling.filled = *filled;
      filling.rest = *rest;
      first += count;
      count *= 2;
      continue;
    }
    if (rest) booleans.reject();
    if (count == 1) ++first;
    count = (count + 1) / 2;
  }
  return filling;
}

}  // namespace breptopo::detail::construction
