#pragma once

#include <breptopo/detail/extrusions/classification.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/geometry/contour_simplify.hpp>
#include <breptopo/geometry/contour_validation.hpp>

#include <algorithm>
#include <cmath>

namespace breptopo::detail::idealizing {

BREPTOPO_INLINE void ClassifiedExtrusion::class_as_sheet() {
  morphology.kind = sheet.walls ? PrimitiveClass::profile : PrimitiveClass::plate;
  morphology.slenderness = sheet.slenderness;
  morphology.thickness = sheet.thickness;
}

BREPTOPO_INLINE Result<ClassifiedExtrusion> classified_extrusion(const Extrusion& given,
                                                                 const IdealizeOptions& options) {
  if (!(options.threshold >= 1 && options.joined_threshold >= 1))
    return Error{ErrorCode::invalid_argument, "a threshold must be at least 1"};
  if (const Result<void> valid = validate(given.contour, options.tolerances); !valid)
    return valid.error();
  const Frame& frame = given.frame;
  // Axes that were read from a file are unit and square only to about this.
  constexpr double axis_error = 1e-6;
  if (!(given.length > options.tolerances.linear) || !std::isfinite(given.length) ||
      !frame.origin.allFinite() || !((frame.x.cross(frame.y) - frame.z).norm() < axis_error) ||
      !(std::abs(frame.x.norm() - 1) + std::abs(frame.z.norm() - 1) < axis_error))
    return Error{ErrorCode::invalid_geometry,
                 "an extrusion needs a length, and a right-handed frame of unit axes"};

  const Extrusion extrusion{frame, simplified(given.contour, options.tolerances), given.length};
  const double diameter = inscribed_diameter(extrusion.contour, options.tolerances);
  ClassifiedExtrusion made{
      {.diameter = diameter, .ratio = std::max(diameter / given.length, given.length / diameter)},
      sheet_form(extrusion, diameter, options.tolerances)};
  const double as_beam = beam_slenderness(extrusion, diameter);
  if (reaches(made.sheet.slenderness, options.threshold)) {
    made.class_as_sheet();
  } else {
    if (reaches(as_beam, options.threshold)) made.morphology.kind = PrimitiveClass::beam;
    made.morphology.slenderness = std::max(as_beam, made.sheet.slenderness);
  }
  return made;
}

}  // namespace breptopo::detail::idealizing
