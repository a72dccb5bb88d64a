#pragma once

// The results of `recognize_features`. They are plain data, in the ids of a MaximalView.

#include <breptopo/algorithms/convexity.hpp>
#include <breptopo/algorithms/maximal_view.hpp>
#include <breptopo/geometry/types.hpp>

#include <array>
#include <cstdint>
#include <string_view>
#include <vector>

namespace breptopo {

using BlendChainId = Id<struct BlendChainTag>;  ///< the id of a chain of blend faces
using ChamferId = Id<struct ChamferTag>;        ///< the id of a chamfer
using HoleId = Id<struct HoleTag>;              ///< the id of a hole

/// The part of the sharp solid that a face of a blend or chamfer replaces.
enum class StripKind : std::uint8_t {
  edge,    ///< an edge, along which the face runs
  corner,  ///< a vertex, at which other faces of the feature end
};

/// One side of a face of a blend or chamfer.
struct StripSide {
  /// The edges along which the face leaves its supports. On a blend, these are the spring edges.
  std::vector<MaximalEdgeId> edges = {};
  /// The faces beyond those edges, each once, in ascending order.
  std::vector<MaximalFaceId> supports = {};
};

/// A face of a blend or chamfer, with the roles of its edges.
struct Strip {
  MaximalFaceId face = {};           ///< the face
  StripKind kind = StripKind::edge;  ///< whether it replaces an edge or a vertex
  /// The two sides. A blend that rolls along a sharp edge has an empty one. A corner patch has any
  /// supports in the first.
  std::array<StripSide, 2> sides = {};
  /// All other edges: where the face ends, meets the next one, or is cut into.
  std::vector<MaximalEdgeId> cross_edges = {};
};

/// A face of a blend.
struct BlendFace : Strip {
  Interval radius = {};  ///< the least and the greatest radius of the rolling ball
  /// The coaxial blend on the other side of a wall, if the two make a bend, and otherwise null.
  /// It is named even if its radius is above the limit.
  MaximalFaceId bend_partner = {};
};

/// A run of blend faces that continue each other smoothly, in mitres or through corner patches. It
/// never branches: a corner patch at which three or more chains end is a chain of its own.
struct BlendChain {
  /// The faces in order. Seen from outside, the first side of each is on the left of the run.
  std::vector<BlendFace> faces = {};
  bool closed = false;  ///< the last face continues into the first
  /// Convex for a round, and concave for a fillet. A corner patch between both kinds is mixed.
  Convexity convexity = Convexity::convex;
  Interval radius = {};  ///< the least and the greatest radius of its faces
  /// The chains that support this one, and so were made before it. They form no cycle.
  std::vector<BlendChainId> rolls_on = {};
  /// The chains that share a cross edge with this one, at a corner patch or a mitre.
  std::vector<BlendChainId> meets = {};
  /// The place in the order of making: 0, or one more than the greatest among `rolls_on`.
  int order = 0;
};

/// A face of a chamfer.
struct ChamferFace : Strip {
  /// The greatest distance between the two sides. A corner has that of its widest neighbour.
  double width = 0;
};

/// A connected set of chamfer faces.
struct Chamfer {
  std::vector<ChamferFace> faces = {};  ///< the faces, in ascending order
  /// Convex if it cuts an edge away, and concave if it fills one.
  Convexity convexity = Convexity::convex;
  double width = 0;  ///< the greatest width of its faces
};

/// The shapes of a step of a hole.
enum class HoleStepKind : std::uint8_t {
  bore,         ///< a cylinder of the hole's own diameter
  counterbore,  ///< any wider cylinder
  countersink,  ///< a cone whose full angle is at least 30 degrees
  taper,        ///< a more slender cone
  round,        ///< a part of a torus or sphere, such as a rounded rim
};

/// One wall of a hole, which goes right round the axis.
struct HoleStep {
  HoleStepKind kind = HoleStepKind::bore;  ///< the shape of the wall
  MaximalFaceId face = {};                 ///< the wall
  double diameter = 0;                     ///< the diameter at the end nearer to the entry
  double end_diameter = 0;                 ///< the diameter at the other end
  double depth = 0;                        ///< the length along the axis
};

/// The ways in which a hole ends.
enum class HoleBottom : std::uint8_t {
  through,  ///< it opens again
  flat,     ///< a plane across the axis
  conical,  ///< the point of a drill
  round,    ///< a dome
  other,    ///< faces that are not coaxial with it, and are no part of it
};

/// A round hole: a stack of coaxial walls that is open at one end or at both.
struct Hole {
  /// The axis, which starts level with the outermost point of the entry and points into the hole.
  Line axis = {};
  double diameter = 0;  ///< the diameter of the narrowest cylinder, or else of a taper's narrow end
  double depth = 0;     ///< the sum of the steps' depths, so without a conical or round bottom
  std::vector<HoleStep> steps = {};         ///< the walls, from the entry on
  HoleBottom bottom = HoleBottom::through;  ///< the way in which it ends
  /// The walls, the flat shoulders between them and the bottom, from the entry on.
  std::vector<MaximalFaceId> faces = {};
  std::vector<MaximalEdgeId> entry = {};  ///< the edges round the entry
  /// The edges round the other end, if the bottom is `through` or `other`.
  std::vector<MaximalEdgeId> exit = {};
};

/// The blends, chamfers and holes of a body. The three are found independently, so a face may be in
/// more than one: a countersink is also a chamfer.
struct RecognizedFeatures {
  MaximalView maximal = {};                       ///< the maximal faces and edges that the ids name
  IdArray<BlendChainId, BlendChain> blends = {};  ///< the chains of blends
  IdArray<ChamferId, Chamfer> chamfers = {};      ///< the chamfers
  IdArray<HoleId, Hole> holes = {};               ///< the holes
};

/// Returns the name of the enumerator, such as "corner".
constexpr std::string_view to_string(StripKind kind) {
  return kind == StripKind::edge ? "edge" : "corner";
}

/// Returns the name of the enumerator, such as "counterbore".
constexpr std::string_view to_string(HoleStepKind kind) {
  constexpr std::array names{"bore", "counterbore", "countersink", "taper", "round"};
  return names[static_cast<std::size_t>(kind)];
}

/// Returns the name of the enumerator, such as "conical".
constexpr std::string_view to_string(HoleBottom bottom) {
  constexpr std::array names{"through", "flat", "conical", "round", "other"};
  return names[static_cast<std::size_t>(bottom)];
}

}  // namespace breptopo
