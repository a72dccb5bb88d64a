// Every cell of every table of a valid body is given wrong values in turn.

#include "support/cells.hpp"
#include "support/quilt.hpp"

#include <doctest/doctest.h>

#include <limits>
#include <map>
#include <numbers>
#include <set>
#include <string>
#include <utility>
#include <vector>

namespace breptopo::corruption_test {

constexpr double not_a_number = std::numeric_limits<double>::quiet_NaN();

/// A tetrahedron with a round cavity, an isolated vertex, a marked wire and an acorn.
Body with_everything() {
  test::Polyhedra shapes;
  const Vec3 o = Vec3::Zero();
  const Vec3 x(6, 0, 0);
  const Vec3 y(0, 6, 0);
  const Vec3 z(0, 0, 6);
  shapes.builder.fill({shapes.face({o, y, x}), Side::back});
  shapes.builder.add_vertex_loop(shapes.vertex({1, 1, 0}));
  for (const test::Polygon& side : {test::Polygon{o, x, z}, {o, z, y}, {x, y, z}})
    shapes.face(side);
  shapes.builder.add_face(Sphere{{{1, 1, 1}}, 0.5}, true);
  shapes.builder.add_mark(shapes.edge(z, {0, 0, 8}).edge, {shapes.vertex({0, 0, 7}), 1});
  shapes.vertex({9, 9, 9});
  return shapes.build();
}

/// Two halves of a ball, with seams, degenerate edges and traces.
Body seamed_ball() {
  constexpr double pi = std::numbers::pi;
  return test::quilt(Sphere{}, {0, 2 * pi}, {-pi / 2, 0, pi / 2}, true, true);
}

/// Damages a body, asks the checker, and puts the body right again.
class Vandal {
 public:
  /// By column, the kinds of fault that were found, with "none" where there was none.
  std::map<std::string, std::set<std::string>> verdicts;

  void corrupt(Body body) {
    body_ = std::move(body);
    REQUIRE(test::faults_of(body_) == "");
    corrupt_topology();
    corrupt_geometry();
    CHECK(test::faults_of(body_) == "");
  }

 private:
  template <class T>
  void attempt(const std::string& column, T& cell, T wrong) {
    std::swap(cell, wrong);
    const std::vector<Fault> faults = check(body_);
    verdicts[column].emplace(faults.empty() ? "none" : to_string(faults.front().kind));
    std::swap(cell, wrong);
  }
  template <Identifier I, class T>
  void attempt(const std::string& column, detail::SparseArray<I, T>& values, I id, T wrong) {
    detail::SparseArray<I, T> changed = values;
    changed.set(id, std::move(wrong));
    attempt(column, values, changed);
  }

  /// Its neighbours, both ends of its table, just beyond, far beyond, and null.
  template <Identifier I>
  std::set<I> others(I id) const {
    const std::size_t count = ids_of<I>(body_).size();
    std::set<I> ids{I(id.index() + 1), I(id.index() - 1), I(0), I(count - 1),
                    I(count),          I(1U << 31U),      I()};
    ids.erase(id);
    return ids;
  }
  template <Identifier I>
  void vary(const std::string& column, I& cell) {
    for (const I wrong : others(cell)) attempt(column, cell, wrong);
  }
  void vary(const std::string& column, bool& flag) { attempt(column, flag, !flag); }
  template <detail::OneOf<Orientation, Side, ShapeKind> Enum>
  void vary(const std::string& column, Enum& cell, Enum last) {
    for (int i = 0; i <= static_cast<int>(last); ++i) {
      if (static_cast<Enum>(i) != cell) attempt(column, cell, static_cast<Enum>(i));
    }
    attempt(column + " unknown", cell, static_cast<Enum>(200));
  }
  void vary(const std::string& column, FaceSide& cell) {
    auto& [face, side] = cell;
    vary(column + " face", face);
    vary(column + " side", side, Side::front);
  }
  void vary(const std::string& column, Mark& cell) {
    auto& [vertex, parameter, orientation] = cell;
    vary(column + " vertex", vertex);
    for (const double wrong : {parameter + 0.5, 1e300, not_a_number})
      attempt(column + " parameter", parameter, wrong);
    vary(column + " orientation", orientation, Orientation::external);
  }
  void vary(const std::string& column, Member& cell) {
    auto& [entity, orientation] = cell;
    for (const std::uint32_t index : {entity.index() + 1, entity.index() - 1, 1U << 31U})
      attempt(column + " index", entity, {entity.kind(), index});
    for (int kind = 0; kind <= static_cast<int>(EntityKind::node); ++kind) {
      const Entity wrong(static_cast<EntityKind>(kind), entity.index());
      if (wrong != entity) attempt(column + " kind", entity, wrong);
    }
    const auto face = entity.as<FaceId>();
    const bool on_edges = face && !body_.fins(face).empty();
    vary(column + (on_edges ? " face orientation" : " orientation"), orientation,
         Orientation::external);
  }

