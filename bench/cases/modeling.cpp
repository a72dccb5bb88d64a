// Operations with no peer, timed to show how they scale. All these workloads have a flat top.

#include "suite/expected.hpp"
#include "suite/rebuilt.hpp"
#include "suite/registry.hpp"

#include <breptopo/algorithms/convexity.hpp>
#include <breptopo/model/body_type.hpp>
#include <breptopo/model/check.hpp>
#include <breptopo/model/euler_counts.hpp>
#include <breptopo/model/measure.hpp>
#include <breptopo/model/transform.hpp>
#include <breptopo/modeling/combine.hpp>
#include <breptopo/modeling/delete.hpp>
#include <breptopo/modeling/disjoin.hpp>
#include <breptopo/modeling/from_faces.hpp>
#include <breptopo/modeling/imprint.hpp>
#include <breptopo/modeling/manifold.hpp>
#include <breptopo/modeling/move_faces.hpp>
#include <breptopo/modeling/pierce.hpp>
#include <breptopo/modeling/primitives.hpp>
#include <breptopo/modeling/rigid_copies.hpp>
#include <breptopo/modeling/set_type.hpp>
#include <breptopo/modeling/sweep.hpp>
#include <breptopo/modeling/thicken.hpp>

namespace breptopo::bench::modeling {

/// A body, and things to give the operations.
struct Subject {
  const Body* body = nullptr;
  Box box = {};
  std::vector<FaceId> all = {};
  std::vector<FaceId> top = {};
  Body sheet = {};  ///< of the top
};

Subject subject_of(const Body& body) {
  Subject made{&body};
  for (const VertexId vertex : body.vertices()) made.box.extend(body.point(vertex));
  const auto is_high = [&](FinId fin) {
    return body.point(body.start(fin)).z() == made.box.max().z();
  };
  for (const FaceId face : body.faces()) {
    made.all.push_back(face);
    if (std::ranges::all_of(body.fins(face), is_high)) made.top.push_back(face);
  }
  made.sheet = make_sheet_bodies(body, made.top)->bodies.front();
  return made;
}

void verify(Trial& trial, const Body& body) {
  trial.require(!body.edges().empty() && fault_count(body) == 0,
                "the result is empty or has faults");
}
void verify(Trial& trial, bool right) { trial.require(right, "the answer is wrong"); }
template <class T>
void verify(Trial& trial, const Result<T>& result) {
  if (!trial.require(result)) return;
  if constexpr (requires { result->bodies; }) {
    trial.require(!result->bodies.empty(), "the result is empty");
    for (const Body& body : result->bodies) verify(trial, body);
  } else if constexpr (requires { result->body; }) {
    verify(trial, result->body);
  } else {
    verify(trial, *result);
  }
}

enum class Takes : bool { solids, cells_too };

/// `work` returns what it made, or whether its answer was right.
template <class Work>
Case operation(const std::string& name, Takes takes, Work work) {
  Case made{.name = "modeling/" + name,
            .slow = true,
            .workloads = {"slab", "plate", "polygon", "fan", "cavities"}};
  if (takes == Takes::cells_too) made.workloads.emplace_back("grid");
  made.run = [work](Trial& trial) {
    const Body& body = *trial.input.assembly.body(DefinitionId(0));
    const Subject& subject = trial.input.form("subject", [&] { return subject_of(body); });
    verify(trial, trial.time([&] { return work(body, subject); }));
  };
  return made;
}

constexpr Takes any = Takes::cells_too;
constexpr Takes solids = Takes::solids;
using In = const Subject&;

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
    operation("sweep", solids, [](const Body&, In in) { return sweep(in.sheet, Vec3::UnitZ()); }),
    operation("spin", solids,
              [](const Body&, In in) {
                return spin(in.sheet, Line{in.box.max() + Vec3::UnitY(), Vec3::UnitX()}, 1);
              }),
    operation("thicken", solids, [](const Body&, In in) { return thicken(in.sheet, 0.25); }),
    operation("sweep_faces", solids,
              [](const Body& body, In in) { return sweep_faces(body, in.top, Vec3::UnitZ()); }),
    operation("move_faces", solids,
              [](const Body& body, In in) { return move_faces(body, in.top, 0.25); })};

}  // namespace breptopo::bench::modeling
