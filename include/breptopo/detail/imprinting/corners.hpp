#pragma once

#include <breptopo/modeling/euler_faces.hpp>

#include <map>
#include <set>
#include <span>
#include <vector>

namespace breptopo::detail::imprinting {

/// A curve as it leaves one of its ends.
struct Ray {
  BoundedCurve path;
  bool backward = false;

  [[nodiscard]] Vec3 origin() const { return path.at(backward ? 1 : 0); }
  [[nodiscard]] Vec3 tangent() const {
    return (backward ? -1.0 : 1.0) * tangent_at(path.curve, path.interval.at(backward ? 1 : 0));
  }
  [[nodiscard]] double size() const { return (path.at(0.4) - path.at(0.1)).norm(); }
  /// A chord of about the given length. Unlike tangents, chords tell curves that touch apart.
  [[nodiscard]] Vec3 chord(double length) const;
};

inline Ray ray_of(const BodyEditor& editor, FinId fin) {
  return {editor.path(editor.edge(fin)), editor.orientation(fin) == Orientation::reversed};
}

/// A degenerate edge would have to be shared out among the pieces of its face, which need none.
void drop_degenerate_edges(BodyEditor& editor, VertexId vertex, std::span<const EdgeId> edges,
                           const std::set<FaceId>& faces);

/// In the cusp between a ray and an edge that leave a vertex the same way, a fitted trace that
/// strays from the edge may cross the ray. This drops such traces from `faces`.
void drop_stray_traces(BodyEditor& editor, VertexId vertex, std::span<const EdgeId> edges,
                       const std::set<FaceId>& faces, const Ray& ray);

/// The fins of `edges` that begin corners of `faces` at a vertex.
std::vector<FinId> fins_leaving(const BodyEditor& editor, VertexId vertex,
                                std::span<const EdgeId> edges, const std::set<FaceId>& faces);

/// The corner by which a ray leaves a vertex, of all those there in the pieces of one face.
FinId corner_among(const BodyEditor& editor, std::span<const FinId> leaving, const Ray& ray);

/// Very many corners at one vertex, in the order of their angles. It only guesses, since a split
/// edge gets other fins and tangent curves have one angle, so it tests each answer.
class Dial {
 public:
  Dial(const BodyEditor& editor, std::span<const FinId> leaving)
      : face_(editor.face(leaving.front())), zero_(ray_of(editor, leaving.front())) {
    for (const FinId fin : leaving) add(editor, fin);
  }

  void add(const BodyEditor& editor, FinId fin) {
    fins_[angle_of(editor, ray_of(editor, fin))] = fin;
  }

  /// Null if it cannot tell.
  [[nodiscard]] FinId corner_for(const BodyEditor& editor, VertexId vertex, const Ray& ray) const;

 private:
  [[nodiscard]] double angle_of(const BodyEditor& editor, const Ray& ray) const;

  FaceId face_;
  Ray zero_;
  std::map<double, FinId> fins_;
};

/// The side of a closed curve that has none of the corner's own edges.
euler::Hand free_side(const BodyEditor& editor, FinId corner, const BoundedCurve& path);

}  // namespace breptopo::detail::imprinting

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/imprinting/corners.ipp>
#endif
