#pragma once

#include <breptopo/core/result.hpp>
#include <breptopo/io/detail/file_bytes.hpp>
#include <breptopo/io/detail/paths.hpp>
#include <breptopo/io/write_whole.hpp>
#include <breptopo/occt/detail/files/file_attributes.hpp>
#include <breptopo/occt/detail/files/file_session.hpp>
#include <breptopo/occt/detail/files/iges_text.hpp>
#include <breptopo/occt/detail/files/references.hpp>
#include <breptopo/occt/detail/files/transfer_warnings.hpp>

#include <IGESCAFControl.hxx>
#include <IGESControl_Controller.hxx>
#include <IGESControl_Reader.hxx>
#include <IGESData_IGESModel.hxx>
#include <IGESGraph_Color.hxx>
#include <Interface_EntityIterator.hxx>
#include <Interface_Graph.hxx>
#include <TransferBRep.hxx>
#include <XSControl_TransferReader.hxx>
#include <XSControl_WorkSession.hxx>

#include <cstddef>
#include <filesystem>
#include <string>
#include <string_view>
#include <system_error>

namespace breptopo::occt::detail {

/// Checks the references among the entities that make up shapes. Views and notes are left out,
/// since they may well refer in circles.
class IgesStructure {
 public:
  explicit IgesStructure(const IGESControl_Reader& reader) : model_(reader.IGESModel()) {
    const Interface_Graph& graph = reader.WS()->Graph();
    for (int i = 1; i <= model_->NbEntities(); ++i) {
      if (!makes_shapes(references_.add_list())) continue;
      for (auto used = graph.Shareds(model_->Value(i)); used.More(); used.Next())
        if (const int number = model_->Number(used.Value()))
          references_.append(RecordId(number - 1));
    }
  }

  Result<void> check() {
    Result<void> followed = follow_references(references_, *this);
    if (!followed || !looping_) return followed;
    return Error{ErrorCode::corrupt_file,
                 "entity D" + std::to_string(2 * looping_.index() + 1) + " contains itself"};
  }

  /// Returns whether a record is a composite curve, a group or an instance of a subfigure.
  [[nodiscard]] bool is_instance(RecordId record) const {
    return type_of(record) == iges::composite_curve || type_of(record) == iges::associativity ||
           type_of(record) == iges::subfigure_instance;
  }
  void loops(RecordId record, std::size_t /*position*/) { looping_ = record; }
  static void done(RecordId /*record*/) {}

 private:
  [[nodiscard]] Handle(IGESData_IGESEntity) entity(RecordId record) const {
    return model_->Entity(static_cast<int>(record.index()) + 1);
  }
  [[nodiscard]] int type_of(RecordId record) const { return entity(record)->TypeNumber(); }
  [[nodiscard]] bool makes_shapes(RecordId record) const {
    const int type = type_of(record);
    const int form = entity(record)->FormNumber();
    // These forms are the groups and the single parent.
    if (type == iges::associativity)
      return form == 1 || form == 7 || form == 9 || form == 14 || form == 15;
    return (type < iges::geometry_end && type != iges::connect_point) || type == iges::subfigure ||
           type == iges::subfigure_instance ||
           (type > iges::topology_begin && type < iges::topology_end);
  }

  Handle(IGESData_IGESModel) model_;
  References references_;
  RecordId looping_;
};

/// Returns the name and the colour of an entity.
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

/// Checks and reads the text of an IGES file.
inline Result<Document> read_iges(std::string_view text, FileSession& session) {
  const auto clean = clean_iges_text(text);
  if (!clean) return clean.error();
  if (const auto sound = check_iges_parameters(*clean); !sound) return sound.error();
  IGESControl_Controller::Init();
  session.use_millimetres();
  session.set("read.iges.onlyvisible", "Off");
  // The reader takes no stream.
  std::error_code failure;
  const io::detail::TemporaryPath copy(std::filesystem::temp_directory_path(failure));
  if (!failure) failure = io::detail::write_new_file(copy.path(), *clean);
  if (failure)
    return Error{ErrorCode::cannot_read, "cannot make a temporary copy: " + failure.message()};
  IGESControl_Reader reader;
  if (reader.ReadFile(io::detail::display_name(copy.path()).c_str()) != IFSelect_RetDone)
    return Error{ErrorCode::corrupt_file, "the IGES syntax is broken"};
  if (const auto sound = IgesStructure(reader).check(); !sound) return sound.error();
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
    if (entity->TypeNumber() == iges::external_reference)
      warnings.add("left out: external references", entity);
    if (entity->TypeNumber() == iges::solid && TransferBRep::ShapeResult(process, entity).IsNull())
      warnings.add("left out: solids", entity);
    if (model->IsErrorEntity(i)) warnings.add("parsing failed", entity);
    add_label(document, TransferBRep::ShapeResult(process, entity), iges_label(*entity));
  }
  document.warnings = warnings.lines();
  return document;
}

}  // namespace breptopo::occt::detail
