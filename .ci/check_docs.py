#!/usr/bin/env python3
"""Checks the README and the docs: their C++ compiles, and their links lead somewhere.

A ```cpp block is the body of a function, which sees every public header and `using namespace
breptopo`. Its #include lines are hoisted. A comment on the line before it says more:

    <!-- given: const Body& body, FaceId face -->   the parameters of that function
    <!-- from: examples/lessons/ribs.cpp -->        it quotes that file, which the build compiles

A quotation may be indented differently, and a line `// ...` stands for lines left out.
"""
import re
import subprocess
import sys
import tempfile
from pathlib import Path
from urllib.parse import unquote

from sources import FLAGS, ROOT, is_public, tracked

BLOCK = re.compile(r"^(?:<!-- (given|from):((?:(?!-->).)*)-->\n)?```cpp\n(.*?)^```$", re.MULTILINE | re.DOTALL)
FENCED = re.compile(r"^```.*?^```$", re.MULTILINE | re.DOTALL)
INCLUDE = re.compile(r"^#include .*$", re.MULTILINE)
LINK = re.compile(r'\]\(([^)\s]+)\)|src="([^"]+)"')
# A block shows a call, and need not use what it gives.
LENIENT = ["-Wno-unused", "-Wno-unused-parameter", "-Wno-unused-result"]


def stripped(text):
    return "".join(f"\n{line.strip()}" for line in text.strip().splitlines()) + "\n"


def is_quoted(code, source):
    text = stripped(source.read_text()) if source.is_file() else ""
    for run in re.split(r"^ *// \.\.\.$", code, flags=re.MULTILINE):
        _, found, rest = text.partition(stripped(run))
        if run.strip() and not found:
            return False
        text = "\n" + rest if run.strip() else text
    return True


def anchors(page):
    headings = re.findall(r"^#+ (.*)$", FENCED.sub("", page.read_text()), re.MULTILINE)
    return {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}


def links(page):
    """Each relative link as written, with the file and the anchor that it names."""
    prose = re.sub(r"`[^`]*`", "", FENCED.sub("", page.read_text()))
    for link in ("".join(groups) for groups in LINK.findall(prose)):
        if not re.match(r"\w+:", link):
            path, _, anchor = unquote(link).partition("#")
            yield link, (page.parent / path).resolve() if path else page, anchor


def link_faults(pages):
    for page in pages:
        for link, target, anchor in links(page):
            if not target.exists() or (anchor and target.suffix == ".md" and anchor not in anchors(target)):
                yield f"{page.relative_to(ROOT)}: {link} leads nowhere"
    listed = {target for _, target, _ in links(ROOT / "README.md")}
    for page in pages:
        if page.parent == ROOT / "docs" and page not in listed:
            yield f"README.md: {page.relative_to(ROOT)} is not listed"


def main():
    pages = tracked("README.md") + tracked("docs/*.md")
    faults = list(link_faults(pages))
    public = [h for h in tracked("include/*.hpp") + tracked("adapters/*.hpp") if is_public(h)]
    includes = ["#include <iostream>", *(f'#include "{header}"' for header in public)]
    functions = []
    for page in pages:
        text = page.read_text()
        for block in BLOCK.finditer(text):
            kind, argument, code = block.groups("")
            line = text.count("\n", 0, block.start(3))
            if kind == "from":
                if not is_quoted(code, ROOT / argument.strip()):
                    faults.append(f"{page.relative_to(ROOT)}:{line}: this is not in {argument.strip()}")
                continue
            includes += INCLUDE.findall(code)
            returns = re.search(r"\breturn \w+\.error\(\)", code)
            functions.append(f'#line {line} "{page}"\n{"Result<void>" if returns else "void"} block_{len(functions)}'
                             f'({" ".join(argument.split())}) {{\n{INCLUDE.sub("", code)}{"return {};" if returns else ""}}}')
    includes.sort(key=lambda include: "openmesh" not in include.lower())  # before Open CASCADE's macro Handle
    print("".join(f"{fault}\n" for fault in faults), end="", flush=True)
    with tempfile.TemporaryDirectory() as scratch:
        unit = Path(scratch) / "docs.cpp"
        unit.write_text("\n".join([*dict.fromkeys(includes), "using namespace breptopo;", *functions, ""]))
        compiled = subprocess.call(["clang++", *FLAGS, *LENIENT, "-DBREPTOPO_COMPILED", "-fsyntax-only", "-ferror-limit=0", unit]) == 0
    print(f"docs: {len(pages)} pages, {len(functions)} blocks that {'compile' if compiled else 'do not all compile'}")
    return 0 if compiled and not faults else 1


if __name__ == "__main__":
    sys.exit(main())
