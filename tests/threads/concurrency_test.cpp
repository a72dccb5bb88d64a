// The `threads` preset runs these under the thread sanitizer.

#include "support/bodies.hpp"
#include "support/quilt.hpp"
#include "support/sample_geometry.hpp"

#include <breptopo/algorithms/maximal.hpp>
#include <breptopo/core/shared_progress.hpp>
#include <breptopo/core/thread_executor.hpp>
#include <breptopo/model/body_type.hpp>
#include <breptopo/model/check.hpp>
#include <breptopo/model/locator.hpp>
#include <breptopo/model/measure.hpp>
#include <breptopo/model/occurrences.hpp>
#include <breptopo/modeling/extract.hpp>
#include <breptopo/modeling/manifold.hpp>
#include <breptopo/modeling/merge.hpp>

#include <doctest/doctest.h>

#include <latch>
#include <new>
#include <set>
#include <thread>

namespace breptopo::concurrency_test {

/// Slabs of unlike sizes, two of which share their geometry, and cells that fall apart.
Assembly parts() {
  Assembly assembly;
  std::vector<Instance> children;
  for (const int size : {2, 5, 1, 4, 3})
    children.push_back({assembly.add_body(test::tiled_slab(size))});
  children.push_back({assembly.add_body(Body(*assembly.body(DefinitionId(1))))});
  children.push_back({*assembly.add_subassembly(children)});
  children.push_back({assembly.add_body(test::voxels(test::block_of_cells(2, 2, 1), true))});
  REQUIRE(assembly.set_root({*assembly.add_subassembly(children)}));
  return assembly;
}

std::vector<Executor> executors() {
  const auto backward = [](std::size_t count, const auto& task) {
    while (count > 0) task(--count);
  };
  return {thread_executor(1), thread_executor(3), thread_executor(), backward};
}

template <class Edited>
void check_equal(const Assembly& input, const Edited& a, const Edited& b) {
  REQUIRE(a.assembly.definitions().size() == b.assembly.definitions().size());
  for (const DefinitionId id : detail::body_definitions(a.assembly))
    CHECK(same_topology(*a.assembly.body(id), *b.assembly.body(id)));
  for (const DefinitionId id : detail::body_definitions(input)) {
    for (const EdgeId edge : input.body(id)->edges())
      CHECK(a.history.images({id, edge}) == b.history.images({id, edge}));
  }
}

TEST_CASE("thread_executor runs each task once, on several threads at a time") {
  std::latch all_started(3);
  std::vector<std::thread::id> runners(3);
  thread_executor(3)(3, [&](std::size_t index) {
    all_started.arrive_and_wait();
    runners[index] = std::this_thread::get_id();
  });
  CHECK(std::set(runners.begin(), runners.end()).size() == 3);

  std::vector<int> calls(1000);
  thread_executor(4)(calls.size(), [&](std::size_t index) { ++calls[index]; });
  CHECK(calls == std::vector<int>(1000, 1));
  const auto fail = [](std::size_t) { throw std::bad_alloc(); };
  CHECK_NOTHROW(thread_executor(4)(0, fail));
  CHECK_THROWS_AS(thread_executor(4)(9, fail), std::bad_alloc);
}

TEST_CASE("every executor gives the same results") {
  const Assembly assembly = parts();
  const MergedAssembly merged = *merge(assembly);
  const EditedAssembly split = *make_manifold_bodies(assembly);
  CHECK(split.assembly.definitions().size() == assembly.definitions().size() + 4);
  for (const Executor& executor : executors()) {
    check_equal(assembly, merged, *merge(assembly, {.executor = executor}));
    check_equal(assembly, split, *make_manifold_bodies(assembly, {}, executor));
    const auto views = *map_bodies(
        assembly, [](DefinitionId, const Body& body) { return find_maximal(body); }, executor);
    for (const DefinitionId id : assembly.definitions()) {
      const auto& body = merged.assembly.body(id);
      CHECK(views[id].faces().size() == (body ? body->faces().size() : 0));
    }
  }
}

TEST_CASE("every executor gives the error of the lowest definition") {
  const Assembly assembly = parts();
  const auto refuse = [](DefinitionId id, const Body&) -> Result<bool> {
    if (id.index() < 2) return true;
    return Error{ErrorCode::unsupported, "no", {FaceId(id.index())}};
  };
  for (const Executor& executor : executors()) {
    CHECK(map_bodies(assembly, refuse, executor).error().entities ==
          std::vector<Entity>{DefinitionId(2), FaceId(2)});
  }
  const Executor idle = [](std::size_t, const auto&) {};
  CHECK(map_bodies(assembly, refuse, idle).error().code == ErrorCode::invalid_argument);
}

TEST_CASE("progress from several threads comes one call at a time, rises, and can cancel") {
  const Assembly assembly = parts();
  std::vector<double> shares;
  std::size_t most = 1000;
  const Progress note = [&](std::string_view, double done) {
    shares.push_back(done);
    return shares.size() < most;
  };
  CHECK(merge(assembly, {.progress = note, .executor = thread_executor(3)}));
  CHECK(std::ranges::is_sorted(shares));
  CHECK((shares.back() > 0.8 && shares.back() <= 1));

  shares.clear();
  most = 3;
  CHECK(merge(assembly, {.progress = note, .executor = thread_executor(3)}).error().code ==
        ErrorCode::cancelled);
  CHECK(shares.size() == 3);
}

TEST_CASE("tasks that share a progress report one share, which never falls, until it cancels") {
  std::vector<double> shares;
  const Progress whole = [&](std::string_view stage, double done) {
    shares.push_back(done);
    return stage != "stop";
  };
  SharedProgress shared(whole, 2);
  const Progress first = shared.next();
  const Progress second = shared.next();
  CHECK(first("work", 0.5));
  CHECK(second("work", 0.5));
  CHECK(first("work", 1));
  CHECK_FALSE(second("stop", 1));
  CHECK_FALSE(first("work", 1));
  CHECK(shares == std::vector{0.25, 0.75, 0.75, 1.0});

  const Progress none;
  CHECK_FALSE(SharedProgress(none, 2).next());
}

using Answers = std::vector<double>;

/// What several threads that start together all answer. They come first, so that they would be the
/// ones to fill any cache.
Answers agreed(const std::function<Answers()>& read) {
  constexpr int readers = 3;
  std::latch all_started(readers);
  std::vector<Answers> answers(readers);
  thread_executor(readers)(readers, [&](std::size_t reader) {
    all_started.arrive_and_wait();
    answers[reader] = read();
  });
  Answers alone = read();
  for (const Answers& answer : answers) CHECK(answer == alone);
  return alone;
}

Answers counts(std::initializer_list<std::size_t> values) { return {values.begin(), values.end()}; }

TEST_CASE("threads may read one body at once") {
  const auto read = [](const Body& body) {
    return agreed([&] {
      Answers answers =
          counts({check(body).size(), general_features(body).size(),
                  find_maximal(body).faces().size(), merge(body)->body.faces().size(),
                  extract(body, std::vector<Entity>{FaceId(0)})->bodies.front().faces().size()});
      answers.push_back(std::round(measure(body)->volume));
      return answers;
    });
  };
  CHECK(read(test::tiled_slab(2)) == Answers{0, 0, 6, 6, 15, 4});
  CHECK(read(test::banded_cylinder(1, 1, 2)) == Answers{0, 0, 3, 3, 2, 3});
  CHECK(read(test::quilt(test::hills(2, 1), {0, 0.5, 1}, {0, 0.3}, false)) ==
        Answers{0, 0, 1, 1, 1, 0});
}

TEST_CASE("threads may share a locator, a maximal view and a history") {
  const Body body = test::tiled_slab(2);
  const Locator locator = *Locator::make(body);
  const auto maximal = find_maximal(body);
  const MergedBody merged = *merge(body);
  CHECK(agreed([&] {
          const FaceId top = locator.nearest_face({0.4, 0.4, 3}).face;
          return counts({locator.region_at({1.3, 1.2, 0.5}).index(), maximal.edges().size(),
                         merged.history.origins(merged.history.images(top).front()).size()});
        }) == Answers{1, 12, 4});
}

TEST_CASE("threads may read one assembly at once, each with an executor of its own") {
  const Assembly assembly = parts();
  CHECK(agreed([&] {
          const Executor executor = thread_executor(2);
          const auto faults = *map_bodies(
              assembly, [](DefinitionId, const Body& body) { return check_topology(body).size(); },
              executor);
          const MergedAssembly merged = *merge(assembly, {.executor = executor});
          const Occurrence first = *occurrences(assembly).begin();
          const std::vector<PlacedEntity> targets{{first.path, FaceId(0)}};
          const ExtractedAssembly left = *extract(assembly, targets);
          const Occurrence opened = *occurrences(left.assembly).begin();
          return counts({std::ranges::max(faults),
                         merged.assembly.body(first.definition)->faces().size(),
                         left.assembly.body(opened.definition)->faces().size()});
        }) == Answers{0, 6, 15});
}

}  // namespace breptopo::concurrency_test
