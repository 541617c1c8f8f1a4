//! OSI messages of a winding road along the x axis, for fuzzing and for the benchmark.

use target_funnel::sim::sensors::osi::writer::Fields;

/// The length of a lane, m.
const SECTION: f64 = 120.0;

/// How a map gives its three lanes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Style {
    CentreLines,
    Boundaries,
    Logical,
}

/// The place `left` metres beside the middle lane at `x`.
fn place(x: f64, left: f64) -> [f64; 3] {
    [x, 8.0 * (x / 70.0).sin() + left, 0.0]
}

/// A ground truth's lanes, with a point each `spacing` metres. Every second section ends in a junction.
pub fn map(sections: u64, spacing: f64, style: Style) -> Vec<u8> {
    let mut bytes = Vec::new();
    let truth = &mut Fields(&mut bytes);
    for section in 0..sections {
        let (first, has_junction) = (10 * (section + 1), section % 2 == 1);
        let count = ((SECTION - 20.0 * f64::from(has_junction)) / spacing) as u32;
        let line = |left| {
            (0..=count).map(move |i| place(SECTION * section as f64 + spacing * f64::from(i), left))
        };
        for k in 0..4 {
            truth.message(if style == Style::Logical { 18 } else { 9 }, |boundary| {
                boundary.id(1, first + 4 + k);
                line(3.5 * k as f64 - 5.25).for_each(|at| boundary.message(2, |p| p.vector(1, at)));
            });
        }
        for k in 0..3 {
            truth.message(if style == Style::Logical { 19 } else { 10 }, |lane| {
                lane.id(1, first + k);
                if style == Style::Logical {
                    lane.id(12, first + 4 + k);
                    lane.id(13, first + 5 + k);
                    return lane.message(15, |next| next.id(1, first + 10 + k));
                }
                lane.message(2, |lane| {
                    let centre = line(3.5 * k as f64 - 3.5).filter(|_| style == Style::CentreLines);
                    centre.for_each(|at| lane.vector(3, at));
                    lane.message(7, |pair| {
                        pair.id(2, first + if has_junction { 3 } else { 10 + k })
                    });
                    lane.id(8, first + 4 + k);
                    lane.id(9, first + 5 + k);
                });
            });
        }
        if has_junction {
            truth.message(10, |lane| {
                lane.id(1, first + 3);
                lane.message(2, |junction| {
                    junction.varint(1, 4);
                    for k in 0..3 {
                        junction.message(7, |pair| {
                            (1..).zip([0, 10]).for_each(|(i, on)| pair.id(i, first + on + k))
                        });
                    }
                });
            });
        }
    }
    bytes
}

/// A `SensorView` with this `map`, of a host that has driven at 20 m/s until `time`.
pub fn view(time: f64, map: &[u8]) -> Vec<u8> {
    let (mut bytes, x) = (Vec::new(), 10.0 + 20.0 * time);
    let (view, yaw) = (&mut Fields(&mut bytes), (8.0 / 70.0 * (x / 70.0).cos()).atan());
    view.time(2, time);
    view.message(7, |truth| {
        truth.id(3, 1);
        truth.message(5, |host| {
            host.id(1, 1);
            host.message(2, |base| {
                base.vector(2, place(x, 0.2));
                base.vector(3, [0.0, 0.0, yaw]);
                base.vector(4, [20.0 * yaw.cos(), 20.0 * yaw.sin(), 0.0]);
                base.vector(5, [0.1; 3]);
                base.vector(6, [0.0, 0.0, 0.01]);
            });
            host.message(5, |attributes| attributes.vector(4, [-1.4, 0.0, 0.0]));
            for ahead in [1.0, 2.0] {
                host.message(8, |state| {
                    state.time(1, time + ahead);
                    state.vector(2, place(x + 20.0 * ahead, 0.0));
                });
            }
        });
        truth.0.extend(map);
    });
    bytes
}

/// A `SensorData` of three boundaries in two pieces each, with this many `points` in a piece.
pub fn data(time: f64, points: u32) -> Vec<u8> {
    let mut bytes = Vec::new();
    let data = &mut Fields(&mut bytes);
    data.time(2, time);
    data.message(6, |mounting| (1..=2).for_each(|field| mounting.vector(field, [0.01; 3])));
    data.message(8, |own| own.0.extend(view(time, &[])));
    for (left, start) in [-1.8, 1.7, 5.2].into_iter().flat_map(|left| [(left, 3.0), (left, 43.0)]) {
        data.message(21, |boundary| {
            for x in (0..=points).map(|i| start + 40.0 * f64::from(i) / f64::from(points)) {
                boundary.message(3, |point| point.vector(1, [x, left + 1e-3 * x * x, 0.0]));
                boundary.message(4, |rmse| rmse.vector(1, [0.05; 3]));
            }
        });
    }
    bytes
}
