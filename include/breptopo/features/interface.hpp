#pragma once

#include <breptopo/core/interval.hpp>
#include <breptopo/features/extrusion.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

namespace breptopo {

/// How an extrusion is attached to what it was added to.
enum class InterfaceKind : std::uint8_t {
  surface,  ///< type 1a: they touch along lateral faces, or along a base with an edge all round
  flush,    ///< type 1b: they touch along a base, and a lateral face runs on into the support
  volume,   ///< type 2: they overlap
};

/// Returns the name of the enumerator, such as "flush".
constexpr std::string_view to_string(InterfaceKind kind) {
  constexpr std::array names{"surface", "flush", "volume"};
  return names[static_cast<std::size_t>(kind)];
}

/// A connected planar region along which two extrusions touch.
struct PlanarContact {
  Frame frame;     ///< the plane, with z from the added extrusion into the support
  Contour region;  ///< the area of contact, in the frame's x and y
  /// Whether it lies on a base of the added extrusion, and not on a lateral face.
  bool on_added_base = false;
  /// Whether it lies on a base of the support, and not on a lateral face.
  bool on_support_base = false;
};

/// A piece of cylinder along which two parallel extrusions touch, in the frame of the added one.
struct CylindricalContact {
  ContourSegment arc;  ///< the cross-section, a part of the added extrusion's contour
  Interval heights;    ///< the range above the added extrusion's first base
};

/// The surfaces and the volume that two extrusions have in common. Points and lines do not count.
struct Interface {
  InterfaceKind kind = InterfaceKind::surface;     ///< the type, which means nothing if `empty()`
  std::vector<PlanarContact> planes = {};          ///< the planar regions of contact
  std::vector<CylindricalContact> cylinders = {};  ///< the cylindrical regions of contact
  /// The volume of the overlap. It is exact for parallel extrusions, and otherwise integrated to
  /// about 1%.
  double volume = 0;

  /// Returns whether the extrusions share neither a surface nor a volume.
  [[nodiscard]] bool empty() const { return planes.empty() && cylinders.empty() && volume == 0; }
};

/// Returns the interface of `added` with `support`, found without a Boolean. It is empty if they
/// are apart. Both must be valid.
Interface find_interface(const Extrusion& added, const Extrusion& support,
                         const Tolerances& tolerances = {});

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/interface/interface.ipp>
#endif
