//! The promises of the releases, commits b0d65bf, 0dc15da and 2c3c5df: what was written against one keeps working,
//! and means the same.
//!
//! Everything here was recorded by a release, as were the files in `stored/`.
//! The browser's part is `tests/browser/released.spec.ts`, and Lean's is `tests/lean/released.ts`.

mod items;

use serde::Deserialize;
use serde_json::Value;
use std::process::Command;

/// A command of the binary, and what the release answered.
#[derive(Deserialize)]
struct Answer {
    command: String,
    status: i32,
    /// How many lines it printed. Only the last of them are recorded.
    lines: usize,
    last: Vec<Value>,
    /// Fields that have many right values, such as a table that a search finds. They keep their types.
    #[serde(default)]
    free: Vec<String>,
}

/// Whether `now` has all that `then` had. Objects may gain fields.
fn keeps(now: &Value, then: &Value, free: &[String]) -> bool {
    match (now, then) {
        (Value::Object(now), Value::Object(then)) => then.iter().all(|(key, then)| match now.get(key) {
            Some(now) if free.contains(key) => std::mem::discriminant(now) == std::mem::discriminant(then),
            Some(now) => keeps(now, then, free),
            None => false,
        }),
        (Value::Array(now), Value::Array(then)) => {
            now.len() == then.len() && now.iter().zip(then).all(|(now, then)| keeps(now, then, free))
        }
        _ => now.as_f64().zip(then.as_f64()).map_or(now == then, |(now, then)| (now - then).abs() <= 1e-8),
    }
}

#[test]
fn the_binary_keeps_its_flags_its_json_fields_and_their_values() {
    let answers: Vec<Answer> = include_str!("answers.jsonl").lines().flat_map(serde_json::from_str).collect();
    assert_eq!(answers.len(), include_str!("answers.jsonl").lines().count());
    for Answer { command, status, lines, last, free } in answers {
        let output = Command::new(env!("CARGO_BIN_EXE_ring-explorer")).args(command.split(' ')).output().unwrap();
        assert_eq!(output.status.code(), Some(status), "{command}: {}", String::from_utf8_lossy(&output.stderr));
        let printed: Vec<Value> =
            serde_json::Deserializer::from_slice(&output.stdout).into_iter().collect::<Result<_, _>>().unwrap();
        assert_eq!(printed.len(), lines, "{command}");
        for (now, then) in printed[lines - last.len()..].iter().zip(&last) {
            assert!(keeps(now, then, &free), "{command}\n   now: {now}\n  then: {then}");
        }
    }
}

/// The golden tests would pass if an entry were edited to fit a change, so the released entries are sealed.
#[test]
fn the_released_golden_links_are_as_they_were() {
    let golden: Vec<Value> = serde_json::from_str(include_str!("../golden/links.json")).unwrap();
    let fnv = |hash: u64, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
    for (released, seal) in [(36, 0x40ea_6a7d_eb19_85ff), (44, 0x4588_1743_da75_b284)] {
        let text: String = golden[..released].iter().map(|it| format!("{}{}", it["link"], it["trace"])).collect();
        assert_eq!(text.bytes().fold(0xcbf2_9ce4_8422_2325, fnv), seal, "add links at the end, and change none");
    }
}
