#include "support/occt_files.hpp"

#include <Interface_Static.hxx>

#include <vector>

namespace breptopo::exchange_records_test {

using namespace test::files;
using test::fails_with;

std::string ref(int number) { return '#' + std::to_string(number); }

TEST_CASE("STEP geometry that is not finite or has no size is refused if a shape uses it") {
  const std::string text = text_of({brick()}, "a.stp");
  for (const std::string word :
       {"NaN", "-nan", "INF", "1.E999", "-1.#IND", "1.#QNAN", "$", "*****"}) {
    CHECK(fails_with(read_as("a.stp", edited(text, "(0.,0.,3.)", "(0.," + word + ",3.)")),
                     ErrorCode::invalid_geometry, "CARTESIAN_POINT #25 has a NaN"));
  }
  CHECK(fails_with(read_as("a.stp", step_with("#1=EDGE_CURVE('',$,$,#2,.T.);\n"
                                              "#2=CIRCLE('r1',#31,0.0E+01);\n")),
                   ErrorCode::invalid_geometry, "CIRCLE #2 has zero size, and EDGE_CURVE #1"));

  const auto read =
      read_as("a.stp", edited(text, "DATA;\n",
                              "DATA;\n#9000=CARTESIAN_POINT('nan',(inf,1.E-999,0.));\n"
                              "#9001=DIRECTION('',(0.,0.,0.));\n"));
  REQUIRE(read);
  REQUIRE(read->warnings.size() == 1);
  CHECK(read->warnings.front().ends_with("CARTESIAN_POINT #9000"));

  // The x axis of the first face's plane.
  const auto lax = read_as(
      "a.stp", edited(text, "#36 = DIRECTION('',(0.,0.,1.", "#36 = DIRECTION('',(0.,0.,0."));
  REQUIRE_MESSAGE(lax, lax.error().message);
  CHECK(all(lax->shape, TopAbs_FACE).Extent() == 6);
}

TEST_CASE("STEP references may not loop, multiply or nest without bound") {
  const auto mapped = [](int levels, bool twice) {
    std::string data;
    for (int at = 1; at < 4 * levels; at += 4) {
      for (const int item : {at, at + 1})
        data += ref(item) + "=MAPPED_ITEM(''," + ref(at + 2) + ",$);\n";
      data += ref(at + 2) + "=REPRESENTATION_MAP($," + ref(at + 3) + ");\n" + ref(at + 3) +
              "=SHAPE_REPRESENTATION('',(" + ref(at + 4) + (twice ? ',' + ref(at + 5) : "") +
              "),$);\n";
    }
    return read_as("a.stp", step_with(data));
  };
  CHECK(fails_with(mapped(40, true), ErrorCode::limit_exceeded, "instances"));
  CHECK(fails_with(mapped(1000, false), ErrorCode::limit_exceeded, "nested"));
  CHECK(fails_with(read_as("a.stp", step_with("#4294967297=A();\n")), ErrorCode::limit_exceeded,
                   "#4294967297"));

  // The first edge of one brick is made a trim of itself.
  std::string text = text_of({group({brick(), brick()})}, "a.stp");
  const std::size_t curve = text.find(" = SURFACE_CURVE(");
  const std::size_t name = text.rfind('#', curve);
  const std::string own = text.substr(name, curve - name);
  text.replace(
      curve, text.find(';', curve) - curve,
      "=TRIMMED_CURVE(''," + own + ",(PARAMETER_VALUE(0.)),(PARAMETER_VALUE(3.)),.T.,.PARAMETER.)");
  const auto read = read_as("a.stp", text);
  REQUIRE_MESSAGE(read, read.error().message);
  CHECK(all(read->shape, TopAbs_SOLID).Extent() == 1);
  CHECK(read->warnings.front().ends_with("TRIMMED_CURVE " + own + " to " + own));
}

/// Each entity is its type and parameters. The last is the root, and the nth is D(2n - 1).
Result<occt::Document> read_iges(const std::vector<std::string>& entities) {
  const auto right = [](std::size_t number, std::size_t width) {
    return std::string(width - std::to_string(number).size(), ' ') + std::to_string(number);
  };
  const auto left = [](std::string text, std::size_t width) {
    text.resize(width, ' ');
    return text;
  };
  const std::string sample = text_of({brick()}, "a.igs");
  std::string text = sample.substr(0, sample.find("D0000001") - 72);
  std::string parameters;
  for (std::size_t i = 1; i <= entities.size(); ++i) {
    const std::string type = right(std::stoul(entities[i - 1]), 8);
    text += left(type + right(i, 8), 64) + (i < entities.size() ? "00010000D" : "00000000D");
    text += right(2 * i - 1, 7) + '\n';
    text += left(left(type, 24) + right(1, 8) + right(type.ends_with("402") ? 1 : 0, 8), 72);
    text += 'D' + right(2 * i, 7) + '\n';
    parameters += left(entities[i - 1] + ';', 64) + right(2 * i - 1, 8) + 'P' + right(i, 7) + '\n';
  }
  return read_as("a.igs", text + parameters + left("", 72) + "T0000001\n");
}

TEST_CASE("IGES entities are not trusted") {
  const std::string line = "110,0.,0.,0.,1.,0.,0.";
  const auto subfigures = [&](int levels) {
    std::vector<std::string> entities{line, line};
    for (int at = 1; at < 6 * levels; at += 6) {
      entities.push_back("308,0,3Ha,b,2," + std::to_string(at) + ',' + std::to_string(at + 2));
      for (const char* x : {",0.", ",1."})
        entities.push_back("408," + std::to_string(at + 4) + x + ",0.,0.,1.");
    }
    return read_iges(entities);
  };
  const auto few = subfigures(3);
  REQUIRE_MESSAGE(few, few.error().message);
  CHECK(all(few->shape, TopAbs_EDGE).Extent() == 16);  // both at the top are roots
  CHECK(fails_with(subfigures(40), ErrorCode::limit_exceeded, "instances"));
  std::vector<std::string> chain{line};
  for (int at = 1; at < 5000; at += 2) chain.push_back("402,1," + std::to_string(at));
  CHECK(fails_with(read_iges(chain), ErrorCode::limit_exceeded, "nested"));
  for (const std::string type : {"102", "402"})
    CHECK(fails_with(read_iges({line, type + ",2,1,5", type + ",1,3"}), ErrorCode::corrupt_file,
                     "contains itself"));
  for (const char* entity : {"126,60000000,1", "128,900,900,1,1", "308,0,3Ha,b,80000000"})
    CHECK(fails_with(read_iges({line, entity}), ErrorCode::corrupt_file, "D3 declares a size"));
  CHECK(fails_with(read_iges({"110,NaN,0.,0.,1.,0.,0."}), ErrorCode::invalid_geometry, "D1 has"));
}

TEST_CASE("a long comment or blank lines before the header make no difference") {
  CHECK(read_as("a.stp", "/*" + std::string(5000, 'x') + "*/\n" + text_of({brick()}, "a.stp")));
  CHECK(read_as("a.igs", "\r\n\r\n" + text_of({brick()}, "a.igs")));
}

TEST_CASE("the whole of a STEP file is read, whatever the program has set") {
  const std::string text = text_of({brick()}, "a.stp");
  REQUIRE(Interface_Static::SetCVal("read.step.assembly.level", "structure"));
  const auto read = read_as("a.stp", text);
  CHECK(std::string(Interface_Static::CVal("read.step.assembly.level")) == "structure");
  Interface_Static::SetCVal("read.step.assembly.level", "all");
  REQUIRE(read);
  CHECK(all(read->shape, TopAbs_SOLID).Extent() == 1);
}

}  // namespace breptopo::exchange_records_test
