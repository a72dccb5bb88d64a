#pragma once

#include <breptopo/core/result.hpp>
#include <breptopo/detail/topology/build_traits.hpp>
#include <breptopo/detail/topology/check_containers.hpp>
#include <breptopo/detail/topology/check_ids.hpp>
#include <breptopo/detail/topology/fault_list.hpp>
#include <breptopo/detail/topology/link.hpp>
#include <breptopo/detail/topology/packaging.hpp>
#include <breptopo/detail/topology/shells.hpp>
#include <breptopo/model/basic_body.hpp>
#include <breptopo/model/check_topology.hpp>

#include <algorithm>
#include <initializer_list>
#include <memory>
#include <span>
#include <utility>
#include <vector>

namespace breptopo {

/// Makes a body from its vertices, edges and faces. It orders the fins round each edge, traces the
/// shells and nests them into regions itself. Ids count up from 0 in the order of adding.
///
/// Geometry other than the default cannot be located in queries. There, fins stay in the order of
/// adding unless the geometry can `sample`, and the cavities of a solid follow from its container.
template <BodyGeometry G>
class BasicBuilder {
 public:
  using Point = typename G::Point;      ///< The type attached to a vertex.
  using Curve = typename G::Curve;      ///< The type attached to an edge.
  using Surface = typename G::Surface;  ///< The type attached to a face.
  using Trace = typename G::Trace;      ///< The type attached to a fin.

  /// Reserves memory for these numbers of entities. They are no limit.
  void reserve(std::size_t vertices, std::size_t edges, std::size_t faces, std::size_t loops,
               std::size_t fins) {
    geometry().points.reserve(vertices);
    tables().edges.reserve(edges);
    geometry().curves.reserve(edges);
    geometry().intervals.reserve(edges);
    tables().faces.reserve(faces);
    geometry().surfaces.reserve(faces);
    geometry().reversed.reserve(faces);
    tables().loops.reserve(loops);
    tables().fins.reserve(fins);
  }

  /// Adds a vertex. If nothing uses it, it becomes an acorn.
  VertexId add_vertex(Point point = {}) {
    ++tables().vertex_count;
    return geometry().points.push_back(std::move(point));
  }

  /// Adds an edge along `interval` of `curve`. With two null vertices it is a ring.
  EdgeId add_edge(VertexId start, VertexId end, Curve curve = {}, Interval interval = {}) {
    geometry().curves.push_back(std::move(curve));
    geometry().intervals.push_back(interval);
    return tables().edges.push_back({start, end});
  }

  /// Adds an edge of no length, at a pole or an apex.
  EdgeId add_degenerate_edge(VertexId start, VertexId end, Interval interval = {}) {
    const EdgeId edge = add_edge(start, end, {}, interval);
    tables().edges[edge].degenerate = true;
    return edge;
  }

  /// Adds a vertex to an edge without ending or splitting the edge.
  void add_mark(EdgeId edge, const Mark& mark) { marks_.emplace_back(edge, mark); }

  /// Starts a face. The loops added next are its loops, in any order.
  FaceId add_face(Surface surface = {}, bool reversed = false) {
    geometry().surfaces.push_back(std::move(surface));
    geometry().reversed.push_back(reversed ? 1 : 0);
    const LoopId first(tables().loops.size());
    return tables().faces.push_back({first, first});
  }

  /// Adds a loop to the latest face: bounding uses from head to tail, with the face on their left
  /// as seen from its front, and then any internal and external ones. If there is no face yet, it
  /// returns null and building fails.
  LoopId add_loop(std::span<const EdgeUse> uses) {
    Tables& all = tables();
    if (all.faces.empty()) {
      refuse("a loop was added before any face", {});
      return {};
    }
    const FaceId face = all.faces.ids().back();
    const LoopId loop =
        all.loops.push_back({face, FinId(all.fins.size()), FinId(all.fins.size() + uses.size())});
    all.faces[face].end_loop = LoopId(all.loops.size());
    for (const EdgeUse use : uses) all.fins.push_back({loop, use.edge, {}, use.orientation});
    return loop;
  }
  /// Adds a loop whose uses are listed in braces.
  LoopId add_loop(std::initializer_list<EdgeUse> uses) {
    return add_loop(std::span(uses.begin(), uses.size()));
  }

  /// Adds an isolated vertex to the latest face.
  LoopId add_vertex_loop(VertexId vertex, Orientation orientation = Orientation::internal) {
    const LoopId loop = add_loop(std::span<const EdgeUse>());
    if (loop) tables().loop_vertices.set(loop, {vertex, orientation});
    return loop;
  }

  /// Sets the path of a fin in the parameters of its surface. The fins of a loop are
  /// `draft().fins(loop)`, in the order of its uses. If the fin is not added yet, building fails.
  void set_trace(FinId fin, Trace trace) {
    if (has(fin)) geometry().traces.set(fin, std::move(trace));
  }
  ///@{
  /// Sets how far the geometry that meets at an entity may lie from it. If the entity is not added
  /// yet, building fails.
  void set_tolerance(VertexId vertex, double value) {
    set(geometry().vertex_tolerances, vertex, value);
  }
  void set_tolerance(EdgeId edge, double value) { set(geometry().edge_tolerances, edge, value); }
  void set_tolerance(FaceId face, double value) { set(geometry().face_tolerances, face, value); }
  ///@}

