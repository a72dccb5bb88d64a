// Lesson 4: stands one pin in six places, and changes what is shared.

#include "answers.hpp"

#include <breptopo/breptopo.hpp>

#include <numbers>
#include <vector>

namespace instancing {

int body_count(const breptopo::Assembly& assembly) {
  int count = 0;
  for (const breptopo::DefinitionId id : assembly.definitions()) count += assembly.body(id) ? 1 : 0;
  return count;
}

}  // namespace instancing

int main() {
  using namespace breptopo;
  using ::instancing::body_count;
  lessons::Answers answers;

  Assembly flange;
  const DefinitionId pin = flange.add_body(*make_cylinder(3, 15));
  std::vector<Instance> parts{{flange.add_body(*make_cylinder(50, 6))}};
  for (int i = 0; i < 6; ++i) {
    const Eigen::AngleAxisd turn(i * std::numbers::pi / 3, Vec3::UnitZ());
    parts.push_back({pin, Placement(turn * Eigen::Translation3d(38, 0, 6))});
  }
  if (!flange.set_root({*flange.add_subassembly(parts)})) return 1;
  answers.expect("bodies", body_count(flange), 2);
  answers.expect("occurrences of the pin", (*occurrence_counts(flange))[pin], 6);

  Occurrence last;
  for (const Occurrence& where : occurrences(flange)) last = where;
  const Assembly one_apart = make_instance_unique(flange, last.path)->assembly;
  answers.expect("bodies, with one pin apart", body_count(one_apart), 3);

  const Assembly flat = flatten(flange)->assembly;
  answers.expect("bodies, flattened", body_count(flat), 7);
  answers.expect("bodies, shared again", body_count(share_copies(flat)->assembly), 2);
  return answers.exit_code();
}
