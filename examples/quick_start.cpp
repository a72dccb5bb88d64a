// The README's example.

#include <breptopo/breptopo.hpp>

#include <iostream>
#include <vector>

int main() {
  using namespace breptopo;
  const Body block = *make_block(40, 30, 10);
  const BoundedCurve scar = line_segment({9, -15, 10}, {9, 15, 10});
  const Body cut = imprint_curve(block, scar)->body;  // 7 faces
  const MaximalView maximal = find_maximal(cut);      // of which two are really one
  const Body merged = merge(cut)->body;               // 6 faces again
  const std::vector<Entity> base{FaceId(0)};
  const Body tray = extract(merged, base)->bodies[0];  // an open sheet of 5
  std::cout << maximal.faces().size() << ' ' << to_string(body_type(tray)) << '\n';
  return cut.faces().size() == 7 && maximal.faces().size() == 6 && tray.faces().size() == 5 ? 0 : 1;
}
