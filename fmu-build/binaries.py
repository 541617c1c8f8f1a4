"""Checks that shared libraries are fit for an FMU, and that programs run wherever those do."""

import argparse
import re
import sys
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

import pefile
from elftools.elf.dynamic import DynamicSection
from elftools.elf.elffile import ELFFile
from elftools.elf.gnuversions import GNUVerNeedSection
from elftools.elf.sections import SymbolTableSection

MAX_BYTES = 1_000_000

_FUNCTIONS = """
    GetTypesPlatform GetVersion SetDebugLogging Instantiate FreeInstance SetupExperiment
    EnterInitializationMode ExitInitializationMode Terminate Reset
    GetReal GetInteger GetBoolean GetString SetReal SetInteger SetBoolean SetString
    GetFMUstate SetFMUstate FreeFMUstate SerializedFMUstateSize SerializeFMUstate
    DeSerializeFMUstate GetDirectionalDerivative
    SetRealInputDerivatives GetRealOutputDerivatives DoStep CancelStep
    GetStatus GetRealStatus GetIntegerStatus GetBooleanStatus GetStringStatus
"""
#: All functions of FMI 2.0 co-simulation.
FMI_FUNCTIONS = frozenset(f"fmi2{name}" for name in _FUNCTIONS.split())

#: What every installation of Linux, or of Windows from 10 on, has. In lower case.
SYSTEM_LIBRARIES = frozenset(
    {
        "ld-linux-aarch64.so.1",
        "ld-linux-x86-64.so.2",
        "libc.so.6",
        "libdl.so.2",
        "libgcc_s.so.1",
        "libm.so.6",
        "libpthread.so.0",
        "advapi32.dll",
        "api-ms-win-core-synch-l1-2-0.dll",
        "bcryptprimitives.dll",
        "kernel32.dll",
        "msvcrt.dll",
        "ntdll.dll",
        "userenv.dll",
        "ws2_32.dll",
    }
)

Version = tuple[int, ...]


@dataclass(frozen=True)
class Binary:
    """What a shared library or a program offers and asks for."""

    size: int
    exports: frozenset[str]
    libraries: frozenset[str]
    #: The oldest glibc that it runs on; empty for Windows.
    glibc: Version = ()


def version(text: str) -> Version:
    return tuple(int(part) for part in text.split("."))


def read(path: Path) -> Binary:
    return _read_windows(path) if path.suffix in (".dll", ".exe") else _read_elf(path)


def _read_windows(path: Path) -> Binary:
    with pefile.PE(path) as file:
        exports = file.DIRECTORY_ENTRY_EXPORT.symbols if path.suffix == ".dll" else []
        imports = file.DIRECTORY_ENTRY_IMPORT
        return Binary(
            size=path.stat().st_size,
            exports=frozenset(entry.name.decode() for entry in exports),
            libraries=frozenset(entry.dll.decode().lower() for entry in imports),
        )


def _read_elf(path: Path) -> Binary:
    exports: set[str] = set()
    libraries: set[str] = set()
    needed: list[str] = []
    with path.open("rb") as file:
        for section in ELFFile(file).iter_sections():
            if isinstance(section, SymbolTableSection) and section.name == ".dynsym":
                exports = {s.name for s in section.iter_symbols() if s["st_shndx"] != "SHN_UNDEF"}
            elif isinstance(section, DynamicSection):
                libraries = {vars(tag)["needed"] for tag in section.iter_tags("DT_NEEDED")}
            elif isinstance(section, GNUVerNeedSection):
                needed = [entry.name for _, entries in section.iter_versions() for entry in entries]
    glibc = [version(name.removeprefix("GLIBC_")) for name in needed if name.startswith("GLIBC_2")]
    return Binary(path.stat().st_size, frozenset(exports), frozenset(libraries), max(glibc))


def needs(binary: Binary, glibc: Version) -> list[str]:
    """What the binary asks for that a plain system with this version of glibc lacks."""
    found = [f"imports {name}" for name in sorted(binary.libraries - SYSTEM_LIBRARIES)]
    if binary.glibc > glibc:
        found.append(f"needs glibc {'.'.join(map(str, binary.glibc))}")
    return found


def module_needs(binary: Binary, glibc: Version) -> list[str]:
    """The same for an extension module, which has Python too."""
    return needs(replace(binary, libraries=binary.libraries - {"python3.dll"}), glibc)


def declared(header: Path) -> frozenset[str]:
    """The functions of the C interface."""
    text = header.read_text(encoding="utf-8")
    return frozenset(re.findall(r"^\w[\w *]*?(funnel_\w+)\(", text, re.MULTILINE))


def faults(binary: Binary, glibc: Version, functions: frozenset[str] = FMI_FUNCTIONS) -> list[str]:
    """Why an importer on a machine with this version of glibc could stumble over the binary."""
    found = [f"does not export {name}" for name in sorted(functions - binary.exports)]
    found += [f"exports {name}" for name in sorted(binary.exports - functions)]
    found += needs(binary, glibc)
    if binary.size >= MAX_BYTES:
        found.append(f"has {binary.size} bytes; expected under {MAX_BYTES}")
    return found


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--glibc", type=version, required=True, help="the oldest to run on")
    parser.add_argument("--programs", action="store_true", help="the files are no libraries")
    parser.add_argument("--modules", action="store_true", help="they are Python's modules")
    parser.add_argument("--header", type=Path, help="the libraries export this, and not FMI")
    parser.add_argument("files", type=Path, nargs="+", metavar="FILE")
    arguments = parser.parse_args()
    functions = declared(arguments.header) if arguments.header else FMI_FUNCTIONS
    check = needs if arguments.programs else partial(faults, functions=functions)
    check = module_needs if arguments.modules else check
    errors = []
    for path in arguments.files:
        binary = read(path)
        print(f"{path.name}: {binary.size} bytes, imports {', '.join(sorted(binary.libraries))}")
        errors += [f"error: {path} {fault}" for fault in check(binary, arguments.glibc)]
    for error in errors:
        print(error, file=sys.stderr)
    return 1 if errors else 0


if __name__ == "__main__":
    sys.exit(main())
