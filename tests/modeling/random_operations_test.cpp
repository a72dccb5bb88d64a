#include "support/made_bodies.hpp"

#include <breptopo/algorithms/convexity.hpp>
#include <breptopo/detail/geometry/derived_forms.hpp>
#include <breptopo/geometry/project.hpp>
#include <breptopo/model/entity_kinds.hpp>
#include <breptopo/model/euler_counts.hpp>
#include <breptopo/model/face_geometry.hpp>
#include <breptopo/model/restrictions.hpp>
#include <breptopo/modeling/combine.hpp>
#include <breptopo/modeling/copy.hpp>
#include <breptopo/modeling/delete.hpp>
#include <breptopo/modeling/disjoin.hpp>
#include <breptopo/modeling/euler_edges.hpp>
#include <breptopo/modeling/euler_faces.hpp>
#include <breptopo/modeling/from_faces.hpp>
#include <breptopo/modeling/general.hpp>
#include <breptopo/modeling/imprint.hpp>
#include <breptopo/modeling/manifold.hpp>
#include <breptopo/modeling/merge.hpp>
#include <breptopo/modeling/move_faces.hpp>
#include <breptopo/modeling/pierce.hpp>
#include <breptopo/modeling/planar_sheets.hpp>
#include <breptopo/modeling/rubber_face.hpp>
#include <breptopo/modeling/set_type.hpp>
#include <breptopo/modeling/sweep.hpp>
#include <breptopo/modeling/thicken.hpp>

#include <doctest/doctest.h>

#include <functional>
#include <set>
#include <string>
#include <vector>

namespace breptopo::test::random_operations_test {

using Bodies = std::vector<Body>;  // empty if the operation was refused

struct Operation {
  std::string name;
  std::function<Bodies()> run;
  bool keeps_shape = false;
};

/// Applies operations with random arguments to a body. Many are refused, which must do no harm.
class Walk {
 public:
  explicit Walk(std::uint64_t seed) : random_(seed), body_(start(seed)) {}

  /// Starts at a randomly turned and moved copy of `body`.
  Walk(std::uint64_t seed, const Body& body)
      : random_(seed), body_(transformed(body, random_.placement())->body) {}

  std::set<std::string> operation_names() {
    std::set<std::string> names;
    for (const Operation& operation : operations()) names.insert(operation.name);
    return names;
  }

  /// Applies a random operation, and adds its name to `succeeded` unless it was refused.
  void step(std::set<std::string>& succeeded) {
    const std::vector<Operation> all = operations();
    const Operation& operation = all[random_.below(all.size())];
    if (apply(operation)) succeeded.insert(operation.name);
  }

  /// Applies the named operation, and returns whether it succeeded.
  bool step(const std::string& name) {
    const std::vector<Operation> all = operations();
    return apply(*std::ranges::find(all, name, &Operation::name));
  }

 private:
  bool apply(const Operation& operation) {
    INFO(operation.name, " on ", to_string(body_type(body_)), " ", counts_of(body_));
    const Bodies made = operation.run();
    for (const Body& body : made) {
      REQUIRE(faults_of(body) == "");
      REQUIRE(euler_counts(body).relation_holds());
    }
    if (made.empty()) return false;
    if (operation.keeps_shape) expect_same_shape(made.front());
    const Body& next = made[random_.below(made.size())];
    // Large bodies and free-form geometry make every later step slow.
    const auto is_plain_face = [&](FaceId face) {
      return !next.surface(face) || detail::geo::is_analytic(next.surface(face));
    };
    const auto is_plain_edge = [&](EdgeId edge) {
      return !next.curve(edge).get_if<CurveOnSurface>();
    };
    const bool simple = next.edges().size() <= 30 &&
                        std::ranges::all_of(next.faces(), is_plain_face) &&
                        std::ranges::all_of(next.edges(), is_plain_edge);
    if (simple && !next.shells().empty()) body_ = next;
    return true;
  }

