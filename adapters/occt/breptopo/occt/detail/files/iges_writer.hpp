#pragma once

#include <breptopo/core/result.hpp>
#include <breptopo/occt/detail/files/file_attributes.hpp>
#include <breptopo/occt/detail/files/file_session.hpp>

#include <IGESBasic_Name.hxx>
#include <IGESControl_Controller.hxx>
#include <IGESControl_Writer.hxx>
#include <IGESData_IGESModel.hxx>
#include <IGESGraph_Color.hxx>
#include <Message_ProgressScope.hxx>
#include <TopExp.hxx>
#include <TopTools_IndexedMapOfShape.hxx>
#include <TopoDS_Iterator.hxx>
#include <TransferBRep.hxx>
#include <TransferBRep_ShapeMapper.hxx>
#include <Transfer_FinderProcess.hxx>

#include <algorithm>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

namespace breptopo::occt::detail {

/// Lists each placed body with its label. A body takes the nearest name above it if it has none,
/// and the colour of its instance before its own.
inline void list_bodies(const Document& document, const TopoDS_Shape& shape, Label label,
                        const Label& instance,
                        std::vector<std::pair<TopoDS_Shape, Label>>& bodies) {
  overlay(label, instance);
  overlay(label, label_in(document, shape));
  if (instance.colour) label.colour = instance.colour;
  if (shape.ShapeType() != TopAbs_COMPOUND) {
    bodies.emplace_back(shape, label);
    return;
  }
  int position = 0;
  for (TopoDS_Iterator child(shape); child.More(); child.Next(), ++position)
    list_bodies(document, child.Value(), label, instance_label_in(document, shape, position),
                bodies);
}

/// Gives a name and a colour to the entity that was written for a shape.
inline void label_iges_entity(IGESControl_Writer& writer, const TopoDS_Shape& shape, Label label) {
  if (label.empty()) return;
  const auto& process = writer.TransferProcess();
  const auto entity = Handle(IGESData_IGESEntity)::DownCast(
      process->FindTransient(TransferBRep::ShapeMapper(process, shape)));
  if (entity.IsNull()) return;
  if (!label.name.empty() && !entity->HasName()) {
    std::ranges::replace_if(
        label.name, [](unsigned char c) { return c < ' '; }, ' ');
    const Handle(IGESBasic_Name) name = new IGESBasic_Name;
    name->Init(1, new TCollection_HAsciiString(label.name.c_str()));
    entity->AddProperty(name);
    writer.AddEntity(name);
  }
  if (label.colour) {
    const Handle(IGESGraph_Color) colour = new IGESGraph_Color;
    colour->Init(100.0 * clamp_component(label.colour->red),
                 100.0 * clamp_component(label.colour->green),
                 100.0 * clamp_component(label.colour->blue), nullptr);
    entity->InitColor(colour, -1);
    writer.AddEntity(colour);
  }
}

/// Returns the IGES text of a document in exchange form, with a B-Rep entity per placed body.
inline Result<std::string> write_iges(const Document& document, FileSession& session) {
  IGESControl_Controller::Init();
  session.use_millimetres();
  const char* unit = file_unit_of(document.file_unit).setting;
  session.set("write.iges.unit", unit);
  session.set("write.iges.header.author", "");  // otherwise the user's login name
  constexpr int brep_mode = 1;
  IGESControl_Writer writer(unit, brep_mode);

  std::vector<std::pair<TopoDS_Shape, Label>> bodies;
  list_bodies(document, document.shape, {}, {}, bodies);
  Message_ProgressScope scope(session.progress().begin("writing"), nullptr,
                              static_cast<double>(bodies.size()));
  for (const auto& [body, label] : bodies) {
    if (!writer.AddShape(body, scope.Next()) || !scope.More())
      return Error{ErrorCode::cannot_write, "Open CASCADE could not express a body in IGES"};
    label_iges_entity(writer, body, label);
    TopTools_IndexedMapOfShape all;
    TopExp::MapShapes(body, all);
    for (int i = 2; i <= all.Extent(); ++i)
      label_iges_entity(writer, all(i), label_in(document, all(i)));
  }
  std::ostringstream stream;
  stream.imbue(std::locale::classic());
  if (!writer.Write(stream)) return Error{ErrorCode::cannot_write, "the IGES writer failed"};
  return std::move(stream).str();
}

}  // namespace breptopo::occt::detail
