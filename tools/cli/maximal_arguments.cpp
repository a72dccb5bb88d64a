#include "cli/maximal_arguments.hpp"

#include "cli/pick.hpp"
#include "cli/summary.hpp"

namespace breptopo::cli {

std::vector<Argument> MaximalArguments::arguments() {
  std::vector<Argument> all = tolerance_arguments(tolerances);
  all.push_back({"--protect", "An edge or vertex that must stay; may be repeated", &protect});
  return all;
}

Result<IdArray<DefinitionId, MaximalOptions>> MaximalArguments::options(EntityNames& names) const {
  IdArray<DefinitionId, MaximalOptions> all(names.model().assembly.definitions().size(),
                                            {tolerances});
  for (const std::string& text : protect) {
    const Result<EntityQuery> query = parse_entity(text);
    if (!query) return query.error();
    if (query->kind < ShapeKind::edge) {
      return Error{ErrorCode::invalid_argument, "--protect takes an edge or a vertex, not " + text};
    }
    const Result<Picked> picked = pick(names, *query);
    if (!picked) return picked.error();
    MaximalOptions& own = all[picked->where.definition];
    if (const auto edge = picked->entity.as<EdgeId>()) own.protected_edges.push_back(edge);
    if (const auto vertex = picked->entity.as<VertexId>()) own.protected_vertices.push_back(vertex);
  }
  return all;
}

}  // namespace breptopo::cli
