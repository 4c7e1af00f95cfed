#![no_main]

use ring_explorer::Scenario;
use ring_explorer::run::Script;
use ring_explorer::text::decode;
use ring_explorer_fuzz::{accepted, exercise};

const STAGES: [&str; 2] = [
    "n=11&robots=0-2-5-8&protocol=printed&seed=1",
    // Every step is allowed here, so that long scripts and loops get played.
    "n=3&robots=0-1-2&rules=111sfb-120sfb-210sfb-300sf&seed=1",
];

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Some(script) = accepted(Script::parse(&decode(bytes))) else { return };
    for stage in STAGES {
        exercise(Scenario { script: script.clone(), ..Scenario::from_link(stage).unwrap() });
    }
});
