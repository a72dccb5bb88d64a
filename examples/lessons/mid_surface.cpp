// Lesson 8: finds the extrusions in a ribbed angle, and reduces them to their mid-surfaces.
// It takes its Booleans from Open CASCADE.

#include "answers.hpp"

#include <breptopo/breptopo.hpp>
#include <breptopo/features/construction_tree.hpp>
#include <breptopo/features/decompose.hpp>
#include <breptopo/idealize/idealize.hpp>
#include <breptopo/occt/booleans.hpp>

#include <array>
#include <iostream>

int main() {
  using namespace breptopo;
  lessons::Answers answers;

  const Body base = *make_block(80, 60, 2);
  const Body wall = *make_block(2, 60, 50, Frame{Vec3(-39, 0, 0)});
  const Body rib = *make_block(80, 2, 30);
  const Body bracket = *occt::Booleans::unite(std::array{&base, &wall, &rib});

  const ConstructionGraph graph = *decompose(bracket, occt::Booleans());
  const ConstructionTree tree = best_tree(graph);
  answers.expect("all explained", graph.complete(), true);
  answers.expect("extrusions", tree.primitives().size(), 2);

  const Idealization thin = *idealize(graph, occt::Booleans());
  for (const IdealizedPrimitive& primitive : thin.primitives) {
    std::cout << "a " << to_string(primitive.morphology.kind) << '\n';
    answers.expect("thickness", primitive.morphology.thickness, 2);
  }
  answers.expect("connected pieces", thin.components, 1);
  answers.expect("volume left solid", thin.solid_volume, 0);
  answers.expect("area", thin.shell_area, 60 * (79 + 49) + 79 * 29);
  return answers.exit_code();
}
