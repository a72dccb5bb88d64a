#pragma once

#include <breptopo/core/detail/sorting.hpp>
#include <breptopo/detail/geometry/analytic_types.hpp>
#include <breptopo/detail/topology/normal_curvature.hpp>
#include <breptopo/geometry/analytic_form.hpp>
#include <breptopo/geometry/evaluate.hpp>
#include <breptopo/geometry/project.hpp>
#include <breptopo/model/body.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>
#include <span>
#include <vector>

namespace breptopo::detail::recognition {

/// The geometry of a maximal face at a point of its boundary.
struct Sample {
  Vec3 point = Vec3::Zero();
  Vec3 tangent = Vec3::Zero();  ///< runs with the face on its left
  Vec3 normal = Vec3::Zero();   ///< points out of the material
  Vec3 du = Vec3::Zero();
  Vec3 dv = Vec3::Zero();
  Vec2 uv = Vec2::Zero();
  double curvature = 0;  ///< across the edge; positive where the face is concave
  double weight = 0;     ///< the length of edge that the sample stands for

  /// Returns the direction from the edge into the face.
  [[nodiscard]] Vec3 inward() const { return normal.cross(tangent); }
  /// Returns the unit direction in space of a direction in the parameters.
  [[nodiscard]] Vec3 direction(const Vec2& step) const {
    return (step.x() * du + step.y() * dv).normalized();
  }
};

/// The way in which two maximal faces meet along a maximal edge.
struct Joint {
  std::array<MaximalFaceId, 2> faces = {};  ///< null unless two faces continue each other here
  Convexity convexity = Convexity::unknown;
  double length = 0;
  double turn = 0;          ///< the mean angle between the normals
  double convex_share = 0;  ///< the share of the length that is convex
};

/// The maximal faces of a body with their simplest surfaces, and the joints between them.
class Survey {
 public:
  Survey(const Body& source, const MaximalView& view, const Tolerances& limits)
      : body(source), maximal(view), tolerances(limits) {
    for (const MaximalFaceId face : maximal.faces()) {
      forms_.push_back(form_of(face));
      std::vector<MaximalEdgeId> edges;
      for (const MaximalLoopId loop : maximal.loops(face)) add_edges(loop, edges);
      sort_unique(edges);
      borders_.add_list(edges);
    }
    for (const MaximalEdgeId edge : maximal.edges()) joints_.push_back(joint_at(edge));
  }

  const Body& body;
  const MaximalView& maximal;
  const Tolerances& tolerances;

  /// Returns the analytic surface of a face if it has one, and otherwise its own, which may be
  /// null.
  const Surface& surface(MaximalFaceId face) const { return forms_[face].surface; }
  /// Returns the edges round a face, in ascending order.
  std::span<const MaximalEdgeId> borders(MaximalFaceId face) const { return borders_[face]; }
  const Joint& joint(MaximalEdgeId edge) const { return joints_[edge]; }
  bool is_smooth(MaximalEdgeId edge) const { return joints_[edge].convexity == Convexity::smooth; }
  /// Returns the face beyond an edge, or null.
  MaximalFaceId neighbour(MaximalFaceId face, MaximalEdgeId edge) const {
    return joints_[edge].faces[joints_[edge].faces[0] == face ? 1 : 0];
  }
  /// Returns the distance within which two points at an edge are one.
  double slack(MaximalEdgeId edge) const {
    return std::max(tolerances.linear, body.tolerance(maximal.edges(edge).front().edge));
  }

  /// Adds the maximal edges of a loop, with repeats.
  void add_edges(MaximalLoopId loop, std::vector<MaximalEdgeId>& edges) const {
    for (const FinId fin : maximal.fins(loop))
      if (const MaximalEdgeId edge = maximal.maximal(body.edge(fin))) edges.push_back(edge);
  }

