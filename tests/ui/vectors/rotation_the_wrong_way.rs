use units_si::prelude::*;
use units_si::geometry::*;

struct Body;
struct World;

fn main() {
    let attitude = Rotation::<Body, World, _>::new(glam::DQuat::IDENTITY);
    let _ = attitude * Newton(1.0).along(glam::DVec3::X).in_frame::<World>();
}

// Mistake: A rotation is applied to a vector that is already in the frame that it leads to.
// Meaning: A `Rotation<Body, World, _>` takes vectors in `Body`.
// Fix: Use its `inverse()`.
