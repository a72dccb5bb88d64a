#include "cli/page/body_data.hpp"
#include "cli/page/page.hpp"

#include <algorithm>

namespace breptopo::cli {
namespace edited_page {

/// Returns the images of each entity. Each has a definition, an index, and whether it is modified.
template <Identifier I>
Json images(IdRange<I> ids, const OccurrenceEdit& edit, const ModelHistory& history) {
  Json all = Json::array();
  for (const I id : ids) {
    Json& own = all.emplace_back(Json::array());
    for (const BodyEntity& image : history.images({edit.definition, id})) {
      if (!std::ranges::binary_search(edit.pieces, image.body)) continue;
      own.push_back({image.body.index(), image.entity.index(), history.is_modified(image)});
    }
  }
  return all;
}

/// Returns whether a sub-assembly was removed. It was if it has no piece, unless an edit inside it
/// replaced it by its one child.
bool is_gone(const Assembly& assembly, const OccurrenceEdit& edit,
             std::span<const OccurrenceEdit> edits) {
  const auto is_inside = [&](const OccurrenceEdit& other) {
    if (!edit.path.empty()) {
      return other.path.size() > edit.path.size() &&
             std::equal(edit.path.begin(), edit.path.end(), other.path.begin());
    }
    return std::ranges::any_of(assembly.instances(edit.definition), [&](InstanceId arc) {
      return assembly.instance(arc).definition == other.definition;
    });
  };
  return edit.pieces.empty() && std::ranges::none_of(edits, is_inside);
}

}  // namespace edited_page

Result<void> write_edited(Job& job, std::string_view command, const Model& after,
                          const ModelHistory& history, const Tolerances& tolerances,
                          std::span<const OccurrenceEdit> edits) {
  if (!wants_page(job)) return job.write(after);
  Page page(job, command, tolerances);
  EntityNames names(after);
  page.add_scene(names);

  const Assembly& before = job.model().assembly;
  std::vector<OccurrenceEdit> everywhere;
  if (edits.empty()) {
    for (const DefinitionId id : before.definitions()) {
      const auto pieces = history.definitions().images(id);
      if (before.body(id)) everywhere.push_back({id, {}, {pieces.begin(), pieces.end()}});
    }
    edits = everywhere;
  }
  for (const OccurrenceEdit& edit : edits) {
    Json result{{"definition", edit.definition.index()}, {"path", indices_json(edit.path)}};
    if (const auto& body = before.body(edit.definition)) {
      result["face"] = edited_page::images(body->faces(), edit, history);
      result["edge"] = edited_page::images(body->edges(), edit, history);
      result["vertex"] = edited_page::images(body->vertices(), edit, history);
    } else if (!edited_page::is_gone(before, edit, edits)) {
      continue;
    }
    page.add_result(std::move(result));
  }
  return page.write();
}

}  // namespace breptopo::cli
