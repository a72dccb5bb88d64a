#include "support/conformance.hpp"

#include "support/bodies.hpp"

#include <breptopo/model/assembly_containment.hpp>
#include <breptopo/model/extraction_view.hpp>

#include <doctest/doctest.h>

namespace breptopo::conformance_test {

using test::breaches;

/// Mistakes that an adapter's author might make.
enum class Slip : std::uint8_t {
  none,
  null_radial,
  lone_radial,
  endless_radial,
  loops_run_back,
  next_is_stuck,
  all_forward,
  wrong_face,
  missing_fin,
  inward_normal,
  long_normal,
  tangent_of_loop,
  share_of_loop,
  any_surface,
  no_surface,
  any_curve,
  parents_first,
  wrong_kinds,
  shearing,
  lost_root,
  placed_edges,
};

struct Boundary : Body {
  Slip slip;
  using Body::fins;

  std::vector<FinId> fins(FaceId face) const {
    std::vector<FinId> all(Body::fins(face).begin(), Body::fins(face).end());
    if (slip == Slip::missing_fin) all.pop_back();
    return all;
  }
  FaceId face(FinId fin) const { return slip == Slip::wrong_face ? FaceId(0) : Body::face(fin); }
  Orientation orientation(FinId fin) const {
    return slip == Slip::all_forward ? Orientation::forward : Body::orientation(fin);
  }
  FinId next(FinId fin) const {
    if (slip == Slip::next_is_stuck) return Body::fins(Body::face(fin)).front();
    return slip == Slip::loops_run_back ? previous(fin) : Body::next(fin);
  }
  FinId radial(FinId from) const {
    if (slip == Slip::null_radial) return {};
    if (slip == Slip::endless_radial) return Body::radial(fin(edge(from)));
    return slip == Slip::lone_radial ? from : Body::radial(from);
  }
  bool same_surface(FaceId a, FaceId b, const Tolerances& within) const {
    return slip == Slip::any_surface ||
           (slip != Slip::no_surface && Body::same_surface(a, b, within));
  }
  bool same_curve(EdgeId a, EdgeId b, const Tolerances& within) const {
    return slip == Slip::any_curve || Body::same_curve(a, b, within);
  }
  FinSample sample(FinId fin, double share) const {
    const bool back = orientation(fin) == Orientation::reversed;
    FinSample at = Body::sample(fin, back && slip == Slip::share_of_loop ? 1 - share : share);
    if (back && slip == Slip::tangent_of_loop) at.tangent *= -1;
    at.normal *= slip == Slip::inward_normal ? -1 : slip == Slip::long_normal ? 2 : 1;
    return at;
  }
};

struct Nodes {
  BodyContainment view;
  Slip slip;

  IdRange<NodeId> nodes() const { return view.nodes(); }
  NodeUse root() const {
    if (slip == Slip::lost_root) return {NodeId(nodes().size())};
    return {view.root().node, Orientation::forward, PlacementId(0)};
  }
  ShapeKind kind(NodeId node) const {
    return slip == Slip::wrong_kinds ? ShapeKind::face : view.kind(node);
  }
  std::size_t child_count(NodeId node) const { return view.child_count(node); }
  NodeUse child(NodeId node, std::size_t position) const {
    NodeUse use = slip == Slip::parents_first ? view.root() : view.child(node, position);
    if (slip == Slip::placed_edges && kind(node) == ShapeKind::wire) use.placement = PlacementId(0);
    return use;
  }
  static bool is_degenerate(NodeId) { return false; }
  static Result<std::vector<bool>> holes(NodeId) { return std::vector<bool>(); }
  Placement placement(PlacementId) const {
    return Placement(Eigen::Scaling(2.0, 2.0, slip == Slip::shearing ? 1.0 : -2.0));
  }
};

TEST_CASE("the native model conforms, also where it is not manifold") {
  test::Random random(3);
  for (const Body& body : {Body(), test::banded_cylinder(2, 3, 2),
                           test::voxels(test::random_cells(random, 2), true)}) {
    CHECK(breaches(conformance::check_geometry(body)) == "");
    CHECK(breaches(conformance::check_extraction(BodyExtractionView(body))) == "");
    const Assembly assembly(body);
    CHECK(breaches(conformance::check_containment(AssemblyContainment(assembly))) == "");
  }
}

TEST_CASE("the conformance checks name the rule that each broken adapter breaks") {
  const Body box = test::solid_box();
  const auto found = [&](Slip slip) {
    return breaches(conformance::check_geometry(Boundary{box, slip})) +
           breaches(conformance::check_extraction(Nodes{BodyContainment(box), slip}));
  };
  CHECK(found(Slip::none) == "");
  const std::map<Slip, std::string> expected{
      {Slip::null_radial, "radial(fin) must be a fin of the view at fin 0"},
      {Slip::lone_radial, "to each fin of the edge"},
      {Slip::endless_radial, "in a cycle round one edge"},
      {Slip::loops_run_back, "start where the fin ends"},
      {Slip::next_is_stuck, "run in cycles"},
      {Slip::all_forward, "start where the fin ends"},
      {Slip::wrong_face, "the face that lists the fin"},
      {Slip::missing_fin, "list each fin once"},
      {Slip::inward_normal, "on the left of its loops"},
      {Slip::long_normal, "unit vector"},
      {Slip::tangent_of_loop, "way of a rising share"},
      {Slip::share_of_loop, "one point for one share"},
      {Slip::any_surface, "one normal where they meet"},
      {Slip::no_surface, "on its own surface"},
      {Slip::any_curve, "one tangent where they meet"},
      {Slip::parents_first, "below its parent"},
      {Slip::wrong_kinds, "lower kind"},
      {Slip::shearing, "not shear"},
      {Slip::placed_edges, "children of compounds may be placed"},
      {Slip::lost_root, "the root must be"}};
  for (const auto& entry : expected) {
    const std::string text = found(entry.first);
    CHECK_MESSAGE(text.find(entry.second) != std::string::npos, entry.second, " is not in: ", text);
  }
  const Body tube = test::banded_cylinder(1, 2);
  CHECK(breaches(conformance::check_extraction(Nodes{BodyContainment(tube), Slip::none}))
            .starts_with("holes(node) must give one answer per child"));
}

}  // namespace breptopo::conformance_test
