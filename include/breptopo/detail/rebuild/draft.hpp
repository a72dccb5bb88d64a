#pragma once

#include <breptopo/model/body.hpp>
#include <breptopo/modeling/bounded_curve.hpp>

#include <array>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace breptopo::detail::editing {

/// Records how an entity of a draft relates to the body that the draft began with.
template <Identifier I>
struct Provenance {
  std::vector<I> origins = {};       ///< the entities of that body that it continues
  std::vector<Entity> sources = {};  ///< the entities that generated it, if it has no origin
  bool modified = false;

  /// Adds the origins and sources of an entity that is merged into this one.
  void absorb(const Provenance& other) {
    origins.insert(origins.end(), other.origins.begin(), other.origins.end());
    sources.insert(sources.end(), other.sources.begin(), other.sources.end());
    modified = true;
  }
  /// Records that the origins of `other` generated this entity.
  template <Identifier Other>
  void add_source(const Provenance<Other>& other) {
    sources.insert(sources.end(), other.origins.begin(), other.origins.end());
  }
};

/// A vertex of a draft.
struct DraftVertex {
  Vec3 point = Vec3::Zero();
  double tolerance = default_tolerance;
  std::vector<EdgeId> edges = {};  ///< the edges at the vertex, once for each end
  std::vector<LoopId> loops = {};  ///< the loops that are this vertex alone
  int marks = 0;                   ///< the number of marks on edges that use the vertex
  Provenance<VertexId> provenance = {};
  bool alive = true;
};

/// An edge of a draft. A ring has null ends.
struct DraftEdge {
  VertexId start;
  VertexId end;
  BoundedCurve path = {};
  double tolerance = default_tolerance;
  bool degenerate = false;
  std::vector<Mark> marks = {};
  std::vector<FinId> fins = {};
  Provenance<EdgeId> provenance = {};
  bool alive = true;
  std::array<std::uint32_t, 2> slots = {};  ///< its places in the lists of its start and its end
};

/// A fin of a draft, in the doubly linked cycle of its loop.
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
  Orientation orientation = Orientation::internal;  ///< the orientation of `vertex`
  LoopId host = {};  ///< the loop to which such a fin goes back, if they still share a face
  bool alive = true;
  std::uint32_t slot = 0;  ///< its place in the list of its face
};

/// A face of a draft.
struct DraftFace {
  Surface surface = {};
  bool reversed = false;
  double tolerance = default_tolerance;
  std::array<bool, 2> solid = {};  ///< whether the region on each Side is solid
  std::vector<LoopId> loops = {};
  Provenance<FaceId> provenance = {};
  bool alive = true;
};

/// Holds the topology of a body as linked rows that can change. The rows begin with the ids of the
/// body, and no id is ever reused.
class Draft {
 public:
  explicit Draft(const Body& body);

  IdArray<VertexId, DraftVertex> vertices;
  IdArray<EdgeId, DraftEdge> edges;
  IdArray<FinId, DraftFin> fins;
  IdArray<LoopId, DraftLoop> loops;
  IdArray<FaceId, DraftFace> faces;

  /// Returns the rows for one kind of id.
  template <Identifier I>
  [[nodiscard]] const auto& rows() const {
    if constexpr (std::same_as<I, VertexId>) return vertices;
    if constexpr (std::same_as<I, EdgeId>) return edges;
    if constexpr (std::same_as<I, FinId>) return fins;
    if constexpr (std::same_as<I, LoopId>) return loops;
    if constexpr (std::same_as<I, FaceId>) return faces;
  }

  [[nodiscard]] FaceId face(FinId fin) const { return loops[fins[fin].loop].face; }
  [[nodiscard]] VertexId start(FinId fin) const;
  /// Returns the fins of a cycle in order from `first`, or none if that is null.
  [[nodiscard]] std::vector<FinId> cycle(FinId first) const;

  EdgeId add_edge(VertexId start, VertexId end, BoundedCurve path);
  void set_ends(EdgeId edge, VertexId start, VertexId end);
  /// Kills an edge and its fins. The caller takes the fins out of their cycles.
  void kill_edge(EdgeId edge);

  /// Adds a fin that is a cycle of its own, in no loop yet.
  FinId add_fin(EdgeId edge, Orientation orientation);
  /// Makes `after` the next fin of `before`.
  void link(FinId before, FinId after);
  /// Puts a fin into the cycle and the loop of `after`, just before that.
  void insert_before(FinId fin, FinId after);
  /// Takes a fin out of a cycle that has others.
  void unlink(FinId fin);

  LoopId add_loop(FaceId face);
  /// Makes the cycle through `first` the content of a loop, and returns the loop.
  LoopId set_cycle(LoopId loop, FinId first);
  /// Makes a vertex the only content of a loop. A null vertex empties the loop.
  void set_isolated_vertex(LoopId loop, VertexId vertex);
  /// Gives a fin that bounds nothing its own loop, with `beside` or its host as the host.
  void embed_fin(FinId fin, LoopId beside);
  /// Moves a loop to another face, or with a null one out of its face. The loop loses its traces if
  /// the surface differs.
  void move_loop(LoopId loop, FaceId face);
  void kill_loop(LoopId loop);

  /// Adds a face with no loops yet, on the same surface and with the same provenance.
  FaceId add_piece_of(FaceId face);
  /// Records that a face is modified.
  void mark_modified(FaceId face) { faces[face].provenance.modified = true; }
  /// Records that an edge and its faces are modified.
  void mark_modified(EdgeId edge);

 private:
  /// Appends a loop to the list of its face.
  void add_to_face(LoopId loop);

  /// Sets the start (0) or end (1) of an edge. The last edge in the old vertex's list fills the
  /// gap, so that a vertex with very many edges stays cheap.
  void set_end(EdgeId edge, std::size_t end, VertexId vertex);
};

}  // namespace breptopo::detail::editing

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/rebuild/draft.ipp>
#endif