  /// Returns a face's sample at a share of an edge. Both must have geometry. `hint` may be the
  /// parameters of a point close by.
  Sample probe(MaximalFaceId face, EdgeId edge, double share, const Vec2* hint = nullptr) const {
    FinId fin = body.fin(edge);
    if (maximal.maximal(body.face(fin)) != face) fin = body.radial(fin);
    const double t = body.interval(edge).at(share);
    Sample at{point_at(body.curve(edge), t), tangent_at(body.curve(edge), t)};
    if (body.orientation(fin) == Orientation::reversed) at.tangent = -at.tangent;
    const Form& form = forms_[face];
    at.uv = parameters(form.surface, fin, share, at.point, hint);
    const SurfaceJet jet = jet_at(form.surface, at.uv);
    at.du = jet.du;
    at.dv = jet.dv;
    at.normal = form.sign * normal_at(form.surface, at.uv);
    at.curvature = curvature_along(jet, at.normal, at.inward());
    return at;
  }

  /// Returns samples along a joint that has two faces. They lie at the same points for both.
  std::vector<Sample> samples(MaximalFaceId face, MaximalEdgeId edge) const {
    constexpr std::size_t most_edges = 8;  // bounds the cost of an edge that is in many pieces
    constexpr double offset = 0.47;  // keeps off the ends and the middle, where faces often touch
    const std::span<const EdgeUse> uses = maximal.edges(edge);
    std::vector<Sample> all;
    for (std::size_t i = 0; i < uses.size(); i += 1 + uses.size() / most_edges) {
      const EdgeId piece = uses[i].edge;
      const int count = body.curve(piece).get_if<Line>() ? line_samples : curve_samples;
      const double weight = length_of(piece) / count;
      for (int k = 0; k < count; ++k) {
        all.push_back(probe(face, piece, (k + offset) / count, k > 0 ? &all.back().uv : nullptr));
        all.back().weight = weight;
      }
    }
    return all;
  }

  /// Returns one sample of a joint that has two faces, in the middle of its longest edge.
  Sample middle(MaximalFaceId face, MaximalEdgeId edge) const {
    const std::span<const EdgeUse> uses = maximal.edges(edge);
    EdgeId longest = uses.front().edge;
    for (const EdgeUse& use : uses.subspan(1))
      if (length_of(use.edge) > length_of(longest)) longest = use.edge;
    return probe(face, longest, 0.5);
  }

 private:
  // These trade time against the shortest change that is seen. Little changes along a line.
  static constexpr int line_samples = 2;
  static constexpr int curve_samples = 5;

  struct Form {
    Surface surface;
    double sign = 1;  ///< -1 if the face's normal opposes the surface's own
  };

  Form form_of(MaximalFaceId face) const {
    const FaceId first = maximal.faces(face).front();
    Form own{body.surface(first), body.is_reversed(first) ? -1.0 : 1.0};
    if (!own.surface || maximal.loops(face).empty()) return own;
    const std::span<const FinId> fins = maximal.fins(maximal.loops(face).front());
    if (fins.empty() || !body.curve(body.edge(fins.front()))) return own;
    const std::optional<AnalyticForm> form = analytic_form(own.surface, tolerances);
    if (!form) return own;
    Surface simple = form->surface;
    // A zone of a sphere gets the axis of its rim, whatever the frame in the file.
    const auto* rim = body.curve(body.edge(fins.front())).get_if<Circle>();
    if (const auto* sphere = form->surface.get_if<Sphere>(); sphere != nullptr && rim != nullptr)
      simple = Sphere{Frame::about(sphere->frame.origin, rim->frame.z), sphere->radius};
    if (simple.identity() == own.surface.identity()) return own;
    const FinSample at = body.sample(fins.front(), 0.5);
    const bool agrees = normal_at(simple, parameters_of(simple, at.point)).dot(at.normal) > 0;
    return {simple, agrees ? 1.0 : -1.0};
  }

