// Makes a body, finds its maximal faces and extracts a face, with no other kernel.

#include <breptopo/algorithms/maximal.hpp>
#include <breptopo/model/body_type.hpp>
#include <breptopo/modeling/extract.hpp>
#include <breptopo/modeling/planar_sheets.hpp>
#include <breptopo/modeling/sweep.hpp>

#include <iostream>
#include <vector>

namespace consumer {

int refused(const breptopo::Error& error) {
  std::cerr << error.message << '\n';
  return 1;
}

}  // namespace consumer

int main() {
  using namespace breptopo;

  // The outline has a corner in the middle of one side, so that side of the block is two faces.
  const Result<Body> sheet = make_sheet(polygon_contour({{0, 0}, {2, 0}, {4, 0}, {4, 3}, {0, 3}}));
  if (!sheet) return consumer::refused(sheet.error());
  const Result<EditedBody> block = sweep(*sheet, {0, 0, 1});
  if (!block) return consumer::refused(block.error());

  const MaximalView maximal = find_maximal(block->body);
  std::cout << "A " << to_string(body_type(block->body)) << " of " << block->body.faces().size()
            << " faces has " << maximal.faces().size() << " maximal faces\n";

  const Result<EditedBodies> left = extract(block->body, std::vector<Entity>{FaceId(0)});
  if (!left) return consumer::refused(left.error());
  const Body& tray = left->bodies.front();
  std::cout << "Without its base it is a " << to_string(body_type(tray)) << " of "
            << tray.faces().size() << " faces\n";

  const bool right =
      maximal.faces().size() == 6 && body_type(tray) == BodyType::sheet && tray.faces().size() == 6;
  return right ? 0 : 1;
}
