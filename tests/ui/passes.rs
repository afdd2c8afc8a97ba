// With one passing case trybuild builds instead of checking, and only a build evaluates the integer rules.
fn main() {}
