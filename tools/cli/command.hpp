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

/// What a command found, for programs and for people.
struct Report {
  Json json = Json::object();
  std::string text = {};
  /// Set when the command ran to its end and the answer is no, as for a failed check.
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

enum class Writes : std::uint8_t { nothing, optionally, always };

struct Command {
  std::string name;
  std::string summary;
  std::string example;  ///< the words after the command's name
  Writes writes = Writes::nothing;
  /// Extensions that `-o` takes, in lower case, such as ".dot".
  std::vector<std::string> other_outputs = {};
  /// Whether `-o` takes the model formats too.
  bool writes_models = true;
  bool reads_file = true;
  /// Whether it takes `--threads`, and gives `Job::executor` its work.
  bool parallel = false;
  std::vector<Argument> arguments = {};
  /// It owns what the arguments point at.
  std::function<Result<Report>(Job&)> run = {};
};

}  // namespace breptopo::cli
