#include "support/occt_files.hpp"

#include <breptopo/model/check.hpp>
#include <breptopo/modeling/merge.hpp>
#include <breptopo/occt/containment.hpp>
#include <breptopo/occt/detail/nesting.hpp>
#include <breptopo/occt/export.hpp>
#include <breptopo/occt/extract.hpp>
#include <breptopo/occt/guard.hpp>
#include <breptopo/occt/import.hpp>
#include <breptopo/occt/merge.hpp>
#include <breptopo/occt/shape_view.hpp>

#include <BRep_Builder.hxx>

#include <new>
#include <stdexcept>
#include <vector>

namespace breptopo::odd_shapes_test {

using namespace test::files;
using test::fails_with;

TEST_CASE("compounds are taken up to the limit of nesting, and refused beyond") {
  std::vector<TopoDS_Shape> levels{brick()};
  const std::vector<TopoDS_Shape> face{all(levels[0], TopAbs_FACE)(1)};
  while (levels.size() <= 100'000) levels.push_back(group({levels.back()}));
  const auto too_deep = [](const auto& result) {
    return fails_with(result, ErrorCode::limit_exceeded, "nested");
  };
  constexpr int limit = occt::detail::max_shape_nesting;
  for (const TopoDS_Shape& deep : {levels.back(), group({levels[limit / 2], levels[limit]})}) {
    CHECK(too_deep(occt::import_model({deep})));
    CHECK(too_deep(occt::import_body(deep)));
    CHECK(too_deep(occt::ShapeView::make(deep)));
    CHECK(too_deep(occt::extract(deep, face)));
    CHECK(too_deep(occt::merge(deep)));
  }
  CHECK(occt::ShapeContainment(levels.back()).nodes().size() == 100'034);

  CHECK(all(occt::extract(levels[limit], face)->shape, TopAbs_FACE).Extent() == 5);
  Model model = occt::import_model({levels[limit]})->model;
  CHECK(occt::export_model(model));
  const std::array top{model.assembly.root()};
  REQUIRE(model.assembly.set_root({*model.assembly.add_subassembly(top)}));
  CHECK(too_deep(occt::export_model(model)));
  while (!levels.empty()) levels.pop_back();  // from the top, so that nothing recurses
}

TEST_CASE("a hollow solid that is inside out keeps its cavity within its outer shell") {
  TopoDS_Shape hollow = brick().EmptyCopied();
  BRep_Builder().Add(hollow, BRepPrimAPI_MakeBox(9, 9, 9).Shell());
  BRep_Builder().Add(hollow, BRepPrimAPI_MakeBox(gp_Pnt(2, 2, 2), 3, 3, 3).Shell().Reversed());
  const Body body = occt::import_body(hollow.Reversed())->body;
  const FaceId outer(0);
  const FaceId inner(6);
  CHECK(body.region(FaceSide{outer, Side::back}) == infinite_region);
  CHECK(body.region(FaceSide{outer, Side::front}) == body.region(FaceSide{inner, Side::front}));
  CHECK(body.region(FaceSide{inner, Side::back}) != infinite_region);
  CHECK_FALSE(check(body).empty());
}

TEST_CASE("guarded work gives its own result, or an error for what it throws") {
  CHECK(*occt::guarded("adding", [] { return Result<int>(7); }) == 7);
  const auto refuse = []() -> Result<void> { return Error{ErrorCode::no_brep, "empty"}; };
  CHECK(fails_with(occt::guarded("reading", refuse), ErrorCode::no_brep, "empty"));

  const auto throwing = [](const auto& exception) {
    return occt::guarded("cutting", [&]() -> Result<int> { throw exception; });
  };
  CHECK(fails_with(throwing(Standard_Failure("no edge")), ErrorCode::kernel_failure,
                   "cutting failed in Open CASCADE: no edge"));
  CHECK(fails_with(throwing(std::runtime_error("odd")), ErrorCode::kernel_failure, "odd"));
  CHECK(fails_with(throwing(std::bad_alloc()), ErrorCode::limit_exceeded,
                   "cutting ran out of memory"));
  CHECK(fails_with(throwing(Standard_OutOfMemory()), ErrorCode::limit_exceeded, "memory"));
}

}  // namespace breptopo::odd_shapes_test
