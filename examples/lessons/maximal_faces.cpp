// Lesson 5: sees through the seams of a cylinder made in halves, and then merges them away.

#include "answers.hpp"

#include <breptopo/breptopo.hpp>

#include <numbers>

int main() {
  using namespace breptopo;
  using std::numbers::pi;
  lessons::Answers answers;

  const Contour halves{
      {ContourSegment::arc({0, 0}, {5, 0}, pi), ContourSegment::arc({0, 0}, {-5, 0}, pi)}};
  const Body rod = sweep(*make_sheet(halves), {0, 0, 20})->body;
  answers.expect("faces", rod.faces().size(), 4);
  answers.expect("edges", rod.edges().size(), 6);
  answers.expect("vertices", rod.vertices().size(), 4);

  const MaximalView maximal = find_maximal(rod);
  answers.expect("maximal faces", maximal.faces().size(), 3);
  answers.expect("maximal edges", maximal.edges().size(), 2);
  answers.expect("maximal vertices", maximal.vertices().size(), 0);

  const FaceId half = Locator::make(rod)->nearest_face({0, 5, 10}).face;
  const MergedBody merged = *merge(rod);
  const FaceId wall = merged.history.images(half).front();
  answers.expect("faces, merged", merged.body.faces().size(), 3);
  answers.expect("origins of the wall", merged.history.origins(wall).size(), 2);
  answers.expect("volume", measure(merged.body)->volume, 500 * pi);
  return answers.exit_code();
}
