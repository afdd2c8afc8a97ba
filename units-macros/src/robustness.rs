//! No input makes a macro panic: sound calls are damaged at random, from a fixed seed.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::panic::catch_unwind;

use proc_macro2::TokenStream;

use crate::run;
use crate::syntax::Macro;

const ROUNDS: usize = 1000;

/// Tokens stand apart, so that each can be replaced.
const CALLS: [(Macro, &str); 3] = [
    (
        Macro::Base,
        r#"#![doc="all"] #[derive(Eq)] pub Pixel : Screen , symbol = "px" , prefixes = [ kilo , kibi ] , noun = "size" ;
        pub ( crate ) Heat : Rise , readings = Level , symbol = "h" ; pub trait Extent = Screen ;
        Dpi : Pitch = Pixel / si :: Inch ^ 2 , symbol = "px/in^2" , aliases = [ "dpi" ] ; pub const ALL ;"#,
    ),
    (
        Macro::Derived,
        r#"pub Arc : Angle = pi / 2.5e3 * ( Radian * Meter ^ - 2 ) ^ ( 1 / 2 ) , symbol = "arc" , prefixes = [ milli ] ;
        #[cfg(test)] Turn : Angle = 4 * Milliarc , symbol = "t" , name = "turn" , plural = "turns" ;
        Re : Temperature = 1.25 * Kelvin , zero = 273.15 * Kelvin , symbol = "°Ré" , not_prefixed = [ "ft" ] ;"#,
    ),
    (
        Macro::Dimension,
        "pub Wave < L : Length > ; #[deprecated] Quarter < L : si :: Length > = pi * Wave / 4 ;
        Unix < T : Time > , point ; Gps < T : Time > = Unix - 3657 * Day + 18 * Second ;",
    ),
];

const STRANGERS: &str = r#"0 0.0 1e999999999999 1e-400 0x10 1u8 2f32 2147483647 2147483648 18446744073709551616 127 128
    340282366920938463463374607431768211457 "" "^" "*" "/" "m^" "m^-" "m^99999999999" "(" "\0" "é" "a\u{a0}b" b"x" c"x" 'c'
    'a r#type r#Arc _ __ _1 É ß 米 Self self crate super fn T Num Rhs $ # ! ? + . () [] {} (()) #[] #[cfg] #[doc] #[derive]
    __slot ^(1/0) ^(0/1) ^2147483647 ^-2147483648 ^(1/2147483647) ^(127/126)"#;

fn damaged(call: &str, round: usize) -> String {
    let mut draws = 0;
    let mut below = |limit: usize| {
        let mut hasher = DefaultHasher::new();
        draws += 1;
        (call, round, draws).hash(&mut hasher);
        hasher.finish() as usize % limit
    };
    let strangers: Vec<_> = STRANGERS.split_whitespace().collect();
    let mut tokens: Vec<_> = call.split_whitespace().collect();
    for _ in 0..=below(4) {
        let place = below(tokens.len());
        let new = if below(2) == 0 { strangers[below(strangers.len())] } else { tokens[below(tokens.len())] };
        match below(4) {
            0 => drop(tokens.remove(place)),
            1 => tokens.insert(place, new),
            _ => tokens[place] = new,
        }
    }
    tokens.join(" ")
}

/// Whether the call was refused, or `None` if rustc would not have passed it on.
fn is_refused(called: Macro, call: &str) -> Option<bool> {
    let output = catch_unwind(|| Some(run(called, format!("[core] {call}").parse::<TokenStream>().ok()?).to_string()));
    output.unwrap_or_else(|_| panic!("a macro panicked on: {call}")).map(|code| code.contains("compile_error"))
}

#[test]
fn damaged_calls_never_panic() {
    for (called, call) in CALLS {
        assert_eq!(is_refused(called, call), Some(false), "{call}");
        let refused = (0..ROUNDS).filter(|round| is_refused(called, &damaged(call, *round)) == Some(true)).count();
        assert!(refused > ROUNDS / 2, "only {refused} damaged calls reached an error");
    }
}
