// Lesson 1: walks the faces, loops, fins and edges of a drilled block.

#include "answers.hpp"

#include <breptopo/breptopo.hpp>

#include <iostream>
#include <set>

int main() {
  using namespace breptopo;
  lessons::Answers answers;

  Contour outline = rectangle_contour({0, 0}, {50, 36});
  outline.holes = {reversed(circle_contour({25, 18}, 9).outer)};
  const Body block = sweep(*make_sheet(outline), {0, 0, 20})->body;
  answers.expect("faces", block.faces().size(), 7);
  answers.expect("loops", block.loops().size(), 10);
  answers.expect("fins", block.fins().size(), 28);
  answers.expect("edges", block.edges().size(), 14);
  answers.expect("vertices", block.vertices().size(), 8);

  const FaceId top = Locator::make(block)->nearest_face({5, 5, 20}).face;
  std::set<FaceId> neighbours;
  for (const LoopId loop : block.loops(top)) {
    for (const FinId fin : block.fins(loop)) {
      const FaceId across = block.face(block.radial(fin));
      neighbours.insert(across);
      std::cout << to_string(loop) << " runs " << to_string(block.orientation(fin)) << " along "
                << to_string(block.edge(fin)) << ", beside " << to_string(across) << '\n';
    }
  }
  answers.expect("neighbours of the top", neighbours.size(), 5);

  int opposed = 0;
  for (const EdgeId edge : block.edges()) {
    const FinId fin = block.fin(edge);
    if (block.orientation(block.radial(fin)) == opposite(block.orientation(fin))) ++opposed;
  }
  answers.expect("edges whose fins are opposed", opposed, 14);
  return answers.exit_code();
}
