#include "support/occt_files.hpp"

#include <breptopo/io/detail/gzip.hpp>
#include <breptopo/occt/detail/files/file_attributes.hpp>

#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepBuilderAPI_MakePolygon.hxx>
#include <BRepBuilderAPI_MakeVertex.hxx>
#include <BRepBuilderAPI_NurbsConvert.hxx>
#include <BRepCheck_Analyzer.hxx>
#include <BRepGProp.hxx>
#include <BRepMesh_IncrementalMesh.hxx>
#include <BRepPrimAPI_MakeCone.hxx>
#include <BRepTools.hxx>
#include <BRep_Builder.hxx>
#include <BinTools.hxx>
#include <GProp_GProps.hxx>
#include <Interface_Static.hxx>
#include <Message.hxx>
#include <STEPControl_Controller.hxx>
#include <TopoDS_CompSolid.hxx>
#include <fcntl.h>
#include <gp_Pln.hxx>
#include <unistd.h>

#include <cstdio>
#include <iostream>
#include <sstream>
#include <thread>

namespace breptopo::files_test {

using namespace test::files;
using doctest::Approx;
using occt::Document;
using occt::detail::instance_label_in;
using occt::detail::label_in;

constexpr std::array names{"a.stp", "a.igs", "a.brep"};
constexpr Colour orange{1, 0.5F, 0.25F};
constexpr Colour glass{0.25F, 0.5F, 0.75F, 0.5F};
constexpr Colour green{0, 1, 0};

GProp_GProps mass_of(const TopoDS_Shape& shape) {
  GProp_GProps mass;
  BRepGProp::VolumeProperties(shape, mass, 1e-9);
  return mass;
}

TEST_CASE("files keep the size and place of instances, in any unit") {
  const TopoDS_Shape part = brick();
  const TopoDS_Shape pair = group({part, shifted(part, 2)});
  const TopoDS_Shape shape = shifted(group({pair, shifted(pair, 4)}), 10);
  for (const std::string name : names)
    for (const double unit : {1.0, 25.4, 1000.0, 304.8, 10.0, 0.001}) {
      INFO(name, " in units of ", unit);
      const Document read = round_trip({.shape = shape, .file_unit = unit}, name);
      CHECK(read.file_unit == (name == "a.brep" ? 1 : unit));
      CHECK(mass_of(read.shape).Mass() == Approx(24));
      CHECK(mass_of(read.shape).CentreOfMass().X() == Approx(13.5));
      const auto solids = all(read.shape, TopAbs_SOLID);
      REQUIRE(solids.Extent() == 4);
      CHECK(solids(1).IsPartner(solids(4)) == (name != "a.igs"));
    }
}

TEST_CASE("STEP keeps names and colours at every level") {
  const TopoDS_Shape part = brick();
  Document document{group({part, shifted(part, 2), shifted(part, 2)})};
  const Label top{"top level"};
  const Label bolt{"bolt", orange};
  const Label seat{"seat", glass};
  const Label rim{"rim", green};
  document.labels = {{document.shape.TShape().get(), top},
                     {part.TShape().get(), bolt},
                     {all(part, TopAbs_FACE)(3).TShape().get(), seat},
                     {all(part, TopAbs_EDGE)(1).TShape().get(), rim}};
  document.instance_labels = {{{document.shape.TShape().get(), 1}, {"left", green}},
                              {{document.shape.TShape().get(), 2}, {"right"}}};
  const Document read = round_trip(document, "a.stp");
  CHECK(label_in(read, read.shape) == top);
  CHECK(label_in(read, all(read.shape, TopAbs_SOLID)(1)) == bolt);
  CHECK(label_in(read, all(read.shape, TopAbs_FACE)(3)) == seat);
  CHECK(label_in(read, all(read.shape, TopAbs_EDGE)(1)) == rim);
  CHECK(read.labels.size() == 4);
  for (int i = 0; i < 3; ++i)
    CHECK(instance_label_in(read, read.shape, i) == instance_label_in(document, document.shape, i));
}

TEST_CASE("the bodies of one part keep their own labels") {
  const TopoDS_Shape first = brick();
  const TopoDS_Shape second = BRepPrimAPI_MakeCone(2, 1, 3).Solid();
  const Label one{"a name of more than eight letters, größer", orange};
  const Label two{"second"};
  const Label seat{"seat", green};
  const Document document{group({first, second}),
                          {{first.TShape().get(), one},
                           {second.TShape().get(), two},
                           {all(first, TopAbs_FACE)(2).TShape().get(), seat}}};
  for (const std::string name : {"a.stp", "a.igs"}) {
    INFO(name);
    const Document read = round_trip(document, name);
    CHECK(label_in(read, all(read.shape, TopAbs_SOLID)(1)) == one);
    CHECK(label_in(read, all(read.shape, TopAbs_SOLID)(2)) == two);
    CHECK(label_in(read, all(read.shape, TopAbs_FACE)(2)) == seat);
  }
}

TEST_CASE("STEP names survive a round trip in plain ASCII") {
  const TopoDS_Shape part = brick();
  std::string long_name;
  for (int i = 0; i < 40; ++i) long_name += "歯ä x'\\";
  std::string accents;
  for (int i = 0; i < 100; ++i) accents += i % 3 == 0 ? "𝄞" : "é";
  for (const std::string& name : std::vector<std::string>{
           accents, "Gehäuse 歯車 𝄞", R"(it's ('a','b'); "c" /* d */)", R"(C:\X\41\S\a\)",
           "END-ISO-10303-21;", long_name, std::string(300, 'x') + " y  z"}) {
    const std::string text = text_of({part, {{part.TShape().get(), {name}}}}, "a.stp");
    CHECK(std::ranges::all_of(text, [](unsigned char c) { return c < 0x7F; }));
    const Document read = *read_as("a.stp", text);
    CHECK(label_in(read, read.shape).name == name);
  }
}

TEST_CASE("STEP names are decoded from each encoding") {
  const TopoDS_Shape part = brick();
  const std::string text = text_of({part, {{part.TShape().get(), {"N"}}}}, "a.stp");
  const auto name_from = [&](const std::string& spelling) {
    const Document read = *read_as("a.stp", edited(text, "'N','N'", "'','" + spelling + "'"));
    return label_in(read, read.shape).name;
  };
  for (const char* spelling : {R"(x\X\E4y)", R"(x\X2\00E4\X0\y)", R"(x\S\dy)", "xäy", "x\xE4y",
                               "x\\X2\\00\r\nE4\\X0\\y", R"(x\PA\\S\dy)"})
    CHECK(name_from(spelling) == "xäy");
  CHECK(name_from(R"(\X2\00E4\X0\\X2\00F6\X0\)") == "äö");
  CHECK(name_from("\\X2\\00E4\\X\n0\\\\X2\\00F6\\X0\\") == "äö");
  CHECK(name_from(R"(a''b\\c)") == R"(a'b\c)");
  CHECK(name_from(R"(\PE\\S\P)") == "а");
}

TEST_CASE("mirrored and scaled instances come out right") {
  const TopoDS_Shape cone = BRepPrimAPI_MakeCone(gp_Ax2({5, 1, 0}, {1, 2, 3}), 2, 1, 3, 4).Solid();
  const TopoDS_Shape inner = group({shifted(cone, 1)});
  gp_Trsf mirror;
  mirror.SetMirror(gp_Ax2({0, 0, 1}, {1, 1, 0}));
  gp_Trsf twice;
  twice.SetScale({1, 0, 0}, 2);
  const Document document{
      group({cone, inner.Moved(mirror, false), shifted(cone.Moved(mirror, false), 20),
             inner.Moved(twice, false)}),
      {{cone.TShape().get(), {"cone", orange}}}};
  const auto before = all(document.shape, TopAbs_SOLID);
  for (const std::string name : names) {
    INFO(name);
    const Document read = round_trip(document, name);
    const auto after = all(read.shape, TopAbs_SOLID);
    REQUIRE(after.Extent() == 4);
    for (int i = 1; i <= 4; ++i) {
      const gp_Trsf placement = before(i).Location();
      const gp_Pnt centre = mass_of(cone).CentreOfMass().Transformed(placement);
      CHECK(mass_of(after(i)).CentreOfMass().Distance(centre) < 1e-3);
      if (name == "a.brep") {
        // BREP keeps the placement as it is, and has no labels.
        CHECK(after(i).Location().Transformation().ScaleFactor() ==
              Approx(placement.ScaleFactor()));
        CHECK(after(i).IsPartner(after(1)));
        continue;
      }
      CHECK(mass_of(after(i)).Mass() ==
            Approx(mass_of(cone).Mass() * (i == 4 ? 8 : 1)).epsilon(1e-4));
      CHECK(BRepCheck_Analyzer(after(i)).IsValid());
      CHECK(label_in(read, after(i)) == Label{"cone", orange});
    }
    CHECK(after(2).IsPartner(after(3)) == (name != "a.igs"));
  }
}

TEST_CASE("nothing non-manifold or loose vanishes") {
  const BRep_Builder builder;
  TopoDS_Shape solid = brick();
  solid.Free(true);
  TopoDS_Shell inner;
  builder.MakeShell(inner);
  builder.Add(inner, BRepBuilderAPI_MakeFace(gp_Pln({0, 0, 1}, {0, 0, 1}), 0.2, 0.8, 0.2, 0.8)
                         .Face()
                         .Oriented(TopAbs_INTERNAL));
  builder.Add(solid, inner);
  builder.Add(
      solid,
      BRepBuilderAPI_MakeEdge({0.5, 1, 2}, gp_Pnt(0.6, 1, 2)).Edge().Oriented(TopAbs_INTERNAL));
  TopoDS_CompSolid cells;
  builder.MakeCompSolid(cells);
  builder.Add(cells, solid);
  builder.Add(cells, shifted(brick(), 1));
  const TopoDS_Shape wire =
      BRepBuilderAPI_MakePolygon({5, 0, 0}, gp_Pnt(6, 0, 0), {6, 1, 0}).Wire();
  const TopoDS_Shape point = BRepBuilderAPI_MakeVertex({9, 9, 9}).Vertex();
  for (const TopoDS_Shape& shape : {group({cells, wire, point}), group({brick(), wire, point}),
                                    group({shifted(point, 1), shifted(wire, 1)}), wire, point})
    for (const std::string name : names) {
      INFO(name);
      const Document read = round_trip({shape}, name);
      for (const auto type : {TopAbs_SOLID, TopAbs_FACE, TopAbs_EDGE})
        CHECK(all(read.shape, type).Extent() == all(shape, type).Extent());
      CHECK(all(read.shape, TopAbs_VERTEX).Extent() >= all(shape, TopAbs_VERTEX).Extent());
    }
}

TEST_CASE("files read the same however they were saved") {
  for (const std::string name : names) {
    const std::string text = text_of({brick()}, name);
    std::string crlf;
    std::string cr = text;
    std::ranges::replace(cr, '\n', '\r');
    std::string utf16 = "\xFF\xFE";
    for (const char c : text) crlf += c == '\n' ? "\r\n" : std::string(1, c);
    for (const char c : crlf) utf16 += {c, '\0'};
    for (const std::string& bytes :
         {"\xEF\xBB\xBF" + text, crlf, cr, utf16, *io::detail::gzip(text)})
      CHECK(mass_of(read_as("größe 歯 " + name, bytes)->shape).Mass() == Approx(6));
  }
}

TEST_CASE("BREP is read in every version, with meshes, and in binary") {
  const TopoDS_Shape cone = BRepPrimAPI_MakeCone(2, 1, 3).Solid();
  const TopoDS_Shape shape = group({cone, BRepBuilderAPI_NurbsConvert(cone).Shape()});
  const BRepMesh_IncrementalMesh mesh(shape, 0.5);
  for (const int version : {0, 1, 2, 3}) {
    std::ostringstream stream;
    if (version == 0)
      BinTools::Write(shape, stream);
    else
      BRepTools::Write(shape, stream, true, version == 3,
                       static_cast<TopTools_FormatVersion>(version));
    const std::string bytes = stream.str();
    CHECK(mass_of(read_as("a.brep", bytes)->shape).Mass() == Approx(mass_of(shape).Mass()));
    for (std::size_t size = 50; size + 4 < bytes.size(); size += bytes.size() / 40)
      CHECK(test::fails_with(read_as("a.brep", bytes.substr(0, size)), ErrorCode::corrupt_file,
                             "cut off"));
  }
}

TEST_CASE("progress is reported, and cancelling leaves the old file") {
  const test::ScratchFolder folder;
  for (const std::string name : names) {
    std::vector<double> shares;
    const Progress record = [&](std::string_view, double done) {
      shares.push_back(done);
      return true;
    };
    const Progress stop = [](std::string_view, double done) { return done == 0; };
    REQUIRE(occt::write_document({brick()}, folder / name));
    CHECK(test::fails_with(occt::write_document({group({brick(), brick()})}, folder / name, stop),
                           ErrorCode::cancelled));
    CHECK(test::fails_with(occt::read_document(folder / name, stop), ErrorCode::cancelled));
    CHECK(all(occt::read_document(folder / name, record)->shape, TopAbs_SOLID).Extent() == 1);
    REQUIRE(shares.size() > 2);
    CHECK(std::ranges::is_sorted(shares));
    CHECK(shares.back() == 1);
  }
}

TEST_CASE("reading and writing are silent, and put global settings back") {
  STEPControl_Controller::Init();
  const test::ScratchFolder folder;
  const int printers = Message::DefaultMessenger()->Printers().Size();
  Interface_Static::SetCVal("xstep.cascade.unit", "M");
  std::fflush(stdout);
  const int terminal = dup(STDOUT_FILENO);
  const int capture = open(folder.put("out", "").c_str(), O_WRONLY);
  dup2(capture, STDOUT_FILENO);
  std::array<double, names.size()> volumes{};
  {
    std::vector<std::jthread> threads;
    threads.reserve(names.size());
    for (std::size_t i = 0; i < names.size(); ++i)
      threads.emplace_back([&, i] {
        if (occt::write_document({.shape = brick(), .file_unit = 25.4}, folder / names[i]))
          volumes[i] = mass_of(occt::read_document(folder / names[i])->shape).Mass();
      });
  }
  std::cout << "ours" << std::flush;
  dup2(terminal, STDOUT_FILENO);
  close(terminal);
  close(capture);
  CHECK(*io::read_text(folder / "out") == "ours");
  for (const double volume : volumes) CHECK(volume == Approx(6));
  CHECK(Message::DefaultMessenger()->Printers().Size() == printers);
  CHECK(std::string(Interface_Static::CVal("write.step.unit")) == "MM");
  CHECK(std::string(Interface_Static::CVal("xstep.cascade.unit")) == "M");
  Interface_Static::SetCVal("xstep.cascade.unit", "MM");
}

}  // namespace breptopo::files_test
