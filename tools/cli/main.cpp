#include "cli/abandonable.hpp"
#include "cli/commands.hpp"
#include "cli/run.hpp"

#include <CLI/CLI.hpp>

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <iostream>
#include <span>

namespace breptopo::cli {
namespace {

constexpr const char* footer =
    R"(Files are STEP, IGES, BREP or breptopo's own JSON, as their extension says.
Entities are named as in FreeCAD (Face7, Edge12), or picked by a point (face@X,Y,Z).
Exit codes: 0 done; 1 refused, or a check failed; 2 wrong usage or unreadable input.
For a command's own options: breptopo COMMAND --help)";

void add_argument(CLI::App& app, const Argument& argument) {
  std::visit(
      [&]<class T>(T* value) {
        if constexpr (std::same_as<T, bool>) {
          app.add_flag(argument.name, *value, argument.help);
        } else {
          CLI::Option* option = app.add_option(argument.name, *value, argument.help);
          if constexpr (std::is_arithmetic_v<T> || std::same_as<T, std::string>)
            option->capture_default_str();
          if (argument.name.starts_with('-')) {
            option->allow_extra_args(false);
          } else {
            option->required(std::same_as<T, std::string>);
          }
        }
      },
      argument.value);
}

void add_command(CLI::App& app, const Command& command, Invocation& invocation) {
  CLI::App& sub = *app.add_subcommand(command.name, command.summary);
  sub.footer("Example: breptopo " + command.name + ' ' + command.example);
  if (command.reads_file) sub.add_option("FILE", invocation.input, "The model to read")->required();
  for (const Argument& argument : command.arguments) add_argument(sub, argument);
  if (command.writes != Writes::nothing) {
    sub.add_option("-o,--output", invocation.output,
                   "The file to write; its extension picks the format")
        ->required(command.writes == Writes::always);
  }
  if (command.parallel) {
    constexpr int most_threads = 1024;  // a larger number is probably a typing error
    sub.add_option("--threads", invocation.threads,
                   "Work on so many parts at once; 0 for one per core")
        ->check(CLI::Range(0, most_threads))
        ->capture_default_str();
  }
  sub.add_flag("--json", invocation.json, "Print one JSON object in place of the report");
}

int parse_and_run(std::span<char*> words) {
  CLI::App app("Inspects and edits the topology of B-Rep models.", "breptopo");
  app.set_version_flag("--version", "breptopo " BREPTOPO_VERSION);
  app.footer(footer);
  app.require_subcommand(0, 1);
  Invocation invocation;
  const std::vector<Command> commands = all_commands();
  for (const Command& command : commands) add_command(app, command, invocation);

  const bool wants_json = std::ranges::count(words, std::string_view("--json")) > 0;
  try {
    app.parse(static_cast<int>(words.size()), words.data());
  } catch (const CLI::Success& done) {
    return app.exit(done);
  } catch (const CLI::ParseError& error) {
    return refuse_usage(error.what(), wants_json);
  }
  for (const Command& command : commands) {
    if (app.got_subcommand(command.name)) return run_command(command, invocation);
  }
  std::cerr << app.help();
  return refuse_usage("name a command", wants_json);
}

}  // namespace
}  // namespace breptopo::cli

int main(int argc, char** argv) {
  const int code = breptopo::cli::parse_and_run({argv, static_cast<std::size_t>(argc)});
  if (!breptopo::cli::work_was_abandoned) return code;
  std::cout.flush();
  std::fflush(nullptr);
  std::_Exit(code);
}
