//! Fuzzes the reader that READER names: `quantity`, `formula` or `workflow`.
#![no_main]

use stepwright::fuzz;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| match std::env::var("READER").as_deref() {
    Ok("quantity") => fuzz::quantity(bytes),
    Ok("formula") => fuzz::formula(bytes),
    _ => fuzz::workflow(bytes),
});