  Body start(std::uint64_t seed) {
    const Frame frame = random_.frame();
    switch (seed % 9) {
      case 0:
        return *make_minimum(frame.origin);
      case 1:
        return *make_rectangle(5, 4, frame);
      case 2:
        return *make_block(3, 4, 5, frame);
      case 3:
        return *make_cylinder(2, 5, frame);
      case 4:
        return *make_cone(3, 0, 4, frame);
      case 5:
        return *make_sphere(3, frame);
      case 6:
        return *make_torus(3, 1, frame);
      case 7:
        return *make_wire(Circle{frame, 3}, {0, 2 * std::numbers::pi});
      default:
        return voxels(random_cells(random_, 2), random_.chance());
    }
  }

  void expect_same_shape(const Body& after) const {
    const EulerCounts a = euler_counts(body_);
    const EulerCounts b = euler_counts(after);
    CHECK(std::tie(a.components, a.cycles, a.regions) ==
          std::tie(b.components, b.cycles, b.regions));
    const Result<Measures> before = measure(body_);
    if (std::ranges::all_of(body_.faces(), [this](FaceId face) { return has_surface(face); })) {
      REQUIRE(before.error().message == "");
      CHECK(measure(after)->area == doctest::Approx(before->area));
      CHECK(measure(after)->volume == doctest::Approx(before->volume));
    } else {
      CHECK(refusal(before) == "missing_geometry");
      CHECK(refusal(measure(after)) == "missing_geometry");
    }
  }

  /// One that points at nothing, if there are none.
  template <Identifier I>
  I any() {
    return I(random_.below(std::max<std::size_t>(1, ids_of<I>(body_).size())));
  }
  template <Identifier I>
  std::vector<I> some() {
    std::vector<I> ids{any<I>()};
    for (const I id : ids_of<I>(body_)) {
      if (id != ids.front() && random_.chance()) ids.push_back(id);
    }
    return ids;
  }

  /// Often a vertex, or on an edge, so that things meet.
  Vec3 point() {
    if (!body_.vertices().empty() && random_.chance(0.4)) return body_.point(any<VertexId>());
    if (body_.edges().empty()) return random_.point(6);
    const Vec3 on_edge = point_on(body_, any<EdgeId>(), random_.uniform(0.1, 0.9));
    return random_.chance(0.6) ? on_edge : Vec3(on_edge + random_.point(2));
  }
  Vec2 parameters_in(FaceId face) {
    if (!body_.fins(face).empty() && random_.chance()) {
      const FinId fin = body_.fins(face)[random_.below(body_.fins(face).size())];
      return parameters_of(body_.surface(face),
                           point_on(body_, body_.edge(fin), 0.5 * random_.below(2)));
    }
    return face_domain(body_, face)->interior_parameters() + random_.point(0.4).head<2>();
  }
  [[nodiscard]] bool has_surface(FaceId face) const {
    return body_.faces().contains(face) && body_.surface(face);
  }

  /// A line or circle of a plane, a parallel or meridian, or the image of a line of parameters.
  BoundedCurve curve_on(FaceId face) {
    if (!has_surface(face)) return {};
    const Surface& surface = body_.surface(face);
    const Vec2 from = parameters_in(face);
    const Vec2 to = parameters_in(face);
    const SurfaceJet at = jet_at(surface, from);
    if (const auto* plane = surface.get_if<Plane>()) {
      if (random_.chance()) return line_segment(at.point, point_at(surface, to));
      return whole_curve(Circle{Frame::about(at.point, plane->frame.z), random_.uniform(0.2, 2)});
    }
    if (random_.chance(0.25)) {
      const BoundedCurve uv = line_segment({from.x(), from.y(), 0}, {to.x(), to.y(), 0});
      return {CurveOnSurface{uv.curve, surface}, uv.interval};
    }
    const bool parallel = random_.chance();
    const Vec3 tangent = parallel ? at.du : at.dv;
    const Vec3 bend = parallel ? at.duu : at.dvv;
    if (bend.norm() < 1e-6) return line_segment(at.point - 9 * tangent, at.point + 9 * tangent);
    return whole_curve(Circle{Frame::about(at.point + bend, tangent.cross(bend)), bend.norm()});
  }

  [[nodiscard]] std::vector<EdgeId> edges_with(int wings) const {
    std::vector<EdgeId> edges;
    for (const EdgeId edge : body_.edges()) {
      if (wing_count(body_, edge) == wings) edges.push_back(edge);
    }
    return edges;
  }

