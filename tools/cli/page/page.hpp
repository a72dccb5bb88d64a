#pragma once

#include "cli/command.hpp"
#include "cli/job.hpp"

#include <breptopo/algorithms/maximal.hpp>
#include <breptopo/modeling/extraction_types.hpp>

#include <map>
#include <span>
#include <string_view>
#include <vector>

namespace breptopo::cli {

using MaximalOptionsByBody = IdArray<DefinitionId, MaximalOptions>;

/// The data of one HTML page, whose first scene is the job's input. tools/viewer/ draws it.
class Page {
 public:
  /// Starts a page with the job's input. `command` tells the page how to lay its scenes out.
  /// Maximal faces and convexity are found with `tolerances`, for each body that has no options in
  /// `maximal`.
  Page(Job& job, std::string_view command, const Tolerances& tolerances = {},
       const MaximalOptionsByBody& maximal = {});

  /// Adds a model, whose bodies must outlive the page.
  void add_scene(EntityNames& names, const MaximalOptionsByBody& maximal = {});
  /// Adds a body that is in no scene, and returns its place among the page's bodies.
  std::size_t add_body(const Body& body);
  /// Adds to the list that tells what the command made of the input's bodies.
  void add_result(Json result) { json_["results"].push_back(std::move(result)); }

  /// Writes the page to the job's output. Fails if a scene is too large.
  Result<void> write();

 private:
  std::size_t add_body(const Body& body, const MaximalOptions& maximal);

  Job& job_;
  Tolerances tolerances_;
  Json json_;
  bool too_large_ = false;
  std::map<const Body*, std::size_t> shared_bodies_;
  std::vector<FaceId> unmeshed_;  // of the body that was added last
};

/// Returns whether the job's output is an HTML page.
inline bool wants_page(const Job& job) { return job.output_extension() == ".html"; }

/// Writes the result of an edit: as a model, or as a page of before and after. Without `edits`, all
/// instances of a body are taken to change alike.
Result<void> write_edited(Job& job, std::string_view command, const Model& after,
                          const ModelHistory& history, const Tolerances& tolerances,
                          std::span<const OccurrenceEdit> edits = {});

}  // namespace breptopo::cli
