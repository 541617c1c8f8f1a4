"""Prints the licences of what the release's linkers add. `funnel pack` carries all others."""

import subprocess
import sys
import sysconfig
from dataclasses import dataclass
from pathlib import Path

RULE = "=" * 100


@dataclass(frozen=True)
class Part:
    """Code from others, the name of its licence, and the files that hold the licence's text."""

    name: str
    licence: str
    files: list[Path]


def output_of(*command: str) -> str:
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, encoding="utf-8").stdout


def runtimes() -> list[Part]:
    """What the compilers and linkers add."""
    rust = Path(output_of("rustc", "--print=sysroot").strip()) / "share/doc/rust"
    zig = Path(sysconfig.get_path("platlib")) / "ziglang"
    return [
        Part("Zig's compiler runtime (Linux)", "MIT", [zig / "LICENSE"]),
        Part(
            "LLVM's libunwind (Linux)",
            "Apache-2.0 WITH LLVM-exception",
            [zig / "lib/libunwind/LICENSE.TXT"],
        ),
        Part(
            "The MinGW-w64 runtime (Windows)",
            "ZPL-2.1, with parts under other licences",
            [Path("/usr/share/doc/mingw-w64-common/copyright")],
        ),
        Part(
            "GCC's libgcc (Windows)",
            "GPL-3.0-or-later WITH GCC-exception-3.1",
            [rust / "licenses/GCC-exception-3.1.txt", rust / "licenses/GPL-3.0-or-later.txt"],
        ),
    ]


def section(part: Part) -> str:
    files = [path for path in part.files if path.is_file()]
    texts = [path.read_text(encoding="utf-8", errors="replace").strip() for path in files]
    if not texts:
        # Slim container images delete the documentation of their packages.
        print(f"warning: no licence text for {part.name}; it is only named", file=sys.stderr)
    return "\n\n".join([f"{RULE}\n{part.name}: {part.licence}\n{RULE}", *texts])


def main() -> None:
    parts = runtimes()
    index = "\n".join(f"  {part.name}: {part.licence}" for part in parts)
    heading = f"The binaries of this FMU also hold code from:\n\n{index}"
    sys.stdout.buffer.write("\n\n".join([heading, *map(section, parts)]).encode() + b"\n")


if __name__ == "__main__":
    main()
