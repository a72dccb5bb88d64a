#include "recipe.hpp"

#include "choices.hpp"
#include "samples.hpp"

#include <breptopo/detail/geometry/fields.hpp>
#include <breptopo/detail/topology/move_geometry.hpp>
#include <breptopo/geometry/defect.hpp>
#include <breptopo/geometry/evaluate.hpp>
#include <breptopo/model/transform.hpp>

#include <algorithm>
#include <array>
#include <utility>

namespace breptopo::fuzz {
namespace editing {

/// Adds a body to a recipe, with either its containers or its filled sides.
void append(Recipe& recipe, const Body& body, bool packaged) {
  const auto vertex = [first = recipe.vertices.size()](VertexId id) {
    return id ? VertexId(first + id.index()) : id;
  };
  const std::size_t first_edge = recipe.edges.size();
  for (const VertexId id : body.vertices())
    recipe.vertices.push_back({body.point(id), body.tolerance(id)});
  for (const EdgeId id : body.edges()) {
    recipe.edges.push_back({vertex(body.start(id)), vertex(body.end(id)), body.curve(id),
                            body.interval(id), body.is_degenerate(id), body.tolerance(id)});
    for (const Mark& mark : body.marks(id))
      recipe.edges.back().marks.push_back({vertex(mark.vertex), mark.parameter, mark.orientation});
  }
  for (const FaceId id : body.faces()) {
    Recipe::Face face{body.surface(id), body.is_reversed(id), body.tolerance(id)};
    for (const LoopId loop : body.loops(id)) {
      face.loops.push_back({{}, vertex(body.vertex(loop)), body.orientation(loop)});
      for (const FinId fin : body.fins(loop)) {
        face.loops.back().fins.push_back(
            {{EdgeId(first_edge + body.edge(fin).index()), body.orientation(fin)},
             body.trace(fin)});
      }
    }
    for (const Side side : {Side::back, Side::front}) {
      if (!packaged && body.is_solid(body.region({id, side}))) face.filled.push_back(side);
    }
    recipe.faces.push_back(std::move(face));
  }
  if (!packaged) return;
  for (const ContainerId id : body.containers())
    recipe.containers.push_back(
        {body.kind(id), {body.members(id).begin(), body.members(id).end()}});
  recipe.roots.assign(body.roots().begin(), body.roots().end());
}

/// Some edits keep a body valid, to reach new valid ones, and the others do as they please.
class Editor {
 public:
  Editor(Recipe& recipe, Choices& choices) : recipe_(recipe), choices_(choices) {}

  void edit() {
    constexpr std::array edits{&Editor::add_vertex,    &Editor::add_edge,     &Editor::add_face,
                               &Editor::add_container, &Editor::add_body,     &Editor::split_edge,
                               &Editor::split_face,    &Editor::turn_face,    &Editor::edit_vertex,
                               &Editor::edit_edge,     &Editor::edit_face,    &Editor::edit_loop,
                               &Editor::edit_members,  &Editor::edit_geometry};
    (this->*edits[choices_.below(edits.size())])();
  }

 private:
  VertexId vertex() { return choices_.id<VertexId>(recipe_.vertices.size()); }
  EdgeId edge() { return choices_.id<EdgeId>(recipe_.edges.size()); }
  Orientation orientation() { return static_cast<Orientation>(choices_.below(6) % 4); }
  Interval interval() { return {choices_.number(), choices_.number()}; }
  Curve curve() { return sample_curves()[choices_.below(sample_curves().size())]; }
  Surface surface() { return sample_surfaces()[choices_.below(sample_surfaces().size())]; }
  Member member() {
    const std::array<Entity, 4> entities{choices_.id<FaceId>(recipe_.faces.size()), edge(),
                                         vertex(),
                                         choices_.id<ContainerId>(recipe_.containers.size())};
    return {entities[choices_.below(4)], orientation()};
  }
  Recipe::Loop* loop() {
    Recipe::Face* face = choices_.row(recipe_.faces);
    return face != nullptr ? choices_.row(face->loops) : nullptr;
  }
  template <class T>
  void rearrange(std::vector<T>& rows) {
    if (rows.empty()) return;
    const auto at = rows.begin() + choices_.below(rows.size());
    const std::size_t way = choices_.below(3);
    if (way == 0) rows.erase(at);
    if (way == 1) rows.push_back(T(*at));
    if (way == 2) std::rotate(rows.begin(), at, rows.end());
  }

  VertexId vertex_at(const Vec3& point) {
    recipe_.vertices.push_back({point});
    return VertexId(recipe_.vertices.size() - 1);
  }
  EdgeId straight_edge(VertexId start, VertexId end) {
    recipe_.edges.push_back({start, end});
    if (std::max(start, end).index() < recipe_.vertices.size()) {
      const Vec3 from = recipe_.vertices[start.index()].point;
      const Vec3 span = recipe_.vertices[end.index()].point - from;
      recipe_.edges.back().curve = Line{from, span.normalized()};
      recipe_.edges.back().interval = {0, span.norm()};
    }
    return EdgeId(recipe_.edges.size() - 1);
  }

