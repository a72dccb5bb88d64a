#pragma once

#include <breptopo/detail/topology/entity_counts.hpp>
#include <breptopo/detail/topology/link.hpp>
#include <breptopo/json/detail/geometry_table.hpp>
#include <breptopo/model/annotations.hpp>

#include <cstddef>
#include <span>
#include <string>
#include <utility>
#include <vector>

namespace breptopo::json::detail {

/// Returns the entity that an object such as `{"face": 3}` names.
inline Entity entity_in(const Value& object, const Topology& body) {
  for (int number = 0; number <= static_cast<int>(EntityKind::container); ++number) {
    const auto kind = static_cast<EntityKind>(number);
    if (const Value* index = optional_member(object, to_string(kind))) {
      return {kind, static_cast<std::uint32_t>(
                        index_of(*index, count_of_kind(body, kind), to_string(kind)))};
    }
  }
  malformed(object, "this must name an entity, as in {\"face\": 3}");
}

/// Fills a body's tables as the file has them. Nothing is derived from geometry, so the ids, the
/// order round each edge and the regions do not depend on the release that reads it.
class BodyReader {
 public:
  BodyReader(const Value& source, const GeometryReader& table) : source_(source), table_(table) {}

  Body run() && {
    tables_.marked_general = flag(source_, "general");
    read_regions();
    for (const Value& row : list(source_, "vertices")) read_vertex(row);
    for (const Value& row : list(source_, "edges")) read_edge(row);
    for (const Value& row : list(source_, "faces")) read_face(row);
    read_containers();
    link_fins(tables_);
    for (const EdgeId edge : body_.edges()) read_radial_order(edge);
    link_vertices(tables_, marks_);
    list_shell_contents();
    require_usable(body_, &source_);
    return std::move(body_);
  }

 private:
  /// Returns the id that an index names, which must be in the body's table so far.
  template <Identifier I>
  [[nodiscard]] I id(const Value& index) const {
    return id_of<I>(index, ids_of<I>(body_).size());
  }
  /// Returns the id in a member, or null if the member is left out.
  template <Identifier I>
  [[nodiscard]] I optional_id(const Value& row, std::string_view key) const {
    const Value* index = optional_member(row, key);
    return index != nullptr ? id<I>(*index) : I();
  }
  template <Identifier I>
  static void read_tolerance(const Value& row, SparseArray<I, double>& tolerances, I entity) {
    const Value* stated = optional_member(row, "tolerance");
    const double tolerance = stated != nullptr ? number_of(*stated) : usual_tolerance;
    if (tolerance != tolerances[entity]) tolerances.set(entity, tolerance);
  }

  void read_regions() {
    const std::span<const Value> rows = list(source_, "regions");
    if (rows.empty()) malformed(source_, "a body needs at least the infinite region");
    std::size_t shell_count = 0;
    for (const Value& row : rows) shell_count += list(row, "shells").size();
    tables_.regions = {};
    tables_.region_shells = {};
    tables_.shells.resize(shell_count);
    for (const Value& row : rows) {
      const RegionId region = tables_.regions.push_back({flag(row, "solid")});
      tables_.region_shells.add_list();
      for (const Value& index : list(row, "shells")) {
        const auto shell = id<ShellId>(index);
        if (std::exchange(tables_.shells[shell].region, region))
          malformed(index, "this shell is listed twice");
        tables_.region_shells.append(shell);
      }
    }
  }

  void read_vertex(const Value& row) {
    const VertexId vertex = geometry_.points.push_back(vector_of(member(row, "point")));
    ++tables_.vertex_count;
    read_tolerance(row, geometry_.vertex_tolerances, vertex);
    if (const auto shell = optional_id<ShellId>(row, "shell")) {
      tables_.vertex_shells.set(vertex, shell);
      tables_.shells[shell].acorn = vertex;
    }
  }

  void read_edge(const Value& row) {
    const EdgeId edge = tables_.edges.push_back({optional_id<VertexId>(row, "start"),
                                                 optional_id<VertexId>(row, "end"),
                                                 {},
                                                 flag(row, "degenerate")});
    geometry_.curves.push_back(table_.in<Curve>(row, "curve"));
    geometry_.intervals.push_back(interval_of(member(row, "interval")));
    read_tolerance(row, geometry_.edge_tolerances, edge);
    if (const auto shell = optional_id<ShellId>(row, "shell")) tables_.edge_shells.set(edge, shell);
    for (const Value& mark : list(row, "marks")) {
      marks_.emplace_back(
          edge, Mark{id<VertexId>(member(mark, "vertex")), number_of(member(mark, "parameter")),
                     orientation_in(mark, Orientation::internal)});
    }
  }

