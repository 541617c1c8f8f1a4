"""Replays an MDF measurement (.mf4, .mdf) in shadow. It needs `pip install asammdf`.

python -m target_funnel.examples.replay_mdf drive.mf4 --column ego.v=ESP_v --out replay
"""

from __future__ import annotations

import argparse
import sys
from pathlib import Path
from typing import TYPE_CHECKING

from target_funnel import FunnelError, replay

if TYPE_CHECKING:
    from pandas import DataFrame


def read(path: Path, channels: list[str] | None = None) -> DataFrame:
    """The `channels`, or all that hold numbers, each with its unit in its title.

    Each keeps its own times, and is empty at the others. Resampling would make up camera frames.
    """
    import pandas
    from asammdf import MDF

    columns = []
    with MDF(path) as file:
        for signal in file.select(channels) if channels else file.iter_channels():
            if signal.samples.ndim == 1 and signal.samples.dtype.kind in "biuf":
                signal = signal.validate()
                title = f"{signal.name} [{signal.unit}]" if signal.unit else signal.name
                column = pandas.Series(signal.samples, signal.timestamps.round(6), dtype=float)
                columns.append(column[~column.index.duplicated(keep="last")].rename(title))
    return pandas.concat(columns, axis=1).sort_index().rename_axis("time [s]")


def pair(text: str) -> tuple[str, str]:
    name, value = text.split("=", 1)
    return name, value


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("file", type=Path)
    parser.add_argument("--channel", action="append", help="read only these [default: all]")
    parser.add_argument("--column", type=pair, action="append", default=[], metavar="INPUT=CHANNEL")
    parser.add_argument("--set", type=pair, action="append", default=[], metavar="NAME=VALUE")
    parser.add_argument("--out", type=Path, default="replay", metavar="DIR")
    options = parser.parse_args()
    try:
        from asammdf.blocks.utils import MdfException
    except ImportError:
        sys.exit("error: this example needs asammdf: pip install asammdf")
    try:
        frame = read(options.file, options.channel)
        shadow = replay(frame, columns=dict(options.column), set=dict(options.set), out=options.out)
    except (FunnelError, MdfException, OSError, ValueError) as error:
        sys.exit(f"error: {options.file}: {error}")
    print(shadow.attrs["report"], f"Results are in {options.out}", sep="\n\n")


if __name__ == "__main__":
    main()
