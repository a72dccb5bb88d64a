#pragma once

// What an extrusion could be taken for, and how slender it would be as that.

#include <breptopo/features/extrusion.hpp>
#include <breptopo/idealize/wall_graph.hpp>

#include <optional>

namespace breptopo::detail::idealizing {

/// The diameter of the largest inscribed disc, or a lower bound where loops touch.
double inscribed_diameter(const Contour& contour, const Tolerances& tolerances);

/// A block is an extrusion in three ways. This gives the longest or the shortest.
Extrusion reoriented(const Extrusion& own, bool longest);

/// An extrusion as a plate or, if it has `walls`, as a profile.
struct SheetForm {
  Extrusion shape;
  std::optional<MidLine> walls = {};
  double thickness = 0;    ///< the mean
  double slenderness = 0;  ///< 0 if it cannot be taken for a sheet at all
};

/// `diameter` is that of the extrusion's contour.
SheetForm sheet_form(const Extrusion& extrusion, double diameter, const Tolerances& tolerances);

/// The size of a cross-section: twice its furthest reach from the centroid.
double section_size(const Contour& contour);

/// A beam is long against its thickness, and at least 0.4 times as long against its width.
double beam_slenderness(const Extrusion& extrusion, double diameter);

/// So that an exact ratio of ten passes however the solid is turned.
inline bool reaches(double slenderness, double threshold) {
  return slenderness >= threshold * (1 - 1e-6);
}

}  // namespace breptopo::detail::idealizing

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/extrusions/forms.ipp>
#endif
