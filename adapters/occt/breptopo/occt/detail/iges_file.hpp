#pragma once

#include <breptopo/core/result.hpp>
#include <breptopo/io/write_whole.hpp>
#include <breptopo/occt/detail/file_attributes.hpp>
#include <breptopo/occt/detail/file_session.hpp>
#include <breptopo/occt/detail/transfer_warnings.hpp>

#include <IGESBasic_Name.hxx>
#include <IGESCAFControl.hxx>
#include <IGESControl_Controller.hxx>
#include <IGESControl_Reader.hxx>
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
#include <XSControl_TransferReader.hxx>
#include <XSControl_WorkSession.hxx>

#include <algorithm>
#include <filesystem>
#include <sstream>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace breptopo::occt::detail {

/// Every IGES line has 80 columns, and the letter of its section in this one, counted from 0.
inline constexpr std::size_t iges_section_column = 72;
inline constexpr int iges_solid = 186;
inline constexpr int iges_external_reference = 416;

/// An IGES file without blank lines or trailing blanks, if its columns and its end are in place.
inline Result<std::string> clean_iges_text(std::string_view text) {
  constexpr std::size_t width = 80;
  const bool has_breaks = text.find_first_of("\r\n") < text.find_last_not_of(" \r\n\x1A");
  std::string clean;
  while (!text.empty()) {
    std::string_view line = text.substr(0, has_breaks ? text.find_first_of("\r\n") : width);
    text.remove_prefix(std::max<std::size_t>(line.size(), 1));
    line = line.substr(0, line.find_last_not_of(" \t\r\n\x1A") + 1);
    if (line.empty()) continue;
    const char section = line.size() > iges_section_column ? line[iges_section_column] : ' ';
    if (line.size() < width && text.empty()) break;
    if (std::string_view("SGDPT").find(section) == std::string_view::npos)
      return Error{ErrorCode::corrupt_file,
                   "line " + std::to_string(clean.size() / (width + 1) + 1) +
                       " is cut off or shifted: column 73 names no IGES section"};
    line = line.substr(0, width);
    clean.append(line).append(width - line.size(), ' ') += '\n';
    if (section == 'T') return clean;
  }
  return Error{ErrorCode::corrupt_file, "the file is cut off: its terminate section is missing"};
}

inline Label iges_label(const IGESData_IGESEntity& entity) {
  Label label;
  if (entity.HasName()) label.name = to_name(entity.NameValue());
  label.name.erase(0, label.name.find_first_not_of(' '));  // short labels are right-justified
  if (const auto own = Handle(IGESGraph_Color)::DownCast(entity.Color())) {
    double red = 0;
    double green = 0;
    double blue = 0;
    own->RGBIntensity(red, green, blue);
    const auto share = [](double percent) {
      return clamp_component(static_cast<float>(percent / 100));
    };
    label.colour = Colour{share(red), share(green), share(blue)};
  } else if (entity.RankColor() > 0) {
    label.colour = to_colour(IGESCAFControl::DecodeColor(entity.RankColor()));
  }
  return label;
}

inline Result<Document> read_iges(std::string_view text, FileSession& session) {
  const auto clean = clean_iges_text(text);
  if (!clean) return clean.error();
  IGESControl_Controller::Init();
  session.use_millimetres();
  // The reader takes no stream.
  const io::detail::TemporaryPath copy(std::filesystem::temp_directory_path());
  if (const auto failure = io::detail::write_new_file(copy.path(), *clean))
    return Error{ErrorCode::cannot_read, "cannot make a temporary copy: " + failure.message()};
  IGESControl_Reader reader;
  if (reader.ReadFile(io::detail::display_name(copy.path()).c_str()) != IFSelect_RetDone)
    return Error{ErrorCode::corrupt_file, "the IGES syntax is broken"};
  reader.TransferRoots(session.progress().begin("reading"));

  Document document{reader.OneShape()};
  const auto model = reader.IGESModel();
  for (const FileUnit& unit : file_units)
    if (unit.iges_flag == model->GlobalSection().UnitFlag()) document.file_unit = unit.millimetres;
  const auto process = reader.WS()->TransferReader()->TransientProcess();
  if (process.IsNull()) return document;
  TransferWarnings warnings(process);
  for (int i = 1; i <= model->NbEntities(); ++i) {
    const auto entity = model->Entity(i);
    if (entity->TypeNumber() == iges_external_reference)
      warnings.add("left out: external references", entity);
    if (entity->TypeNumber() == iges_solid && TransferBRep::ShapeResult(process, entity).IsNull())
      warnings.add("left out: solids", entity);
    if (model->IsErrorEntity(i)) warnings.add("parsing failed", entity);
    add_label(document, TransferBRep::ShapeResult(process, entity), iges_label(*entity));
  }
  document.warnings = warnings.lines();
  return document;
}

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

/// The IGES text of a document in exchange form, with a B-Rep entity per placed body.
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
