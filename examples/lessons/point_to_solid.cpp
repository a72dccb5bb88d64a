// Lesson 2: grows a drilled plate from one point, through every type of body on the way.

#include <breptopo/model/body_type.hpp>
#include <breptopo/model/check.hpp>
#include <breptopo/model/euler_counts.hpp>
#include <breptopo/model/measure.hpp>
#include <breptopo/modeling/from_geometry.hpp>
#include <breptopo/modeling/imprint.hpp>
#include <breptopo/modeling/pierce.hpp>
#include <breptopo/modeling/rubber_face.hpp>
#include <breptopo/modeling/sweep.hpp>

#include <array>
#include <cmath>
#include <iostream>
#include <numbers>
#include <string_view>

namespace point_to_solid {

using namespace breptopo;

/// Says what a step made, and whether that is a valid body of the type expected.
template <class Made>
bool step(std::string_view what, const Result<Made>& made, BodyType expected) {
  if (!made) {
    std::cerr << what << " was refused: " << made.error().message << '\n';
    return false;
  }
  const Body& body = made->body;
  std::cout << what << ": " << to_string(body_type(body)) << ", faces " << body.faces().size()
            << ", edges " << body.edges().size() << ", vertices " << body.vertices().size() << '\n';
  return body_type(body) == expected && check(body).empty();
}

bool run() {
  const std::array corners{Vec3(0, 0, 0), Vec3(40, 0, 0), Vec3(40, 30, 0), Vec3(0, 30, 0)};
  const Result<Body> point = make_minimum(corners[0]);
  if (!point) return false;

  const std::array sides{line_segment(corners[0], corners[1]), line_segment(corners[1], corners[2]),
                         line_segment(corners[2], corners[3])};
  const auto wire = imprint_curves(*point, sides);
  if (!step("Draw three sides", wire, BodyType::wire)) return false;

  // The wire closes, so it gains a face, which has no surface yet.
  const auto rubber = imprint_curve(wire->body, line_segment(corners[3], corners[0]));
  if (!step("Draw the fourth", rubber, BodyType::sheet)) return false;
  const auto sheet = attach_plane(rubber->body, FaceId(0));
  if (!step("Attach a plane", sheet, BodyType::sheet)) return false;

  const auto marked = imprint_curve(sheet->body, whole_curve(Circle{Frame{Vec3(20, 15, 0)}, 5}));
  if (!step("Imprint a circle", marked, BodyType::sheet)) return false;

  // The history says what became of the face. The piece with one loop is the disc.
  FaceId disc;
  for (const FaceId piece : marked->history.images(FaceId(0))) {
    if (marked->body.loops(piece).size() == 1) disc = piece;
  }
  const auto pierced = pierce(marked->body, disc);
  if (!step("Pierce the disc", pierced, BodyType::sheet)) return false;

  const auto plate = sweep(pierced->body, Vec3(0, 0, 4));
  if (!step("Sweep", plate, BodyType::solid)) return false;

  const Result<Measures> measures = measure(plate->body);
  if (!measures) return false;
  const auto holes = euler_counts(plate->body).cycles / 2;
  std::cout << "Volume " << measures->volume << ", through holes " << holes << '\n';
  return holes == 1 && std::abs(measures->volume - 4 * (1200 - 25 * std::numbers::pi)) < 1e-6;
}

}  // namespace point_to_solid

int main() { return point_to_solid::run() ? 0 : 1; }
