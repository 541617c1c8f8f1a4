<?xml version="1.0" encoding="UTF-8"?>
<fmiModelDescription fmiVersion="2.0" modelName="car" guid="car" description="A linear single-track car">
  <CoSimulation modelIdentifier="car" canHandleVariableCommunicationStepSize="false"/>
  <UnitDefinitions><Unit name="kg"/><Unit name="m/s"/><Unit name="rad"/><Unit name="rad/s"/><Unit name="s"/></UnitDefinitions>
  <DefaultExperiment stepSize="0.002"/>
  <ModelVariables>
    <ScalarVariable name="vx" valueReference="0" causality="input"><Real unit="m/s" start="0"/></ScalarVariable>
    <ScalarVariable name="delta" valueReference="1" causality="input"><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="r" valueReference="2" causality="output"><Real unit="rad/s"/></ScalarVariable>
    <ScalarVariable name="vy" valueReference="3" causality="output"><Real unit="m/s"/></ScalarVariable>
    <ScalarVariable name="mass" valueReference="4" causality="parameter" variability="fixed"><Real unit="kg" start="1700"/></ScalarVariable>
    <ScalarVariable name="lag" valueReference="5" causality="parameter" variability="fixed"><Real unit="s" start="0.12"/></ScalarVariable>
  </ModelVariables>
  <ModelStructure><Outputs><Unknown index="3"/><Unknown index="4"/></Outputs><InitialUnknowns><Unknown index="3"/><Unknown index="4"/></InitialUnknowns></ModelStructure>
</fmiModelDescription>
