#pragma once

#include <breptopo/modeling/detail/growth/curve_search.hpp>
#include <breptopo/modeling/euler.hpp>

#include <algorithm>
#include <cmath>
#include <optional>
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
  [[nodiscard]] Vec3 chord(double length) const {
    const double speed = jet_at(path.curve, path.interval.at(backward ? 1 : 0)).d1.norm();
    const double share = std::min(0.05, length / (speed * path.interval.length()));
    return path.at(backward ? 1 - share : share) - origin();
  }
};

inline Ray ray_of(const BodyEditor& editor, FinId fin) {
  return {editor.path(editor.edge(fin)), editor.orientation(fin) == Orientation::reversed};
}

inline std::optional<Line> axis_of(const Surface& surface) {
  if (const auto* cone = surface.get_if<Cone>()) return Line{cone->frame.origin, cone->frame.z};
  if (const auto* torus = surface.get_if<Torus>()) return Line{torus->frame.origin, torus->frame.z};
  if (const auto* spun = surface.get_if<SpunSurface>()) return spun->axis;
  return std::nullopt;
}

/// The angle of each ray from the first, anticlockwise as seen from the front of the face, from 0
/// up to a full turn. All leave one point.
inline std::vector<double> angles_of(const BodyEditor& editor, FaceId face,
                                     std::span<const Ray> rays) {
  double length = INFINITY;
  for (const Ray& ray : rays) length = std::min(length, 0.02 * ray.size());
  const Surface& surface = editor.surface(face);
  const Vec3 origin = rays.front().origin();
  const Vec3 chord = rays.front().chord(length);
  const auto front_at = [&](const Vec3& point) -> Vec3 {
    return (editor.is_reversed(face) ? -1 : 1) * normal_at(surface, parameters_of(surface, point));
  };
  Vec3 normal = front_at(origin);
  // An apex has no tangent plane, but looks like one from along the axis.
  if (const std::optional<Line> axis = axis_of(surface);
      axis && growth::away_from(*axis, origin).norm() <= 0.01 * length) {
    normal = std::copysign(1.0, front_at(origin + chord).dot(axis->direction)) * axis->direction;
  }
  const Frame frame = Frame::about(origin, normal, chord);
  std::vector<double> angles{0};
  for (const Ray& ray : rays.subspan(1)) {
    const Vec3 way = ray.chord(length);
    const double angle = std::atan2(way.dot(frame.y), way.dot(frame.x));
    angles.push_back(angle < 0 ? angle + geo::full_turn : angle);
  }
  return angles;
}

/// A degenerate edge would have to be shared out among the pieces of its face, which need none.
inline void drop_degenerate_edges(BodyEditor& editor, VertexId vertex,
                                  std::span<const FaceId> faces) {
  editing::Draft& draft = editing::Door::draft(editor);
  for (const EdgeId edge : std::vector(draft.vertices[vertex].edges)) {
    if (!editor.contains(edge) || !editor.is_degenerate(edge) ||
        editor.start(edge) != editor.end(edge)) {
      continue;
    }
    for (const FinId fin : std::vector(draft.edges[edge].fins)) {
      if (std::ranges::find(faces, editor.face(fin)) == faces.end()) continue;
      if (editor.next(fin) == fin) {
        draft.isolate(editor.loop(fin), vertex);
      } else {
        draft.unlink(fin);
      }
      draft.fins[fin].alive = false;
      std::erase(draft.edges[edge].fins, fin);
    }
    if (editor.fins(edge).empty()) draft.kill_edge(edge);
  }
}

/// In the cusp between a ray and an edge that leave a vertex the same way, a fitted trace that
/// strays from the edge may cross the ray. This drops such traces from `faces`.
inline void drop_stray_traces(BodyEditor& editor, VertexId vertex, std::span<const FaceId> faces,
                              const Ray& ray) {
  constexpr int steps = 97;  // a prime, to fall between the points that the trace was fitted at
  editing::Draft& draft = editing::Door::draft(editor);
  for (const EdgeId edge : editor.edges(vertex)) {
    const auto makes_cusp = [&](bool backward) {
      return (backward ? editor.end(edge) : editor.start(edge)) == vertex &&
             (Ray{editor.path(edge), backward}.tangent() - ray.tangent()).norm() < 0.01;
    };
    if (!editor.path(edge).curve || !(makes_cusp(false) || makes_cusp(true))) continue;
    for (const FinId fin : editor.fins(edge)) {
      if (draft.fins[fin].trace.uv && std::ranges::find(faces, editor.face(fin)) != faces.end() &&
          editing::widest_gap(draft, edge, fin, steps) > editor.tolerance(edge)) {
        draft.fins[fin].trace = {};
      }
    }
  }
}

/// The corner by which a ray leaves a vertex into one of `faces`, which are pieces of one face. It
/// is null if none of their loops has the vertex.
inline euler::Corner corner_for(const BodyEditor& editor, VertexId vertex,
                                std::span<const FaceId> faces, const Ray& ray) {
  const auto is_ours = [&](auto id) {
    return std::ranges::find(faces, editor.face(id)) != faces.end();
  };
  std::vector<FinId> leaving;
  std::vector<Ray> rays{ray};
  for (const EdgeId edge : editor.edges(vertex)) {
    for (const FinId fin : editor.fins(edge)) {
      if (!editor.path(edge).curve || !is_bounding(editor.orientation(fin)) ||
          editor.start(fin) != vertex || !is_ours(fin)) {
        continue;
      }
      leaving.push_back(fin);
      rays.push_back(ray_of(editor, fin));
    }
  }
  if (leaving.size() == 1) return leaving.front();
  if (leaving.empty()) {
    const auto loop = std::ranges::find_if(editor.loops(vertex), is_ours);
    return loop == editor.loops(vertex).end() ? euler::Corner() : euler::Corner(*loop);
  }
  // A corner opens anticlockwise from its fin, so ours is the last before the ray comes round.
  const std::vector<double> angles = angles_of(editor, faces.front(), rays);
  return leaving[std::max_element(angles.begin() + 1, angles.end()) - angles.begin() - 1];
}

/// The side of a closed curve that has none of the corner's own edges.
inline euler::Hand free_side(const BodyEditor& editor, FinId corner, const BoundedCurve& path) {
  const std::vector<Ray> rays{{path}, {path, true}, ray_of(editor, corner)};
  const std::vector<double> angles = angles_of(editor, editor.face(corner), rays);
  return angles[1] < angles[2] ? euler::Hand::left : euler::Hand::right;
}

}  // namespace breptopo::detail::imprinting
