// Operations with no peer, timed to show how they scale.

#include "suite/operations.hpp"
#include "suite/rebuilt.hpp"
#include "support/crowds.hpp"

#include <breptopo/algorithms/convexity.hpp>
#include <breptopo/model/body_type.hpp>
#include <breptopo/model/check.hpp>
#include <breptopo/model/compound_edits.hpp>
#include <breptopo/model/euler_counts.hpp>
#include <breptopo/model/locator.hpp>
#include <breptopo/model/measure.hpp>
#include <breptopo/model/transform.hpp>
#include <breptopo/modeling/combine.hpp>
#include <breptopo/modeling/delete.hpp>
#include <breptopo/modeling/disjoin.hpp>
#include <breptopo/modeling/euler.hpp>
#include <breptopo/modeling/from_faces.hpp>
#include <breptopo/modeling/general.hpp>
#include <breptopo/modeling/imprint.hpp>
#include <breptopo/modeling/manifold.hpp>
#include <breptopo/modeling/move_faces.hpp>
#include <breptopo/modeling/pierce.hpp>
#include <breptopo/modeling/planar_sheets.hpp>
#include <breptopo/modeling/primitives.hpp>
#include <breptopo/modeling/rigid_copies.hpp>
#include <breptopo/modeling/rubber_face.hpp>
#include <breptopo/modeling/set_type.hpp>
#include <breptopo/modeling/sweep.hpp>
#include <breptopo/modeling/thicken.hpp>

