#pragma once

#include <breptopo/core/result.hpp>
#include <breptopo/occt/detail/files/file_attributes.hpp>
#include <breptopo/occt/detail/files/file_session.hpp>
#include <breptopo/occt/detail/files/step_labels.hpp>
#include <breptopo/occt/detail/files/step_text.hpp>

#include <STEPCAFControl_Controller.hxx>
#include <STEPCAFControl_Writer.hxx>
#include <StepData_Protocol.hxx>
#include <StepData_StepModel.hxx>
#include <StepData_StepWriter.hxx>
#include <StepShape_FaceSurface.hxx>
#include <TDataStd_Name.hxx>
#include <TDocStd_Document.hxx>
#include <TopExp.hxx>
#include <TopTools_IndexedMapOfShape.hxx>
#include <XCAFDoc_ColorTool.hxx>
#include <XCAFDoc_DocumentTool.hxx>
#include <XCAFDoc_ShapeTool.hxx>

#include <algorithm>
#include <sstream>
#include <string>
#include <unordered_map>
#include <unordered_set>

namespace breptopo::occt::detail {

/// Holds a document in exchange form, as the products and occurrences of an XCAF document.
class ProductTree {
 public:
  explicit ProductTree(const Document& source) : source_(source) {
    constexpr double metres_per_millimetre = 0.001;
    XCAFDoc_DocumentTool::SetLengthUnit(xcaf_, metres_per_millimetre);
    count_uses(source.shape);
    root_ = product(source.shape);
    shapes_->UpdateAssemblies();
  }

  [[nodiscard]] const TDF_Label& root() const { return root_; }
  [[nodiscard]] std::size_t face_definitions() const { return faces_.size(); }

 private:
  void count_uses(const TopoDS_Shape& shape) {
    if (++uses_[shape.TShape().get()] > 1 || shape.ShapeType() != TopAbs_COMPOUND) return;
    for (TopoDS_Iterator child(shape); child.More(); child.Next()) count_uses(child.Value());
  }

  /// Returns whether a shape is written as an assembly. Any other compound is one part of several
  /// bodies.
  bool is_assembly(const TopoDS_Shape& shape) {
    if (shape.ShapeType() != TopAbs_COMPOUND) return false;
    int position = 0;
    for (TopoDS_Iterator it(shape); it.More(); it.Next(), ++position) {
      const TopoDS_Shape& child = it.Value();
      if (child.ShapeType() == TopAbs_COMPOUND || !child.Location().IsIdentity() ||
          uses_[child.TShape().get()] > 1 || !instance_label_in(source_, shape, position).empty())
        return true;
    }
    return false;
  }

  TDF_Label product(const TopoDS_Shape& shape) {
    TDF_Label& made = products_[shape.TShape().get()];
    if (!made.IsNull()) return made;
    made = is_assembly(shape) ? assembly(shape) : part(shape);
    describe(made, label_in(source_, shape), shape);
    return made;
  }

  TDF_Label assembly(const TopoDS_Shape& compound) {
    const TDF_Label made = shapes_->NewShape();
    int position = 0;
    for (TopoDS_Iterator it(compound); it.More(); it.Next(), ++position) {
      // A location of its own keeps two uses in one place apart.
      const TopLoc_Location location(it.Value().Location().Transformation());
      const TDF_Label use = shapes_->AddComponent(made, product(it.Value().Located({})), location);
      describe(use, instance_label_in(source_, compound, position), it.Value());
    }
    return made;
  }

  TDF_Label part(const TopoDS_Shape& shape) {
    const TDF_Label made = shapes_->NewShape();
    shapes_->SetShape(made, shape);
    TopTools_IndexedMapOfShape all;
    TopExp::MapShapes(shape, all);
    for (int i = 1; i <= all.Extent(); ++i) {
      if (all(i).ShapeType() == TopAbs_FACE) faces_.insert(all(i).TShape().get());
      if (const Label label = label_in(source_, all(i)); i > 1 && !label.empty())
        describe(shapes_->AddSubShape(made, all(i)), label, all(i));
    }
    return made;
  }

  void describe(const TDF_Label& target, const Label& label, const TopoDS_Shape& shape) {
    if (target.IsNull()) return;
    target.ForgetAttribute(TDataStd_Name::GetID());  // XCAF makes names up
    if (!label.name.empty()) TDataStd_Name::Set(target, encode_step_name(label.name).c_str());
    if (!label.colour) return;
    const auto type = shape.ShapeType() > TopAbs_FACE ? XCAFDoc_ColorCurv : XCAFDoc_ColorSurf;
    colours_->SetColor(target, from_colour(*label.colour), type);
  }

  const Document& source_;
  Handle(TDocStd_Document) xcaf_ = new TDocStd_Document("BinXCAF");
  Handle(XCAFDoc_ShapeTool) shapes_ = XCAFDoc_DocumentTool::ShapeTool(xcaf_->Main());
  Handle(XCAFDoc_ColorTool) colours_ = XCAFDoc_DocumentTool::ColorTool(xcaf_->Main());
  std::unordered_map<const TopoDS_TShape*, int> uses_;
  std::unordered_map<const TopoDS_TShape*, TDF_Label> products_;
  std::unordered_set<const TopoDS_TShape*> faces_;
  TDF_Label root_;
};

/// Returns the AP214 text of a document in exchange form.
inline Result<std::string> write_step(const Document& document, FileSession& session) {
  STEPCAFControl_Controller::Init();
  session.use_millimetres();
  session.set("write.step.schema", "AP214IS");
  session.set("write.step.unit", file_unit_of(document.file_unit).setting);
  session.set("write.step.nonmanifold", "Off");
  session.set("write.step.assembly", "Auto");
  session.set("write.stepcaf.subshapes.name", "On");

  const ProductTree products(document);
  STEPCAFControl_Writer writer;
  writer.SetLayerMode(false);
  writer.SetPropsMode(false);
  writer.SetSHUOMode(false);
  writer.SetDimTolMode(false);
  writer.SetMaterialMode(false);
  if (!writer.Transfer(products.root(), STEPControl_AsIs, nullptr,
                       session.progress().begin("writing")))
    return Error{ErrorCode::cannot_write, "Open CASCADE could not express the shape in STEP"};
  const Handle(StepData_StepModel) model = writer.ChangeWriter().Model();
  if (const std::size_t faces = entities_of<StepShape_FaceSurface>(model).size();
      faces < products.face_definitions())
    return Error{ErrorCode::cannot_write, "STEP would lose " +
                                              std::to_string(products.face_definitions() - faces) +
                                              " of the faces; write BREP instead"};

  StepData_StepWriter printer(model);
  printer.SendModel(Handle(StepData_Protocol)::DownCast(model->Protocol()));
  std::ostringstream stream;
  printer.Print(stream);
  std::string text = std::move(stream).str();
  std::ranges::replace(text, step_escape, '\\');
  return text;
}

}  // namespace breptopo::occt::detail
