#include "json_mutator.hpp"

#include "choices.hpp"
#include "support/random.hpp"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <iterator>
#include <map>
#include <utility>
#include <vector>

namespace breptopo::fuzz {
namespace mutating {

// Not the reader's type, whose instrumented code would be linked in here and slow it down.
using Json = nlohmann::ordered_json;

/// Every value, under the name of the nearest member that holds it.
using Places = std::map<std::string, std::vector<Json*>>;

Places places_in(Json& file) {
  Places places;
  std::vector<std::pair<std::string, Json*>> pending{{"", &file}};
  while (!pending.empty()) {
    const auto [key, value] = pending.back();
    pending.pop_back();
    if (!key.empty() && key != "format") places[key].push_back(value);
    if (!value->is_structured()) continue;
    for (auto item = value->begin(); item != value->end(); ++item)
      pending.emplace_back(value->is_object() ? item.key() : key, &*item);
  }
  return places;
}

bool is_among(const std::string& key, std::string_view words) {
  return words.find(' ' + key + ' ') != std::string_view::npos;
}

constexpr std::string_view positions = " point origin poles ";
constexpr std::string_view lengths =
    " point origin poles radius major_radius minor_radius focal_length distance ";
constexpr std::string_view other_reals =
    " x y z direction reference half_angle knots u_knots v_knots weights interval parameter "
    "tolerance placement colour file_unit points ";

/// The members that seeds mostly lack, by the table whose rows may have them.
constexpr std::string_view optional_members = R"({
  "vertices": {"tolerance": 0.01, "shell": 0},
  "edges": {"tolerance": 0.01, "degenerate": true, "shell": 0, "start": 0, "end": 0, "curve": 0,
            "fins": [1, 0], "marks": [{"vertex": 0, "parameter": 0.5}]},
  "faces": {"tolerance": 0.01, "reversed": true, "surface": 0, "loops": [{"vertex": 0}]},
  "loops": {"vertex": 0, "orientation": "external"},
  "marks": {"orientation": "external"},
  "members": {"orientation": "reversed", "edge": 0, "face": 0, "vertex": 0},
  "roots": {"orientation": "internal", "edge": 0, "face": 0, "vertex": 0},
  "regions": {"solid": true},
  "bodies": {"general": true},
  "geometry": {"periodic": true, "u_periodic": true, "v_periodic": true},
  "instances": {"orientation": "reversed", "name": "\u00e9", "compound": 0,
                "placement": [[0, 2, 0], [2, 0, 0], [0, 0, 2], [1, 2, 3]]}})";

constexpr std::array words{"forward",        "reversed", "internal", "external",  "compsolid",
                           "solid",          "shell",    "wire",     "cylinder",  "sphere",
                           "circle",         "plane",    "ellipse",  "hyperbola", "torus",
                           "offset_surface", ""};

class Mutator {
 public:
  Mutator(Json& file, unsigned seed) : places_(places_in(file)), random_(seed) {}

  void run(std::string_view donor) {
    if (places_.empty()) return;
    const std::size_t way = random_.below(20);
    if (way == 0) return change_all_lengths();
    if (way <= 2) return add_member();
    // By name first, so that a rare member changes as often as the many coordinates.
    const auto& [key, values] = *std::next(places_.begin(), random_.below(places_.size()));
    Json& value = *any(values);
    if (way <= 5) return graft(key, value, donor);
    if (way == 6) return change_type(value);
    if (value.is_array()) return rearrange(value);
    if (value.is_string()) return change_text(key, value);
    if (value.is_boolean()) {
      value = !value.get<bool>();
    } else if (value.is_object() && !value.empty()) {
      value.erase(std::next(value.begin(), random_.below(value.size())));
    } else if (value.is_number() && (is_among(key, lengths) || is_among(key, other_reals))) {
      change_real(value, values);
    } else if (value.is_number_unsigned()) {
      const auto index = value.get<std::uint64_t>();
      const std::array<std::uint64_t, 6> near{index + 1,
                                              index - 1,
                                              0,
                                              random_.below(index % 99 + 3),
                                              random_.below(8),
                                              (1ULL << random_.below(64)) - 1};
      value = any(near);
    }
  }

