#pragma once

#include <breptopo/core/detail/cancellation.hpp>
#include <breptopo/io/format.hpp>
#include <breptopo/occt/detail/files/brep_file.hpp>
#include <breptopo/occt/detail/files/exchange_form.hpp>
#include <breptopo/occt/detail/files/iges_reader.hpp>
#include <breptopo/occt/detail/files/iges_writer.hpp>
#include <breptopo/occt/detail/files/step_reader.hpp>
#include <breptopo/occt/detail/files/step_writer.hpp>
#include <breptopo/occt/guard.hpp>

#include <algorithm>
#include <array>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_set>
#include <utility>
#include <vector>

namespace breptopo::occt::detail {

/// Returns the format that a file's extension names, if it is STEP, IGES or BREP.
inline Result<io::Format> cad_format_of(const std::filesystem::path& path) {
  const auto format = io::format_of(path);
  if (format && format != io::Format::json) return *format;
  return io::about_file(
      path, {ErrorCode::unknown_format,
             "the name ends in none of .step, .stp, .p21, .stpz, .iges, .igs and .brep"});
}

inline std::string format_name(io::Format format) {
  return std::array{"STEP", "IGES", "BREP", "JSON"}[static_cast<std::size_t>(format)];
}

/// Returns the name of the format that `bytes` seem to be in, or "" if it is not known.
inline std::string apparent_format(std::string_view bytes) {
  bytes.remove_prefix(std::min(bytes.find_first_not_of("\r\n"), bytes.size()));
  // A signature lies within this many bytes, unless a long comment comes first.
  constexpr std::size_t head_size = 4096;
  const std::string_view head = bytes.substr(0, head_size);
  const bool commented = head.find("/*") != std::string_view::npos;  // perhaps at length
  if (head.find("ISO-10303-21") != std::string_view::npos) return "STEP";
  if (head.find(brep_signature) != std::string_view::npos) return "BREP";
  const std::size_t mark = head.find_first_not_of("0 ", iges_section_column + 1);
  if (mark == iges_line_width - 1 && head[mark] == '1' &&
      (head[iges_section_column] == 'S' || head[iges_section_column] == 'G'))
    return "IGES";
  constexpr std::array<std::pair<std::string_view, const char*>, 7> signatures{
      {{"PK\3\4", "a ZIP archive"},
       {"%PDF", "PDF"},
       {"solid", "STL"},
       {"glTF", "glTF"},
       {"**ABCDEFGHIJ", "Parasolid"},
       {"<", "HTML or XML"},
       {"{", "JSON"}}};
  for (const auto& [signature, name] : signatures)
    if (head.starts_with(signature)) return name;
  return commented && bytes.find("ISO-10303-21") != std::string_view::npos ? "STEP" : "";
}

/// Removes the labels of shapes that the translator has dropped. They would dangle, and could pass
/// to new shapes.
inline void drop_stray_labels(Document& document) {
  if (document.labels.empty() && document.instance_labels.empty()) return;
  std::unordered_set<const TopoDS_TShape*> present{document.shape.TShape().get()};
  std::vector<TopoDS_Shape> pending{document.shape};
  while (!pending.empty()) {
    const TopoDS_Shape shape = pending.back();
    pending.pop_back();
    for (TopoDS_Iterator child(shape, false, false); child.More(); child.Next())
      if (present.insert(child.Value().TShape().get()).second) pending.push_back(child.Value());
  }
  std::erase_if(document.labels, [&](const auto& entry) { return !present.contains(entry.first); });
  std::erase_if(document.instance_labels,
                [&](const auto& entry) { return !present.contains(entry.first.first); });
}

/// Returns the error for a file that gave no B-Rep: it either has none, or lost it all to damage.
inline Error why_empty(const std::vector<std::string>& warnings) {
  Error error{ErrorCode::no_brep, "the file holds no B-Rep: no face, edge or vertex"};
  for (const std::string& line : warnings)
    if (line.starts_with("left out: faces") || line.starts_with("left out: solids") ||
        line.starts_with("left out: references"))
      error = {ErrorCode::corrupt_file, "none of the file's B-Rep could be transferred"};
  // More warnings would make the message too long to read.
  constexpr std::size_t max_quoted = 4;
  for (std::size_t i = 0; i < warnings.size() && i < max_quoted; ++i)
    error.message += "; " + warnings[i];
  return error;
}

/// Reads a document from the bytes of a file, which must be in the given format.
inline Result<Document> parse_document(const std::filesystem::path& path, io::Format format,
                                       std::string bytes, FileSession& session) {
  if (const std::string seen = apparent_format(bytes); seen != format_name(format))
    return Error{ErrorCode::unknown_format, "the content is not " + format_name(format) +
                                                (seen.empty() ? ", or is cut off in its first line"
                                                              : ": it looks like " + seen)};
  auto document = [&] {
    if (format == io::Format::step) return StepReader(session).read(path, std::move(bytes));
    if (format == io::Format::iges) return read_iges(bytes, session);
    return read_brep(std::move(bytes), session);
  }();
  if (!document) return document;
  const auto counts = count_placed(document->shape);
  if (!counts) return counts.error();
  if (!counts->has_brep) return why_empty(document->warnings);
  drop_stray_labels(*document);
  return document;
}

/// Returns the bytes of a document in a format, if that format can hold it.
inline Result<std::string> print_document(const Document& document, io::Format format,
                                          FileSession& session) {
  if (document.shape.IsNull()) return Error{ErrorCode::invalid_argument, "the shape is null"};
  const auto counts = count_placed(document.shape);
  if (!counts) return counts.error();
  if (format == io::Format::brep) return write_brep(document.shape, session);

  const std::string advice = ", too many for " + format_name(format) + "; write BREP instead";
  if (!counts->has_brep)
    return Error{ErrorCode::no_brep, "there is no face, edge or vertex to write"};
  if (counts->instances > max_placed_instances)
    return too_many(max_placed_instances, "placed instances" + advice);
  if (format == io::Format::iges && counts->faces > max_flattened_faces)
    return too_many(max_flattened_faces, "placed faces" + advice);
  const auto form = ExchangeForm::of(document);
  if (!form) return form.error();
  return format == io::Format::step ? write_step(*form, session) : write_iges(*form, session);
}

/// Runs `work` in a session, and turns its exceptions and a cancellation into errors about `path`.
template <class F>
auto in_file_session(std::string_view what, const std::filesystem::path& path,
                     const Progress& progress, F work) {
  FileSession session(progress);
  auto result = guarded(what, [&] { return work(session); });
  if (result) session.progress().report(1);
  session.progress().rethrow();
  if (session.progress().cancelled()) result = breptopo::detail::cancelled();
  if (!result) result = io::about_file(path, result.error());
  return result;
}

}  // namespace breptopo::occt::detail
