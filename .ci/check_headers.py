#!/usr/bin/env python3
"""Compiles every header alone, with warnings as errors, and the core without exceptions and RTTI.

Headers are compiled with BREPTOPO_COMPILED, which is stricter: no header can lean on what the bodies
of another one include. The core is compiled header-only.

A few hubs are precompiled, and each header is compiled on top of the heaviest hub that it includes
anyway. Headers are also compiled in chains, in which each includes all those before it. Neither shows
a header anything that it would not see alone, and both spare compiling the same base hundreds of times.
"""
import functools
import os
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from sources import FLAGS, ROOT, included_names, is_public, reached_from, tracked

HUB_COUNT = 20
# What a library costs to compile, as so many bytes of our own code.
LIBRARY_WEIGHTS = {"Eigen/": 60_000, "nlohmann/": 40_000, "boost/": 40_000, "TopoDS": 20_000, "string": 15_000}


@functools.cache
def weight(header):
    files = reached_from(header) | {header}
    names = {name for file in files for name in included_names(file)}
    libraries = sum(cost for prefix, cost in LIBRARY_WEIGHTS.items() if any(n.startswith(prefix) for n in names))
    return libraries + sum(file.stat().st_size for file in files)


def choose_hubs(headers):
    """Maps headers to their hubs. Each hub in turn is the one that saves most."""
    hub_of = {}
    users = {hub: [header for header in headers if hub in reached_from(header)] for hub in headers}

    def gain(hub, header):
        return max(0, weight(hub) - (weight(hub_of[header]) if header in hub_of else 0))

    for _ in range(HUB_COUNT):
        best = max(headers, key=lambda hub: sum(gain(hub, header) for header in users[hub]) - weight(hub))
        hub_of.update({header: best for header in users[best] if gain(best, header)})
    return hub_of


def chains_of(headers, hub_of):
    """Parts the headers into chains. Those of a chain have one hub, and each includes those before it."""
    chains = []
    for header in sorted(headers, key=weight, reverse=True):
        fits = (chain for chain in chains if hub_of.get(chain[0]) == hub_of.get(header) and header in reached_from(chain[0]))
        if chain := min(fits, key=lambda chain: weight(chain[0]), default=None):
            chain.insert(0, header)
        else:
            chains.append([header])
    return chains


def main():
    headers = tracked("*.hpp") + tracked("*.ipp")
    hub_of = choose_hubs(headers)
    hubs = sorted(set(hub_of.values()))
    with tempfile.TemporaryDirectory() as scratch, ThreadPoolExecutor(os.cpu_count()) as pool:

        def compiles(name, included, *flags):
            unit = Path(scratch) / f"{name}.cpp"
            unit.write_text("".join(f'#include "{header}"\n' for header in included))
            return subprocess.call(["clang++", *FLAGS, *flags, unit]) == 0

        def precompiled(hub):
            return Path(scratch) / f"{headers.index(hub)}.pch"

        def precompiles(hub):
            flags = ["-DBREPTOPO_COMPILED", "-fpch-instantiate-templates", "-o", precompiled(hub), "-xc++-header"]
            return compiles(headers.index(hub), [hub], *flags)

        def check(chain):
            # As a header, which spares instantiating function templates. The builds do that.
            base = ["-include-pch", precompiled(hub_of[chain[0]])] if chain[0] in hub_of else []
            return compiles(headers.index(chain[0]), chain, "-DBREPTOPO_COMPILED", *base, "-o", os.devnull, "-xc++-header")

        if not all(list(pool.map(precompiles, hubs))):
            return 1
        core = [header for header in headers if header.is_relative_to(ROOT / "include") and is_public(header)]
        bare = pool.submit(compiles, "core", core, "-fsyntax-only", "-fno-exceptions", "-fno-rtti")
        failed = list(pool.map(check, chains_of([header for header in headers if header not in hubs], hub_of))).count(False)
        print(f"headers: {len(headers) - failed} passed, {failed} failed")
        return 0 if bare.result() and not failed else 1


if __name__ == "__main__":
    sys.exit(main())
