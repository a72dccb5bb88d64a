#pragma once

#include <breptopo/core/label.hpp>
#include <breptopo/io/utf8.hpp>
#include <breptopo/occt/document.hpp>

#include <Quantity_ColorRGBA.hxx>
#include <TCollection_HAsciiString.hxx>

#include <algorithm>
#include <array>
#include <cmath>
#include <string>
#include <string_view>

namespace breptopo::occt::detail {

/// A length unit that both STEP and IGES can be written in.
struct FileUnit {
  double millimetres;
  int iges_flag;
  const char* setting;    ///< its name in Open CASCADE's settings
  const char* step_name;  ///< in upper case
};

inline constexpr std::array<FileUnit, 10> file_units{{{1, 2, "MM", "MILLIMETRE"},
                                                      {25.4, 1, "INCH", "INCH"},
                                                      {304.8, 4, "FT", "FOOT"},
                                                      {1609344, 5, "MI", "MILE"},
                                                      {1000, 6, "M", "METRE"},
                                                      {1e6, 7, "KM", "KILOMETRE"},
                                                      {0.0254, 8, "MIL", "MIL"},
                                                      {0.001, 9, "UM", "MICROMETRE"},
                                                      {10, 10, "CM", "CENTIMETRE"},
                                                      {2.54e-5, 11, "UIN", "MICROINCH"}}};

/// Returns the unit of that many millimetres, or else the millimetre.
inline const FileUnit& file_unit_of(double millimetres) {
  // A computed size may differ from the table's by this share.
  constexpr double unit_rounding = 1e-9;
  for (const FileUnit& unit : file_units)
    if (std::abs(millimetres / unit.millimetres - 1) < unit_rounding) return unit;
  return file_units.front();
}

inline Colour to_colour(const Quantity_Color& colour, double alpha = 1) {
  std::array<double, 3> rgb{};
  colour.Values(rgb[0], rgb[1], rgb[2], Quantity_TOC_sRGB);
  // Rounding removes the noise of the way through linear light.
  constexpr double steps = 1e6;
  const auto tidy = [](double x) {
    return static_cast<float>(std::round(std::clamp(x, 0.0, 1.0) * steps) / steps);
  };
  return {tidy(rgb[0]), tidy(rgb[1]), tidy(rgb[2]), tidy(alpha)};
}

/// Returns a colour's component within 0 to 1. NaN gives 0.
inline float clamp_component(float x) { return x > 0 ? std::min(x, 1.0F) : 0.0F; }

inline Quantity_ColorRGBA from_colour(const Colour& colour) {
  return {Quantity_Color(clamp_component(colour.red), clamp_component(colour.green),
                         clamp_component(colour.blue), Quantity_TOC_sRGB),
          clamp_component(colour.alpha)};
}

/// Returns a name from a file as valid UTF-8. The placeholders that writers put for no name give
/// "".
inline std::string to_name(const Handle(TCollection_HAsciiString) & text) {
  if (text.IsNull()) return {};
  const std::string_view name = text->ToCString();
  const bool placeholder = name.find_first_not_of(' ') == std::string_view::npos ||
                           name == "NONE" || name.starts_with("=>[") ||
                           name.starts_with("Open CASCADE STEP translator");
  return placeholder ? std::string() : io::to_valid_utf8(name);
}

/// Overwrites what `addition` states, and keeps the rest.
inline void overlay(Label& label, const Label& addition) {
  if (!addition.name.empty()) label.name = addition.name;
  if (addition.colour) label.colour = addition.colour;
}

inline void add_label(Document& document, const TopoDS_Shape& shape, const Label& label) {
  if (!shape.IsNull() && !label.empty()) overlay(document.labels[shape.TShape().get()], label);
}

inline Label label_in(const Document& document, const TopoDS_Shape& shape) {
  const auto found = document.labels.find(shape.TShape().get());
  return found == document.labels.end() ? Label{} : found->second;
}

inline Label instance_label_in(const Document& document, const TopoDS_Shape& compound, int child) {
  const auto found = document.instance_labels.find({compound.TShape().get(), child});
  return found == document.instance_labels.end() ? Label{} : found->second;
}

}  // namespace breptopo::occt::detail
