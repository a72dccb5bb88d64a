#pragma once

#include <breptopo/core/detail/cancellation.hpp>
#include <breptopo/io/detail/paths.hpp>
#include <breptopo/io/format.hpp>
#include <breptopo/io/read_text.hpp>
#include <breptopo/io/utf8.hpp>
#include <breptopo/occt/detail/files/file_limits.hpp>
#include <breptopo/occt/detail/files/file_session.hpp>
#include <breptopo/occt/detail/files/step_labels.hpp>
#include <breptopo/occt/detail/files/step_scan.hpp>
#include <breptopo/occt/detail/files/step_text.hpp>
#include <breptopo/occt/detail/files/transfer_warnings.hpp>

#include <BRep_Builder.hxx>
#include <STEPConstruct_ExternRefs.hxx>
#include <STEPControl_Controller.hxx>
#include <STEPControl_Reader.hxx>
#include <StepShape_FaceSurface.hxx>
#include <StepShape_ManifoldSolidBrep.hxx>
#include <TColStd_SequenceOfAsciiString.hxx>
#include <TopoDS_Compound.hxx>

#include <algorithm>
#include <filesystem>
#include <map>
#include <sstream>
#include <string>
#include <unordered_map>
#include <utility>
#include <vector>

namespace breptopo::occt::detail {

/// Refuses a product structure that would overflow the translator's stack or never let it end.
inline Result<void> check_product_structure(const Handle(Interface_InterfaceModel) & model) {
  struct Product {
    std::vector<Product*> users;
    int waiting = 0;
    int depth = 0;
    double instances = 0;
  };
  std::unordered_map<const StepBasic_ProductDefinition*, Product> products;
  for (const auto& use : entities_of<StepRepr_NextAssemblyUsageOccurrence>(model)) {
    if (!use->RelatingProductDefinition() || !use->RelatedProductDefinition()) continue;
    Product& user = products[use->RelatingProductDefinition().get()];
    products[use->RelatedProductDefinition().get()].users.push_back(&user);
    ++user.waiting;
  }
  std::vector<Product*> done;
  for (auto& entry : products)
    if (entry.second.waiting == 0) done.push_back(&entry.second);
  for (std::size_t i = 0; i < done.size(); ++i) {
    const Product& product = *done[i];
    if (product.depth > max_file_nesting) return nested_too_deep(max_file_nesting);
    if (product.instances > max_placed_instances)
      return too_many(max_placed_instances, "placed instances");
    for (Product* user : product.users) {
      user->depth = std::max(user->depth, product.depth + 1);
      user->instances += product.instances + 1;
      if (--user->waiting == 0) done.push_back(user);
    }
  }
  if (done.size() < products.size())
    return Error{ErrorCode::corrupt_file, "an assembly contains itself"};
  return {};
}

/// Returns the millimetres per length unit of the file, or 1 if the unit is not known.
inline double step_unit(STEPControl_Reader& reader) {
  TColStd_SequenceOfAsciiString lengths;
  TColStd_SequenceOfAsciiString angles;
  TColStd_SequenceOfAsciiString solid_angles;
  reader.FileUnits(lengths, angles, solid_angles);
  if (lengths.IsEmpty()) return 1;
  TCollection_AsciiString name = lengths.First();
  name.UpperCase();
  for (const FileUnit& unit : file_units)
    if (name == unit.step_name || name == unit.setting) return unit.millimetres;
  return name == "METER" ? 1000 : 1;
}

/// Returns the faults of a transfer, with the faces and solids that it left out.
inline std::vector<std::string> step_warnings(const STEPControl_Reader& reader) {
  const auto process = reader.WS()->TransferReader()->TransientProcess();
  const auto model = reader.Model();
  TransferWarnings warnings(process);
  for (int i = 1; i <= model->NbEntities(); ++i) {
    const auto& entity = model->Value(i);
    const bool face = entity->IsKind(STANDARD_TYPE(StepShape_FaceSurface));
    if (!face && !entity->IsKind(STANDARD_TYPE(StepShape_ManifoldSolidBrep))) continue;
    if (TransferBRep::ShapeResult(process, entity).IsNull())
      warnings.add(face ? "left out: faces" : "left out: solids", entity);
  }
  return warnings.lines();
}

/// Reads a STEP file and, once each, the files that it refers to.
class StepReader {
 public:
  explicit StepReader(FileSession& session) : session_(session) {
    STEPControl_Controller::Init();
    session.use_millimetres();
    // Whatever the program has set, the whole model is read, and only its B-Rep.
    session.set("read.step.codepage", "UTF8");
    session.set("read.step.product.mode", "ON");
    session.set("read.step.product.context", "all");
    session.set("read.step.shape.repr", "All");
    session.set("read.step.assembly.level", "all");
    session.set("read.step.shape.relationship", "ON");
    session.set("read.step.shape.aspect", "ON");
    session.set("read.step.tessellated", "Off");  // from version 7.7
  }

  Result<Document> read(const std::filesystem::path& path, std::string text) {
    Document document;
    STEPControl_Reader reader;
    if (auto parsed = parse(std::move(text), reader, document); !parsed) return parsed.error();
    reader.TransferRoots(session_.progress().begin("reading"));
    if (session_.progress().cancelled()) return breptopo::detail::cancelled();
    document.shape = reader.OneShape();
    if (reader.WS()->TransferReader()->TransientProcess().IsNull()) return document;
    document.file_unit = step_unit(reader);
    for (std::string& line : step_warnings(reader)) document.warnings.push_back(std::move(line));
    StepLabels(reader.WS(), document).read();
    if (auto filled = fill_references(path, reader, document); !filled) return filled.error();
    return document;
  }

