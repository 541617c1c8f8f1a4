<?xml version="1.0" encoding="UTF-8"?>
<fmiModelDescription fmiVersion="2.0" modelName="keeper" guid="keeper" description="A lane keeper">
  <CoSimulation modelIdentifier="keeper" canHandleVariableCommunicationStepSize="true"/>
  <UnitDefinitions><Unit name="1/m"/><Unit name="m"/><Unit name="m/s"/><Unit name="rad"/><Unit name="s"/></UnitDefinitions>
  <ModelVariables>
    <ScalarVariable name="vx" valueReference="0" causality="input"><Real unit="m/s" start="0"/></ScalarVariable>
    <ScalarVariable name="y" valueReference="1" causality="input"><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="psi" valueReference="2" causality="input"><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="kappa" valueReference="3" causality="input"><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="delta" valueReference="4" causality="output"><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="wheelbase" valueReference="5" causality="parameter" variability="fixed"><Real unit="m" start="2.8"/></ScalarVariable>
    <ScalarVariable name="look_ahead" valueReference="6" causality="parameter" variability="fixed"><Real unit="s" start="1.2"/></ScalarVariable>
  </ModelVariables>
  <ModelStructure><Outputs><Unknown index="5"/></Outputs><InitialUnknowns><Unknown index="5"/></InitialUnknowns></ModelStructure>
</fmiModelDescription>
