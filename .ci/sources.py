"""What the checks know of the project's source files."""
import functools
import re
import subprocess
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
INCLUDE_DIRS = [ROOT / "include", *sorted((ROOT / "adapters").iterdir()), ROOT / "tests", ROOT / "tools", ROOT / "bench"]
FLAGS = ["-std=c++20", "-Wall", "-Wextra", "-Wpedantic", "-Wshadow", "-Werror",
         "-DOCC_CONVERT_SIGNALS", "-DDOCTEST_CONFIG_SUPER_FAST_ASSERTS",
         '-DBREPTOPO_VERSION="0"', '-DBREPTOPO_COMMAND="breptopo"',
         "-isystem/usr/include/eigen3", "-isystem/usr/include/opencascade",
         *(f"-I{folder}" for folder in INCLUDE_DIRS)]


def tracked(pattern):
    listing = ["git", "ls-files", "--cached", "--others", "--exclude-standard", pattern]
    names = subprocess.check_output(listing, cwd=ROOT, text=True).splitlines()
    return sorted(ROOT / name for name in names if (ROOT / name).exists())


def is_public(header):
    return not {"detail", "impl"} & set(header.relative_to(ROOT).parts)


def includes_in(text):
    return re.findall(r'^[ \t]*#[ \t]*include[ \t]*[<"]([^>"]+)[>"]', text, re.MULTILINE)


def included_names(path):
    return includes_in(path.read_text())


@functools.cache
def reached_from(path):
    """The project's files that `path` includes, directly or not, with BREPTOPO_COMPILED."""
    reached = set()
    for name in included_names(path):
        found = next((d / name for d in [path.parent, *INCLUDE_DIRS] if (d / name).is_file()), None)
        if found and found.suffix != ".ipp":
            reached |= {found.resolve()} | reached_from(found.resolve())
    return frozenset(reached)
