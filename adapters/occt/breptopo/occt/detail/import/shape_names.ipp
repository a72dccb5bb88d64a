#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/occt/detail/enums.hpp>
#include <breptopo/occt/detail/import/shape_names.hpp>
#include <breptopo/occt/detail/views/shape_table.hpp>

#include <TopExp_Explorer.hxx>

#include <cctype>
#include <cstdint>
#include <string>
#include <utility>

namespace breptopo::occt::detail {

BREPTOPO_INLINE std::pair<Entity, std::string> identify(const TopoDS_Shape& whole,
                                                        const TopoDS_Shape& shape, bool anywhere) {
  // A name is only for a message, so it is not worth a long search.
  constexpr int most_steps = 1'000'000;
  const ShapeKind kind = from_occt(shape.ShapeType());
  std::string name(kind == ShapeKind::compsolid ? "CompSolid" : to_string(kind));
  name[0] = static_cast<char>(std::toupper(name[0]));
  ShapeTable seen;
  TopExp_Explorer next(whole, shape.ShapeType());
  for (int step = 0; next.More() && step < most_steps; next.Next(), ++step) {
    if (seen.find(next.Current())) continue;
    const std::uint32_t index = seen.add(next.Current()).index();
    if (anywhere ? !shape.IsPartner(next.Current()) : !shape.IsSame(next.Current())) continue;
    const Entity entity = kind == ShapeKind::face     ? Entity(FaceId(index))
                          : kind == ShapeKind::edge   ? Entity(EdgeId(index))
                          : kind == ShapeKind::vertex ? Entity(VertexId(index))
                                                      : Entity();
    return {entity, name + std::to_string(index + 1)};
  }
  return {Entity(), "one " + std::string(to_string(kind))};
}

}  // namespace breptopo::occt::detail