 private:
  template <class Range>
  typename Range::value_type any(const Range& range) {
    return range[random_.below(range.size())];
  }
  double awkward() {
    return (random_.chance(0.8) ? 1 : -1) *
           awkward_numbers[random_.below(awkward_numbers.size() - 2)];
  }

  /// Changing all the equal numbers at once often keeps a body whole.
  void change_real(Json& value, const std::vector<Json*>& kin) {
    const auto old = value.get<double>();
    const double other = random_.chance() ? awkward() : random_.uniform(-2, 2);
    const double made = any(std::array{other, old + other, old * other, -old});
    value = made;
    if (random_.chance()) return;
    for (Json* each : kin) {
      if (each->is_number() && each->get<double>() == old) *each = made;
    }
  }

  /// Scales the whole file, moves it, or loosens its tolerances.
  void change_all_lengths() {
    const std::size_t way = random_.below(3);
    const double amount = awkward();
    for (const auto& [key, values] : places_) {
      for (Json* value : values) {
        if (!value->is_number()) continue;
        if (way == 0 && is_among(key, lengths)) *value = value->get<double>() * std::abs(amount);
        if (way == 1 && is_among(key, positions)) *value = value->get<double>() + amount;
      }
    }
    if (way != 2) return;
    for (Json* edge : places_["edges"]) {
      if (edge->is_object()) (*edge)["tolerance"] = std::abs(amount);
    }
  }

  void add_member() {
    static const Json tables = Json::parse(optional_members);
    const auto table = std::next(tables.begin(), random_.below(tables.size()));
    std::vector<Json*>& rows = places_[table.key()];
    std::erase_if(rows, [](const Json* row) { return !row->is_object(); });
    const auto member = std::next(table->begin(), random_.below(table->size()));
    if (!rows.empty()) (*any(rows))[member.key()] = *member;
  }

  /// Takes a value of the same name and type from the donor.
  void graft(const std::string& key, Json& value, std::string_view donor) {
    Json other = Json::parse(donor, nullptr, false);
    std::vector<Json*> offers = places_in(other)[key];
    std::erase_if(offers, [&](const Json* offer) { return offer->type() != value.type(); });
    if (!offers.empty()) value = *any(offers);
  }

  void change_type(Json& value) {
    value = any(std::array<Json, 6>{nullptr, true, -1, 0.5, Json::array(), Json::object()});
  }

  void rearrange(Json& array) {
    auto& items = array.get_ref<Json::array_t&>();
    if (items.empty()) return void(items.emplace_back(0));
    const auto at = items.begin() + random_.below(items.size());
    const std::size_t way = random_.below(5);
    if (way == 0) items.erase(at);
    if (way == 1) items.push_back(*at);
    if (way == 2) std::iter_swap(at, items.begin() + random_.below(items.size()));
    if (way == 3) std::ranges::reverse(items);
    if (way != 4) return;
    for (Json& item : items) {
      if (item.is_number()) item = -item.get<double>();
    }
  }

  void change_text(const std::string& key, Json& value) {
    auto& text = value.get_ref<std::string&>();
    if (key != "senses" || text.empty()) {
      text = any(words);
    } else {
      text[random_.below(text.size())] = any(std::string_view("+-ie"));
    }
  }

  Places places_;
  test::Random random_;
};

}  // namespace mutating

std::string mutated_json(std::string_view text, std::string_view donor, unsigned seed) {
  using mutating::Json;
  Json file = Json::parse(text, nullptr, false);
  if (!file.is_object()) return {};
  mutating::Mutator(file, seed).run(donor);
  return file.dump(-1, ' ', false, Json::error_handler_t::replace);
}

}  // namespace breptopo::fuzz
