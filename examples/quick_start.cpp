// The README's example.

#include <breptopo/breptopo.hpp>

#include <iostream>
#include <vector>

int main() {
  using namespace breptopo;
  const Body block = *make_block(40, 30, 10);
  const BoundedCurve scar = line_segment({9, -15, 10}, {9, 15, 10});
  const Body cut = imprint_curve(block, FaceId(1), scar)->body;  // the top is now two faces
  const MaximalView maximal = find_maximal(cut);                 // which are really one
  const Body merged = merge(cut)->body;                          // and now are one again
  const std::vector<Entity> base{FaceId(0)};
  const Body tray = extract(merged, base)->bodies[0];  // an open sheet
  std::cout << maximal.faces().size() << ' ' << to_string(body_type(tray)) << '\n';
  return cut.faces().size() == 7 && maximal.faces().size() == 6 && tray.faces().size() == 5 ? 0 : 1;
}
