//! Things, events and states, counted per length, area or volume. The count itself has no unit.

use crate::prelude::*;

make_base_measure! {
    #![__catalogue]

    pub ReciprocalSquareMeter: ArealNumberDensity = 1 / SquareMeter, symbol = "m^-2", compact;

    pub ReciprocalCubicMeter: VolumetricNumberDensity = 1 / CubicMeter, symbol = "m^-3", compact;
    pub ReciprocalCubicCentimeter: VolumetricNumberDensity = 1 / CubicCentimeter, symbol = "cm^-3", compact;

    pub ReciprocalMeterSecond: LinearNumberRate = 1 / (Meter * Second), symbol = "m^-1*s^-1", compact;

    pub ReciprocalSquareMeterSecond: ArealNumberRate = 1 / (SquareMeter * Second), symbol = "m^-2*s^-1", compact;

    pub ReciprocalCubicMeterSecond: VolumetricNumberRate = 1 / (CubicMeter * Second), symbol = "m^-3*s^-1", compact;
    pub BecquerelPerCubicMeter: VolumetricNumberRate = Becquerel / CubicMeter, symbol = "Bq/m^3", compact;

    pub ReciprocalMeterJoule: LinearDensityOfStates = 1 / (Meter * Joule), symbol = "m^-1*J^-1", compact;

    pub ReciprocalSquareMeterJoule: ArealDensityOfStates = 1 / (SquareMeter * Joule), symbol = "m^-2*J^-1", compact;

    pub ReciprocalCubicMeterJoule: VolumetricDensityOfStates = 1 / (CubicMeter * Joule), symbol = "m^-3*J^-1", compact;
    pub ReciprocalCubicCentimeterElectronvolt: VolumetricDensityOfStates = 1 / (CubicCentimeter * Electronvolt),
        symbol = "cm^-3*eV^-1", compact;
}
