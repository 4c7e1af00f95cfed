#![no_main]

use ring_explorer::engine::{Fields, Key};
use ring_explorer::text::decode;
use ring_explorer_fuzz::{accepted, exercise};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Some(mut fields) = accepted(Fields::from_link(&decode(bytes))) else { return };
    // A seed drawn from the system would make a finding impossible to replay.
    if fields.get(Key::Seed).is_none() {
        fields.set(Key::Seed, "1").unwrap();
    }
    if let Some(scenario) = accepted(fields.scenario()) {
        exercise(scenario);
    }
});