 private:
  /// The deepest nesting of external files, which are read by recursion.
  static constexpr std::size_t max_reference_depth = 64;

  Result<void> parse(std::string text, STEPControl_Reader& reader, Document& document) {
    session_.progress().announce("parsing");
    if (session_.progress().cancelled()) return breptopo::detail::cancelled();
    const auto clean = clean_step_text(text);
    if (!clean) return clean.error();
    text = io::to_valid_utf8(*clean);
    if (text.size() != clean->size())
      document.warnings.emplace_back("text that is not UTF-8 was read as Windows-1252");
    if (Result<void> scan = StepScan(text, document.warnings).run(); !scan) return scan;
    std::istringstream stream(std::move(text));
    if (reader.ReadStream("", stream) != IFSelect_RetDone)
      return Error{ErrorCode::corrupt_file, "the STEP syntax is broken"};
    return check_product_structure(reader.Model());
  }

  /// Reads the products that are kept in other files. Each was transferred as an empty compound,
  /// which gets its content.
  Result<void> fill_references(const std::filesystem::path& path, STEPControl_Reader& reader,
                               Document& document) {
    STEPConstruct_ExternRefs references(reader.WS());
    if (!references.LoadExternRefs()) return {};
    for (int i = 1; i <= references.NbExternRefs(); ++i) {
      const char* stated = references.FileName(i);
      const std::string name = io::to_valid_utf8(stated == nullptr ? "" : stated);
      const auto product = references.ProdDef(i);
      if (name.empty() || product.IsNull()) continue;
      TopoDS_Shape stub = TransferBRep::ShapeResult(references.TransientProcess(), product);
      if (!stub.IsNull() && (stub.ShapeType() != TopAbs_COMPOUND || stub.NbChildren() > 0))
        continue;
      const std::filesystem::path file = locate(path.parent_path(), name);
      if (io::format_of(file) == io::Format::step) {
        const auto part = referred(file);
        if (!part) return Error{part.error().code, "external reference " + part.error().message};
        if (!stub.IsNull() && !(*part)->shape.IsNull()) {
          adopt(**part, name, stub, document);
          continue;
        }
      }
      document.warnings.push_back("left out: the external reference " + name);
    }
    document.shape = all_roots(reader);
    return {};
  }

  /// Puts an external part into its empty compound, and its labels and warnings into the document.
  static void adopt(const Document& part, const std::string& name, TopoDS_Shape& stub,
                    Document& document) {
    stub.Free(true);
    BRep_Builder().Add(stub, part.shape);
    document.labels.insert(part.labels.begin(), part.labels.end());
    document.instance_labels.insert(part.instance_labels.begin(), part.instance_labels.end());
    for (const std::string& line : part.warnings)
      document.warnings.push_back((name + ": ").append(line));
  }

  /// Returns the same as `OneShape`, but with the roots that it dropped while they held only empty
  /// compounds.
  static TopoDS_Shape all_roots(STEPControl_Reader& reader) {
    TopoDS_Compound roots;
    BRep_Builder().MakeCompound(roots);
    for (int i = 1, count = reader.NbRootsForTransfer(); i <= count; ++i) {
      const TopoDS_Shape root =
          reader.WS()->TransferReader()->ShapeResult(reader.RootForTransfer(i));
      if (const auto counts = count_placed(root); !counts || counts->has_brep)
        BRep_Builder().Add(roots, root);
    }
    if (roots.NbChildren() == 1) return TopoDS_Iterator(roots).Value();
    return roots;
  }

  /// Returns the path of an external file. A path from the author's machine rarely holds, so the
  /// file is also sought beside the one that refers to it.
  static std::filesystem::path locate(const std::filesystem::path& folder, std::string name) {
    std::ranges::replace(name, '\\', '/');
    const std::filesystem::path stated = std::u8string(name.begin(), name.end());
    std::error_code ignored;
    if (stated.is_relative() && exists(folder / stated, ignored)) return folder / stated;
    return folder / stated.filename();
  }

  /// Returns the document of an external file, which is read once.
  Result<const Document*> referred(const std::filesystem::path& path) {
    std::error_code ignored;
    const auto key = std::filesystem::weakly_canonical(path, ignored);
    if (const auto found = files_.find(key); found != files_.end()) return &found->second;
    if (std::ranges::find(open_, key) != open_.end())
      return io::about_file(path, {ErrorCode::corrupt_file, "the file refers to itself"});
    if (open_.size() == max_reference_depth)
      return io::about_file(path, {ErrorCode::limit_exceeded, "references nest over 64 deep"});
    auto text = io::read_text(path);
    if (!text) return text.error();
    open_.push_back(key);
    auto document = read(path, *std::move(text));
    open_.pop_back();
    if (!document) return io::about_file(path, document.error());
    return &files_.emplace(key, *std::move(document)).first->second;
  }

  FileSession& session_;
  std::map<std::filesystem::path, Document> files_;
  std::vector<std::filesystem::path> open_;
};

}  // namespace breptopo::occt::detail
