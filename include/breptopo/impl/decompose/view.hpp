#pragma once

#include <breptopo/core/detail/sorting.hpp>
#include <breptopo/detail/numeric/parallel.hpp>
#include <breptopo/detail/numeric/periods.hpp>
#include <breptopo/detail/numeric/thresholds.hpp>
#include <breptopo/impl/decompose/precision.hpp>
#include <breptopo/impl/decompose/solid.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

namespace breptopo::detail::construction {

/// What a face can be to an extrusion along one direction.
enum class Role : std::uint8_t {
  obstacle,
  floor,    ///< a base, with the material above it
  ceiling,  ///< a base, with the material below it
  wall,     ///< a lateral face
};

/// A solid seen along the z axis of a frame, which is called up.
class View {
 public:
  const Solid& solid;
  Frame frame;
  double tolerance;
  IdArray<FaceId, Role> roles;
  /// Round each face, in the frame.
  IdArray<FaceId, Box> boxes;
  /// Each goes only up or only down between its points.
  IdArray<EdgeId, EdgeTrack> edges;

  View(const Solid& seen, Frame axes)
      : solid(seen),
        frame(std::move(axes)),
        tolerance(seen.tolerances.linear),
        roles(seen.faces.size()),
        boxes(seen.faces.size()),
        edges(seen.edges) {
    for (EdgeTrack& track : edges)
      for (const Vec3& axis : {frame.x, frame.y, frame.z}) track.split_at_extremes(axis);
    for (const FaceId face : solid.boundary) {
      boxes[face] = box_in(frame, face, edges);
      roles[face] = role_of(solid.faces[face], boxes[face]);
    }
  }

  [[nodiscard]] Vec2 flat(const Vec3& point) const { return frame.local(point).head<2>(); }
  [[nodiscard]] double height(const Vec3& point) const { return frame.z.dot(point - frame.origin); }
  [[nodiscard]] Interval heights(FaceId face) const {
    return {boxes[face].min().z(), boxes[face].max().z()};
  }
  [[nodiscard]] Box2 flat_box(FaceId face) const {
    return {boxes[face].min().head<2>(), boxes[face].max().head<2>()};
  }

  /// The centre of the circle that an edge is seen to follow, if there is one.
  [[nodiscard]] std::optional<Vec2> pivot(EdgeId edge) const {
    for (const FinId fin : solid.body.fins(edge)) {
      const FaceId face = solid.body.face(fin);
      if (roles[face] == Role::wall && solid.faces[face].cylinder() != nullptr)
        return axis_of(face);
    }
    const std::optional<Circle>& circle = edges[edge].circle;
    if (circle && are_parallel(circle->frame.z, frame.z)) return flat(circle->frame.origin);
    return std::nullopt;
  }

  /// Adds the section of a wall at a height where it has no vertex.
  void add_section(FaceId wall, double level, std::vector<ContourSegment>& section) const {
    const SolidFace& face = solid.faces[wall];
    const bool round = face.cylinder() != nullptr;
    const Vec2 start = flat(face.middle);
    const Vec2 along = flat(frame.origin + frame.z.cross(face.normal)).normalized();
    const ContourSegment carrier = round ? ContourSegment::arc(axis_of(wall), start, full_turn)
                                         : ContourSegment::line(start, start + along);
    std::vector<double> cuts;
    const auto above = [&](const EdgePoint& p) { return height(p.point) - level; };
    for (const FinId fin : solid.body.fins(wall)) {
      const EdgeTrack& track = edges[solid.body.edge(fin)];
      for (std::size_t i = 1; i < track.points.size(); ++i) {
        if ((above(track.points[i - 1]) < 0) == (above(track.points[i]) < 0)) continue;
        const EdgePoint crossing = track.root(track.points[i - 1], track.points[i], above);
        const Vec2 joint = flat(crossing.point);
        cuts.push_back(carrier.parameter(joint));
        // Walls that meet at a loose edge may miss each other, but both reach the edge.
        const Vec2 end = carrier.point(cuts.back());
        if ((end - joint).norm() > tolerance / 2)
          section.push_back(ContourSegment::line(end, joint));
      }
    }
    sort_ascending(cuts);
    if (round && cuts.empty()) cuts.push_back(0);
    if (round) cuts.push_back(cuts.front() + 1);
    for (std::size_t i = 1; i < cuts.size(); ++i) {
      const ContourSegment piece = carrier.part(cuts[i - 1], cuts[i]);
      const Vec2 middle = piece.point(0.5);
      if (piece.length() > tolerance &&
          solid.is_on(wall, frame.point(middle.x(), middle.y(), level)))
        section.push_back(piece);
    }
  }

  /// The box round a face in any frame, given edges that are split at their extremes in it.
  template <class Tracks>
  [[nodiscard]] Box box_in(const Frame& axes, FaceId face, const Tracks& tracks) const {
    const Body& body = solid.body;
    Box rim;
    for (const LoopId loop : body.loops(face))
      if (body.vertex(loop)) rim.extend(axes.local(body.point(body.vertex(loop))));
    for (const FinId fin : body.fins(face)) {
      const EdgeTrack& track = tracks[body.edge(fin)];
      if (track.points.empty() && body.start(fin))
        rim.extend(axes.local(body.point(body.start(fin))));
      for (const EdgePoint& p : track.points) rim.extend(axes.local(p.point));
    }
    // Where the edges reach furthest the box is exact, and lines up with the faces beyond them.
    Box box = rim;
    for (const Bulge& bulge : solid.faces[face].bulges) {
      const Vec3 local = axes.local(bulge.point);
      for (int i = 0; i < 3; ++i) {
        if (local[i] < rim.min()[i] - tolerance)
          box.min()[i] = std::min(box.min()[i], local[i] - bulge.slack);
        if (local[i] > rim.max()[i] + tolerance)
          box.max()[i] = std::max(box.max()[i], local[i] + bulge.slack);
      }
    }
    return box;
  }

 private:
  [[nodiscard]] Role role_of(const SolidFace& face, const Box& box) const {
    // A face may lean a little more if it strays by no more than the tolerance over its reach.
    const auto is_slight = [&](double lean, double reach) {
      return lean <= parallel_angle || (lean <= stray_angle && lean * reach <= tolerance);
    };
    const double tall = box.sizes().z();
    if (const Cylinder* cylinder = face.cylinder())
      return is_slight(cylinder->frame.z.cross(frame.z).norm(), tall) ? Role::wall : Role::obstacle;
    if (face.plane() == nullptr) return Role::obstacle;
    const double rise = face.normal.dot(frame.z);
    if (is_slight(face.normal.cross(frame.z).norm(), box.diagonal().norm()))
      return rise < 0 ? Role::floor : Role::ceiling;
    return is_slight(std::abs(rise), tall) ? Role::wall : Role::obstacle;
  }

  [[nodiscard]] Vec2 axis_of(FaceId wall) const {
    const Frame& axis = solid.faces[wall].cylinder()->frame;
    return flat(axis.point(0, 0, axis.local(solid.faces[wall].middle).z()));
  }
};

}  // namespace breptopo::detail::construction
