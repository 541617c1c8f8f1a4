//! The tuning of the filter, its supervisor, the plan and the alerts.
//!
//! A `_std` is a standard deviation. A `_noise` is process noise, as the deviation that a state gains in
//! 1 s. A `_memory` is a time constant in s. Angles of the steering are those of the road wheels, and a unit
//! angle is that of about 1 m/s² (`priors::unit_angle`).

/// Declares each number once, with its meaning and its value.
macro_rules! settings {
    ($($(#[$about:meta])+ $group:ident: $Group:ident {
        $($(#[$doc:meta])+ $name:ident: $Type:ty = $value:expr,)+
    })+) => {
        pub struct Settings { $(pub $group: $Group,)+ }
        $($(#[$about])+ pub struct $Group { $($(#[$doc])+ pub $name: $Type,)+ })+
        pub const SETTINGS: Settings = Settings { $($group: $Group { $($name: $value,)+ },)+ };
    };
}

settings! {
    /// The car, before anything is measured.
    car: Car {
        /// In rad per m/s², per metre of the wheelbase.
        understeer_std: f64 = 0.0012,
        /// Beyond the stated one, in rad per m/s².
        most_understeer: f64 = 0.02,
        /// The lateral acceleration at which the car is learnt at half its speed, in m/s².
        excitation: f64 = 0.35,
        /// The rear axle's: mean and deviation, in rad per m/s².
        compliance: [f64; 2] = [0.0075, 0.0045],
        /// The part of that compliance which moves to the front, per m/s² of `ego.a`.
        load_transfer: f64 = 0.02,
        /// The tyres' part of `vehicle.delay`, in s.
        tyre_delay: f64 = 0.125,
        /// The lag's part of the rest, which is otherwise dead time.
        lag_part: f64 = 0.6,
        /// Of both, in s.
        delay_std: f64 = 0.075,
        /// Over the stated ratio.
        ratio_std: f64 = 0.07,
        /// Of the reference point, in wheelbases.
        lever_std: f64 = 0.12,
        /// In rad.
        backlash_std: f64 = 0.0014,
        /// In rad.
        bias_std: f64 = 0.002,
    }
    /// Process noise.
    process: Process {
        /// Of a random walk, over its first deviation: most of them, the steering's delays, and its backlash.
        walks: [f64; 3] = [0.03, 0.35, 0.15],
        /// The part of that which the car's geometry and delays keep on a straight.
        at_rest: f64 = 0.1,
        /// Below this speed the delays get less, as an error of the geometry looks the same; in m/s.
        brisk: f64 = 22.0,
        /// The noise of the tyres' compliances doubles at this lateral acceleration, in m/s².
        softening: f64 = 1.4,
        /// In unit angles.
        bias_noise: f64 = 0.02,
        /// In m/s². It is the first deviation too.
        side_force_noise: f64 = 0.08,
        /// Of the side force and the backlash.
        slow_memory: f64 = 28.0,
        /// Of a steering disturbance.
        disturbance_memory: f64 = 1.5,
        /// Of a slide of the seen lane.
        slide_memory: f64 = 1.0,
        /// In m.
        offset_noise: f64 = 0.001,
        /// In rad.
        yaw_noise: f64 = 0.0002,
        /// In rad/s.
        yaw_rate_noise: f64 = 0.0045,
        /// Model error of the steering, over what it lags behind the command.
        steering_error: f64 = 0.12,
        /// The factor on the noises for a car that answers at once.
        kinematic_factor: f64 = 0.12,
        /// The factor on the yaw's noise while `observer.enabled` is off.
        unlearnt_factor: f64 = 30.0,
        /// Of a driver's steering, in unit angles; and of the turn itself, if it shows late.
        driver_noise: [f64; 2] = [3.0, 1.0],
        /// It does so in full if only frames of this age show it, in s.
        late_steering: f64 = 0.2,
    }
    /// The car's own sensors.
    signals: Signals {
        /// The least noise, and the bias; in rad/s.
        gyro_std: [f64; 2] = [0.0012, 0.003],
        /// The same, in rad.
        wheel_std: [f64; 2] = [0.0003, 0.0008],
        /// Over the true angle.
        wheel_gain_std: f64 = 0.03,
        /// The largest resolution of both, in rad/s and rad.
        coarsest: f64 = 0.005,
        /// Their unknown latency, in s.
        latency: f64 = 0.02,
        /// In rad, and over its value.
        side_slip_std: [f64; 2] = [0.001, 0.055],
        /// Of `ego.kappa` times the speed, in rad/s.
        path_std: f64 = 0.008,
        /// No car brakes harder, in m/s²; nor does its speed jump by more than this, in m/s.
        speed_change: [f64; 2] = [12.0, 1.0],
        /// A speed that has dropped out is bridged for this long, in s.
        speed_dropout: f64 = 4.0,
        /// `ego.a` counts within this of the speed's own change over a second, in m/s².
        acceleration_tolerance: f64 = 0.5,
    }
    /// The lane sensor.
    lane: Lane {
        /// Of a sensor on the car, and of road points; in rad.
        mounting_std: [f64; 2] = [0.004, 0.0004],
        /// Of frames without a timestamp, in s.
        latency_std: f64 = 0.08,
        /// Mean and deviation of the two states that say how a camera fits its cubic.
        fit: [f64; 2] = [0.65, 0.5],
        /// Of the state that says whether it fits a clothoid instead.
        clothoid_std: f64 = 0.7,
        /// Model error of that fit, over the curvature's change within the range.
        fit_error: f64 = 0.04,
        /// A usual camera's offset (m), heading (rad), curvature (1/m) and its change (1/m²).
        usual_std: [f64; 4] = [0.02, 0.002, 1e-4, 3e-6],
        /// The least noise of the heading, and of the two after it; over the usual.
        least_noise: [f64; 2] = [0.075, 0.005],
        /// The largest resolution, over the usual deviation.
        coarsest: f64 = 4.0,
        /// Of a frame's errors: in the pose, and in the road's shape.
        error_memories: [f64; 2] = [0.55, 1.2],
        /// The part of the variance shown that counts as lasting, whatever is stated.
        lasting_part: f64 = 0.6,
        /// A usual camera's tangent at the car in rad, and its growth in rad/m.
        tangent_std: [f64; 2] = [0.0022, 2.8e-5],
        /// The most of a stated tangent's deviation that is a polynomial's, and not rough.
        smooth_part: f64 = 0.7,
        /// The distance over which a smooth error of the curvature changes by its own size, in m.
        smooth_length: f64 = 55.0,
        /// The correlation length of the rough errors, over that which is stated.
        rough_length: f64 = 2.2,
        /// Their variance over the usual one: at first and at least; and at least over a stated one.
        rough_scales: [f64; 3] = [0.3, 1.5e-4, 2.0],
        /// That least grows with the frames' rate by up to this factor.
        most_crowding: f64 = 6.0,
        /// Of that variance.
        rough_memory: f64 = 4.0,
        /// The lane's width changes by at most this, in m/s.
        widening: f64 = 1.0,
    }
    /// The road's prior.
    road: Road {
        /// The time from one knot to the next, in s.
        knot_time: f64 = 0.3,
        /// The deviation of its lateral jerk at 20 m/s, in m/s³.
        jerk_std: f64 = 1.6,
        /// The factor on that behind a camera's fit, which smooths the road.
        fitted_factor: f64 = 1.5,
        /// It falls with these powers of the speed: below that one, and above.
        jerk_powers: [f64; 2] = [0.7, 1.2],
        /// Below this speed the curvature grows no rougher, in m/s.
        slow: f64 = 6.5,
        /// The part of a change of the curvature that goes on at the next knot.
        persistence: f64 = 0.6,
        /// The factor on the deviation once the road is reopened.
        reopened: f64 = 3.0,
        /// Model error between the knots, over that deviation.
        between_knots: f64 = 0.23,
        /// And at a kink of the knots: over what it exceeds this by, in 1/m.
        kink: [f64; 2] = [0.5, 0.003],
    }
    /// The noise estimator.
    noise: Noise {
        /// Its memory, in samples.
        samples: f64 = 50.0,
        /// No sample counts for more than this many variances.
        outlier: f64 = 13.0,
        /// The part of the prediction's new variance that is taken off a sample.
        unforeseen: f64 = 0.15,
        /// A normalised innovation squared beyond this scales the variances of a frame, by up to this.
        burst: [f64; 2] = [4.0, 6.5],
        /// A reading is stuck after the first of these, and no sensor is slower than the second; in s.
        held: [f64; 2] = [0.5, 1.2],
        /// A pose that has never changed for this long is no closed loop's, in s.
        open_loop: f64 = 1.5,
    }
    /// The test of each sample.
    gate: Gate {
        /// In standard deviations of the innovation.
        deviations: f64 = 4.0,
        /// An outlier confirms one that was smaller by up to this factor.
        growth: f64 = 4.0,
        /// How long an outlier must last, in s: in a frame, in the gyro or the wheel, and in a pose or a
        /// speed that comes apart from the frames.
        confirmation: [f64; 3] = [0.01, 0.06, 0.11],
        /// No second sample is waited for if it takes this long, in s,
        patience: f64 = 0.3,
        /// and that time, multiplied by the test ratio beyond 1, exceeds this.
        urgency: f64 = 0.5,
        /// An outlier needs no second sample if it takes one of this long ago back, in s.
        recall: f64 = 4.0,
    }
    /// The first estimate.
    start: Start {
        /// A first heading below this may be the sensor's mounting, in rad.
        aligned: f64 = 0.05,
        /// In rad.
        course_std: f64 = 0.015,
        /// A first heading's noise, in rad.
        heading_std: f64 = 0.01,
        /// The wheel's angle counts up to this many times what the turn bears out, and this in m/s².
        wheel_margin: [f64; 2] = [3.0, 0.3],
        /// The command starts from a bend of at most this, in m/s².
        hardest_bend: f64 = 4.0,
        /// For this long the start is made again if the second frame contradicts the first; in s.
        trial: f64 = 0.3,
    }
    /// Jumps of the gyro's bias (rad/s), the wheel's (rad), the steering (unit angles), the seen lane's
    /// sideways speed (m/s) and the front axle's slip (unit angles).
    jumps: Jumps {
        /// In 1/s.
        rates: [f64; 5] = [0.05, 0.01, 0.035, 0.0075, 0.3],
        /// Their standard deviations.
        sizes: [f64; 5] = [0.03, 0.02, 0.8, 0.6, 0.5],
        /// The variance that a state gains in 1 s after a jump, over that jump's square.
        volatility: [f64; 5] = [1.0, 0.7, 1.6, 0.4, 2.0],
        /// Of that.
        memory: f64 = 1.6,
        /// The time between the onsets that are followed, in s.
        onset_spacing: f64 = 0.28,
        /// The logarithm of the odds from which a jump is adopted.
        threshold: f64 = 0.9,
    }
    /// What the supervisor does about innovations that pass the gate, and yet are too large.
    inflation: Inflation {
        /// Of the mean steering disturbance.
        memory: f64 = 0.8,
        /// Of the mean correction of the course.
        course_memory: f64 = 0.5,
        /// Beyond this normalised innovation squared, a knot gains this many of its prior's variances in 1 s, per unit.
        road: [f64; 2] = [3.0, 0.4],
        /// A slide of more than this in m, with this memory, passes into the mounting angle.
        slide: [f64; 2] = [2.2, 10.0],
    }
    /// The rival lane and the rival road.
    rival: Rival {
        /// Of the rival; and of the move that it came from, which a later move may take back.
        memories: [f64; 2] = [0.8, 4.0],
        /// A move takes another back if it is between these multiples of it.
        taking_back: [f64; 2] = [0.4, 4.0],
        /// No doubt arises for this long after one is resolved, in s.
        rest: f64 = 1.0,
        /// A move by more than this many lane widths is a change of lane.
        other_lane: f64 = 0.65,
        /// The funnel's span fades over this time ahead in s, and is at most this in m.
        span: [f64; 2] = [2.0, 1.5],
        /// The pull to the centre halves when the lanes are this far apart in m, and ends at this part.
        yielding: [f64; 2] = [0.2, 0.2],
        /// The rival road's first weight.
        road_weight: f64 = 0.65,
        /// It fades over these times in s: since the road was seen, and ahead of the car.
        road_times: [f64; 2] = [1.3, 2.0],
    }
    /// The plan. A derivative of the offset costs as much as the offset that it builds up in a time.
    plan: Plan {
        /// That of the lateral speed, over `comfort.damping`: in m/s, and per speed.
        speed_time: [f64; 2] = [22.0, 0.23],
        /// Those of acceleration and jerk beyond the road's, of the whole jerk, and of its rate; in s.
        times: [f64; 4] = [0.5, 0.3, 0.51, 0.33],
        /// The factor on the offset's weight, and the speed below which that grows; in m/s.
        stiffness: [f64; 2] = [1.2, 29.0],
        /// The part of `comfort.distance` that counts.
        distance_part: f64 = 0.4,
        /// The rate that a steering can follow in rad/s: as a rule, and once it has fallen this far behind in rad.
        rack_rate: [f64; 3] = [0.5, 0.25, 0.015],
        /// The largest disturbance that is steered against: in unit angles, and over its recent mean.
        most_disturbance: [f64; 2] = [1.1, 3.0],
        /// The mean correction of the course counts between these in m/s², and in full from this offset in m.
        course_bias: [f64; 3] = [0.15, 2.0, 0.5],
        /// On a straight, the plan takes this many deviations off an understeer that was learnt to be large.
        caution: f64 = 1.3,
        /// It keeps the steering for a side force of up to this, in m/s².
        side_force: f64 = 0.45,
        /// With frames this far apart, a slide counts as the car's own motion; in s.
        stale: f64 = 2.0,
        /// For this long in s after a change of lane, this part of `comfort.jerk` holds.
        rejoining: [f64; 2] = [4.0, 0.6],
        /// A weave of this RMS in m/s² multiplies the acceleration's time by this.
        weave: [f64; 2] = [1.5, 2.3],
        /// Of its rise, and of its fall.
        weave_memories: [f64; 2] = [6.0, 30.0],
        /// Urgency grows from 0 to 1 between these offsets a second ahead, over the room beside the car.
        urgent: [f64; 2] = [0.18, 0.72],
        /// The error of the curvature counts in that offset as if it acted for this long, in s.
        urgent_bend: f64 = 0.15,
        /// Its factors on `comfort.acceleration` and `comfort.jerk`.
        urgent_comfort: [f64; 2] = [2.7, 12.0],
        /// Its factors on the weights of the offset, the jerk and its rate.
        urgent_weights: [f64; 3] = [3.2, 0.25, 0.07],
        /// A bend beyond the limits is left out until it is this near in s, for one of at most this part of them.
        cut: [f64; 2] = [1.0, 0.85],
        /// A limit that is lowered closes in on the command with this lateral jerk, in m/s³.
        easing: f64 = 2.0,
    }
    /// A lane change on request.
    change: Change {
        /// A request counts once it has lasted for longer than this, in s.
        confirmation: f64 = 0.045,
        /// From the request until the plan learns of the move, and until the car's side is at the line; in s.
        wait: f64 = 1.0,
        /// See `wait`.
        line_time: f64 = 3.9,
        /// The move begins at least this long after node 0, in s.
        lead: f64 = 0.1,
        /// The most acceleration (m/s²) and jerk (m/s³) of the target.
        motion: [f64; 2] = [0.42, 1.0],
        /// The same on its way to a lane that lies elsewhere than thought, and on its way back.
        correction: [f64; 2] = [0.55, 1.5],
        /// See `correction`.
        back: [f64; 2] = [0.78, 3.0],
        /// The car keeps within this, beyond the road's; in m/s².
        acceleration: f64 = 0.8,
        /// Below this speed all times grow, so that the distances stay; in m/s.
        slow: f64 = 10.0,
        /// A jump of the offset is one to the next lane if it is within this many lane widths of that.
        tolerance: f64 = 0.35,
        /// For this long after a change the sensor may switch back, in s.
        switching: f64 = 2.0,
        /// A car that is this far behind the target stays in the lane that it is in, in m.
        behind: f64 = 1.2,
    }
    /// `advice.speed`.
    advice: Advice {
        /// Its value where nothing limits it, in m/s.
        most: f64 = 100.0,
        /// A bend's speed is to be reached this long before it, in s.
        early: f64 = 1.0,
        /// A bend counts as tighter by this many of the funnel's half-widths. Noise makes the car steer too,
        /// and the peaks of that come on top of the bend.
        half_widths: f64 = 6.0,
        /// While the car has to brake, and otherwise.
        memories: [f64; 2] = [0.15, 1.0],
        /// It rises only this long after it last fell, in s.
        hold: f64 = 1.0,
    }
    /// The alerts.
    alerts: Alerts {
        /// A sensor has missed the estimate for this long, in s, before it counts as frozen.
        frozen_time: f64 = 1.6,
        /// The gyro's (rad/s) and the wheel's (rad) zero are wrong beyond these.
        zeros: [f64; 2] = [0.008, 0.003],
        /// Those and the steering may be off by this part of the signal too; and by this while a driver
        /// steers, when no command tells the odd one out.
        gain_error: [f64; 2] = [0.15, 1.5],
        /// They have been so for this long, in s.
        zero_time: f64 = 3.0,
        /// The steering does not follow if it is off by this many unit angles for this long, in s.
        push: [f64; 2] = [0.3, 1.5],
        /// A steering ratio is odd from this error on, over the stated one.
        odd_ratio: f64 = 0.25,
        /// Of a regression's means, and of its sums.
        regression_memories: [f64; 2] = [6.0, 60.0],
        /// A sign and a gain are plain from these correlations on, after this time in s,
        plain: [f64; 3] = [0.5, 0.9, 15.0],
        /// and these sums of squares: of lateral speed in m²/s, and of acceleration in m²/s³.
        excitation: [f64; 2] = [0.1, 5.0],
        /// No mistake gathers evidence below this speed in m/s, or beyond this `ego.a` in m/s².
        excuses: [f64; 2] = [5.0, 1.5],
        /// The most evidence against a mistake, in s.
        acquittal: f64 = 3.0,
        /// A heading is in degrees only if it feigns this lateral acceleration, in m/s².
        gross: f64 = 5.0,
    }
}