  template <class Made>
  static Bodies bodies_of(const Result<Made>& made) {
    if (!made) {
      CHECK(made.error().message != "");
      return {};
    }
    if constexpr (std::same_as<Made, EditedBodies>) {
      return made->bodies;
    } else {
      return {made->body};
    }
  }
  /// For arguments that are sound, so that a result which fails its check would be a fault.
  template <class Made>
  static Bodies drawn(const Result<Made>& made) {
    INFO(made.error().message);
    CHECK_FALSE(made.error().message.starts_with("the result would be invalid"));
    return bodies_of(made);
  }

  /// Tries to undo one split of each kind.
  Bodies simplify() {
    BodyEditor editor(body_);
    bool changed = false;
    for (const EdgeId edge : some<EdgeId>()) {
      if (changed || !editor.contains(edge) || editor.fins(edge).size() != 2) continue;
      const FaceId a = editor.face(editor.fins(edge)[0]);
      const FaceId b = editor.face(editor.fins(edge)[1]);
      changed = body_.same_surface(a, b) && euler::kill_edge_face(editor, edge);
    }
    for (const VertexId vertex : some<VertexId>()) {
      if (euler::join_edges(editor, vertex)) changed = true;
    }
    return changed ? bodies_of(editor.finish()) : Bodies();
  }

  std::vector<Operation> operations() {
    const ImprintOptions options{.general_topology = random_.chance(0.7)};
    const auto face = any<FaceId>();
    const auto edge = any<EdgeId>();
    const auto region = any<RegionId>();
    const Vec3 near = point();
    const Vec3 far = point();
    Vec3 path = random_.point(2);
    Line axis{near + 4 * random_.direction(), random_.direction()};
    if (const auto* plane = has_surface(face) ? body_.surface(face).get_if<Plane>() : nullptr) {
      const double sign = body_.is_reversed(face) ? -1 : 1;
      path = 0.3 * path + sign * plane->frame.x.cross(plane->frame.y);
      axis = {plane->frame.point(0, -9 * sign), plane->frame.x};
    }
    const Body& b = body_;
    const auto on_face = [=, this] { return drawn(imprint_curve(body_, face, curve_on(face))); };
    return {
        {"curve on face", on_face, true},
        {"curve on face", on_face, true},
        {"curve on face", on_face, true},
        {"curve on faces",
         [=, this] {
           return drawn(imprint_curves(body_, some<FaceId>(), std::array{curve_on(face)}));
         },
         true},
        {"point on face",
         [=, this] {
           if (!has_surface(face)) return Bodies();
           const Vec3 at = point_at(body_.surface(face), parameters_in(face));
           return drawn(imprint_point(body_, face, at));
         },
         true},
        {"point on edge",
         [=, &b] {
           return drawn(imprint_point(b, edge, b.edges().empty() ? far : point_on(b, edge, 0.3)));
         },
         true},
        {"simplify", [this] { return simplify(); }, true},
        {"merge", [&b] { return bodies_of(merge(b)); }, true},
        {"point in region", [=, &b] { return drawn(imprint_point(b, region, near, options)); }},
        {"curve in region",
         [=, &b] { return drawn(imprint_curve(b, region, line_segment(near, far), options)); }},
        {"rubber face",
         [this] { return bodies_of(make_rubber_face(body_, edges_with(random_.chance()))); }},
        {"attach plane", [&b] { return bodies_of(attach_plane(b, b.faces().back())); }},
        {"pierce", [=, &b] { return drawn(pierce(b, face, options)); }},
        {"sweep", [=, &b] { return bodies_of(sweep(b, path)); }},
        {"spin", [=, &b] { return bodies_of(spin(b, axis, 0.4)); }},
        {"sweep faces", [=, &b] { return bodies_of(sweep_faces(b, std::array{face}, path)); }},
        {"spin faces", [=, &b] { return bodies_of(spin_faces(b, std::array{face}, axis, 0.2)); }},
        {"move face", [=, &b] { return bodies_of(move_faces(b, std::array{face}, path.x())); }},
        {"thicken", [&b] { return bodies_of(thicken(b, 0.1)); }},
        {"fill region", [=, &b] { return bodies_of(make_region_solid(b, region)); }},
        {"empty region", [=, &b] { return bodies_of(make_region_void(b, region)); }},
        {"set type",
         [this] {
           return bodies_of(set_type(body_, static_cast<BodyType>(3 + random_.below(4))));
         }},
        {"reverse faces", [this] { return bodies_of(reverse_faces(body_, some<FaceId>())); }},
        {"delete face", [=, &b] { return bodies_of(delete_faces(b, std::array{face})); }},
        {"delete wires", [this] { return bodies_of(delete_wire_edges(body_, edges_with(0))); }},
        {"delete acorn",
         [&b] { return bodies_of(delete_acorns(b, std::array{b.acorn(b.shells().back())})); }},
        {"subset",
         [=, &b] {
           return bodies_of(make_general_body(b, std::vector<Entity>{face, region}));
         }},
        {"sheets", [this] { return bodies_of(make_sheet_bodies(body_, some<FaceId>())); }},
        {"solids", [this] { return bodies_of(make_solid_bodies(body_, some<FaceId>())); }},
        {"manifold", [&b] { return bodies_of(make_manifold_bodies(b)); }},
        {"disjoin", [&b] { return bodies_of(disjoin(b)); }},
        {"combine",
         [=, &b] { return bodies_of(combine(b, region, *make_sphere(0.3, Frame{near + path}))); }},
    };
  }

