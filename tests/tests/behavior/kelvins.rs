//! A kelvin is a temperature and never a difference, and a formula is never a reading with an offset.

use units_imperial::PsiGauge;
use units_imperial::prelude::*;
use units_si::bounds::{Affine, Difference};
use units_si::prelude::*;
use units_si::{BarGauge, DeltaOf, DynQuantity, DynUnit, ParseError, System, UnitError, calculate, math};

make_derived_measure! {
    Centikelvin: Temperature = Kelvin / 100, symbol = "t_cK";
}

make_base_measure! {
    Mood: MoodSwing, readings = Temper, symbol = "t_mood";
    trait Spirits = Temper;
}

make_dimension! {
    Wall<T: Temperature>;
    Rise<T: TemperatureDifference>;
}

fn quantity(text: &str) -> DynQuantity {
    text.parse().unwrap()
}

#[test]
fn two_subtract_to_a_difference() {
    let (hot, cold) = (Kelvin(400.0), Kelvin(300.0));
    let rises: [DeltaKelvin; 5] = [
        hot - cold,
        hot - Celsius(26.85),
        Wall(hot) - cold,
        calculate!(hot - Celsius(26.85)).to(),
        calculate!(Celsius(126.85) - cold).to(),
    ];
    assert!(rises.iter().all(|rise| rise.approx_eq(DeltaFahrenheit(180.0))), "{rises:?}");
    let _: DeltaCelsius = Celsius(30.0) - cold;
    let _: DeltaRankine = Rankine(540.0) - cold;
    let _: Option<DeltaKelvin> = math::sample_deviation([hot, cold]);

    let own: DeltaOf<Centikelvin> = Centikelvin(500.0) - Kelvin(2.0);
    assert_eq!(Celsius(20.0) + own, Celsius(23.0));
    assert_eq!(Wall(cold) + Rise(own), Wall(Kelvin(303.0)));
}

#[test]
fn a_users_quantity_with_readings_has_the_same_rules() {
    fn swing<T: Spirits>(a: T, b: T) -> impl MoodSwing {
        a - b
    }
    assert_eq!(swing(Mood(3.0), Mood(1.0)).to::<DeltaOf<Mood>>().to_string(), "2 Δt_mood");
}

#[test]
fn it_keeps_sums_multiples_products_and_powers() {
    let (hot, cold) = (Kelvin(400.0), Kelvin(300.0));
    let temperatures: [Kelvin; 4] = [
        (hot + cold) / 2.0,
        DeltaCelsius(50.0) + cold,
        hot - DeltaFahrenheit(90.0),
        calculate!(DeltaFahrenheit(90.0) + cold).to(),
    ];
    assert_eq!(temperatures, [Kelvin(350.0); 4]);
    assert_eq!((1.0 - cold / hot, hot.sqrt().squared().to()), (0.25, hot));
}

#[test]
fn in_generic_code_it_is_affine() {
    fn halfway<M: Affine>(a: M, b: M) -> (M, Difference<M>) {
        (a + 0.5 * (b - a), b - a)
    }
    assert_eq!(halfway(Kelvin(300.0), Kelvin(310.0)), (Kelvin(305.0), DeltaKelvin(10.0)));
    assert_eq!(halfway(Millikelvin(2.0), Millikelvin(4.0)).0, Millikelvin(3.0));
}

#[test]
fn inside_a_formula_the_two_are_one_unit() {
    let (of_kelvins, of_a_rise) = (Joule(600.0) / Kelvin(300.0), Joule(600.0) / DeltaKelvin(300.0));
    assert_eq!([of_kelvins.to_string(), of_a_rise.to_string()], ["2 J/K"; 2]);
    assert_eq!([of_kelvins.applied_to(DeltaKelvin(2.0)), of_a_rise.applied_to(Kelvin(2.0))], [Joule(4.0); 2]);
    assert_eq!((&quantity("6 J") / &quantity("3 ΔK")).unwrap().to_string(), "2 J/K");

    let warming: DeltaKelvin = (Kelvin(6.0) / Minute(1.0)).applied_to(Second(30.0));
    assert_eq!(warming, DeltaKelvin(3.0));
}