  template <class Table>
  void vary_length(const std::string& table, Table& rows) {
    for (const std::size_t size : {std::size_t{0}, rows.size() - 1, rows.size() + 1}) {
      if (size == rows.size() || size > rows.size() + 1) continue;
      Table changed = rows;
      changed.resize(size);
      attempt(table + " length", rows, changed);
    }
  }
  template <Identifier I, class T>
  void vary(const std::string& table, IdLists<I, T>& lists) {
    for (const I id : lists.ids()) {
      for (T& cell : lists[id]) vary(table, cell);
    }
    if (lists.values().empty()) return;
    const auto regathered = [&](std::size_t count, std::size_t shift, bool drop_first) {
      return IdLists<I, T>::gather(count, [&](auto add) {
        bool drop = drop_first;
        for (const I id : lists.ids()) {
          for (const T& cell : lists[id]) {
            if (!std::exchange(drop, false)) add(I((id.index() + shift) % count), cell);
          }
        }
      });
    };
    attempt(table + " length", lists, {});
    attempt(table + " length", lists, regathered(lists.size() + 1, 0, false));
    attempt(table + " ends", lists, regathered(lists.size(), 1, false));
    attempt(table + " ends", lists, regathered(lists.size(), 0, true));
  }
  template <Identifier I>
  void vary(const std::string& table, detail::SparseArray<I, ShellId>& shells) {
    for (const I id : ids_of<I>(body_)) {
      for (const ShellId wrong : others(shells[id])) attempt(table, shells, id, wrong);
    }
    attempt(table + " length", shells, I(ids_of<I>(body_).size()), ShellId(0));
  }
  template <Identifier I>
  void vary(const std::string& table, detail::SparseArray<I, double>& tolerances) {
    for (const I id : ids_of<I>(body_)) {
      for (const double wrong : {-1e-9, 1e300, not_a_number}) attempt(table, tolerances, id, wrong);
    }
    attempt(table + " length", tolerances, I(ids_of<I>(body_).size()), 1e-7);
  }

  // The bindings name every member, so a new table or column will not compile until it is here.
  void corrupt_topology() {
    auto& [regions, shells, faces, loops, fins, edges, vertex_count, region_shells, shell_sides,
           shell_edges, vertex_edges, edge_shells, vertex_shells, loop_vertices, vertex_loops,
           edge_marks, vertex_marked_edges, container_kinds, container_members, roots,
           marked_general] = detail::Access::tables(body_);
    for (auto& [solid] : regions) vary("region solid", solid);
    for (auto& [region, acorn] : shells) {
      vary("shell region", region);
      vary("shell acorn", acorn);
    }
    for (auto& [first_loop, end_loop, sides] : faces) {
      vary("face first loop", first_loop);
      vary("face end loop", end_loop);
      for (ShellId& shell : sides) vary("face shell", shell);
    }
    for (auto& [face, first_fin, end_fin] : loops) {
      vary("loop face", face);
      vary("loop first fin", first_fin);
      vary("loop end fin", end_fin);
    }
    for (auto& [loop, edge, radial, orientation] : fins) {
      vary("fin loop", loop);
      vary("fin edge", edge);
      vary("fin radial", radial);
      vary(body_.is_degenerate(edge) ? "pole orientation" : "fin orientation", orientation,
           Orientation::external);
    }
    for (auto& [start, end, fin, degenerate, seam] : edges) {
      vary("edge start", start);
      vary("edge end", end);
      for (const FinId wrong : others(fin)) {
        const bool as_good = fin && body_.radial(fin) == wrong;
        if (!as_good) attempt("edge fin", fin, wrong);
      }
      vary("edge degenerate", degenerate);
      vary("edge seam", seam);
    }
    for (const std::size_t wrong : {vertex_count - 1, vertex_count + 1, ~std::size_t{0}})
      attempt("vertex count", vertex_count, wrong);
    vary("region shells", region_shells);
    vary("shell sides", shell_sides);
    vary("shell edges", shell_edges);
    vary("vertex edges", vertex_edges);
    vary("edge shells", edge_shells);
    vary("vertex shells", vertex_shells);
    for (const LoopId loop : body_.loops()) {
      const auto [vertex, orientation] = loop_vertices[loop];
      for (const VertexId wrong : others(vertex))
        attempt("loop vertex", loop_vertices, loop, {wrong, orientation});
      attempt("loop orientation unknown", loop_vertices, loop, {vertex, Orientation{200}});
    }
    attempt("loop vertices length", loop_vertices, LoopId(loops.size()), {});
    vary("vertex loops", vertex_loops);
    vary("marks", edge_marks);
    vary("marked edges", vertex_marked_edges);
    for (ShapeKind& kind : container_kinds) vary("container kind", kind, ShapeKind::vertex);
    vary("members", container_members);
    for (Member& root : roots) vary("root", root);
    vary("marked general", marked_general);
    vary_length("regions", regions);
    vary_length("shells", shells);
    vary_length("faces", faces);
    vary_length("loops", loops);
    vary_length("fins", fins);
    vary_length("edges", edges);
    vary_length("container kinds", container_kinds);
    vary_length("roots", roots);
  }

