use units_si::prelude::*;

struct Body;
struct World;

fn main() {
    let push = Newton(1.0).along([1.0, 0.0]);
    let _ = push.in_frame::<Body>() + push.in_frame::<World>();
}

// Mistake: Vectors in two frames are added.
// Meaning: Their parts lie along different axes.
// Fix: Turn one into the other's frame with a `Rotation`.
