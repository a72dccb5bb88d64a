#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/topology/holes.hpp>
#include <breptopo/detail/topology/solid_sides.hpp>
#include <breptopo/detail/trimming/moments.hpp>
#include <breptopo/model/face_geometry.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <set>
#include <vector>

namespace breptopo::detail {

BREPTOPO_INLINE Result<std::vector<bool>> holes_of(const Body& body, FaceId face) {
  const Result<FaceDomain> domain = face_domain(body, face);
  if (!domain) return domain.error();
  std::vector<bool> holes;
  for (std::size_t i = 0; i < body.loops(face).size(); ++i) {
    const LoopKind kind = domain->loop_kind(i);
    holes.push_back(kind != LoopKind::outer && kind != LoopKind::winding);
  }
  return holes;
}

/// Calls `visit(position, side)` for the sides that bound a solid, member by member.
template <class Visit>
void for_each_member_side(const Topology& body, ContainerId solid, Visit visit) {
  for (std::size_t i = 0; i < body.members(solid).size(); ++i) {
    for_each_bounding_side(body, body.members(solid)[i], [&](FaceSide side) { visit(i, side); });
  }
}

BREPTOPO_INLINE std::optional<std::vector<bool>> cavities_by_region(const Topology& body,
                                                                    ContainerId solid) {
  std::vector<ShellId> shells(body.members(solid).size());
  for_each_member_side(body, solid,
                       [&](std::size_t i, FaceSide side) { shells[i] = body.shell(side); });
  std::set<ShellId> seen;
  std::vector<bool> cavities;
  for (const ShellId shell : shells) {
    if (shell && (!seen.insert(shell).second || !body.is_solid(body.region(shell)))) return {};
    cavities.push_back(!shell || body.shells(body.region(shell)).front() != shell);
  }
  return cavities;
}

BREPTOPO_INLINE Result<std::vector<bool>> cavities_by_volume(const Body& body, ContainerId solid) {
  std::optional<Vec3> origin;
  std::vector<double> volumes(body.members(solid).size());
  std::optional<Error> failure;
  for_each_member_side(body, solid, [&](std::size_t i, FaceSide side) {
    const Result<FaceDomain> domain = face_domain(body, side.face);
    if (!domain) return void(failure = domain.error());
    const trimming::Moments moments = full_moments(*domain);
    if (!origin) origin = moments.centre;
    volumes[i] += (side.side == Side::back ? 1 : -1) * moments.volume_term(*origin);
  });
  if (failure) return *failure;
  // Going by the largest shell is right for a solid that is inside out, too.
  const double largest = std::ranges::max(volumes, {}, [](double v) { return std::abs(v); });
  std::vector<bool> cavities;
  cavities.reserve(volumes.size());
  for (const double volume : volumes) cavities.push_back(volume * largest <= 0);
  return cavities;
}

}  // namespace breptopo::detail
