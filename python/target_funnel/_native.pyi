from collections.abc import Iterator, Mapping
from typing import Any, final

# Numbers, and sequences of them. A dictionary that mixes both has no narrower type.
_Values = Mapping[str, Any]

@final
class Outputs(Mapping[str, Any]):
    """The outputs of one step by their names: floats, ints and a bool.

    It lists the scalars. A numbered row, such as `plan.nNNN.d`, is a tuple with a value a node.
    """

    def __getitem__(self, name: str, /) -> Any: ...  # noqa: ANN401
    def __iter__(self) -> Iterator[str]: ...
    def __len__(self) -> int: ...

@final
class Planner:
    """The planner of the FMU, with these parameters in place of their start values."""

    def __new__(cls, parameters: _Values | None = None, *, start_time: float = 0.0) -> Planner: ...
    @property
    def time(self) -> float:
        """The time at which the next step starts, in s."""

    def step(self, dt: float, inputs: _Values | None = None) -> Outputs:
        """Sets `inputs`, steps over `dt` seconds, and returns the outputs.

        Other inputs keep their values. A numbered row, such as `line.pNN.y`, takes a sequence.
        """

    def tune(self, parameters: _Values) -> None:
        """Changes tunable parameters between two steps: all of them, or none."""
