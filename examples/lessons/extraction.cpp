// Lesson 6: takes a face, an edge and a vertex out of a cube, and looks at what is left.

#include "answers.hpp"

#include <breptopo/breptopo.hpp>

#include <string>
#include <vector>

namespace extraction {

/// For example "sheet of 5".
std::string pieces(const breptopo::EditedBodies& left) {
  std::string text;
  for (const breptopo::Body& body : left.bodies) {
    const std::size_t size = body.faces().empty() ? body.edges().size() : body.faces().size();
    if (!text.empty()) text += ", ";
    text += std::string(to_string(body_type(body))) + " of " + std::to_string(size);
  }
  return text;
}

}  // namespace extraction

int main() {
  using namespace breptopo;
  using ::extraction::pieces;
  lessons::Answers answers;

  const Body cube = *make_block(10, 10, 10);
  const std::vector<Entity> face{FaceId(0)};
  answers.expect("less a face", pieces(*extract(cube, face)), "sheet of 5");

  const std::vector<Entity> edge{EdgeId(0)};
  answers.expect("less an edge", pieces(*extract(cube, edge)), "sheet of 4, wire of 3, wire of 3");
  answers.expect("and tidied", pieces(*extract(cube, edge, {.tidy = true})), "sheet of 4");

  const std::vector<Entity> corner{VertexId(0)};
  answers.expect("less a vertex", pieces(*extract(cube, corner)),
                 "sheet of 3, wire of 2, wire of 2, wire of 2");

  const Result<EditedBodies> nothing = extract(cube, std::vector{cube.roots().front().entity});
  if (nothing) return 1;
  answers.expect("less itself", to_string(nothing.error().code), "whole_shape");
  return answers.exit_code();
}
