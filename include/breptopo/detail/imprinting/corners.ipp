#pragma once

#include <breptopo/detail/geometry/parameter_range.hpp>
#include <breptopo/detail/imprinting/corners.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/numeric/periods.hpp>
#include <breptopo/detail/query/curve_search.hpp>
#include <breptopo/geometry/project.hpp>
#include <breptopo/modeling/euler_edges.hpp>

#include <algorithm>
#include <cmath>
#include <iterator>
#include <optional>
#include <set>
#include <span>
#include <vector>

namespace breptopo::detail::imprinting {

BREPTOPO_INLINE Vec3 Ray::chord(double length) const {
  const double speed = jet_at(path.curve, path.interval.at(backward ? 1 : 0)).d1.norm();
  const double share = std::min(0.05, length / (speed * path.interval.length()));
  return path.at(backward ? 1 - share : share) - origin();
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
      axis && sweeping::away_from(*axis, origin).norm() <= 0.01 * length) {
    normal = std::copysign(1.0, front_at(origin + chord).dot(axis->direction)) * axis->direction;
  }
  const Frame frame = Frame::about(origin, normal, chord);
  std::vector<double> angles{0};
  for (const Ray& ray : rays.subspan(1)) {
    const Vec3 way = ray.chord(length);
    const double angle = std::atan2(way.dot(frame.y), way.dot(frame.x));
    angles.push_back(wrap_from(angle, 0, full_turn));
  }
  return angles;
}

BREPTOPO_INLINE void drop_degenerate_edges(BodyEditor& editor, VertexId vertex,
                                           std::span<const EdgeId> edges,
                                           const std::set<FaceId>& faces) {
  editing::Draft& draft = editing::Door::draft(editor);
  for (const EdgeId edge : edges) {
    if (!editor.contains(edge) || !editor.is_degenerate(edge) ||
        editor.start(edge) != editor.end(edge)) {
      continue;
    }
    for (const FinId fin : std::vector(draft.edges[edge].fins)) {
      if (!faces.contains(editor.face(fin))) continue;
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

BREPTOPO_INLINE void drop_stray_traces(BodyEditor& editor, VertexId vertex,
                                       std::span<const EdgeId> edges, const std::set<FaceId>& faces,
                                       const Ray& ray) {
  constexpr int steps = 97;  // a prime, to fall between the points that the trace was fitted at
  editing::Draft& draft = editing::Door::draft(editor);
  for (const EdgeId edge : edges) {
    const auto makes_cusp = [&](bool backward) {
      return (backward ? editor.end(edge) : editor.start(edge)) == vertex &&
             (Ray{editor.path(edge), backward}.tangent() - ray.tangent()).norm() < 0.01;
    };
    if (!editor.path(edge).curve || !(makes_cusp(false) || makes_cusp(true))) continue;
    for (const FinId fin : editor.fins(edge)) {
      if (draft.fins[fin].trace.uv && faces.contains(editor.face(fin)) &&
          editing::widest_gap(draft, edge, fin, steps) > editor.tolerance(edge)) {
        draft.fins[fin].trace = {};
      }
    }
  }
}

BREPTOPO_INLINE std::vector<FinId> fins_leaving(const BodyEditor& editor, VertexId vertex,
                                                std::span<const EdgeId> edges,
                                                const std::set<FaceId>& faces) {
  std::vector<FinId> leaving;
  for (const EdgeId edge : edges) {
    for (const FinId fin : editor.fins(edge)) {
      if (editor.path(edge).curve && is_bounding(editor.orientation(fin)) &&
          editor.start(fin) == vertex && faces.contains(editor.face(fin))) {
        leaving.push_back(fin);
      }
    }
  }
  return leaving;
}

BREPTOPO_INLINE FinId corner_among(const BodyEditor& editor, std::span<const FinId> leaving,
                                   const Ray& ray) {
  if (leaving.size() == 1) return leaving.front();
  std::vector<Ray> rays{ray};
  for (const FinId fin : leaving) rays.push_back(ray_of(editor, fin));
  // A corner opens anticlockwise from its fin, so ours is the last before the ray comes round.
  const std::vector<double> angles = angles_of(editor, editor.face(leaving.front()), rays);
  return leaving[std::max_element(angles.begin() + 1, angles.end()) - angles.begin() - 1];
}

BREPTOPO_INLINE FinId Dial::corner_for(const BodyEditor& editor, VertexId vertex,
                                       const Ray& ray) const {
  const auto after = fins_.upper_bound(angle_of(editor, ray));
  const FinId fin = std::prev(after == fins_.begin() ? fins_.end() : after)->second;
  Ray back = ray_of(editor, editor.previous(fin));
  back.backward = !back.backward;
  if (editor.start(fin) != vertex || !back.path.curve) return {};
  const std::vector<double> angles =
      angles_of(editor, face_, std::vector{ray, back, ray_of(editor, fin)});
  return angles[1] < angles[2] ? fin : FinId();
}

BREPTOPO_INLINE double Dial::angle_of(const BodyEditor& editor, const Ray& ray) const {
  const double angle = angles_of(editor, face_, std::vector{zero_, ray})[1];
  return std::isnan(angle) ? 0 : angle;
}

BREPTOPO_INLINE euler::Hand free_side(const BodyEditor& editor, FinId corner,
                                      const BoundedCurve& path) {
  const std::vector<Ray> rays{{path}, {path, true}, ray_of(editor, corner)};
  const std::vector<double> angles = angles_of(editor, editor.face(corner), rays);
  return angles[1] < angles[2] ? euler::Hand::left : euler::Hand::right;
}

}  // namespace breptopo::detail::imprinting
