// Lesson 7: frees the end of a rib that is flush with its plate, and pulls it out.

#include "answers.hpp"

#include <breptopo/breptopo.hpp>
#include <breptopo/features/rib.hpp>

int main() {
  using namespace breptopo;
  lessons::Answers answers;

  const Contour section =
      polygon_contour({{-20, 0}, {20, 0}, {20, 5}, {3, 5}, {3, 25}, {-3, 25}, {-3, 5}, {-20, 5}});
  const Body tee = sweep(*make_sheet(section), {0, 0, 50})->body;
  const Vec3 pick(0, 15, 50);
  const FaceId end = Locator::make(tee)->nearest_face(pick).face;
  answers.expect("area of the end", face_domain(tee, end)->area(), 40 * 5 + 6 * 20);

  const SplitRib rib = *split_rib(tee, end, pick);
  answers.expect("cuts", rib.cuts.size(), 1);
  answers.expect("area of the piece", face_domain(rib.body, rib.piece.front())->area(), 6 * 20);

  const Body longer = move_faces(rib.body, rib.piece, 10)->body;
  answers.expect("volume gained", measure(longer)->volume - measure(tee)->volume, 6 * 20 * 10);
  return answers.exit_code();
}
