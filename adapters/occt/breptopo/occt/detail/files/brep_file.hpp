#pragma once

#include <breptopo/core/detail/cancellation.hpp>
#include <breptopo/core/result.hpp>
#include <breptopo/occt/detail/files/brep_scan.hpp>
#include <breptopo/occt/detail/files/file_limits.hpp>
#include <breptopo/occt/detail/files/file_session.hpp>
#include <breptopo/occt/document.hpp>
#include <breptopo/occt/guard.hpp>

#include <BRepTools.hxx>
#include <BRepTools_ShapeSet.hxx>
#include <BinTools_ShapeSet.hxx>
#include <Standard_Failure.hxx>

#include <algorithm>
#include <sstream>
#include <string>
#include <string_view>
#include <unordered_map>
#include <utility>

namespace breptopo::occt::detail {

inline constexpr std::string_view brep_signature = "CASCADE Topology V";

/// A table of shapes that stops reading before they nest too deep to be destroyed.
template <class ShapeSet>
class ShallowShapeSet : public ShapeSet {
 public:
  struct TooDeep {};

  void AddShapes(TopoDS_Shape& parent, const TopoDS_Shape& child) override {
    const int depth = depths_[child.TShape().get()] + 1;
    if (depth > max_file_nesting) throw TooDeep{};
    int& deepest = depths_[parent.TShape().get()];
    deepest = std::max(deepest, depth);
    ShapeSet::AddShapes(parent, child);
  }

 private:
  std::unordered_map<const TopoDS_TShape*, int> depths_;
};

inline void read_root(BRepTools_ShapeSet& shapes, std::istream& stream, TopoDS_Shape& root) {
  shapes.Read(root, stream);
}
inline void read_root(BinTools_ShapeSet& shapes, std::istream& stream, TopoDS_Shape& root) {
  shapes.ReadSubs(root, stream, shapes.NbShapes());
}

/// Reads a checked BREP file with Open CASCADE's text or binary reader.
template <class ShapeSet>
Result<Document> read_shape_set(std::string bytes, FileSession& session) {
  std::istringstream stream(std::move(bytes));
  stream.imbue(std::locale::classic());
  // The reader never tests its stream, and would loop for ever on one that has failed.
  stream.exceptions(std::ios::failbit | std::ios::badbit);
  ShallowShapeSet<ShapeSet> shapes;
  Document document;
  std::string cause = "a record is malformed";
  try {
    shapes.Read(stream, session.progress().begin("reading"));
    if (session.progress().cancelled()) return breptopo::detail::cancelled();
    if (shapes.NbShapes() > 0) read_root(shapes, stream, document.shape);
    if (!document.shape.IsNull() || shapes.NbShapes() == 0) return document;
  } catch (const typename ShallowShapeSet<ShapeSet>::TooDeep&) {
    return nested_too_deep(max_file_nesting);
  } catch (const Standard_Failure& failure) {
    const std::string message = message_of(failure);
    cause += " (" + message.substr(0, message.find('\n')) + ")";  // further lines hold addresses
  } catch (const std::ios::failure&) {
  }
  return Error{ErrorCode::corrupt_file, stream.eof() ? "the file is cut off" : cause};
}

/// Checks and reads a BREP file, text or binary. `bytes` must hold `brep_signature`.
inline Result<Document> read_brep(std::string bytes, FileSession& session) {
  const std::size_t signature = bytes.find(brep_signature);
  const std::size_t line_end = bytes.find_first_of("\r\n", signature);
  if (line_end == std::string::npos) return Error{ErrorCode::corrupt_file, "the file is cut off"};
  const bool binary = std::string_view(bytes).substr(0, signature).ends_with("Open ");
  const char version = bytes[signature + brep_signature.size()];
  if (version < '1' || version > (binary ? '4' : '3'))
    return Error{ErrorCode::unsupported_version, "this version of the BREP format is unknown"};
  if (binary) {
    if (auto scan = BrepScan({bytes, line_end, true}, version == '4').run(); !scan)
      return scan.error();
    return read_shape_set<BinTools_ShapeSet>(std::move(bytes), session);
  }

  if (bytes.find('\n') == std::string::npos) std::ranges::replace(bytes, '\r', '\n');
  std::erase(bytes, '\r');
  const std::size_t start = bytes.find(brep_signature);
  const std::size_t tables = bytes.find('\n', start);
  if (tables == std::string::npos) return Error{ErrorCode::corrupt_file, "the file is cut off"};
  if (auto scan = BrepScan({bytes, tables, false}, version == '3').run(); !scan)
    return scan.error();
  // The version line must match exactly, so blanks at its end go.
  const std::size_t blanks = bytes.find_last_not_of(" \t", tables - 1) + 1;
  bytes.erase(blanks, tables - blanks).erase(0, start);
  return read_shape_set<BRepTools_ShapeSet>(std::move(bytes), session);
}

/// Returns the BREP text of a shape, in version 1 of the format, which every release reads.
inline Result<std::string> write_brep(const TopoDS_Shape& shape, FileSession& session) {
  std::ostringstream stream;
  stream.imbue(std::locale::classic());
  stream << "DBRep_DrawableShape\n";
  BRepTools::Write(shape, stream, true, false, TopTools_FormatVersion_VERSION_1,
                   session.progress().begin("writing"));
  stream << '\n';
  return std::move(stream).str();
}

}  // namespace breptopo::occt::detail
