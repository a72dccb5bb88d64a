#include "cli/summary.hpp"

#include <limits>
#include <sstream>

namespace breptopo::cli {

Result<std::vector<PlacedBody>> placed_bodies(const Assembly& assembly) {
  const auto counts = occurrence_counts(assembly);
  if (!counts) return counts.error();
  std::vector<PlacedBody> bodies;
  std::uint64_t room = std::numeric_limits<std::uint64_t>::max();
  for (const DefinitionId definition : assembly.definitions()) {
    const Body* body = assembly.body(definition).get();
    const std::uint64_t instances = (*counts)[definition];
    if (body == nullptr || instances == 0) continue;
    const std::uint64_t size =
        1 + body->faces().size() + body->edges().size() + body->vertices().size();
    if (instances > room / size) {
      return Error{ErrorCode::limit_exceeded, "the placed model has more than 2^64 - 1 entities"};
    }
    room -= instances * size;
    bodies.push_back({definition, body, instances});
  }
  return bodies;
}

IdArray<DefinitionId, std::string> display_names(const Model& model) {
  IdArray<DefinitionId, std::string> names(model.assembly.definitions().size());
  for (const auto& [definition, label] : model.labels.definitions) names[definition] = label.name;
  for (std::size_t index = names.size(); index-- > 0;) {
    for (const InstanceId arc : model.assembly.instances(DefinitionId(index))) {
      std::string& name = names[model.assembly.instance(arc).definition];
      if (name.empty()) name = names[DefinitionId(index)];
    }
  }
  return names;
}

std::string counted(std::uint64_t count, std::string_view noun, std::string_view plural) {
  const std::string word(count == 1 || plural.empty() ? noun : plural);
  return std::to_string(count) + ' ' + word + (count != 1 && plural.empty() ? "s" : "");
}

std::string listed(const std::vector<std::string>& items, std::size_t most) {
  std::string text;
  for (std::size_t i = 0; i < std::min(items.size(), most); ++i)
    text += (i == 0 ? "" : ", ") + items[i];
  if (items.size() > most) text += " and " + std::to_string(items.size() - most) + " more";
  return text;
}

std::string rounded(double value) {
  std::ostringstream text;
  text << value;
  return text.str();
}

std::string printable(std::string_view text) {
  std::string safe(text);
  for (char& c : safe) {
    if (static_cast<unsigned char>(c) < 0x20 || c == 0x7f) c = ' ';
  }
  return safe;
}

std::vector<Argument> tolerance_arguments(Tolerances& tolerances) {
  return {{"--tolerance", "The gap, in millimetres, within which geometry is equal",
           &tolerances.linear},
          {"--angular-tolerance", "The rounding of directions, in radians", &tolerances.angular}};
}

}  // namespace breptopo::cli
