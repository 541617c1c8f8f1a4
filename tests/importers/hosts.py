"""FMPy and libcosim, each as an importer for loop.py."""

from pathlib import Path
from typing import Any

import fmpy
from libcosimpy.CosimEnums import CosimVariableType
from libcosimpy.CosimExecution import CosimExecution
from libcosimpy.CosimLogging import CosimLogLevel, log_output_level
from libcosimpy.CosimManipulator import CosimManipulator
from libcosimpy.CosimObserver import CosimObserver
from libcosimpy.CosimSlave import CosimLocalSlave

from loop import OUTPUTS, PARAMETERS, STEP


class Fmpy:
    """An instance in FMPy, in the state after instantiation."""

    #: FMPy sends each instance's log to the logger that it was given last, so that must stay alive.
    newest: "Fmpy | None" = None

    def __init__(self, folder: Path) -> None:
        description = fmpy.read_model_description(folder, validate=False)
        self.variables = {variable.name: variable for variable in description.modelVariables}
        #: The log, after FMPy has put it through printf.
        self.messages: list[str] = []
        self.fmu = fmpy.instantiate_fmu(folder, description, logger=self._log)
        Fmpy.newest = self

    def _log(
        self, _environment: int, _name: bytes, _status: int, _kind: bytes, text: bytes
    ) -> None:
        self.messages.append(text.decode())

    def initialise(self, parameters: dict[str, float] = PARAMETERS) -> None:
        self.fmu.setupExperiment(startTime=0.0)
        self.set(parameters)
        self.fmu.enterInitializationMode()
        self.fmu.exitInitializationMode()

    def set(self, values: dict[str, float]) -> None:
        for name, value in values.items():
            variable = self.variables[name]
            getattr(self.fmu, f"set{variable.type}")([variable.valueReference], [value])

    def get(self, name: str) -> float:
        variable = self.variables[name]
        return float(getattr(self.fmu, f"get{variable.type}")([variable.valueReference])[0])

    def step(self, time: float, inputs: dict[str, float]) -> list[float]:
        self.set(inputs)
        self.fmu.doStep(time, STEP)
        return [self.get(name) for name in OUTPUTS]


class Libcosim:
    """An execution of libcosim with instances that all get the same inputs."""

    def __init__(self, fmu: Path, instances: int = 1) -> None:
        log_output_level(CosimLogLevel.WARNING)
        self.execution = CosimExecution.from_step_size(round(STEP * 1e9))
        self.slaves = [CosimLocalSlave(str(fmu), f"planner{i}") for i in range(instances)]
        self.indices = [self.execution.add_local_slave(slave) for slave in self.slaves]
        self.variables = {v.name.decode(): v for v in self.execution.slave_variables(0)}
        self.manipulator = CosimManipulator.create_override()
        self.observer = CosimObserver.create_last_value()
        assert self.execution.add_manipulator(self.manipulator)
        assert self.execution.add_observer(self.observer)
        for index in self.indices:
            for name, value in PARAMETERS.items():
                reference = self.variables[name].reference
                assert self.execution.real_initial_value(index, reference, value)

    def step(self, time: float, inputs: dict[str, float]) -> list[float]:
        """libcosim keeps its own time."""
        for index in self.indices:
            for name, value in inputs.items():
                assert self._call(self.manipulator, "slave", index, name, [value])
        assert self.execution.step()
        first, *others = (
            [self._call(self.observer, "last", index, name)[0] for name in OUTPUTS]
            for index in self.indices
        )
        assert all(outputs == first for outputs in others), f"instances differ at {time} s"
        return first

    def _call(self, part: object, prefix: str, index: int, name: str, *rest: object) -> Any:  # noqa: ANN401
        """Calls the method for the variable's type, such as `slave_real_values`."""
        variable = self.variables[name]
        kind = CosimVariableType(variable.type).name.lower()
        return getattr(part, f"{prefix}_{kind}_values")(index, [variable.reference], *rest)
