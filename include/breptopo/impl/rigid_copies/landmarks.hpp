#pragma once

#include <breptopo/impl/rigid_copies/edge_moments.hpp>
#include <breptopo/model/face_geometry.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <optional>
#include <vector>

namespace breptopo::detail::copies {

/// Whether an edge belongs to the shape, and not just to a face's parameters as a seam or pole
/// does.
inline bool is_real(const Topology& body, EdgeId edge) {
  if (body.is_degenerate(edge)) return false;
  return !body.is_seam(edge) || body.radial(body.radial(body.fin(edge))) != body.fin(edge);
}

/// Whether a vertex belongs to the shape, and is not just where a seam or one closed edge starts.
inline bool is_real(const Topology& body, VertexId vertex) {
  if (!vertex) return false;
  EdgeId only;
  for (const EdgeId edge : body.edges(vertex)) {
    if (!is_real(body, edge)) continue;
    if (body.start(edge) != body.end(edge) || (only && only != edge)) return true;
    only = edge;
  }
  return body.edges(vertex).empty() || !body.marked_edges(vertex).empty();
}

inline std::size_t real_fin_count(const Topology& body, FaceId face) {
  std::size_t count = 0;
  for (const FinId fin : body.fins(face)) count += is_real(body, body.edge(fin)) ? 1 : 0;
  return count;
}

/// A point that a rigid motion must take to one of the same role and size.
struct Landmark {
  enum Role : std::uint8_t { vertex, edge, closed_face, on_edge, on_face, axis, peak, face };
  Vec3 point = Vec3::Zero();
  Role role = vertex;
  double size = 0;
  Entity entity = {};
};
using Landmarks = std::vector<Landmark>;

/// What is known of one body before it is compared with another.
struct Survey {
  const Body* body = nullptr;
  /// The real vertices, and the centroids of real edges and of faces that have none.
  Landmarks landmarks = {};
  /// Where the landmarks lie on a line, and so leave a turn open: lists of points that may fix it.
  std::vector<Landmarks> hints = {};
  Vec3 centre = Vec3::Zero();
  double reach = 0;
  double gap = 0;    ///< how far a copy's geometry may be off
  double slack = 0;  ///< how far what is derived from it may then be
  /// Copies have the same `counts`, and their `measure` differs by at most `4 * slack`.
  std::uint64_t counts = 0;
  double measure = 0;
};

inline std::uint64_t scrambled(std::uint64_t value) {
  value = (value + 1) * 0x9e37'79b9'7f4a'7c15;
  return (value ^ (value >> 29U)) * 0xbf58'476d'1ce4'e5b9;
}

inline std::uint64_t counts_of(const Body& body, const Landmarks& landmarks) {
  std::uint64_t sum = 0;
  const auto add = [&](std::uint64_t what, std::uint64_t value) {
    sum += scrambled(4 * value + what);
  };
  for (const Landmark& landmark : landmarks) add(0, landmark.role);
  for (const FaceId face : body.faces()) add(1, real_fin_count(body, face));
  for (const RegionId region : body.regions()) add(2, body.is_solid(region) ? 1 : 0);
  for (const ContainerId id : body.containers()) add(3, static_cast<std::uint64_t>(body.kind(id)));
  return sum;
}

inline bool is_nearly_linear(const Survey& survey) {
  const auto distance = [&](const Landmark& of) { return (of.point - survey.centre).norm(); };
  const Vec3 axis =
      (std::ranges::max(survey.landmarks, {}, distance).point - survey.centre).normalized();
  return std::ranges::all_of(survey.landmarks, [&](const Landmark& landmark) {
    return (landmark.point - survey.centre).cross(axis).norm() <= 0.01 * survey.reach;
  });
}

/// First the points that the parameters pick, which also pair the seams of a plain copy; then those
/// that the edges' shape picks; and last the least exact, the centroids of faces.
inline void add_hints(Survey& survey) {
  const Body& body = *survey.body;
  std::vector<Landmarks>& hints = survey.hints;
  hints.assign(3, survey.landmarks);
  const auto add_axis = [&](const Vec3& centre, const Vec3& step) {
    for (const double sign : {1.0, -1.0})
      hints[1].push_back({centre + sign * step, Landmark::axis});
  };
  for (const EdgeId edge : body.edges()) {
    if (body.is_degenerate(edge)) continue;
    for (const double share : {0.0, 0.25, 0.75, 1.0})
      hints[0].push_back({point_on(body, edge, share), Landmark::on_edge});
    if (!is_real(body, edge) || body.start(edge) != body.end(edge) || !body.curve(edge)) continue;
    const EdgeMoments moments = edge_moments(body, edge);
    if (moments.length > 0) add_axis(moments.centroid, moments.spanned / moments.length);
    for (const Vec3& peak : peaks_of(body, edge, moments.centroid))
      hints[1].push_back({peak, Landmark::peak});
  }
  double area = 0;
  for (const FaceId face : body.faces()) {
    const Result<FaceDomain> domain = face_domain(body, face);
    if (!domain) continue;
    area += domain->area();
    hints[2].push_back({domain->centroid(), Landmark::face});
    if (const auto* torus = body.surface(face).get_if<Torus>())
      add_axis(torus->frame.origin, torus->major_radius * torus->frame.z);
    if (!body.fins(face).empty()) continue;
    const Vec2 uv = domain->interior_parameters();
    for (const double share : {1.0, 0.7})
      hints[0].push_back({domain->point_at(share * uv), Landmark::on_face});
  }
  // Cones or domes on one rim differ only here. The weight allows for an area's lower precision.
  survey.measure += 0.02 * std::sqrt(area / static_cast<double>(body.faces().size() + 1));
}

/// None for a body that is empty, or cannot be measured.
inline std::optional<Survey> survey_of(const Body& body, const Tolerances& tolerances) {
  Survey survey{&body};
  Landmarks& landmarks = survey.landmarks;
  for (const VertexId vertex : body.vertices()) {
    if (is_real(body, vertex))
      landmarks.push_back({body.point(vertex), Landmark::vertex, 0, vertex});
  }
  for (const EdgeId edge : body.edges()) {
    if (!is_real(body, edge)) continue;
    const EdgeMoments moments = edge_moments(body, edge);
    landmarks.push_back({moments.centroid, Landmark::edge, moments.length, edge});
  }
  for (const FaceId face : body.faces()) {
    if (real_fin_count(body, face) > 0) continue;
    const Result<FaceDomain> domain = face_domain(body, face);
    if (!domain) return std::nullopt;
    landmarks.push_back(
        {domain->centroid(), Landmark::closed_face, std::sqrt(domain->area()), face});
  }
  if (landmarks.empty()) return std::nullopt;

  const auto count = static_cast<double>(landmarks.size());
  for (const Landmark& landmark : landmarks) survey.centre += landmark.point - landmarks[0].point;
  survey.centre = landmarks[0].point + survey.centre / count;
  std::array<double, 3> squares{};
  for (const Landmark& landmark : landmarks) {
    const double radius = (landmark.point - survey.centre).norm();
    survey.reach = std::max(survey.reach, radius + landmark.size / 2);
    squares[0] += radius * radius;
    squares[1] += landmark.size * landmark.size;
    squares[2] += (radius + landmark.size) * (radius + landmark.size);
  }
  // Unrelated weights, so that a family of parts does not trade one term against another.
  survey.measure = std::sqrt(squares[0] / count) + 0.37 * std::sqrt(squares[1] / count) +
                   0.23 * std::sqrt(squares[2] / count) + 0.11 * survey.reach;
  survey.gap = tolerances.linear + tolerances.angular * survey.reach;
  survey.slack = 10 * survey.gap + 1e-6 * survey.reach;
  survey.counts = counts_of(body, landmarks);
  if (is_nearly_linear(survey)) add_hints(survey);
  if (!std::isfinite(survey.measure)) return std::nullopt;
  return survey;
}

}  // namespace breptopo::detail::copies
