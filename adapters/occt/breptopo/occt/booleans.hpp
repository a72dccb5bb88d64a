#pragma once

#include <breptopo/concepts/boolean.hpp>
#include <breptopo/geometry/intersect.hpp>
#include <breptopo/model/body.hpp>

#include <BOPAlgo_Operation.hxx>
#include <TopoDS_Shape.hxx>

#include <concepts>
#include <span>
#include <vector>

namespace breptopo::occt {
namespace detail {

struct Operation {
  BOPAlgo_Operation kind = BOPAlgo_UNKNOWN;  ///< which keeps every piece
  double tolerance = 0;
  bool faces_cross = true;
};

/// The first shape is the object, and the others are the tools.
Result<TopoDS_Shape> combine(Operation operation, const std::vector<TopoDS_Shape>& shapes,
                             const Progress& progress);

Result<TopoDS_Shape> combine(Operation operation, const std::vector<const TopoDS_Shape*>& operands,
                             const Progress& progress);

Result<Body> combine(Operation operation, const std::vector<const Body*>& operands,
                     const Progress& progress);

}  // namespace detail

/// Open CASCADE's Booleans as a BooleanKernel, CarvingKernel and FragmentingKernel, on native
/// bodies or on its own shapes. Faces that lie on one surface stay apart in the result.
template <class Shape>
requires std::same_as<Shape, Body> || std::same_as<Shape, TopoDS_Shape>
struct BasicBooleans {
  static Result<Shape> unite(std::span<const Shape* const> shapes, const Progress& progress = {}) {
    return detail::combine({BOPAlgo_FUSE}, Operands(shapes.begin(), shapes.end()), progress);
  }
  static Result<Shape> subtract(const Shape& shape, std::span<const Shape* const> tools,
                                const Progress& progress = {}) {
    Operands operands{&shape};
    operands.insert(operands.end(), tools.begin(), tools.end());
    return detail::combine({BOPAlgo_CUT}, operands, progress);
  }
  static Result<Shape> carve(const Shape& shape, const Shape& inner,
                             const Progress& progress = {}) {
    return detail::combine({.kind = BOPAlgo_CUT, .faces_cross = false}, Operands{&shape, &inner},
                           progress);
  }
  static Result<Shape> intersect(const Shape& a, const Shape& b, const Progress& progress = {}) {
    return detail::combine({BOPAlgo_COMMON}, Operands{&a, &b}, progress);
  }
  static Result<Shape> fragment(std::span<const Shape* const> shapes, double tolerance,
                                const Progress& progress = {}) {
    return detail::combine({.tolerance = tolerance}, Operands(shapes.begin(), shapes.end()),
                           progress);
  }

 private:
  using Operands = std::vector<const Shape*>;
};

using Booleans = BasicBooleans<Body>;
using ShapeBooleans = BasicBooleans<TopoDS_Shape>;

static_assert(BooleanKernel<Booleans, Body> && BooleanKernel<ShapeBooleans, TopoDS_Shape>);
static_assert(CarvingKernel<Booleans, Body>);

}  // namespace breptopo::occt

#ifndef BREPTOPO_COMPILED
#include <breptopo/occt/impl/booleans.ipp>
#endif
