#include "support/polyhedra.hpp"
#include "support/random.hpp"

#include <breptopo/model/model_history.hpp>

#include <doctest/doctest.h>

namespace breptopo::model_history_test {

TEST_CASE("links made in runs answer as links made one by one") {
  const Body cube = test::solid_box();
  const std::uint32_t count = cube.fins().size();
  for (int seed = 0; seed < 30; ++seed) {
    CAPTURE(seed);
    test::Random random(seed);
    ModelHistory in_runs;
    ModelHistory singly;
    const DefinitionId old_body = in_runs.add_old(&cube);
    singly.add_old(&cube);
    for (int piece = 0; piece < 2; ++piece) {
      const DefinitionId new_body = in_runs.add_new(&cube);
      singly.add_new(&cube);
      for (std::uint32_t next = 0; next + 4 <= count; next += 4) {
        const std::uint32_t first = random.chance(0.7) ? next : random.below(count - 4);
        const std::uint32_t size = random.below(5);
        in_runs.link_run<FinId>(old_body, {FinId(first), FinId(first + size)}, new_body,
                                FinId(next));
        for (std::uint32_t i = 0; i < size; ++i)
          singly.link({old_body, FinId(first + i)}, {new_body, FinId(next + i)});
      }
    }
    // These repeat a link, mark one, or merge a second origin into a run.
    for (int extra = 0; extra < 6; ++extra) {
      const FinId fin(random.below(count));
      const BodyEntity to{DefinitionId(0), random.chance() ? fin : FinId(random.below(count))};
      const Fate fate = random.chance() ? Fate::kept : Fate::modified;
      in_runs.link({old_body, fin}, to, fate);
      singly.link({old_body, fin}, to, fate);
    }

    ModelHistory nothing;
    nothing.link_unchanged(nothing.add_old(&cube), nothing.add_new(&cube), cube);
    for (const ModelHistory& history : {in_runs, compose(nothing, in_runs)}) {
      for (const FinId fin : cube.fins()) {
        const BodyEntity entity{DefinitionId(0), fin};
        CHECK(std::ranges::is_permutation(history.images(entity), singly.images(entity)));
        CHECK(std::ranges::is_permutation(history.origins(entity), singly.origins(entity)));
        CHECK(history.fate(entity) == singly.fate(entity));
        CHECK(history.is_modified(entity) == singly.is_modified(entity));
      }
    }
    CHECK(in_runs.images({old_body, FinId(count)}).empty());
  }
}

}  // namespace breptopo::model_history_test
