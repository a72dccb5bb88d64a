#pragma once

#include <breptopo/core/detail/sorting.hpp>
#include <breptopo/detail/numeric/parallel.hpp>
#include <breptopo/detail/numeric/periods.hpp>
#include <breptopo/detail/numeric/thresholds.hpp>
#include <breptopo/geometry/contour_segment.hpp>
#include <breptopo/impl/decompose/sampled_solid.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

namespace breptopo::detail::construction {

/// The part that a face can play in an extrusion along one direction.
enum class FaceRole : std::uint8_t {
  obstacle,    ///< a face that can only be in the way
  lower_base,  ///< a base, with the material above it
  upper_base,  ///< a base, with the material below it
  lateral,     ///< a lateral face
};

/// A solid seen along the z axis of a frame, which is called up.
class AxialView {
 public:
  const SampledSolid& solid;
  Frame frame;
  double tolerance;
  IdArray<FaceId, FaceRole> roles;
  /// The box of each face, in the frame.
  IdArray<FaceId, Box> boxes;
  /// The edges, sampled so that each coordinate only rises or only falls between two points.
  IdArray<EdgeId, SampledEdge> edges;

  AxialView(const SampledSolid& seen, Frame axes)
      : solid(seen),
        frame(std::move(axes)),
        tolerance(seen.tolerances.linear),
        roles(seen.faces.size()),
        boxes(seen.faces.size()),
        edges(seen.edges) {
    for (SampledEdge& sampled : edges)
      for (const Vec3& axis : {frame.x, frame.y, frame.z}) sampled.split_at_extremes(axis);
    for (const FaceId face : solid.boundary) {
      boxes[face] = box_in(frame, face, edges);
      roles[face] = role_of(solid.faces[face], boxes[face]);
    }
  }

  /// Returns the projection of a point onto the frame's xy plane.
  [[nodiscard]] Vec2 flat(const Vec3& point) const { return frame.local(point).head<2>(); }
  [[nodiscard]] double height(const Vec3& point) const { return frame.z.dot(point - frame.origin); }
  [[nodiscard]] Interval heights(FaceId face) const {
    return {boxes[face].min().z(), boxes[face].max().z()};
  }
  [[nodiscard]] Box2 flat_box(FaceId face) const {
    return {boxes[face].min().head<2>(), boxes[face].max().head<2>()};
  }

  /// Returns the centre of the circle that an edge is seen to follow, if there is one.
  [[nodiscard]] std::optional<Vec2> pivot(EdgeId edge) const {
    for (const FinId fin : solid.body.fins(edge)) {
      const FaceId face = solid.body.face(fin);
      if (roles[face] == FaceRole::lateral && solid.faces[face].cylinder() != nullptr)
        return axis_of(face);
    }
    const std::optional<Circle>& circle = edges[edge].circle;
    if (circle && are_parallel(circle->frame.z, frame.z)) return flat(circle->frame.origin);
    return std::nullopt;
  }

  /// Adds the section of a lateral face at a height where it has no vertex.
  void add_section(FaceId lateral, double level, std::vector<ContourSegment>& section) const {
    const SampledFace& face = solid.faces[lateral];
    const bool round = face.cylinder() != nullptr;
    const Vec2 start = flat(face.middle);
    const Vec2 along = flat(frame.origin + frame.z.cross(face.normal)).normalized();
    const ContourSegment carrier = round ? ContourSegment::arc(axis_of(lateral), start, full_turn)
                                         : ContourSegment::line(start, start + along);
    std::vector<double> cuts;
    const auto above = [&](const EdgePoint& p) { return height(p.point) - level; };
    for (const FinId fin : solid.body.fins(lateral)) {
      const SampledEdge& sampled = edges[solid.body.edge(fin)];
      for (std::size_t i = 1; i < sampled.points.size(); ++i) {
        if ((above(sampled.points[i - 1]) < 0) == (above(sampled.points[i]) < 0)) continue;
        const EdgePoint crossing = sampled.root(sampled.points[i - 1], sampled.points[i], above);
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
          solid.is_on(lateral, frame.point(middle.x(), middle.y(), level)))
        section.push_back(piece);
    }
  }

  /// Returns the box round a face in any frame, given edges that are split at their extremes in it.
  template <class Tracks>
  [[nodiscard]] Box box_in(const Frame& axes, FaceId face, const Tracks& sampled_edges) const {
    const Body& body = solid.body;
    Box rim;
    for (const LoopId loop : body.loops(face))
      if (body.vertex(loop)) rim.extend(axes.local(body.point(body.vertex(loop))));
    for (const FinId fin : body.fins(face)) {
      const SampledEdge& sampled = sampled_edges[body.edge(fin)];
      if (sampled.points.empty() && body.start(fin))
        rim.extend(axes.local(body.point(body.start(fin))));
      for (const EdgePoint& p : sampled.points) rim.extend(axes.local(p.point));
    }
    // Where the edges reach furthest the box is exact, and lines up with the faces beyond them.
    Box box = rim;
    for (const FacePoint& inner : solid.faces[face].inner_points) {
      const Vec3 local = axes.local(inner.point);
      for (int i = 0; i < 3; ++i) {
        if (local[i] < rim.min()[i] - tolerance)
          box.min()[i] = std::min(box.min()[i], local[i] - inner.slack);
        if (local[i] > rim.max()[i] + tolerance)
          box.max()[i] = std::max(box.max()[i], local[i] + inner.slack);
      }
    }
    return box;
  }

 private:
  [[nodiscard]] FaceRole role_of(const SampledFace& face, const Box& box) const {
    // A face may lean a little more if it strays by no more than the tolerance over its reach.
    const auto is_slight = [&](double lean, double reach) {
      return lean <= parallel_angle || (lean <= stray_angle && lean * reach <= tolerance);
    };
    const double tall = box.sizes().z();
    if (const Cylinder* cylinder = face.cylinder())
      return is_slight(cylinder->frame.z.cross(frame.z).norm(), tall) ? FaceRole::lateral
                                                                      : FaceRole::obstacle;
    if (face.plane() == nullptr) return FaceRole::obstacle;
    const double rise = face.normal.dot(frame.z);
    if (is_slight(face.normal.cross(frame.z).norm(), box.diagonal().norm()))
      return rise < 0 ? FaceRole::lower_base : FaceRole::upper_base;
    return is_slight(std::abs(rise), tall) ? FaceRole::lateral : FaceRole::obstacle;
  }

  /// Returns the projection of the axis of a cylindrical lateral face.
  [[nodiscard]] Vec2 axis_of(FaceId lateral) const {
    const Frame& axis = solid.faces[lateral].cylinder()->frame;
    return flat(axis.point(0, 0, axis.local(solid.faces[lateral].middle).z()));
  }
};

}  // namespace breptopo::detail::construction
