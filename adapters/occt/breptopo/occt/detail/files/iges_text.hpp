#pragma once

#include <breptopo/core/result.hpp>
#include <breptopo/occt/detail/files/non_finite.hpp>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace breptopo::occt::detail {

/// The numbers that the IGES standard gives to its types of entity.
namespace iges {

enum : int {
  composite_curve = 102,
  copious_data = 106,
  parametric_spline_curve = 112,
  parametric_spline_surface = 114,
  spline_curve = 126,
  spline_surface = 128,
  connect_point = 132,
  boundary = 141,
  bounded_surface = 143,
  trimmed_surface = 144,
  solid = 186,
  geometry_end = 200,  ///< all geometry has lower numbers
  subfigure = 308,
  associativity = 402,
  property = 406,
  subfigure_instance = 408,
  external_reference = 416,
  topology_begin = 500,
  vertex_list = 502,
  edge_list = 504,
  loop = 508,
  face = 510,
  shell = 514,
  topology_end = 600,
  type_end = 10'000,  ///< all types have lower numbers
};

}  // namespace iges

/// The number of columns in every IGES line.
inline constexpr std::size_t iges_line_width = 80;
/// The column that holds the letter of a line's section, counted from 0.
inline constexpr std::size_t iges_section_column = 72;

/// Returns an IGES file without blank lines or trailing blanks, if its columns and its end are in
/// place.
inline Result<std::string> clean_iges_text(std::string_view text) {
  constexpr std::size_t width = iges_line_width;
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

inline std::string_view without_blanks(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(' '), text.size()));
  return text.substr(0, text.find_last_not_of(' ') + 1);
}

/// Returns the number at the start of a text, or 0 if there is none.
inline double leading_number(std::string_view text) {
  double value = 0;
  std::from_chars(text.data(), text.data() + text.size(), value);
  return value;
}

/// Returns the type and the parameters of an entity. Strings, which say their length, come as "".
inline std::vector<std::string_view> iges_parameters(std::string_view record) {
  std::vector<std::string_view> parameters;
  // The file may choose its delimiter, which is what follows the type.
  const std::size_t first = record.find_first_not_of(" 0123456789");
  if (first == std::string_view::npos) return parameters;
  const std::string ends{record[first], ';'};
  for (bool more = true; more;) {
    record = without_blanks(record);
    const std::size_t mark = record.find_first_not_of("0123456789");
    if (mark != std::string_view::npos && record[mark] == 'H') {
      const double length = std::min(leading_number(record), static_cast<double>(record.size()));
      record.remove_prefix(std::min(mark + 1 + static_cast<std::size_t>(length), record.size()));
    }
    const std::size_t end = record.find_first_of(ends);
    parameters.push_back(without_blanks(record.substr(0, end)));
    more = end != std::string_view::npos && record[end] == ends.front();
    if (more) record.remove_prefix(end + 1);
  }
  return parameters;
}

/// Returns how many items an entity says that it lists, for the types that a transfer reads.
inline double declared_size(const std::vector<std::string_view>& parameters) {
  const auto at = [&](std::size_t i) {
    return i < parameters.size() ? leading_number(parameters[i]) : 0;
  };
  switch (static_cast<int>(std::min<double>(at(0), iges::type_end))) {
    case iges::composite_curve:
    case iges::associativity:
    case iges::property:
    case iges::vertex_list:
    case iges::edge_list:
    case iges::loop:
    case iges::shell:
      return at(1);
    case iges::copious_data:
    case iges::face:
      return at(2);
    case iges::bounded_surface:
    case iges::trimmed_surface:
    case iges::solid:
    case iges::subfigure:
      return at(3);
    case iges::parametric_spline_curve:
    case iges::boundary:
      return at(4);
    case iges::parametric_spline_surface:
      return std::max({at(3), at(4), at(3) * at(4)});
    case iges::spline_curve:
      return std::max(at(1), at(2));
    case iges::spline_surface:
      return std::max({at(1), at(2), at(1) * at(2), at(3), at(4)});
    default:
      return 0;
  }
}

/// Refuses an entity that declares too large a size, or has a number that is not finite. Open
/// CASCADE allocates whatever size is declared, and takes NaN for 0. `clean` comes from
/// `clean_iges_text`.
inline Result<void> check_iges_parameters(std::string_view clean) {
  constexpr std::size_t line_size = iges_line_width + 1;
  constexpr std::size_t data_width = 64;  // then come a blank and the number of the owner
  constexpr std::size_t owner_width = 7;
  const auto owner_at = [&](std::size_t line) {
    const bool listed = line < clean.size() && clean[line + iges_section_column] == 'P';
    return listed ? without_blanks(clean.substr(line + data_width + 1, owner_width))
                  : std::string_view();
  };
  std::string record;
  for (std::size_t line = 0; line < clean.size(); line += line_size) {
    const std::string_view owner = owner_at(line);
    if (owner.empty()) continue;
    record += clean.substr(line, data_width);
    if (owner_at(line + line_size) == owner) continue;
    const std::vector<std::string_view> parameters = iges_parameters(record);
    const auto name = [&] {
      return "entity D" + std::to_string(std::lround(leading_number(owner)));
    };
    if (declared_size(parameters) > static_cast<double>(clean.size()))
      return Error{ErrorCode::corrupt_file, name() + " declares a size larger than the file"};
    const double type = leading_number(without_blanks(record));
    const bool shapes = type < double{iges::geometry_end} ||
                        type == double{iges::subfigure_instance} ||
                        type == double{iges::vertex_list};
    if (shapes && std::ranges::any_of(parameters, is_non_finite))
      return Error{ErrorCode::invalid_geometry, name() + " has a NaN or infinite number"};
    record.clear();
  }
  return {};
}

}  // namespace breptopo::occt::detail
