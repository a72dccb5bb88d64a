// Lesson 3: makes two cells with a wall between them, and takes them apart.

#include "answers.hpp"

#include <breptopo/breptopo.hpp>

#include <iterator>
#include <vector>

int main() {
  using namespace breptopo;
  lessons::Answers answers;

  const Body floor = *make_rectangle(60, 30);
  const Body rooms = imprint_curve(floor, line_segment({0, -15, 0}, {0, 15, 0}))->body;
  const Body cells = sweep(set_type(rooms, BodyType::general)->body, {0, 0, 24})->body;
  answers.expect("type", to_string(body_type(cells)), "general");
  answers.expect("faces", cells.faces().size(), 11);
  answers.expect("regions", cells.regions().size(), 3);

  const Locator locator = *Locator::make(cells);
  const FaceId wall = locator.nearest_face({0, 0, 12}).face;
  const RegionId behind = cells.region({wall, Side::back});
  const RegionId in_front = cells.region({wall, Side::front});
  answers.expect("solid on both sides", cells.is_solid(behind) && cells.is_solid(in_front), true);
  answers.expect("outside is infinite", locator.region_at({0, 0, 99}) == infinite_region, true);

  const EdgeId rim = cells.edge(cells.fins(wall).front());
  answers.expect("fins round its rim", std::ranges::distance(cells.fins(rim)), 3);

  const Body hall = delete_faces(cells, std::vector{wall})->body;
  answers.expect("regions without the wall", hall.regions().size(), 2);

  const std::vector<Body> solids = make_manifold_bodies(cells)->bodies;
  answers.expect("manifold bodies", solids.size(), 2);
  for (const Body& solid : solids) answers.expect("faces", solid.faces().size(), 6);
  return answers.exit_code();
}
