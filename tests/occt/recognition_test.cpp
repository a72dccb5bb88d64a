#include "support/made_bodies.hpp"

#include <breptopo/modeling/recognition.hpp>
#include <breptopo/occt/import.hpp>

#include <BRepAdaptor_Curve.hxx>
#include <BRepAlgoAPI_Cut.hxx>
#include <BRepAlgoAPI_Fuse.hxx>
#include <BRepBuilderAPI_NurbsConvert.hxx>
#include <BRepFilletAPI_MakeChamfer.hxx>
#include <BRepFilletAPI_MakeFillet.hxx>
#include <BRepPrimAPI_MakeBox.hxx>
#include <BRepPrimAPI_MakeCylinder.hxx>
#include <TopExp.hxx>
#include <TopTools_IndexedMapOfShape.hxx>
#include <TopoDS.hxx>

#include <algorithm>
#include <functional>

namespace breptopo::occt_recognition_test {

using doctest::Approx;

/// A choice of edges by their middle points.
using Choice = std::function<bool(const gp_Pnt&)>;

bool is(double a, double b) { return std::abs(a - b) < 1e-6; }
bool any(const gp_Pnt&) { return true; }
bool on_top(const gp_Pnt& p) { return is(p.Z(), 20); }
bool upright(const gp_Pnt& p) { return is(p.Z(), 10); }

TopoDS_Shape block() { return BRepPrimAPI_MakeBox(40, 30, 20).Shape(); }

TopoDS_Shape rod(const gp_Pnt& base, const gp_Dir& axis, double radius, double length) {
  return BRepPrimAPI_MakeCylinder(gp_Ax2(base, axis), radius, length).Shape();
}

std::vector<TopoDS_Edge> edges_of(const TopoDS_Shape& shape, const Choice& chosen) {
  TopTools_IndexedMapOfShape all;
  TopExp::MapShapes(shape, TopAbs_EDGE, all);
  std::vector<TopoDS_Edge> edges;
  for (int i = 1; i <= all.Extent(); ++i) {
    const BRepAdaptor_Curve curve(TopoDS::Edge(all(i)));
    if (chosen(curve.Value((curve.FirstParameter() + curve.LastParameter()) / 2)))
      edges.push_back(TopoDS::Edge(all(i)));
  }
  return edges;
}

TopoDS_Shape rounded(const TopoDS_Shape& shape, double radius, const Choice& chosen) {
  BRepFilletAPI_MakeFillet maker(shape);
  for (const TopoDS_Edge& edge : edges_of(shape, chosen)) maker.Add(radius, edge);
  return maker.Shape();
}

TopoDS_Shape chamfered(const TopoDS_Shape& shape, double setback, const Choice& chosen) {
  BRepFilletAPI_MakeChamfer maker(shape);
  for (const TopoDS_Edge& edge : edges_of(shape, chosen)) maker.Add(setback, edge);
  return maker.Shape();
}

/// Returns the features of a shape as it is, and then turned and mirrored.
std::vector<RecognizedFeatures> features_of(const TopoDS_Shape& shape) {
  const Body body = occt::import_body(shape)->body;
  test::Random random(16);
  std::vector<RecognizedFeatures> all{*recognize_features(body)};
  for (const bool mirrored : {false, true})
    all.push_back(*recognize_features(transformed(body, random.placement(mirrored))->body));
  return all;
}

/// Returns a word for each chain, sorted: its convexity, radius and order, a letter for each edge
/// blend or corner patch, and "o" if it is closed.
std::string chains_of(const RecognizedFeatures& found) {
  std::vector<std::string> words;
  for (const BlendChain& chain : found.blends) {
    std::string letters;
    for (const BlendFace& face : chain.faces) letters += to_string(face.kind).front();
    std::ranges::sort(letters);
    words.push_back((chain.convexity == Convexity::convex ? "+" : "-") +
                    std::to_string(std::lround(chain.radius.high)) + "/" +
                    std::to_string(chain.order) + letters + (chain.closed ? "o " : " "));
  }
  std::ranges::sort(words);
  std::string text;
  for (const std::string& word : words) text += word;
  return text;
}

std::string times(int count, const std::string& word) {
  return count == 0 ? "" : word + " " + times(count - 1, word);
}

void expect_chains(const TopoDS_Shape& shape, const std::string& expected) {
  for (const RecognizedFeatures& found : features_of(shape)) {
    CHECK(chains_of(found) == expected);
    CHECK(found.chamfers.empty());
    CHECK(found.holes.empty());
    for (const BlendChain& chain : found.blends) {
      for (std::size_t i = 1; i < chain.faces.size(); ++i) {
        const std::vector<MaximalEdgeId>& ends = chain.faces[i].cross_edges;
        CHECK(std::ranges::find_first_of(ends, chain.faces[i - 1].cross_edges) != ends.end());
      }
    }
  }
}

TEST_CASE("three rounds end at each corner patch of a block") {
  const TopoDS_Shape shape = rounded(block(), 3, any);
  expect_chains(shape, times(8, "+3/0c") + times(12, "+3/0e"));
  for (const RecognizedFeatures& found : features_of(shape)) {
    for (const BlendChain& chain : found.blends)
      CHECK(chain.meets.size() == (chain.faces.at(0).kind == StripKind::corner ? 3 : 2));
  }
}

TEST_CASE("mitred blends are one chain, with one support all along one side") {
  const TopoDS_Shape shape = rounded(block(), 2, on_top);
  expect_chains(shape, "+2/0eeeeo ");
  for (const RecognizedFeatures& found : features_of(shape)) {
    const std::vector<BlendFace>& faces = found.blends[BlendChainId(0)].faces;
    const auto is_constant = [&](std::size_t side) {
      return std::ranges::all_of(faces, [&](const BlendFace& face) {
        return face.sides[side].supports == faces[0].sides[side].supports;
      });
    };
    CHECK(is_constant(0) != is_constant(1));
  }
}

TEST_CASE("a later blend rolls on earlier ones, also when all are stored as splines") {
  const TopoDS_Shape pad = rounded(rounded(block(), 5, upright), 2, on_top);
  const std::string expected = "+2/1eeeeeeeeo " + times(4, "+5/0e");
  expect_chains(pad, expected);
  expect_chains(BRepBuilderAPI_NurbsConvert(pad).Shape(), expected);

  // The fillet round the foot is the later one, although it is the larger.
  const TopoDS_Shape plate = BRepPrimAPI_MakeBox(gp_Pnt(-20, -20, -5), gp_Pnt(60, 50, 0)).Shape();
  const TopoDS_Shape both = BRepAlgoAPI_Fuse(plate, rounded(block(), 2, upright)).Shape();
  const auto at_foot = [](const gp_Pnt& p) {
    return is(p.Z(), 0) && std::abs(p.X() - 20) < 21 && std::abs(p.Y() - 15) < 16;
  };
  expect_chains(rounded(both, 4, at_foot), times(4, "+2/0e") + "-4/1eeeeeeeeo ");
}

TEST_CASE("a blend on a spline has its range of radii") {
  const TopoDS_Shape shape = block();
  BRepFilletAPI_MakeFillet maker(shape);
  maker.Add(2, 5, edges_of(shape, on_top).at(0));
  for (const RecognizedFeatures& found : features_of(maker.Shape())) {
    REQUIRE(chains_of(found) == "+5/0e ");
    CHECK(found.blends[BlendChainId(0)].radius.low == Approx(2).epsilon(0.02));
    CHECK(found.blends[BlendChainId(0)].radius.high == Approx(5).epsilon(0.02));
  }
}

TEST_CASE("the fillet of a pipe tee is a closed chain on splines") {
  const TopoDS_Shape tee =
      BRepAlgoAPI_Fuse(rod({-30, 0, 0}, {1, 0, 0}, 10, 60), rod({0, 0, 0}, {0, 0, 1}, 6, 30))
          .Shape();
  const auto at_joint = [](const gp_Pnt& p) {
    return is(std::hypot(p.X(), p.Y()), 6) && p.Z() < 11;
  };
  for (const RecognizedFeatures& found : features_of(rounded(tee, 2, at_joint))) {
    REQUIRE(found.blends.size() == 1);
    const BlendChain& chain = found.blends[BlendChainId(0)];
    CHECK(chain.closed);
    CHECK(chain.convexity == Convexity::concave);
    CHECK(chain.radius.low == Approx(2).epsilon(3e-3));
    CHECK(chain.radius.high == Approx(2).epsilon(3e-3));
  }
}

TEST_CASE("chamfers join in mitres, at corners and round blends") {
  const auto expect = [](const TopoDS_Shape& shape, std::size_t faces) {
    for (const RecognizedFeatures& found : features_of(shape)) {
      REQUIRE(found.chamfers.size() == 1);
      const Chamfer& chamfer = found.chamfers[ChamferId(0)];
      CHECK(chamfer.faces.size() == faces);
      CHECK(chamfer.convexity == Convexity::convex);
      CHECK(chamfer.width == Approx(std::sqrt(2.0)));
    }
  };
  expect(chamfered(block(), 1, on_top), 4);
  expect(chamfered(block(), 1, any), 12 + 8);
  expect(chamfered(rounded(block(), 5, upright), 1, on_top), 8);
}

TEST_CASE("a hole may open on a curved face, and be crossed by another") {
  const TopoDS_Shape shaft =
      BRepAlgoAPI_Cut(rod({-30, 0, 0}, {1, 0, 0}, 10, 60), rod({0, 0, -20}, {0, 0, 1}, 3, 40))
          .Shape();
  const TopoDS_Shape both = BRepAlgoAPI_Cut(shaft, rod({0, 0, 0}, {1, 0, 0}, 1, 40)).Shape();
  for (const RecognizedFeatures& found : features_of(both)) {
    REQUIRE(found.holes.size() == 2);
    CHECK(found.holes[HoleId(0)].diameter == Approx(2));
    CHECK(found.holes[HoleId(1)].diameter == Approx(6));
    CHECK(found.holes[HoleId(1)].depth == Approx(20).epsilon(1e-3));
    for (const Hole& hole : found.holes) CHECK(hole.bottom == HoleBottom::through);
  }
}

TEST_CASE("random edges of a block give as many blends or chamfers") {
  test::Random random(7);
  for (int round = 0; round < 6; ++round) {
    std::size_t count = 0;
    const auto by_chance = [&](const gp_Pnt&) {
      const bool chosen = count == 0 || random.chance();
      count += chosen ? 1 : 0;
      return chosen;
    };
    const double size = random.uniform(0.5, 4);
    const bool blend = round % 2 == 0;
    const TopoDS_Shape shape = (blend ? rounded : chamfered)(block(), size, by_chance);
    for (const RecognizedFeatures& found : features_of(shape)) {
      std::size_t strips = 0;
      for (const BlendChain& chain : found.blends) {
        CHECK(chain.radius.high == Approx(size));
        for (const Strip& face : chain.faces) strips += face.kind == StripKind::edge ? 1 : 0;
      }
      for (const Chamfer& chamfer : found.chamfers)
        for (const Strip& face : chamfer.faces) strips += face.kind == StripKind::edge ? 1 : 0;
      CHECK(strips == count);
      CHECK(found.chamfers.empty() == blend);
    }
  }
}

}  // namespace breptopo::occt_recognition_test