  /// Returns the parameters of a point of a fin by the cheapest way that is safe.
  Vec2 parameters(const Surface& on, FinId fin, double share, const Vec3& point,
                  const Vec2* hint) const {
    if (geo::is_analytic(on)) return parameters_of(on, point);
    const Trace& trace = body.trace(fin);
    if (trace.uv && body.surface(body.face(fin)).identity() == on.identity()) {
      const Vec3 uv = point_at(trace.uv, trace.interval.at(share));
      return {uv.x(), uv.y()};
    }
    if (hint != nullptr) {
      Vec2 uv = parameters_of(on, point, *hint);
      const double gap = std::max(tolerances.linear, body.tolerance(body.edge(fin)));
      if ((point_at(on, uv) - point).norm() <= gap) return uv;
    }
    return parameters_of(on, point);
  }

  /// Returns roughly the length of an edge.
  double length_of(EdgeId edge) const {
    const int steps = body.curve(edge).get_if<Line>() ? 1 : curve_samples;
    double length = 0;
    Vec3 last = point_on(body, edge, 0);
    for (int i = 1; i <= steps; ++i) {
      const Vec3 next = point_on(body, edge, static_cast<double>(i) / steps);
      length += (next - last).norm();
      last = next;
    }
    return length;
  }

  /// Returns whether an edge has a curve, and two opposed fins whose faces have surfaces.
  bool joins_two_faces(EdgeId edge) const {
    const FinId first = body.fin(edge);
    if (!first || !body.curve(edge)) return false;
    const FinId second = body.radial(first);
    const MaximalFaceId a = maximal.maximal(body.face(first));
    const MaximalFaceId b = maximal.maximal(body.face(second));
    return a != b && surface(a) && surface(b) && body.radial(second) == first &&
           is_bounding(body.orientation(first)) &&
           body.orientation(second) == opposite(body.orientation(first));
  }

  Joint joint_at(MaximalEdgeId edge) const {
    // Modellers fit a free-form blend to its supports about this much worse than `smooth_angle`.
    constexpr double fitting_margin = 10;
    Joint joint;
    const std::span<const EdgeUse> uses = maximal.edges(edge);
    for (const EdgeUse& use : uses) {
      if (!joins_two_faces(use.edge)) return {};
      joint.length += length_of(use.edge);
    }
    const FinId fin = body.fin(uses.front().edge);
    joint.faces = {maximal.maximal(body.face(fin)), maximal.maximal(body.face(body.radial(fin)))};
    const std::vector<Sample> first = samples(joint.faces[0], edge);
    const std::vector<Sample> second = samples(joint.faces[1], edge);
    const double smooth_angle = fitting_margin * tolerances.smooth_angle;
    double total = 0;
    double convex = 0;
    double concave = 0;
    for (std::size_t i = 0; i < first.size(); ++i) {
      const Sample& a = first[i];
      const Sample& b = second[i];
      const double turn =
          dihedral_turn({a.point, a.tangent, a.normal, a.curvature},
                        {b.point, a.tangent, b.normal, b.curvature}, true, smooth_angle);
      total += a.weight;
      convex += turn > smooth_angle ? a.weight : 0;
      concave += turn < -smooth_angle ? a.weight : 0;
      joint.turn += std::abs(turn) * a.weight;
    }
    if (!(total > 0) || !std::isfinite(joint.turn)) return {};
    joint.turn /= total;
    joint.convex_share = convex / total;
    if (2 * (convex + concave) < total) {
      joint.convexity = Convexity::smooth;
    } else if (convex > 0 && concave > 0) {
      joint.convexity = Convexity::mixed;
    } else {
      joint.convexity = convex > 0 ? Convexity::convex : Convexity::concave;
    }
    return joint;
  }

  IdArray<MaximalFaceId, Form> forms_;
  IdLists<MaximalFaceId, MaximalEdgeId> borders_;
  IdArray<MaximalEdgeId, Joint> joints_;
};

}  // namespace breptopo::detail::recognition
