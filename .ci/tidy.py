#!/usr/bin/env python3
"""tidy.py [OPTION...]: runs clang-tidy on all code. Most of its time goes on what every file
includes, so the files are joined into one unit."""
import subprocess
import sys
import tempfile
from pathlib import Path

from sources import FLAGS, ROOT, tracked


def included(path, number):
    """The lines that include a file, with its entry point renamed."""
    entry = "LLVMFuzzerTestOneInput" if "int LLVMFuzzerTestOneInput" in path.read_text() else "main"
    return f'#define {entry} main_{number}  // NOLINT\n#include "{path}"  // NOLINT\n#undef {entry}\n'


def main(*options):
    files = [path for path in tracked("*.hpp") + tracked("*.cpp") if path != ROOT / "tests/support/main.cpp"]
    files.sort(key=lambda path: "openmesh" not in path.parts)  # Open CASCADE's macro Handle breaks its headers
    with tempfile.TemporaryDirectory() as scratch:
        unit = Path(scratch) / "all.cpp"
        unit.write_text("".join(included(path, number) for number, path in enumerate(files)))
        return subprocess.call(["clang-tidy", "--quiet", f"--config-file={ROOT}/.clang-tidy", *options, unit,
                                "--", *FLAGS, "-ferror-limit=0"])


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
