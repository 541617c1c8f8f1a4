<?xml version="1.0" encoding="UTF-8"?>
<fmiModelDescription fmiVersion="2.0" modelName="probe" guid="probe" description="A controller for tests">
  <CoSimulation modelIdentifier="probe" canHandleVariableCommunicationStepSize="true" canGetAndSetFMUstate="true"/>
  <UnitDefinitions><Unit name="1/m"/><Unit name="m/s"/><Unit name="s"/></UnitDefinitions>
  <ModelVariables>
    <ScalarVariable name="speed" valueReference="0" causality="input"><Real unit="m/s" start="0"/></ScalarVariable>
    <ScalarVariable name="kappa" valueReference="1" causality="output"><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="echo" valueReference="2" causality="input"><Real start="0"/></ScalarVariable>
    <ScalarVariable name="deed" valueReference="3" causality="parameter" variability="fixed"><Real start="0"/></ScalarVariable>
    <ScalarVariable name="from" valueReference="4" causality="parameter" variability="fixed"><Real unit="s" start="1"/></ScalarVariable>
  </ModelVariables>
  <ModelStructure><Outputs><Unknown index="2"/></Outputs><InitialUnknowns><Unknown index="2"/></InitialUnknowns></ModelStructure>
</fmiModelDescription>
