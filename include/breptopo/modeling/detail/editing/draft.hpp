#pragma once

#include <breptopo/model/body.hpp>
#include <breptopo/modeling/bounded_curve.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <tuple>
#include <type_traits>
#include <utility>
#include <vector>

namespace breptopo::detail::editing {

/// How an entity of a draft relates to the body that the draft began with.
template <Identifier I>
struct Descent {
  std::vector<I> origins = {};
  std::vector<Entity> sources = {};  ///< what it grew from, if it has no origin
  bool modified = false;

  void absorb(const Descent& other) {
    origins.insert(origins.end(), other.origins.begin(), other.origins.end());
    sources.insert(sources.end(), other.sources.begin(), other.sources.end());
    modified = true;
  }
  template <Identifier Other>
  void grow_from(const Descent<Other>& other) {
    sources.insert(sources.end(), other.origins.begin(), other.origins.end());
  }
};

struct DraftVertex {
  Vec3 point = Vec3::Zero();
  double tolerance = default_tolerance;
  std::vector<EdgeId> edges = {};  ///< one per edge end
  std::vector<LoopId> loops = {};  ///< those that are this vertex alone
  int marks = 0;
  Descent<VertexId> descent = {};
  bool alive = true;
};

struct DraftEdge {
  VertexId start;
  VertexId end;
  BoundedCurve path = {};
  double tolerance = default_tolerance;
  bool degenerate = false;
  std::vector<Mark> marks = {};
  std::vector<FinId> fins = {};
  Descent<EdgeId> descent = {};
  bool alive = true;
  std::array<std::uint32_t, 2> slots = {};  ///< its places in the lists of its start and its end
};

struct DraftFin {
  EdgeId edge;
  Orientation orientation = Orientation::forward;
  LoopId loop = {};
  FinId next = {};
  FinId previous = {};
  Trace trace = {};
  bool alive = true;
};

/// A cycle of fins, or an isolated vertex. A fin that bounds nothing is a cycle of its own.
struct DraftLoop {
  FaceId face;
  FinId first = {};
  VertexId vertex = {};
  Orientation orientation = Orientation::internal;  ///< of the vertex
  LoopId host = {};  ///< the loop to which such a fin goes back, if they still share a face
  bool alive = true;
  std::uint32_t slot = 0;  ///< its place in the list of its face
};

struct DraftFace {
  Surface surface = {};
  bool reversed = false;
  double tolerance = default_tolerance;
  std::array<bool, 2> solid = {};  // by Side
  std::vector<LoopId> loops = {};
  Descent<FaceId> descent = {};
  bool alive = true;
};

/// Linked rows that can change. They begin with the ids of a body, and no id is ever reused.
class Draft {
 public:
  explicit Draft(const Body& body) {
    for (const VertexId id : body.vertices()) {
      vertices.push_back({body.point(id), body.tolerance(id)});
      vertices[id].descent.origins = {id};
    }
    for (const EdgeId id : body.edges()) {
      add_edge(body.start(id), body.end(id), {body.curve(id), body.interval(id)});
      edges[id].tolerance = body.tolerance(id);
      edges[id].degenerate = body.is_degenerate(id);
      edges[id].marks.assign(body.marks(id).begin(), body.marks(id).end());
      edges[id].descent.origins = {id};
      for (const Mark& mark : body.marks(id)) ++vertices[mark.vertex].marks;
    }
    for (const FaceId id : body.faces()) {
      faces.push_back({body.surface(id), body.is_reversed(id), body.tolerance(id)});
      faces[id].solid = {body.is_solid(body.region({id, Side::back})),
                         body.is_solid(body.region({id, Side::front}))};
      faces[id].descent.origins = {id};
    }
    for (const LoopId id : body.loops()) {
      loops[add_loop(body.face(id))].orientation = body.orientation(id);
      if (body.vertex(id)) isolate(id, body.vertex(id));
    }
    for (const FinId id : body.fins())
      fins[add_fin(body.edge(id), body.orientation(id))].trace = body.trace(id);
    for (const FinId id : body.fins()) {
      const LoopId loop = body.loop(id);
      link(id, body.next(id));
      fins[id].loop = loop;
      if (!loops[loop].first) loops[loop].first = id;
      if (loops[loop].first != id && !is_bounding(body.orientation(id))) embed(id, loop);
    }
    for (DraftFace& face : faces) face.descent.modified = false;
  }

  IdArray<VertexId, DraftVertex> vertices;
  IdArray<EdgeId, DraftEdge> edges;
  IdArray<FinId, DraftFin> fins;
  IdArray<LoopId, DraftLoop> loops;
  IdArray<FaceId, DraftFace> faces;

  template <Identifier I>
  [[nodiscard]] const auto& rows() const {
    if constexpr (std::same_as<I, VertexId>) return vertices;
    if constexpr (std::same_as<I, EdgeId>) return edges;
    if constexpr (std::same_as<I, FinId>) return fins;
    if constexpr (std::same_as<I, LoopId>) return loops;
    if constexpr (std::same_as<I, FaceId>) return faces;
  }

