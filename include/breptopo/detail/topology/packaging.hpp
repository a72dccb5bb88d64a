#pragma once

#include <breptopo/model/topology.hpp>

#include <span>
#include <vector>

namespace breptopo::detail {

ContainerId add_container(Tables& tables, ShapeKind kind, std::span<const Member> members);

/// Makes a root of everything that nothing holds.
void root_the_rest(Topology& body);

/// Derives the containers from the regions: a solid per solid region, a compsolid of solids that
/// share faces, a shell per connected set of other faces, and a wire per connected set of edges.
class Packager {
 public:
  explicit Packager(Topology& body) : body_(body), tables_(Access::tables(body)) {}

  void run();

 private:
  using GroupId = Id<struct GroupTag>;

  [[nodiscard]] bool is_solid(FaceSide side) const { return body_.is_solid(body_.region(side)); }
  /// Whether the side parts a solid region from another region.
  [[nodiscard]] bool bounds_solid(FaceSide side) const {
    return is_solid(side) && body_.region(side) != body_.region({side.face, opposite(side.side)});
  }
  [[nodiscard]] bool is_sheet(FaceId face) const {
    return !bounds_solid({face, Side::back}) && !bounds_solid({face, Side::front});
  }

  /// The face sides that go into shells, in edge-connected groups. A sheet stands for its back.
  [[nodiscard]] IdLists<GroupId, FaceSide> group_sides() const;

  template <class Visit>
  void for_each_used_side(FaceId face, Visit visit) const {
    const bool behind = bounds_solid({face, Side::back});
    const bool ahead = bounds_solid({face, Side::front});
    if (behind || !ahead) visit(FaceSide{face, Side::back}, !behind);
    if (ahead) visit(FaceSide{face, Side::front}, false);
  }

  void add_shells();

  void add_wires();

  /// Walks depth first from `first`, so that each edge follows one that it touches.
  void add_wire(EdgeUse first, IdArray<EdgeId, bool>& waiting, IdArray<VertexId, bool>& passed);

  void add_solids();

  Topology& body_;
  Tables& tables_;
  IdArray<RegionId, std::vector<Member>> members_;  // of each solid region's solid
};

}  // namespace breptopo::detail

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/topology/packaging.ipp>
#endif
