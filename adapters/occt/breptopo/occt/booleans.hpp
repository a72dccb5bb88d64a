#pragma once

#include <breptopo/concepts/boolean.hpp>
#include <breptopo/model/body.hpp>
#include <breptopo/occt/detail/edits/boolean.hpp>

#include <TopoDS_Shape.hxx>

#include <concepts>
#include <span>
#include <vector>

namespace breptopo::occt {

/// Provides Open CASCADE's Booleans as a BooleanKernel, CarvingKernel and FragmentingKernel, on
/// native bodies or on its own shapes. Faces that lie on one surface stay apart in the result, and
/// the operands are not changed. Each function fails with `kernel_failure` if Open CASCADE does,
/// and with `cancelled` if `progress` stops it.
template <class Shape>
requires std::same_as<Shape, Body> || std::same_as<Shape, TopoDS_Shape>
struct BasicBooleans {
  /// Returns the union of the shapes. Fails with `invalid_argument` if there is none.
  static Result<Shape> unite(std::span<const Shape* const> shapes, const Progress& progress = {}) {
    return detail::combine({BOPAlgo_FUSE}, Operands(shapes.begin(), shapes.end()), progress);
  }
  /// Returns the part of `shape` that lies outside all the tools.
  static Result<Shape> subtract(const Shape& shape, std::span<const Shape* const> tools,
                                const Progress& progress = {}) {
    Operands operands{&shape};
    operands.insert(operands.end(), tools.begin(), tools.end());
    return detail::combine({BOPAlgo_CUT}, operands, progress);
  }
  /// Returns `shape` less `inner`, faster than `subtract`. The faces of `inner` may lie on those of
  /// `shape`, but must not cross them.
  static Result<Shape> carve(const Shape& shape, const Shape& inner,
                             const Progress& progress = {}) {
    return detail::combine({.kind = BOPAlgo_CUT, .faces_cross = false}, Operands{&shape, &inner},
                           progress);
  }
  /// Returns the part that `a` and `b` have in common.
  static Result<Shape> intersect(const Shape& a, const Shape& b, const Progress& progress = {}) {
    return detail::combine({BOPAlgo_COMMON}, Operands{&a, &b}, progress);
  }
  /// Splits the shapes by each other, and returns all the pieces. Geometry that is closer than
  /// `tolerance` counts as touching. Fails with `invalid_argument` if there is no shape.
  static Result<Shape> fragment(std::span<const Shape* const> shapes, double tolerance,
                                const Progress& progress = {}) {
    return detail::combine({.tolerance = tolerance}, Operands(shapes.begin(), shapes.end()),
                           progress);
  }

 private:
  using Operands = std::vector<const Shape*>;
};

/// The Booleans on native bodies. Each call exports its operands and imports its result.
using Booleans = BasicBooleans<Body>;
/// The Booleans on Open CASCADE's own shapes, with no conversion.
using ShapeBooleans = BasicBooleans<TopoDS_Shape>;

static_assert(BooleanKernel<Booleans, Body> && BooleanKernel<ShapeBooleans, TopoDS_Shape>);
static_assert(CarvingKernel<Booleans, Body>);

}  // namespace breptopo::occt
