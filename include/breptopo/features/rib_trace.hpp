#pragma once

#include <breptopo/core/entity.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

namespace breptopo {

/// The decision of one pass of the rib search about one neighbour.
enum class RibVerdict : std::uint8_t {
  excluded,    ///< it was one of a pair in an earlier pass
  not_convex,  ///< it meets the rib face at no convex edge
  known,       ///< this pass has visited it before
  added,       ///< it joins the rib, and its own neighbours come later
  paired,      ///< it shares a surface with its partner, which cuts the rib face and ends the pass
};

/// Returns the name of the enumerator, such as "not_convex".
constexpr std::string_view to_string(RibVerdict verdict) {
  constexpr std::array names{"excluded", "not_convex", "known", "added", "paired"};
  return names[static_cast<std::size_t>(verdict)];
}

/// The record of one test of a neighbour. A face of the input stands for all of its maximal face.
struct RibVisit {
  FaceId rib_face;      ///< the face of the rib whose neighbours are being tested
  FaceId neighbour;     ///< the face that is tested
  double distance = 0;  ///< the distance from the picked point to the neighbour
  RibVerdict verdict = RibVerdict::added;  ///< the decision about the neighbour
  /// The other face of a pair, or null. It is the neighbour itself if that lies on both sides of
  /// the rib.
  FaceId partner = {};
};

/// The visits of one pass, in order.
using RibPass = std::vector<RibVisit>;

}  // namespace breptopo
