#pragma once

#include "cli/entity_names.hpp"

#include <breptopo/core/shared_progress.hpp>
#include <breptopo/model/annotations.hpp>
#include <breptopo/model/map_bodies.hpp>
#include <breptopo/model/model.hpp>

#include <chrono>
#include <filesystem>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace breptopo::cli {

/// Returns how many definitions of an assembly are bodies.
std::size_t body_count(const Assembly& assembly);

/// One run of a command: its input, its output and its clocks.
class Job {
 public:
  /// The time that each phase has taken.
  struct Seconds {
    double read = 0;
    double run = 0;
    double write = 0;
  };

  Job(std::filesystem::path output, Progress progress, Executor executor = {});
  ~Job();
  Job(const Job&) = delete;
  Job& operator=(const Job&) = delete;

  /// Reads the input in the format that its extension names.
  Result<void> read(const std::filesystem::path& input);

  [[nodiscard]] const Model& model() const { return model_; }
  [[nodiscard]] const std::filesystem::path& input() const { return input_; }
  /// Returns the names of the input's entities.
  EntityNames& names() { return names_; }
  [[nodiscard]] const Progress& progress() const { return progress_; }
  [[nodiscard]] const Executor& executor() const { return executor_; }
  /// Returns the path to write, which is empty if no output was asked for.
  [[nodiscard]] const std::filesystem::path& output() const { return output_; }
  /// Returns the extension of the output in lower case, with its dot.
  [[nodiscard]] std::string output_extension() const;

  /// Runs the algorithm itself, and counts its time as `seconds.run`.
  template <std::invocable Work>
  auto timed(Work work) {
    const Stopwatch watch{seconds_.run};
    return work();
  }

  /// Runs `work(definition, body)`, which cannot fail, on each body of the input. It is timed.
  template <class Work>
  auto on_each_body(std::string_view stage, Work work) {
    SharedProgress shared(progress_, body_count(model_.assembly));
    const auto reported = [&](DefinitionId definition, const Body& body) {
      if (const Progress own = shared.next()) own(stage, 0);
      return work(definition, body);
    };
    return timed([&] { return *map_bodies(model_.assembly, reported, executor_); });
  }

  /// Writes a model in the format of the output. It does nothing if no output was asked for.
  Result<void> write(const Model& model);
  /// Writes a text as the output. It does nothing if no output was asked for.
  Result<void> write_text(std::string_view text);

  void warn(std::string warning) { warnings_.push_back(std::move(warning)); }
  [[nodiscard]] const std::vector<std::string>& warnings() const { return warnings_; }
  [[nodiscard]] const Seconds& seconds() const { return seconds_; }

 private:
  /// Adds the time for which it lives to `total`.
  struct Stopwatch {
    double& total;
    std::chrono::steady_clock::time_point start = std::chrono::steady_clock::now();
    ~Stopwatch() {
      total += std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
    }
  };

  Result<void> read_native(const std::filesystem::path& input);

  std::filesystem::path input_;
  std::filesystem::path output_;
  Progress progress_;
  Executor executor_;
  Model model_;
  std::map<DefinitionId, Annotations> annotations_;
  EntityNames names_{model_};
  std::vector<std::string> warnings_;
  Seconds seconds_;
};

}  // namespace breptopo::cli
