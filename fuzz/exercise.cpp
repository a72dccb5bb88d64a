// The one unit that is instrumented, so it holds every call to the library that is under test.

#include "exercise.hpp"

#include "support/differences.hpp"
#include "support/random.hpp"

#include <breptopo/detail/topology/check_geometry.hpp>
#include <breptopo/detail/topology/entity_counts.hpp>
#include <breptopo/detail/topology/fault_list.hpp>
#include <breptopo/json/text.hpp>
#include <breptopo/model/body_type.hpp>
#include <breptopo/model/builder.hpp>
#include <breptopo/model/check.hpp>
#include <breptopo/model/measure.hpp>
#include <breptopo/model/occurrences.hpp>
#include <breptopo/modeling/extract.hpp>
#include <breptopo/modeling/merge.hpp>

#include <stdexcept>
#include <string>
#include <vector>

namespace breptopo::fuzz {
namespace exercising {

using test::Random;

void require(bool kept, const std::string& promise, const std::string& detail = {}) {
  if (!kept) throw std::logic_error("broken promise: " + promise + ": " + detail);
}

/// The result of an operation can always be followed, and is valid if its input was.
void require_sound(const Body& made, bool from_valid, const std::string& what) {
  std::vector<Fault> faults = from_valid ? check(made) : check_topology(made);
  // `check` passes shells that run through each other. As cavities they may outweigh their region.
  std::erase_if(faults, [&](const Fault& fault) {
    return fault.kind == FaultKind::inverted_solid &&
           made.shells(fault.entities.front().as<RegionId>()).size() > 2;
  });
  if (faults.empty()) return;
  require(!from_valid && faults.front().kind > FaultKind::broken_link,
          what + (from_valid ? " is valid" : " has sound links"), to_string(faults.front()));
}

void save_and_load(const json::Document& document, bool must_save) {
  const Result<std::string> text = json::print_document(document);
  require(text || !must_save, "what is valid, or was loaded, can be saved", text.error().message);
  if (!text) return;
  const Result<json::Document> read = json::parse_document(*text, {json::Compounds::keep});
  require(bool(read), "what was saved can be loaded", read.error().message);
  const std::string difference = test::Differences().between(document.model, read->model);
  require(difference.empty(), "a model survives its file", difference);
}

/// Now and then it is one that the body lacks.
Entity any_entity(const Body& body, Random& random) {
  using enum EntityKind;
  constexpr std::array kinds{face, face, loop, edge, edge, vertex, container};
  const EntityKind kind = kinds[random.below(kinds.size())];
  const std::size_t count = detail::count_of_kind(body, kind);
  return {kind, static_cast<std::uint32_t>(count == 0 ? 0 : random.below(count))};
}

ExtractOptions any_options(Random& random) {
  return {random.chance(), random.chance(), random.chance()};
}

void merge_body(const Body& body, bool valid, Random& random) {
  MergeOptions options{.join_edges = random.chance(0.9)};
  if (random.chance(0.2) && !body.edges().empty())
    options.protected_edges = {EdgeId(random.below(body.edges().size()))};
  if (random.chance(0.2) && !body.vertices().empty())
    options.protected_vertices = {VertexId(random.below(body.vertices().size()))};
  const Result<MergedBody> merged = merge(body, options);
  require(bool(merged), "any body can be merged", merged.error().message);
  for (const FaceId face : body.faces())
    require(merged->history.images(face).size() == 1, "a merge gives each face one image");
  if (same_topology(body, merged->body)) return;
  require_sound(merged->body, valid, "a merged body");
  if (random.chance(0.3)) save_and_load({{Assembly(merged->body)}}, valid);
}

void extract_from(const Body& body, bool valid, Random& random) {
  std::vector<Entity> request(1 + random.below(2));
  for (Entity& entity : request) entity = any_entity(body, random);
  const Result<EditedBodies> left = random.chance()
                                        ? extract(body, request, any_options(random))
                                        : extract(Body(body), request, any_options(random));
  if (!left) return;
  for (const Body& piece : left->bodies)
    require_sound(
        piece, valid,
        "what is left without " + to_string(request.front()) + ", " + to_string(request.back()));
  for (const Entity entity : request) {
    require(left->history.images({DefinitionId(0), entity}).empty(), "what is extracted is gone",
            to_string(entity));
  }
}

/// `check` passes edges that are shorter than their tolerance, and sizes whose powers overflow.
/// Geometry can decide nothing there.
bool has_usable_sizes(const Body& body, const Box& box) {
  const auto is_usable = [&](EdgeId edge) {
    if (!body.curve(edge)) return true;
    const Vec3 start = point_on(body, edge, 0);
    const double reach = (point_on(body, edge, 0.47) - start).norm();
    return reach > 10 * detail::allowance(body.tolerance(edge), start, {}) && reach < 1e40;
  };
  return (box.isEmpty() || box.sizes().norm() < 1e40) &&
         std::ranges::all_of(body.edges(), is_usable);
}

/// Returns whether what is made from the body must be valid.
bool exercise(const Body& body, Random& random, bool accepted = false) {
  const std::vector<Fault> faults = check(body);
  require(faults.empty() || faults.front().kind > FaultKind::broken_link, "a body has sound links");
  require(faults.empty() || !accepted, "what `build` accepts is valid");
  (void)body_type(body);
  const Result<Measures> measures = measure(body);
  const bool valid = faults.empty() && has_usable_sizes(body, measures ? measures->box : Box());
  if (valid && measures) {
    require(std::isfinite(measures->area) && std::isfinite(measures->volume),
            "a valid body has finite measures");
  }
  merge_body(body, valid, random);
  extract_from(body, valid, random);
  extract_from(body, valid, random);
  return valid;
}

void require_sound(const Model& made, const Model& input, bool from_valid,
                   const std::string& what) {
  for (const DefinitionId id : made.assembly.definitions()) {
    const auto& body = made.assembly.body(id);
    const auto is_same = [&](DefinitionId old) { return input.assembly.body(old) == body; };
    if (body && std::ranges::none_of(input.assembly.definitions(), is_same))
      require_sound(*body, from_valid, what);
  }
  save_and_load({made}, false);
}

void exercise(const Model& model, Random& random) {
  const Assembly& assembly = model.assembly;
  bool valid = true;
  for (const DefinitionId id : detail::body_definitions(assembly))
    valid = exercise(*assembly.body(id), random) && valid;
  if (assembly.definitions().size() < 2 && model.labels == Labels()) return;

  const Result<MergedModel> merged = merge(model, {.keep_colours_apart = random.chance()});
  require(bool(merged), "any model can be merged", merged.error().message);
  require_sound(merged->model, model, valid, "a merged part");

  (void)occurrence_counts(assembly);
  std::vector<PlacedEntity> targets;
  for (const Occurrence& where : occurrences(assembly)) {
    if (random.chance()) continue;
    PlacedEntity target{where.path, any_entity(*assembly.body(where.definition), random)};
    if (random.chance(0.3)) {
      target.path.resize(random.below(where.path.size() + 1));
      target.entity = {};
    }
    targets.push_back(std::move(target));
    if (random.chance()) break;
  }
  if (const Result<ExtractedModel> left = extract(model, targets, any_options(random)))
    require_sound(left->model, model, valid, "an extracted part");
}

Builder builder_of(const Recipe& recipe) {
  Builder builder;
  for (const Recipe::Vertex& row : recipe.vertices)
    builder.set_tolerance(builder.add_vertex(row.point), row.tolerance);
  for (const Recipe::Edge& row : recipe.edges) {
    const EdgeId edge = row.degenerate
                            ? builder.add_degenerate_edge(row.start, row.end, row.interval)
                            : builder.add_edge(row.start, row.end, row.curve, row.interval);
    builder.set_tolerance(edge, row.tolerance);
    for (const Mark& mark : row.marks) builder.add_mark(edge, mark);
  }
  for (const Recipe::Face& row : recipe.faces) {
    const FaceId face = builder.add_face(row.surface, row.reversed);
    builder.set_tolerance(face, row.tolerance);
    for (const Recipe::Loop& loop : row.loops) {
      if (loop.vertex) {
        builder.add_vertex_loop(loop.vertex, loop.orientation);
        continue;
      }
      std::vector<EdgeUse> uses;
      uses.reserve(loop.fins.size());
      for (const Recipe::Fin& fin : loop.fins) uses.push_back(fin.use);
      const IdRange<FinId> fins = builder.draft().fins(builder.add_loop(uses));
      for (std::size_t i = 0; i < fins.size(); ++i) {
        if (loop.fins[i].trace.uv) builder.set_trace(fins[i], loop.fins[i].trace);
      }
    }
    for (const Side side : row.filled) builder.fill({face, side});
  }
  for (const Recipe::Container& row : recipe.containers)
    builder.add_container(row.kind, row.members);
  for (const Member& root : recipe.roots) builder.add_root(root);
  return builder;
}

/// What `build_unchecked` asks of its caller.
bool is_fit_to_evaluate(const Body& draft) {
  const auto is_fit = [](const auto& handle) { return !handle || !defect_of(handle); };
  const auto& geometry = detail::Access::geometry(draft);
  if (!std::ranges::all_of(geometry.curves, is_fit) ||
      !std::ranges::all_of(geometry.surfaces, is_fit) ||
      !std::ranges::all_of(draft.fins(), [&](FinId fin) { return is_fit(draft.trace(fin).uv); })) {
    return false;
  }
  detail::FaultList out;
  detail::check_numbers(draft, out);
  return out.faults.empty();
}

}  // namespace exercising

void read_and_exercise(std::string_view text, std::uint64_t seed) {
  using namespace exercising;
  const Result<json::Document> read = json::parse_document(text, {json::Compounds::keep});
  if (!read) return require(!read.error().message.empty(), "a refusal says why");
  save_and_load(*read, true);
  Random random(seed);
  if (read->compounds.empty()) return exercise(read->model, random);

  json::ReadOptions options;
  if (random.chance(0.3)) options.only = {random.below(2), {ChildBodyId(random.below(3))}};
  if (const Result<json::Document> split = json::parse_document(text, options)) {
    save_and_load(*split, true);
    exercise(split->model, random);
  }
}

void build_and_exercise(const Recipe& recipe, std::uint64_t seed) {
  using namespace exercising;
  Builder builder = builder_of(recipe);
  Result<Body> body = recipe.checked ? Builder(builder).build() : Result<Body>(Error());
  const bool accepted = bool(body);
  if (!accepted && is_fit_to_evaluate(builder.draft())) body = std::move(builder).build_unchecked();
  if (!body) return;
  Random random(seed);
  const bool valid = exercise(*body, random, accepted);
  save_and_load({{Assembly(*std::move(body))}}, valid || accepted);
}

}  // namespace breptopo::fuzz
