#pragma once

#include <sys/resource.h>

#include <array>
#include <clocale>
#include <cstdlib>
#include <optional>
#include <string>

namespace breptopo::gmsh::detail {

/// Saves the process's locale, search paths and stack limit, and restores them in its destructor.
/// Starting Gmsh changes them.
class ProcessSettings {
 public:
  ProcessSettings() {
    for (Variable& variable : variables_)
      if (const char* value = std::getenv(variable.name)) variable.value = value;
    getrlimit(RLIMIT_STACK, &stack_);
  }
  ProcessSettings(const ProcessSettings&) = delete;
  ProcessSettings& operator=(const ProcessSettings&) = delete;
  ~ProcessSettings() {
    std::setlocale(LC_ALL, locale_.c_str());
    for (const Variable& variable : variables_) {
      if (variable.value) {
        setenv(variable.name, variable.value->c_str(), 1);
      } else {
        unsetenv(variable.name);
      }
    }
    setrlimit(RLIMIT_STACK, &stack_);
  }

 private:
  struct Variable {
    const char* name;
    std::optional<std::string> value = {};
  };

  std::string locale_ = std::setlocale(LC_ALL, nullptr);
  std::array<Variable, 2> variables_{{{"PATH"}, {"PYTHONPATH"}}};
  rlimit stack_{};
};

}  // namespace breptopo::gmsh::detail
