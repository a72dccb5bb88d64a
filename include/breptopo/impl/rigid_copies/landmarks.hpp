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

/// Returns whether an edge belongs to the shape. A seam or a pole belongs only to a face's
/// parameters.
inline bool is_real(const Topology& body, EdgeId edge) {
  if (body.is_degenerate(edge)) return false;
  return !body.is_seam(edge) || body.radial(body.radial(body.fin(edge))) != body.fin(edge);
}

/// Returns whether a vertex belongs to the shape, and is not just where a seam or one closed edge
/// starts.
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
  double size = 0;  ///< the length of an edge, or the root of a closed face's area
  Entity entity = {};
};
using Landmarks = std::vector<Landmark>;

/// Holds the data by which one body is compared with another.
struct BodySignature {
  const Body* body = nullptr;
  /// The real vertices, and the centroids of real edges and of faces that have none.
  Landmarks landmarks = {};
  /// Lists of further points that may fix the rotation. They are filled only if the landmarks lie
  /// on a line, and so leave a rotation open.
  std::vector<Landmarks> hints = {};
  Vec3 centre = Vec3::Zero();  ///< the mean of the landmarks
  double radius = 0;           ///< about how far the body reaches from its centre
  double gap = 0;              ///< how far a copy's geometry may be off
  double slack = 0;            ///< how far its landmarks may then be off
  /// A hash of the topology, which is equal for copies.
  std::uint64_t counts = 0;
  /// A length that sums up the shape. For copies it differs by at most `measure_margin()`.
  double measure = 0;

  [[nodiscard]] double measure_margin() const {
    constexpr double terms = 4;  // each weighted term of `measure` is off by about `slack`
    return terms * slack;
  }
};

/// Returns a hash of a number, by a large odd multiplier, a shift and another multiplier.
inline std::uint64_t hashed(std::uint64_t value) {
  value = (value + 1) * 0x9e37'79b9'7f4a'7c15;
  return (value ^ (value >> 29U)) * 0xbf58'476d'1ce4'e5b9;
}

/// Returns a hash of the numbers and kinds of a body's entities. Their order does not count.
inline std::uint64_t topology_hash(const Body& body, const Landmarks& landmarks) {
  std::uint64_t sum = 0;
  const auto add = [&](std::uint64_t what, std::uint64_t value) {
    sum += hashed(4 * value + what);
  };
  for (const Landmark& landmark : landmarks) add(0, landmark.role);
  for (const FaceId face : body.faces()) add(1, real_fin_count(body, face));
  for (const RegionId region : body.regions()) add(2, body.is_solid(region) ? 1 : 0);
  for (const ContainerId id : body.containers()) add(3, static_cast<std::uint64_t>(body.kind(id)));
  return sum;
}

/// Returns whether all landmarks lie close to one line through their centre.
inline bool is_nearly_linear(const BodySignature& signature) {
  // As a share of the radius. A shorter lever would fix the rotation too inexactly.
  constexpr double min_lever = 0.01;
  const auto distance = [&](const Landmark& of) { return (of.point - signature.centre).norm(); };
  const Vec3 axis =
      (std::ranges::max(signature.landmarks, {}, distance).point - signature.centre).normalized();
  return std::ranges::all_of(signature.landmarks, [&](const Landmark& landmark) {
    return (landmark.point - signature.centre).cross(axis).norm() <= min_lever * signature.radius;
  });
}

/// Adds three lists of hints. The first has points that the parameters pick, which also pair the
/// seams of a plain copy. The second has points that the shape of the edges picks. The last has the
/// centroids of faces, which are the least exact.
inline void add_hints(BodySignature& signature) {
  // The ends and the quarters of an edge fix its plane, even if it is closed.
  constexpr std::array edge_shares{0.0, 0.25, 0.75, 1.0};
  // These factors of the parameters give two different points of a face that has no edges.
  constexpr std::array face_factors{1.0, 0.7};
  constexpr double area_weight = 0.02;  // small, because an area is less precise than a length
  const Body& body = *signature.body;
  std::vector<Landmarks>& hints = signature.hints;
  hints.assign(3, signature.landmarks);
  const auto add_axis = [&](const Vec3& centre, const Vec3& step) {
    for (const double sign : {1.0, -1.0})
      hints[1].push_back({centre + sign * step, Landmark::axis});
  };
  for (const EdgeId edge : body.edges()) {
    if (body.is_degenerate(edge)) continue;
    for (const double share : edge_shares)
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
    for (const double factor : face_factors)
      hints[0].push_back({domain->point_at(factor * uv), Landmark::on_face});
  }
  // Cones or domes on one rim differ only here.
  signature.measure += area_weight * std::sqrt(area / static_cast<double>(body.faces().size() + 1));
}

/// Returns the signature of a body, or nothing if the body is empty or cannot be measured.
inline std::optional<BodySignature> signature_of(const Body& body, const Tolerances& tolerances) {
  BodySignature signature{&body};
  Landmarks& landmarks = signature.landmarks;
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
  for (const Landmark& landmark : landmarks)
    signature.centre += landmark.point - landmarks[0].point;
  signature.centre = landmarks[0].point + signature.centre / count;
  std::array<double, 3> squares{};
  for (const Landmark& landmark : landmarks) {
    const double distance = (landmark.point - signature.centre).norm();
    signature.radius = std::max(signature.radius, distance + landmark.size / 2);
    squares[0] += distance * distance;
    squares[1] += landmark.size * landmark.size;
    squares[2] += (distance + landmark.size) * (distance + landmark.size);
  }
  // The weights are unrelated, so that a family of parts does not trade one term against another.
  constexpr double size_weight = 0.37;
  constexpr double mixed_weight = 0.23;
  constexpr double radius_weight = 0.11;
  signature.measure = std::sqrt(squares[0] / count) + size_weight * std::sqrt(squares[1] / count) +
                      mixed_weight * std::sqrt(squares[2] / count) +
                      radius_weight * signature.radius;
  signature.gap = tolerances.linear + tolerances.angular * signature.radius;
  constexpr double gaps_per_slack = 10;        // a length or an alignment adds up several errors
  constexpr double integral_precision = 1e-6;  // the relative error allowed to lengths and areas
  signature.slack = gaps_per_slack * signature.gap + integral_precision * signature.radius;
  signature.counts = topology_hash(body, landmarks);
  if (is_nearly_linear(signature)) add_hints(signature);
  if (!std::isfinite(signature.measure)) return std::nullopt;
  return signature;
}

}  // namespace breptopo::detail::copies
