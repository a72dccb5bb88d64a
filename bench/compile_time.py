#!/usr/bin/env python3
"""Prints the CPU time that small programs on the model and maximal faces take to compile at -O2."""
import os
import resource
import shlex
import subprocess
from pathlib import Path

INCLUDE = Path(__file__).resolve().parent.parent / "include"
MAXIMAL = "#include <breptopo/algorithms/maximal.hpp>\n"
MODEL = MAXIMAL + "#include <breptopo/model/body.hpp>\n"
CALL = "std::size_t count(const breptopo::{}& body) {{ return breptopo::find_maximal(body).faces().size(); }}\n"
PROGRAMS = {
    "Eigen alone": "#include <Eigen/Geometry>\n",
    "finds the maximal faces of a Topology": MAXIMAL + "#include <breptopo/model/topology.hpp>\n" + CALL.format("Topology"),
    "includes the model and maximal faces": MODEL,
    "finds the maximal faces of a Body": MODEL + CALL.format("Body"),
}


def children_seconds():
    used = resource.getrusage(resource.RUSAGE_CHILDREN)
    return used.ru_utime + used.ru_stime


def main():
    eigen = shlex.split(subprocess.check_output(["pkg-config", "--cflags", "eigen3"], text=True))
    command = [os.environ.get("CXX", "c++"), "-std=c++20", "-O2", "-DNDEBUG", f"-I{INCLUDE}", *eigen,
               "-xc++", "-c", "-", "-o", os.devnull]
    for name, text in PROGRAMS.items():
        before = children_seconds()
        subprocess.run(command, input=text, text=True, check=True)
        print(f"{children_seconds() - before:4.1f} s  {name}")


if __name__ == "__main__":
    main()