  void add_vertex() { vertex_at(choices_.point()); }
  void add_edge() {
    const VertexId start = vertex();
    straight_edge(start, choices_.flag() ? vertex() : vertex_at(choices_.point()));
  }
  /// A triangle, on whichever edges join its corners already.
  void add_face() {
    const std::array corners{vertex(), vertex(), vertex()};
    if (std::ranges::max(corners).index() >= recipe_.vertices.size())
      return recipe_.faces.push_back({surface()});
    Recipe::Loop rim;
    for (std::size_t i = 0; i < 3; ++i) {
      const VertexId from = corners[i];
      const VertexId to = corners[(i + 1) % 3];
      const auto known = std::ranges::find_if(recipe_.edges, [&](const Recipe::Edge& row) {
        return std::minmax(row.start, row.end) == std::minmax(from, to);
      });
      const EdgeId id = known != recipe_.edges.end() ? EdgeId(known - recipe_.edges.begin())
                                                     : straight_edge(from, to);
      const bool along = recipe_.edges[id.index()].start == from;
      rim.fins.push_back({{id, along ? Orientation::forward : Orientation::reversed}});
    }
    const auto at = [&](int i) -> Vec3 { return recipe_.vertices[corners[i].index()].point; };
    const Plane plane{Frame::about(at(0), (at(1) - at(0)).cross(at(2) - at(0)))};
    recipe_.faces.push_back({.surface = plane, .loops = {rim}});
  }
  void add_container() {
    recipe_.containers.push_back({static_cast<ShapeKind>(choices_.below(8)), {member()}});
  }
  void add_body() {
    if (recipe_.edges.size() > 60) return;
    Body body = sample_bodies()[choices_.below(sample_bodies().size())];
    const Vec3 shift = choices_.point();
    const Placement placement(Eigen::Translation3d(shift) *
                              Eigen::Scaling(std::abs(choices_.number())));
    if (is_similarity(placement)) detail::move_geometry(body, placement);
    append(recipe_, body, false);
  }

  void split_edge() {
    Recipe::Edge* first = choices_.row(recipe_.edges);
    if (first == nullptr || !first->curve || defect_of(first->curve)) return;
    const EdgeId old(first - recipe_.edges.data());
    const EdgeId added(recipe_.edges.size());
    const double cut = first->interval.at(0.5);
    const VertexId middle = vertex_at(point_at(first->curve, cut));
    if (choices_.below(4) == 0) return first->marks.push_back({middle, cut, orientation()});
    if (!first->start)
      first->start = first->end = vertex_at(point_at(first->curve, first->interval.low));
    const Recipe::Edge second{middle, first->end, first->curve, {cut, first->interval.high}};
    first->end = middle;
    first->interval.high = cut;
    recipe_.edges.push_back(second);
    for (Recipe::Face& face : recipe_.faces) {
      for (Recipe::Loop& each : face.loops) {
        for (auto fin = each.fins.begin(); fin != each.fins.end(); ++fin) {
          if (fin->use.edge != old) continue;
          Recipe::Fin rest{{added, fin->use.orientation}, fin->trace};
          fin->trace.interval.high = rest.trace.interval.low = fin->trace.interval.at(0.5);
          if (fin->use.orientation == Orientation::reversed) std::swap(*fin, rest);
          fin = each.fins.insert(fin + 1, rest);
        }
      }
    }
  }
  /// Cuts a corner off a loop, as a face of its own.
  void split_face() {
    Recipe::Face* face = choices_.row(recipe_.faces);
    Recipe::Loop* rim = face != nullptr ? choices_.row(face->loops) : nullptr;
    if (rim == nullptr || rim->fins.size() < 4) return;
    std::vector<Recipe::Fin>& fins = rim->fins;
    std::rotate(fins.begin(), fins.begin() + choices_.below(fins.size()), fins.end());
    const auto start_of = [&](EdgeUse use) {
      if (use.edge.index() >= recipe_.edges.size()) return VertexId();
      const Recipe::Edge& row = recipe_.edges[use.edge.index()];
      return use.orientation == Orientation::reversed ? row.end : row.start;
    };
    const EdgeId cut = straight_edge(start_of(fins[0].use), start_of(fins[2].use));
    Recipe::Face corner = *face;
    corner.loops = {{{fins[0], fins[1], {{cut, Orientation::reversed}}}}};
    fins.erase(fins.begin());
    fins.front() = {{cut}};
    recipe_.faces.push_back(std::move(corner));
  }
  static void turn(Recipe::Loop& rim) {
    std::ranges::reverse(rim.fins);
    for (Recipe::Fin& fin : rim.fins) fin.use.orientation = opposite(fin.use.orientation);
  }
  void turn_face() {
    Recipe::Face* face = choices_.row(recipe_.faces);
    if (face == nullptr) return;
    face->reversed = !face->reversed;
    for (Recipe::Loop& each : face->loops) turn(each);
    for (Side& side : face->filled) side = opposite(side);
  }