  void read_face(const Value& row) {
    const std::span<const Value> shells = items_of(member(row, "shells"), 2);
    const std::size_t first = tables_.loops.size();
    const FaceId face = tables_.faces.push_back({LoopId(first),
                                                 LoopId(first + list(row, "loops").size()),
                                                 {id<ShellId>(shells[0]), id<ShellId>(shells[1])}});
    geometry_.surfaces.push_back(table_.in<Surface>(row, "surface"));
    geometry_.reversed.push_back(flag(row, "reversed") ? 1 : 0);
    read_tolerance(row, geometry_.face_tolerances, face);
    for (const Value& loop : list(row, "loops")) read_loop(loop, face);
  }

  void read_loop(const Value& row, FaceId face) {
    const std::span<const Value> edges = list(row, "edges");
    const std::size_t first = tables_.fins.size();
    const LoopId loop = tables_.loops.push_back({face, FinId(first), FinId(first + edges.size())});
    if (const auto vertex = optional_id<VertexId>(row, "vertex")) {
      if (!edges.empty()) malformed(row, "a loop cannot have both edges and a vertex");
      tables_.loop_vertices.set(loop, {vertex, orientation_in(row, Orientation::internal)});
    }
    if (edges.empty()) return;
    const std::string& senses = text_of(member(row, "senses"));
    if (senses.size() != edges.size() ||
        senses.find_first_not_of(sense_letters) != std::string::npos) {
      malformed(member(row, "senses"), "this must have one of +, -, i and e for each edge");
    }
    for (std::size_t i = 0; i < edges.size(); ++i) {
      tables_.fins.push_back({loop,
                              id<EdgeId>(edges[i]),
                              {},
                              static_cast<Orientation>(sense_letters.find(senses[i]))});
    }
    if (optional_member(row, "traces") == nullptr) return;
    const std::span<const Value> traces = items_of(member(row, "traces"), edges.size());
    for (std::size_t i = 0; i < traces.size(); ++i) {
      if (const auto uv = table_.in<Curve>(traces[i], "curve"))
        geometry_.traces.set(FinId(first + i), {uv, interval_of(member(traces[i], "interval"))});
    }
  }

  /// Links the fins of an edge in the file's order. If the list does not have each fin of the edge
  /// once, `require_usable` refuses the links later.
  void read_radial_order(EdgeId edge) {
    const std::span<const Value> fins = list(list(source_, "edges")[edge.index()], "fins");
    for (std::size_t i = 0; i < fins.size(); ++i) {
      const auto fin = id<FinId>(fins[i]);
      if (body_.edge(fin) != edge) malformed(fins[i], "this is a fin of another edge");
      tables_.fins[fin].radial = id<FinId>(fins[(i + 1) % fins.size()]);
      if (i == 0) tables_.edges[edge].fin = fin;
    }
  }

  void read_containers() {
    const std::span<const Value> rows = list(source_, "containers");
    const auto member_of = [&](const Value& item, std::size_t own) -> Member {
      const Value* inner = optional_member(item, "container");
      return {inner != nullptr
                  ? ContainerId(earlier_index_of(*inner, own, rows.size(), "container"))
                  : entity_in(item, body_),
              orientation_in(item, Orientation::forward)};
    };
    for (const Value& row : rows) {
      const ContainerId container =
          tables_.container_kinds.push_back(word_of(member(row, "kind"), ShapeKind::wire));
      tables_.container_members.add_list();
      for (const Value& item : list(row, "members"))
        tables_.container_members.append(member_of(item, container.index()));
    }
    for (const Value& item : list(source_, "roots"))
      tables_.roots.push_back(member_of(item, rows.size()));
  }

  /// Fills each shell's lists of face sides and wire-frame edges, which the file does not store.
  void list_shell_contents() {
    const std::size_t count = tables_.shells.size();
    tables_.shell_sides = IdLists<ShellId, FaceSide>::gather(count, [&](auto add) {
      for (const FaceId face : body_.faces()) {
        for (const Side side : {Side::back, Side::front})
          add(body_.shell({face, side}), {face, side});
      }
    });
    tables_.shell_edges = IdLists<ShellId, EdgeId>::gather(count, [&](auto add) {
      for (const EdgeId edge : tables_.edge_shells.stored_ids()) {
        if (body_.shell(edge)) add(body_.shell(edge), edge);
      }
    });
  }

  const Value& source_;
  const GeometryReader& table_;
  Body body_;
  Tables& tables_ = Access::tables(body_);
  GeometryTables<DefaultGeometry>& geometry_ = Access::geometry(body_);
  std::vector<std::pair<EdgeId, Mark>> marks_;
};

}  // namespace breptopo::json::detail
