#pragma once

#include <breptopo/detail/query/contact.hpp>
#include <breptopo/detail/rebuild/complete_history.hpp>
#include <breptopo/detail/rebuild/copier.hpp>
#include <breptopo/impl/from_faces/rims.hpp>
#include <breptopo/model/builder.hpp>
#include <breptopo/model/edited.hpp>

#include <algorithm>
#include <set>
#include <utility>
#include <vector>

namespace breptopo::detail::rebuilding {

/// Fails if a cap meets a face other than along its rims. The caps are the faces from `first_cap`
/// on.
inline Result<void> check_caps(const Body& body, FaceId first_cap, const Tolerances& tolerances) {
  const Result<Locator> locator = Locator::make(body);
  if (!locator) return locator.error();
  std::set<FaceId> caps;
  for (const FaceId cap : IdRange(first_cap, FaceId(body.faces().size()))) caps.insert(cap);
  const auto contact = query::ContactFinder(body, *locator, tolerances.linear).first_at(caps);
  if (!contact) return {};

  // Name the face that a cap meets. If a cap meets an edge, that is a face of the edge.
  auto met = contact->second.as<FaceId>();
  if (caps.contains(met)) {
    const auto edge = contact->first.as<EdgeId>();
    met = edge ? body.face(body.fin(edge)) : contact->first.as<FaceId>();
  }
  Error error{ErrorCode::self_intersection, "the cap of an open rim would meet a face"};
  if (met < first_cap) error.entities.emplace_back(met);
  return error;
}

/// Closes the rims of a body of faces with caps. A cap may point either way.
inline Result<EditedBody> cap_rims(const Body& body, const CapSurfaces& surfaces,
                                   const Tolerances& tolerances) {
  if (std::vector<Entity> bare = without_geometry(body); !bare.empty()) {
    return Error{ErrorCode::missing_geometry, "a face or an edge has no geometry", std::move(bare)};
  }
  const Result<std::vector<Rim>> rims = find_rims(body, surfaces, tolerances);
  if (!rims) return rims.error();
  const auto caps = nest_rims(body, *rims);
  if (!caps) return caps.error();

  Builder builder;
  History history;
  Copier copier(body, builder, history);
  for (const EdgeId edge : body.edges()) copier.copy(edge);
  for (const FaceId face : body.faces()) copier.copy(face);
  for (const std::vector<std::size_t>& cap : *caps) {
    const Surface& surface = (*rims)[cap.front()].surface;
    const FaceId face = builder.add_face(surface);
    double tolerance = default_tolerance;
    for (const std::size_t index : cap) {
      Rim rim = (*rims)[index];
      if (index != cap.front() && rim.normal_of(rim.surface).dot(rim.normal_of(surface)) > 0) {
        rim.reverse();
      }
      builder.add_loop(rim.uses);
      tolerance = std::max(tolerance, rim.distance_from(surface));
    }
    builder.set_tolerance(face, tolerance);
  }
  Result<Body> closed = std::move(builder).build_unchecked();
  if (!closed) return closed.error();
  if (!caps->empty()) {
    const Result<void> clear = check_caps(*closed, FaceId(body.faces().size()), tolerances);
    if (!clear) return clear.error();
  }
  complete_history(history, body, *closed);
  return EditedBody{*std::move(closed), std::move(history)};
}

/// Returns the regions that lie behind an odd number of faces, seen from infinity. Fails unless
/// every face separates an odd region from an even one.
inline Result<IdArray<RegionId, bool>> odd_regions(const Topology& body) {
  IdArray<RegionId, bool> odd(body.regions().size());
  IdArray<RegionId, bool> reached(body.regions().size());
  std::vector<RegionId> order{infinite_region};
  reached[infinite_region] = true;
  for (std::size_t done = 0; done < order.size(); ++done) {
    const RegionId region = order[done];
    for (const ShellId shell : body.shells(region)) {
      for (const FaceSide side : body.sides(shell)) {
        const RegionId beyond = body.region({side.face, opposite(side.side)});
        if (!reached[beyond]) {
          reached[beyond] = true;
          odd[beyond] = !odd[region];
          order.push_back(beyond);
        } else if (odd[beyond] == odd[region]) {
          return Error{
              ErrorCode::invalid_topology, "a face would not part solid from void", {side.face}};
        }
      }
    }
  }
  return odd;
}

}  // namespace breptopo::detail::rebuilding
