#include "support/occt_files.hpp"

#include <breptopo/occt/detail/files/file_limits.hpp>
#include <breptopo/occt/detail/files/step_writer.hpp>

namespace breptopo::broken_files_test {

using namespace test::files;
using test::fails_with;

TEST_CASE("a file that is cut off anywhere says so") {
  for (const std::string name : {"a.stp", "a.igs", "a.brep"}) {
    const std::string text = text_of({group({shifted(brick(), 1)})}, name);
    const std::size_t step = name == "a.brep" ? 7 : 197;
    for (std::size_t size = 1; size + 3 < text.size(); size += step) {
      INFO(name, " cut to ", size);
      const auto read = read_as(name, text.substr(0, size));
      REQUIRE(!read);
      const std::string& message = read.error().message;
      CHECK_MESSAGE((message.find("cut off") != std::string::npos || message.ends_with("empty")),
                    message);
    }
  }
}

TEST_CASE("another format is named") {
  CHECK(fails_with(read_as("a.stp", text_of({brick()}, "a.igs")), ErrorCode::unknown_format,
                   "like IGES"));
  CHECK(fails_with(read_as("a.brep", "solid cube\n"), ErrorCode::unknown_format, "like STL"));
  CHECK(fails_with(read_as("a.obj", "v 0 0 0\n"), ErrorCode::unknown_format, ".step"));
  CHECK(fails_with(read_as("a.brep", "CASCADE Topology V9\n"), ErrorCode::unsupported_version));
}

TEST_CASE("a file may parse and hold no B-Rep") {
  CHECK(fails_with(read_as("a.brep", text_of({group({group({})})}, "a.brep")), ErrorCode::no_brep));
  CHECK(fails_with(read_as("a.stp", step_with("#1=CARTESIAN_POINT('',(0.,0.,0.));\n")),
                   ErrorCode::no_brep));
}

TEST_CASE("deep nesting is refused before it can overflow the stack") {
  constexpr int depth = 100000;
  std::string shapes = std::to_string(depth) + "\nCo\n1100000\n*\n";
  for (int i = depth; i > 1; --i) shapes += "Co\n1100000\n+" + std::to_string(i) + " 0 *\n";
  CHECK(fails_with(read_as("a.brep", brep_with("0", shapes)), ErrorCode::limit_exceeded, "nested"));
  CHECK(fails_with(read_as("a.stp", step_with("#1=A" + std::string(depth, '('))),
                   ErrorCode::limit_exceeded, "nested"));

  const test::ScratchFolder folder;
  TopoDS_Shape shape = brick();
  for (int i = 0; i < 600; ++i) shape = group({shape});
  CHECK(fails_with(occt::write_document({shape}, folder / "a.stp"), ErrorCode::limit_exceeded));
}

TEST_CASE("2^40 instances pass through BREP, and are refused elsewhere") {
  TopoDS_Shape shape = brick();
  for (int i = 0; i < 40; ++i) shape = group({shape, shifted(shape, 1)});
  CHECK(occt::detail::count_placed(round_trip({shape}, "a.brep").shape)->faces == 6 * 0x1p40);
  const test::ScratchFolder folder;
  for (const char* name : {"a.stp", "a.igs"})
    CHECK(fails_with(occt::write_document({shape}, folder / name), ErrorCode::limit_exceeded));
  CHECK(folder.file_count() == 0);
}

TEST_CASE("a STEP assembly may neither explode nor contain itself") {
  int next = 100;
  const auto use = [&](int parent, int child) {
    return "#" + std::to_string(++next) + "=NEXT_ASSEMBLY_USAGE_OCCURRENCE('','','',#" +
           std::to_string(parent) + ",#" + std::to_string(child) + ",$);\n";
  };
  std::string products;
  std::string doubling;
  for (int i = 1; i <= 41; ++i)
    products += "#" + std::to_string(i) + "=PRODUCT_DEFINITION('','',$,$);\n";
  for (int i = 0; i < 80; ++i) doubling += use(i / 2 + 1, i / 2 + 2);
  CHECK(fails_with(read_as("a.stp", step_with(products + doubling)), ErrorCode::limit_exceeded));
  CHECK(fails_with(read_as("a.stp", step_with(products + use(1, 2) + use(2, 1))),
                   ErrorCode::corrupt_file, "itself"));
}

TEST_CASE("a STEP file that transfers in part says what was left out") {
  const auto read =
      read_as("a.stp", edited(text_of({brick()}, "a.stp"), "= PLANE(", "= NO_SUCH_SURFACE("));
  REQUIRE(read);
  CHECK(all(read->shape, TopAbs_FACE).Extent() == 5);
  REQUIRE(!read->warnings.empty());
  CHECK(read->warnings.front() == "left out: faces (#17)");
}

TEST_CASE("a reference to nothing is reported, and does not crash") {
  const auto damaged = [](const TopoDS_Shape& shape) {
    std::string text = text_of({shape}, "a.stp");
    return text.insert(text.find(" = VECTOR("), "00000");  // renumbers it
  };
  const auto part = read_as("a.stp", damaged(group({brick(), brick()})));
  REQUIRE(part);
  CHECK(all(part->shape, TopAbs_SOLID).Extent() == 1);
  REQUIRE(!part->warnings.empty());
  CHECK(part->warnings.front().starts_with("left out"));
  CHECK(fails_with(read_as("a.stp", damaged(brick())), ErrorCode::corrupt_file, "left out"));
  CHECK(OSD::SignalMode() == OSD_SignalMode_AsIs);
}

TEST_CASE("a shifted IGES line is named") {
  const std::string text = edited(text_of({brick()}, "a.igs"), "G0000001", "x G0000001");
  CHECK(fails_with(read_as("a.igs", text), ErrorCode::corrupt_file, "line 2"));
}

TEST_CASE("external references are followed, and a missing one is named") {
  const test::ScratchFolder folder;
  const TopoDS_Shape part = brick();
  const occt::Document source{group({shifted(part, 2), shifted(part, 4)}),
                              {{part.TShape().get(), {"part"}}}};
  {
    const Progress none;
    const occt::detail::FileSession silence(none);
    const occt::detail::ProductTree products(source);
    STEPCAFControl_Writer writer;
    REQUIRE(writer.Transfer(products.root(), STEPControl_AsIs, ""));  // a file per part
    REQUIRE(writer.Write((folder / "top.stp").c_str()) == IFSelect_RetDone);
  }
  const auto read = occt::read_document(folder / "top.stp");
  REQUIRE_MESSAGE(read, read.error().message);
  const auto solids = all(read->shape, TopAbs_SOLID);
  REQUIRE(solids.Extent() == 2);
  CHECK(solids(1).IsPartner(solids(2)));
  CHECK(solids(2).Location().Transformation().TranslationPart().X() == 4);

  folder.put("part.stp", *io::read_text(folder / "top.stp"));
  CHECK(fails_with(occt::read_document(folder / "top.stp"), ErrorCode::corrupt_file, "itself"));
  std::filesystem::remove(folder / "part.stp");
  CHECK(fails_with(occt::read_document(folder / "top.stp"), ErrorCode::cannot_read, "part.stp"));
}

}  // namespace breptopo::broken_files_test
