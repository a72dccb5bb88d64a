#include "support/command.hpp"

#include <breptopo/json/files.hpp>
#include <breptopo/modeling/planar_sheets.hpp>

#include <set>
#include <string>

namespace breptopo::page_tolerances_test {

/// Returns how many maximal edges a page shows on its first body.
std::size_t maximal_edge_count(const std::string& page) {
  const std::size_t start = page.find('>', page.find("<script id=\"data\"")) + 1;
  const auto data = nlohmann::json::parse(page.substr(start, page.find('<', start) - start));
  std::set<int> ids;
  for (const auto& edge : data["bodies"][0]["edge"]) ids.insert(edge["maximal"].get<int>());
  return ids.size();
}

TEST_CASE("the page of an edit finds maximal edges with the command's tolerance") {
  const test::CommandLine command;
  json::Document document;
  Assembly& assembly = document.model.assembly;
  const Contour bent = polygon_contour({{0, 0}, {50, -2e-5}, {100, 0}, {100, 10}, {0, 10}});
  REQUIRE(assembly.set_root({assembly.add_body(*make_sheet(bent))}));
  REQUIRE(json::write_document(document, command.folder / "bent.json"));

  const auto tight = command.run("merge bent.json -o tight.html");
  if (tight.exit_code != 0) {
    CHECK(tight.errors.find("no three.js") != std::string::npos);
    return;
  }
  command.json("merge bent.json --tolerance 0.001 -o wide.html");
  CHECK(maximal_edge_count(command.text("tight.html")) == 5);
  CHECK(maximal_edge_count(command.text("wide.html")) == 4);
}

}  // namespace breptopo::page_tolerances_test
