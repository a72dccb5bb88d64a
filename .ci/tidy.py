#!/usr/bin/env python3
"""Runs clang-tidy on all code. Most of its time goes on what every file includes, so the files are
joined into two units: those that use Open CASCADE, and the rest."""
import subprocess
import sys
import tempfile
from pathlib import Path

from sources import FLAGS, ROOT, included_names, reached_from, tracked


def uses_occt(path):
    return any(name.endswith(".hxx") for file in reached_from(path) | {path} for name in included_names(file))


def joined(files):
    lines = []
    for number, path in enumerate(files):
        lines += [f"#define main main_{number}  // NOLINT", f'#include "{path}"  // NOLINT', "#undef main"]
    return "\n".join(lines) + "\n"


def main():
    files = [path for path in tracked("*.hpp") + tracked("*.cpp") if path != ROOT / "tests/support/main.cpp"]
    with tempfile.TemporaryDirectory() as scratch:
        runs = []
        for with_occt in (True, False):
            unit = Path(scratch) / f"unit_{with_occt}.cpp"
            unit.write_text(joined(path for path in files if uses_occt(path) == with_occt))
            runs.append(subprocess.Popen(["clang-tidy", "--quiet", f"--config-file={ROOT}/.clang-tidy", unit, "--", *FLAGS]))
        return 1 if any([run.wait() for run in runs]) else 0


if __name__ == "__main__":
    sys.exit(main())
