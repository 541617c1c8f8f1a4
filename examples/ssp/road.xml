<?xml version="1.0" encoding="UTF-8"?>
<fmiModelDescription fmiVersion="2.0" modelName="road" guid="road" description="A bend, and a road sensor on the car">
  <CoSimulation modelIdentifier="road" canHandleVariableCommunicationStepSize="true"/>
  <UnitDefinitions><Unit name="m"/><Unit name="1/m"/><Unit name="m/s"/><Unit name="rad"/><Unit name="rad/s"/></UnitDefinitions>
  <ModelVariables>
    <ScalarVariable name="r" valueReference="0" causality="input"><Real unit="rad/s" start="0"/></ScalarVariable>
    <ScalarVariable name="vy" valueReference="1" causality="input"><Real unit="m/s" start="0"/></ScalarVariable>
    <ScalarVariable name="speed" valueReference="2" causality="output"><Real unit="m/s"/></ScalarVariable>
    <ScalarVariable name="offset" valueReference="3" causality="output"><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="heading_error" valueReference="4" causality="output"><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="station" valueReference="5" causality="output"><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="kappa0" valueReference="6" causality="output"><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="kappa1" valueReference="7" causality="output"><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="kappa2" valueReference="8" causality="output"><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="kappa3" valueReference="9" causality="output"><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="kappa4" valueReference="10" causality="output"><Real unit="1/m"/></ScalarVariable>
  </ModelVariables>
  <ModelStructure>
    <Outputs><Unknown index="3"/><Unknown index="4"/><Unknown index="5"/><Unknown index="6"/><Unknown index="7"/><Unknown index="8"/><Unknown index="9"/><Unknown index="10"/><Unknown index="11"/></Outputs>
    <InitialUnknowns><Unknown index="3"/><Unknown index="4"/><Unknown index="5"/><Unknown index="6"/><Unknown index="7"/><Unknown index="8"/><Unknown index="9"/><Unknown index="10"/><Unknown index="11"/></InitialUnknowns>
  </ModelStructure>
</fmiModelDescription>
