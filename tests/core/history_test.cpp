#include <breptopo/core/history.hpp>

#include <doctest/doctest.h>

#include <string>

namespace breptopo {

TEST_CASE("a history tells kept, merged, split, removed and created entities apart") {
  History history;
  history.of<FaceId>().resize(5, 5);
  history.link(FaceId(0), FaceId(0));
  history.link(FaceId(1), FaceId(1));
  history.link(FaceId(2), FaceId(1));
  history.link(FaceId(2), FaceId(1));
  history.link(FaceId(3), FaceId(2), Fate::modified);
  history.link(FaceId(3), FaceId(3), Fate::modified);

  CHECK(history.fate(FaceId(0)) == Fate::kept);
  CHECK(history.fate(FaceId(1)) == Fate::modified);
  CHECK(history.origins(FaceId(1)).size() == 2);
  CHECK(history.images(FaceId(3)).size() == 2);
  CHECK(history.fate(FaceId(4)) == Fate::removed);
  CHECK(history.of<FaceId>().is_created(FaceId(4)));
  CHECK(history.images(EdgeId(0)).empty());
}

TEST_CASE("histories compose, generations included") {
  History sweep;
  sweep.link(VertexId(0), VertexId(1));
  sweep.link(EdgeId(0), EdgeId(2), Fate::modified);
  sweep.add_generation(VertexId(0), EdgeId(5));
  History next;
  next.link(EdgeId(2), EdgeId(0));
  next.link(EdgeId(5), EdgeId(1));
  next.add_generation(EdgeId(5), FaceId(0));

  const History both = compose(sweep, next);
  CHECK(both.of<EdgeId>().image(EdgeId(0)) == EdgeId(0));
  CHECK(both.fate(EdgeId(0)) == Fate::modified);
  CHECK(both.fate(VertexId(0)) == Fate::removed);
  CHECK(both.of<EdgeId>().is_created(EdgeId(1)));
  const std::vector<Generation> expected{{VertexId(0), FaceId(0)}, {VertexId(0), EdgeId(1)}};
  CHECK(std::ranges::equal(both.generations(), expected));
}

TEST_CASE("data follows a history") {
  IdArray<FaceId, std::string> names;
  names.push_back("top");
  names.push_back("side");
  History history;
  history.of<FaceId>().resize(2, 3);
  history.link(FaceId(1), FaceId(0));
  history.link(FaceId(1), FaceId(2));

  const auto carried = carry(names, history);
  CHECK(std::ranges::equal(carried, std::vector<std::string>{"side", "", "side"}));
}

}  // namespace breptopo
