#pragma once

#include <breptopo/core/result.hpp>

#include <nlohmann/json.hpp>

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace breptopo::cli {

using Json = nlohmann::ordered_json;

class Job;

/// The findings of a command, as JSON for programs and as text for people.
struct Report {
  Json json = Json::object();
  std::string text = {};
  /// The error of a command that ran to its end with a negative answer, such as a failed check.
  std::optional<Error> verdict = {};
};

/// A flag such as "--tidy", or a positional argument such as "ENTITY", and where its value goes.
struct Argument {
  std::string name;
  std::string help;
  std::variant<bool*, int*, double*, std::optional<double>*, std::string*,
               std::vector<std::string>*>
      value;
};

/// Whether a command takes `-o`, and whether it needs it.
enum class Writes : std::uint8_t { nothing, optionally, always };

/// The description of one subcommand: its help, its arguments and its work.
struct Command {
  std::string name;
  std::string summary;
  std::string example;  ///< the words after the command's name
  Writes writes = Writes::nothing;
  /// The extensions that `-o` takes besides those of models, in lower case, such as ".dot".
  std::vector<std::string> other_outputs = {};
  /// Whether `-o` takes the model formats too.
  bool writes_models = true;
  bool reads_file = true;
  /// Whether it takes `--threads`, and gives `Job::executor` its work.
  bool parallel = false;
  std::vector<Argument> arguments = {};
  /// The work of the command. It owns the values that the arguments point at.
  std::function<Result<Report>(Job&)> run = {};
};

}  // namespace breptopo::cli