#[test]
fn a_difference_prints_as_one_and_reads_back() {
    let (small, coherent) = (Millikelvin(7.0) - Millikelvin(2.0), DeltaCelsius(0.005).in_si());
    let texts = [small.to_string(), format!("{small:#}"), small.long_name().to_string(), coherent.to_string()];
    assert_eq!(texts, ["5 ΔmK", "5 delta_mK", "5 delta millikelvins", "0.005 ΔK"]);
    for text in texts {
        assert_eq!((text.parse(), quantity(&text).to()), (Ok(small), Ok(small)), "{text}");
        assert!(text.parse::<Kelvin>().is_err() && quantity(&text).to::<Celsius>().is_err(), "{text}");
    }
}

#[test]
fn in_text_it_is_a_difference_only_where_nothing_else_will_do() {
    assert_eq!(("5 K".parse(), "9 °R".parse()), (Ok(DeltaKelvin(5.0)), Ok(DeltaCelsius(5.0))));
    assert_eq!(("300 K_abs".parse(), "K".parse()), (Ok(Kelvin(300.0)), Ok(DynUnit::of::<Kelvin>())));
    assert!("300 K_abs".parse::<DeltaKelvin>().is_err() && quantity("5 K").to::<DeltaKelvin>().is_err());
}

#[test]
fn the_rules_hold_at_run_time() {
    let (hot, cold, air) = (quantity("310 K"), quantity("300 K"), quantity("20 °C"));
    let rise = (&hot - &cold).unwrap();
    assert_eq!((rise.to_string(), rise.to::<Celsius>()), ("10 ΔK".into(), Err(UnitError::ReadingAndDifference)));
    assert_eq!(System::Si.express(&rise).unwrap().to::<Kelvin>(), Err(UnitError::ReadingAndDifference));
    assert_eq!([(&rise + &cold), (&cold + &rise)].map(|sum| sum.unwrap().to()), [const { Ok(Kelvin(310.0)) }; 2]);
    assert_eq!(((&hot + &cold).unwrap().to(), (&air + &rise).unwrap().to()), (Ok(Kelvin(610.0)), Ok(Celsius(30.0))));
    assert!((&air + &cold).is_err() && (&cold + &air).is_err() && (&rise - &cold).is_err());
    assert!(rise.compare(&quantity("10 K")).is_err());

    let formula = DynQuantity::from(Watt(10.0) * KelvinPerWatt(5.0));
    assert_eq!((formula.to::<Celsius>(), formula.to()), (Err(UnitError::FormulaAndReading), Ok(Kelvin(50.0))));
    assert_eq!((&air + &formula).unwrap().to(), Ok(Celsius(70.0)));
}

#[test]
fn a_gauge_takes_only_text_that_says_its_zero() {
    for text in ["30 psi", "2 bar", "200 kPa", "30 lbf/in^2"] {
        assert!(matches!(text.parse::<PsiGauge>(), Err(ParseError::AmbiguousZero { .. })), "{text}");
    }
    assert_eq!(("2 barg".parse(), "3.01325 bara".parse()), (Ok(BarGauge(2.0)), Ok(BarGauge(2.0))));
    assert!("30 psia".parse::<PsiGauge>().unwrap().approx_eq(PsiGauge(15.304_051_224_486_55)));
    assert_eq!(System::Si.express(&quantity("2 barg")).unwrap().to(), Ok(BarGauge(2.0)));
}

#[test]
fn a_kelvin_that_was_stored_as_absolute_is_no_difference() {
    assert!("300 K_abs".parse::<DeltaKelvin>().is_err() && "300 absolute kelvins".parse::<DeltaCelsius>().is_err());
}
