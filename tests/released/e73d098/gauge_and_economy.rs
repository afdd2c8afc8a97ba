//! The catalogue's gauges and fuel economy, printed and read back.

use units_imperial::MilePerUsGallon;
use units_si::{BarGauge, DynQuantity, KilometerPerLiter};

#[test]
fn still_works() {
    let read: DynQuantity = BarGauge(2.0).to_string().parse().unwrap();
    assert_eq!(read.to(), Ok(BarGauge(2.0)));
    assert_eq!(format!("{:.3}", "35 mpg".parse::<KilometerPerLiter>().unwrap()), "14.880 km/L");
    assert!("5 L/100 km".parse::<MilePerUsGallon>().is_err());
}
