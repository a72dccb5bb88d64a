#pragma once

#include <breptopo/model/body.hpp>
#include <breptopo/modeling/bounded_curve.hpp>

#include <array>
#include <concepts>
#include <cstddef>
#include <cstdint>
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
  explicit Draft(const Body& body);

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
  [[nodiscard]] VertexId start(FinId fin) const;
  [[nodiscard]] std::vector<FinId> cycle(FinId first) const;

  EdgeId add_edge(VertexId start, VertexId end, BoundedCurve path);
  void set_ends(EdgeId edge, VertexId start, VertexId end);
  /// Its fins must be unlinked by then, or about to be.
  void kill_edge(EdgeId edge);

  /// A fin that is its own next, in no loop yet.
  FinId add_fin(EdgeId edge, Orientation orientation);
  void link(FinId before, FinId after);
  void insert_before(FinId fin, FinId after);
  /// Takes a fin out of a cycle that has others.
  void unlink(FinId fin);

  LoopId add_loop(FaceId face);
  /// Makes the cycle through `first` the loop's.
  LoopId adopt(LoopId loop, FinId first);
  /// Makes a vertex, or nothing, all that the loop has.
  void isolate(LoopId loop, VertexId vertex);
  void embed(FinId fin, LoopId beside);
  void move_loop(LoopId loop, FaceId face);
  void kill_loop(LoopId loop);

  /// A face with no loops yet, on the same surface and with the same descent.
  FaceId add_piece_of(FaceId face);
  void touch(FaceId face) { faces[face].descent.modified = true; }
  void touch(EdgeId edge);

 private:
  void enlist(LoopId loop);

  /// The last of a list fills the gap, so that a vertex with very many edges stays cheap.
  void set_end(EdgeId edge, std::size_t end, VertexId vertex);
};

}  // namespace breptopo::detail::editing

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/rebuild/draft.ipp>
#endif
