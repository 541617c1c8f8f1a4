"""The lane keeper of examples/fmus/keeper.c, for PythonFMU."""

from typing import Any

from pythonfmu import Fmi2Causality, Fmi2Slave, Fmi2Variability, Real


class Keeper(Fmi2Slave):  # type: ignore[misc]
    def __init__(self, **keywords: Any) -> None:  # noqa: ANN401
        super().__init__(**keywords)
        self.vx = self.y = self.psi = self.kappa = self.delta = 0.0
        self.wheelbase, self.look_ahead = 2.8, 1.2
        for name in ["vx", "y", "psi", "kappa"]:
            self.register_variable(Real(name, causality=Fmi2Causality.input))
        self.register_variable(Real("delta", causality=Fmi2Causality.output))
        fixed = {"causality": Fmi2Causality.parameter, "variability": Fmi2Variability.fixed}
        for name in ["wheelbase", "look_ahead"]:
            self.register_variable(Real(name, **fixed))

    def do_step(self, _time: float, _step: float) -> bool:
        if self.look_ahead < 0:
            raise ValueError("it cannot look back")
        reach = 3 + self.look_ahead * self.vx
        curvature = self.kappa - 2 * (self.y + reach * self.psi) / (reach * reach)
        self.delta = (self.wheelbase + 0.002 * self.vx * self.vx) * curvature
        return True
