#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

namespace breptopo {

/// The kind of finite element that an extrusion can become.
enum class PrimitiveClass : std::uint8_t {
  plate,    ///< a thin extrusion, which becomes its contour
  profile,  ///< a thin-walled one, which becomes its extruded mid-line
  beam,     ///< a long one, which becomes its axis
  volume,   ///< not idealisable
};

/// Returns the name of the enumerator, such as "plate".
constexpr std::string_view to_string(PrimitiveClass kind) {
  constexpr std::array names{"plate", "profile", "beam", "volume"};
  return names[static_cast<std::size_t>(kind)];
}

/// The proportions of an extrusion.
struct Morphology {
  PrimitiveClass kind = PrimitiveClass::volume;  ///< the class that the proportions give
  double diameter = 0;  ///< the diameter of the largest disc in the contour
  double ratio = 0;     ///< the larger of diameter / length and length / diameter
  /// The proportion that is compared with the threshold. It is `ratio` for a plain plate or rod,
  /// but does not depend on small holes, on junctions of walls, or on the way a block was extruded.
  /// A volume has the value of its best class.
  double slenderness = 0;
  double thickness = 0;  ///< a plate's thickness or a profile's mean one; otherwise 0
};

}  // namespace breptopo
