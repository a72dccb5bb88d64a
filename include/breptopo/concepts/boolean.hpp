#pragma once

#include <breptopo/core/progress.hpp>
#include <breptopo/core/result.hpp>

#include <concepts>
#include <span>

namespace breptopo {

/// A kernel's regularised Booleans on solids of type `Shape`. Each call is one Boolean, however
/// many operands it has, and the operands may overlap and touch each other.
///
/// - `unite(shapes)` is what lies in any of them; there is at least one.
/// - `subtract(shape, tools)` is what lies in `shape` and in no tool.
/// - `intersect(a, b)` is what lies in both.
///
/// A result may be empty or in several pieces. A kernel reports its failures in the Result, and
/// should stop with `cancelled` when the callback says so. Callers do not trust a success either.
template <class Kernel, class Shape>
concept BooleanKernel = requires(const Kernel& kernel, const Shape& shape,
                                 std::span<const Shape* const> shapes, const Progress& progress) {
  { kernel.unite(shapes, progress) } -> std::same_as<Result<Shape>>;
  { kernel.subtract(shape, shapes, progress) } -> std::same_as<Result<Shape>>;
  { kernel.intersect(shape, shape, progress) } -> std::same_as<Result<Shape>>;
};

/// A kernel that has the optional `carve(shape, inner)`, which subtracts a solid that is known to
/// lie within `shape`. Their faces may touch and coincide but never cross, so a kernel can skip
/// most of its work.
template <class Kernel, class Shape>
concept CarvingKernel = requires(const Kernel& kernel, const Shape& shape,
                                 const Progress& progress) {
  { kernel.carve(shape, shape, progress) } -> std::same_as<Result<Shape>>;
};

/// A kernel that has `fragment(shapes, tolerance)`, which cuts solids, sheets and wires by each
/// other and keeps every piece. Pieces that meet within the tolerance share their faces, edges and
/// vertices in the result.
template <class Kernel, class Shape>
concept FragmentingKernel = requires(const Kernel& kernel, std::span<const Shape* const> shapes,
                                     double tolerance, const Progress& progress) {
  { kernel.fragment(shapes, tolerance, progress) } -> std::same_as<Result<Shape>>;
};

}  // namespace breptopo
