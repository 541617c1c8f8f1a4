"""`funnel run` and `funnel replay`, with tables as pandas holds them."""

from __future__ import annotations

import os
import tempfile
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Union
from xml.etree import ElementTree

from ._program import LOG, assignments, call

if TYPE_CHECKING:
    from pandas import DataFrame

File = Union[str, "os.PathLike[str]"]


def run(
    *inputs: File,
    seeds: int | None = None,
    first_seed: int | None = None,
    planners: str | Sequence[str] | None = None,
    set: Mapping[str, object] | None = None,
    parameters: File | None = None,
    fmu: File | None = None,
    jobs: int | None = None,
    timeout: float | None = None,
    out: File | None = None,
) -> DataFrame:
    """Runs scenarios, roads or drives in closed loop, and returns the summary: a row a run.

    Each keyword is the option of `funnel run`. With `out`, that folder keeps traces and report.
    `attrs["report"]` is what the program printed.
    """
    _need_pandas()
    if not (planners is None or isinstance(planners, str)):
        planners = ",".join(planners)
    with tempfile.TemporaryDirectory() as scratch:
        options = _options(seeds=seeds, first_seed=first_seed, planners=planners, jobs=jobs)
        options += _options(parameters=parameters, fmu=fmu, timeout=timeout, out=out or scratch)
        options += assignments("--set", set) + ([] if out else ["--summary-only"])
        report = call("run", *options, "--", *map(str, inputs), scratch=scratch)
        return _read(Path(out or scratch, "summary.csv"), report)


def replay(
    log: DataFrame | File,
    *,
    columns: Mapping[str, str] | None = None,
    set: Mapping[str, object] | None = None,
    parameters: File | None = None,
    topic: str | None = None,
    out: File | None = None,
) -> DataFrame:
    """Plans in the shadow of a recorded driver, and returns `time` and the FMU's scalar outputs.

    `log` is a file, or a frame whose times are in a column or in its index. Each keyword is the
    option of `funnel replay`. With `out`, that folder keeps the report and `learnt.ssv`.
    `attrs["report"]` is what the program printed, and `attrs["learnt"]` the car's parameters.
    """
    _need_pandas()
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(out or Path(scratch, "out"))
        options = _options(parameters=parameters, topic=topic, out=folder)
        options += assignments("--column", columns) + assignments("--set", set)
        path = log if isinstance(log, (str, os.PathLike)) else _write(log, Path(scratch, "frame"))
        report = call("replay", *options, "--", str(path), scratch=scratch)
        for line in report.splitlines():
            if line.startswith("Wiring: "):
                LOG.warning(line)
        frame = _read(folder / "replay.csv", report)
        learnt = ElementTree.parse(folder / "learnt.ssv").findall(".//{*}Parameter")
        frame.attrs["learnt"] = {one.get("name"): float(one[0].attrib["value"]) for one in learnt}
        return frame


def _need_pandas() -> None:
    try:
        import pandas  # noqa: F401
    except ImportError as error:
        raise ImportError("run and replay return pandas tables: pip install pandas") from error


def _options(**values: object) -> list[str]:
    given = {name: value for name, value in values.items() if value is not None}
    return [f"--{name.replace('_', '-')}={value}" for name, value in given.items()]


def _read(path: Path, report: str) -> DataFrame:
    import pandas

    names = {"scenario": str, "planner": str}
    table = pandas.read_csv(
        path,
        dtype=names,
        keep_default_na=False,
        na_values=["", "NaN"],
    )
    table.attrs["report"] = report
    return table


def _write(log: DataFrame, path: Path) -> Path:
    """Writes `log` with its times in s. An index that only counts the rows is left out."""
    import pandas

    if not isinstance(log, pandas.DataFrame):
        raise TypeError(f"the log is a {type(log).__name__}; expected a DataFrame or a path")
    name = "time" if log.index.dtype.kind in "mM" else str(log.index.name or "time")
    if name not in log and (log.index.name or log.index.dtype.kind in "fmM"):
        log = log.rename_axis(name).reset_index()

    def in_numbers(column: pandas.Series) -> pandas.Series:
        if column.dtype.kind == "M":
            column = column - column.min()
        if column.dtype.kind == "m":
            return pandas.Series(column.dt.total_seconds(), name=f"{column.name} [s]")
        return column.astype("Int8") if column.dtype.kind == "b" else column

    table = pandas.concat([log.iloc[:, :0], *(in_numbers(one) for _, one in log.items())], axis=1)
    table.to_csv(path, index=False, encoding="utf-8")
    return path
