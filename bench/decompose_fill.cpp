// Measures how well the solids of one BREP file fill the solid of another, along random lines. It
// uses only Open CASCADE's intersection of a line with a face: no Boolean, and none of our code.

#include <BRepBndLib.hxx>
#include <BRepTools.hxx>
#include <BRep_Builder.hxx>
#include <Bnd_Box.hxx>
#include <IntCurvesFace_Intersector.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <gp_Lin.hxx>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdlib>
#include <iostream>
#include <memory>
#include <random>
#include <vector>

namespace {

enum Kind : unsigned char { whole, primitive, rest };

struct Crossing {
  double t = 0;
  Kind kind = whole;
  int step = 0;  ///< 1 on the way in, and -1 on the way out
};

class Solid {
 public:
  Solid(const TopoDS_Shape& shape, Kind kind) : kind_(kind) {
    for (TopExp_Explorer face(shape, TopAbs_FACE); face.More(); face.Next()) {
      faces_.push_back({TopoDS::Face(face.Current())});
      BRepBndLib::Add(face.Current(), faces_.back().box);
      box_.Add(faces_.back().box);
    }
  }

  [[nodiscard]] const Bnd_Box& box() const { return box_; }

  /// Returns whether the line leaves as often as it enters.
  bool cross(const gp_Lin& line, std::vector<Crossing>& crossings) {
    int depth = 0;
    for (Face& face : faces_) {
      if (face.box.IsOut(line)) continue;
      if (!face.hits) face.hits = std::make_unique<IntCurvesFace_Intersector>(face.shape, 1e-7);
      face.hits->Perform(line, -1e9, 1e9);
      for (int i = 1; i <= face.hits->NbPnt(); ++i) {
        const IntCurveSurface_TransitionOnCurve way = face.hits->Transition(i);
        if (way == IntCurveSurface_Tangent) return false;
        crossings.push_back({face.hits->WParameter(i), kind_, way == IntCurveSurface_In ? 1 : -1});
        depth += crossings.back().step;
      }
    }
    return depth == 0;
  }

 private:
  struct Face {
    TopoDS_Face shape;
    Bnd_Box box = {};
    std::unique_ptr<IntCurvesFace_Intersector> hits = {};
  };

  Kind kind_;
  Bnd_Box box_;
  std::vector<Face> faces_;
};

std::vector<TopoDS_Shape> solids_in(const char* path) {
  TopoDS_Shape shape;
  std::vector<TopoDS_Shape> solids;
  if (!BRepTools::Read(shape, path, BRep_Builder())) return solids;
  for (TopExp_Explorer solid(shape, TopAbs_SOLID); solid.More(); solid.Next())
    solids.push_back(solid.Current());
  return solids;
}

/// Lengths along the lines.
struct Tally {
  double solid = 0;
  double explained = 0;  ///< in the solid, and in a primitive
  double missing = 0;    ///< in the solid, and in no part
  double outside = 0;    ///< in a part, and not in the solid

  void add(std::vector<Crossing> crossings) {
    std::ranges::sort(crossings, {}, &Crossing::t);
    std::array<int, 3> depth = {};
    for (std::size_t i = 0; i + 1 < crossings.size(); ++i) {
      depth[crossings[i].kind] += crossings[i].step;
      const double length = crossings[i + 1].t - crossings[i].t;
      const bool in_part = depth[primitive] > 0 || depth[rest] > 0;
      if (depth[whole] > 0) {
        solid += length;
        if (depth[primitive] > 0) explained += length;
        if (!in_part) missing += length;
      } else if (in_part) {
        outside += length;
      }
    }
  }
};

}  // namespace

int main(int count, char** words) {
  const std::vector<TopoDS_Shape> input =
      count == 4 ? solids_in(words[1]) : std::vector<TopoDS_Shape>();
  if (input.size() != 1) {
    std::cerr << "usage: breptopo_bench_fill ONE_SOLID.brep PARTS.brep NUMBER_OF_PRIMITIVES\n";
    return 2;
  }
  std::vector<Solid> solids;
  solids.emplace_back(input.front(), whole);
  const std::size_t primitives = std::strtoul(words[3], nullptr, 10);
  for (const TopoDS_Shape& part : solids_in(words[2]))
    solids.emplace_back(part, solids.size() <= primitives ? primitive : rest);

  // Lines of each direction pass evenly through a square that covers the solid.
  constexpr int wanted = 500;
  const Bnd_Box& box = solids.front().box();
  const gp_XYZ centre = (box.CornerMin().XYZ() + box.CornerMax().XYZ()) / 2;
  const double radius = box.CornerMin().Distance(box.CornerMax()) / 2;
  std::mt19937 random(1);
  std::normal_distribution<double> normal;
  std::uniform_real_distribution<double> across(-radius, radius);
  Tally tally;
  int used = 0;
  int unclear = 0;
  for (int attempt = 0; attempt < 2000 * wanted && used + unclear < wanted; ++attempt) {
    const gp_Ax2 axes(centre, gp_Dir{normal(random), normal(random), normal(random)});
    const gp_XYZ aside = across(random) * axes.XDirection().XYZ();
    const gp_Lin line(centre + aside + across(random) * axes.YDirection().XYZ(), axes.Direction());
    std::vector<Crossing> crossings;
    const auto is_clear = [&](Solid& solid) {
      return solid.box().IsOut(line) || solid.cross(line, crossings);
    };
    if (!std::ranges::all_of(solids, is_clear)) {
      ++unclear;
    } else if (!crossings.empty()) {
      ++used;
      tally.add(crossings);
    }
  }
  const double size = tally.solid > 0 ? tally.solid : 1;
  std::cout << R"({"lines":)" << used << R"(,"unclear":)" << unclear << R"(,"explained":)"
            << tally.explained / size << R"(,"missing":)" << tally.missing / size
            << R"(,"outside":)" << tally.outside / size << "}\n";
  return 0;
}
