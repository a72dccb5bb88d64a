#pragma once

// Measures how slender an extrusion is as a sheet and as a beam.

#include <breptopo/features/extrusion.hpp>
#include <breptopo/idealize/wall_graph.hpp>

#include <optional>

namespace breptopo::detail::idealizing {

/// Returns the diameter of the largest inscribed disc, or a lower bound if loops touch.
double inscribed_diameter(const Contour& contour, const Tolerances& tolerances);

/// Returns a block as the longest or the shortest of the three extrusions that make it. Any other
/// extrusion is returned as it is.
Extrusion reoriented(const Extrusion& own, bool longest);

/// An extrusion as a plate or, if it has `walls`, as a profile.
struct SheetForm {
  Extrusion shape;
  std::optional<MidLine> walls = {};
  double thickness = 0;    ///< the mean thickness
  double slenderness = 0;  ///< 0 if it cannot be taken for a sheet at all
};

/// Returns an extrusion as a plate or as a profile, whichever suits it. `diameter` is the inscribed
/// diameter of its contour.
SheetForm sheet_form(const Extrusion& extrusion, double diameter, const Tolerances& tolerances);

/// Returns the size of a cross-section: twice its greatest distance from the centroid.
double section_size(const Contour& contour);

/// Returns the slenderness of an extrusion as a beam: its length over its thickness, or over a
/// share of its width if that is more. `diameter` is the inscribed diameter of its contour.
double beam_slenderness(const Extrusion& extrusion, double diameter);

/// Returns whether a slenderness is at least the threshold, apart from rounding.
inline bool reaches(double slenderness, double threshold) {
  // An exact ratio of ten must pass however the solid is turned.
  constexpr double rounding = 1e-6;
  return slenderness >= threshold * (1 - rounding);
}

}  // namespace breptopo::detail::idealizing

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/extrusions/forms.ipp>
#endif
