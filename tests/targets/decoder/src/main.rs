//! Prints the defmt frames on standard input, given the firmware that sent them.

use std::io::Read;

fn main() {
    let firmware = std::fs::read(std::env::args().nth(1).expect("the path of the firmware")).unwrap();
    let table = defmt_decoder::Table::parse(&firmware).unwrap().expect("it has no defmt data");
    let (mut decoder, mut bytes) = (table.new_stream_decoder(), Vec::new());
    std::io::stdin().read_to_end(&mut bytes).unwrap();
    decoder.received(&bytes);
    while let Ok(frame) = decoder.decode() {
        println!("{}", frame.display_message());
    }
}
