#pragma once

#include <breptopo/modeling/euler_faces.hpp>

#include <map>
#include <set>
#include <span>
#include <vector>

namespace breptopo::detail::imprinting {

/// A curve, seen as it leaves one of its ends.
struct Departure {
  BoundedCurve path;
  bool backward = false;

  [[nodiscard]] Vec3 origin() const { return path.at(backward ? 1 : 0); }
  [[nodiscard]] Vec3 tangent() const {
    return (backward ? -1.0 : 1.0) * tangent_at(path.curve, path.interval.at(backward ? 1 : 0));
  }
  /// Returns a rough size of the curve, which is above zero even for a closed one.
  [[nodiscard]] double size() const {
    // Both shares lie in the first half, so the points differ however the curve closes.
    constexpr Interval shares{0.1, 0.4};
    return (path.at(shares.high) - path.at(shares.low)).norm();
  }
  /// Returns a chord of about the given length from the origin. Unlike tangents, chords tell apart
  /// curves that touch.
  [[nodiscard]] Vec3 chord(double length) const;
};

/// Returns the curve of a fin as it leaves the start of the fin.
inline Departure departure_of(const BodyEditor& editor, FinId fin) {
  return {editor.path(editor.edge(fin)), editor.orientation(fin) == Orientation::reversed};
}

/// Removes those of `edges` that are degenerate and closed from `faces`. They would have to be
/// divided among the pieces of their face, which do not need them.
void drop_degenerate_edges(BodyEditor& editor, VertexId vertex, std::span<const EdgeId> edges,
                           const std::set<FaceId>& faces);

/// Drops the traces in `faces` that could cross a new curve. That can happen in the cusp where the
/// curve and an edge leave a vertex in one direction, if the trace strays from the edge.
void drop_stray_traces(BodyEditor& editor, VertexId vertex, std::span<const EdgeId> edges,
                       const std::set<FaceId>& faces, const Departure& departure);

/// Returns the fins of `edges` that begin corners of `faces` at a vertex.
std::vector<FinId> fins_leaving(const BodyEditor& editor, VertexId vertex,
                                std::span<const EdgeId> edges, const std::set<FaceId>& faces);

/// Returns the fin, of those `leaving` a vertex, through whose corner a curve leaves it.
FinId corner_among(const BodyEditor& editor, std::span<const FinId> leaving,
                   const Departure& departure);

/// Holds the corners at a vertex that has very many, sorted by angle. The order may be wrong, since
/// a split edge gets other fins and tangent curves have one angle. So each answer is tested.
class CornerIndex {
 public:
  CornerIndex(const BodyEditor& editor, std::span<const FinId> leaving)
      : face_(editor.face(leaving.front())), reference_(departure_of(editor, leaving.front())) {
    for (const FinId fin : leaving) add(editor, fin);
  }

  void add(const BodyEditor& editor, FinId fin) {
    fins_[angle_of(editor, departure_of(editor, fin))] = fin;
  }

  /// Returns the fin through whose corner a curve leaves the vertex, or null if the test fails.
  [[nodiscard]] FinId corner_for(const BodyEditor& editor, VertexId vertex,
                                 const Departure& departure) const;

 private:
  /// Returns the angle from the first fin to a curve.
  [[nodiscard]] double angle_of(const BodyEditor& editor, const Departure& departure) const;

  FaceId face_;
  Departure reference_;
  std::map<double, FinId> fins_;
};

/// Returns the side of a closed curve that has none of the corner's own edges.
euler::Hand free_side(const BodyEditor& editor, FinId corner, const BoundedCurve& path);

}  // namespace breptopo::detail::imprinting

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/imprinting/corners.ipp>
#endif