namespace breptopo::bench::modeling {

/// On a tilted cone with as many facets as the fan.
Case on_bent_fan(const std::string& name, Sized (*work)(const Body&, const test::BentFan&)) {
  return staged(name, {"fan"}, [work](Trial& trial, In in) {
    const test::BentFan fan{in.top.size()};
    const Body sheet = transformed(fan.sheet(), tilt)->body;
    verify(trial, trial.time([&] { return work(sheet, fan); }));
  });
}

/// Draws a curve for each face of the workload on one tilted square.
Case on_square(const std::string& name, test::Drawing (*make)(std::size_t)) {
  return staged(name, {"polygon"}, [make](Trial& trial, In in) {
    const test::Drawing drawing = make(in.all.size());
    const Body square = transformed(*make_rectangle(drawing.side, drawing.side), tilt)->body;
    const std::vector<BoundedCurve> curves = test::placed_curves(drawing.curves, tilt);
    const auto made = trial.time([&] { return imprint_curves(square, curves); });
    verify(trial, made);
    if (made) trial.require_count("faces", made->body.faces().size(), drawing.faces);
  });
}

void imprint_on_edges(Trial& trial, In in) {
  std::vector<BoundedCurve> circles;
  for (const EdgeId edge : in.sheet.edges())
    circles.push_back(whole_curve(Circle{{point_on(in.sheet, edge, 0.5)}, 0.1}));
  const auto made = trial.time([&] { return imprint_curves(*in.body, in.top, circles); });
  verify(trial, made);
  trial.require(made && made->body.faces().size() >= in.all.size() + circles.size(),
                "a circle cut nothing off");
}

void wires_and_points(Trial& trial, In in) {
  const std::vector<BoundedCurve> spokes = test::star(in.all.size()).curves;
  trial.require(trial.time([&] {
    const Body wire = imprint_curves(Body(), spokes, {.general_topology = true})->body;
    const std::vector<Entity> tips(wire.vertices().begin(), wire.vertices().end());
    const Body points = make_general_body(wire, tips)->body;
    const std::vector<EdgeId> edges(++wire.edges().begin(), wire.edges().end());
    const std::vector<VertexId> acorns(++points.vertices().begin(), points.vertices().end());
    return tips.size() == spokes.size() + 1 &&
           delete_wire_edges(wire, edges)->body.vertices().size() == 2 &&
           delete_acorns(points, acorns)->body.vertices().size() == 1;
  }),
                "a count is wrong");
}

void span_top(Trial& trial, In in) {
  const Body wire = pierce(in.sheet, FaceId(0), {.general_topology = true})->body;
  const std::vector<EdgeId> edges(wire.edges().begin(), wire.edges().end());
  const auto made =
      trial.time([&] { return attach_plane(make_rubber_face(wire, edges)->body, FaceId(0)); });
  verify(trial, made);
  trial.require(made && std::abs(measure(made->body)->area / in.top_area - 1) < 1e-6,
                "the area is wrong");
}

void thicken_skin(Trial& trial, In in) {
  const Body skin = set_type(in.tilted, BodyType::sheet)->body;
  const auto made = trial.time([&] { return thicken(skin, 0.1); });
  verify(trial, made);
  if (made) trial.require_count("faces", made->body.faces().size(), 2 * in.all.size());
}

void cap_top(Trial& trial, In in) {
  std::vector<FaceId> rest;
  std::ranges::set_difference(in.all, in.top, std::back_inserter(rest));
  const auto made = trial.time([&] { return make_solid_bodies(*in.body, rest); });
  verify(trial, made);
  if (made) trial.require_count("faces", made->bodies.front().faces().size(), rest.size() + 1);
}

void combine_twins(Trial& trial, In in) {
  const Placement up(Eigen::Translation3d(0, 0, in.box.sizes().z() + 0.5));
  const Body twin = transformed(*in.body, tilt * up)->body;
  verify(trial, trial.time([&] { return combine(in.tilted, infinite_region, twin); }));
}

/// Asks about a point just above each edge of the top.
bool locate(const Body& body, In in) {
  const Locator locator = *Locator::make(body);
  return std::ranges::all_of(in.sheet.edges(), [&](EdgeId edge) {
    const Vec3 point = point_on(in.sheet, edge, 0.5) + Vec3(0, 0, 0.01);
    return locator.region_at(point) == infinite_region &&
           std::abs(locator.nearest_face(point, 0.02).distance - 0.01) < 1e-6;
  });
}

/// Grows spurs from one corner of the top, and kills them again, the oldest first.
bool euler_spurs(const Body& body, In in) {
  BodyEditor editor(body);
  const FinId corner = body.fins(in.top[0]).front();
  std::vector<VertexId> tips;
  while (tips.size() < in.all.size())
    tips.push_back(editor.end(*euler::make_edge_vertex(editor, corner, Vec3::Zero())));
  for (const VertexId tip : tips) (void)euler::kill_edge_vertex(editor, tip);
  return editor.finish()->body.edges().size() == body.edges().size();
}

constexpr Takes any = Takes::cells_too;
constexpr Takes solids = Takes::solids;

Vec3 tilted(const Vec3& way) { return tilt.linear() * way; }

const Register<Case> cases{
    operation("build", any, [](const Body& body, In) { return builder_of(body).build(); }),
    operation("check_geometry", any, [](const Body& body, In) { return check(body).empty(); }),
    operation("measure", any,
              [](const Body& body, In in) {
                const double share = measure(body)->volume / in.box.volume();
                return share > 0.5 && share < 1 + 1e-9;
              }),
    operation("convexities", any,
              [](const Body& body, In) {
                return std::ranges::count(convexities(body), Convexity::convex) > 0;
              }),
    operation("body_type", solids,
              [](const Body& body, In) { return body_type(body) == BodyType::solid; }),
    operation("euler_counts", solids,
              [](const Body& body, In) { return euler_counts(body).characteristic() % 2 == 0; }),
    operation(
        "transformed", any,
        [](const Body& body, In) { return transformed(body, test::Random(1).placement(true)); }),
    operation("find_rigid_copy", any,
              [](const Body& body, In) {
                return find_rigid_copy(body, transformed(body, test::Random(1).placement())->body)
                    .has_value();
              }),
    operation("disjoin", any, [](const Body& body, In) { return disjoin(body); }),
    operation("make_manifold_bodies", any,
              [](const Body& body, In) { return make_manifold_bodies(body); }),
    operation("delete_faces", solids,
              [](const Body& body, In in) {
                return delete_faces(
                    make_region_void(body, body.region({in.top[0], Side::back}))->body, in.top);
              }),
    operation("make_sheet_bodies", any,
              [](const Body& body, In in) { return make_sheet_bodies(body, in.all); }),
    operation("make_solid_bodies", solids,
              [](const Body& body, In in) { return make_solid_bodies(body, in.all); }),
    operation("set_type", solids,
              [](const Body& body, In) { return set_type(body, BodyType::sheet); }),
    operation("combine", any,
              [](const Body& body, In in) {
                return combine(body, infinite_region,
                               *make_block(1, 1, 1, {in.box.max() + Vec3::Ones()}));
              }),
    operation("imprint_point", any,
              [](const Body& body, In) {
                return imprint_point(body, EdgeId(0), point_on(body, EdgeId(0), 0.5));
              }),
    operation("imprint_curve", solids,
              [](const Body& body, In in) {
                const Vec3 middle(in.box.center().x(), in.box.center().y(), in.box.max().z());
                const Circle circle{{middle}, 0.31 * in.box.sizes().x()};
                return imprint_curve(body, whole_curve(circle));
              }),
    operation(
        "pierce", solids,
        [](const Body&, In in) { return pierce(in.sheet, FaceId(0), {.general_topology = true}); }),
    operation("reverse_faces", solids,
              [](const Body&, In in) {
                return reverse_faces(in.sheet, std::span(in.all).first(in.top.size()));
              }),
    operation("sweep", solids,
              [](const Body&, In in) {
                return Sized{sweep(in.sheet, Vec3::UnitZ()), in.top_area};
              }),
    operation("spin", solids,
              [](const Body&, In in) {
                return spin(in.sheet, Line{in.box.max() + Vec3::UnitY(), Vec3::UnitX()}, 1);
              }),
    operation("thicken", solids,
              [](const Body&, In in) {
                return Sized{thicken(in.sheet, 0.25), in.top_area / 4};
              }),
    operation("sweep_faces", solids,
              [](const Body&, In in) {
                const double far = in.box.sizes().x();
                return Sized{sweep_faces(in.tilted, in.top, tilted({0, 0, far})),
                             in.volume + far * in.top_area};
              }),
    operation("spin_faces", solids,
              [](const Body&, In in) {
                const Line axis{tilt * Vec3(in.box.max() + Vec3::UnitY()), tilted(-Vec3::UnitX())};
                return spin_faces(in.tilted, in.top, axis, 1);
              }),
    operation("move_faces", solids,
              [](const Body&, In in) {
                return Sized{move_faces(in.tilted, in.top, 0.25), in.volume + in.top_area / 4};
              }),
    operation("move_faces_in", solids,
              [](const Body&, In in) {
                return Sized{move_faces(in.tilted, in.top, -0.75), in.volume - 0.75 * in.top_area};
              }),
    operation(
        "make_region_solid", solids,
        [](const Body& body, In in) {
          const RegionId inside = body.region({in.top[0], Side::back});
          return Sized{make_region_solid(make_region_void(body, inside)->body, inside), in.volume};
        }),
    operation("make_general_body", any,
              [](const Body& body, In in) {
                const std::vector<Entity> regions(body.regions().begin(), body.regions().end());
                return Sized{make_general_body(body, regions), in.volume};
              }),
    operation("compound", any,
              [](const Body& body, In in) {
                const GrownCompound two = *make_compound(std::vector<AnnotatedBody>(2, {body}));
                return two.shared.size() >= in.top.size() &&
                       remove_from_compound(two.compound, two.added)->removed.size() == 2;
              }),
    operation("locate", solids, locate),
    operation("euler_spurs", solids, euler_spurs),
    staged("make_prism", {"polygon"},
           [](Trial& trial, In in) {
             const auto sides = static_cast<int>(in.all.size());
             verify(trial, trial.time([&] { return make_prism(sides, 1, sides); }));
           }),
    staged("imprint_on_edges", {"slab", "plate", "polygon", "fan"}, imprint_on_edges),
    staged("wires_and_points", {"fan"}, wires_and_points),
    staged("attach_plane", {"plate", "polygon"}, span_top),
    staged("thicken_skin", all_solids, thicken_skin),
    staged("cap", all_solids, cap_top),
    staged("combine_twins", all_solids, combine_twins),
    on_square("imprint_rings", test::rings),
    on_square("imprint_hatching", test::hatching),
    on_square("imprint_star", test::star),
    on_square("imprint_zigzag", test::zigzag),
    on_bent_fan("thicken_bent",
                [](const Body& sheet, const test::BentFan& fan) {
                  return Sized{thicken(sheet, 0.25), fan.thickened_volume(0.25)};
                }),
    on_bent_fan(
        "sweep_bent",
        [](const Body& sheet, const test::BentFan& fan) {
          return Sized{sweep(sheet, tilted({0, 0, fan.radius()})), fan.radius() * fan.shadow()};
        }),
    on_bent_fan("spin_bent", [](const Body& sheet, const test::BentFan& fan) {
      const Line axis{tilt * Vec3(0, 3 * fan.radius(), 0), tilted(Vec3::UnitX())};
      return Sized{spin(sheet, axis, 1), 3 * fan.radius() * fan.shadow()};
    })};

}  // namespace breptopo::bench::modeling
