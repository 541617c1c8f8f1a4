//! Latitude and longitude as metres on a plane.

use nalgebra::Vector3;

/// The WGS 84 ellipsoid: its equatorial radius in m, and its squared eccentricity.
const RADIUS: f64 = 6_378_137.0;
const ECCENTRICITY_SQUARED: f64 = 6.694_379_990_14e-3;

/// Degrees north and east.
#[derive(Clone, Copy)]
pub struct Fix {
    latitude: f64,
    longitude: f64,
}

impl Fix {
    /// `None` for 0°, 0°, which receivers write while they have no fix. The error is the cause.
    pub fn new(latitude: f64, longitude: f64) -> Result<Option<Self>, String> {
        if latitude.abs() > 90.0 || longitude.abs() > 360.0 {
            return Err(format!("{latitude}, {longitude} is no latitude and longitude in degrees"));
        }
        let is_known = (latitude + longitude).is_finite() && (latitude, longitude) != (0.0, 0.0);
        Ok(is_known.then_some(Self { latitude, longitude }))
    }

    /// Metres east and north of `origin`. The projection is stereographic: it keeps angles, and
    /// stretches lengths by 0.006% at 100 km from the origin.
    pub fn seen_from(self, origin: Self) -> (f64, f64) {
        let (sin, cos) = origin.latitude.to_radians().sin_cos();
        let way = self.in_space(origin.longitude) - origin.in_space(origin.longitude);
        let (north, up) = (cos * way.z - sin * way.x, cos * way.x + sin * way.z);
        let scale = 1.0 / (1.0 + 0.5 * up / RADIUS);
        (scale * way.y, scale * north)
    }

    /// From the earth's centre, with x through the equator at the `meridian` and z to the pole.
    fn in_space(self, meridian: f64) -> Vector3<f64> {
        let (sin, cos) = self.latitude.to_radians().sin_cos();
        let (east, out) = (self.longitude - meridian).to_radians().sin_cos();
        let normal = RADIUS / (1.0 - ECCENTRICITY_SQUARED * sin * sin).sqrt();
        normal * Vector3::new(cos * out, cos * east, (1.0 - ECCENTRICITY_SQUARED) * sin)
    }
}