  /// Makes the region on this side of a face solid. The containers then follow from the regions.
  void fill(FaceSide side) { filled_.push_back(side); }

  /// Adds a container, to package the body by hand instead of by `fill`. The regions that a solid's
  /// shells bound become solid. Whatever ends up in no container becomes a root.
  ContainerId add_container(ShapeKind kind, std::span<const Member> members) {
    return detail::add_container(tables(), kind, members);
  }
  /// Adds a container whose members are listed in braces.
  ContainerId add_container(ShapeKind kind, std::initializer_list<Member> members) {
    return add_container(kind, std::span(members.begin(), members.size()));
  }
  /// Adds a member to the top of the packaging.
  void add_root(const Member& root) { tables().roots.push_back(root); }

  /// Returns the unfinished body. Only its geometry, and the steps down from faces to vertices, are
  /// valid.
  [[nodiscard]] const BasicBody<G>& draft() const { return body_; }

  /// Returns the finished body. Fails, with the entities at fault, if the input breaks any
  /// invariant. A gap is a fault when it passes the entity's own tolerance by more than
  /// `tolerances.linear`.
  Result<BasicBody<G>> build(const Tolerances& tolerances = {}) &&;

  /// Returns the finished body with few checks. Fails only on ids that point at nothing and
  /// containers of the wrong kinds, and leaves the rest for `check` to report. It serves importers,
  /// which must lose nothing, and operations whose input is valid by construction. All geometry
  /// must be safe to evaluate: no `defect_of`, finite numbers, and intervals that keep near their
  /// curves.
  Result<BasicBody<G>> build_unchecked(detail::Regions regions = detail::Regions::located) &&;

 private:
  using Tables = detail::Tables;

  Tables& tables() { return detail::Access::tables(body_); }
  detail::GeometryTables<G>& geometry() { return detail::Access::geometry(body_); }

  void refuse(std::string_view message, std::initializer_list<Entity> entities) {
    refusals_.add(FaultKind::dangling_id, message, entities);
  }
  template <Identifier I>
  bool has(I id) {
    if (ids_of<I>(body_).contains(id)) return true;
    refuse("an id points at nothing", {id});
    return false;
  }
  template <Identifier I>
  void set(detail::SparseArray<I, double>& tolerances, I id, double value) {
    if (has(id) && tolerances[id] != value) tolerances.set(id, value);
  }

  /// Checks the given ids, and derives the links, shells, regions and containers.
  Result<void> link(bool checked, detail::Regions regions);

  BasicBody<G> body_;
  std::vector<std::pair<EdgeId, Mark>> marks_;
  std::vector<FaceSide> filled_;
  detail::FaultList refusals_;
};

template <BodyGeometry G>
Result<BasicBody<G>> BasicBuilder<G>::build(const Tolerances& tolerances) && {
  if (Result<void> linked = link(true, detail::Regions::located); !linked) return linked.error();
  std::vector<Fault> faults = check_topology(body_);
  for (const FaceSide side : filled_) {
    if (!faults.empty() || body_.is_solid(body_.region(side))) continue;
    faults.push_back(
        {FaultKind::open_solid, "a filled side looks into the infinite void", {side.face}});
  }
  if (faults.empty()) faults = detail::BuildTraits<G>::fit_faults(body_, tolerances);
  if (!faults.empty()) return detail::to_error(faults);
  return std::move(body_);
}

template <BodyGeometry G>
Result<BasicBody<G>> BasicBuilder<G>::build_unchecked(detail::Regions regions) && {
  if (Result<void> linked = link(false, regions); !linked) return linked.error();
  return std::move(body_);
}

template <BodyGeometry G>
Result<void> BasicBuilder<G>::link(bool checked, detail::Regions regions) {
  Tables& all = tables();
  if (std::max({all.fins.size(), all.loops.size(), all.vertex_count, 2 * all.edges.size(),
                2 * all.faces.size()}) > max_id_count) {
    return Error{ErrorCode::limit_exceeded, "the body has more entities than ids can number"};
  }
  for (const auto& [edge, mark] : marks_) (void)(has(edge) && has(mark.vertex));
  for (const FaceSide side : filled_) has(side.face);
  detail::check_given_ids(body_, refusals_);
  if (refusals_.faults.empty()) detail::check_container_kinds(body_, refusals_);
  if (checked && refusals_.faults.empty())
    refusals_.faults = detail::BuildTraits<G>::defects(body_);
  if (!refusals_.faults.empty()) return detail::to_error(refusals_.faults);

  const auto trim = [](auto&... arrays) { (arrays.trim(), ...); };
  trim(all.faces, all.loops, all.fins, all.edges, geometry().points, geometry().curves,
       geometry().intervals, geometry().surfaces);
  detail::link_fins(all);
  detail::link_vertices(all, marks_);
  const std::unique_ptr<detail::SpatialQueries> queries =
      regions == detail::Regions::located ? detail::BuildTraits<G>::queries(body_)
                                          : std::make_unique<detail::SamplingQueries<G>>(body_);
  detail::make_regions(body_, *queries, filled_, !checked);
  if (all.container_kinds.empty() && all.roots.empty()) {
    detail::Packager(body_).run();
  } else {
    detail::add_missing_roots(body_);
  }
  all.container_members.trim();
  return {};
}

}  // namespace breptopo
