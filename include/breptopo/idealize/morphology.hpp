#pragma once

#include <breptopo/core/result.hpp>
#include <breptopo/detail/extrusions/forms.hpp>
#include <breptopo/idealize/idealize_options.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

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

namespace detail::idealizing {

struct Shaped {
  Morphology morphology;
  SheetForm sheet;

  void take_for_sheet();
};

Result<Shaped> shaped(const Extrusion& given, const IdealizeOptions& options);

}  // namespace detail::idealizing

/// Classes one extrusion by its own proportions. Fails if it, or a threshold, is not valid.
Result<Morphology> morphology(const Extrusion& extrusion, const IdealizeOptions& options = {});

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/morphology/morphology.ipp>
#endif
