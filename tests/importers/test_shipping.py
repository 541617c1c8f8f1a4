"""The ways in which users get the planner: the release FMU, a wheel, cargo, the library."""

import filecmp
import os
import shutil
import sys
import sysconfig
import tarfile
import tomllib
import zipfile
from pathlib import Path

import pytest
from fmpy import read_model_description
from fmpy.validation import validate_fmu

from support import ROOT, run

pytestmark = pytest.mark.slow

#: The installs share their dependencies through this folder.
TARGET = ROOT / "target/install"
DEBIAN_RUST = "target/debian/rust"

WITHOUT_PANDAS = """
import pickle
from target_funnel import Planner, run
planner: Planner = pickle.loads(pickle.dumps(Planner({"road.source": 2})))
outputs = planner.step(0.01, {"ego.v": 25, "preview.pNN.kappa": [0.002] * 5})
assert outputs["cmd.steering_wheel_angle"] > 0
try:
    run()
except ImportError as error:
    print(error)
"""
WITH_PANDAS = """
from target_funnel import run
print(len(run("highway-slow", seeds=2, planners="default")))
"""


def assert_works(prefix: Path, env: dict[str, str] | None = None) -> None:
    """The `funnel` that was installed there does all that it should, outside the checkout."""

    def funnel(*arguments: str) -> str:
        return run(prefix / "bin/funnel", *arguments, cwd=prefix, env=env)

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


def test_the_linux_wheel_works_without_rust(dist: Path, tmp_path: Path) -> None:
    [wheel] = dist.glob("target_funnel-*manylinux_2_17_x86_64*.whl")
    prefix = tmp_path / "clean environment"
    run(sys.executable, "-m", "venv", prefix)
    bare = {"PATH": str(prefix / "bin"), "HOME": str(tmp_path)}
    assert shutil.which("cargo", path=bare["PATH"]) is None
    run("python", "-m", "pip", "install", "--no-index", wheel, cwd=tmp_path, env=bare)
    assert_works(prefix, bare)
    assert filecmp.cmp(prefix / "TargetFunnel.fmu", dist / "TargetFunnel.fmu", shallow=False)

    assert run("python", "-c", WITHOUT_PANDAS, cwd=tmp_path, env=bare).endswith("install pandas\n")
    # With pandas from here, and no program on PATH.
    lent = {"PYTHONPATH": sysconfig.get_path("platlib")}
    assert run(prefix / "bin/python", "-c", WITH_PANDAS, cwd=tmp_path, env=lent) == "2\n"
    (tmp_path / "script.py").write_text(WITHOUT_PANDAS, encoding="utf-8")
    typed = ["--strict", f"--python-executable={prefix}/bin/python", "script.py"]
    run(sys.executable, "-m", "mypy", *typed, cwd=tmp_path)

    run("python", "-m", "pip", "uninstall", "--yes", "target-funnel", cwd=tmp_path, env=bare)
    assert not (prefix / "bin/funnel").exists()


def test_a_tuned_fmu_has_both_platforms(dist: Path, tmp_path: Path) -> None:
    tuned = tmp_path / "tuned.fmu"
    run(dist / "funnel", "pack", "--set", "weight.u=321", "--output", tuned)
    variables = read_model_description(tuned).modelVariables
    assert [float(v.start) for v in variables if v.name == "weight.u"] == [321]
    with zipfile.ZipFile(tuned) as ours, zipfile.ZipFile(dist / "TargetFunnel.fmu") as release:
        for name in ["binaries/linux64/TargetFunnel.so", "binaries/win64/TargetFunnel.dll"]:
            assert ours.read(name) == release.read(name)


def test_each_wheel_holds_its_program_and_its_papers(dist: Path) -> None:
    for platform, program in [("manylinux", "funnel"), ("win_amd64", "funnel.exe")]:
        [wheel] = dist.glob(f"target_funnel-*{platform}*.whl")
        with zipfile.ZipFile(wheel) as archive:
            files = {name.split("/", 1)[1]: archive.read(name) for name in archive.namelist()}
        assert files[f"scripts/{program}"] == (dist / program).read_bytes()
        assert b"Name: target-funnel\n" in files["METADATA"]
        assert b'Requires-Dist: pandas>=1.5; extra == "pandas"' in files["METADATA"]
        assert {"py.typed", "_native.pyi", "examples/replay_mdf.py"} <= set(files)
        assert len({"_native.abi3.so", "_native.pyd"} & set(files)) == 1
        assert b"pyo3-" in files["licenses/crates.txt"]
        assert b"clap-" in files["licenses/crates.txt"]
        assert b"MinGW" in files["licenses/runtimes.txt"]
        for line in files["licenses/crates.txt"].decode().splitlines():
            folder = f"licenses/{line.split(':')[0]}/"
            assert any(len(text) > 500 for name, text in files.items() if name.startswith(folder))
        assert not any(str(ROOT).encode() in content for content in files.values())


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


def test_the_release_holds_each_platform_and_its_papers(release: Path) -> None:
    with zipfile.ZipFile(release) as archive:
        assert set(archive.namelist()) >= {
            "binaries/aarch64-linux/TargetFunnel.so",
            "binaries/linux64/TargetFunnel.so",
            "binaries/win64/TargetFunnel.dll",
            "documentation/index.html",
            "documentation/licenses/license.txt",
            "documentation/licenses/license-apache.txt",
            "resources/paper.ssv",
        }
        names = [f"documentation/licenses/{name}.txt" for name in ["third-party", "runtimes"]]
        licences = b"".join(map(archive.read, names)).decode()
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
