#!/usr/bin/env python3
"""Compiles every header alone, with warnings as errors.

Each is precompiled on top of the largest header that it includes anyway. That shows it nothing which
it would not see alone, and spares compiling the same base hundreds of times.
"""
import os
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from sources import FLAGS, ROOT, reached_from, tracked


def weight(header):
    return sum(path.stat().st_size for path in reached_from(header) | {header})


def main():
    headers = sorted(tracked("*.hpp"), key=lambda header: len(reached_from(header)))
    with tempfile.TemporaryDirectory() as scratch, ThreadPoolExecutor(os.cpu_count()) as pool:
        jobs = {}

        def compile_alone(header):
            """Returns the precompiled header, or None on failure."""
            unit = Path(scratch) / str(header.relative_to(ROOT)).replace("/", "-")
            unit.write_text(f'#include "{header}"\n')
            command = ["clang++", *FLAGS, "-fpch-instantiate-templates", "-xc++-header", unit, "-o", f"{unit}.pch"]
            if reached_from(header):
                base = jobs[max(sorted(reached_from(header)), key=weight)].result()
                if not base:
                    return None
                command += ["-include-pch", base]
            return f"{unit}.pch" if subprocess.call(command) == 0 else None

        for header in headers:
            jobs[header] = pool.submit(compile_alone, header)
        failed = sum(job.result() is None for job in jobs.values())
    print(f"headers: {len(headers) - failed} passed, {failed} failed")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