  void edit_vertex() {
    Recipe::Vertex* row = choices_.row(recipe_.vertices);
    if (row == nullptr) return;
    const std::size_t way = choices_.below(5);
    if (way < 3) choices_.change(row->point[static_cast<int>(way)]);
    if (way == 3) row->tolerance = choices_.number();
    if (way != 4) return;
    const VertexId welded(row - recipe_.vertices.data());
    const VertexId to = vertex();
    for (Recipe::Edge& each : recipe_.edges) {
      if (each.start == welded) each.start = to;
      if (each.end == welded) each.end = to;
    }
  }
  void edit_edge() {
    Recipe::Edge* row = choices_.row(recipe_.edges);
    if (row == nullptr) return;
    const std::size_t way = choices_.below(9);
    if (way == 0) row->start = vertex();
    if (way == 1) row->end = vertex();
    if (way == 2) row->start = row->end = {};
    if (way == 3) row->curve = choices_.flag() ? curve() : choices_.row(recipe_.edges)->curve;
    if (way == 4) choices_.change(row->interval.low);
    if (way == 5) choices_.change(row->interval.high);
    if (way == 6) row->degenerate = !row->degenerate;
    if (way == 7) row->tolerance = choices_.number();
    if (way == 8) row->marks.push_back({vertex(), choices_.number(), orientation()});
  }
  void edit_face() {
    Recipe::Face* row = choices_.row(recipe_.faces);
    if (row == nullptr) return;
    const std::size_t way = choices_.below(10);
    if (way == 0) row->surface = choices_.flag() ? surface() : choices_.row(recipe_.faces)->surface;
    if (way == 1) row->reversed = !row->reversed;
    if (way == 2) row->tolerance = choices_.number();
    if (way == 3) row->filled.push_back(static_cast<Side>(choices_.below(2)));
    if (way == 4) row->loops.push_back({{}, vertex(), orientation()});
    if (way == 5) row->loops.push_back({{{{edge(), orientation()}}}});
    if (way == 6) rearrange(row->loops);
    if (way == 7) rearrange(recipe_.faces);
    for (Recipe::Face& face : recipe_.faces) {
      if (way == 8) face.filled.clear();
      if (way == 9) face.tolerance = std::max(face.tolerance, 1e-2);
    }
  }
  void edit_loop() {
    Recipe::Loop* rim = loop();
    if (rim == nullptr) return;
    const std::size_t way = choices_.below(8);
    if (way == 0) rim->fins.push_back({{edge(), orientation()}});
    if (way == 1) rearrange(rim->fins);
    if (way == 2) turn(*rim);
    Recipe::Fin* fin = way > 2 ? choices_.row(rim->fins) : nullptr;
    if (fin == nullptr) return;
    if (way == 3) fin->use.edge = edge();
    if (way == 4) fin->use.orientation = orientation();
    if (way == 5) fin->trace = {curve(), interval()};
    if (way == 6) choices_.change(fin->trace.interval.high);
    if (way == 7) alter(fin->trace.uv);
  }
  void edit_members() {
    Recipe::Container* row = choices_.flag() ? choices_.row(recipe_.containers) : nullptr;
    std::vector<Member>& members = row != nullptr ? row->members : recipe_.roots;
    const std::size_t way = choices_.below(3);
    if (way == 0) members.push_back(member());
    if (way == 1) rearrange(members);
    if (way == 2 && !members.empty()) choices_.row(members)->orientation = orientation();
  }
  void edit_geometry() {
    if (choices_.flag()) {
      if (Recipe::Edge* row = choices_.row(recipe_.edges)) alter(row->curve);
    } else if (Recipe::Face* row = choices_.row(recipe_.faces)) {
      alter(row->surface);
    }
  }

  /// Changes one field of a curve or surface, at any depth.
  template <detail::OneOf<Curve, Surface> Shared>
  void alter(Shared& handle) {
    if (!handle) return;
    handle = handle.visit([this](auto held) {
      std::size_t count = 0;
      detail::geo::for_each_field(held, [&](const char*, const auto&) { ++count; });
      std::size_t wanted = choices_.below(count);
      detail::geo::for_each_field(held, [&](const char*, auto& field) {
        if (wanted-- == 0) this->alter(field);
      });
      return Shared(std::move(held));
    });
  }
  template <class T>
  void alter(std::vector<T>& values) {
    if (T* value = choices_.row(values)) alter(*value);
  }
  void alter(Vec3& vector) { alter(vector[static_cast<int>(choices_.below(3))]); }
  void alter(double& number) { choices_.change(number); }
  void alter(int& degree) { degree = static_cast<int>(choices_.below(28)) - 1; }
  static void alter(bool& flag) { flag = !flag; }

  Recipe& recipe_;
  Choices& choices_;
};

}  // namespace editing

Recipe recipe_from(std::span<const std::uint8_t> bytes) {
  Choices choices(bytes);
  const Body& body = sample_bodies()[choices.below(sample_bodies().size())];
  const std::size_t manner = choices.below(4);
  Recipe recipe;
  recipe.checked = manner < 2;
  editing::append(recipe, body, manner % 2 == 1);
  while (!choices.spent()) editing::Editor(recipe, choices).edit();
  return recipe;
}

}  // namespace breptopo::fuzz
