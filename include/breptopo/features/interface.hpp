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

constexpr std::string_view to_string(InterfaceKind kind) {
  constexpr std::array names{"surface", "flush", "volume"};
  return names[static_cast<std::size_t>(kind)];
}

/// A connected planar region along which two extrusions touch.
struct PlanarContact {
  Frame frame;  ///< its z points from the added extrusion into the support
  Contour region;
  bool on_added_base = false;    ///< or else on a lateral face
  bool on_support_base = false;  ///< or else on a lateral face
};

/// A piece of cylinder along which two parallel extrusions touch, in the frame of the added one.
struct CylindricalContact {
  ContourSegment arc;
  Interval heights;
};

/// What two extrusions have in common. Points and lines do not count.
struct Interface {
  InterfaceKind kind = InterfaceKind::surface;
  std::vector<PlanarContact> planes = {};
  std::vector<CylindricalContact> cylinders = {};
  /// Of the overlap: exact for parallel extrusions, and otherwise integrated to about 1%.
  double volume = 0;

  [[nodiscard]] bool empty() const { return planes.empty() && cylinders.empty() && volume == 0; }
};

/// The interface of `added` with `support`, found without a Boolean. It is empty if they are apart.
Interface find_interface(const Extrusion& added, const Extrusion& support,
                         const Tolerances& tolerances = {});

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/interface/interface.ipp>
#endif
