#pragma once

#include <breptopo/core/result.hpp>
#include <breptopo/detail/topology/check_containers.hpp>
#include <breptopo/detail/topology/check_ids.hpp>
#include <breptopo/detail/topology/link.hpp>
#include <breptopo/detail/topology/packaging.hpp>
#include <breptopo/detail/topology/shells.hpp>
#include <breptopo/model/basic_body.hpp>
#include <breptopo/model/check_topology.hpp>

#include <cstdint>
#include <initializer_list>
#include <memory>
#include <span>
#include <utility>
#include <vector>

namespace breptopo {

struct DefaultGeometry;

namespace detail {

/// Whether shells are nested by their geometry, or only as the solids declare. The second is for a
/// body whose regions nobody will look at.
enum class Regions : std::uint8_t { located, declared };

/// What a builder asks of its geometry. The default geometry has a specialisation.
template <BodyGeometry G>
struct BuildTraits {
  static_assert(!std::same_as<G, DefaultGeometry>, "include <breptopo/model/builder.hpp>");
  /// Returns the object that answers geometric questions while shells are traced and nested.
  static std::unique_ptr<Space> space(const BasicBody<G>& body) {
    return std::make_unique<SpaceOf<G>>(body);
  }
  /// Faults that make the geometry unsafe to evaluate.
  static std::vector<Fault> defects(const BasicBody<G>& /*body*/) { return {}; }
  /// Faults in how the geometry fits the topology.
  static std::vector<Fault> misfits(const BasicBody<G>& /*body*/) { return {}; }
};

}  // namespace detail

/// Makes a body from its vertices, edges and faces. It orders the fins round each edge, traces the
/// shells and nests them into regions itself. Ids count up from 0 in the order of adding.
///
/// Geometry other than the default cannot be located in space. There, fins stay in the order of
/// adding unless the geometry can `sample`, and the cavities of a solid follow from its container.
template <BodyGeometry G>
class BasicBuilder {
 public:
  using Point = typename G::Point;
  using Curve = typename G::Curve;
  using Surface = typename G::Surface;
  using Trace = typename G::Trace;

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

  VertexId add_vertex(Point point = {}) {
    ++tables().vertex_count;
    return geometry().points.push_back(std::move(point));
  }

  /// An edge along `interval` of `curve`. With two null vertices it is a ring.
  EdgeId add_edge(VertexId start, VertexId end, Curve curve = {}, Interval interval = {}) {
    geometry().curves.push_back(std::move(curve));
    geometry().intervals.push_back(interval);
    return tables().edges.push_back({start, end});
  }

  /// An edge of no length, at a pole or an apex.
  EdgeId add_degenerate_edge(VertexId start, VertexId end, Interval interval = {}) {
    const EdgeId edge = add_edge(start, end, {}, interval);
    tables().edges[edge].degenerate = true;
    return edge;
  }

  void add_mark(EdgeId edge, const Mark& mark) { marks_.emplace_back(edge, mark); }

  /// Starts a face. The loops added next are its loops, in any order.
  FaceId add_face(Surface surface = {}, bool reversed = false) {
    geometry().surfaces.push_back(std::move(surface));
    geometry().reversed.push_back(reversed ? 1 : 0);
    const LoopId first(tables().loops.size());
    return tables().faces.push_back({first, first});
  }

  /// Adds a loop to the latest face: bounding uses from head to tail, with the face on their left
  /// as seen from its front, and then any internal and external ones.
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
  LoopId add_loop(std::initializer_list<EdgeUse> uses) {
    return add_loop(std::span(uses.begin(), uses.size()));
  }

  /// Adds an isolated vertex to the latest face.
  LoopId add_vertex_loop(VertexId vertex, Orientation orientation = Orientation::internal) {
    const LoopId loop = add_loop(std::span<const EdgeUse>());
    if (loop) tables().loop_vertices.set(loop, {vertex, orientation});
    return loop;
  }

  /// The fins of a loop are `draft().fins(loop)`, in the order of its uses.
  void set_trace(FinId fin, Trace trace) {
    if (has(fin)) geometry().traces.set(fin, std::move(trace));
  }
  void set_tolerance(VertexId vertex, double value) {
    set(geometry().vertex_tolerances, vertex, value);
  }
  void set_tolerance(EdgeId edge, double value) { set(geometry().edge_tolerances, edge, value); }
  void set_tolerance(FaceId face, double value) { set(geometry().face_tolerances, face, value); }

  /// Makes the region on this side of a face solid. The containers then follow from the regions.
  void fill(FaceSide side) { filled_.push_back(side); }

  /// Packages the body by hand instead; the regions that a solid's shells bound become solid.
  /// Whatever ends up in no container becomes a root.
  ContainerId add_container(ShapeKind kind, std::span<const Member> members) {
    return detail::add_container(tables(), kind, members);
  }
  ContainerId add_container(ShapeKind kind, std::initializer_list<Member> members) {
    return add_container(kind, std::span(members.begin(), members.size()));
  }
  void add_root(const Member& root) { tables().roots.push_back(root); }

  /// What was added so far. Only the steps down, from faces to vertices, and geometry are valid.
  [[nodiscard]] const BasicBody<G>& draft() const { return body_; }

  /// Refuses input that breaks any invariant, with the entities at fault.
  Result<BasicBody<G>> build() &&;

  /// Refuses only ids that point at nothing and containers of the wrong kinds, and leaves the rest
  /// for `check` to report. For importers, which must lose nothing, and for operations whose input
  /// is sound by construction. All geometry must be fit to evaluate: no `defect_of`, finite
  /// numbers, and intervals that keep near their curves.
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

  Result<void> link(bool checked, detail::Regions regions);

  BasicBody<G> body_;
  std::vector<std::pair<EdgeId, Mark>> marks_;
  std::vector<FaceSide> filled_;
  detail::FaultList refusals_;
};

template <BodyGeometry G>
Result<BasicBody<G>> BasicBuilder<G>::build() && {
  if (Result<void> linked = link(true, detail::Regions::located); !linked) return linked.error();
  std::vector<Fault> faults = check_topology(body_);
  for (const FaceSide side : filled_) {
    if (!faults.empty() || body_.is_solid(body_.region(side))) continue;
    faults.push_back(
        {FaultKind::open_solid, "a filled side looks into the infinite void", {side.face}});
  }
  if (faults.empty()) faults = detail::BuildTraits<G>::misfits(body_);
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
  const std::unique_ptr<detail::Space> space = regions == detail::Regions::located
                                                   ? detail::BuildTraits<G>::space(body_)
                                                   : std::make_unique<detail::SpaceOf<G>>(body_);
  detail::make_regions(body_, *space, filled_, !checked);
  if (all.container_kinds.empty() && all.roots.empty()) {
    detail::Packager(body_).run();
  } else {
    detail::root_the_rest(body_);
  }
  all.container_members.trim();
  return {};
}

}  // namespace breptopo
