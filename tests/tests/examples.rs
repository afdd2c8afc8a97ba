//! The examples, run as a user runs them. Their figures were worked out apart from the library.

use std::io::Write;
use std::process::{Command, Stdio};

/// Whether it succeeded, and what it wrote to standard output and to standard error.
fn run(example: &str, arguments: &[&str], input: &[u8]) -> (bool, String, String) {
    let mut command = Command::new(env!("CARGO"));
    command.current_dir("..").args(["run", "--quiet", "--example", example, "--"]).args(arguments);
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    child.stdin.take().unwrap().write_all(input).unwrap();
    let output = child.wait_with_output().unwrap();
    (output.status.success(), String::from_utf8(output.stdout).unwrap(), String::from_utf8(output.stderr).unwrap())
}

#[test]
fn each_prints_its_figures() {
    for (example, figures) in [
        ("tour", &["92.6 m (304 ft)", "185.3 L/min (49.0 gpm)", "70.56 USD", "11 Δ°C", "180.34 cm"][..]),
        ("pulsar", &["468.911 s", "27.665 µs", "21.996 ms", "120.274 ns"]),
        ("link_budget", &["-72.2 dBm", "-95.0 dBm", "22.7 dB"]),
        ("pump", &["loss: 107.0 kPa", "1452 W"]),
        ("rover", &["0.000 m/s: 4.20 V", "27.2 mm"]),
        ("control", &["5 min: 149.02 °C at 2000 W", "10 min: 180.05 °C at 795 W", "20 min: 180.00 °C at 780 W"]),
        ("ball", &["96.2 m far and 21.4 m high, in 4.12 s", "[17.0, -18.5, 0.0] m/s"]),
        ("kalman", &["at 567.4 m east and 552.3 m north", "heading 29.5° ± 2.2°, making 9.88 kn ± 0.28 kn"]),
        ("orbit", &["round in 155.37 min, and out to 12147 km", "the energy is -20817920 J/kg"]),
        ("rocket", &["3658 m/s", "2 min 29 s"]),
        ("recipe", &["flour: 765 g", "milk: 532 mL", "salt: 4 mL", "eggs: 3\n", "`pint` is ambiguous"]),
        ("sensor", &["101325 Pa at 21500 m°C (about 22 °C); storm: false"]),
    ] {
        let (is_success, output, errors) = run(example, &[], b"");
        assert!(is_success && figures.iter().all(|figure| output.contains(figure)), "{output}{errors}");
    }
}

#[test]
fn convert_takes_arguments_or_lines() {
    assert_eq!(run("convert", &["60 mph", "km/h"], b"").1, "96.56064 km/h\n");
    let lines = b"\xef\xbb\xbf1 ft\tm\r\n\r\n3 s\tm\n20 \xb0C\tK\n\"5' 11\"\"\"\tin\t\rno tab\n2 lb\tlbf\n1 kip\tLB";
    let (is_success, output, errors) = run("convert", &[], lines);
    assert_eq!((is_success, &*output), (false, "0.3048 m\n71 in\n2 lbf\n1000 lbf\n"));
    for cause in [
        "line 3: in \"3 s\": expected a length, found a time",
        "line 4: this is not UTF-8",
        "line 6: expected a quantity",
    ] {
        assert!(errors.contains(cause), "{errors}");
    }
}

#[test]
fn trips_reads_a_table_and_reports_in_either_units() {
    let report = |units| run("trips", &["tests/examples/trips.csv", units], b"").1;
    assert!(report("metric").starts_with("  193.9 km   2 h 15 min   86.2 km/h   6.7 L/100 km   20 °C\n"));
    assert!(report("metric").ends_with("in all 280.7 km in 3 h 43 min, on 21.3 L\n"));
    assert!(report("us").ends_with("in all 174.4 mi in 3 h 43 min, on 5.6 US gal\n"));
}

#[test]
fn trips_guesses_nothing() {
    let report = |table: &str, options: &[&str]| {
        let path = format!("{}/trips.csv", env!("CARGO_TARGET_TMPDIR"));
        std::fs::write(&path, table).unwrap();
        let (_, output, error) = run("trips", &[&[&*path], options].concat(), b"");
        output + &error
    };
    let table = "\u{feff};;;\r\ndistance [km];time [min];fuel [mpg];outside [C]\r\n;;;\r\n1.250;600;50;\r\n";
    let options = |mark| ["--delimiter", ";", "--gallon", "imperial", "--decimal-mark", mark];
    assert!(report(table, &options("point")).ends_with("in all 1.2 km in 10 h 0 min, on 70.6 mL\n"));
    assert!(report(table, &options("comma")).ends_with("in all 1250.0 km in 10 h 0 min, on 70.6 L\n"));
    assert!(report(table, &options("comma")[..4]).contains("give --decimal-mark"));
    assert!(report(table, &["--delimiter", ";", "--decimal-mark", ","]).contains("`mpg` is ambiguous"));
    assert!(report(&format!("My trips\n{table}"), &options("point")).contains("a title above the header"));
    assert!(report(&format!("{table}1;2\n"), &options("point")).contains("has 2 cells"));
}

#[test]
fn kettle_reads_options_and_a_file() {
    let arguments = ["--water", "3 cups", "--from", "50 °F", "--config", "tests/examples/kettle.toml"];
    assert_eq!(run("kettle", &arguments, b"").1, "2 min 23 s\n");
    assert!(run("kettle", &["--water", "2 kg"], b"").2.contains("expected a volume, found a mass"));
}
