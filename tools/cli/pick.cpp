#include "cli/pick.hpp"

#include <breptopo/geometry/project.hpp>
#include <breptopo/model/face_geometry.hpp>

#include <algorithm>
#include <cctype>
#include <charconv>
#include <limits>
#include <map>

namespace breptopo::cli {
namespace {

constexpr double unreachable = std::numeric_limits<double>::infinity();

/// Reads a number and the given separator from the front of `text`.
template <class Number>
bool take_number(std::string_view& text, Number& value, std::string_view separator) {
  if (text.starts_with('+')) text.remove_prefix(1);
  const auto [end, failure] = std::from_chars(text.data(), text.data() + text.size(), value);
  text.remove_prefix(end - text.data());
  if (failure != std::errc() || !text.starts_with(separator)) return false;
  text.remove_prefix(separator.size());
  return true;
}

/// Measures the distances from a point to the entities of one body.
class DistanceFinder {
 public:
  explicit DistanceFinder(const Body& body) : body_(body) {}

  /// Calls `visit(entity, distance)` for each entity of a kind. Faces beyond `reach` may be
  /// skipped.
  template <class Visit>
  void measure(ShapeKind kind, const Vec3& point, double reach, Visit visit) {
    point_ = point;
    reach_ = reach;
    const auto visit_all = [&](auto ids) {
      for (const auto id : ids) visit(id, distance(id));
    };
    if (kind == ShapeKind::vertex) return visit_all(body_.vertices());
    if (kind == ShapeKind::edge) return visit_all(body_.edges());
    if (kind == ShapeKind::face) return visit_all(body_.faces());
    if (kind == ShapeKind::wire) visit_all(body_.loops());
    for (const ContainerId container : body_.containers()) {
      if (body_.kind(container) == kind) visit(container, distance(container));
    }
  }

 private:
  [[nodiscard]] double distance(VertexId vertex) const {
    return (body_.point(vertex) - point_).norm();
  }

  [[nodiscard]] double distance(EdgeId edge) const {
    const Curve& curve = body_.curve(edge);
    if (!curve) return body_.start(edge) ? distance(body_.start(edge)) : unreachable;
    return (point_at(curve, parameter_of(curve, point_, body_.interval(edge))) - point_).norm();
  }

  [[nodiscard]] double distance(LoopId loop) const {
    double least = unreachable;
    for (const FinId fin : body_.fins(loop)) least = std::min(least, distance(body_.edge(fin)));
    return least;
  }

  double distance(FaceId face) {
    while (!domains_.contains(face)) {
      Result<FaceDomain> domain = face_domain(body_, FaceId(domains_.size()));
      boxes_.push_back(domain ? domain->box() : Box());
      domains_.push_back(std::move(domain));
    }
    if (!domains_[face] || boxes_[face].exteriorDistance(point_) > reach_) return unreachable;
    return (domains_[face]->closest_point(point_) - point_).norm();
  }

  double distance(ContainerId container) {
    double least = unreachable;
    for (const Member& member : body_.members(container)) {
      if (const auto face = member.entity.as<FaceId>()) least = std::min(least, distance(face));
      if (const auto inner = member.entity.as<ContainerId>())
        least = std::min(least, distance(inner));
      if (body_.kind(container) == ShapeKind::wire)
        least = std::min(least, distance(member.entity.as<EdgeId>()));
    }
    return least;
  }

  const Body& body_;
  IdArray<FaceId, Result<FaceDomain>> domains_;
  IdArray<FaceId, Box> boxes_;
  Vec3 point_ = Vec3::Zero();
  double reach_ = unreachable;
};

/// Returns the entity of a kind that is nearest to a point of the placed model. A tie is an error.
Result<Picked> pick_nearest(EntityNames& names, ShapeKind kind, const Vec3& point) {
  constexpr std::uint64_t most_occurrences = 1'000'000;  // limits the time of the search
  constexpr std::size_t most_listed = 20;                // keeps the message short
  // Distances within this are equal. It ignores --tolerance, as a wide one would make ties common.
  static constexpr double tie = Tolerances().linear;
  const Assembly& assembly = names.model().assembly;
  const auto counts = occurrence_counts(assembly);
  if (!counts ||
      std::ranges::any_of(*counts, [](std::uint64_t count) { return count > most_occurrences; })) {
    return Error{ErrorCode::limit_exceeded,
                 "the model has too many instances to search; name the entity by number"};
  }
  double least = unreachable;
  std::vector<std::pair<double, Picked>> nearest;
  std::map<DefinitionId, DistanceFinder> finders;
  for (const Occurrence& where : occurrences(assembly)) {
    DistanceFinder& finder =
        finders.try_emplace(where.definition, *assembly.body(where.definition)).first->second;
    const double scale = scale_of(where.placement);
    finder.measure(kind, where.placement.inverse() * point, (least + tie) / scale,
                   [&](Entity entity, double local) {
                     const double distance = scale * local;
                     if (distance == unreachable || distance > least + tie) return;
                     least = std::min(least, distance);
                     std::erase_if(nearest,
                                   [&](const auto& other) { return other.first > least + tie; });
                     nearest.emplace_back(distance, Picked{where, entity});
                   });
  }
  const std::string what(to_string(kind));
  if (nearest.empty()) return Error{ErrorCode::no_such_entity, "the model has no " + what};
  if (nearest.size() == 1) return nearest.front().second;
  std::string candidates;
  for (std::size_t i = 0; i < nearest.size() && i < most_listed; ++i) {
    candidates +=
        (i == 0 ? "" : ", ") + names.name(nearest[i].second.where, nearest[i].second.entity);
  }
  return Error{ErrorCode::ambiguous_entity,
               "more than one " + what + " is nearest to the point: " + candidates};
}

}  // namespace

Result<EntityQuery> parse_entity(std::string_view text) {
  const std::string_view::const_iterator word_end =
      std::ranges::find_if_not(text, [](unsigned char c) { return std::isalpha(c); });
  std::string word(text.begin(), word_end);
  for (char& c : word) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
  std::string_view rest = text.substr(word.size());

  for (int index = 0; index <= static_cast<int>(ShapeKind::vertex); ++index) {
    EntityQuery query{static_cast<ShapeKind>(index)};
    if (word != to_string(query.kind)) continue;
    if (rest.starts_with('@') && query.kind != ShapeKind::compound) {
      rest.remove_prefix(1);
      Vec3& point = query.point.emplace();
      const bool read = take_number(rest, point.x(), ",") && take_number(rest, point.y(), ",") &&
                        take_number(rest, point.z(), "");
      if (read && rest.empty() && point.allFinite()) return query;
    } else if (take_number(rest, query.number, "") && rest.empty()) {
      return query;
    }
  }
  return Error{
      ErrorCode::invalid_argument,
      "'" + std::string(text) + "' is not an entity; write, for example, Face7 or face@1,2,3"};
}

Result<Picked> pick(EntityNames& names, const EntityQuery& query) {
  return query.point ? pick_nearest(names, query.kind, *query.point)
                     : names.find(query.kind, query.number);
}

}  // namespace breptopo::cli
