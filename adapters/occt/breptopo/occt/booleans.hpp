#pragma once

#include <breptopo/concepts/boolean.hpp>
#include <breptopo/occt/export.hpp>
#include <breptopo/occt/import.hpp>

#include <BOPAlgo_BOP.hxx>
#include <BOPAlgo_Builder.hxx>
#include <Message_ProgressIndicator.hxx>
#include <Message_ProgressScope.hxx>

#include <array>
#include <cstddef>
#include <span>
#include <sstream>
#include <utility>
#include <vector>

namespace breptopo::occt {
namespace detail {

/// Lets a callback stop a Boolean.
class BooleanWatch : public Message_ProgressIndicator {
 public:
  explicit BooleanWatch(const Progress& progress) : progress_(progress) {}

  Standard_Boolean UserBreak() override {
    stopped_ = stopped_ || !breptopo::detail::proceed(progress_, "Boolean", GetPosition());
    return stopped_;
  }
  void Show(const Message_ProgressScope&, Standard_Boolean) override {}
  [[nodiscard]] bool stopped() const { return stopped_; }

 private:
  const Progress& progress_;
  bool stopped_ = false;
};

struct Operation {
  BOPAlgo_Operation kind = BOPAlgo_UNKNOWN;  ///< which keeps every piece
  double tolerance = 0;
  bool faces_cross = true;
};

/// The first shape is the object, and the others are the tools.
inline Result<TopoDS_Shape> combine(Operation operation, const std::vector<TopoDS_Shape>& shapes,
                                    const Progress& progress) {
  if (shapes.empty()) return Error{ErrorCode::invalid_argument, "a Boolean needs an operand"};
  if (shapes.size() == 1) return shapes.front();
  return guarded("a Boolean", [&]() -> Result<TopoDS_Shape> {
    BOPAlgo_BOP selecting;
    BOPAlgo_Builder keeping;
    const bool keeps_all = operation.kind == BOPAlgo_UNKNOWN;
    BOPAlgo_Builder& boolean = keeps_all ? keeping : selecting;
    boolean.AddArgument(shapes.front());
    for (std::size_t i = 1; i < shapes.size(); ++i)
      keeps_all ? keeping.AddArgument(shapes[i]) : selecting.AddTool(shapes[i]);
    selecting.SetOperation(operation.kind);
    boolean.SetFuzzyValue(operation.tolerance);
    if (!operation.faces_cross) boolean.SetGlue(BOPAlgo_GlueShift);
    boolean.SetNonDestructive(true);
    // Oriented boxes would be faster, but with them Open CASCADE 7.6 misses contacts.
    boolean.SetUseOBB(false);
    boolean.SetToFillHistory(false);
    const Handle(BooleanWatch) watch = new BooleanWatch(progress);
    boolean.Perform(watch->Start());
    if (watch->stopped()) return breptopo::detail::cancelled();
    if (!boolean.HasErrors()) return boolean.Shape();
    std::ostringstream cause;
    boolean.DumpErrors(cause);
    return Error{ErrorCode::kernel_failure, "a Boolean failed in Open CASCADE: " + cause.str()};
  });
}

inline Result<TopoDS_Shape> combine(Operation operation,
                                    const std::vector<const TopoDS_Shape*>& operands,
                                    const Progress& progress) {
  std::vector<TopoDS_Shape> shapes;
  shapes.reserve(operands.size());
  for (const TopoDS_Shape* shape : operands) shapes.push_back(*shape);
  return combine(operation, shapes, progress);
}

inline Result<Body> combine(Operation operation, const std::vector<const Body*>& operands,
                            const Progress& progress) {
  std::vector<TopoDS_Shape> shapes;
  for (const Body* body : operands) {
    const Result<ExportedBody> exported = export_body(*body);
    if (!exported) return exported.error();
    shapes.push_back(exported->shape);
  }
  const Result<TopoDS_Shape> made = combine(operation, shapes, progress);
  if (!made) return made.error();
  Result<ImportedBody> imported = import_body(*made);
  if (!imported) return imported.error();
  return std::move(imported->body);
}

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
