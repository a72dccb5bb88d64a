#pragma once

#include <breptopo/idealize/detail/reduction/forms.hpp>
#include <breptopo/idealize/idealize_options.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <string_view>
#include <utility>

namespace breptopo {

enum class PrimitiveClass : std::uint8_t {
  plate,    ///< a thin extrusion, which becomes its contour
  profile,  ///< a thin-walled one, which becomes its extruded mid-line
  beam,     ///< a long one, which becomes its axis
  volume,   ///< not idealisable
};

constexpr std::string_view to_string(PrimitiveClass kind) {
  constexpr std::array names{"plate", "profile", "beam", "volume"};
  return names[static_cast<std::size_t>(kind)];
}

/// The proportions of an extrusion.
struct Morphology {
  PrimitiveClass kind = PrimitiveClass::volume;
  double diameter = 0;  ///< of the largest disc in the contour
  double ratio = 0;     ///< the larger of diameter / length and length / diameter
  /// What is held against the threshold. It is `ratio` for a plain plate or rod, but sees past
  /// holes, junctions of walls and the way a block was extruded. A volume has that of its best
  /// class.
  double slenderness = 0;
  double thickness = 0;  ///< of a plate, or the mean of a profile; otherwise 0
};

namespace detail::reduction {

struct Shaped {
  Morphology morphology;
  SheetForm sheet;

  void take_for_sheet() {
    morphology.kind = sheet.walls ? PrimitiveClass::profile : PrimitiveClass::plate;
    morphology.slenderness = sheet.slenderness;
    morphology.thickness = sheet.thickness;
  }
};

inline Result<Shaped> shaped(const Extrusion& given, const IdealizeOptions& options) {
  if (!(options.threshold >= 1 && options.joined_threshold >= 1))
    return Error{ErrorCode::invalid_argument, "a threshold must be at least 1"};
  if (const Result<void> valid = validate(given.contour, options.tolerances); !valid)
    return valid.error();
  const Frame& frame = given.frame;
  if (!(given.length > options.tolerances.linear) || !std::isfinite(given.length) ||
      !frame.origin.allFinite() || !((frame.x.cross(frame.y) - frame.z).norm() < 1e-6) ||
      !(std::abs(frame.x.norm() - 1) + std::abs(frame.z.norm() - 1) < 1e-6))
    return Error{ErrorCode::invalid_geometry,
                 "an extrusion needs a length, and a right-handed frame of unit axes"};

  const Extrusion extrusion{frame, simplified(given.contour, options.tolerances), given.length};
  const double diameter = inscribed_diameter(extrusion.contour, options.tolerances);
  Shaped made{
      {.diameter = diameter, .ratio = std::max(diameter / given.length, given.length / diameter)},
      sheet_form(extrusion, diameter, options.tolerances)};
  const double as_beam = beam_slenderness(extrusion, diameter);
  if (reaches(made.sheet.slenderness, options.threshold)) {
    made.take_for_sheet();
  } else {
    if (reaches(as_beam, options.threshold)) made.morphology.kind = PrimitiveClass::beam;
    made.morphology.slenderness = std::max(as_beam, made.sheet.slenderness);
  }
  return made;
}

}  // namespace detail::reduction

/// Classes one extrusion by its own proportions. Fails if it, or a threshold, is not valid.
inline Result<Morphology> morphology(const Extrusion& extrusion,
                                     const IdealizeOptions& options = {}) {
  const auto made = detail::reduction::shaped(extrusion, options);
  if (!made) return made.error();
  return made->morphology;
}

}  // namespace breptopo
