<?xml version="1.0" encoding="UTF-8"?>
<fmiModelDescription fmiVersion="2.0" modelName="TargetFunnel" guid="{9ea9a360-b386-1a3e-307d-97b087e15471}"
  description="Lateral trajectory planner that tracks a target funnel" version="0.1.0"
  license="MIT OR Apache-2.0" generationTool="target-funnel" variableNamingConvention="structured"
  numberOfEventIndicators="0">
  <CoSimulation modelIdentifier="TargetFunnel" canHandleVariableCommunicationStepSize="true"
    canNotUseMemoryManagementFunctions="true" canGetAndSetFMUstate="true" canSerializeFMUstate="true"/>
  <UnitDefinitions>
    <Unit name="m"><BaseUnit m="1"/></Unit>
    <Unit name="s"><BaseUnit s="1"/></Unit>
    <Unit name="rad"><BaseUnit rad="1"/></Unit>
    <Unit name="m/s"><BaseUnit m="1" s="-1"/></Unit>
    <Unit name="m/s2"><BaseUnit m="1" s="-2"/></Unit>
    <Unit name="m/s3"><BaseUnit m="1" s="-3"/></Unit>
    <Unit name="s2/m"><BaseUnit m="-1" s="2"/></Unit>
    <Unit name="1/m"><BaseUnit m="-1"/></Unit>
    <Unit name="1/m2"><BaseUnit m="-2"/></Unit>
    <Unit name="1/(m.s)"><BaseUnit m="-1" s="-1"/></Unit>
    <Unit name="1/(m.s2)"><BaseUnit m="-1" s="-2"/></Unit>
    <Unit name="rad/m"><BaseUnit m="-1" rad="1"/></Unit>
    <Unit name="rad/s"><BaseUnit s="-1" rad="1"/></Unit>
    <Unit name="rad.s2/m"><BaseUnit m="-1" s="2" rad="1"/></Unit>
    <Unit name="1"><BaseUnit/></Unit>
  </UnitDefinitions>
  <LogCategories>
    <Category name="logStatusError" description="Calls that fail. Always logged."/>
    <Category name="logStatusWarning" description="Unusable inputs and alerts, once for each spell, and steps that do not fit the experiment. Logged unless other categories are chosen."/>
    <Category name="logEvents" description="Each change of the output status."/>
    <Category name="logAll" description="All of these."/>
  </LogCategories>
  <DefaultExperiment startTime="0" stopTime="10" stepSize="0.01"/>
  <ModelVariables>
    <ScalarVariable name="horizon.steps" valueReference="1000" causality="parameter" variability="fixed" description="Steps in the horizon, N."><Integer start="12" min="1" max="128"/></ScalarVariable>
    <ScalarVariable name="horizon.dt" valueReference="2000" causality="parameter" variability="fixed" description="Length of a step, Ts."><Real unit="s" start="0.5" min="0.001" max="10"/></ScalarVariable>
    <ScalarVariable name="weight.d" valueReference="3000" causality="parameter" variability="tunable" description="Weight in Q of the offset."><Real unit="1" start="1" min="0" max="1e12"/></ScalarVariable>
    <ScalarVariable name="weight.theta" valueReference="4000" causality="parameter" variability="tunable" description="Weight in Q of the heading."><Real unit="1" start="1" min="0" max="1e12"/></ScalarVariable>
    <ScalarVariable name="weight.kappa" valueReference="5000" causality="parameter" variability="tunable" description="Weight in Q of the curvature."><Real unit="1" start="1" min="0" max="1e12"/></ScalarVariable>
    <ScalarVariable name="weight.kappa_dot" valueReference="6000" causality="parameter" variability="tunable" description="Weight in Q of the curvature's rate."><Real unit="1" start="1" min="0" max="1e12"/></ScalarVariable>
    <ScalarVariable name="weight.u" valueReference="7000" causality="parameter" variability="tunable" description="Weight R of the input u, the curvature's second derivative in time."><Real unit="1" start="100" min="1e-9" max="1e12"/></ScalarVariable>
    <ScalarVariable name="funnel.rho" valueReference="8000" causality="parameter" variability="tunable" description="Share of the likely tracking errors that the funnel holds. 0 gives the certainty-equivalent controller."><Real unit="1" start="0.6" min="0" max="0.9999999999999999"/></ScalarVariable>
    <ScalarVariable name="funnel.center_weight" valueReference="9000" causality="parameter" variability="tunable" description="Share of Q that pulls to the centre inside the funnel."><Real unit="1" start="0.7" min="0" max="1"/></ScalarVariable>
    <ScalarVariable name="limit.kappa" valueReference="10000" causality="parameter" variability="tunable" description="Largest curvature."><Real unit="1/m" start="0.02" min="1e-6" max="1e6"/></ScalarVariable>
    <ScalarVariable name="limit.u" valueReference="11000" causality="parameter" variability="tunable" description="Largest input u. It is never relaxed."><Real unit="1/(m.s2)" start="0.425" min="1e-9" max="1e9"/></ScalarVariable>
    <ScalarVariable name="limit.lateral_acceleration" valueReference="12000" causality="parameter" variability="tunable" description="Largest lateral acceleration of the command. 0: no limit."><Real unit="m/s2" start="0" min="0" max="1e6"/></ScalarVariable>
    <ScalarVariable name="limit.lateral_jerk" valueReference="13000" causality="parameter" variability="tunable" description="Largest lateral jerk of the command. 0: no limit."><Real unit="m/s3" start="0" min="0" max="1e6"/></ScalarVariable>
    <ScalarVariable name="limit.steering_rate" valueReference="14000" causality="parameter" variability="tunable" description="Largest rate of the road-wheel angle. 0: no limit."><Real unit="rad/s" start="0" min="0" max="1e6"/></ScalarVariable>
    <ScalarVariable name="limit.between_nodes" valueReference="15000" causality="parameter" variability="tunable" description="Keep the curvature within its limits between the nodes too."><Boolean start="true"/></ScalarVariable>
    <ScalarVariable name="belief.correlation_length" valueReference="16000" causality="parameter" variability="fixed" description="Distance over which errors of the road's tangent are correlated. 0: independent steps."><Real unit="m" start="100" min="0" max="1e12"/></ScalarVariable>
    <ScalarVariable name="belief.fusion" valueReference="17000" causality="parameter" variability="fixed" description="Fuse each frame's road with the earlier ones. With this and observer.enabled both off there is no filter, and each frame is taken at its word."><Boolean start="true"/></ScalarVariable>
    <ScalarVariable name="belief.memory" valueReference="18000" causality="parameter" variability="fixed" description="Time in which an earlier frame's weight falls to 1/e."><Real unit="s" start="8" min="0.01" max="1000"/></ScalarVariable>
    <ScalarVariable name="belief.smoothing" valueReference="19000" causality="parameter" variability="fixed" description="Strength of the filter's assumption that the road consists of clothoids. 0: next to none."><Real unit="1" start="1" min="0" max="1000"/></ScalarVariable>
    <ScalarVariable name="belief.theta_std" valueReference="20000" causality="parameter" variability="fixed" description="Stand-in for a frame that states no standard deviations: that of the tangent at the car."><Real unit="rad" start="0" min="0" max="1"/></ScalarVariable>
    <ScalarVariable name="belief.theta_std_growth" valueReference="21000" causality="parameter" variability="fixed" description="Growth of belief.theta_std with distance."><Real unit="rad/m" start="0" min="0" max="1"/></ScalarVariable>
    <ScalarVariable name="model.hold_tangent" valueReference="22000" causality="parameter" variability="fixed" description="Hold the road's tangent over each step, as the paper does, in place of its mean."><Boolean start="false"/></ScalarVariable>
    <ScalarVariable name="replan.period" valueReference="23000" causality="parameter" variability="fixed" description="Time between plans."><Real unit="s" start="0.05" min="1e-6" max="1000"/></ScalarVariable>
    <ScalarVariable name="ego.use_curvature" valueReference="24000" causality="parameter" variability="fixed" description="Read ego.kappa for every plan, and not only on engaging. The filter takes it as a measurement. Without the filter, and if vehicle.delay is 0, each plan starts from it and ego.kappa_dot."><Boolean start="false"/></ScalarVariable>
    <ScalarVariable name="vehicle.delay" valueReference="25000" causality="parameter" variability="fixed" description="Time from the command to the path's curvature: dead time, steering lag and the tyres' lag. The observer starts from it. 0: a model that answers at once, without tyres."><Real unit="s" start="0.3" min="0" max="2"/></ScalarVariable>
    <ScalarVariable name="vehicle.wheelbase" valueReference="26000" causality="parameter" variability="fixed" description="Wheelbase."><Real unit="m" start="2.8" min="0.01" max="100"/></ScalarVariable>
    <ScalarVariable name="vehicle.understeer_gradient" valueReference="27000" causality="parameter" variability="fixed" description="Road-wheel angle needed beyond the geometric one, per lateral acceleration. The observer starts from it."><Real unit="rad.s2/m" start="0.002" min="-0.1" max="0.1"/></ScalarVariable>
    <ScalarVariable name="vehicle.steering_ratio" valueReference="28000" causality="parameter" variability="fixed" description="Steering-wheel angle per road-wheel angle."><Real unit="1" start="15" min="0.01" max="1000"/></ScalarVariable>
    <ScalarVariable name="vehicle.width" valueReference="29000" causality="parameter" variability="fixed" description="Width that must fit inside the lane and the bounds, with any safety margin."><Real unit="m" start="1.8" min="0" max="20"/></ScalarVariable>
    <ScalarVariable name="solver.kind" valueReference="30000" causality="parameter" variability="fixed" description="0: the planner's own solver. 1: OSQP, in an FMU built with the feature osqp."><Integer start="0" min="0" max="1"/></ScalarVariable>
    <ScalarVariable name="solver.max_iterations" valueReference="31000" causality="parameter" variability="fixed" description="Most iterations of the planner's own solver for one plan. 0: 300 + N^2."><Integer start="0" min="0" max="1000000"/></ScalarVariable>
    <ScalarVariable name="lane.keep" valueReference="32000" causality="parameter" variability="tunable" description="Keep the vehicle inside a lane of lane.width, and cut the funnel to it."><Boolean start="true"/></ScalarVariable>
    <ScalarVariable name="lane.width" valueReference="33000" causality="parameter" variability="tunable" description="Width of the lane, unless lane.measured_width gives it."><Real unit="m" start="3.5" min="0" max="100"/></ScalarVariable>
    <ScalarVariable name="lane.weight" valueReference="34000" causality="parameter" variability="tunable" description="Weight of the squared distance by which the vehicle crosses the lane's edge."><Real unit="1" start="1000" min="0" max="1e12"/></ScalarVariable>
    <ScalarVariable name="comfort.damping" valueReference="35000" causality="parameter" variability="tunable" description="Time over which an offset is corrected, per m/s of speed. It keeps the loop stable where the tyres lag. The filter's planner scales its own such time by it. 0: off."><Real unit="s2/m" start="0.022" min="0" max="10"/></ScalarVariable>
    <ScalarVariable name="comfort.distance" valueReference="36000" causality="parameter" variability="tunable" description="Distance over which an offset is corrected at low speed. It keeps the wheel calm there. 0: off."><Real unit="m" start="6" min="0" max="100"/></ScalarVariable>
    <ScalarVariable name="comfort.acceleration" valueReference="37000" causality="parameter" variability="tunable" description="Lateral acceleration beyond the road's own that a correction or a lane change should stay within. 0: off."><Real unit="m/s2" start="1.8" min="0" max="1000"/></ScalarVariable>
    <ScalarVariable name="observer.enabled" valueReference="38000" causality="parameter" variability="fixed" description="Learn understeer, lag, backlash, steering bias, side force and the sensor's mounting angle from how the car answers."><Boolean start="true"/></ScalarVariable>
    <ScalarVariable name="observer.offset_std" valueReference="39000" causality="parameter" variability="fixed" description="Least standard deviation of the noise on the measured offset. A larger one is learnt."><Real unit="m" start="0.004" min="0.0001" max="10"/></ScalarVariable>
    <ScalarVariable name="road.source" valueReference="40000" causality="parameter" variability="fixed" description="How the road is given. 0: points (road.*). 1: a camera's lane polynomial (camera.*). 2: curvatures at preview distances (preview.*). 3: x,y points of the lane centre (line.*)."><Integer start="0" min="0" max="3"/></ScalarVariable>
    <ScalarVariable name="road.timeout" valueReference="41000" causality="parameter" variability="fixed" description="Age from which a frame is unusable, once the car has also passed its end. 0: never."><Real unit="s" start="3" min="0" max="1e6"/></ScalarVariable>
    <ScalarVariable name="preview.count" valueReference="42000" causality="parameter" variability="fixed" description="Preview distances in use."><Integer start="5" min="1" max="8"/></ScalarVariable>
    <ScalarVariable name="preview.p00.s" valueReference="43000" causality="parameter" variability="fixed" description="Preview distance ahead of the measuring point, ascending."><Real unit="m" start="0" min="-100" max="2000"/></ScalarVariable>
    <ScalarVariable name="preview.p00.kappa" valueReference="172000" causality="input" variability="continuous" description="Curvature of the road at the preview distance."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="preview.p01.s" valueReference="43001" causality="parameter" variability="fixed" description="Preview distance ahead of the measuring point, ascending."><Real unit="m" start="15" min="-100" max="2000"/></ScalarVariable>
    <ScalarVariable name="preview.p01.kappa" valueReference="172001" causality="input" variability="continuous" description="Curvature of the road at the preview distance."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="preview.p02.s" valueReference="43002" causality="parameter" variability="fixed" description="Preview distance ahead of the measuring point, ascending."><Real unit="m" start="30" min="-100" max="2000"/></ScalarVariable>
    <ScalarVariable name="preview.p02.kappa" valueReference="172002" causality="input" variability="continuous" description="Curvature of the road at the preview distance."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="preview.p03.s" valueReference="43003" causality="parameter" variability="fixed" description="Preview distance ahead of the measuring point, ascending."><Real unit="m" start="60" min="-100" max="2000"/></ScalarVariable>
    <ScalarVariable name="preview.p03.kappa" valueReference="172003" causality="input" variability="continuous" description="Curvature of the road at the preview distance."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="preview.p04.s" valueReference="43004" causality="parameter" variability="fixed" description="Preview distance ahead of the measuring point, ascending."><Real unit="m" start="100" min="-100" max="2000"/></ScalarVariable>
    <ScalarVariable name="preview.p04.kappa" valueReference="172004" causality="input" variability="continuous" description="Curvature of the road at the preview distance."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="preview.p05.s" valueReference="43005" causality="parameter" variability="fixed" description="Preview distance ahead of the measuring point, ascending."><Real unit="m" start="140" min="-100" max="2000"/></ScalarVariable>
    <ScalarVariable name="preview.p05.kappa" valueReference="172005" causality="input" variability="continuous" description="Curvature of the road at the preview distance."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="preview.p06.s" valueReference="43006" causality="parameter" variability="fixed" description="Preview distance ahead of the measuring point, ascending."><Real unit="m" start="180" min="-100" max="2000"/></ScalarVariable>
    <ScalarVariable name="preview.p06.kappa" valueReference="172006" causality="input" variability="continuous" description="Curvature of the road at the preview distance."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="preview.p07.s" valueReference="43007" causality="parameter" variability="fixed" description="Preview distance ahead of the measuring point, ascending."><Real unit="m" start="220" min="-100" max="2000"/></ScalarVariable>
    <ScalarVariable name="preview.p07.kappa" valueReference="172007" causality="input" variability="continuous" description="Curvature of the road at the preview distance."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="sensor.distance" valueReference="44000" causality="parameter" variability="fixed" description="Distance of the camera's or preview's measuring point ahead of the vehicle's reference point."><Real unit="m" start="0" min="-50" max="50"/></ScalarVariable>
    <ScalarVariable name="sensor.offset_sign" valueReference="45000" causality="parameter" variability="fixed" description="Factor on camera.offset and preview.offset."><Real unit="1" start="1" min="-1" max="1"/></ScalarVariable>
    <ScalarVariable name="sensor.heading_sign" valueReference="46000" causality="parameter" variability="fixed" description="Factor on camera.heading and preview.heading_error."><Real unit="1" start="1" min="-1" max="1"/></ScalarVariable>
    <ScalarVariable name="sensor.curvature_sign" valueReference="47000" causality="parameter" variability="fixed" description="Factor on the camera's and the preview's curvatures."><Real unit="1" start="1" min="-1" max="1"/></ScalarVariable>
    <ScalarVariable name="sensor.side_slip_sign" valueReference="48000" causality="parameter" variability="fixed" description="Factor on ego.side_slip."><Real unit="1" start="1" min="-1" max="1"/></ScalarVariable>
    <ScalarVariable name="comfort.jerk" valueReference="49000" causality="parameter" variability="tunable" description="Lateral jerk beyond the road's own that a correction or a lane change should stay within. With the filter, a car that is being carried out of its lane gets several times as much. 0: off."><Real unit="m/s3" start="3" min="0" max="1000"/></ScalarVariable>
    <ScalarVariable name="bounds.weight" valueReference="50000" causality="parameter" variability="tunable" description="Weight of the squared distance by which the vehicle crosses a given bound. It is large enough to outweigh comfort."><Real unit="1" start="100000" min="0" max="1e12"/></ScalarVariable>
    <ScalarVariable name="bounds.confidence" valueReference="51000" causality="parameter" variability="tunable" description="Probability with which the lane and the bounds are to be kept under the belief. 0.5 adds no margin."><Real unit="1" start="0.5" min="0.5" max="0.9999999999999999"/></ScalarVariable>
    <ScalarVariable name="advice.lateral_acceleration" valueReference="52000" causality="parameter" variability="tunable" description="Lateral acceleration within which advice.speed lets the believed road be driven."><Real unit="m/s2" start="2.5" min="0.01" max="100"/></ScalarVariable>
    <ScalarVariable name="advice.deceleration" valueReference="53000" causality="parameter" variability="tunable" description="Deceleration with which advice.speed expects the car to slow down for a bend."><Real unit="m/s2" start="1.5" min="0" max="100"/></ScalarVariable>
    <ScalarVariable name="shadow.enabled" valueReference="54000" causality="parameter" variability="fixed" description="While engage is false, plan all the same, for shadow.kappa. The command still mirrors the driver."><Boolean start="false"/></ScalarVariable>
    <ScalarVariable name="vehicle.steering_bias" valueReference="55000" causality="parameter" variability="fixed" description="Road-wheel angle with the steering centred. The filter starts from it."><Real unit="rad" start="0" min="-0.1" max="0.1"/></ScalarVariable>
    <ScalarVariable name="sensor.mounting_angle" valueReference="56000" causality="parameter" variability="fixed" description="Angle by which the lane's sensor is turned to the left of the vehicle's axis. The filter starts from it."><Real unit="rad" start="0" min="-0.1" max="0.1"/></ScalarVariable>
    <ScalarVariable name="engage" valueReference="100000" causality="input" variability="discrete" description="False: the driver steers, and the command mirrors the vehicle's curvature."><Boolean start="true"/></ScalarVariable>
    <ScalarVariable name="ego.v" valueReference="101000" causality="input" variability="continuous" description="Speed; negative in reverse."><Real unit="m/s" start="0"/></ScalarVariable>
    <ScalarVariable name="ego.a" valueReference="102000" causality="input" variability="continuous" description="Longitudinal acceleration. Optional, and recommended for braking into bends."><Real unit="m/s2" start="0"/></ScalarVariable>
    <ScalarVariable name="ego.d" valueReference="103000" causality="input" variability="continuous" description="Offset from the lane centre. Read with road.source 0."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="ego.theta" valueReference="104000" causality="input" variability="continuous" description="Direction of travel, in the frame of the road's angles. Read with road.source 0."><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="ego.kappa" valueReference="105000" causality="input" variability="continuous" description="Curvature of the vehicle's path; see ego.use_curvature."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="ego.kappa_dot" valueReference="106000" causality="input" variability="continuous" description="Rate of ego.kappa."><Real unit="1/(m.s)" start="0"/></ScalarVariable>
    <ScalarVariable name="ego.steering_wheel_angle" valueReference="107000" causality="input" variability="continuous" description="Steering-wheel angle. Its curvature is added to ego.kappa, so wire one of the two."><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="ego.side_slip" valueReference="108000" causality="input" variability="continuous" description="Direction of travel minus yaw. Read with road.source 1 to 3; 0 is not wired."><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="ego.yaw_rate" valueReference="109000" causality="input" variability="continuous" description="Yaw rate, as a gyro measures it. Optional: wired from its first value other than 0."><Real unit="rad/s" start="0"/></ScalarVariable>
    <ScalarVariable name="ego.steering_wheel_feedback" valueReference="110000" causality="input" variability="continuous" description="Measured angle of the steering wheel. Optional: wired from its first value other than 0."><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="driver.override" valueReference="111000" causality="input" variability="discrete" description="A driver's hand is on the wheel. Optional: while it is true, the car's answer is not put down to the command, and nothing winds up."><Boolean start="false"/></ScalarVariable>
    <ScalarVariable name="lane.target_offset" valueReference="115000" causality="input" variability="continuous" description="Offset from the lane centre at which to drive. It yields to the lane and the bounds."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="lane.measured_width" valueReference="116000" causality="input" variability="continuous" description="Width of the lane as it is seen. Optional: 0 leaves lane.width in force."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="lane.change" valueReference="117000" causality="input" variability="discrete" description="Held at 1 or -1, it asks for one lane change to the left or right. 0 before the car's middle has crossed the line aborts it."><Integer start="0"/></ScalarVariable>
    <ScalarVariable name="speed.count" valueReference="120000" causality="input" variability="discrete" description="Planned speeds in use, up to 32. 0: predict from ego.v and ego.a."><Integer start="0"/></ScalarVariable>
    <ScalarVariable name="speed.v00" valueReference="121000" causality="input" variability="continuous" description="Planned speed in each step of the horizon; the last one is held."><Real unit="m/s" start="0"/></ScalarVariable>
    <ScalarVariable name="speed.v01" valueReference="121001" causality="input" variability="continuous" description="Planned speed in each step of the horizon; the last one is held."><Real unit="m/s" start="0"/></ScalarVariable>
    <ScalarVariable name="speed.v02" valueReference="121002" causality="input" variability="continuous" description="Planned speed in each step of the horizon; the last one is held."><Real unit="m/s" start="0"/></ScalarVariable>
    <ScalarVariable name="speed.v03" valueReference="121003" causality="input" variability="continuous" description="Planned speed in each step of the horizon; the last one is held."><Real unit="m/s" start="0"/></ScalarVariable>
    <ScalarVariable name="speed.v04" valueReference="121004" causality="input" variability="continuous" description="Planned speed in each step of the horizon; the last one is held."><Real unit="m/s" start="0"/></ScalarVariable>
    <ScalarVariable name="speed.v05" valueReference="121005" causality="input" variability="continuous" description="Planned speed in each step of the horizon; the last one is held."><Real unit="m/s" start="0"/></ScalarVariable>
    <ScalarVariable name="speed.v06" valueReference="121006" causality="input" variability="continuous" description="Planned speed in each step of the horizon; the last one is held."><Real unit="m/s" start="0"/></ScalarVariable>
    <ScalarVariable name="speed.v07" valueReference="121007" causality="input" variability="continuous" description="Planned speed in each step of the horizon; the last one is held."><Real unit="m/s" start="0"/></ScalarVariable>
    <ScalarVariable name="speed.v08" valueReference="121008" causality="input" variability="continuous" description="Planned speed in each step of the horizon; the last one is held."><Real unit="m/s" start="0"/></ScalarVariable>
    <ScalarVariable name="speed.v09" valueReference="121009" causality="input" variability="continuous" description="Planned speed in each step of the horizon; the last one is held."><Real unit="m/s" start="0"/></ScalarVariable>
    <ScalarVariable name="speed.v10" valueReference="121010" causality="input" variability="continuous" description="Planned speed in each step of the horizon; the last one is held."><Real unit="m/s" start="0"/></ScalarVariable>
    <ScalarVariable name="speed.v11" valueReference="121011" causality="input" variability="continuous" description="Planned speed in each step of the horizon; the last one is held."><Real unit="m/s" start="0"/></ScalarVariable>
    <ScalarVariable name="speed.v12" valueReference="121012" causality="input" variability="continuous" description="Planned speed in each step of the horizon; the last one is held."><Real unit="m/s" start="0"/></ScalarVariable>
    <ScalarVariable name="speed.v13" valueReference="121013" causality="input" variability="continuous" description="Planned speed in each step of the horizon; the last one is held."><Real unit="m/s" start="0"/></ScalarVariable>
    <ScalarVariable name="speed.v14" valueReference="121014" causality="input" variability="continuous" description="Planned speed in each step of the horizon; the last one is held."><Real unit="m/s" start="0"/></ScalarVariable>
    <ScalarVariable name="speed.v15" valueReference="121015" causality="input" variability="continuous" description="Planned speed in each step of the horizon; the last one is held."><Real unit="m/s" start="0"/></ScalarVariable>
    <ScalarVariable name="speed.v16" valueReference="121016" causality="input" variability="continuous" description="Planned speed in each step of the horizon; the last one is held."><Real unit="m/s" start="0"/></ScalarVariable>
    <ScalarVariable name="speed.v17" valueReference="121017" causality="input" variability="continuous" description="Planned speed in each step of the horizon; the last one is held."><Real unit="m/s" start="0"/></ScalarVariable>
    <ScalarVariable name="speed.v18" valueReference="121018" causality="input" variability="continuous" description="Planned speed in each step of the horizon; the last one is held."><Real unit="m/s" start="0"/></ScalarVariable>
    <ScalarVariable name="speed.v19" valueReference="121019" causality="input" variability="continuous" description="Planned speed in each step of the horizon; the last one is held."><Real unit="m/s" start="0"/></ScalarVariable>
    <ScalarVariable name="speed.v20" valueReference="121020" causality="input" variability="continuous" description="Planned speed in each step of the horizon; the last one is held."><Real unit="m/s" start="0"/></ScalarVariable>
    <ScalarVariable name="speed.v21" valueReference="121021" causality="input" variability="continuous" description="Planned speed in each step of the horizon; the last one is held."><Real unit="m/s" start="0"/></ScalarVariable>
    <ScalarVariable name="speed.v22" valueReference="121022" causality="input" variability="continuous" description="Planned speed in each step of the horizon; the last one is held."><Real unit="m/s" start="0"/></ScalarVariable>
    <ScalarVariable name="speed.v23" valueReference="121023" causality="input" variability="continuous" description="Planned speed in each step of the horizon; the last one is held."><Real unit="m/s" start="0"/></ScalarVariable>
    <ScalarVariable name="speed.v24" valueReference="121024" causality="input" variability="continuous" description="Planned speed in each step of the horizon; the last one is held."><Real unit="m/s" start="0"/></ScalarVariable>
    <ScalarVariable name="speed.v25" valueReference="121025" causality="input" variability="continuous" description="Planned speed in each step of the horizon; the last one is held."><Real unit="m/s" start="0"/></ScalarVariable>
    <ScalarVariable name="speed.v26" valueReference="121026" causality="input" variability="continuous" description="Planned speed in each step of the horizon; the last one is held."><Real unit="m/s" start="0"/></ScalarVariable>
    <ScalarVariable name="speed.v27" valueReference="121027" causality="input" variability="continuous" description="Planned speed in each step of the horizon; the last one is held."><Real unit="m/s" start="0"/></ScalarVariable>
    <ScalarVariable name="speed.v28" valueReference="121028" causality="input" variability="continuous" description="Planned speed in each step of the horizon; the last one is held."><Real unit="m/s" start="0"/></ScalarVariable>
    <ScalarVariable name="speed.v29" valueReference="121029" causality="input" variability="continuous" description="Planned speed in each step of the horizon; the last one is held."><Real unit="m/s" start="0"/></ScalarVariable>
    <ScalarVariable name="speed.v30" valueReference="121030" causality="input" variability="continuous" description="Planned speed in each step of the horizon; the last one is held."><Real unit="m/s" start="0"/></ScalarVariable>
    <ScalarVariable name="speed.v31" valueReference="121031" causality="input" variability="continuous" description="Planned speed in each step of the horizon; the last one is held."><Real unit="m/s" start="0"/></ScalarVariable>
    <ScalarVariable name="road.timestamp" valueReference="130000" causality="input" variability="continuous" description="Simulation time of the frame, by which a held frame is carried forward. Negative: always current, except that the filter recognises a frame that is held. With road.source 1 to 3 it dates the offset and the heading too."><Real unit="s" start="-1"/></ScalarVariable>
    <ScalarVariable name="road.count" valueReference="131000" causality="input" variability="discrete" description="Road points in use, up to 32."><Integer start="0"/></ScalarVariable>
    <ScalarVariable name="road.p00.s" valueReference="132000" causality="input" variability="continuous" description="Distance along the road from where the car was at the frame's time, ascending."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p00.theta" valueReference="133000" causality="input" variability="continuous" description="Believed tangent angle."><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p00.kappa" valueReference="134000" causality="input" variability="continuous" description="Believed curvature."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p00.dkappa" valueReference="135000" causality="input" variability="continuous" description="Believed change of curvature with distance."><Real unit="1/m2" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p00.theta_std" valueReference="136000" causality="input" variability="continuous" description="Standard deviation of the tangent angle."><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p00.kappa_std" valueReference="137000" causality="input" variability="continuous" description="Standard deviation of the curvature."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p00.dkappa_std" valueReference="138000" causality="input" variability="continuous" description="Standard deviation of the change of curvature."><Real unit="1/m2" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p01.s" valueReference="132001" causality="input" variability="continuous" description="Distance along the road from where the car was at the frame's time, ascending."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p01.theta" valueReference="133001" causality="input" variability="continuous" description="Believed tangent angle."><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p01.kappa" valueReference="134001" causality="input" variability="continuous" description="Believed curvature."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p01.dkappa" valueReference="135001" causality="input" variability="continuous" description="Believed change of curvature with distance."><Real unit="1/m2" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p01.theta_std" valueReference="136001" causality="input" variability="continuous" description="Standard deviation of the tangent angle."><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p01.kappa_std" valueReference="137001" causality="input" variability="continuous" description="Standard deviation of the curvature."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p01.dkappa_std" valueReference="138001" causality="input" variability="continuous" description="Standard deviation of the change of curvature."><Real unit="1/m2" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p02.s" valueReference="132002" causality="input" variability="continuous" description="Distance along the road from where the car was at the frame's time, ascending."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p02.theta" valueReference="133002" causality="input" variability="continuous" description="Believed tangent angle."><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p02.kappa" valueReference="134002" causality="input" variability="continuous" description="Believed curvature."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p02.dkappa" valueReference="135002" causality="input" variability="continuous" description="Believed change of curvature with distance."><Real unit="1/m2" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p02.theta_std" valueReference="136002" causality="input" variability="continuous" description="Standard deviation of the tangent angle."><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p02.kappa_std" valueReference="137002" causality="input" variability="continuous" description="Standard deviation of the curvature."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p02.dkappa_std" valueReference="138002" causality="input" variability="continuous" description="Standard deviation of the change of curvature."><Real unit="1/m2" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p03.s" valueReference="132003" causality="input" variability="continuous" description="Distance along the road from where the car was at the frame's time, ascending."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p03.theta" valueReference="133003" causality="input" variability="continuous" description="Believed tangent angle."><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p03.kappa" valueReference="134003" causality="input" variability="continuous" description="Believed curvature."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p03.dkappa" valueReference="135003" causality="input" variability="continuous" description="Believed change of curvature with distance."><Real unit="1/m2" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p03.theta_std" valueReference="136003" causality="input" variability="continuous" description="Standard deviation of the tangent angle."><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p03.kappa_std" valueReference="137003" causality="input" variability="continuous" description="Standard deviation of the curvature."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p03.dkappa_std" valueReference="138003" causality="input" variability="continuous" description="Standard deviation of the change of curvature."><Real unit="1/m2" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p04.s" valueReference="132004" causality="input" variability="continuous" description="Distance along the road from where the car was at the frame's time, ascending."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p04.theta" valueReference="133004" causality="input" variability="continuous" description="Believed tangent angle."><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p04.kappa" valueReference="134004" causality="input" variability="continuous" description="Believed curvature."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p04.dkappa" valueReference="135004" causality="input" variability="continuous" description="Believed change of curvature with distance."><Real unit="1/m2" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p04.theta_std" valueReference="136004" causality="input" variability="continuous" description="Standard deviation of the tangent angle."><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p04.kappa_std" valueReference="137004" causality="input" variability="continuous" description="Standard deviation of the curvature."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p04.dkappa_std" valueReference="138004" causality="input" variability="continuous" description="Standard deviation of the change of curvature."><Real unit="1/m2" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p05.s" valueReference="132005" causality="input" variability="continuous" description="Distance along the road from where the car was at the frame's time, ascending."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p05.theta" valueReference="133005" causality="input" variability="continuous" description="Believed tangent angle."><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p05.kappa" valueReference="134005" causality="input" variability="continuous" description="Believed curvature."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p05.dkappa" valueReference="135005" causality="input" variability="continuous" description="Believed change of curvature with distance."><Real unit="1/m2" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p05.theta_std" valueReference="136005" causality="input" variability="continuous" description="Standard deviation of the tangent angle."><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p05.kappa_std" valueReference="137005" causality="input" variability="continuous" description="Standard deviation of the curvature."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p05.dkappa_std" valueReference="138005" causality="input" variability="continuous" description="Standard deviation of the change of curvature."><Real unit="1/m2" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p06.s" valueReference="132006" causality="input" variability="continuous" description="Distance along the road from where the car was at the frame's time, ascending."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p06.theta" valueReference="133006" causality="input" variability="continuous" description="Believed tangent angle."><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p06.kappa" valueReference="134006" causality="input" variability="continuous" description="Believed curvature."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p06.dkappa" valueReference="135006" causality="input" variability="continuous" description="Believed change of curvature with distance."><Real unit="1/m2" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p06.theta_std" valueReference="136006" causality="input" variability="continuous" description="Standard deviation of the tangent angle."><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p06.kappa_std" valueReference="137006" causality="input" variability="continuous" description="Standard deviation of the curvature."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p06.dkappa_std" valueReference="138006" causality="input" variability="continuous" description="Standard deviation of the change of curvature."><Real unit="1/m2" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p07.s" valueReference="132007" causality="input" variability="continuous" description="Distance along the road from where the car was at the frame's time, ascending."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p07.theta" valueReference="133007" causality="input" variability="continuous" description="Believed tangent angle."><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p07.kappa" valueReference="134007" causality="input" variability="continuous" description="Believed curvature."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p07.dkappa" valueReference="135007" causality="input" variability="continuous" description="Believed change of curvature with distance."><Real unit="1/m2" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p07.theta_std" valueReference="136007" causality="input" variability="continuous" description="Standard deviation of the tangent angle."><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p07.kappa_std" valueReference="137007" causality="input" variability="continuous" description="Standard deviation of the curvature."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p07.dkappa_std" valueReference="138007" causality="input" variability="continuous" description="Standard deviation of the change of curvature."><Real unit="1/m2" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p08.s" valueReference="132008" causality="input" variability="continuous" description="Distance along the road from where the car was at the frame's time, ascending."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p08.theta" valueReference="133008" causality="input" variability="continuous" description="Believed tangent angle."><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p08.kappa" valueReference="134008" causality="input" variability="continuous" description="Believed curvature."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p08.dkappa" valueReference="135008" causality="input" variability="continuous" description="Believed change of curvature with distance."><Real unit="1/m2" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p08.theta_std" valueReference="136008" causality="input" variability="continuous" description="Standard deviation of the tangent angle."><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p08.kappa_std" valueReference="137008" causality="input" variability="continuous" description="Standard deviation of the curvature."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p08.dkappa_std" valueReference="138008" causality="input" variability="continuous" description="Standard deviation of the change of curvature."><Real unit="1/m2" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p09.s" valueReference="132009" causality="input" variability="continuous" description="Distance along the road from where the car was at the frame's time, ascending."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p09.theta" valueReference="133009" causality="input" variability="continuous" description="Believed tangent angle."><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p09.kappa" valueReference="134009" causality="input" variability="continuous" description="Believed curvature."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p09.dkappa" valueReference="135009" causality="input" variability="continuous" description="Believed change of curvature with distance."><Real unit="1/m2" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p09.theta_std" valueReference="136009" causality="input" variability="continuous" description="Standard deviation of the tangent angle."><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p09.kappa_std" valueReference="137009" causality="input" variability="continuous" description="Standard deviation of the curvature."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p09.dkappa_std" valueReference="138009" causality="input" variability="continuous" description="Standard deviation of the change of curvature."><Real unit="1/m2" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p10.s" valueReference="132010" causality="input" variability="continuous" description="Distance along the road from where the car was at the frame's time, ascending."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p10.theta" valueReference="133010" causality="input" variability="continuous" description="Believed tangent angle."><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p10.kappa" valueReference="134010" causality="input" variability="continuous" description="Believed curvature."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p10.dkappa" valueReference="135010" causality="input" variability="continuous" description="Believed change of curvature with distance."><Real unit="1/m2" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p10.theta_std" valueReference="136010" causality="input" variability="continuous" description="Standard deviation of the tangent angle."><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p10.kappa_std" valueReference="137010" causality="input" variability="continuous" description="Standard deviation of the curvature."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p10.dkappa_std" valueReference="138010" causality="input" variability="continuous" description="Standard deviation of the change of curvature."><Real unit="1/m2" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p11.s" valueReference="132011" causality="input" variability="continuous" description="Distance along the road from where the car was at the frame's time, ascending."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p11.theta" valueReference="133011" causality="input" variability="continuous" description="Believed tangent angle."><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p11.kappa" valueReference="134011" causality="input" variability="continuous" description="Believed curvature."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p11.dkappa" valueReference="135011" causality="input" variability="continuous" description="Believed change of curvature with distance."><Real unit="1/m2" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p11.theta_std" valueReference="136011" causality="input" variability="continuous" description="Standard deviation of the tangent angle."><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p11.kappa_std" valueReference="137011" causality="input" variability="continuous" description="Standard deviation of the curvature."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p11.dkappa_std" valueReference="138011" causality="input" variability="continuous" description="Standard deviation of the change of curvature."><Real unit="1/m2" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p12.s" valueReference="132012" causality="input" variability="continuous" description="Distance along the road from where the car was at the frame's time, ascending."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p12.theta" valueReference="133012" causality="input" variability="continuous" description="Believed tangent angle."><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p12.kappa" valueReference="134012" causality="input" variability="continuous" description="Believed curvature."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p12.dkappa" valueReference="135012" causality="input" variability="continuous" description="Believed change of curvature with distance."><Real unit="1/m2" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p12.theta_std" valueReference="136012" causality="input" variability="continuous" description="Standard deviation of the tangent angle."><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p12.kappa_std" valueReference="137012" causality="input" variability="continuous" description="Standard deviation of the curvature."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p12.dkappa_std" valueReference="138012" causality="input" variability="continuous" description="Standard deviation of the change of curvature."><Real unit="1/m2" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p13.s" valueReference="132013" causality="input" variability="continuous" description="Distance along the road from where the car was at the frame's time, ascending."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p13.theta" valueReference="133013" causality="input" variability="continuous" description="Believed tangent angle."><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p13.kappa" valueReference="134013" causality="input" variability="continuous" description="Believed curvature."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p13.dkappa" valueReference="135013" causality="input" variability="continuous" description="Believed change of curvature with distance."><Real unit="1/m2" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p13.theta_std" valueReference="136013" causality="input" variability="continuous" description="Standard deviation of the tangent angle."><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p13.kappa_std" valueReference="137013" causality="input" variability="continuous" description="Standard deviation of the curvature."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p13.dkappa_std" valueReference="138013" causality="input" variability="continuous" description="Standard deviation of the change of curvature."><Real unit="1/m2" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p14.s" valueReference="132014" causality="input" variability="continuous" description="Distance along the road from where the car was at the frame's time, ascending."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p14.theta" valueReference="133014" causality="input" variability="continuous" description="Believed tangent angle."><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p14.kappa" valueReference="134014" causality="input" variability="continuous" description="Believed curvature."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p14.dkappa" valueReference="135014" causality="input" variability="continuous" description="Believed change of curvature with distance."><Real unit="1/m2" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p14.theta_std" valueReference="136014" causality="input" variability="continuous" description="Standard deviation of the tangent angle."><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p14.kappa_std" valueReference="137014" causality="input" variability="continuous" description="Standard deviation of the curvature."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p14.dkappa_std" valueReference="138014" causality="input" variability="continuous" description="Standard deviation of the change of curvature."><Real unit="1/m2" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p15.s" valueReference="132015" causality="input" variability="continuous" description="Distance along the road from where the car was at the frame's time, ascending."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p15.theta" valueReference="133015" causality="input" variability="continuous" description="Believed tangent angle."><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p15.kappa" valueReference="134015" causality="input" variability="continuous" description="Believed curvature."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p15.dkappa" valueReference="135015" causality="input" variability="continuous" description="Believed change of curvature with distance."><Real unit="1/m2" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p15.theta_std" valueReference="136015" causality="input" variability="continuous" description="Standard deviation of the tangent angle."><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p15.kappa_std" valueReference="137015" causality="input" variability="continuous" description="Standard deviation of the curvature."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p15.dkappa_std" valueReference="138015" causality="input" variability="continuous" description="Standard deviation of the change of curvature."><Real unit="1/m2" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p16.s" valueReference="132016" causality="input" variability="continuous" description="Distance along the road from where the car was at the frame's time, ascending."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p16.theta" valueReference="133016" causality="input" variability="continuous" description="Believed tangent angle."><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p16.kappa" valueReference="134016" causality="input" variability="continuous" description="Believed curvature."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p16.dkappa" valueReference="135016" causality="input" variability="continuous" description="Believed change of curvature with distance."><Real unit="1/m2" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p16.theta_std" valueReference="136016" causality="input" variability="continuous" description="Standard deviation of the tangent angle."><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p16.kappa_std" valueReference="137016" causality="input" variability="continuous" description="Standard deviation of the curvature."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p16.dkappa_std" valueReference="138016" causality="input" variability="continuous" description="Standard deviation of the change of curvature."><Real unit="1/m2" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p17.s" valueReference="132017" causality="input" variability="continuous" description="Distance along the road from where the car was at the frame's time, ascending."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p17.theta" valueReference="133017" causality="input" variability="continuous" description="Believed tangent angle."><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p17.kappa" valueReference="134017" causality="input" variability="continuous" description="Believed curvature."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p17.dkappa" valueReference="135017" causality="input" variability="continuous" description="Believed change of curvature with distance."><Real unit="1/m2" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p17.theta_std" valueReference="136017" causality="input" variability="continuous" description="Standard deviation of the tangent angle."><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p17.kappa_std" valueReference="137017" causality="input" variability="continuous" description="Standard deviation of the curvature."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p17.dkappa_std" valueReference="138017" causality="input" variability="continuous" description="Standard deviation of the change of curvature."><Real unit="1/m2" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p18.s" valueReference="132018" causality="input" variability="continuous" description="Distance along the road from where the car was at the frame's time, ascending."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p18.theta" valueReference="133018" causality="input" variability="continuous" description="Believed tangent angle."><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p18.kappa" valueReference="134018" causality="input" variability="continuous" description="Believed curvature."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p18.dkappa" valueReference="135018" causality="input" variability="continuous" description="Believed change of curvature with distance."><Real unit="1/m2" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p18.theta_std" valueReference="136018" causality="input" variability="continuous" description="Standard deviation of the tangent angle."><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p18.kappa_std" valueReference="137018" causality="input" variability="continuous" description="Standard deviation of the curvature."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p18.dkappa_std" valueReference="138018" causality="input" variability="continuous" description="Standard deviation of the change of curvature."><Real unit="1/m2" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p19.s" valueReference="132019" causality="input" variability="continuous" description="Distance along the road from where the car was at the frame's time, ascending."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p19.theta" valueReference="133019" causality="input" variability="continuous" description="Believed tangent angle."><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p19.kappa" valueReference="134019" causality="input" variability="continuous" description="Believed curvature."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p19.dkappa" valueReference="135019" causality="input" variability="continuous" description="Believed change of curvature with distance."><Real unit="1/m2" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p19.theta_std" valueReference="136019" causality="input" variability="continuous" description="Standard deviation of the tangent angle."><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p19.kappa_std" valueReference="137019" causality="input" variability="continuous" description="Standard deviation of the curvature."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p19.dkappa_std" valueReference="138019" causality="input" variability="continuous" description="Standard deviation of the change of curvature."><Real unit="1/m2" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p20.s" valueReference="132020" causality="input" variability="continuous" description="Distance along the road from where the car was at the frame's time, ascending."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p20.theta" valueReference="133020" causality="input" variability="continuous" description="Believed tangent angle."><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p20.kappa" valueReference="134020" causality="input" variability="continuous" description="Believed curvature."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p20.dkappa" valueReference="135020" causality="input" variability="continuous" description="Believed change of curvature with distance."><Real unit="1/m2" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p20.theta_std" valueReference="136020" causality="input" variability="continuous" description="Standard deviation of the tangent angle."><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p20.kappa_std" valueReference="137020" causality="input" variability="continuous" description="Standard deviation of the curvature."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p20.dkappa_std" valueReference="138020" causality="input" variability="continuous" description="Standard deviation of the change of curvature."><Real unit="1/m2" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p21.s" valueReference="132021" causality="input" variability="continuous" description="Distance along the road from where the car was at the frame's time, ascending."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p21.theta" valueReference="133021" causality="input" variability="continuous" description="Believed tangent angle."><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p21.kappa" valueReference="134021" causality="input" variability="continuous" description="Believed curvature."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p21.dkappa" valueReference="135021" causality="input" variability="continuous" description="Believed change of curvature with distance."><Real unit="1/m2" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p21.theta_std" valueReference="136021" causality="input" variability="continuous" description="Standard deviation of the tangent angle."><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p21.kappa_std" valueReference="137021" causality="input" variability="continuous" description="Standard deviation of the curvature."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p21.dkappa_std" valueReference="138021" causality="input" variability="continuous" description="Standard deviation of the change of curvature."><Real unit="1/m2" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p22.s" valueReference="132022" causality="input" variability="continuous" description="Distance along the road from where the car was at the frame's time, ascending."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p22.theta" valueReference="133022" causality="input" variability="continuous" description="Believed tangent angle."><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p22.kappa" valueReference="134022" causality="input" variability="continuous" description="Believed curvature."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p22.dkappa" valueReference="135022" causality="input" variability="continuous" description="Believed change of curvature with distance."><Real unit="1/m2" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p22.theta_std" valueReference="136022" causality="input" variability="continuous" description="Standard deviation of the tangent angle."><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p22.kappa_std" valueReference="137022" causality="input" variability="continuous" description="Standard deviation of the curvature."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p22.dkappa_std" valueReference="138022" causality="input" variability="continuous" description="Standard deviation of the change of curvature."><Real unit="1/m2" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p23.s" valueReference="132023" causality="input" variability="continuous" description="Distance along the road from where the car was at the frame's time, ascending."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p23.theta" valueReference="133023" causality="input" variability="continuous" description="Believed tangent angle."><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p23.kappa" valueReference="134023" causality="input" variability="continuous" description="Believed curvature."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p23.dkappa" valueReference="135023" causality="input" variability="continuous" description="Believed change of curvature with distance."><Real unit="1/m2" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p23.theta_std" valueReference="136023" causality="input" variability="continuous" description="Standard deviation of the tangent angle."><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p23.kappa_std" valueReference="137023" causality="input" variability="continuous" description="Standard deviation of the curvature."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p23.dkappa_std" valueReference="138023" causality="input" variability="continuous" description="Standard deviation of the change of curvature."><Real unit="1/m2" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p24.s" valueReference="132024" causality="input" variability="continuous" description="Distance along the road from where the car was at the frame's time, ascending."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p24.theta" valueReference="133024" causality="input" variability="continuous" description="Believed tangent angle."><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p24.kappa" valueReference="134024" causality="input" variability="continuous" description="Believed curvature."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p24.dkappa" valueReference="135024" causality="input" variability="continuous" description="Believed change of curvature with distance."><Real unit="1/m2" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p24.theta_std" valueReference="136024" causality="input" variability="continuous" description="Standard deviation of the tangent angle."><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p24.kappa_std" valueReference="137024" causality="input" variability="continuous" description="Standard deviation of the curvature."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p24.dkappa_std" valueReference="138024" causality="input" variability="continuous" description="Standard deviation of the change of curvature."><Real unit="1/m2" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p25.s" valueReference="132025" causality="input" variability="continuous" description="Distance along the road from where the car was at the frame's time, ascending."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p25.theta" valueReference="133025" causality="input" variability="continuous" description="Believed tangent angle."><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p25.kappa" valueReference="134025" causality="input" variability="continuous" description="Believed curvature."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p25.dkappa" valueReference="135025" causality="input" variability="continuous" description="Believed change of curvature with distance."><Real unit="1/m2" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p25.theta_std" valueReference="136025" causality="input" variability="continuous" description="Standard deviation of the tangent angle."><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p25.kappa_std" valueReference="137025" causality="input" variability="continuous" description="Standard deviation of the curvature."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p25.dkappa_std" valueReference="138025" causality="input" variability="continuous" description="Standard deviation of the change of curvature."><Real unit="1/m2" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p26.s" valueReference="132026" causality="input" variability="continuous" description="Distance along the road from where the car was at the frame's time, ascending."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p26.theta" valueReference="133026" causality="input" variability="continuous" description="Believed tangent angle."><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p26.kappa" valueReference="134026" causality="input" variability="continuous" description="Believed curvature."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p26.dkappa" valueReference="135026" causality="input" variability="continuous" description="Believed change of curvature with distance."><Real unit="1/m2" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p26.theta_std" valueReference="136026" causality="input" variability="continuous" description="Standard deviation of the tangent angle."><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p26.kappa_std" valueReference="137026" causality="input" variability="continuous" description="Standard deviation of the curvature."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p26.dkappa_std" valueReference="138026" causality="input" variability="continuous" description="Standard deviation of the change of curvature."><Real unit="1/m2" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p27.s" valueReference="132027" causality="input" variability="continuous" description="Distance along the road from where the car was at the frame's time, ascending."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p27.theta" valueReference="133027" causality="input" variability="continuous" description="Believed tangent angle."><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p27.kappa" valueReference="134027" causality="input" variability="continuous" description="Believed curvature."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p27.dkappa" valueReference="135027" causality="input" variability="continuous" description="Believed change of curvature with distance."><Real unit="1/m2" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p27.theta_std" valueReference="136027" causality="input" variability="continuous" description="Standard deviation of the tangent angle."><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p27.kappa_std" valueReference="137027" causality="input" variability="continuous" description="Standard deviation of the curvature."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p27.dkappa_std" valueReference="138027" causality="input" variability="continuous" description="Standard deviation of the change of curvature."><Real unit="1/m2" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p28.s" valueReference="132028" causality="input" variability="continuous" description="Distance along the road from where the car was at the frame's time, ascending."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p28.theta" valueReference="133028" causality="input" variability="continuous" description="Believed tangent angle."><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p28.kappa" valueReference="134028" causality="input" variability="continuous" description="Believed curvature."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p28.dkappa" valueReference="135028" causality="input" variability="continuous" description="Believed change of curvature with distance."><Real unit="1/m2" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p28.theta_std" valueReference="136028" causality="input" variability="continuous" description="Standard deviation of the tangent angle."><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p28.kappa_std" valueReference="137028" causality="input" variability="continuous" description="Standard deviation of the curvature."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p28.dkappa_std" valueReference="138028" causality="input" variability="continuous" description="Standard deviation of the change of curvature."><Real unit="1/m2" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p29.s" valueReference="132029" causality="input" variability="continuous" description="Distance along the road from where the car was at the frame's time, ascending."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p29.theta" valueReference="133029" causality="input" variability="continuous" description="Believed tangent angle."><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p29.kappa" valueReference="134029" causality="input" variability="continuous" description="Believed curvature."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p29.dkappa" valueReference="135029" causality="input" variability="continuous" description="Believed change of curvature with distance."><Real unit="1/m2" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p29.theta_std" valueReference="136029" causality="input" variability="continuous" description="Standard deviation of the tangent angle."><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p29.kappa_std" valueReference="137029" causality="input" variability="continuous" description="Standard deviation of the curvature."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p29.dkappa_std" valueReference="138029" causality="input" variability="continuous" description="Standard deviation of the change of curvature."><Real unit="1/m2" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p30.s" valueReference="132030" causality="input" variability="continuous" description="Distance along the road from where the car was at the frame's time, ascending."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p30.theta" valueReference="133030" causality="input" variability="continuous" description="Believed tangent angle."><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p30.kappa" valueReference="134030" causality="input" variability="continuous" description="Believed curvature."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p30.dkappa" valueReference="135030" causality="input" variability="continuous" description="Believed change of curvature with distance."><Real unit="1/m2" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p30.theta_std" valueReference="136030" causality="input" variability="continuous" description="Standard deviation of the tangent angle."><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p30.kappa_std" valueReference="137030" causality="input" variability="continuous" description="Standard deviation of the curvature."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p30.dkappa_std" valueReference="138030" causality="input" variability="continuous" description="Standard deviation of the change of curvature."><Real unit="1/m2" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p31.s" valueReference="132031" causality="input" variability="continuous" description="Distance along the road from where the car was at the frame's time, ascending."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p31.theta" valueReference="133031" causality="input" variability="continuous" description="Believed tangent angle."><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p31.kappa" valueReference="134031" causality="input" variability="continuous" description="Believed curvature."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p31.dkappa" valueReference="135031" causality="input" variability="continuous" description="Believed change of curvature with distance."><Real unit="1/m2" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p31.theta_std" valueReference="136031" causality="input" variability="continuous" description="Standard deviation of the tangent angle."><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p31.kappa_std" valueReference="137031" causality="input" variability="continuous" description="Standard deviation of the curvature."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="road.p31.dkappa_std" valueReference="138031" causality="input" variability="continuous" description="Standard deviation of the change of curvature."><Real unit="1/m2" start="0"/></ScalarVariable>
    <ScalarVariable name="camera.offset" valueReference="150000" causality="input" variability="continuous" description="Lateral position of the lane centre in the vehicle's frame."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="camera.heading" valueReference="151000" causality="input" variability="continuous" description="Tangent angle of the lane in the vehicle's frame."><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="camera.curvature" valueReference="152000" causality="input" variability="continuous" description="Curvature of the lane: twice a cubic's second coefficient."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="camera.curvature_rate" valueReference="153000" causality="input" variability="continuous" description="Change of camera.curvature with distance: six times a cubic's third coefficient."><Real unit="1/m2" start="0"/></ScalarVariable>
    <ScalarVariable name="camera.range" valueReference="154000" causality="input" variability="continuous" description="Distance up to which the polynomial holds. 0: no lane seen."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="camera.heading_std" valueReference="155000" causality="input" variability="continuous" description="Standard deviation of camera.heading."><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="camera.curvature_std" valueReference="156000" causality="input" variability="continuous" description="Standard deviation of camera.curvature."><Real unit="1/m" start="0"/></ScalarVariable>
    <ScalarVariable name="camera.curvature_rate_std" valueReference="157000" causality="input" variability="continuous" description="Standard deviation of camera.curvature_rate."><Real unit="1/m2" start="0"/></ScalarVariable>
    <ScalarVariable name="line.count" valueReference="160000" causality="input" variability="discrete" description="Points of the lane centre in use, 2 to 32."><Integer start="0"/></ScalarVariable>
    <ScalarVariable name="line.p00.x" valueReference="161000" causality="input" variability="continuous" description="Position of a point of the lane centre ahead of the measuring point, in driving order."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p00.y" valueReference="162000" causality="input" variability="continuous" description="Position of a point of the lane centre to the left of the vehicle's axis."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p00.y_std" valueReference="163000" causality="input" variability="continuous" description="Standard deviation of that position, line.pNN.y."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p01.x" valueReference="161001" causality="input" variability="continuous" description="Position of a point of the lane centre ahead of the measuring point, in driving order."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p01.y" valueReference="162001" causality="input" variability="continuous" description="Position of a point of the lane centre to the left of the vehicle's axis."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p01.y_std" valueReference="163001" causality="input" variability="continuous" description="Standard deviation of that position, line.pNN.y."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p02.x" valueReference="161002" causality="input" variability="continuous" description="Position of a point of the lane centre ahead of the measuring point, in driving order."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p02.y" valueReference="162002" causality="input" variability="continuous" description="Position of a point of the lane centre to the left of the vehicle's axis."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p02.y_std" valueReference="163002" causality="input" variability="continuous" description="Standard deviation of that position, line.pNN.y."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p03.x" valueReference="161003" causality="input" variability="continuous" description="Position of a point of the lane centre ahead of the measuring point, in driving order."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p03.y" valueReference="162003" causality="input" variability="continuous" description="Position of a point of the lane centre to the left of the vehicle's axis."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p03.y_std" valueReference="163003" causality="input" variability="continuous" description="Standard deviation of that position, line.pNN.y."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p04.x" valueReference="161004" causality="input" variability="continuous" description="Position of a point of the lane centre ahead of the measuring point, in driving order."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p04.y" valueReference="162004" causality="input" variability="continuous" description="Position of a point of the lane centre to the left of the vehicle's axis."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p04.y_std" valueReference="163004" causality="input" variability="continuous" description="Standard deviation of that position, line.pNN.y."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p05.x" valueReference="161005" causality="input" variability="continuous" description="Position of a point of the lane centre ahead of the measuring point, in driving order."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p05.y" valueReference="162005" causality="input" variability="continuous" description="Position of a point of the lane centre to the left of the vehicle's axis."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p05.y_std" valueReference="163005" causality="input" variability="continuous" description="Standard deviation of that position, line.pNN.y."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p06.x" valueReference="161006" causality="input" variability="continuous" description="Position of a point of the lane centre ahead of the measuring point, in driving order."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p06.y" valueReference="162006" causality="input" variability="continuous" description="Position of a point of the lane centre to the left of the vehicle's axis."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p06.y_std" valueReference="163006" causality="input" variability="continuous" description="Standard deviation of that position, line.pNN.y."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p07.x" valueReference="161007" causality="input" variability="continuous" description="Position of a point of the lane centre ahead of the measuring point, in driving order."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p07.y" valueReference="162007" causality="input" variability="continuous" description="Position of a point of the lane centre to the left of the vehicle's axis."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p07.y_std" valueReference="163007" causality="input" variability="continuous" description="Standard deviation of that position, line.pNN.y."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p08.x" valueReference="161008" causality="input" variability="continuous" description="Position of a point of the lane centre ahead of the measuring point, in driving order."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p08.y" valueReference="162008" causality="input" variability="continuous" description="Position of a point of the lane centre to the left of the vehicle's axis."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p08.y_std" valueReference="163008" causality="input" variability="continuous" description="Standard deviation of that position, line.pNN.y."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p09.x" valueReference="161009" causality="input" variability="continuous" description="Position of a point of the lane centre ahead of the measuring point, in driving order."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p09.y" valueReference="162009" causality="input" variability="continuous" description="Position of a point of the lane centre to the left of the vehicle's axis."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p09.y_std" valueReference="163009" causality="input" variability="continuous" description="Standard deviation of that position, line.pNN.y."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p10.x" valueReference="161010" causality="input" variability="continuous" description="Position of a point of the lane centre ahead of the measuring point, in driving order."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p10.y" valueReference="162010" causality="input" variability="continuous" description="Position of a point of the lane centre to the left of the vehicle's axis."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p10.y_std" valueReference="163010" causality="input" variability="continuous" description="Standard deviation of that position, line.pNN.y."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p11.x" valueReference="161011" causality="input" variability="continuous" description="Position of a point of the lane centre ahead of the measuring point, in driving order."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p11.y" valueReference="162011" causality="input" variability="continuous" description="Position of a point of the lane centre to the left of the vehicle's axis."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p11.y_std" valueReference="163011" causality="input" variability="continuous" description="Standard deviation of that position, line.pNN.y."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p12.x" valueReference="161012" causality="input" variability="continuous" description="Position of a point of the lane centre ahead of the measuring point, in driving order."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p12.y" valueReference="162012" causality="input" variability="continuous" description="Position of a point of the lane centre to the left of the vehicle's axis."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p12.y_std" valueReference="163012" causality="input" variability="continuous" description="Standard deviation of that position, line.pNN.y."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p13.x" valueReference="161013" causality="input" variability="continuous" description="Position of a point of the lane centre ahead of the measuring point, in driving order."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p13.y" valueReference="162013" causality="input" variability="continuous" description="Position of a point of the lane centre to the left of the vehicle's axis."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p13.y_std" valueReference="163013" causality="input" variability="continuous" description="Standard deviation of that position, line.pNN.y."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p14.x" valueReference="161014" causality="input" variability="continuous" description="Position of a point of the lane centre ahead of the measuring point, in driving order."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p14.y" valueReference="162014" causality="input" variability="continuous" description="Position of a point of the lane centre to the left of the vehicle's axis."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p14.y_std" valueReference="163014" causality="input" variability="continuous" description="Standard deviation of that position, line.pNN.y."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p15.x" valueReference="161015" causality="input" variability="continuous" description="Position of a point of the lane centre ahead of the measuring point, in driving order."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p15.y" valueReference="162015" causality="input" variability="continuous" description="Position of a point of the lane centre to the left of the vehicle's axis."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p15.y_std" valueReference="163015" causality="input" variability="continuous" description="Standard deviation of that position, line.pNN.y."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p16.x" valueReference="161016" causality="input" variability="continuous" description="Position of a point of the lane centre ahead of the measuring point, in driving order."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p16.y" valueReference="162016" causality="input" variability="continuous" description="Position of a point of the lane centre to the left of the vehicle's axis."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p16.y_std" valueReference="163016" causality="input" variability="continuous" description="Standard deviation of that position, line.pNN.y."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p17.x" valueReference="161017" causality="input" variability="continuous" description="Position of a point of the lane centre ahead of the measuring point, in driving order."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p17.y" valueReference="162017" causality="input" variability="continuous" description="Position of a point of the lane centre to the left of the vehicle's axis."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p17.y_std" valueReference="163017" causality="input" variability="continuous" description="Standard deviation of that position, line.pNN.y."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p18.x" valueReference="161018" causality="input" variability="continuous" description="Position of a point of the lane centre ahead of the measuring point, in driving order."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p18.y" valueReference="162018" causality="input" variability="continuous" description="Position of a point of the lane centre to the left of the vehicle's axis."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p18.y_std" valueReference="163018" causality="input" variability="continuous" description="Standard deviation of that position, line.pNN.y."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p19.x" valueReference="161019" causality="input" variability="continuous" description="Position of a point of the lane centre ahead of the measuring point, in driving order."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p19.y" valueReference="162019" causality="input" variability="continuous" description="Position of a point of the lane centre to the left of the vehicle's axis."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p19.y_std" valueReference="163019" causality="input" variability="continuous" description="Standard deviation of that position, line.pNN.y."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p20.x" valueReference="161020" causality="input" variability="continuous" description="Position of a point of the lane centre ahead of the measuring point, in driving order."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p20.y" valueReference="162020" causality="input" variability="continuous" description="Position of a point of the lane centre to the left of the vehicle's axis."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p20.y_std" valueReference="163020" causality="input" variability="continuous" description="Standard deviation of that position, line.pNN.y."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p21.x" valueReference="161021" causality="input" variability="continuous" description="Position of a point of the lane centre ahead of the measuring point, in driving order."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p21.y" valueReference="162021" causality="input" variability="continuous" description="Position of a point of the lane centre to the left of the vehicle's axis."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p21.y_std" valueReference="163021" causality="input" variability="continuous" description="Standard deviation of that position, line.pNN.y."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p22.x" valueReference="161022" causality="input" variability="continuous" description="Position of a point of the lane centre ahead of the measuring point, in driving order."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p22.y" valueReference="162022" causality="input" variability="continuous" description="Position of a point of the lane centre to the left of the vehicle's axis."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p22.y_std" valueReference="163022" causality="input" variability="continuous" description="Standard deviation of that position, line.pNN.y."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p23.x" valueReference="161023" causality="input" variability="continuous" description="Position of a point of the lane centre ahead of the measuring point, in driving order."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p23.y" valueReference="162023" causality="input" variability="continuous" description="Position of a point of the lane centre to the left of the vehicle's axis."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p23.y_std" valueReference="163023" causality="input" variability="continuous" description="Standard deviation of that position, line.pNN.y."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p24.x" valueReference="161024" causality="input" variability="continuous" description="Position of a point of the lane centre ahead of the measuring point, in driving order."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p24.y" valueReference="162024" causality="input" variability="continuous" description="Position of a point of the lane centre to the left of the vehicle's axis."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p24.y_std" valueReference="163024" causality="input" variability="continuous" description="Standard deviation of that position, line.pNN.y."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p25.x" valueReference="161025" causality="input" variability="continuous" description="Position of a point of the lane centre ahead of the measuring point, in driving order."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p25.y" valueReference="162025" causality="input" variability="continuous" description="Position of a point of the lane centre to the left of the vehicle's axis."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p25.y_std" valueReference="163025" causality="input" variability="continuous" description="Standard deviation of that position, line.pNN.y."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p26.x" valueReference="161026" causality="input" variability="continuous" description="Position of a point of the lane centre ahead of the measuring point, in driving order."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p26.y" valueReference="162026" causality="input" variability="continuous" description="Position of a point of the lane centre to the left of the vehicle's axis."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p26.y_std" valueReference="163026" causality="input" variability="continuous" description="Standard deviation of that position, line.pNN.y."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p27.x" valueReference="161027" causality="input" variability="continuous" description="Position of a point of the lane centre ahead of the measuring point, in driving order."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p27.y" valueReference="162027" causality="input" variability="continuous" description="Position of a point of the lane centre to the left of the vehicle's axis."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p27.y_std" valueReference="163027" causality="input" variability="continuous" description="Standard deviation of that position, line.pNN.y."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p28.x" valueReference="161028" causality="input" variability="continuous" description="Position of a point of the lane centre ahead of the measuring point, in driving order."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p28.y" valueReference="162028" causality="input" variability="continuous" description="Position of a point of the lane centre to the left of the vehicle's axis."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p28.y_std" valueReference="163028" causality="input" variability="continuous" description="Standard deviation of that position, line.pNN.y."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p29.x" valueReference="161029" causality="input" variability="continuous" description="Position of a point of the lane centre ahead of the measuring point, in driving order."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p29.y" valueReference="162029" causality="input" variability="continuous" description="Position of a point of the lane centre to the left of the vehicle's axis."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p29.y_std" valueReference="163029" causality="input" variability="continuous" description="Standard deviation of that position, line.pNN.y."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p30.x" valueReference="161030" causality="input" variability="continuous" description="Position of a point of the lane centre ahead of the measuring point, in driving order."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p30.y" valueReference="162030" causality="input" variability="continuous" description="Position of a point of the lane centre to the left of the vehicle's axis."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p30.y_std" valueReference="163030" causality="input" variability="continuous" description="Standard deviation of that position, line.pNN.y."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p31.x" valueReference="161031" causality="input" variability="continuous" description="Position of a point of the lane centre ahead of the measuring point, in driving order."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p31.y" valueReference="162031" causality="input" variability="continuous" description="Position of a point of the lane centre to the left of the vehicle's axis."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="line.p31.y_std" valueReference="163031" causality="input" variability="continuous" description="Standard deviation of that position, line.pNN.y."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="preview.offset" valueReference="170000" causality="input" variability="continuous" description="Offset of the measuring point from the lane centre."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="preview.heading_error" valueReference="171000" causality="input" variability="continuous" description="Yaw minus the road's tangent angle at the measuring point."><Real unit="rad" start="0"/></ScalarVariable>
    <ScalarVariable name="bounds.count" valueReference="180000" causality="input" variability="discrete" description="Points of the bounds in use, up to 16. The bounds are linear between their points and do not apply before the first or after the last."><Integer start="0"/></ScalarVariable>
    <ScalarVariable name="bounds.p00.s" valueReference="181000" causality="input" variability="continuous" description="Distance along the road from where the car was at the frame's time, ascending."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="bounds.p00.left" valueReference="182000" causality="input" variability="continuous" description="Offset of the free space's left edge from the lane centre."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="bounds.p00.right" valueReference="183000" causality="input" variability="continuous" description="Offset of the free space's right edge from the lane centre; negative when right of the centre."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="bounds.p01.s" valueReference="181001" causality="input" variability="continuous" description="Distance along the road from where the car was at the frame's time, ascending."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="bounds.p01.left" valueReference="182001" causality="input" variability="continuous" description="Offset of the free space's left edge from the lane centre."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="bounds.p01.right" valueReference="183001" causality="input" variability="continuous" description="Offset of the free space's right edge from the lane centre; negative when right of the centre."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="bounds.p02.s" valueReference="181002" causality="input" variability="continuous" description="Distance along the road from where the car was at the frame's time, ascending."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="bounds.p02.left" valueReference="182002" causality="input" variability="continuous" description="Offset of the free space's left edge from the lane centre."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="bounds.p02.right" valueReference="183002" causality="input" variability="continuous" description="Offset of the free space's right edge from the lane centre; negative when right of the centre."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="bounds.p03.s" valueReference="181003" causality="input" variability="continuous" description="Distance along the road from where the car was at the frame's time, ascending."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="bounds.p03.left" valueReference="182003" causality="input" variability="continuous" description="Offset of the free space's left edge from the lane centre."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="bounds.p03.right" valueReference="183003" causality="input" variability="continuous" description="Offset of the free space's right edge from the lane centre; negative when right of the centre."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="bounds.p04.s" valueReference="181004" causality="input" variability="continuous" description="Distance along the road from where the car was at the frame's time, ascending."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="bounds.p04.left" valueReference="182004" causality="input" variability="continuous" description="Offset of the free space's left edge from the lane centre."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="bounds.p04.right" valueReference="183004" causality="input" variability="continuous" description="Offset of the free space's right edge from the lane centre; negative when right of the centre."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="bounds.p05.s" valueReference="181005" causality="input" variability="continuous" description="Distance along the road from where the car was at the frame's time, ascending."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="bounds.p05.left" valueReference="182005" causality="input" variability="continuous" description="Offset of the free space's left edge from the lane centre."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="bounds.p05.right" valueReference="183005" causality="input" variability="continuous" description="Offset of the free space's right edge from the lane centre; negative when right of the centre."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="bounds.p06.s" valueReference="181006" causality="input" variability="continuous" description="Distance along the road from where the car was at the frame's time, ascending."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="bounds.p06.left" valueReference="182006" causality="input" variability="continuous" description="Offset of the free space's left edge from the lane centre."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="bounds.p06.right" valueReference="183006" causality="input" variability="continuous" description="Offset of the free space's right edge from the lane centre; negative when right of the centre."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="bounds.p07.s" valueReference="181007" causality="input" variability="continuous" description="Distance along the road from where the car was at the frame's time, ascending."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="bounds.p07.left" valueReference="182007" causality="input" variability="continuous" description="Offset of the free space's left edge from the lane centre."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="bounds.p07.right" valueReference="183007" causality="input" variability="continuous" description="Offset of the free space's right edge from the lane centre; negative when right of the centre."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="bounds.p08.s" valueReference="181008" causality="input" variability="continuous" description="Distance along the road from where the car was at the frame's time, ascending."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="bounds.p08.left" valueReference="182008" causality="input" variability="continuous" description="Offset of the free space's left edge from the lane centre."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="bounds.p08.right" valueReference="183008" causality="input" variability="continuous" description="Offset of the free space's right edge from the lane centre; negative when right of the centre."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="bounds.p09.s" valueReference="181009" causality="input" variability="continuous" description="Distance along the road from where the car was at the frame's time, ascending."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="bounds.p09.left" valueReference="182009" causality="input" variability="continuous" description="Offset of the free space's left edge from the lane centre."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="bounds.p09.right" valueReference="183009" causality="input" variability="continuous" description="Offset of the free space's right edge from the lane centre; negative when right of the centre."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="bounds.p10.s" valueReference="181010" causality="input" variability="continuous" description="Distance along the road from where the car was at the frame's time, ascending."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="bounds.p10.left" valueReference="182010" causality="input" variability="continuous" description="Offset of the free space's left edge from the lane centre."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="bounds.p10.right" valueReference="183010" causality="input" variability="continuous" description="Offset of the free space's right edge from the lane centre; negative when right of the centre."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="bounds.p11.s" valueReference="181011" causality="input" variability="continuous" description="Distance along the road from where the car was at the frame's time, ascending."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="bounds.p11.left" valueReference="182011" causality="input" variability="continuous" description="Offset of the free space's left edge from the lane centre."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="bounds.p11.right" valueReference="183011" causality="input" variability="continuous" description="Offset of the free space's right edge from the lane centre; negative when right of the centre."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="bounds.p12.s" valueReference="181012" causality="input" variability="continuous" description="Distance along the road from where the car was at the frame's time, ascending."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="bounds.p12.left" valueReference="182012" causality="input" variability="continuous" description="Offset of the free space's left edge from the lane centre."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="bounds.p12.right" valueReference="183012" causality="input" variability="continuous" description="Offset of the free space's right edge from the lane centre; negative when right of the centre."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="bounds.p13.s" valueReference="181013" causality="input" variability="continuous" description="Distance along the road from where the car was at the frame's time, ascending."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="bounds.p13.left" valueReference="182013" causality="input" variability="continuous" description="Offset of the free space's left edge from the lane centre."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="bounds.p13.right" valueReference="183013" causality="input" variability="continuous" description="Offset of the free space's right edge from the lane centre; negative when right of the centre."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="bounds.p14.s" valueReference="181014" causality="input" variability="continuous" description="Distance along the road from where the car was at the frame's time, ascending."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="bounds.p14.left" valueReference="182014" causality="input" variability="continuous" description="Offset of the free space's left edge from the lane centre."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="bounds.p14.right" valueReference="183014" causality="input" variability="continuous" description="Offset of the free space's right edge from the lane centre; negative when right of the centre."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="bounds.p15.s" valueReference="181015" causality="input" variability="continuous" description="Distance along the road from where the car was at the frame's time, ascending."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="bounds.p15.left" valueReference="182015" causality="input" variability="continuous" description="Offset of the free space's left edge from the lane centre."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="bounds.p15.right" valueReference="183015" causality="input" variability="continuous" description="Offset of the free space's right edge from the lane centre; negative when right of the centre."><Real unit="m" start="0"/></ScalarVariable>
    <ScalarVariable name="cmd.kappa" valueReference="200000" causality="output" variability="continuous" description="Commanded curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="cmd.kappa_dot" valueReference="201000" causality="output" variability="continuous" description="Rate of the commanded curvature."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="cmd.u" valueReference="202000" causality="output" variability="continuous" description="Second derivative of the commanded curvature, just before the step's end."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="cmd.steering_angle" valueReference="203000" causality="output" variability="continuous" description="The command as road-wheel angle: (vehicle.wheelbase + vehicle.understeer_gradient * v^2) * cmd.kappa."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="cmd.steering_wheel_angle" valueReference="204000" causality="output" variability="continuous" description="The command as steering-wheel angle."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="status" valueReference="205000" causality="output" variability="discrete" description="0 planned; 1 planned with relaxed limits; 2 holding (standstill, reverse, not engaged); 3 unusable input, following the last plan; 4 no plan left."><Integer/></ScalarVariable>
    <ScalarVariable name="alert" valueReference="206000" causality="output" variability="discrete" description="0 when all is well; else a sum of 1: the car is outside its lane or bounds, or about to be; 2: the steering does not follow the command; 4: inputs contradict each other; 8: the frames' clock does not fit the simulation's; 16: the road needs more than a limit allows."><Integer/></ScalarVariable>
    <ScalarVariable name="lane.change_phase" valueReference="207000" causality="output" variability="discrete" description="0 none; 1 waiting, for the first second or for room between the bounds; 2 moving; 3 done, while lane.change is still held; 4 returning to the old lane."><Integer/></ScalarVariable>
    <ScalarVariable name="advice.speed" valueReference="208000" causality="output" variability="continuous" description="The highest speed from which the believed road can be driven within advice.lateral_acceleration and advice.deceleration, with a margin that grows with the funnel. At most 100."><Real unit="m/s"/></ScalarVariable>
    <ScalarVariable name="plan.cost" valueReference="210000" causality="output" variability="continuous" description="Objective of the last plan."><Real unit="1"/></ScalarVariable>
    <ScalarVariable name="plan.iterations" valueReference="211000" causality="output" variability="discrete" description="Solver iterations of the last plan."><Integer/></ScalarVariable>
    <ScalarVariable name="plan.optimal" valueReference="212000" causality="output" variability="discrete" description="False if the solver stopped at its bound on iterations."><Boolean/></ScalarVariable>
    <ScalarVariable name="plan.count" valueReference="213000" causality="output" variability="discrete" description="Nodes of the last plan, N + 1; 0 before the first."><Integer/></ScalarVariable>
    <ScalarVariable name="observer.bias" valueReference="214000" causality="output" variability="continuous" description="Curvature that the vehicle is estimated to drive beyond the command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="observer.delay" valueReference="215000" causality="output" variability="continuous" description="The delay that the last plan allowed for: vehicle.delay, or with the filter the equivalent delay at this speed."><Real unit="s"/></ScalarVariable>
    <ScalarVariable name="observer.understeer_gradient" valueReference="216000" causality="output" variability="continuous" description="The understeer gradient as learnt: vehicle.understeer_gradient, as the observer corrected it."><Real unit="rad.s2/m"/></ScalarVariable>
    <ScalarVariable name="observer.offset" valueReference="217000" causality="output" variability="continuous" description="Estimated offset of the reference point from the lane centre, left positive. Without the filter, the frame's."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="observer.heading_error" valueReference="218000" causality="output" variability="continuous" description="Estimated yaw minus the road's tangent angle at the reference point. Without the filter, the frame's."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n000.s" valueReference="220000" causality="output" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n000.d" valueReference="221000" causality="output" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n000.theta" valueReference="222000" causality="output" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n000.kappa" valueReference="223000" causality="output" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n000.kappa_dot" valueReference="224000" causality="output" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n000.u" valueReference="225000" causality="output" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n001.s" valueReference="220001" causality="output" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n001.d" valueReference="221001" causality="output" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n001.theta" valueReference="222001" causality="output" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n001.kappa" valueReference="223001" causality="output" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n001.kappa_dot" valueReference="224001" causality="output" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n001.u" valueReference="225001" causality="output" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n002.s" valueReference="220002" causality="output" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n002.d" valueReference="221002" causality="output" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n002.theta" valueReference="222002" causality="output" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n002.kappa" valueReference="223002" causality="output" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n002.kappa_dot" valueReference="224002" causality="output" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n002.u" valueReference="225002" causality="output" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n003.s" valueReference="220003" causality="output" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n003.d" valueReference="221003" causality="output" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n003.theta" valueReference="222003" causality="output" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n003.kappa" valueReference="223003" causality="output" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n003.kappa_dot" valueReference="224003" causality="output" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n003.u" valueReference="225003" causality="output" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n004.s" valueReference="220004" causality="output" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n004.d" valueReference="221004" causality="output" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n004.theta" valueReference="222004" causality="output" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n004.kappa" valueReference="223004" causality="output" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n004.kappa_dot" valueReference="224004" causality="output" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n004.u" valueReference="225004" causality="output" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n005.s" valueReference="220005" causality="output" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n005.d" valueReference="221005" causality="output" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n005.theta" valueReference="222005" causality="output" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n005.kappa" valueReference="223005" causality="output" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n005.kappa_dot" valueReference="224005" causality="output" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n005.u" valueReference="225005" causality="output" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n006.s" valueReference="220006" causality="output" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n006.d" valueReference="221006" causality="output" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n006.theta" valueReference="222006" causality="output" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n006.kappa" valueReference="223006" causality="output" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n006.kappa_dot" valueReference="224006" causality="output" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n006.u" valueReference="225006" causality="output" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n007.s" valueReference="220007" causality="output" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n007.d" valueReference="221007" causality="output" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n007.theta" valueReference="222007" causality="output" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n007.kappa" valueReference="223007" causality="output" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n007.kappa_dot" valueReference="224007" causality="output" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n007.u" valueReference="225007" causality="output" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n008.s" valueReference="220008" causality="output" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n008.d" valueReference="221008" causality="output" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n008.theta" valueReference="222008" causality="output" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n008.kappa" valueReference="223008" causality="output" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n008.kappa_dot" valueReference="224008" causality="output" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n008.u" valueReference="225008" causality="output" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n009.s" valueReference="220009" causality="output" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n009.d" valueReference="221009" causality="output" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n009.theta" valueReference="222009" causality="output" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n009.kappa" valueReference="223009" causality="output" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n009.kappa_dot" valueReference="224009" causality="output" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n009.u" valueReference="225009" causality="output" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n010.s" valueReference="220010" causality="output" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n010.d" valueReference="221010" causality="output" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n010.theta" valueReference="222010" causality="output" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n010.kappa" valueReference="223010" causality="output" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n010.kappa_dot" valueReference="224010" causality="output" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n010.u" valueReference="225010" causality="output" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n011.s" valueReference="220011" causality="output" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n011.d" valueReference="221011" causality="output" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n011.theta" valueReference="222011" causality="output" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n011.kappa" valueReference="223011" causality="output" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n011.kappa_dot" valueReference="224011" causality="output" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n011.u" valueReference="225011" causality="output" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n012.s" valueReference="220012" causality="output" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n012.d" valueReference="221012" causality="output" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n012.theta" valueReference="222012" causality="output" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n012.kappa" valueReference="223012" causality="output" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n012.kappa_dot" valueReference="224012" causality="output" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n012.u" valueReference="225012" causality="output" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n013.s" valueReference="220013" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n013.d" valueReference="221013" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n013.theta" valueReference="222013" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n013.kappa" valueReference="223013" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n013.kappa_dot" valueReference="224013" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n013.u" valueReference="225013" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n014.s" valueReference="220014" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n014.d" valueReference="221014" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n014.theta" valueReference="222014" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n014.kappa" valueReference="223014" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n014.kappa_dot" valueReference="224014" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n014.u" valueReference="225014" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n015.s" valueReference="220015" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n015.d" valueReference="221015" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n015.theta" valueReference="222015" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n015.kappa" valueReference="223015" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n015.kappa_dot" valueReference="224015" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n015.u" valueReference="225015" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n016.s" valueReference="220016" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n016.d" valueReference="221016" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n016.theta" valueReference="222016" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n016.kappa" valueReference="223016" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n016.kappa_dot" valueReference="224016" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n016.u" valueReference="225016" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n017.s" valueReference="220017" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n017.d" valueReference="221017" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n017.theta" valueReference="222017" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n017.kappa" valueReference="223017" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n017.kappa_dot" valueReference="224017" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n017.u" valueReference="225017" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n018.s" valueReference="220018" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n018.d" valueReference="221018" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n018.theta" valueReference="222018" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n018.kappa" valueReference="223018" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n018.kappa_dot" valueReference="224018" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n018.u" valueReference="225018" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n019.s" valueReference="220019" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n019.d" valueReference="221019" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n019.theta" valueReference="222019" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n019.kappa" valueReference="223019" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n019.kappa_dot" valueReference="224019" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n019.u" valueReference="225019" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n020.s" valueReference="220020" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n020.d" valueReference="221020" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n020.theta" valueReference="222020" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n020.kappa" valueReference="223020" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n020.kappa_dot" valueReference="224020" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n020.u" valueReference="225020" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n021.s" valueReference="220021" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n021.d" valueReference="221021" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n021.theta" valueReference="222021" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n021.kappa" valueReference="223021" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n021.kappa_dot" valueReference="224021" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n021.u" valueReference="225021" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n022.s" valueReference="220022" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n022.d" valueReference="221022" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n022.theta" valueReference="222022" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n022.kappa" valueReference="223022" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n022.kappa_dot" valueReference="224022" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n022.u" valueReference="225022" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n023.s" valueReference="220023" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n023.d" valueReference="221023" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n023.theta" valueReference="222023" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n023.kappa" valueReference="223023" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n023.kappa_dot" valueReference="224023" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n023.u" valueReference="225023" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n024.s" valueReference="220024" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n024.d" valueReference="221024" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n024.theta" valueReference="222024" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n024.kappa" valueReference="223024" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n024.kappa_dot" valueReference="224024" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n024.u" valueReference="225024" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n025.s" valueReference="220025" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n025.d" valueReference="221025" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n025.theta" valueReference="222025" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n025.kappa" valueReference="223025" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n025.kappa_dot" valueReference="224025" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n025.u" valueReference="225025" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n026.s" valueReference="220026" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n026.d" valueReference="221026" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n026.theta" valueReference="222026" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n026.kappa" valueReference="223026" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n026.kappa_dot" valueReference="224026" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n026.u" valueReference="225026" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n027.s" valueReference="220027" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n027.d" valueReference="221027" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n027.theta" valueReference="222027" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n027.kappa" valueReference="223027" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n027.kappa_dot" valueReference="224027" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n027.u" valueReference="225027" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n028.s" valueReference="220028" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n028.d" valueReference="221028" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n028.theta" valueReference="222028" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n028.kappa" valueReference="223028" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n028.kappa_dot" valueReference="224028" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n028.u" valueReference="225028" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n029.s" valueReference="220029" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n029.d" valueReference="221029" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n029.theta" valueReference="222029" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n029.kappa" valueReference="223029" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n029.kappa_dot" valueReference="224029" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n029.u" valueReference="225029" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n030.s" valueReference="220030" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n030.d" valueReference="221030" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n030.theta" valueReference="222030" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n030.kappa" valueReference="223030" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n030.kappa_dot" valueReference="224030" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n030.u" valueReference="225030" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n031.s" valueReference="220031" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n031.d" valueReference="221031" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n031.theta" valueReference="222031" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n031.kappa" valueReference="223031" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n031.kappa_dot" valueReference="224031" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n031.u" valueReference="225031" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n032.s" valueReference="220032" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n032.d" valueReference="221032" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n032.theta" valueReference="222032" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n032.kappa" valueReference="223032" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n032.kappa_dot" valueReference="224032" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n032.u" valueReference="225032" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n033.s" valueReference="220033" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n033.d" valueReference="221033" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n033.theta" valueReference="222033" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n033.kappa" valueReference="223033" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n033.kappa_dot" valueReference="224033" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n033.u" valueReference="225033" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n034.s" valueReference="220034" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n034.d" valueReference="221034" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n034.theta" valueReference="222034" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n034.kappa" valueReference="223034" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n034.kappa_dot" valueReference="224034" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n034.u" valueReference="225034" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n035.s" valueReference="220035" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n035.d" valueReference="221035" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n035.theta" valueReference="222035" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n035.kappa" valueReference="223035" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n035.kappa_dot" valueReference="224035" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n035.u" valueReference="225035" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n036.s" valueReference="220036" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n036.d" valueReference="221036" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n036.theta" valueReference="222036" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n036.kappa" valueReference="223036" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n036.kappa_dot" valueReference="224036" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n036.u" valueReference="225036" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n037.s" valueReference="220037" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n037.d" valueReference="221037" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n037.theta" valueReference="222037" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n037.kappa" valueReference="223037" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n037.kappa_dot" valueReference="224037" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n037.u" valueReference="225037" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n038.s" valueReference="220038" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n038.d" valueReference="221038" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n038.theta" valueReference="222038" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n038.kappa" valueReference="223038" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n038.kappa_dot" valueReference="224038" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n038.u" valueReference="225038" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n039.s" valueReference="220039" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n039.d" valueReference="221039" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n039.theta" valueReference="222039" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n039.kappa" valueReference="223039" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n039.kappa_dot" valueReference="224039" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n039.u" valueReference="225039" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n040.s" valueReference="220040" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n040.d" valueReference="221040" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n040.theta" valueReference="222040" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n040.kappa" valueReference="223040" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n040.kappa_dot" valueReference="224040" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n040.u" valueReference="225040" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n041.s" valueReference="220041" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n041.d" valueReference="221041" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n041.theta" valueReference="222041" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n041.kappa" valueReference="223041" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n041.kappa_dot" valueReference="224041" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n041.u" valueReference="225041" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n042.s" valueReference="220042" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n042.d" valueReference="221042" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n042.theta" valueReference="222042" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n042.kappa" valueReference="223042" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n042.kappa_dot" valueReference="224042" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n042.u" valueReference="225042" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n043.s" valueReference="220043" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n043.d" valueReference="221043" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n043.theta" valueReference="222043" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n043.kappa" valueReference="223043" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n043.kappa_dot" valueReference="224043" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n043.u" valueReference="225043" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n044.s" valueReference="220044" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n044.d" valueReference="221044" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n044.theta" valueReference="222044" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n044.kappa" valueReference="223044" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n044.kappa_dot" valueReference="224044" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n044.u" valueReference="225044" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n045.s" valueReference="220045" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n045.d" valueReference="221045" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n045.theta" valueReference="222045" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n045.kappa" valueReference="223045" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n045.kappa_dot" valueReference="224045" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n045.u" valueReference="225045" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n046.s" valueReference="220046" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n046.d" valueReference="221046" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n046.theta" valueReference="222046" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n046.kappa" valueReference="223046" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n046.kappa_dot" valueReference="224046" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n046.u" valueReference="225046" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n047.s" valueReference="220047" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n047.d" valueReference="221047" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n047.theta" valueReference="222047" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n047.kappa" valueReference="223047" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n047.kappa_dot" valueReference="224047" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n047.u" valueReference="225047" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n048.s" valueReference="220048" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n048.d" valueReference="221048" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n048.theta" valueReference="222048" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n048.kappa" valueReference="223048" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n048.kappa_dot" valueReference="224048" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n048.u" valueReference="225048" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n049.s" valueReference="220049" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n049.d" valueReference="221049" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n049.theta" valueReference="222049" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n049.kappa" valueReference="223049" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n049.kappa_dot" valueReference="224049" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n049.u" valueReference="225049" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n050.s" valueReference="220050" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n050.d" valueReference="221050" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n050.theta" valueReference="222050" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n050.kappa" valueReference="223050" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n050.kappa_dot" valueReference="224050" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n050.u" valueReference="225050" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n051.s" valueReference="220051" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n051.d" valueReference="221051" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n051.theta" valueReference="222051" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n051.kappa" valueReference="223051" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n051.kappa_dot" valueReference="224051" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n051.u" valueReference="225051" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n052.s" valueReference="220052" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n052.d" valueReference="221052" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n052.theta" valueReference="222052" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n052.kappa" valueReference="223052" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n052.kappa_dot" valueReference="224052" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n052.u" valueReference="225052" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n053.s" valueReference="220053" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n053.d" valueReference="221053" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n053.theta" valueReference="222053" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n053.kappa" valueReference="223053" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n053.kappa_dot" valueReference="224053" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n053.u" valueReference="225053" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n054.s" valueReference="220054" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n054.d" valueReference="221054" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n054.theta" valueReference="222054" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n054.kappa" valueReference="223054" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n054.kappa_dot" valueReference="224054" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n054.u" valueReference="225054" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n055.s" valueReference="220055" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n055.d" valueReference="221055" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n055.theta" valueReference="222055" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n055.kappa" valueReference="223055" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n055.kappa_dot" valueReference="224055" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n055.u" valueReference="225055" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n056.s" valueReference="220056" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n056.d" valueReference="221056" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n056.theta" valueReference="222056" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n056.kappa" valueReference="223056" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n056.kappa_dot" valueReference="224056" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n056.u" valueReference="225056" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n057.s" valueReference="220057" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n057.d" valueReference="221057" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n057.theta" valueReference="222057" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n057.kappa" valueReference="223057" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n057.kappa_dot" valueReference="224057" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n057.u" valueReference="225057" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n058.s" valueReference="220058" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n058.d" valueReference="221058" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n058.theta" valueReference="222058" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n058.kappa" valueReference="223058" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n058.kappa_dot" valueReference="224058" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n058.u" valueReference="225058" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n059.s" valueReference="220059" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n059.d" valueReference="221059" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n059.theta" valueReference="222059" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n059.kappa" valueReference="223059" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n059.kappa_dot" valueReference="224059" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n059.u" valueReference="225059" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n060.s" valueReference="220060" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n060.d" valueReference="221060" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n060.theta" valueReference="222060" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n060.kappa" valueReference="223060" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n060.kappa_dot" valueReference="224060" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n060.u" valueReference="225060" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n061.s" valueReference="220061" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n061.d" valueReference="221061" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n061.theta" valueReference="222061" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n061.kappa" valueReference="223061" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n061.kappa_dot" valueReference="224061" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n061.u" valueReference="225061" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n062.s" valueReference="220062" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n062.d" valueReference="221062" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n062.theta" valueReference="222062" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n062.kappa" valueReference="223062" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n062.kappa_dot" valueReference="224062" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n062.u" valueReference="225062" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n063.s" valueReference="220063" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n063.d" valueReference="221063" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n063.theta" valueReference="222063" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n063.kappa" valueReference="223063" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n063.kappa_dot" valueReference="224063" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n063.u" valueReference="225063" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n064.s" valueReference="220064" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n064.d" valueReference="221064" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n064.theta" valueReference="222064" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n064.kappa" valueReference="223064" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n064.kappa_dot" valueReference="224064" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n064.u" valueReference="225064" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n065.s" valueReference="220065" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n065.d" valueReference="221065" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n065.theta" valueReference="222065" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n065.kappa" valueReference="223065" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n065.kappa_dot" valueReference="224065" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n065.u" valueReference="225065" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n066.s" valueReference="220066" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n066.d" valueReference="221066" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n066.theta" valueReference="222066" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n066.kappa" valueReference="223066" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n066.kappa_dot" valueReference="224066" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n066.u" valueReference="225066" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n067.s" valueReference="220067" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n067.d" valueReference="221067" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n067.theta" valueReference="222067" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n067.kappa" valueReference="223067" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n067.kappa_dot" valueReference="224067" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n067.u" valueReference="225067" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n068.s" valueReference="220068" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n068.d" valueReference="221068" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n068.theta" valueReference="222068" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n068.kappa" valueReference="223068" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n068.kappa_dot" valueReference="224068" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n068.u" valueReference="225068" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n069.s" valueReference="220069" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n069.d" valueReference="221069" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n069.theta" valueReference="222069" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n069.kappa" valueReference="223069" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n069.kappa_dot" valueReference="224069" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n069.u" valueReference="225069" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n070.s" valueReference="220070" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n070.d" valueReference="221070" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n070.theta" valueReference="222070" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n070.kappa" valueReference="223070" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n070.kappa_dot" valueReference="224070" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n070.u" valueReference="225070" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n071.s" valueReference="220071" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n071.d" valueReference="221071" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n071.theta" valueReference="222071" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n071.kappa" valueReference="223071" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n071.kappa_dot" valueReference="224071" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n071.u" valueReference="225071" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n072.s" valueReference="220072" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n072.d" valueReference="221072" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n072.theta" valueReference="222072" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n072.kappa" valueReference="223072" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n072.kappa_dot" valueReference="224072" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n072.u" valueReference="225072" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n073.s" valueReference="220073" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n073.d" valueReference="221073" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n073.theta" valueReference="222073" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n073.kappa" valueReference="223073" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n073.kappa_dot" valueReference="224073" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n073.u" valueReference="225073" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n074.s" valueReference="220074" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n074.d" valueReference="221074" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n074.theta" valueReference="222074" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n074.kappa" valueReference="223074" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n074.kappa_dot" valueReference="224074" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n074.u" valueReference="225074" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n075.s" valueReference="220075" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n075.d" valueReference="221075" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n075.theta" valueReference="222075" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n075.kappa" valueReference="223075" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n075.kappa_dot" valueReference="224075" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n075.u" valueReference="225075" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n076.s" valueReference="220076" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n076.d" valueReference="221076" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n076.theta" valueReference="222076" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n076.kappa" valueReference="223076" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n076.kappa_dot" valueReference="224076" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n076.u" valueReference="225076" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n077.s" valueReference="220077" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n077.d" valueReference="221077" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n077.theta" valueReference="222077" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n077.kappa" valueReference="223077" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n077.kappa_dot" valueReference="224077" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n077.u" valueReference="225077" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n078.s" valueReference="220078" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n078.d" valueReference="221078" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n078.theta" valueReference="222078" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n078.kappa" valueReference="223078" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n078.kappa_dot" valueReference="224078" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n078.u" valueReference="225078" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n079.s" valueReference="220079" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n079.d" valueReference="221079" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n079.theta" valueReference="222079" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n079.kappa" valueReference="223079" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n079.kappa_dot" valueReference="224079" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n079.u" valueReference="225079" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n080.s" valueReference="220080" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n080.d" valueReference="221080" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n080.theta" valueReference="222080" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n080.kappa" valueReference="223080" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n080.kappa_dot" valueReference="224080" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n080.u" valueReference="225080" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n081.s" valueReference="220081" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n081.d" valueReference="221081" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n081.theta" valueReference="222081" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n081.kappa" valueReference="223081" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n081.kappa_dot" valueReference="224081" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n081.u" valueReference="225081" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n082.s" valueReference="220082" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n082.d" valueReference="221082" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n082.theta" valueReference="222082" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n082.kappa" valueReference="223082" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n082.kappa_dot" valueReference="224082" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n082.u" valueReference="225082" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n083.s" valueReference="220083" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n083.d" valueReference="221083" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n083.theta" valueReference="222083" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n083.kappa" valueReference="223083" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n083.kappa_dot" valueReference="224083" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n083.u" valueReference="225083" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n084.s" valueReference="220084" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n084.d" valueReference="221084" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n084.theta" valueReference="222084" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n084.kappa" valueReference="223084" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n084.kappa_dot" valueReference="224084" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n084.u" valueReference="225084" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n085.s" valueReference="220085" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n085.d" valueReference="221085" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n085.theta" valueReference="222085" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n085.kappa" valueReference="223085" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n085.kappa_dot" valueReference="224085" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n085.u" valueReference="225085" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n086.s" valueReference="220086" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n086.d" valueReference="221086" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n086.theta" valueReference="222086" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n086.kappa" valueReference="223086" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n086.kappa_dot" valueReference="224086" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n086.u" valueReference="225086" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n087.s" valueReference="220087" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n087.d" valueReference="221087" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n087.theta" valueReference="222087" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n087.kappa" valueReference="223087" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n087.kappa_dot" valueReference="224087" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n087.u" valueReference="225087" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n088.s" valueReference="220088" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n088.d" valueReference="221088" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n088.theta" valueReference="222088" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n088.kappa" valueReference="223088" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n088.kappa_dot" valueReference="224088" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n088.u" valueReference="225088" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n089.s" valueReference="220089" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n089.d" valueReference="221089" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n089.theta" valueReference="222089" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n089.kappa" valueReference="223089" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n089.kappa_dot" valueReference="224089" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n089.u" valueReference="225089" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n090.s" valueReference="220090" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n090.d" valueReference="221090" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n090.theta" valueReference="222090" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n090.kappa" valueReference="223090" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n090.kappa_dot" valueReference="224090" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n090.u" valueReference="225090" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n091.s" valueReference="220091" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n091.d" valueReference="221091" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n091.theta" valueReference="222091" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n091.kappa" valueReference="223091" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n091.kappa_dot" valueReference="224091" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n091.u" valueReference="225091" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n092.s" valueReference="220092" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n092.d" valueReference="221092" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n092.theta" valueReference="222092" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n092.kappa" valueReference="223092" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n092.kappa_dot" valueReference="224092" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n092.u" valueReference="225092" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n093.s" valueReference="220093" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n093.d" valueReference="221093" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n093.theta" valueReference="222093" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n093.kappa" valueReference="223093" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n093.kappa_dot" valueReference="224093" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n093.u" valueReference="225093" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n094.s" valueReference="220094" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n094.d" valueReference="221094" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n094.theta" valueReference="222094" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n094.kappa" valueReference="223094" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n094.kappa_dot" valueReference="224094" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n094.u" valueReference="225094" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n095.s" valueReference="220095" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n095.d" valueReference="221095" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n095.theta" valueReference="222095" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n095.kappa" valueReference="223095" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n095.kappa_dot" valueReference="224095" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n095.u" valueReference="225095" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n096.s" valueReference="220096" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n096.d" valueReference="221096" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n096.theta" valueReference="222096" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n096.kappa" valueReference="223096" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n096.kappa_dot" valueReference="224096" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n096.u" valueReference="225096" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n097.s" valueReference="220097" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n097.d" valueReference="221097" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n097.theta" valueReference="222097" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n097.kappa" valueReference="223097" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n097.kappa_dot" valueReference="224097" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n097.u" valueReference="225097" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n098.s" valueReference="220098" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n098.d" valueReference="221098" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n098.theta" valueReference="222098" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n098.kappa" valueReference="223098" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n098.kappa_dot" valueReference="224098" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n098.u" valueReference="225098" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n099.s" valueReference="220099" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n099.d" valueReference="221099" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n099.theta" valueReference="222099" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n099.kappa" valueReference="223099" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n099.kappa_dot" valueReference="224099" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n099.u" valueReference="225099" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n100.s" valueReference="220100" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n100.d" valueReference="221100" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n100.theta" valueReference="222100" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n100.kappa" valueReference="223100" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n100.kappa_dot" valueReference="224100" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n100.u" valueReference="225100" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n101.s" valueReference="220101" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n101.d" valueReference="221101" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n101.theta" valueReference="222101" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n101.kappa" valueReference="223101" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n101.kappa_dot" valueReference="224101" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n101.u" valueReference="225101" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n102.s" valueReference="220102" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n102.d" valueReference="221102" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n102.theta" valueReference="222102" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n102.kappa" valueReference="223102" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n102.kappa_dot" valueReference="224102" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n102.u" valueReference="225102" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n103.s" valueReference="220103" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n103.d" valueReference="221103" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n103.theta" valueReference="222103" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n103.kappa" valueReference="223103" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n103.kappa_dot" valueReference="224103" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n103.u" valueReference="225103" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n104.s" valueReference="220104" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n104.d" valueReference="221104" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n104.theta" valueReference="222104" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n104.kappa" valueReference="223104" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n104.kappa_dot" valueReference="224104" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n104.u" valueReference="225104" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n105.s" valueReference="220105" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n105.d" valueReference="221105" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n105.theta" valueReference="222105" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n105.kappa" valueReference="223105" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n105.kappa_dot" valueReference="224105" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n105.u" valueReference="225105" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n106.s" valueReference="220106" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n106.d" valueReference="221106" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n106.theta" valueReference="222106" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n106.kappa" valueReference="223106" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n106.kappa_dot" valueReference="224106" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n106.u" valueReference="225106" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n107.s" valueReference="220107" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n107.d" valueReference="221107" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n107.theta" valueReference="222107" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n107.kappa" valueReference="223107" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n107.kappa_dot" valueReference="224107" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n107.u" valueReference="225107" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n108.s" valueReference="220108" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n108.d" valueReference="221108" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n108.theta" valueReference="222108" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n108.kappa" valueReference="223108" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n108.kappa_dot" valueReference="224108" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n108.u" valueReference="225108" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n109.s" valueReference="220109" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n109.d" valueReference="221109" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n109.theta" valueReference="222109" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n109.kappa" valueReference="223109" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n109.kappa_dot" valueReference="224109" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n109.u" valueReference="225109" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n110.s" valueReference="220110" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n110.d" valueReference="221110" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n110.theta" valueReference="222110" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n110.kappa" valueReference="223110" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n110.kappa_dot" valueReference="224110" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n110.u" valueReference="225110" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n111.s" valueReference="220111" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n111.d" valueReference="221111" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n111.theta" valueReference="222111" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n111.kappa" valueReference="223111" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n111.kappa_dot" valueReference="224111" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n111.u" valueReference="225111" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n112.s" valueReference="220112" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n112.d" valueReference="221112" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n112.theta" valueReference="222112" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n112.kappa" valueReference="223112" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n112.kappa_dot" valueReference="224112" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n112.u" valueReference="225112" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n113.s" valueReference="220113" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n113.d" valueReference="221113" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n113.theta" valueReference="222113" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n113.kappa" valueReference="223113" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n113.kappa_dot" valueReference="224113" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n113.u" valueReference="225113" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n114.s" valueReference="220114" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n114.d" valueReference="221114" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n114.theta" valueReference="222114" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n114.kappa" valueReference="223114" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n114.kappa_dot" valueReference="224114" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n114.u" valueReference="225114" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n115.s" valueReference="220115" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n115.d" valueReference="221115" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n115.theta" valueReference="222115" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n115.kappa" valueReference="223115" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n115.kappa_dot" valueReference="224115" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n115.u" valueReference="225115" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n116.s" valueReference="220116" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n116.d" valueReference="221116" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n116.theta" valueReference="222116" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n116.kappa" valueReference="223116" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n116.kappa_dot" valueReference="224116" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n116.u" valueReference="225116" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n117.s" valueReference="220117" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n117.d" valueReference="221117" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n117.theta" valueReference="222117" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n117.kappa" valueReference="223117" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n117.kappa_dot" valueReference="224117" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n117.u" valueReference="225117" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n118.s" valueReference="220118" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n118.d" valueReference="221118" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n118.theta" valueReference="222118" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n118.kappa" valueReference="223118" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n118.kappa_dot" valueReference="224118" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n118.u" valueReference="225118" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n119.s" valueReference="220119" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n119.d" valueReference="221119" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n119.theta" valueReference="222119" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n119.kappa" valueReference="223119" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n119.kappa_dot" valueReference="224119" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n119.u" valueReference="225119" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n120.s" valueReference="220120" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n120.d" valueReference="221120" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n120.theta" valueReference="222120" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n120.kappa" valueReference="223120" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n120.kappa_dot" valueReference="224120" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n120.u" valueReference="225120" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n121.s" valueReference="220121" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n121.d" valueReference="221121" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n121.theta" valueReference="222121" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n121.kappa" valueReference="223121" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n121.kappa_dot" valueReference="224121" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n121.u" valueReference="225121" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n122.s" valueReference="220122" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n122.d" valueReference="221122" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n122.theta" valueReference="222122" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n122.kappa" valueReference="223122" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n122.kappa_dot" valueReference="224122" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n122.u" valueReference="225122" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n123.s" valueReference="220123" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n123.d" valueReference="221123" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n123.theta" valueReference="222123" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n123.kappa" valueReference="223123" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n123.kappa_dot" valueReference="224123" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n123.u" valueReference="225123" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n124.s" valueReference="220124" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n124.d" valueReference="221124" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n124.theta" valueReference="222124" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n124.kappa" valueReference="223124" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n124.kappa_dot" valueReference="224124" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n124.u" valueReference="225124" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n125.s" valueReference="220125" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n125.d" valueReference="221125" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n125.theta" valueReference="222125" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n125.kappa" valueReference="223125" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n125.kappa_dot" valueReference="224125" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n125.u" valueReference="225125" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n126.s" valueReference="220126" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n126.d" valueReference="221126" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n126.theta" valueReference="222126" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n126.kappa" valueReference="223126" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n126.kappa_dot" valueReference="224126" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n126.u" valueReference="225126" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n127.s" valueReference="220127" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n127.d" valueReference="221127" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n127.theta" valueReference="222127" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n127.kappa" valueReference="223127" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n127.kappa_dot" valueReference="224127" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n127.u" valueReference="225127" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="plan.n128.s" valueReference="220128" causality="local" variability="continuous" description="Distance of the node ahead of where the car was when the plan was made."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n128.d" valueReference="221128" causality="local" variability="continuous" description="Planned offset."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="plan.n128.theta" valueReference="222128" causality="local" variability="continuous" description="Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="plan.n128.kappa" valueReference="223128" causality="local" variability="continuous" description="Planned curvature command."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="plan.n128.kappa_dot" valueReference="224128" causality="local" variability="continuous" description="Planned rate of the curvature command."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="plan.n128.u" valueReference="225128" causality="local" variability="continuous" description="Mean planned input from this node to the next."><Real unit="1/(m.s2)"/></ScalarVariable>
    <ScalarVariable name="funnel.n000.d" valueReference="230000" causality="output" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n000.theta" valueReference="231000" causality="output" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n000.kappa" valueReference="232000" causality="output" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n000.kappa_dot" valueReference="233000" causality="output" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n001.d" valueReference="230001" causality="output" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n001.theta" valueReference="231001" causality="output" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n001.kappa" valueReference="232001" causality="output" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n001.kappa_dot" valueReference="233001" causality="output" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n002.d" valueReference="230002" causality="output" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n002.theta" valueReference="231002" causality="output" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n002.kappa" valueReference="232002" causality="output" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n002.kappa_dot" valueReference="233002" causality="output" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n003.d" valueReference="230003" causality="output" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n003.theta" valueReference="231003" causality="output" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n003.kappa" valueReference="232003" causality="output" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n003.kappa_dot" valueReference="233003" causality="output" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n004.d" valueReference="230004" causality="output" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n004.theta" valueReference="231004" causality="output" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n004.kappa" valueReference="232004" causality="output" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n004.kappa_dot" valueReference="233004" causality="output" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n005.d" valueReference="230005" causality="output" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n005.theta" valueReference="231005" causality="output" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n005.kappa" valueReference="232005" causality="output" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n005.kappa_dot" valueReference="233005" causality="output" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n006.d" valueReference="230006" causality="output" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n006.theta" valueReference="231006" causality="output" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n006.kappa" valueReference="232006" causality="output" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n006.kappa_dot" valueReference="233006" causality="output" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n007.d" valueReference="230007" causality="output" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n007.theta" valueReference="231007" causality="output" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n007.kappa" valueReference="232007" causality="output" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n007.kappa_dot" valueReference="233007" causality="output" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n008.d" valueReference="230008" causality="output" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n008.theta" valueReference="231008" causality="output" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n008.kappa" valueReference="232008" causality="output" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n008.kappa_dot" valueReference="233008" causality="output" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n009.d" valueReference="230009" causality="output" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n009.theta" valueReference="231009" causality="output" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n009.kappa" valueReference="232009" causality="output" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n009.kappa_dot" valueReference="233009" causality="output" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n010.d" valueReference="230010" causality="output" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n010.theta" valueReference="231010" causality="output" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n010.kappa" valueReference="232010" causality="output" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n010.kappa_dot" valueReference="233010" causality="output" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n011.d" valueReference="230011" causality="output" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n011.theta" valueReference="231011" causality="output" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n011.kappa" valueReference="232011" causality="output" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n011.kappa_dot" valueReference="233011" causality="output" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n012.d" valueReference="230012" causality="output" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n012.theta" valueReference="231012" causality="output" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n012.kappa" valueReference="232012" causality="output" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n012.kappa_dot" valueReference="233012" causality="output" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n013.d" valueReference="230013" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n013.theta" valueReference="231013" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n013.kappa" valueReference="232013" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n013.kappa_dot" valueReference="233013" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n014.d" valueReference="230014" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n014.theta" valueReference="231014" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n014.kappa" valueReference="232014" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n014.kappa_dot" valueReference="233014" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n015.d" valueReference="230015" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n015.theta" valueReference="231015" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n015.kappa" valueReference="232015" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n015.kappa_dot" valueReference="233015" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n016.d" valueReference="230016" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n016.theta" valueReference="231016" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n016.kappa" valueReference="232016" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n016.kappa_dot" valueReference="233016" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n017.d" valueReference="230017" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n017.theta" valueReference="231017" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n017.kappa" valueReference="232017" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n017.kappa_dot" valueReference="233017" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n018.d" valueReference="230018" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n018.theta" valueReference="231018" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n018.kappa" valueReference="232018" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n018.kappa_dot" valueReference="233018" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n019.d" valueReference="230019" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n019.theta" valueReference="231019" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n019.kappa" valueReference="232019" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n019.kappa_dot" valueReference="233019" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n020.d" valueReference="230020" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n020.theta" valueReference="231020" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n020.kappa" valueReference="232020" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n020.kappa_dot" valueReference="233020" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n021.d" valueReference="230021" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n021.theta" valueReference="231021" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n021.kappa" valueReference="232021" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n021.kappa_dot" valueReference="233021" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n022.d" valueReference="230022" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n022.theta" valueReference="231022" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n022.kappa" valueReference="232022" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n022.kappa_dot" valueReference="233022" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n023.d" valueReference="230023" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n023.theta" valueReference="231023" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n023.kappa" valueReference="232023" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n023.kappa_dot" valueReference="233023" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n024.d" valueReference="230024" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n024.theta" valueReference="231024" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n024.kappa" valueReference="232024" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n024.kappa_dot" valueReference="233024" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n025.d" valueReference="230025" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n025.theta" valueReference="231025" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n025.kappa" valueReference="232025" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n025.kappa_dot" valueReference="233025" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n026.d" valueReference="230026" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n026.theta" valueReference="231026" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n026.kappa" valueReference="232026" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n026.kappa_dot" valueReference="233026" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n027.d" valueReference="230027" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n027.theta" valueReference="231027" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n027.kappa" valueReference="232027" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n027.kappa_dot" valueReference="233027" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n028.d" valueReference="230028" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n028.theta" valueReference="231028" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n028.kappa" valueReference="232028" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n028.kappa_dot" valueReference="233028" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n029.d" valueReference="230029" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n029.theta" valueReference="231029" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n029.kappa" valueReference="232029" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n029.kappa_dot" valueReference="233029" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n030.d" valueReference="230030" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n030.theta" valueReference="231030" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n030.kappa" valueReference="232030" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n030.kappa_dot" valueReference="233030" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n031.d" valueReference="230031" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n031.theta" valueReference="231031" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n031.kappa" valueReference="232031" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n031.kappa_dot" valueReference="233031" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n032.d" valueReference="230032" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n032.theta" valueReference="231032" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n032.kappa" valueReference="232032" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n032.kappa_dot" valueReference="233032" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n033.d" valueReference="230033" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n033.theta" valueReference="231033" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n033.kappa" valueReference="232033" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n033.kappa_dot" valueReference="233033" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n034.d" valueReference="230034" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n034.theta" valueReference="231034" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n034.kappa" valueReference="232034" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n034.kappa_dot" valueReference="233034" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n035.d" valueReference="230035" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n035.theta" valueReference="231035" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n035.kappa" valueReference="232035" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n035.kappa_dot" valueReference="233035" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n036.d" valueReference="230036" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n036.theta" valueReference="231036" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n036.kappa" valueReference="232036" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n036.kappa_dot" valueReference="233036" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n037.d" valueReference="230037" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n037.theta" valueReference="231037" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n037.kappa" valueReference="232037" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n037.kappa_dot" valueReference="233037" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n038.d" valueReference="230038" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n038.theta" valueReference="231038" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n038.kappa" valueReference="232038" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n038.kappa_dot" valueReference="233038" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n039.d" valueReference="230039" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n039.theta" valueReference="231039" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n039.kappa" valueReference="232039" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n039.kappa_dot" valueReference="233039" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n040.d" valueReference="230040" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n040.theta" valueReference="231040" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n040.kappa" valueReference="232040" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n040.kappa_dot" valueReference="233040" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n041.d" valueReference="230041" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n041.theta" valueReference="231041" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n041.kappa" valueReference="232041" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n041.kappa_dot" valueReference="233041" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n042.d" valueReference="230042" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n042.theta" valueReference="231042" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n042.kappa" valueReference="232042" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n042.kappa_dot" valueReference="233042" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n043.d" valueReference="230043" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n043.theta" valueReference="231043" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n043.kappa" valueReference="232043" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n043.kappa_dot" valueReference="233043" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n044.d" valueReference="230044" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n044.theta" valueReference="231044" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n044.kappa" valueReference="232044" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n044.kappa_dot" valueReference="233044" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n045.d" valueReference="230045" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n045.theta" valueReference="231045" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n045.kappa" valueReference="232045" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n045.kappa_dot" valueReference="233045" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n046.d" valueReference="230046" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n046.theta" valueReference="231046" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n046.kappa" valueReference="232046" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n046.kappa_dot" valueReference="233046" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n047.d" valueReference="230047" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n047.theta" valueReference="231047" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n047.kappa" valueReference="232047" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n047.kappa_dot" valueReference="233047" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n048.d" valueReference="230048" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n048.theta" valueReference="231048" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n048.kappa" valueReference="232048" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n048.kappa_dot" valueReference="233048" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n049.d" valueReference="230049" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n049.theta" valueReference="231049" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n049.kappa" valueReference="232049" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n049.kappa_dot" valueReference="233049" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n050.d" valueReference="230050" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n050.theta" valueReference="231050" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n050.kappa" valueReference="232050" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n050.kappa_dot" valueReference="233050" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n051.d" valueReference="230051" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n051.theta" valueReference="231051" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n051.kappa" valueReference="232051" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n051.kappa_dot" valueReference="233051" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n052.d" valueReference="230052" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n052.theta" valueReference="231052" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n052.kappa" valueReference="232052" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n052.kappa_dot" valueReference="233052" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n053.d" valueReference="230053" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n053.theta" valueReference="231053" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n053.kappa" valueReference="232053" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n053.kappa_dot" valueReference="233053" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n054.d" valueReference="230054" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n054.theta" valueReference="231054" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n054.kappa" valueReference="232054" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n054.kappa_dot" valueReference="233054" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n055.d" valueReference="230055" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n055.theta" valueReference="231055" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n055.kappa" valueReference="232055" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n055.kappa_dot" valueReference="233055" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n056.d" valueReference="230056" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n056.theta" valueReference="231056" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n056.kappa" valueReference="232056" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n056.kappa_dot" valueReference="233056" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n057.d" valueReference="230057" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n057.theta" valueReference="231057" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n057.kappa" valueReference="232057" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n057.kappa_dot" valueReference="233057" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n058.d" valueReference="230058" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n058.theta" valueReference="231058" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n058.kappa" valueReference="232058" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n058.kappa_dot" valueReference="233058" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n059.d" valueReference="230059" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n059.theta" valueReference="231059" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n059.kappa" valueReference="232059" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n059.kappa_dot" valueReference="233059" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n060.d" valueReference="230060" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n060.theta" valueReference="231060" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n060.kappa" valueReference="232060" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n060.kappa_dot" valueReference="233060" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n061.d" valueReference="230061" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n061.theta" valueReference="231061" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n061.kappa" valueReference="232061" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n061.kappa_dot" valueReference="233061" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n062.d" valueReference="230062" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n062.theta" valueReference="231062" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n062.kappa" valueReference="232062" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n062.kappa_dot" valueReference="233062" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n063.d" valueReference="230063" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n063.theta" valueReference="231063" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n063.kappa" valueReference="232063" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n063.kappa_dot" valueReference="233063" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n064.d" valueReference="230064" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n064.theta" valueReference="231064" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n064.kappa" valueReference="232064" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n064.kappa_dot" valueReference="233064" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n065.d" valueReference="230065" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n065.theta" valueReference="231065" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n065.kappa" valueReference="232065" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n065.kappa_dot" valueReference="233065" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n066.d" valueReference="230066" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n066.theta" valueReference="231066" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n066.kappa" valueReference="232066" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n066.kappa_dot" valueReference="233066" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n067.d" valueReference="230067" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n067.theta" valueReference="231067" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n067.kappa" valueReference="232067" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n067.kappa_dot" valueReference="233067" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n068.d" valueReference="230068" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n068.theta" valueReference="231068" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n068.kappa" valueReference="232068" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n068.kappa_dot" valueReference="233068" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n069.d" valueReference="230069" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n069.theta" valueReference="231069" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n069.kappa" valueReference="232069" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n069.kappa_dot" valueReference="233069" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n070.d" valueReference="230070" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n070.theta" valueReference="231070" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n070.kappa" valueReference="232070" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n070.kappa_dot" valueReference="233070" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n071.d" valueReference="230071" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n071.theta" valueReference="231071" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n071.kappa" valueReference="232071" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n071.kappa_dot" valueReference="233071" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n072.d" valueReference="230072" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n072.theta" valueReference="231072" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n072.kappa" valueReference="232072" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n072.kappa_dot" valueReference="233072" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n073.d" valueReference="230073" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n073.theta" valueReference="231073" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n073.kappa" valueReference="232073" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n073.kappa_dot" valueReference="233073" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n074.d" valueReference="230074" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n074.theta" valueReference="231074" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n074.kappa" valueReference="232074" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n074.kappa_dot" valueReference="233074" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n075.d" valueReference="230075" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n075.theta" valueReference="231075" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n075.kappa" valueReference="232075" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n075.kappa_dot" valueReference="233075" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n076.d" valueReference="230076" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n076.theta" valueReference="231076" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n076.kappa" valueReference="232076" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n076.kappa_dot" valueReference="233076" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n077.d" valueReference="230077" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n077.theta" valueReference="231077" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n077.kappa" valueReference="232077" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n077.kappa_dot" valueReference="233077" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n078.d" valueReference="230078" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n078.theta" valueReference="231078" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n078.kappa" valueReference="232078" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n078.kappa_dot" valueReference="233078" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n079.d" valueReference="230079" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n079.theta" valueReference="231079" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n079.kappa" valueReference="232079" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n079.kappa_dot" valueReference="233079" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n080.d" valueReference="230080" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n080.theta" valueReference="231080" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n080.kappa" valueReference="232080" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n080.kappa_dot" valueReference="233080" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n081.d" valueReference="230081" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n081.theta" valueReference="231081" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n081.kappa" valueReference="232081" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n081.kappa_dot" valueReference="233081" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n082.d" valueReference="230082" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n082.theta" valueReference="231082" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n082.kappa" valueReference="232082" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n082.kappa_dot" valueReference="233082" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n083.d" valueReference="230083" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n083.theta" valueReference="231083" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n083.kappa" valueReference="232083" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n083.kappa_dot" valueReference="233083" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n084.d" valueReference="230084" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n084.theta" valueReference="231084" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n084.kappa" valueReference="232084" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n084.kappa_dot" valueReference="233084" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n085.d" valueReference="230085" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n085.theta" valueReference="231085" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n085.kappa" valueReference="232085" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n085.kappa_dot" valueReference="233085" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n086.d" valueReference="230086" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n086.theta" valueReference="231086" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n086.kappa" valueReference="232086" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n086.kappa_dot" valueReference="233086" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n087.d" valueReference="230087" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n087.theta" valueReference="231087" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n087.kappa" valueReference="232087" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n087.kappa_dot" valueReference="233087" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n088.d" valueReference="230088" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n088.theta" valueReference="231088" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n088.kappa" valueReference="232088" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n088.kappa_dot" valueReference="233088" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n089.d" valueReference="230089" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n089.theta" valueReference="231089" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n089.kappa" valueReference="232089" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n089.kappa_dot" valueReference="233089" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n090.d" valueReference="230090" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n090.theta" valueReference="231090" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n090.kappa" valueReference="232090" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n090.kappa_dot" valueReference="233090" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n091.d" valueReference="230091" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n091.theta" valueReference="231091" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n091.kappa" valueReference="232091" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n091.kappa_dot" valueReference="233091" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n092.d" valueReference="230092" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n092.theta" valueReference="231092" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n092.kappa" valueReference="232092" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n092.kappa_dot" valueReference="233092" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n093.d" valueReference="230093" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n093.theta" valueReference="231093" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n093.kappa" valueReference="232093" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n093.kappa_dot" valueReference="233093" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n094.d" valueReference="230094" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n094.theta" valueReference="231094" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n094.kappa" valueReference="232094" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n094.kappa_dot" valueReference="233094" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n095.d" valueReference="230095" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n095.theta" valueReference="231095" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n095.kappa" valueReference="232095" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n095.kappa_dot" valueReference="233095" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n096.d" valueReference="230096" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n096.theta" valueReference="231096" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n096.kappa" valueReference="232096" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n096.kappa_dot" valueReference="233096" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n097.d" valueReference="230097" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n097.theta" valueReference="231097" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n097.kappa" valueReference="232097" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n097.kappa_dot" valueReference="233097" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n098.d" valueReference="230098" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n098.theta" valueReference="231098" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n098.kappa" valueReference="232098" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n098.kappa_dot" valueReference="233098" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n099.d" valueReference="230099" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n099.theta" valueReference="231099" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n099.kappa" valueReference="232099" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n099.kappa_dot" valueReference="233099" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n100.d" valueReference="230100" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n100.theta" valueReference="231100" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n100.kappa" valueReference="232100" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n100.kappa_dot" valueReference="233100" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n101.d" valueReference="230101" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n101.theta" valueReference="231101" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n101.kappa" valueReference="232101" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n101.kappa_dot" valueReference="233101" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n102.d" valueReference="230102" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n102.theta" valueReference="231102" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n102.kappa" valueReference="232102" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n102.kappa_dot" valueReference="233102" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n103.d" valueReference="230103" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n103.theta" valueReference="231103" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n103.kappa" valueReference="232103" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n103.kappa_dot" valueReference="233103" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n104.d" valueReference="230104" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n104.theta" valueReference="231104" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n104.kappa" valueReference="232104" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n104.kappa_dot" valueReference="233104" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n105.d" valueReference="230105" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n105.theta" valueReference="231105" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n105.kappa" valueReference="232105" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n105.kappa_dot" valueReference="233105" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n106.d" valueReference="230106" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n106.theta" valueReference="231106" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n106.kappa" valueReference="232106" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n106.kappa_dot" valueReference="233106" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n107.d" valueReference="230107" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n107.theta" valueReference="231107" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n107.kappa" valueReference="232107" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n107.kappa_dot" valueReference="233107" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n108.d" valueReference="230108" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n108.theta" valueReference="231108" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n108.kappa" valueReference="232108" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n108.kappa_dot" valueReference="233108" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n109.d" valueReference="230109" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n109.theta" valueReference="231109" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n109.kappa" valueReference="232109" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n109.kappa_dot" valueReference="233109" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n110.d" valueReference="230110" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n110.theta" valueReference="231110" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n110.kappa" valueReference="232110" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n110.kappa_dot" valueReference="233110" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n111.d" valueReference="230111" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n111.theta" valueReference="231111" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n111.kappa" valueReference="232111" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n111.kappa_dot" valueReference="233111" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n112.d" valueReference="230112" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n112.theta" valueReference="231112" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n112.kappa" valueReference="232112" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n112.kappa_dot" valueReference="233112" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n113.d" valueReference="230113" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n113.theta" valueReference="231113" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n113.kappa" valueReference="232113" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n113.kappa_dot" valueReference="233113" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n114.d" valueReference="230114" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n114.theta" valueReference="231114" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n114.kappa" valueReference="232114" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n114.kappa_dot" valueReference="233114" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n115.d" valueReference="230115" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n115.theta" valueReference="231115" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n115.kappa" valueReference="232115" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n115.kappa_dot" valueReference="233115" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n116.d" valueReference="230116" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n116.theta" valueReference="231116" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n116.kappa" valueReference="232116" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n116.kappa_dot" valueReference="233116" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n117.d" valueReference="230117" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n117.theta" valueReference="231117" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n117.kappa" valueReference="232117" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n117.kappa_dot" valueReference="233117" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n118.d" valueReference="230118" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n118.theta" valueReference="231118" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n118.kappa" valueReference="232118" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n118.kappa_dot" valueReference="233118" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n119.d" valueReference="230119" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n119.theta" valueReference="231119" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n119.kappa" valueReference="232119" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n119.kappa_dot" valueReference="233119" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n120.d" valueReference="230120" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n120.theta" valueReference="231120" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n120.kappa" valueReference="232120" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n120.kappa_dot" valueReference="233120" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n121.d" valueReference="230121" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n121.theta" valueReference="231121" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n121.kappa" valueReference="232121" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n121.kappa_dot" valueReference="233121" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n122.d" valueReference="230122" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n122.theta" valueReference="231122" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n122.kappa" valueReference="232122" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n122.kappa_dot" valueReference="233122" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n123.d" valueReference="230123" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n123.theta" valueReference="231123" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n123.kappa" valueReference="232123" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n123.kappa_dot" valueReference="233123" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n124.d" valueReference="230124" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n124.theta" valueReference="231124" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n124.kappa" valueReference="232124" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n124.kappa_dot" valueReference="233124" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n125.d" valueReference="230125" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n125.theta" valueReference="231125" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n125.kappa" valueReference="232125" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n125.kappa_dot" valueReference="233125" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n126.d" valueReference="230126" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n126.theta" valueReference="231126" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n126.kappa" valueReference="232126" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n126.kappa_dot" valueReference="233126" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n127.d" valueReference="230127" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n127.theta" valueReference="231127" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n127.kappa" valueReference="232127" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n127.kappa_dot" valueReference="233127" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="funnel.n128.d" valueReference="230128" causality="local" variability="continuous" description="Half-width of the funnel in the offset, before it is cut to the lane."><Real unit="m"/></ScalarVariable>
    <ScalarVariable name="funnel.n128.theta" valueReference="231128" causality="local" variability="continuous" description="Half-width of the funnel in the heading."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="funnel.n128.kappa" valueReference="232128" causality="local" variability="continuous" description="Half-width of the funnel in the curvature."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="funnel.n128.kappa_dot" valueReference="233128" causality="local" variability="continuous" description="Half-width of the funnel in the curvature's rate."><Real unit="1/(m.s)"/></ScalarVariable>
    <ScalarVariable name="reference.n000.theta" valueReference="240000" causality="output" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n000.kappa" valueReference="241000" causality="output" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n001.theta" valueReference="240001" causality="output" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n001.kappa" valueReference="241001" causality="output" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n002.theta" valueReference="240002" causality="output" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n002.kappa" valueReference="241002" causality="output" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n003.theta" valueReference="240003" causality="output" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n003.kappa" valueReference="241003" causality="output" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n004.theta" valueReference="240004" causality="output" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n004.kappa" valueReference="241004" causality="output" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n005.theta" valueReference="240005" causality="output" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n005.kappa" valueReference="241005" causality="output" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n006.theta" valueReference="240006" causality="output" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n006.kappa" valueReference="241006" causality="output" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n007.theta" valueReference="240007" causality="output" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n007.kappa" valueReference="241007" causality="output" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n008.theta" valueReference="240008" causality="output" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n008.kappa" valueReference="241008" causality="output" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n009.theta" valueReference="240009" causality="output" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n009.kappa" valueReference="241009" causality="output" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n010.theta" valueReference="240010" causality="output" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n010.kappa" valueReference="241010" causality="output" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n011.theta" valueReference="240011" causality="output" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n011.kappa" valueReference="241011" causality="output" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n012.theta" valueReference="240012" causality="output" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n012.kappa" valueReference="241012" causality="output" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n013.theta" valueReference="240013" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n013.kappa" valueReference="241013" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n014.theta" valueReference="240014" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n014.kappa" valueReference="241014" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n015.theta" valueReference="240015" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n015.kappa" valueReference="241015" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n016.theta" valueReference="240016" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n016.kappa" valueReference="241016" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n017.theta" valueReference="240017" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n017.kappa" valueReference="241017" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n018.theta" valueReference="240018" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n018.kappa" valueReference="241018" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n019.theta" valueReference="240019" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n019.kappa" valueReference="241019" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n020.theta" valueReference="240020" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n020.kappa" valueReference="241020" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n021.theta" valueReference="240021" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n021.kappa" valueReference="241021" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n022.theta" valueReference="240022" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n022.kappa" valueReference="241022" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n023.theta" valueReference="240023" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n023.kappa" valueReference="241023" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n024.theta" valueReference="240024" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n024.kappa" valueReference="241024" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n025.theta" valueReference="240025" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n025.kappa" valueReference="241025" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n026.theta" valueReference="240026" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n026.kappa" valueReference="241026" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n027.theta" valueReference="240027" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n027.kappa" valueReference="241027" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n028.theta" valueReference="240028" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n028.kappa" valueReference="241028" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n029.theta" valueReference="240029" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n029.kappa" valueReference="241029" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n030.theta" valueReference="240030" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n030.kappa" valueReference="241030" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n031.theta" valueReference="240031" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n031.kappa" valueReference="241031" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n032.theta" valueReference="240032" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n032.kappa" valueReference="241032" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n033.theta" valueReference="240033" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n033.kappa" valueReference="241033" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n034.theta" valueReference="240034" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n034.kappa" valueReference="241034" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n035.theta" valueReference="240035" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n035.kappa" valueReference="241035" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n036.theta" valueReference="240036" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n036.kappa" valueReference="241036" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n037.theta" valueReference="240037" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n037.kappa" valueReference="241037" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n038.theta" valueReference="240038" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n038.kappa" valueReference="241038" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n039.theta" valueReference="240039" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n039.kappa" valueReference="241039" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n040.theta" valueReference="240040" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n040.kappa" valueReference="241040" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n041.theta" valueReference="240041" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n041.kappa" valueReference="241041" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n042.theta" valueReference="240042" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n042.kappa" valueReference="241042" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n043.theta" valueReference="240043" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n043.kappa" valueReference="241043" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n044.theta" valueReference="240044" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n044.kappa" valueReference="241044" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n045.theta" valueReference="240045" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n045.kappa" valueReference="241045" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n046.theta" valueReference="240046" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n046.kappa" valueReference="241046" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n047.theta" valueReference="240047" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n047.kappa" valueReference="241047" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n048.theta" valueReference="240048" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n048.kappa" valueReference="241048" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n049.theta" valueReference="240049" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n049.kappa" valueReference="241049" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n050.theta" valueReference="240050" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n050.kappa" valueReference="241050" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n051.theta" valueReference="240051" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n051.kappa" valueReference="241051" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n052.theta" valueReference="240052" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n052.kappa" valueReference="241052" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n053.theta" valueReference="240053" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n053.kappa" valueReference="241053" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n054.theta" valueReference="240054" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n054.kappa" valueReference="241054" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n055.theta" valueReference="240055" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n055.kappa" valueReference="241055" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n056.theta" valueReference="240056" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n056.kappa" valueReference="241056" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n057.theta" valueReference="240057" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n057.kappa" valueReference="241057" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n058.theta" valueReference="240058" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n058.kappa" valueReference="241058" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n059.theta" valueReference="240059" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n059.kappa" valueReference="241059" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n060.theta" valueReference="240060" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n060.kappa" valueReference="241060" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n061.theta" valueReference="240061" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n061.kappa" valueReference="241061" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n062.theta" valueReference="240062" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n062.kappa" valueReference="241062" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n063.theta" valueReference="240063" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n063.kappa" valueReference="241063" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n064.theta" valueReference="240064" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n064.kappa" valueReference="241064" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n065.theta" valueReference="240065" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n065.kappa" valueReference="241065" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n066.theta" valueReference="240066" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n066.kappa" valueReference="241066" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n067.theta" valueReference="240067" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n067.kappa" valueReference="241067" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n068.theta" valueReference="240068" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n068.kappa" valueReference="241068" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n069.theta" valueReference="240069" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n069.kappa" valueReference="241069" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n070.theta" valueReference="240070" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n070.kappa" valueReference="241070" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n071.theta" valueReference="240071" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n071.kappa" valueReference="241071" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n072.theta" valueReference="240072" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n072.kappa" valueReference="241072" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n073.theta" valueReference="240073" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n073.kappa" valueReference="241073" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n074.theta" valueReference="240074" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n074.kappa" valueReference="241074" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n075.theta" valueReference="240075" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n075.kappa" valueReference="241075" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n076.theta" valueReference="240076" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n076.kappa" valueReference="241076" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n077.theta" valueReference="240077" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n077.kappa" valueReference="241077" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n078.theta" valueReference="240078" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n078.kappa" valueReference="241078" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n079.theta" valueReference="240079" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n079.kappa" valueReference="241079" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n080.theta" valueReference="240080" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n080.kappa" valueReference="241080" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n081.theta" valueReference="240081" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n081.kappa" valueReference="241081" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n082.theta" valueReference="240082" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n082.kappa" valueReference="241082" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n083.theta" valueReference="240083" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n083.kappa" valueReference="241083" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n084.theta" valueReference="240084" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n084.kappa" valueReference="241084" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n085.theta" valueReference="240085" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n085.kappa" valueReference="241085" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n086.theta" valueReference="240086" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n086.kappa" valueReference="241086" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n087.theta" valueReference="240087" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n087.kappa" valueReference="241087" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n088.theta" valueReference="240088" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n088.kappa" valueReference="241088" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n089.theta" valueReference="240089" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n089.kappa" valueReference="241089" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n090.theta" valueReference="240090" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n090.kappa" valueReference="241090" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n091.theta" valueReference="240091" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n091.kappa" valueReference="241091" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n092.theta" valueReference="240092" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n092.kappa" valueReference="241092" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n093.theta" valueReference="240093" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n093.kappa" valueReference="241093" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n094.theta" valueReference="240094" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n094.kappa" valueReference="241094" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n095.theta" valueReference="240095" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n095.kappa" valueReference="241095" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n096.theta" valueReference="240096" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n096.kappa" valueReference="241096" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n097.theta" valueReference="240097" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n097.kappa" valueReference="241097" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n098.theta" valueReference="240098" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n098.kappa" valueReference="241098" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n099.theta" valueReference="240099" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n099.kappa" valueReference="241099" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n100.theta" valueReference="240100" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n100.kappa" valueReference="241100" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n101.theta" valueReference="240101" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n101.kappa" valueReference="241101" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n102.theta" valueReference="240102" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n102.kappa" valueReference="241102" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n103.theta" valueReference="240103" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n103.kappa" valueReference="241103" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n104.theta" valueReference="240104" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n104.kappa" valueReference="241104" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n105.theta" valueReference="240105" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n105.kappa" valueReference="241105" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n106.theta" valueReference="240106" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n106.kappa" valueReference="241106" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n107.theta" valueReference="240107" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n107.kappa" valueReference="241107" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n108.theta" valueReference="240108" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n108.kappa" valueReference="241108" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n109.theta" valueReference="240109" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n109.kappa" valueReference="241109" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n110.theta" valueReference="240110" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n110.kappa" valueReference="241110" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n111.theta" valueReference="240111" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n111.kappa" valueReference="241111" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n112.theta" valueReference="240112" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n112.kappa" valueReference="241112" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n113.theta" valueReference="240113" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n113.kappa" valueReference="241113" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n114.theta" valueReference="240114" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n114.kappa" valueReference="241114" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n115.theta" valueReference="240115" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n115.kappa" valueReference="241115" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n116.theta" valueReference="240116" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n116.kappa" valueReference="241116" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n117.theta" valueReference="240117" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n117.kappa" valueReference="241117" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n118.theta" valueReference="240118" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n118.kappa" valueReference="241118" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n119.theta" valueReference="240119" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n119.kappa" valueReference="241119" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n120.theta" valueReference="240120" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n120.kappa" valueReference="241120" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n121.theta" valueReference="240121" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n121.kappa" valueReference="241121" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n122.theta" valueReference="240122" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n122.kappa" valueReference="241122" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n123.theta" valueReference="240123" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n123.kappa" valueReference="241123" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n124.theta" valueReference="240124" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n124.kappa" valueReference="241124" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n125.theta" valueReference="240125" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n125.kappa" valueReference="241125" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n126.theta" valueReference="240126" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n126.kappa" valueReference="241126" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n127.theta" valueReference="240127" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n127.kappa" valueReference="241127" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="reference.n128.theta" valueReference="240128" causality="local" variability="continuous" description="Tangent angle of the believed road."><Real unit="rad"/></ScalarVariable>
    <ScalarVariable name="reference.n128.kappa" valueReference="241128" causality="local" variability="continuous" description="Curvature of the believed road."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="shadow.kappa" valueReference="250000" causality="output" variability="continuous" description="With shadow.enabled, the curvature that would be commanded 0.5 s after taking over now. Where there is no plan it is cmd.kappa, and without that parameter 0."><Real unit="1/m"/></ScalarVariable>
    <ScalarVariable name="shadow.steering_wheel_angle" valueReference="251000" causality="output" variability="continuous" description="The same as steering-wheel angle."><Real unit="rad"/></ScalarVariable>
  </ModelVariables>
  <ModelStructure>
    <Outputs>
      <Unknown index="502" dependencies=""/>
      <Unknown index="503" dependencies=""/>
      <Unknown index="504" dependencies=""/>
      <Unknown index="505" dependencies=""/>
      <Unknown index="506" dependencies=""/>
      <Unknown index="507" dependencies=""/>
      <Unknown index="508" dependencies=""/>
      <Unknown index="509" dependencies=""/>
      <Unknown index="510" dependencies=""/>
      <Unknown index="511" dependencies=""/>
      <Unknown index="512" dependencies=""/>
      <Unknown index="513" dependencies=""/>
      <Unknown index="514" dependencies=""/>
      <Unknown index="515" dependencies=""/>
      <Unknown index="516" dependencies=""/>
      <Unknown index="517" dependencies=""/>
      <Unknown index="518" dependencies=""/>
      <Unknown index="519" dependencies=""/>
      <Unknown index="520" dependencies=""/>
      <Unknown index="521" dependencies=""/>
      <Unknown index="522" dependencies=""/>
      <Unknown index="523" dependencies=""/>
      <Unknown index="524" dependencies=""/>
      <Unknown index="525" dependencies=""/>
      <Unknown index="526" dependencies=""/>
      <Unknown index="527" dependencies=""/>
      <Unknown index="528" dependencies=""/>
      <Unknown index="529" dependencies=""/>
      <Unknown index="530" dependencies=""/>
      <Unknown index="531" dependencies=""/>
      <Unknown index="532" dependencies=""/>
      <Unknown index="533" dependencies=""/>
      <Unknown index="534" dependencies=""/>
      <Unknown index="535" dependencies=""/>
      <Unknown index="536" dependencies=""/>
      <Unknown index="537" dependencies=""/>
      <Unknown index="538" dependencies=""/>
      <Unknown index="539" dependencies=""/>
      <Unknown index="540" dependencies=""/>
      <Unknown index="541" dependencies=""/>
      <Unknown index="542" dependencies=""/>
      <Unknown index="543" dependencies=""/>
      <Unknown index="544" dependencies=""/>
      <Unknown index="545" dependencies=""/>
      <Unknown index="546" dependencies=""/>
      <Unknown index="547" dependencies=""/>
      <Unknown index="548" dependencies=""/>
      <Unknown index="549" dependencies=""/>
      <Unknown index="550" dependencies=""/>
      <Unknown index="551" dependencies=""/>
      <Unknown index="552" dependencies=""/>
      <Unknown index="553" dependencies=""/>
      <Unknown index="554" dependencies=""/>
      <Unknown index="555" dependencies=""/>
      <Unknown index="556" dependencies=""/>
      <Unknown index="557" dependencies=""/>
      <Unknown index="558" dependencies=""/>
      <Unknown index="559" dependencies=""/>
      <Unknown index="560" dependencies=""/>
      <Unknown index="561" dependencies=""/>
      <Unknown index="562" dependencies=""/>
      <Unknown index="563" dependencies=""/>
      <Unknown index="564" dependencies=""/>
      <Unknown index="565" dependencies=""/>
      <Unknown index="566" dependencies=""/>
      <Unknown index="567" dependencies=""/>
      <Unknown index="568" dependencies=""/>
      <Unknown index="569" dependencies=""/>
      <Unknown index="570" dependencies=""/>
      <Unknown index="571" dependencies=""/>
      <Unknown index="572" dependencies=""/>
      <Unknown index="573" dependencies=""/>
      <Unknown index="574" dependencies=""/>
      <Unknown index="575" dependencies=""/>
      <Unknown index="576" dependencies=""/>
      <Unknown index="577" dependencies=""/>
      <Unknown index="578" dependencies=""/>
      <Unknown index="579" dependencies=""/>
      <Unknown index="580" dependencies=""/>
      <Unknown index="581" dependencies=""/>
      <Unknown index="582" dependencies=""/>
      <Unknown index="583" dependencies=""/>
      <Unknown index="584" dependencies=""/>
      <Unknown index="585" dependencies=""/>
      <Unknown index="586" dependencies=""/>
      <Unknown index="587" dependencies=""/>
      <Unknown index="588" dependencies=""/>
      <Unknown index="589" dependencies=""/>
      <Unknown index="590" dependencies=""/>
      <Unknown index="591" dependencies=""/>
      <Unknown index="592" dependencies=""/>
      <Unknown index="593" dependencies=""/>
      <Unknown index="594" dependencies=""/>
      <Unknown index="595" dependencies=""/>
      <Unknown index="596" dependencies=""/>
      <Unknown index="597" dependencies=""/>
      <Unknown index="1294" dependencies=""/>
      <Unknown index="1295" dependencies=""/>
      <Unknown index="1296" dependencies=""/>
      <Unknown index="1297" dependencies=""/>
      <Unknown index="1298" dependencies=""/>
      <Unknown index="1299" dependencies=""/>
      <Unknown index="1300" dependencies=""/>
      <Unknown index="1301" dependencies=""/>
      <Unknown index="1302" dependencies=""/>
      <Unknown index="1303" dependencies=""/>
      <Unknown index="1304" dependencies=""/>
      <Unknown index="1305" dependencies=""/>
      <Unknown index="1306" dependencies=""/>
      <Unknown index="1307" dependencies=""/>
      <Unknown index="1308" dependencies=""/>
      <Unknown index="1309" dependencies=""/>
      <Unknown index="1310" dependencies=""/>
      <Unknown index="1311" dependencies=""/>
      <Unknown index="1312" dependencies=""/>
      <Unknown index="1313" dependencies=""/>
      <Unknown index="1314" dependencies=""/>
      <Unknown index="1315" dependencies=""/>
      <Unknown index="1316" dependencies=""/>
      <Unknown index="1317" dependencies=""/>
      <Unknown index="1318" dependencies=""/>
      <Unknown index="1319" dependencies=""/>
      <Unknown index="1320" dependencies=""/>
      <Unknown index="1321" dependencies=""/>
      <Unknown index="1322" dependencies=""/>
      <Unknown index="1323" dependencies=""/>
      <Unknown index="1324" dependencies=""/>
      <Unknown index="1325" dependencies=""/>
      <Unknown index="1326" dependencies=""/>
      <Unknown index="1327" dependencies=""/>
      <Unknown index="1328" dependencies=""/>
      <Unknown index="1329" dependencies=""/>
      <Unknown index="1330" dependencies=""/>
      <Unknown index="1331" dependencies=""/>
      <Unknown index="1332" dependencies=""/>
      <Unknown index="1333" dependencies=""/>
      <Unknown index="1334" dependencies=""/>
      <Unknown index="1335" dependencies=""/>
      <Unknown index="1336" dependencies=""/>
      <Unknown index="1337" dependencies=""/>
      <Unknown index="1338" dependencies=""/>
      <Unknown index="1339" dependencies=""/>
      <Unknown index="1340" dependencies=""/>
      <Unknown index="1341" dependencies=""/>
      <Unknown index="1342" dependencies=""/>
      <Unknown index="1343" dependencies=""/>
      <Unknown index="1344" dependencies=""/>
      <Unknown index="1345" dependencies=""/>
      <Unknown index="1810" dependencies=""/>
      <Unknown index="1811" dependencies=""/>
      <Unknown index="1812" dependencies=""/>
      <Unknown index="1813" dependencies=""/>
      <Unknown index="1814" dependencies=""/>
      <Unknown index="1815" dependencies=""/>
      <Unknown index="1816" dependencies=""/>
      <Unknown index="1817" dependencies=""/>
      <Unknown index="1818" dependencies=""/>
      <Unknown index="1819" dependencies=""/>
      <Unknown index="1820" dependencies=""/>
      <Unknown index="1821" dependencies=""/>
      <Unknown index="1822" dependencies=""/>
      <Unknown index="1823" dependencies=""/>
      <Unknown index="1824" dependencies=""/>
      <Unknown index="1825" dependencies=""/>
      <Unknown index="1826" dependencies=""/>
      <Unknown index="1827" dependencies=""/>
      <Unknown index="1828" dependencies=""/>
      <Unknown index="1829" dependencies=""/>
      <Unknown index="1830" dependencies=""/>
      <Unknown index="1831" dependencies=""/>
      <Unknown index="1832" dependencies=""/>
      <Unknown index="1833" dependencies=""/>
      <Unknown index="1834" dependencies=""/>
      <Unknown index="1835" dependencies=""/>
      <Unknown index="2068" dependencies=""/>
      <Unknown index="2069" dependencies=""/>
    </Outputs>
    <InitialUnknowns>
      <Unknown index="502"/>
      <Unknown index="503"/>
      <Unknown index="504"/>
      <Unknown index="505"/>
      <Unknown index="506"/>
      <Unknown index="507"/>
      <Unknown index="508"/>
      <Unknown index="509"/>
      <Unknown index="510"/>
      <Unknown index="511"/>
      <Unknown index="512"/>
      <Unknown index="513"/>
      <Unknown index="514"/>
      <Unknown index="515"/>
      <Unknown index="516"/>
      <Unknown index="517"/>
      <Unknown index="518"/>
      <Unknown index="519"/>
      <Unknown index="520"/>
      <Unknown index="521"/>
      <Unknown index="522"/>
      <Unknown index="523"/>
      <Unknown index="524"/>
      <Unknown index="525"/>
      <Unknown index="526"/>
      <Unknown index="527"/>
      <Unknown index="528"/>
      <Unknown index="529"/>
      <Unknown index="530"/>
      <Unknown index="531"/>
      <Unknown index="532"/>
      <Unknown index="533"/>
      <Unknown index="534"/>
      <Unknown index="535"/>
      <Unknown index="536"/>
      <Unknown index="537"/>
      <Unknown index="538"/>
      <Unknown index="539"/>
      <Unknown index="540"/>
      <Unknown index="541"/>
      <Unknown index="542"/>
      <Unknown index="543"/>
      <Unknown index="544"/>
      <Unknown index="545"/>
      <Unknown index="546"/>
      <Unknown index="547"/>
      <Unknown index="548"/>
      <Unknown index="549"/>
      <Unknown index="550"/>
      <Unknown index="551"/>
      <Unknown index="552"/>
      <Unknown index="553"/>
      <Unknown index="554"/>
      <Unknown index="555"/>
      <Unknown index="556"/>
      <Unknown index="557"/>
      <Unknown index="558"/>
      <Unknown index="559"/>
      <Unknown index="560"/>
      <Unknown index="561"/>
      <Unknown index="562"/>
      <Unknown index="563"/>
      <Unknown index="564"/>
      <Unknown index="565"/>
      <Unknown index="566"/>
      <Unknown index="567"/>
      <Unknown index="568"/>
      <Unknown index="569"/>
      <Unknown index="570"/>
      <Unknown index="571"/>
      <Unknown index="572"/>
      <Unknown index="573"/>
      <Unknown index="574"/>
      <Unknown index="575"/>
      <Unknown index="576"/>
      <Unknown index="577"/>
      <Unknown index="578"/>
      <Unknown index="579"/>
      <Unknown index="580"/>
      <Unknown index="581"/>
      <Unknown index="582"/>
      <Unknown index="583"/>
      <Unknown index="584"/>
      <Unknown index="585"/>
      <Unknown index="586"/>
      <Unknown index="587"/>
      <Unknown index="588"/>
      <Unknown index="589"/>
      <Unknown index="590"/>
      <Unknown index="591"/>
      <Unknown index="592"/>
      <Unknown index="593"/>
      <Unknown index="594"/>
      <Unknown index="595"/>
      <Unknown index="596"/>
      <Unknown index="597"/>
      <Unknown index="1294"/>
      <Unknown index="1295"/>
      <Unknown index="1296"/>
      <Unknown index="1297"/>
      <Unknown index="1298"/>
      <Unknown index="1299"/>
      <Unknown index="1300"/>
      <Unknown index="1301"/>
      <Unknown index="1302"/>
      <Unknown index="1303"/>
      <Unknown index="1304"/>
      <Unknown index="1305"/>
      <Unknown index="1306"/>
      <Unknown index="1307"/>
      <Unknown index="1308"/>
      <Unknown index="1309"/>
      <Unknown index="1310"/>
      <Unknown index="1311"/>
      <Unknown index="1312"/>
      <Unknown index="1313"/>
      <Unknown index="1314"/>
      <Unknown index="1315"/>
      <Unknown index="1316"/>
      <Unknown index="1317"/>
      <Unknown index="1318"/>
      <Unknown index="1319"/>
      <Unknown index="1320"/>
      <Unknown index="1321"/>
      <Unknown index="1322"/>
      <Unknown index="1323"/>
      <Unknown index="1324"/>
      <Unknown index="1325"/>
      <Unknown index="1326"/>
      <Unknown index="1327"/>
      <Unknown index="1328"/>
      <Unknown index="1329"/>
      <Unknown index="1330"/>
      <Unknown index="1331"/>
      <Unknown index="1332"/>
      <Unknown index="1333"/>
      <Unknown index="1334"/>
      <Unknown index="1335"/>
      <Unknown index="1336"/>
      <Unknown index="1337"/>
      <Unknown index="1338"/>
      <Unknown index="1339"/>
      <Unknown index="1340"/>
      <Unknown index="1341"/>
      <Unknown index="1342"/>
      <Unknown index="1343"/>
      <Unknown index="1344"/>
      <Unknown index="1345"/>
      <Unknown index="1810"/>
      <Unknown index="1811"/>
      <Unknown index="1812"/>
      <Unknown index="1813"/>
      <Unknown index="1814"/>
      <Unknown index="1815"/>
      <Unknown index="1816"/>
      <Unknown index="1817"/>
      <Unknown index="1818"/>
      <Unknown index="1819"/>
      <Unknown index="1820"/>
      <Unknown index="1821"/>
      <Unknown index="1822"/>
      <Unknown index="1823"/>
      <Unknown index="1824"/>
      <Unknown index="1825"/>
      <Unknown index="1826"/>
      <Unknown index="1827"/>
      <Unknown index="1828"/>
      <Unknown index="1829"/>
      <Unknown index="1830"/>
      <Unknown index="1831"/>
      <Unknown index="1832"/>
      <Unknown index="1833"/>
      <Unknown index="1834"/>
      <Unknown index="1835"/>
      <Unknown index="2068"/>
      <Unknown index="2069"/>
    </InitialUnknowns>
  </ModelStructure>
</fmiModelDescription>
