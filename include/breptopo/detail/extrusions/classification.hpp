#pragma once

#include <breptopo/core/result.hpp>
#include <breptopo/detail/extrusions/forms.hpp>
#include <breptopo/idealize/idealize_options.hpp>
#include <breptopo/idealize/proportions.hpp>

namespace breptopo::detail::idealizing {

/// The class of an extrusion, and the form that it would have as a sheet.
struct ClassifiedExtrusion {
  Morphology morphology;
  SheetForm sheet;

  /// Makes it a plate or a profile, whatever its slenderness.
  void class_as_sheet();
};

/// Returns an extrusion with the class that its own proportions give. Fails if the extrusion or a
/// threshold is not valid.
Result<ClassifiedExtrusion> classified_extrusion(const Extrusion& given,
                                                 const IdealizeOptions& options);

}  // namespace breptopo::detail::idealizing

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/extrusions/classification.ipp>
#endif
