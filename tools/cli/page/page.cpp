#include "cli/page/page.hpp"

#include "cli/page/body_data.hpp"
#include "cli/page/template.hpp"
#include "cli/summary.hpp"

#include <algorithm>
#include <charconv>

namespace breptopo::cli {
namespace scenes {

constexpr std::size_t most_occurrences = 100'000;  // limits the work of the browser
constexpr std::size_t most_names = 2'000'000;      // limits the time to name entities

/// Returns whether a page would show too small a share of the model to be of use.
bool is_too_large(const Assembly& assembly) {
  constexpr double most_bodies = 100.0 * most_occurrences;  // a page shows a hundredth of these
  const auto counts = occurrence_counts(assembly);
  if (!counts) return true;
  double bodies = 0;
  for (const DefinitionId id : assembly.definitions())
    if (assembly.body(id)) bodies += static_cast<double>((*counts)[id]);
  return bodies > most_bodies;
}

Json json_of(const Label& label) {
  Json json{{"name", label.name}};
  if (label.colour) json["colour"] = {label.colour->red, label.colour->green, label.colour->blue};
  return json;
}

template <class Key>
Json label_of(const std::map<Key, Label>& labels, Key key) {
  const auto found = labels.find(key);
  return json_of(found == labels.end() ? Label() : found->second);
}

Json json_of(const Instance& instance, Json label) {
  label["definition"] = index_json(instance.definition);
  label["orientation"] = to_string(instance.orientation);
  if (instance.placement) {
    for (int i = 0; i < 12; ++i) label["rows"].push_back((*instance.placement)(i / 4, i % 4));
  }
  return label;
}

Json definition_json(const Model& model, DefinitionId id) {
  Json json = label_of(model.labels.definitions, id);
  json["children"] = Json::array();
  for (const InstanceId arc : model.assembly.instances(id)) {
    json["children"].push_back(
        json_of(model.assembly.instance(arc), label_of(model.labels.instances, arc)));
    json["children"].back()["arc"] = arc.index();
  }
  json["labels"] = Json::array();
  if (!model.labels.entities.contains(id)) return json;
  for (const auto& [entity, label] : model.labels.entities.at(id)) {
    json["labels"].push_back(
        Json::array({to_string(entity.kind()), entity.index(), json_of(label)}));
  }
  return json;
}

/// Returns the numbers in the names of one kind of entity, with 0 for none. If they are the numbers
/// of the first occurrence plus a constant, as they nearly always are, it returns just the
/// constant.
template <Identifier I>
Json numbers(EntityNames& names, const Occurrence& where, IdRange<I> ids, std::vector<int>& first) {
  std::vector<int> all;
  for (const I id : ids) {
    const std::string name = names.name(where, id);
    const std::size_t digits = name.find_first_of(" 0123456789");  // a space is in "face 6"
    std::from_chars(name.data() + digits, name.data() + name.size(), all.emplace_back(0));
  }
  if (first.empty()) return first = all;
  const int shift = all.front() - first.front();
  const auto shifted = [&](int own, int other) { return own == other + shift; };
  return std::ranges::equal(all, first, shifted) ? Json(shift) : Json(all);
}

}  // namespace scenes

Page::Page(Job& job, std::string_view command, const Tolerances& tolerances,
           const MaximalOptionsByBody& maximal)
    : job_(job),
      tolerances_(tolerances),
      json_{{"command", command},
            {"file", job.input().filename().string()},
            {"bodies", Json::array()},
            {"scenes", Json::array()},
            {"results", Json::array()}} {
  add_scene(job.names(), maximal);
}

std::size_t Page::add_body(const Body& body) { return add_body(body, {tolerances_}); }

std::size_t Page::add_body(const Body& body, const MaximalOptions& maximal) {
  BodyData data = body_data(body, maximal);
  unmeshed_ = std::move(data.unmeshed);
  json_["bodies"].push_back(std::move(data.json));
  return json_["bodies"].size() - 1;
}

void Page::add_scene(EntityNames& names, const MaximalOptionsByBody& maximal) {
  const Model& model = names.model();
  const Assembly& assembly = model.assembly;
  too_large_ = too_large_ || scenes::is_too_large(assembly);
  if (too_large_) return;
  Json definitions = Json::array();
  for (const DefinitionId id : assembly.definitions())
    definitions.push_back(scenes::definition_json(model, id));

  Json numbers = Json::array();
  IdArray<DefinitionId, std::array<std::vector<int>, 3>> first(assembly.definitions().size());
  std::vector<std::string> unmeshed;
  std::size_t named = 0;
  for (const Occurrence& where : occurrences(assembly)) {
    if (numbers.size() == scenes::most_occurrences) {
      job_.warn("the page shows only the first " + counted(numbers.size(), "instance"));
      break;
    }
    const DefinitionId id = where.definition;
    const Body& body = *assembly.body(id);
    if (!shared_bodies_.contains(&body)) {
      job_.progress()("meshing", static_cast<double>(id.index()) / first.size());
      shared_bodies_[&body] = maximal.contains(id) ? add_body(body, maximal[id]) : add_body(body);
      for (const FaceId face : unmeshed_) unmeshed.push_back(names.name(where, face));
    }
    definitions[id.index()]["body"] = shared_bodies_[&body];
    Json& own = numbers.emplace_back();
    named += body.faces().size() + body.edges().size() + body.vertices().size();
    if (named > scenes::most_names) continue;
    own = {{"face", scenes::numbers(names, where, body.faces(), first[id][0])},
           {"edge", scenes::numbers(names, where, body.edges(), first[id][1])},
           {"vertex", scenes::numbers(names, where, body.vertices(), first[id][2])}};
  }
  if (!unmeshed.empty()) {
    job_.warn(std::string(json_["scenes"].empty() ? "" : "in the result, ") +
              "only the edges show of what could not be meshed: " + listed(unmeshed));
  }
  json_["scenes"].push_back({{"root", scenes::json_of(assembly.root(), scenes::json_of(Label()))},
                             {"definitions", std::move(definitions)},
                             {"numbers", std::move(numbers)}});
}

Result<void> Page::write() {
  if (too_large_) {
    return Error{ErrorCode::limit_exceeded,
                 "the model has more than 10 million placed bodies, too many for a page"};
  }
  Result<std::string> page = page_template();
  if (!page) return page.error();
  json_["warnings"] = job_.warnings();
  // With no '<' in it, no name can end the script element that holds the data.
  std::string data;
  for (const char c : json_.dump(-1, ' ', false, Json::error_handler_t::replace)) {
    if (c == '<') {
      data += "\\u003c";
    } else {
      data += c;
    }
  }
  constexpr std::string_view slot = "{{data}}";
  return job_.write_text(page->replace(page->find(slot), slot.size(), data));
}

}  // namespace breptopo::cli
