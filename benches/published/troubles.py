"""How the FMU does under the troubles of `rough`."""

from .study import BARE, ROUGH, Study, Table


def rows(study: Study, planner: str) -> list[list[str]]:
    """Those of a `planner` in the table of troubles that `funnel run rough` prints."""
    printed, _ = study.run(f"{planner},pursuit")
    block = next(block for block in printed.split("\n\n") if block.startswith("troubles"))
    return [cells for cells in map(str.split, block.splitlines()) if cells[0] == planner]


def rough(funnel: str) -> Table:
    study = Study(funnel, ROUGH)
    runs = (study, "default"), (study.setting(BARE), "default"), (study, "lqr")
    shares = ["`default` fails, %", "Without gyro and wheel, %", "LQR fails, %"]
    table = [["Trouble", "Runs", *shares, "`default`'s worst excess, m"]]
    for own, *others in zip(*(rows(*run) for run in runs), strict=True):
        failed = (f"{float(row[5].rstrip('%')):.1f}" for row in (own, *others))
        table.append([f"`{own[1]}`", own[3], *failed, "".join(own[6:7])])
    return table
