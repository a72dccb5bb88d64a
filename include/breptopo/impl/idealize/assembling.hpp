#pragma once

// Makes the finished body from the fragments: drops what lies in solids, turns sheets to agree,
// and merges.

#include <breptopo/detail/rebuild/copier.hpp>
#include <breptopo/geometry/curve_measures.hpp>
#include <breptopo/impl/idealize/fragments.hpp>
#include <breptopo/impl/idealize/whole_loops.hpp>
#include <breptopo/model/builder.hpp>
#include <breptopo/model/check.hpp>
#include <breptopo/model/components.hpp>
#include <breptopo/modeling/merge.hpp>

#include <cmath>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

namespace breptopo::detail::idealizing {

/// Returns whether two faces run straight on into each other across an edge that has more faces.
inline bool run_on(const Body& body, FinId a, FinId b) {
  // The normals may differ by about 2.5 degrees, far less than at any joint.
  constexpr double min_cosine = 0.999;
  return std::abs(body.sample(a, 0.5).normal.dot(body.sample(b, 0.5).normal)) > min_cosine;
}

/// Returns the sheet faces to turn, so that normals agree across bends, corners and the feet of
/// ribs.
inline IdArray<FaceId, bool> turned_faces(const Fragments& fragments) {
  const Body& body = fragments.body;
  const auto is_sheet = [&](FinId fin) {
    const Owners& owners = fragments.face_owners[body.face(fin)];
    return is_bounding(body.orientation(fin)) && !owners.empty() && !owners.contains(any_volume);
  };
  IdArray<FaceId, bool> turned(body.faces().size());
  IdArray<FaceId, bool> seen(body.faces().size());
  for (const FaceId seed : body.faces()) {
    if (seen[seed]) continue;
    seen[seed] = true;
    for (std::vector<FaceId> pending{seed}; !pending.empty();) {
      const FaceId face = pending.back();
      pending.pop_back();
      for (const FinId fin : body.fins(face)) {
        for (const FinId other : body.fins(body.edge(fin))) {
          if (seen[body.face(other)] || !is_sheet(fin) || !is_sheet(other)) continue;
          if (body.radial(body.radial(fin)) != fin && !run_on(body, fin, other)) continue;
          seen[body.face(other)] = true;
          turned[body.face(other)] =
              turned[face] != (body.orientation(fin) == body.orientation(other));
          pending.push_back(body.face(other));
        }
      }
    }
  }
  return turned;
}

/// Returns a model of the faces and beams that stand for something, with the sheets turned to
/// agree.
inline Result<Idealization> kept_fragments(const Fragments& fragments) {
  const Body& body = fragments.body;
  const IdArray<FaceId, bool> turned = turned_faces(fragments);
  Idealization kept;
  Builder builder;
  History history;
  Copier copier(body, builder, history);
  for (const FaceId face : body.faces()) {
    if (fragments.face_owners[face].empty()) continue;
    copier.start_face(face, turned[face]);
    for (const LoopId loop : body.loops(face)) copier.copy_loop(loop, turned[face]);
    std::optional<ShellSection> section = fragments.shells[face];
    if (section && turned[face]) section->offset = 0 - section->offset;
    kept.shells.push_back(section);
  }
  for (const EdgeId edge : body.edges())
    if (fragments.beams[edge]) copier.copy(edge);
  kept.beams.resize(builder.draft().edges().size());
  for (const EdgeId edge : body.edges())
    if (fragments.beams[edge]) kept.beams[copier.copy(edge)] = fragments.beams[edge];
  copier.fill_as_before();
  Result<Body> made = std::move(builder).build_unchecked();
  if (!made) return made.error();
  kept.body = *std::move(made);
  return kept;
}

/// Joins the faces that the kernel cut apart and that stand for the same material.
inline Result<Idealization> merged(const Idealization& model, const Tolerances& tolerances) {
  MergeOptions options{.tolerances = tolerances};
  for (const EdgeId edge : model.body.edges())
    if (model.beams[edge]) options.protected_edges.push_back(edge);
  options.may_join = [&](FaceId first, FaceId face) {
    const std::optional<ShellSection>& a = model.shells[first];
    const std::optional<ShellSection>& b = model.shells[face];
    if (!a || !b) return !a && !b;
    return a->source == b->source && a->link == b->link &&
           std::abs(a->thickness - b->thickness) + std::abs(a->offset - b->offset) <=
               joint_slack * tolerances.linear;
  };
  Result<MergedBody> joined = merge(model.body, options);
  if (!joined) return joined.error();
  Idealization result{std::move(joined->body)};
  result.shells.resize(result.body.faces().size());
  result.beams.resize(result.body.edges().size());
  for (const FaceId face : model.body.faces())
    for (const FaceId image : joined->history.images(face))
      result.shells[image] = model.shells[face];
  for (const EdgeId edge : options.protected_edges)
    for (const EdgeId image : joined->history.images(edge)) result.beams[image] = model.beams[edge];
  return result;
}

/// Fills the areas, the volumes and the number of components of a model.
inline Result<void> add_totals(Idealization& model) {
  const Body& body = model.body;
  const Result<Measures> size = measure(body);
  if (!size) return size.error();
  model.solid_volume = size->volume;
  for (const FaceId face : body.faces()) {
    if (!model.shells[face] || model.shells[face]->link) continue;
    const double face_area = face_domain(body, face)->area();
    model.shell_area += face_area;
    model.shell_volume += face_area * model.shells[face]->thickness;
  }
  for (const EdgeId edge : body.edges()) {
    if (model.beams[edge] && !model.beams[edge]->link)
      model.beam_volume +=
          model.beams[edge]->area * length_of(body.curve(edge), body.interval(edge));
  }
  model.components = component_count(body);
  return {};
}

/// Returns a model that is the solid itself.
inline Result<Idealization> unreduced(const Body& solid) {
  Idealization model{solid};
  model.shells.resize(solid.faces().size());
  model.beams.resize(solid.edges().size());
  if (Result<void> summed = add_totals(model); !summed) return summed.error();
  return model;
}

/// Returns the finished model. Fails if it would not be valid.
inline Result<Idealization> assembled(const Fragments& fragments, const Tolerances& tolerances) {
  Result<Idealization> model = kept_fragments(fragments);
  if (model) model = merged(*model, tolerances);
  if (!model) return model;
  Result<Body> whole = with_whole_loops(model->body);
  if (!whole) return whole.error();
  model->body = *std::move(whole);
  if (const std::vector<Fault> faults = check(model->body, tolerances); !faults.empty())
    return Error{ErrorCode::kernel_failure,
                 "the idealised model would be invalid: " + faults.front().message};
  if (Result<void> summed = add_totals(*model); !summed) return summed.error();
  return model;
}

}  // namespace breptopo::detail::idealizing