  Random random_;
  Body body_;
};

TEST_CASE("after any operation the checker and the Euler-Poincaré relation hold") {
  std::set<std::string> succeeded;
  for (std::uint64_t seed = 0; seed < 18; ++seed) {
    Walk walk(seed);
    for (int step = 0; step < 30; ++step) {
      INFO("seed ", seed, ", step ", step);
      walk.step(succeeded);
    }
  }
  // A few operations need a kind of body that a walk rarely reaches. The next test gives them one.
  CHECK(succeeded.size() >= 24);
}

/// Returns a body on which the named operation can succeed.
Body suitable_body(const std::string& name) {
  const auto is_one_of = [&](std::initializer_list<std::string_view> names) {
    return std::ranges::find(names, name) != names.end();
  };
  Body ring = *make_wire(Circle{{}, 3}, {0, 2 * std::numbers::pi});
  Body block = *make_block(3, 4, 5);
  const ImprintOptions general{.general_topology = true};
  if (is_one_of({"rubber face", "point in region"})) return ring;
  if (name == "attach plane") return make_rubber_face(ring, std::array{EdgeId(0)})->body;
  if (name == "delete wires")
    return imprint_curve(block, RegionId(1), line_segment({0, 0, 1}, {0, 0, 9}), general)->body;
  if (name == "delete acorn") return imprint_point(ring, infinite_region, {0, 0, 1}, general)->body;
  if (name == "solids") return *make_cylinder(2, 5);
  if (is_one_of({"simplify", "merge"})) return tiled_slab(2);
  if (is_one_of({"pierce", "sweep", "spin", "thicken"})) return *make_rectangle(5, 4);
  if (is_one_of({"fill region", "delete face"})) return set_type(block, BodyType::sheet)->body;
  if (is_one_of({"manifold", "disjoin"})) return voxels({{0, 0, 0}, {1, 0, 0}, {3, 0, 0}}, true);
  return block;
}

TEST_CASE("every operation succeeds five times on a body that suits it") {
  constexpr int wanted = 5;
  constexpr std::uint64_t max_attempts = 40;
  const std::set<std::string> names = Walk(0).operation_names();
  CHECK(names.size() == 30);
  for (const std::string& name : names) {
    CAPTURE(name);
    const Body body = suitable_body(name);
    int successes = 0;
    for (std::uint64_t seed = 0; seed < max_attempts && successes < wanted; ++seed) {
      CAPTURE(seed);
      successes += Walk(seed, body).step(name) ? 1 : 0;
    }
    CHECK(successes == wanted);
  }
}

}  // namespace breptopo::test::random_operations_test
