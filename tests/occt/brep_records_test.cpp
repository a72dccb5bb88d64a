#include "support/occt_files.hpp"

#include <breptopo/occt/detail/files/file_limits.hpp>
#include <breptopo/occt/import.hpp>

#include <BRepBuilderAPI_NurbsConvert.hxx>
#include <BRepMesh_IncrementalMesh.hxx>
#include <BRepPrimAPI_MakeCone.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <BinTools.hxx>
#include <TopLoc_Location.hxx>
#include <TopoDS.hxx>

#include <bit>
#include <cmath>
#include <sstream>

namespace breptopo::brep_records_test {

using namespace test::files;
using test::fails_with;

std::string binary_of(const TopoDS_Shape& shape, int version = 4) {
  std::ostringstream stream;
  BinTools::Write(shape, stream, true, version == 4, static_cast<BinTools_FormatVersion>(version));
  return stream.str();
}

template <class T>
std::string bytes_of(T value) {
  const auto bytes = std::bit_cast<std::array<char, sizeof value>>(value);
  return {bytes.begin(), bytes.end()};
}

TEST_CASE("BREP records are not trusted") {
  const auto read = [](const std::string& curves, const std::string& shapes = "0") {
    return read_as("a.brep", brep_with(curves, shapes));
  };
  CHECK(fails_with(read("2000000000"), ErrorCode::corrupt_file, "larger"));
  CHECK(fails_with(read("1\n7 0 0 3 2000000000 2"), ErrorCode::corrupt_file, "larger"));
  CHECK(fails_with(read("0", "2000000000"), ErrorCode::corrupt_file, "larger"));
  CHECK(fails_with(read("1\n1 0 0 nan 1 0 0"), ErrorCode::invalid_geometry, "NaN"));
  CHECK(fails_with(read("1\n1 0 0 0,5 1 0 0"), ErrorCode::corrupt_file, "line 5"));
  CHECK(fails_with(read("0", "1\nCo\n" + std::string(999, '1')), ErrorCode::corrupt_file, "long"));
  CHECK(fails_with(read("0", "1\nCo\n1100000\n+7 0 *"), ErrorCode::corrupt_file));
  CHECK(fails_with(read("0", "1\nCo\n1100000\n+1 0 *"), ErrorCode::corrupt_file));
}

TEST_CASE("BREP geometry that Open CASCADE would pass over is refused by name") {
  const std::string frame = " 0 0 0 0 0 1 1 0 0 0 1 0 ";
  const std::vector<std::pair<std::string, std::string>> curves{
      {"1 0 0 0 0 0 0", "zero length"},
      {"1 0 0 1e999 1 0 0", "infinite"},
      {"2" + frame + "-1", "negative"},
      {"2 0 0 0 0 0 1 0 0 1 0 1 0 1", "parallel"},
      {"3" + frame + "1 2", "swapped"},
      {"6 1 1 0 0 0 1 1 0 0 0", "weight"},
      {"7 0 0 1 2 2 0 0 0 1 0 0 1 2 1 2", "rising"},
      {"7 0 0 1 2 2 0 0 0 1 0 0 0 2 1 1", "does not fit"},
      {"8 1 1 1 0 0 0 1 0 0", "trimmed"}};
  for (const auto& curve : curves) {
    CHECK_MESSAGE(fails_with(read_as("a.brep", brep_with("1\n" + curve.first, "0")),
                             ErrorCode::invalid_geometry, curve.second),
                  curve.first);
  }
}

TEST_CASE("the import names the shape whose numbers are not finite") {
  const auto import = [](std::string_view old, std::string_view replacement) {
    return occt::import_model(
        *read_as("a.brep", edited(text_of({brick()}, "a.brep"), old, replacement)));
  };
  CHECK(fails_with(import("07\n0 0 3", "07\nnan 0 3"), ErrorCode::invalid_geometry, "Vertex1: "));
  CHECK(fails_with(import("07\n0 0 3", "07\n1e300 0 3"), ErrorCode::invalid_geometry, "finite"));
  CHECK(fails_with(import("1e-07\n0 0 3", "inf\n0 0 3"), ErrorCode::invalid_geometry, "tolerance"));
  CHECK(fails_with(import("1  1 0 0 3", "1  1 0 0 nan"), ErrorCode::invalid_geometry, "Edge1: "));
}

TEST_CASE("binary BREP is read in every version, and its records are not trusted either") {
  const TopoDS_Shape cone = BRepPrimAPI_MakeCone(2, 1, 3).Shape();
  const TopoDS_Shape shape = group({shifted(cone, 5), BRepBuilderAPI_NurbsConvert(cone).Shape()});
  const BRepMesh_IncrementalMesh mesher(shape, 1);
  TopLoc_Location unused;
  BRep_Tool::Triangulation(TopoDS::Face(all(cone, TopAbs_FACE)(1)), unused)->ComputeNormals();
  for (int version = 1; version <= 4; ++version) {
    const auto read = read_as("a.brep", binary_of(shape, version));
    REQUIRE_MESSAGE(read, read.error().message);
    CHECK(all(read->shape, TopAbs_FACE).Extent() == 6);
  }

  const std::string whole = binary_of(brick());
  for (std::size_t size = 60; size < whole.size(); size += 61)
    CHECK(fails_with(read_as("a.brep", whole.substr(0, size)), ErrorCode::corrupt_file, "cut off"));
  const auto with_curve = [&](const std::string& record) {
    return read_as("a.brep", edited(whole, "Curves 12\n", "Curves 13\n" + record));
  };
  const std::string spline("\7\0\0\3\0", 5);
  CHECK(fails_with(with_curve(spline + bytes_of(60'000'000)), ErrorCode::corrupt_file, "larger"));
  CHECK(fails_with(with_curve(spline + bytes_of(-5)), ErrorCode::corrupt_file, "count"));
  CHECK(fails_with(with_curve('\1' + bytes_of(std::nan(""))), ErrorCode::invalid_geometry, "NaN"));
  std::string trims;
  for (int i = 0; i < 100'000; ++i) trims += '\10' + bytes_of(0.0) + bytes_of(1.0);
  CHECK(fails_with(with_curve(trims), ErrorCode::limit_exceeded, "nested"));
}

TEST_CASE("locations and sub-shapes may not multiply without bound") {
  std::string locations = "Locations 42\n1 1 0 0 1 0 1 0 0 0 0 1 0\n1 1 0 0 0 0 1 0 1 0 0 1 0\n";
  for (int i = 1; i <= 40; ++i)
    locations += "2 " + std::to_string(i) + " 1 " + std::to_string(i + 1) + " 1 0\n";
  CHECK(fails_with(read_as("a.brep", edited(brep_with("0", "0"), "Locations 0\n", locations)),
                   ErrorCode::limit_exceeded, "factors"));

  TopoDS_Shape shape = all(brick(), TopAbs_EDGE)(1);
  for (const auto kind : {TopAbs_WIRE, TopAbs_FACE, TopAbs_SHELL, TopAbs_SOLID}) {
    TopoDS_Shape holder = all(brick(), kind)(1).EmptyCopied();
    for (int i = 0; i < 300; ++i) BRep_Builder().Add(holder, shape);
    shape = holder;
  }
  CHECK(fails_with(occt::detail::count_placed(shape), ErrorCode::limit_exceeded, "one body"));
}

TEST_CASE("a BREP file that may have lost a digit of its root's location is refused") {
  TopoDS_Shape shape = brick();
  for (int i = 0; i < 12; ++i) shape = shifted(group({shape}), 1);
  std::string text = text_of({shape}, "a.brep");
  text.erase(text.find_last_not_of(" \n") + 1);
  CHECK(read_as("a.brep", text + std::string(9, '\0')));
  text.replace(text.rfind(' '), std::string::npos, " 12");
  CHECK(read_as("a.brep", text));
  text.pop_back();
  CHECK(fails_with(read_as("a.brep", text), ErrorCode::corrupt_file, "cut off"));
}

}  // namespace breptopo::brep_records_test
