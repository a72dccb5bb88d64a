#pragma once

#include <breptopo/core/result.hpp>
#include <breptopo/occt/detail/nesting.hpp>

#include <TopoDS_Iterator.hxx>
#include <TopoDS_Shape.hxx>

#include <cstddef>
#include <vector>

namespace breptopo::occt::detail {

/// The most shapes that are looked at when a compound is taken as one placed whole.
inline constexpr std::size_t max_placed_children = 20'000'000;

/// Visits, in order and placed, everything in a shape that is not a compound.
template <class Visit>
Result<void> for_each_placed_leaf(const TopoDS_Shape& shape, Visit visit) {
  if (Result<void> sound = check_nesting(shape); !sound) return sound;
  // Counting first costs no locations, so a heavily instanced shape is refused at once.
  for (const bool counting : {true, false}) {
    std::vector<TopoDS_Iterator> path;
    const auto enter = [&](const TopoDS_Shape& child) {
      if (child.ShapeType() == TopAbs_COMPOUND) {
        path.emplace_back(child, !counting, !counting);
      } else if (!counting) {
        visit(child);
      }
    };
    enter(shape);
    for (std::size_t count = 0; !path.empty(); ++count) {
      if (counting && count > 2 * max_placed_children) {
        return Error{ErrorCode::limit_exceeded,
                     "the shape holds too many instances to take as one body"};
      }
      if (!path.back().More()) {
        path.pop_back();
        continue;
      }
      const TopoDS_Shape child = path.back().Value();
      path.back().Next();
      enter(child);
    }
  }
  return {};
}

}  // namespace breptopo::occt::detail
