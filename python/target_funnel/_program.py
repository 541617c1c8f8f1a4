"""Finds the program `funnel`, and calls it."""

from __future__ import annotations

import functools
import logging
import os
import re
import shutil
import subprocess
from collections.abc import Iterable, Mapping
from pathlib import Path

NAME = "funnel.exe" if os.name == "nt" else "funnel"
LOG = logging.getLogger("target_funnel")


class FunnelError(RuntimeError):
    """The program has refused its input, or failed."""


@functools.cache
def locate() -> Path:
    """The program that was installed with this package, or else the one on PATH."""
    from importlib import metadata

    site = Path(__file__).parents[1]
    own = metadata.distributions(name="target-funnel", path=[str(site)])
    listed = [site / file for wheel in own for file in wheel.files or [] if file.name == NAME]
    # `pip install --target` puts it elsewhere than it says.
    for path in [site / "bin" / NAME, *listed, shutil.which(NAME)]:
        if path and Path(path).is_file():
            return Path(path)
    raise FunnelError(f"the program {NAME} is missing; install the wheel of target-funnel again")


def assignments(flag: str, values: Mapping[str, object] | None) -> list[str]:
    """An option for each name. A text stands as it is, and all else as in a scenario."""
    return [
        f"{flag}={name}={value if isinstance(value, (str, os.PathLike)) else _toml(value)}"
        for name, value in (values or {}).items()
    ]


def _toml(value: object) -> str:
    if isinstance(value, (str, os.PathLike)):
        escaped = re.sub(r'["\\\x00-\x1f]', lambda found: f"\\u{ord(found[0]):04x}", str(value))
        return f'"{escaped}"'
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{_toml(k)} = {_toml(v)}" for k, v in value.items()) + "}"
    if isinstance(value, Iterable):
        return "[" + ", ".join(map(_toml, value)) + "]"
    return str(value).lower()


def call(*arguments: str, scratch: str) -> str:
    """The results that the program prints, and then its remarks, without the folder `scratch`."""
    done = subprocess.run(
        [locate(), *arguments], capture_output=True, encoding="utf-8", errors="replace", check=False
    )
    said = in_python(done.stderr.replace(scratch + os.sep, ""))
    # Status 1 is a result: a run has failed, or a replay had no plan.
    if done.returncode not in (0, 1):
        cause = said[max(said.find("error: "), 0) :].removeprefix("error: ").strip()
        raise FunnelError(cause or f"{NAME} ended with status {done.returncode}")
    for line in said.splitlines():
        if line.startswith(("warning: ", "error: ")):
            LOG.warning(line.partition(" ")[2])
        else:
            LOG.info(line)
    if done.returncode:
        LOG.warning(done.stdout.partition("\n")[0])
    results = in_python(done.stdout).partition("Results are in ")[0]
    return f"{results.rstrip()}\n\n{said}".rstrip()


def in_python(text: str) -> str:
    """`text` with the keyword argument after each run of options that it suggests."""
    pair = r'"([^"=]+)=([^"]*)"'

    def with_keyword(options: re.Match[str]) -> str:
        keyword = "columns" if options[1] == "column" else "set"
        return f"{options[0]} (in Python, {keyword}={dict(re.findall(pair, options[0]))})"

    return re.sub(rf"--(column|set) {pair}(?: --\1 {pair})*", with_keyword, text)
