#pragma once

#include <breptopo/core/detail/cancellation.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/occt/detail/edits/boolean.hpp>
#include <breptopo/occt/export.hpp>
#include <breptopo/occt/guard.hpp>
#include <breptopo/occt/import.hpp>

#include <BOPAlgo_BOP.hxx>
#include <BOPAlgo_Builder.hxx>
#include <Message_ProgressIndicator.hxx>
#include <Message_ProgressScope.hxx>

#include <cstddef>
#include <sstream>
#include <utility>
#include <vector>

namespace breptopo::occt::detail {

/// Lets a callback stop a Boolean.
class BooleanProgress : public Message_ProgressIndicator {
 public:
  explicit BooleanProgress(const Progress& progress) : progress_(progress) {}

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

BREPTOPO_INLINE Result<TopoDS_Shape> combine(BooleanOperation operation,
                                             const std::vector<TopoDS_Shape>& shapes,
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
    const Handle(BooleanProgress) indicator = new BooleanProgress(progress);
    boolean.Perform(indicator->Start());
    if (indicator->stopped()) return breptopo::detail::cancelled();
    if (!boolean.HasErrors()) return boolean.Shape();
    std::ostringstream cause;
    boolean.DumpErrors(cause);
    return Error{ErrorCode::kernel_failure, "a Boolean failed in Open CASCADE: " + cause.str()};
  });
}

BREPTOPO_INLINE Result<TopoDS_Shape> combine(BooleanOperation operation,
                                             const std::vector<const TopoDS_Shape*>& operands,
                                             const Progress& progress) {
  std::vector<TopoDS_Shape> shapes;
  shapes.reserve(operands.size());
  for (const TopoDS_Shape* shape : operands) shapes.push_back(*shape);
  return combine(operation, shapes, progress);
}

BREPTOPO_INLINE Result<Body> combine(BooleanOperation operation,
                                     const std::vector<const Body*>& operands,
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

}  // namespace breptopo::occt::detail
