//! Prints the in-process figures as JSON, for benches/compare.py.

use stepwright::benchmarks::{evaluation, poses, rows};

fn main() {
    let example = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/cases/clutch-duty.yaml");
    let figures = serde_json::json!({
        "evaluation": evaluation(example, 2_000_000),
        "fast_rows": rows(example, 2_000_000),
        "general_rows": rows("fusible-pins", 4000),
        "four_bar": poses("four-bar"),
        "jansen": poses("jansen-leg"),
    });
    println!("{figures}");
}
