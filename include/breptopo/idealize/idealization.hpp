#pragma once

#include <breptopo/core/id_array.hpp>
#include <breptopo/features/construction_graph.hpp>
#include <breptopo/idealize/morphology.hpp>
#include <breptopo/idealize/sections.hpp>
#include <breptopo/model/body.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace breptopo {

/// The way in which two idealised parts meet.
enum class Joint : std::uint8_t {
  butt,        ///< parallel sheets, rim to rim
  lap,         ///< parallel sheets, one on the other
  tee,         ///< at an angle, with three or more faces at the edge
  corner,      ///< at an angle, at the border of both: an L
  rim_to_rim,  ///< at an angle, with an interface across both
  beam,        ///< a beam with a sheet or a beam
  volume,      ///< anything with a volume
};

/// Returns the name of the enumerator, such as "tee".
constexpr std::string_view to_string(Joint joint) {
  constexpr std::array names{"butt", "lap", "tee", "corner", "rim_to_rim", "beam", "volume"};
  return names[static_cast<std::size_t>(joint)];
}

/// The joint that was made at one connected piece of an interface.
struct Connection {
  PrimitiveId first;            ///< the primitive on one side
  PrimitiveId second;           ///< the other primitive, or null if the other side is a remainder
  RemainderId remainder;        ///< the remainder on the other side, or null
  Joint joint = Joint::volume;  ///< the way in which they meet
  Vec3 point = Vec3::Zero();    ///< a point of the interface
  bool linked = false;          ///< whether links (added faces or edges) make the joint
};

/// The decision that was made about one primitive.
struct IdealizedPrimitive {
  PrimitiveId id;         ///< its place in the graph, or in the list of extrusions
  Morphology morphology;  ///< its proportions, with the class that it got in the end
  /// The reason why it stays a volume, or has a class that its own proportions do not give.
  /// Otherwise it is empty.
  std::string reason;
};

/// Sheets, wires and solids that share their edges and vertices, with what they stand for.
struct Idealization {
  Body body;  ///< the mid-surfaces, the beam axes and what stays solid
  /// The section of each face. A face that only bounds a solid has none.
  IdArray<FaceId, std::optional<ShellSection>> shells = {};
  /// The section of each edge. Only the edges of beams and of their links have one.
  IdArray<EdgeId, std::optional<BeamSection>> beams = {};
  /// The class of each primitive that was used.
  std::vector<IdealizedPrimitive> primitives = {};
  /// The joint at each piece of an interface.
  std::vector<Connection> connections = {};
  std::size_t components = 0;  ///< the number of connected pieces of the body

  double shell_area = 0;    ///< the area of the mid-surfaces, without links
  double shell_volume = 0;  ///< the sum of area times thickness, without links
  double beam_volume = 0;   ///< the sum of length times area, without links
  double solid_volume = 0;  ///< the volume that was not idealised
};

}  // namespace breptopo
