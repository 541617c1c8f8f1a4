"""Wraps `funnel` and `funnel.exe` in a wheel each, with the Python package."""

import argparse
import json
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

from runtimes import output_of

NAME = "target-funnel"
LICENCE_FILES = ("license", "licence", "copying", "copyright", "notice")
#: This text names no author, and so serves any crate.
APACHE = Path(__file__).parents[1] / "LICENSE-APACHE"
MIT = APACHE.with_name("LICENSE-MIT")
#: The earliest date that an archive can hold, so that the same files give the same bytes.
EPOCH = "315532800"
SOURCES = APACHE.parent / "python/target_funnel"
EXTRAS = {"pandas": "pandas>=1.5", "mdf": "asammdf>=7"}

Package = dict[str, Any]


def linked_crates(target: str) -> list[Package]:
    """The manifests of all that is linked into the program or the module, their own first."""
    tree = ["--workspace", "--edges=normal,no-proc-macro", "--prefix=none", f"--target={target}"]
    lines = output_of("cargo", "tree", "--locked", *tree).splitlines()
    metadata = ["--format-version=1", f"--filter-platform={target}"]
    packages = json.loads(output_of("cargo", "metadata", "--locked", *metadata))["packages"]
    by_title = {f"{package['name']} v{package['version']}": package for package in packages}
    titles = dict.fromkeys(" ".join(line.split()[:2]) for line in lines if line)
    own, *others = (by_title[title] for title in titles)
    return [own, *(crate for crate in others if crate["source"])]


def own_licences(crate: Package) -> list[Path]:
    files = Path(crate["manifest_path"]).parent.iterdir()
    return [
        path for path in files if path.is_file() and path.name.lower().startswith(LICENCE_FILES)
    ]


def carried_licences(crate: Package) -> dict[str, bytes]:
    """Those of the C library that a crate builds, from the folders that hold its code."""
    root = Path(crate["manifest_path"]).parent
    files = [*root.glob("*/LICENSE"), *root.glob("*/lib/LICENSE")] if crate["links"] else []
    return {"-".join(path.relative_to(root).parts): path.read_bytes() for path in files}


def licences_of(crate: Package, crates: list[Package]) -> dict[str, bytes]:
    """Its own files, or those of a crate from its repository, or else its licence's usual text."""
    kin = [c for c in crates if crate["repository"] and c["repository"] == crate["repository"]]
    choices = (crate["license"] or "").split(" OR ")
    if files := next(filter(None, map(own_licences, [crate, *kin])), None):
        return {path.name: path.read_bytes() for path in files}
    if "Apache-2.0" in choices:
        return {APACHE.name: APACHE.read_bytes()}
    if "MIT" in choices and (crate["authors"] or crate["repository"]):
        authors = ", ".join(crate["authors"]) or f"the authors of {crate['repository']}"
        notice = f"Copyright (c) {authors}\n\n"
        text = MIT.read_text(encoding="utf-8")
        return {MIT.name: (notice + text[text.index("Permission is") :]).encode()}
    raise SystemExit(f"error: there is no licence text for the crate {crate['name']}")


def copy_licences(crates: list[Package], folder: Path) -> None:
    """Writes a list of the crates, and a folder with the licence files of each."""
    lines = []
    for crate in crates:
        title = f"{crate['name']}-{crate['version']}"
        lines.append(f"{title}: {crate['license'] or 'not stated'}\n")
        (folder / title).mkdir(parents=True)
        for name, text in (licences_of(crate, crates) | carried_licences(crate)).items():
            (folder / title / name).write_bytes(text)
    (folder / "crates.txt").write_text("".join(sorted(lines)), encoding="utf-8")


def write_wheel(
    program: Path, module: Path, target: str, platforms: list[str], licences: Path
) -> None:
    """Writes the wheel beside `program`. `licences` are the FMU's, which the program carries.

    Its tags ask for no kind of Python, since the program needs none.
    """
    own, *others = linked_crates(target)
    stem = f"{NAME.replace('-', '_')}-{own['version']}"
    with tempfile.TemporaryDirectory() as root:
        scripts, info = Path(root, f"{stem}.data/scripts"), Path(root, f"{stem}.dist-info")
        scripts.mkdir(parents=True)
        shutil.copyfile(program, scripts / program.name)
        built = shutil.ignore_patterns("__pycache__", "*.so")
        package = shutil.copytree(SOURCES, Path(root, SOURCES.name), ignore=built)
        suffix = ".pyd" if module.suffix == ".dll" else ".abi3.so"
        shutil.copyfile(module, package / f"_native{suffix}")
        shutil.copytree(licences, info / "licenses")
        copy_licences(others, info / "licenses")
        metadata = {
            "Metadata-Version": "2.1",
            "Name": NAME,
            "Version": own["version"],
            "Summary": own["description"],
            "License": own["license"],
        }
        fields = "".join(f"{key}: {value}\n" for key, value in metadata.items())
        for extra, needed in EXTRAS.items():
            fields += f'Provides-Extra: {extra}\nRequires-Dist: {needed}; extra == "{extra}"\n'
        (info / "METADATA").write_text(fields, encoding="utf-8")
        tags = "".join(f"Tag: py3-none-{platform}\n" for platform in platforms)
        heading = f"Wheel-Version: 1.0\nGenerator: {NAME}\nRoot-Is-Purelib: false\n"
        (info / "WHEEL").write_text(heading + tags, encoding="utf-8")
        for path in Path(root).rglob("*"):
            path.chmod(0o755 if path.is_dir() or path.parent == scripts else 0o644)
        pack = [sys.executable, "-m", "wheel", "pack", root, f"--dest-dir={program.parent}"]
        environment = os.environ | {"SOURCE_DATE_EPOCH": EPOCH}
        subprocess.run(pack, check=True, env=environment, stdout=subprocess.DEVNULL)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--glibc", required=True, help="the oldest that `funnel` runs on")
    parser.add_argument("--licences", type=Path, required=True, help="the FMU's folder of them")
    parser.add_argument("--modules", type=Path, nargs=2, required=True, help="Linux's, Windows'")
    parser.add_argument("folder", type=Path, help="holds the programs, and takes the wheels")
    arguments = parser.parse_args()
    linux = [f"manylinux_{arguments.glibc.replace('.', '_')}_x86_64"]
    if arguments.glibc == "2.17":
        # The only name that pip knew before its version 20.3.
        linux.append("manylinux2014_x86_64")
    folder, licences, (so, dll) = arguments.folder, arguments.licences, arguments.modules
    write_wheel(folder / "funnel", so, "x86_64-unknown-linux-gnu", linux, licences)
    write_wheel(folder / "funnel.exe", dll, "x86_64-pc-windows-gnu", ["win_amd64"], licences)


if __name__ == "__main__":
    main()
