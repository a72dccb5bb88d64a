#include "support/differences.hpp"
#include "support/sample_document.hpp"
#include "support/scratch_folder.hpp"

#include <breptopo/geometry/identical.hpp>
#include <breptopo/json/files.hpp>
#include <breptopo/json/text.hpp>
#include <breptopo/model/face_geometry.hpp>

#include <doctest/doctest.h>
#include <nlohmann/json.hpp>

#include <bit>
#include <string>

namespace breptopo::native_file_test {

using namespace test;
using enum ErrorCode;
using json::Document;

const json::ReadOptions keep{json::Compounds::keep};

std::string sample_text() { return *json::print_document(sample_document()); }

/// The sample, with the value at a JSON pointer replaced.
Result<Document> altered(const std::string& pointer, const nlohmann::json& value) {
  static const nlohmann::json sound = nlohmann::json::parse(sample_text());
  nlohmann::json file = sound;
  file[nlohmann::json::json_pointer(pointer)] = value;
  return json::parse_document(file.dump());
}

void expect_same(const Annotations& a, const Annotations& b) {
  CHECK(a.geometry_attributes == b.geometry_attributes);
  CHECK(a.groups == b.groups);
  CHECK(a.construction.points == b.construction.points);
  const auto same = [](const auto& x, const auto& y) { return identical(x, y); };
  CHECK(std::ranges::equal(a.construction.curves, b.construction.curves, same));
  CHECK(std::ranges::equal(a.construction.surfaces, b.construction.surfaces, same));
}

void expect_sample(const Result<Document>& read) {
  REQUIRE(read.error().message == "");
  const Document sample = sample_document();
  Differences differences;
  CHECK(differences.between(sample.model, read->model) == "");
  expect_same(sample.annotations.at(DefinitionId(0)), read->annotations.at(DefinitionId(0)));
  REQUIRE(read->compounds.size() == 2);
  REQUIRE(read->compounds[0].children().size() == 2);
  for (const ChildBody& child : sample.compounds[0].children()) {
    const ChildBody twin = read->compounds[0].child(child.id()).value();
    CHECK(differences.between(child.body(), twin.body()) == "");
    CHECK(child.identifier() == twin.identifier());
    CHECK(child.content().label == twin.content().label);
    CHECK(child.content().entity_labels == twin.content().entity_labels);
    expect_same(child.content().annotations, twin.content().annotations);
  }
  CHECK(add_to_compound(read->compounds[0], std::array{AnnotatedBody{}})->added[0].index() == 3);
}

TEST_CASE("a document survives the native format, invalid bodies included") {
  CHECK(faults_of(oddities()) != "");
  const Result<Document> read = json::parse_document(sample_text(), keep);
  expect_sample(read);
  CHECK(*json::print_document(*read) == sample_text());
  CHECK(json::parse_document(*json::print_document({}))->model.assembly.definitions().empty());
}

// The file must never be written again: it stands for those that users have.
TEST_CASE("a file of version 1 stays readable") {
  expect_sample(
      json::read_document(std::filesystem::path(__FILE__).replace_filename("version1.json"), keep));
}

TEST_CASE("doubles keep every bit, and bodies their regions and radial order") {
  Random random(3);
  Document document;
  std::vector<Vec3>& points = document.annotations[DefinitionId(0)].construction.points;
  points.emplace_back(-0.0, 0x1p63, 0x1p64);
  for (int i = 0; i < 500; ++i)
    points.emplace_back(std::ldexp(1, static_cast<int>(random.below(2090)) - 1074) *
                        random.point());
  for (int i = 0; i < 6; ++i)
    document.model.assembly.add_body(voxels(random_cells(random), i % 2 == 0));
  const Document read = *json::parse_document(*json::print_document(document));
  CHECK(Differences().between(document.model, read.model) == "");
  const auto bits = [](const Vec3& point) {
    return std::bit_cast<std::array<std::uint64_t, 3>>(std::array{point.x(), point.y(), point.z()});
  };
  CHECK(std::ranges::equal(points, read.annotations.at(DefinitionId(0)).construction.points, {},
                           bits, bits));
}

TEST_CASE("compounds load split, refused, or by chosen children") {
  const std::string text = sample_text();
  const Document split = *json::parse_document(text);
  const Assembly& assembly = split.model.assembly;
  CHECK(split.compounds.empty());
  REQUIRE(split.split.size() == 2);
  CHECK(split.split[1].child == ChildBodyId(2));
  CHECK(split.model.labels.definitions.at(split.split[1].definition).name == "long");
  CHECK(split.annotations.at(split.split[1].definition).groups.size() == 1);
  CHECK(assembly.instances(assembly.root().definition).size() == 3);
  CHECK(assembly.body(split.split[0].definition)->surface(FaceId(0)).identity() !=
        assembly.body(split.split[1].definition)->surface(FaceId(0)).identity());

  CHECK(fails_with(json::parse_document(text, {json::Compounds::refuse}), unsupported));
  json::ReadOptions options{.only = json::ChosenChildren{0, {ChildBodyId(2)}}};
  const Model chosen = json::parse_document(text, options)->model;
  CHECK(chosen.assembly.definitions().size() == 1);
  CHECK(chosen.labels.definitions.at(chosen.assembly.root().definition).name == "long");
  options.compounds = json::Compounds::keep;
  CHECK(json::parse_document(text, options)->compounds.at(0).children().size() == 1);
  options.only->children = {ChildBodyId(0)};
  CHECK(fails_with(json::parse_document(text, options), no_such_entity, "no child 0"));
  options.only->compound = 2;
  CHECK(fails_with(json::parse_document(text, options), no_such_entity, "no compound 2"));
  CHECK(fails_with(altered("/definitions/3/instances/0/compound", 0), unsupported, "assembly"));
}

TEST_CASE("a wrong index, a cycle, a newer version and unfit geometry are named") {
  CHECK(fails_with(altered("/version", 2), unsupported_version, "newer"));
  CHECK(fails_with(altered("/format", "other"), no_brep));
  CHECK(fails_with(altered("/bodies/0/edges/3/end", 99), corrupt_file,
                   "bodies[0].edges[3].end: there is no vertex 99"));
  CHECK(fails_with(altered("/bodies/0/edges/3/end", -1), corrupt_file, "whole number"));
  CHECK(fails_with(altered("/bodies/0/faces/0/surface", 0), corrupt_file, "this is a curve"));
  CHECK(fails_with(altered("/bodies/0/edges/0/fins", {0}), invalid_topology, "radial"));
  CHECK(fails_with(altered("/bodies/0/regions/0/solid", true), invalid_topology, "infinite"));
  CHECK(fails_with(altered("/bodies/0/roots", nullptr), invalid_topology, "no root"));
  CHECK(fails_with(altered("/definitions/3/instances/0/definition", 3), corrupt_file, "cycle"));
  CHECK(fails_with(altered("/definitions/3/instances/0/definition", 4), corrupt_file, "cycle"));
  CHECK(
      fails_with(altered("/bodies/0/containers/0/members/0/container", 0), corrupt_file, "cycle"));
  CHECK(fails_with(altered("/geometry/0", {{"type", "offset_surface"}, {"basis", 0}}), corrupt_file,
                   "cycle"));
  CHECK(fails_with(altered("/geometry/0/direction", {0, 0, 0}), invalid_geometry,
                   "geometry[0]: a direction is not a unit vector (line)"));
  CHECK(fails_with(altered("/bodies/0/vertices/1/point/0", 1e300), invalid_geometry, "vertex 1"));
  CHECK(fails_with(altered("/bodies/1/edges/0/interval/1", 1e9), invalid_geometry, "edge 0"));
  CHECK(fails_with(altered("/root/placement/0", {0, 0, 0}), invalid_geometry, "placement"));
  CHECK(fails_with(altered("/compounds/0/children/1/id", 1), corrupt_file, "taken"));

  CHECK(fails_with(json::parse_document(R"({"x": [1, NaN]})"), invalid_geometry, "not finite"));
  CHECK(fails_with(json::parse_document(R"({"x": 1e999})"), invalid_geometry, "not finite"));
  CHECK(fails_with(json::parse_document(R"({"x": 1,, })"), corrupt_file, "line 1"));
  CHECK(fails_with(json::parse_document(sample_text().substr(0, 900)), corrupt_file, "cut off"));
  CHECK(fails_with(json::parse_document(std::string(100'000, '[')), limit_exceeded, "nested"));
  CHECK(fails_with(json::parse_document("ISO-10303-21;"), unknown_format));
}

TEST_CASE("whatever loads from a damaged file can be checked and written") {
  const std::string text = sample_text();
  Random random(4);
  int loaded = 0;
  for (int round = 0; round < 150; ++round) {
    std::string damaged = text;
    damaged[text.find_first_of("0123456789", random.below(text.size() - 20))] =
        static_cast<char>('0' + random.below(10));
    const Result<Document> read = json::parse_document(damaged);
    if (!read) continue;
    ++loaded;
    for (const DefinitionId id : read->model.assembly.definitions()) {
      if (!read->model.assembly.body(id)) continue;
      for (const Fault& fault : check(*read->model.assembly.body(id)))
        CHECK(fault.kind > FaultKind::broken_link);
    }
    CHECK(json::print_document(*read).error().message == "");
  }
  CHECK(loaded > 20);
  CHECK(loaded < 130);
}

TEST_CASE("a trace that runs far beyond its surface loads, and is a fault") {
  Builder builder;
  const EdgeId equator = builder.add_edge({}, {}, Circle{}, {0, 2 * std::numbers::pi});
  builder.add_face(Sphere{});
  builder.add_loop({{equator}});
  builder.set_trace(FinId(0), {Line{{0, 1e9, 0}}, {0, 2 * std::numbers::pi}});
  const Document sent{{Assembly(*std::move(builder).build_unchecked())}};
  const Body body =
      *json::parse_document(*json::print_document(sent))->model.assembly.body(DefinitionId(0));
  CHECK(fails_with(face_domain(body, FaceId(0)), invalid_geometry, "far beyond"));
  CHECK(faults_of(body) != "");
}

TEST_CASE("what could not be read is not written") {
  Document deep;
  DefinitionId top = deep.model.assembly.add_body(Body());
  for (int i = 0; i < 501; ++i)
    top = *deep.model.assembly.add_subassembly(std::array{Instance{top}});
  CHECK(fails_with(json::print_document(deep), limit_exceeded));
  Builder builder;
  builder.add_vertex({0, INFINITY, 0});
  const ScratchFolder folder;
  CHECK(fails_with(
      json::write_document({{Assembly(*std::move(builder).build_unchecked())}}, folder / "a.json"),
      invalid_geometry, "vertex 0"));
  CHECK(fails_with(json::write_document(sample_document(), folder / "a.json",
                                        [](std::string_view, double) { return false; }),
                   ErrorCode::cancelled));
  CHECK(folder.file_count() == 0);
}

TEST_CASE("a native file may be gzipped, in UTF-16 or marked") {
  const ScratchFolder folder;
  REQUIRE(json::write_document(sample_document(), folder / "a.json.gz"));
  expect_sample(json::read_document(folder / "a.json.gz", keep));
  expect_sample(json::read_document(folder.put("b.json", "\xEF\xBB\xBF" + sample_text()), keep));
  std::string wide = "\xFF\xFE";
  for (const char c : *json::print_document({{Assembly(solid_box())}})) wide += {c, '\0'};
  CHECK(json::read_document(folder.put("c.json", wide)));
  CHECK(fails_with(json::read_document(folder.put("d.json", "{}")), no_brep, "d.json"));
}

}  // namespace breptopo::native_file_test
