"""The ways in which users get the planner: the release FMU, an installed `funnel`, the library."""

import filecmp
import os
import shutil
import tarfile
import tomllib
import zipfile
from pathlib import Path

import pytest
from fmpy.validation import validate_fmu

from support import ROOT, run

pytestmark = pytest.mark.slow

#: The installs share their dependencies through this folder.
TARGET = ROOT / "target/install"
DEBIAN_RUST = "target/debian/rust"


def assert_works(prefix: Path) -> None:
    """The `funnel` that was installed there does all that it should, outside the checkout."""

    def funnel(*arguments: str) -> str:
        return run(prefix / "bin/funnel", *arguments, cwd=prefix)

    assert "tight-highway-entry" in funnel("run", "--out", "results")
    assert (prefix / "results/summary.csv").is_file()
    funnel("check")
    funnel("pack")
    assert validate_fmu(str(prefix / "TargetFunnel.fmu")) == []
    funnel("new", "mine.toml")
    funnel("check", "mine.toml", "--update")
    funnel("check", "mine.toml", "--fmu", "TargetFunnel.fmu")


@pytest.fixture
def checkout(tmp_path: Path) -> Path:
    """A copy of the files of this checkout as they are now, in a path with spaces."""
    copy = tmp_path / "another checkout"
    names = run("git", "ls-files", "-z", "--cached", "--others", "--exclude-standard")
    for name in names.split("\0"):
        if (ROOT / name).is_file():
            (copy / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / name, copy / name)
    return copy


def test_install_from_git(checkout: Path, tmp_path: Path) -> None:
    author = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    run("git", "init", cwd=checkout)
    run("git", "add", ".", cwd=checkout)
    run("git", *author, "commit", "--no-gpg-sign", "--message=Copy", cwd=checkout)
    places = [f"--root={tmp_path}/prefix", f"--target-dir={TARGET}"]
    run("cargo", "install", "--locked", "--git", checkout.as_uri(), *places, cwd=tmp_path)
    shutil.rmtree(checkout)
    assert_works(tmp_path / "prefix")


def test_install_from_the_package(tmp_path: Path) -> None:
    run("cargo", "package", "--locked", "--allow-dirty", "--no-verify", "--target-dir", tmp_path)
    [archive] = tmp_path.glob("package/*.crate")
    with tarfile.open(archive) as package:
        package.extractall(tmp_path, filter="data")
    source = tmp_path / archive.stem
    # The archive's files bear an old date, for which cargo would keep an earlier build.
    for path in source.rglob("*"):
        path.touch()
    places = [f"--root={tmp_path}/prefix", f"--target-dir={TARGET}"]
    run("cargo", "install", "--locked", "--path", source, *places, cwd=tmp_path)
    shutil.rmtree(source)
    assert_works(tmp_path / "prefix")


def test_the_library_comes_without_the_masters_dependencies(tmp_path: Path) -> None:
    (tmp_path / "src").mkdir()
    shutil.copy(ROOT / "examples/lane_keeping.rs", tmp_path / "src/main.rs")
    shutil.copy(ROOT / "Cargo.lock", tmp_path)
    (tmp_path / "Cargo.toml").write_text(
        '[package]\nname = "user"\nedition = "2024"\n'
        f"[dependencies]\ntarget-funnel = {{ path = '{ROOT}', default-features = false }}\n"
    )
    assert "final offset" in run("cargo", "run", cwd=tmp_path)

    optional = tomllib.loads((ROOT / "Cargo.toml").read_text())["features"]["master"]
    built = run("cargo", "tree", "--prefix=none", cwd=tmp_path).splitlines()
    assert not {f"dep:{line.split()[0]}" for line in built} & set(optional)


def test_the_release_holds_both_platforms_and_its_papers(release: Path) -> None:
    with zipfile.ZipFile(release) as archive:
        assert set(archive.namelist()) >= {
            "binaries/linux64/TargetFunnel.so",
            "binaries/win64/TargetFunnel.dll",
            "documentation/index.html",
            "documentation/licenses/license.txt",
            "documentation/licenses/license-apache.txt",
            "resources/paper.ssv",
        }
        licences = archive.read("documentation/licenses/third-party.txt").decode()
        everything = b"".join(map(archive.read, archive.namelist()))
    for words in ["libm ", "postcard ", "Rust standard library", "MinGW", "Permission is hereby"]:
        assert words in licences
    assert str(ROOT).encode() not in everything
    assert b"/.cargo/" not in everything


def test_a_release_from_another_folder_has_the_same_bytes(release: Path, checkout: Path) -> None:
    # Debian's compiler, if it is in use, is not downloaded again.
    if (ROOT / DEBIAN_RUST).is_dir():
        shutil.copytree(ROOT / DEBIAN_RUST, checkout / DEBIAN_RUST, symlinks=True)
    # This shortens the build of the packer. The libraries have a profile of their own.
    environment = os.environ | {"CARGO_PROFILE_DEV_OPT_LEVEL": "0"}
    run(checkout / "fmu-build/release", "again.fmu", cwd=checkout.parent, env=environment)
    shutil.rmtree(checkout)
    assert filecmp.cmp(checkout.with_name("again.fmu"), release, shallow=False)
