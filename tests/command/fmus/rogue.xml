<?xml version="1.0" encoding="UTF-8"?>
<fmiModelDescription fmiVersion="2.0" modelName="rogue" guid="rogue" description="A controller that crashes, exits or hangs">
  <CoSimulation modelIdentifier="rogue" canHandleVariableCommunicationStepSize="true"/>
  <ModelVariables>
    <ScalarVariable name="ego.v" valueReference="0" causality="input"><Real start="0"/></ScalarVariable>
    <ScalarVariable name="cmd.kappa" valueReference="1" causality="output"><Real/></ScalarVariable>
    <ScalarVariable name="deed" valueReference="2" causality="parameter" variability="fixed"><Real start="0"/></ScalarVariable>
    <ScalarVariable name="above" valueReference="3" causality="parameter" variability="fixed"><Real start="0"/></ScalarVariable>
  </ModelVariables>
  <ModelStructure><Outputs><Unknown index="2"/></Outputs><InitialUnknowns><Unknown index="2"/></InitialUnknowns></ModelStructure>
</fmiModelDescription>
