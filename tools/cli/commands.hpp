#pragma once

#include "cli/command.hpp"

#include <vector>

namespace breptopo::cli {

Command info_command();
Command check_command();
Command convert_command();
Command maximal_command();
Command merge_command();
Command manifold_command();
Command parts_command();
Command graph_command();
Command extract_command();
Command rib_command();
Command decompose_command();
Command idealize_command();
Command mesh_command();
Command view_command();
Command example_command();

/// Returns the commands, in the order in which the help lists them.
inline std::vector<Command> all_commands() {
  std::vector<Command> all;
  all.push_back(info_command());
  all.push_back(check_command());
  all.push_back(convert_command());
  all.push_back(maximal_command());
  all.push_back(merge_command());
  all.push_back(manifold_command());
  all.push_back(parts_command());
  all.push_back(graph_command());
  all.push_back(extract_command());
  all.push_back(rib_command());
  all.push_back(decompose_command());
  all.push_back(idealize_command());
  all.push_back(mesh_command());
  all.push_back(view_command());
  all.push_back(example_command());
  return all;
}

}  // namespace breptopo::cli
