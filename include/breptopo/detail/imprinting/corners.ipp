#pragma once

#include <breptopo/detail/imprinting/corners.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/numeric/periods.hpp>
#include <breptopo/detail/query/curve_search.hpp>
#include <breptopo/detail/rebuild/euler_steps.hpp>
#include <breptopo/geometry/project.hpp>

#include <algorithm>
#include <cmath>
#include <iterator>
#include <optional>
#include <set>
#include <span>
#include <vector>

namespace breptopo::detail::imprinting {

BREPTOPO_INLINE Vec3 Departure::chord(double length) const {
  // This limit keeps the chord near its end, even where the speed there is zero.
  constexpr double max_share = 0.05;
  const double speed = jet_at(path.curve, path.interval.at(backward ? 1 : 0)).d1.norm();
  const double share = std::min(max_share, length / (speed * path.interval.length()));
  return path.at(backward ? 1 - share : share) - origin();
}

/// Returns the axis of a surface that can have an apex on it, or else nothing.
inline std::optional<Line> apex_axis_of(const Surface& surface) {
  if (const auto* cone = surface.get_if<Cone>()) return Line{cone->frame.origin, cone->frame.z};
  if (const auto* torus = surface.get_if<Torus>()) return Line{torus->frame.origin, torus->frame.z};
  if (const auto* spun = surface.get_if<SpunSurface>()) return spun->axis;
  return std::nullopt;
}

/// Returns the angle of each curve from the first, anticlockwise as seen from the front of the
/// face, from 0 up to a full turn. All the curves leave one point.
inline std::vector<double> angles_of(const BodyEditor& editor, FaceId face,
                                     std::span<const Departure> departures) {
  // Chords of this share of the smallest curve stay near the vertex, but well above rounding.
  constexpr double chord_share = 0.02;
  // A vertex within this share of a chord from the axis counts as an apex.
  constexpr double apex_share = 0.01;
  double length = INFINITY;
  for (const Departure& departure : departures)
    length = std::min(length, chord_share * departure.size());
  const Surface& surface = editor.surface(face);
  const Vec3 origin = departures.front().origin();
  const Vec3 chord = departures.front().chord(length);
  const auto front_at = [&](const Vec3& point) -> Vec3 {
    return (editor.is_reversed(face) ? -1 : 1) * normal_at(surface, parameters_of(surface, point));
  };
  Vec3 normal = front_at(origin);
  // An apex has no tangent plane, but looks like one from along the axis.
  if (const std::optional<Line> axis = apex_axis_of(surface);
      axis && query::radial_offset(*axis, origin).norm() <= apex_share * length) {
    normal = std::copysign(1.0, front_at(origin + chord).dot(axis->direction)) * axis->direction;
  }
  const Frame frame = Frame::about(origin, normal, chord);
  std::vector<double> angles{0};
  for (const Departure& departure : departures.subspan(1)) {
    const Vec3 way = departure.chord(length);
    const double angle = std::atan2(way.dot(frame.y), way.dot(frame.x));
    angles.push_back(wrap_from(angle, 0, full_turn));
  }
  return angles;
}

BREPTOPO_INLINE void drop_degenerate_edges(BodyEditor& editor, VertexId vertex,
                                           std::span<const EdgeId> edges,
                                           const std::set<FaceId>& faces) {
  editing::Draft& draft = editing::EditorAccess::draft(editor);
  for (const EdgeId edge : edges) {
    if (!editor.contains(edge) || !editor.is_degenerate(edge) ||
        editor.start(edge) != editor.end(edge)) {
      continue;
    }
    for (const FinId fin : std::vector(draft.edges[edge].fins)) {
      if (!faces.contains(editor.face(fin))) continue;
      if (editor.next(fin) == fin) {
        draft.set_isolated_vertex(editor.loop(fin), vertex);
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
                                       const Departure& departure) {
  // Tangents at a larger angle, in radians, part faster than a trace can stray.
  constexpr double cusp_angle = 0.01;
  constexpr int steps = 97;  // a prime, to fall between the points that the trace was fitted at
  editing::Draft& draft = editing::EditorAccess::draft(editor);
  for (const EdgeId edge : edges) {
    const auto makes_cusp = [&](bool backward) {
      return (backward ? editor.end(edge) : editor.start(edge)) == vertex &&
             (Departure{editor.path(edge), backward}.tangent() - departure.tangent()).norm() <
                 cusp_angle;
    };
    if (!editor.path(edge).curve || !(makes_cusp(false) || makes_cusp(true))) continue;
    for (const FinId fin : editor.fins(edge)) {
      if (draft.fins[fin].trace.uv && faces.contains(editor.face(fin)) &&
          editing::max_fin_gap(draft, edge, fin, steps) > editor.tolerance(edge)) {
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
                                   const Departure& departure) {
  if (leaving.size() == 1) return leaving.front();
  std::vector<Departure> departures{departure};
  for (const FinId fin : leaving) departures.push_back(departure_of(editor, fin));
  // A corner opens anticlockwise from its fin, so ours is the last before the new curve.
  const std::vector<double> angles = angles_of(editor, editor.face(leaving.front()), departures);
  return leaving[std::max_element(angles.begin() + 1, angles.end()) - angles.begin() - 1];
}

BREPTOPO_INLINE FinId CornerIndex::corner_for(const BodyEditor& editor, VertexId vertex,
                                              const Departure& departure) const {
  const auto after = fins_.upper_bound(angle_of(editor, departure));
  const FinId fin = std::prev(after == fins_.begin() ? fins_.end() : after)->second;
  Departure back = departure_of(editor, editor.previous(fin));
  back.backward = !back.backward;
  if (editor.start(fin) != vertex || !back.path.curve) return {};
  const std::vector<double> angles =
      angles_of(editor, face_, std::vector{departure, back, departure_of(editor, fin)});
  return angles[1] < angles[2] ? fin : FinId();
}

BREPTOPO_INLINE double CornerIndex::angle_of(const BodyEditor& editor,
                                             const Departure& departure) const {
  const double angle = angles_of(editor, face_, std::vector{reference_, departure})[1];
  return std::isnan(angle) ? 0 : angle;
}

BREPTOPO_INLINE euler::Hand free_side(const BodyEditor& editor, FinId corner,
                                      const BoundedCurve& path) {
  const std::vector<Departure> departures{{path}, {path, true}, departure_of(editor, corner)};
  const std::vector<double> angles = angles_of(editor, editor.face(corner), departures);
  return angles[1] < angles[2] ? euler::Hand::left : euler::Hand::right;
}

}  // namespace breptopo::detail::imprinting
