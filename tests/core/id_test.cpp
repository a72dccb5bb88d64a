#include <breptopo/core/id_lists.hpp>
#include <breptopo/core/orientation.hpp>
#include <breptopo/core/result.hpp>

#include <doctest/doctest.h>

#include <algorithm>

namespace breptopo {

static_assert(sizeof(FaceId) == 4);
static_assert(!std::is_convertible_v<FaceId, EdgeId> && !std::is_convertible_v<int, FaceId>);
static_assert(std::ranges::view<IdRange<FaceId>> &&
              std::ranges::bidirectional_range<IdRange<FaceId>>);

TEST_CASE("an entity gives back only its own kind of id") {
  const Entity entity = EdgeId(7);
  CHECK(entity.as<EdgeId>() == EdgeId(7));
  CHECK_FALSE(entity.as<FaceId>());
  CHECK(to_string(entity) == "edge 7");
}

TEST_CASE("gathered lists keep the order of their values") {
  const auto lists = IdLists<FaceId, int>::gather(3, [](auto add) {
    for (int value = 0; value < 5; ++value) add(FaceId(value % 2 == 0 ? 2 : 0), value);
  });
  CHECK(std::ranges::equal(lists[FaceId(0)], std::vector{1, 3}));
  CHECK(lists[FaceId(1)].empty());
  CHECK(std::ranges::equal(lists[FaceId(2)], std::vector{0, 2, 4}));
}

TEST_CASE("orientations compose, and an embedded child stays embedded") {
  using enum Orientation;
  CHECK(compose(reversed, reversed) == forward);
  CHECK(compose(reversed, internal) == internal);
  CHECK(compose(internal, reversed) == internal);
  CHECK(compose(internal, external) == external);
}

TEST_CASE("a failed result carries its code and the entities at fault") {
  const Result<int> failed = Error{ErrorCode::seam_edge, "a seam", {EdgeId(3)}};
  CHECK_FALSE(failed);
  CHECK(to_string(failed.error().code) == "seam_edge");
  CHECK(failed.error().entities.at(0) == Entity(EdgeId(3)));
  CHECK(*Result<int>(4) == 4);
}

TEST_CASE("copies of a failed result keep their error") {
  Result<int> original = Error{ErrorCode::seam_edge, "a seam", {EdgeId(3)}};
  const Result<int> constructed = original;
  Result<int> assigned = 4;
  assigned = original;
  Result<void> original_void = original.error();
  const Result<void> copied_void = original_void;
  original = 5;
  original_void = {};

  CHECK((original && original_void));
  CHECK(original.error().message == "");
  CHECK_FALSE((constructed || assigned || copied_void));
  for (const Error& error : {constructed.error(), assigned.error(), copied_void.error()}) {
    CHECK(error.code == ErrorCode::seam_edge);
    CHECK(error.message == "a seam");
    CHECK(error.entities == std::vector<Entity>{EdgeId(3)});
  }
}

}  // namespace breptopo
