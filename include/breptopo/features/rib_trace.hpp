#pragma once

#include <breptopo/core/entity.hpp>

#include <array>
#include <cstdint>
#include <string_view>
#include <vector>

namespace breptopo {

/// What a pass of the rib search made of one neighbour.
enum class RibVerdict : std::uint8_t {
  excluded,    ///< it was one of a pair in an earlier pass
  not_convex,  ///< it meets the rib face at no convex edge
  known,       ///< this pass has visited it before
  added,       ///< it joins the rib, and its own neighbours come later
  paired,      ///< it shares a surface with its partner, which cuts the rib face and ends the pass
};

constexpr std::string_view to_string(RibVerdict verdict) {
  constexpr std::array names{"excluded", "not_convex", "known", "added", "paired"};
  return names[static_cast<std::size_t>(verdict)];
}

/// One look at a neighbour. A face of the input stands for all of its maximal face.
struct RibVisit {
  FaceId rib_face;
  FaceId neighbour;
  double distance = 0;  ///< from the picked point to the nearest point of the neighbour
  RibVerdict verdict = RibVerdict::added;
  FaceId partner = {};  ///< of a pair; the neighbour itself if it lies on both sides of the rib
};

using RibPass = std::vector<RibVisit>;

}  // namespace breptopo