  [[nodiscard]] FaceId face(FinId fin) const { return loops[fins[fin].loop].face; }
  [[nodiscard]] VertexId start(FinId fin) const {
    const DraftEdge& edge = edges[fins[fin].edge];
    return fins[fin].orientation == Orientation::reversed ? edge.end : edge.start;
  }
  [[nodiscard]] std::vector<FinId> cycle(FinId first) const {
    std::vector<FinId> all;
    for (FinId fin = first; fin && (all.empty() || fin != first); fin = fins[fin].next)
      all.push_back(fin);
    return all;
  }

  EdgeId add_edge(VertexId start, VertexId end, BoundedCurve path) {
    const EdgeId edge = edges.push_back({{}, {}, std::move(path)});
    set_ends(edge, start, end);
    return edge;
  }
  void set_ends(EdgeId edge, VertexId start, VertexId end) {
    set_end(edge, 0, start);
    set_end(edge, 1, end);
  }
  /// Its fins must be unlinked by then, or about to be.
  void kill_edge(EdgeId edge) {
    set_ends(edge, {}, {});
    for (const Mark& mark : edges[edge].marks) --vertices[mark.vertex].marks;
    for (const FinId fin : edges[edge].fins) fins[fin].alive = false;
    edges[edge].alive = false;
  }

  /// A fin that is its own next, in no loop yet.
  FinId add_fin(EdgeId edge, Orientation orientation) {
    const FinId fin = fins.push_back({edge, orientation});
    link(fin, fin);
    edges[edge].fins.push_back(fin);
    return fin;
  }
  void link(FinId before, FinId after) {
    fins[before].next = after;
    fins[after].previous = before;
  }
  void insert_before(FinId fin, FinId after) {
    fins[fin].loop = fins[after].loop;
    link(fins[after].previous, fin);
    link(fin, after);
  }
  /// Takes a fin out of a cycle that has others.
  void unlink(FinId fin) {
    link(fins[fin].previous, fins[fin].next);
    DraftLoop& loop = loops[fins[fin].loop];
    if (loop.first == fin) loop.first = fins[fin].next;
  }

  LoopId add_loop(FaceId face) {
    const LoopId loop = loops.push_back({face});
    enlist(loop);
    return loop;
  }
  /// Makes the cycle through `first` the loop's.
  LoopId adopt(LoopId loop, FinId first) {
    isolate(loop, {});
    loops[loop].first = first;
    for (const FinId fin : cycle(first)) fins[fin].loop = loop;
    return loop;
  }
  /// Makes a vertex, or nothing, all that the loop has.
  void isolate(LoopId loop, VertexId vertex) {
    if (const VertexId old = std::exchange(loops[loop].vertex, vertex))
      std::erase(vertices[old].loops, loop);
    if (vertex) vertices[vertex].loops.push_back(loop);
    loops[loop].first = {};
  }
  void embed(FinId fin, LoopId beside) {
    const LoopId host = loops[beside].host ? loops[beside].host : beside;
    const LoopId loop = adopt(add_loop(loops[beside].face), fin);
    loops[loop].host = host;
  }
  void move_loop(LoopId loop, FaceId face) {
    const FaceId old = std::exchange(loops[loop].face, face);
    std::vector<LoopId>& list = faces[old].loops;
    loops[list.back()].slot = loops[loop].slot;
    list[loops[loop].slot] = list.back();
    list.pop_back();
    touch(old);
    if (!face) return;
    enlist(loop);
    if (faces[old].surface.identity() == faces[face].surface.identity()) return;
    for (const FinId fin : cycle(loops[loop].first)) fins[fin].trace = {};
  }
  void kill_loop(LoopId loop) {
    isolate(loop, {});
    move_loop(loop, {});
    loops[loop].alive = false;
  }

  /// A face with no loops yet, on the same surface and with the same descent.
  FaceId add_piece_of(FaceId face) {
    touch(face);
    const DraftFace& whole = faces[face];
    return faces.push_back(
        {whole.surface, whole.reversed, whole.tolerance, whole.solid, {}, whole.descent});
  }
  void touch(FaceId face) { faces[face].descent.modified = true; }
  void touch(EdgeId edge) {
    edges[edge].descent.modified = true;
    for (const FinId fin : edges[edge].fins) touch(face(fin));
  }

 private:
  void enlist(LoopId loop) {
    std::vector<LoopId>& list = faces[loops[loop].face].loops;
    loops[loop].slot = static_cast<std::uint32_t>(list.size());
    list.push_back(loop);
    touch(loops[loop].face);
  }

  /// The last of a list fills the gap, so that a vertex with very many edges stays cheap.
  void set_end(EdgeId edge, std::size_t end, VertexId vertex) {
    DraftEdge& row = edges[edge];
    VertexId& own = end == 0 ? row.start : row.end;
    if (own == vertex) return;
    if (own) {
      std::vector<EdgeId>& list = vertices[own].edges;
      DraftEdge& last = edges[list.back()];
      const bool at_start = last.start == own && last.slots[0] + 1 == list.size();
      last.slots[at_start ? 0 : 1] = row.slots[end];
      list[row.slots[end]] = list.back();
      list.pop_back();
    }
    own = vertex;
    if (!vertex) return;
    row.slots[end] = static_cast<std::uint32_t>(vertices[vertex].edges.size());
    vertices[vertex].edges.push_back(edge);
  }
};

}  // namespace breptopo::detail::editing