  static std::vector<Interval> wrong_intervals(Interval right) {
    return {{right.low + 0.1, right.high},
            {right.low, right.high - 0.1},
            {right.high, right.low},
            {right.low, right.low},
            {right.low, 1e300},
            {not_a_number, 1}};
  }
  static std::vector<Curve> wrong_curves() {
    return {Line{{5, 5, 5}}, Line{Vec3::Constant(not_a_number)}, Circle{{}, -1}, SplineCurve{},
            OffsetCurve{}};
  }

  void corrupt_geometry() {
    auto& [points, curves, intervals, surfaces, reversed, traces, vertex_tolerances,
           edge_tolerances, face_tolerances] = detail::Access::geometry(body_);
    for (const VertexId vertex : body_.vertices()) {
      attempt(body_.shell(vertex) ? "acorn moved" : "point moved", points[vertex],
              Vec3(points[vertex] + Vec3::Constant(0.01)));
      for (const double wrong : {1e300, not_a_number})
        attempt("point", points[vertex], Vec3(0, wrong, 0));
    }
    for (const EdgeId edge : body_.edges()) {
      for (const Curve& wrong : wrong_curves()) attempt("curve", curves[edge], wrong);
      attempt("interval", intervals[edge], {0, not_a_number});
      if (!curves[edge]) continue;
      for (const Interval wrong : wrong_intervals(intervals[edge]))
        attempt("interval", intervals[edge], wrong);
    }
    for (const FaceId face : body_.faces()) {
      for (const Surface& wrong : std::vector<Surface>{Plane{{{5, 5, 5}}}, Sphere{{}, 0},
                                                       SplineSurface{}, OffsetSurface{}}) {
        attempt("surface", surfaces[face], wrong);
      }
      attempt(body_.surface(face).get_if<Sphere>() ? "sphere reversed" : "reversed", reversed[face],
              static_cast<std::uint8_t>(1 - reversed[face]));
    }
    for (const FinId fin : body_.fins()) {
      const Trace right = traces[fin];
      for (const Curve& wrong : wrong_curves())
        attempt("trace curve", traces, fin, {wrong, {0, 1}});
      if (!right.uv) continue;
      for (const Interval wrong : wrong_intervals(right.interval)) {
        // A pole is one point, however much of it a trace runs along.
        const bool as_good = body_.is_degenerate(body_.edge(fin)) && wrong.length() > 0 &&
                             wrong.length() < right.interval.length();
        if (!as_good) attempt("trace interval", traces, fin, {right.uv, wrong});
      }
    }
    attempt("traces length", traces, FinId(body_.fins().size()), {});
    vary("vertex tolerance", vertex_tolerances);
    vary("edge tolerance", edge_tolerances);
    vary("face tolerance", face_tolerances);
    vary_length("points", points);
    vary_length("curves", curves);
    vary_length("intervals", intervals);
    vary_length("surfaces", surfaces);
    vary_length("reversed", reversed);
  }

  Body body_;
};

TEST_CASE("the checker notices a wrong value in any cell of any table, within range or beyond") {
  Vandal vandal;
  vandal.corrupt(with_everything());
  vandal.corrupt(seamed_ball());
  std::set<std::string> unnoticed;
  for (const auto& [column, kinds] : vandal.verdicts) {
    if (kinds.contains("none")) unnoticed.insert(column);
  }
  // These can make another valid body: a wire that runs the other way, say, or a mark that is
  // external. Half a sphere, reversed, is the other half, and so lies on its neighbour.
  const std::set<std::string> free{"acorn moved",         "marked general",   "marks orientation",
                                   "members orientation", "pole orientation", "root orientation",
                                   "sphere reversed"};
  for (const std::string& column : unnoticed) CHECK_MESSAGE(free.contains(column), column);
  CHECK(unnoticed.size() == free.size());
  CHECK(vandal.verdicts.size() == 100);
  CHECK(vandal.verdicts["fin edge"] == std::set<std::string>{"dangling_id", "broken_link"});
  CHECK(vandal.verdicts["points length"] == std::set<std::string>{"broken_link"});
}

}  // namespace breptopo::corruption_test
