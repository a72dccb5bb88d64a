// write_seeds reader|builder FOLDER: writes the inputs from which that target starts.

#include "samples.hpp"
#include "support/sample_document.hpp"

#include <breptopo/json/text.hpp>

#include <filesystem>
#include <fstream>
#include <iostream>
#include <string>
#include <vector>

namespace breptopo::fuzz::seeding {

/// A labelled part that stands twice in each of three levels.
json::Document nested(const Body& body) {
  Model model{Assembly(body)};
  model.labels.entities[DefinitionId(0)] = {{FaceId(0), {"first", Colour{1, 0, 0}}}};
  for (int level = 0; level < 3; ++level) {
    const DefinitionId below = model.assembly.root().definition;
    const Placement aside(Eigen::Translation3d(4 << level, 0, 0));
    (void)model.assembly.set_root(
        {*model.assembly.add_subassembly(std::array{Instance{below}, Instance{below, aside}})});
  }
  return {model};
}

std::vector<std::string> reader_seeds() {
  const json::Document all = test::sample_document();
  std::vector<json::Document> documents{all,
                                        {all.model},
                                        {.model = {}, .compounds = all.compounds},
                                        nested(test::banded_cylinder(1, 2, 2))};
  for (const Body& body : sample_bodies()) documents.push_back({{Assembly(body)}});
  std::vector<std::string> seeds;
  seeds.reserve(documents.size());
  for (const json::Document& document : documents) seeds.push_back(*json::print_document(document));
  return seeds;
}

std::vector<std::string> builder_seeds() {
  std::vector<std::string> seeds;
  for (std::size_t body = 0; body < sample_bodies().size(); ++body) {
    for (const char manner : {'\0', '\3'}) seeds.push_back({static_cast<char>(body), manner});
  }
  return seeds;
}

}  // namespace breptopo::fuzz::seeding

int main(int count, char** arguments) {
  using namespace breptopo::fuzz::seeding;
  if (count != 3) {
    std::cerr << "usage: write_seeds reader|builder FOLDER\n";
    return 2;
  }
  const std::filesystem::path folder = arguments[2];
  std::filesystem::create_directories(folder);
  int number = 0;
  for (const std::string& seed :
       arguments[1] == std::string("reader") ? reader_seeds() : builder_seeds()) {
    if (!(std::ofstream(folder / ("seed" + std::to_string(number++)), std::ios::binary) << seed))
      return 1;
  }
  return 0;
}
