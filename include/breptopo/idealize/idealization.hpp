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

enum class Joint : std::uint8_t {
  butt,        ///< parallel sheets, rim to rim
  lap,         ///< parallel sheets, one on the other
  tee,         ///< at an angle, with three or more faces at the edge
  corner,      ///< at an angle, at the border of both: an L
  rim_to_rim,  ///< at an angle, with an interface across both
  beam,        ///< a beam with a sheet or a beam
  volume,      ///< anything with a volume
};

constexpr std::string_view to_string(Joint joint) {
  constexpr std::array names{"butt", "lap", "tee", "corner", "rim_to_rim", "beam", "volume"};
  return names[static_cast<std::size_t>(joint)];
}

/// How one interface was treated.
struct Connection {
  PrimitiveId first;
  PrimitiveId second;     ///< null if the other is a remainder
  RemainderId remainder;  ///< null otherwise
  Joint joint = Joint::volume;
  Vec3 point = Vec3::Zero();  ///< in the interface
  bool linked = false;        ///< through faces or edges that are links
};

struct IdealizedPrimitive {
  PrimitiveId id;
  Morphology morphology;  ///< with the class that it was given in the end
  std::string reason;     ///< why, if it stays a volume or its own proportions say otherwise
};

/// Sheets, wires and solids that share their edges and vertices, with what they stand for.
struct Idealization {
  Body body;
  IdArray<FaceId, std::optional<ShellSection>> shells =
      {};  ///< none where a face only bounds a solid
  IdArray<EdgeId, std::optional<BeamSection>> beams = {};
  std::vector<IdealizedPrimitive> primitives = {};
  std::vector<Connection> connections = {};
  std::size_t components = 0;  ///< connected pieces of the body

  double shell_area = 0;    ///< without links, as are the two volumes below
  double shell_volume = 0;  ///< area times thickness
  double beam_volume = 0;   ///< length times area
  double solid_volume = 0;  ///< what was not idealised
};

}  // namespace breptopo
