#!/usr/bin/env python3
"""Prints the CPU time and memory that examples/quick_start.cpp takes to compile at -O2, in both modes."""
import os
import shlex
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
QUICK_START = (ROOT / "examples/quick_start.cpp").read_text()
# The name, text and flags of each program, and how many runs it gets. The least time counts.
PROGRAMS = [
    ("Eigen alone", "#include <Eigen/Geometry>\n", [], 3),
    ("quick_start.cpp, compiled mode", QUICK_START, ["-DBREPTOPO_COMPILED"], 3),
    ("quick_start.cpp, header-only", QUICK_START, [], 1),
]


def cost(command, text):
    """The CPU seconds and the peak bytes of one run of the compiler."""
    compiler = subprocess.Popen(command, stdin=subprocess.PIPE, text=True)
    compiler.stdin.write(text)
    compiler.stdin.close()
    _, status, used = os.wait4(compiler.pid, 0)
    if status:
        sys.exit("The compiler failed.")
    return used.ru_utime + used.ru_stime, used.ru_maxrss * 1024


def main():
    eigen = shlex.split(subprocess.check_output(["pkg-config", "--cflags", "eigen3"], text=True))
    command = [os.environ.get("CXX", "c++"), "-std=c++20", "-O2", "-DNDEBUG", f"-I{ROOT / 'include'}", *eigen,
               "-xc++", "-c", "-", "-o", os.devnull]
    unit = None
    for name, text, flags, runs in PROGRAMS:
        seconds, peak = min(cost(command + flags, text) for _ in range(runs))
        unit = unit or seconds
        print(f"{seconds:5.1f} s  {seconds / unit:4.1f} times Eigen  {peak / 1e9:.2f} GB  {name}", flush=True)


if __name__ == "__main__":
    main()
