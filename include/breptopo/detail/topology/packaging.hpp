#pragma once

#include <breptopo/model/topology.hpp>

#include <span>
#include <vector>

namespace breptopo::detail {

ContainerId add_container(Tables& tables, ShapeKind kind, std::span<const Member> members);

/// Makes a root of everything that nothing holds.
void add_missing_roots(Topology& body);

/// Derives the containers from the regions: a solid per solid region, a compsolid of solids that
/// share faces, a shell per connected set of other faces, and a wire per connected set of edges.
class Packager {
 public:
  explicit Packager(Topology& body) : body_(body), tables_(Access::tables(body)) {}

  void run();

 private:
  using GroupId = Id<struct GroupTag>;

  [[nodiscard]] bool is_solid(FaceSide side) const { return body_.is_solid(body_.region(side)); }
  /// Returns whether the side separates a solid region from another region.
  [[nodiscard]] bool bounds_solid(FaceSide side) const {
    return is_solid(side) && body_.region(side) != body_.region({side.face, opposite(side.side)});
  }
  [[nodiscard]] bool is_sheet(FaceId face) const {
    return !bounds_solid({face, Side::back}) && !bounds_solid({face, Side::front});
  }

  /// Returns whether one solid region meets itself along an edge, with only voids in between.
  [[nodiscard]] bool is_pinch(EdgeId edge) const;
  /// Returns whether the other side of the face is on the outer shell of a finite void.
  [[nodiscard]] bool encloses_void(FaceSide side) const;

  /// Returns the face sides that go into shells, in edge-connected groups. The back of a sheet face
  /// stands for the face.
  [[nodiscard]] IdLists<GroupId, FaceSide> group_sides() const;

  /// Calls `visit(side, is_sheet)` for each side of a face that goes into a shell.
  template <class Visit>
  void for_each_used_side(FaceId face, Visit visit) const {
    const bool behind = bounds_solid({face, Side::back});
    const bool ahead = bounds_solid({face, Side::front});
    if (behind || !ahead) visit(FaceSide{face, Side::back}, !behind);
    if (ahead) visit(FaceSide{face, Side::front}, false);
  }

  void add_shells();

  void add_wires();

  /// Adds the wire that holds `first`. It walks depth first, so that each edge follows one that it
  /// touches.
  void add_wire(EdgeUse first, IdArray<EdgeId, bool>& waiting, IdArray<VertexId, bool>& passed);

  void add_solids();

  Topology& body_;
  Tables& tables_;
  IdArray<RegionId, std::vector<Member>> members_;  // the members of each region's solid
};

}  // namespace breptopo::detail

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/topology/packaging.ipp>
#endif
