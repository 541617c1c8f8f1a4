"""Prints the licences of the code from others that is linked into the FMU's binaries."""

import html
import json
import re
import subprocess
import sys
import sysconfig
from dataclasses import dataclass
from pathlib import Path

RULE = "=" * 100
FEATURES = ["--locked", "--no-default-features", "--features=fmi2"]
LICENCE_FILE = re.compile(r"licen[cs]e|copying|notice", re.IGNORECASE)


@dataclass(frozen=True)
class Part:
    """Code from others, the name of its licence, and the files that hold the licence's text."""

    name: str
    licence: str
    files: list[Path]


def output_of(*command: str) -> str:
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, encoding="utf-8").stdout


def crates() -> list[Part]:
    """Macros and build scripts run in the compiler, and are left out."""
    tree = ["cargo", "tree", *FEATURES, "--edges=normal,no-proc-macro", "--prefix=none"]
    linked = {tuple(line.split()[:2]) for line in output_of(*tree).splitlines()[1:]}
    metadata = [
        "cargo",
        "metadata",
        *FEATURES,
        "--format-version=1",
        "--filter-platform=x86_64-unknown-linux-gnu",
    ]
    parts = []
    for crate in json.loads(output_of(*metadata))["packages"]:
        if (crate["name"], f"v{crate['version']}") in linked:
            folder = Path(crate["manifest_path"]).parent
            files = sorted(path for path in folder.iterdir() if LICENCE_FILE.match(path.name))
            parts.append(Part(f"{crate['name']} {crate['version']}", crate["license"], files))
    return sorted(parts, key=lambda part: part.name)


def runtimes() -> list[Part]:
    """What the compilers and linkers add."""
    rust = Path(output_of("rustc", "--print=sysroot").strip()) / "share/doc/rust"
    zig = Path(sysconfig.get_path("platlib")) / "ziglang"
    return [
        Part("The Rust standard library", "MIT OR Apache-2.0", [rust / "COPYRIGHT-library.html"]),
        Part("Zig's compiler runtime (linux64)", "MIT", [zig / "LICENSE"]),
        Part(
            "LLVM's libunwind (linux64)",
            "Apache-2.0 WITH LLVM-exception",
            [zig / "lib/libunwind/LICENSE.TXT"],
        ),
        Part(
            "The MinGW-w64 runtime (win64)",
            "ZPL-2.1, with parts under other licences",
            [Path("/usr/share/doc/mingw-w64-common/copyright")],
        ),
        Part(
            "GCC's libgcc (win64)",
            "GPL-3.0-or-later WITH GCC-exception-3.1",
            [rust / "licenses/GCC-exception-3.1.txt", rust / "licenses/GPL-3.0-or-later.txt"],
        ),
    ]


def plain_text(path: Path) -> str:
    text = path.read_text(encoding="utf-8", errors="replace")
    if path.suffix == ".html":
        text = re.sub(r"\n\s*\n", "\n\n", html.unescape(re.sub(r"<[^>]*>", "", text)))
    return text.strip()


def section(part: Part) -> str:
    texts = [plain_text(path) for path in part.files if path.is_file()]
    if not texts:
        # Slim container images delete the documentation of their packages.
        print(f"warning: no licence text for {part.name}; it is only named", file=sys.stderr)
    return "\n\n".join([f"{RULE}\n{part.name}: {part.licence}\n{RULE}", *texts])


def main() -> None:
    parts = crates() + runtimes()
    index = "\n".join(f"  {part.name}: {part.licence}" for part in parts)
    heading = f"The binaries of this FMU hold code from:\n\n{index}"
    sys.stdout.buffer.write("\n\n".join([heading, *map(section, parts)]).encode() + b"\n")


if __name__ == "__main__":
    main()
