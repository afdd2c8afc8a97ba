//! The loops of `bin/kernels`, in release and in debug.

use std::path::{Path, PathBuf};
use std::process::Command;

use crate::project::{HERE, cargo, median, succeed};

const KERNELS: [(&str, &str); 4] = [
    ("compare", "A loop with a comparison"),
    ("n_body", "An n-body step"),
    ("convert", "Converting a slice"),
    ("sum", "A mixed-unit sum"),
];
/// These have no twin on uom. The first six are functions whose packed operations are counted.
const PAIRS: [(&str, &str); 15] = [
    ("rk4", "A generic RK4 step, to `f64`"),
    ("particles", "Particles with drag, to glam's `Vec3A`"),
    ("points", "Altitudes as points, to `f64`"),
    ("frames", "Forces turned from one frame to another, to `Vec3A`"),
    ("state", "An RK4 step on a state of four fields, to an array"),
    ("bounds", "`calculate!` behind bounds, with a root, to `f64`"),
    ("current", "`calculate!`: mV / Ω in µA, `u32`"),
    ("power", "`calculate!`: mV × mA in mW, `u16`"),
    ("ticks", "`calculate!`: µs × Hz rounded up, `u32`"),
    ("divider", "`calculate!`: mV × (kΩ + Ω) / Ω in V, `u16`"),
    ("speed", "`calculate!`: mm / ms in km/h, `u32`"),
    ("shunt", "`any_width`: `i16` µV / `u8` mΩ in `i32` µA"),
    ("truncated", "The same, rounded towards zero"),
    ("charge", "`any_width`: `i32` µA × `u16` ms in `i64` µC"),
    ("level", "`any_width`: `u32` mC / `u16` mAh in `u8` percent"),
];
const LIBRARIES: [&str; 3] = ["bare", "units", "uom"];

fn build(profile: &str, folder: &str) -> PathBuf {
    succeed(cargo(Path::new(HERE)).args(["build", "--bin", "kernels", "--profile", profile]));
    Path::new(HERE).join("target").join(folder).join("kernels")
}

/// The kernel's result and the seconds that it took.
fn run(program: &Path, kernel: &str, repeats: &str) -> (f64, f64) {
    let output = String::from_utf8(succeed(Command::new(program).args([kernel, repeats])).stdout).unwrap();
    let (result, seconds) = output.trim().split_once(' ').unwrap();
    (f64::from_bits(result.parse().unwrap()), seconds.parse().unwrap())
}

/// The instructions of ten more repeats, which leaves out start-up.
fn instructions(program: &Path, kernel: &str) -> f64 {
    let count = |repeats: &str| -> f64 {
        let mut valgrind = Command::new("valgrind");
        valgrind.args(["--tool=callgrind", "--callgrind-out-file=/dev/null"]).arg(program).args([kernel, repeats]);
        let log = String::from_utf8(succeed(&mut valgrind).stderr).unwrap();
        log.lines().find_map(|line| line.split_once("Collected : ")).unwrap().1.parse().unwrap()
    };
    count("20") - count("10")
}

/// How many packed float operations the function has. Where the linker has merged it with its twin, it is that twin.
fn packed_operations(program: &Path, function: &str) -> usize {
    let objdump = |arguments: &[&str]| {
        String::from_utf8(succeed(Command::new("objdump").args(arguments).arg(program)).stdout).unwrap()
    };
    let symbols = objdump(&["--syms"]);
    let symbol: Vec<_> = symbols
        .lines()
        .find(|line| line.ends_with(&format!(" {function}")))
        .expect(function)
        .split_whitespace()
        .collect();
    let [start, size] = [symbol[0], symbol[4]].map(|number| u64::from_str_radix(number, 16).unwrap());
    let code =
        objdump(&["--disassemble", &format!("--start-address={start}"), &format!("--stop-address={}", start + size)]);
    let operations =
        ["addpd", "subpd", "mulpd", "divpd", "sqrtpd", "addps", "subps", "mulps", "divps", "sqrtps", ".2d", ".4s"];
    operations.iter().map(|operation| code.matches(operation).count()).sum()
}

pub fn report() {
    let (release, debug) = (build("release", "release"), build("dev", "debug"));
    println!("| Release | Instructions, to bare `f64` | uom's | Packed operations: bare, ours |\n|---|---|---|---|");
    for (kernel, title) in KERNELS {
        let names = LIBRARIES.map(|library| format!("{library}_{kernel}"));
        let [bare, units, uom] = names.each_ref().map(|name| run(&release, name, "3").0);
        assert!(bare == units && (uom / bare - 1.0).abs() < 1e-9, "{kernel} gives {bare}, {units} and {uom}");
        let [bare, units, uom] = names.each_ref().map(|name| instructions(&release, name));
        let packed = names.each_ref().map(|name| packed_operations(&release, name));
        println!("| {title} | {:.3} | {:.3} | {}, {} |", units / bare, uom / bare, packed[0], packed[1]);
    }
    println!("\n| Release | Instructions, to the same by hand | Packed operations: bare, ours |\n|---|---|---|");
    for (index, (kernel, title)) in PAIRS.into_iter().enumerate() {
        let names = ["bare", "units"].map(|library| format!("{library}_{kernel}"));
        let [bare, units] = names.each_ref().map(|name| run(&release, name, "3").0);
        assert!(bare == units, "{kernel} gives {bare} and {units}");
        let [bare, units] = names.each_ref().map(|name| instructions(&release, name));
        let packed =
            (index < 6).then(|| names.each_ref().map(|name| packed_operations(&release, name).to_string()).join(", "));
        println!("| {title} | {:.3} | {} |", units / bare, packed.unwrap_or_default());
    }
    println!("\n| Debug | Time, to bare `f64` | uom's | Instructions, to bare `f64` | uom's |\n|---|---|---|---|---|");
    for (kernel, title) in KERNELS {
        let names = LIBRARIES.map(|library| format!("{library}_{kernel}"));
        let rounds: Vec<_> = (0..11).map(|_| names.each_ref().map(|name| run(&debug, name, "300").1)).collect();
        let time = |index: usize| median(rounds.iter().map(|round| round[index] / round[0]).collect());
        let [bare, units, uom] = names.each_ref().map(|name| instructions(&debug, name));
        println!("| {title} | {:.2} | {:.2} | {:.2} | {:.2} |", time(1), time(2), units / bare, uom / bare);
    }
}
