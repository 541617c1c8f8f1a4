<?xml version="1.0" encoding="UTF-8"?>
<fmiModelDescription fmiVersion="2.0" modelName="pedant" guid="pedant" description="Größe: a controller for tests">
  <CoSimulation modelIdentifier="pedant" canHandleVariableCommunicationStepSize="false"/>
  <UnitDefinitions>
    <Unit name="knots"><BaseUnit m="1" s="-1" factor="0.5"/></Unit>
    <Unit name="m"><BaseUnit/></Unit>
  </UnitDefinitions>
  <TypeDefinitions>
    <SimpleType name="Mode"><Enumeration><Item name="calm" value="3"/><Item name="keen" value="7"/></Enumeration></SimpleType>
  </TypeDefinitions>
  <LogCategories><Category name="logFmi2Call"/><Category name="logStatusWarning"/><Category name="logStatusError"/></LogCategories>
  <DefaultExperiment stepSize="0.25"/>
  <VendorAnnotations><Tool name="any"><ScalarVariable/><CoSimulation/><Annotations><Unit/></Annotations></Tool></VendorAnnotations>
  <ModelVariables>
    <ScalarVariable name="speed" valueReference="0" causality="input"><Real unit="m/s" start="0"/></ScalarVariable>
    <ScalarVariable name="cmd.kappa" valueReference="1" causality="output"><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="grip" valueReference="2" causality="input"><Real start="0"/>
      <Annotations><Tool name="any"><ScalarVariable name="grip"/></Tool></Annotations>
    </ScalarVariable>
    <ScalarVariable name="base" valueReference="3" causality="input"><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="state" valueReference="4" initial="exact"><Real start="0"/></ScalarVariable>
    <ScalarVariable name="mode" valueReference="5" causality="parameter" variability="fixed"><Enumeration declaredType="Mode" start="3"/></ScalarVariable>
    <ScalarVariable name="fails" valueReference="6" causality="parameter" variability="fixed"><Real start="0"/></ScalarVariable>
    <ScalarVariable name="width" valueReference="7" causality="parameter" variability="fixed"><Real unit="mm" start="0"/></ScalarVariable>
  </ModelVariables>
  <ModelStructure><Outputs><Unknown index="2"/></Outputs><InitialUnknowns><Unknown index="2"/></InitialUnknowns></ModelStructure>
</fmiModelDescription>
