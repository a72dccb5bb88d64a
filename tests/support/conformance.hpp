#pragma once

#include <breptopo/concepts/conformance.hpp>

#include <string>
#include <vector>

namespace breptopo::test {

/// Broken rules as text: `CHECK(breaches(…) == "")` shows them when it fails.
inline std::string breaches(const std::vector<Error>& broken) {
  std::string text;
  for (const Error& rule : broken)
    text +=
        rule.message + (rule.entities.empty() ? "" : " at " + to_string(rule.entities[0])) + "; ";
  return text;
}

}  // namespace breptopo::test
