//! The binary, run as a user runs it.

use crate::support::{ENDLESS, snapshots};
use serde_json::{Value, json};
use std::io::{BufRead, BufReader};
use std::process::{Command, Output, Stdio};

/// `line` holds the arguments, between spaces.
pub fn command(line: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_ring-explorer"));
    command.args(line.split_whitespace()).current_dir(env!("CARGO_TARGET_TMPDIR"));
    command
}

/// Standard output and standard error.
#[track_caller]
pub fn run(line: &str, code: i32) -> (String, String) {
    let Output { status, stdout, stderr } = command(line).output().unwrap();
    let [stdout, stderr] = [stdout, stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    assert_eq!(status.code(), Some(code), "{line}: {stderr}");
    (stdout, stderr)
}

#[track_caller]
pub fn records(line: &str, code: i32) -> Vec<Value> {
    run(&format!("{line} --json"), code).0.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

/// The values of `keys` in each record.
#[track_caller]
pub fn columns(line: &str, code: i32, keys: &[&str]) -> Value {
    let pick = |record: &Value| keys.iter().map(|&key| record.get(key).expect(key).clone()).collect::<Value>();
    records(line, code).iter().map(pick).collect()
}

pub fn save(name: &str, bytes: impl AsRef<[u8]>) {
    std::fs::write(format!("{}/{name}", env!("CARGO_TARGET_TMPDIR")), bytes).unwrap();
}

#[test]
fn run_prints_every_state_from_flags_or_a_link() {
    let expected = json!(snapshots("n=11&robots=0-2-5-8&scheduler=sequential&seed=7"));
    for flags in [
        "--v 1 --n 11 --robots 0,2,5,8 --scheduler sequential --seed 7",
        "--link <https://example.org/#n=11&amp;robots=0–2–5–8&amp;scheduler=sequential&amp;seed=7>.",
        "--link n=11&robots=0-2-5-8&seed=1&step=3 --seed 7 --scheduler Sequential",
    ] {
        assert_eq!(json!(records(&format!("run {flags}"), 0)), expected, "{flags}");
    }
    let keys = ["step", "moves", "robots", "active", "visited", "phase", "rule", "terminal"];
    assert_eq!(
        columns(&format!("run --link {ENDLESS} --max-steps 1"), 0, &keys),
        json!([
            [0, 0, [0, 2, 5, 8], [], 4, 1, "isolated-4", false],
            [1, 1, [10, 2, 5, 8], [0], 5, 1, "isolated-4", false]
        ])
    );
}

#[test]
fn run_tells_people_how_it_ended() {
    for (flags, ending) in [
        ("--n 12 --robots 0-3-6-9 --seed 7", "explored after 27 steps and 17 moves"),
        ("--n 6 --robots 0-1-2-3 --protocol printed --script 1c-0a-end", "stopped with 1 node unvisited after 2 steps"),
        ("--robots 0-1-2-3 --script 1c-end --max-steps 1", "still running after 1 step and 1 move"),
        ("--scheduler manual", "waiting for a longer script after 0 steps"),
    ] {
        let (text, _) = run(&format!("run {flags}"), 0);
        assert!(text.lines().last().unwrap().starts_with(ending), "{text}");
    }
}

#[test]
fn a_drawn_seed_is_shown_so_that_the_run_can_be_repeated() {
    let (text, _) = run("run", 0);
    assert_eq!(run(&format!("run --link {}", text.lines().next().unwrap()), 0).0, text);
    let (states, notice) = run("run --json", 0);
    assert_eq!(run(&format!("run --json --seed {}", notice.rsplit(' ').next().unwrap()), 0), (states, String::new()));
}

#[test]
fn notices_go_to_standard_error() {
    assert!(run("run --link n=9&sede=1", 0).1.contains("Did you mean seed?"));
    assert!(run("run --robots 0-0-1-5", 0).1.contains("not a legal start"));
}

#[test]
fn check_reports_a_range_in_order_and_exits_with_1_on_a_refutation() {
    let explored: Value = (5..=40).map(|n| json!([n, true, true, {}])).collect();
    assert_eq!(columns("check --n 5..40", 0, &["n", "covers", "terminates", "counterexamples"]), explored);
    assert_eq!(
        columns("check --n 10..12 --protocol printed", 1, &["n", "covers", "terminates"]),
        json!([[10, false, true], [11, false, false], [12, false, true]])
    );
    assert_eq!(run("check --n 9", 0).0, "n = 9: explores from every towerless start (16 classes)\n");
    let table = "check --n 4 --k 3 --rules 1110f-1200b";
    assert!(run(table, 1).0.contains("does not explore"));
    assert_eq!(columns(&format!("{table} --sequential"), 0, &["classes"]), json!([[3]]));
}

#[test]
fn the_counterexamples_of_check_play_in_run() {
    let links = &records("check --n 11 --protocol printed", 1)[0]["counterexamples"];
    let last = |property: &str| {
        let line = format!("run --max-steps 500 --link {}", links[property].as_str().unwrap());
        records(&line, 0).pop().unwrap()
    };
    assert_eq!([&last("covers")["terminal"], &last("covers")["visited"]], [&json!(true), &json!(10)]);
    assert_eq!(last("terminates")["step"], 500);
}

#[test]
fn time_gives_null_where_a_cost_is_unbounded_or_not_defined() {
    let costs = |flags: &str| columns(&format!("time {flags}"), 0, &["n", "moves", "steps"]);
    assert_eq!(costs("--n 9 --scheduler worst"), json!([[9, 15.0, null]]));
    assert_eq!(costs("--n 11 --scheduler worst --protocol printed"), json!([[11, null, null]]));
    assert_eq!(costs("--n 5..6 --robots 0-1-2-3 --scheduler sequential"), json!([[5, 2.0, 8.0], [6, 3.0, 12.0]]));
    assert_eq!(
        columns("time --n 5 --scheduler worst --phases", 0, &["robots", "phases"]),
        json!([[[0, 1, 2, 3], [0.0, 2.0, 1.0]]])
    );
    assert!(run("time --n 11 --scheduler worst --protocol printed", 0).0.starts_with("n = 11: unbounded"));
}

#[test]
fn search_finds_counts_refutes_or_runs_out() {
    let counts = |flags: &str| columns(&format!("search --n 4 --k 3 --count {flags}"), 0, &["protocols", "exploring"]);
    assert_eq!([counts("--sequential"), counts("")], [json!([[27_783, 40]]), json!([[27_783, 0]])]);
    assert_eq!(columns("search --n 4 --k 3", 0, &["rules", "finished"]), json!([[null, true]]));
    assert_eq!(columns("search --n 7 --k 4 --seconds 0", 0, &["rules", "finished"]), json!([[null, false]]));
    assert!(run("search --n 4 --k 3", 0).0.starts_with("# none"));
    assert!(run("search --n 7 --k 4 --seconds 0", 0).0.contains("budget ran out"));
    assert!(run("search --n 7 --k 3 --seconds 0", 0).0.contains("lower bound"));
    assert!(run("search --n 8 --rules 10101010f", 0).0.contains("no table that keeps the given rules explores"));
    assert!(run("search --n 8 --deterministic", 0).0.contains("no table explores"));
    assert!(run("search --n 8 --deterministic", 0).0.contains("4 divides 8"));
    assert_eq!(columns("search --n 8", 0, &["finished", "reason"]), json!([[true, null]]));

    save("found.txt", run("search --n 4 --k 3 --sequential", 0).0);
    run("check --n 4 --k 3 --sequential --rules-file found.txt", 0);
}

#[test]
fn each_small_ring_table_completes_the_report_and_needs_every_row() {
    let tables =
        [include_str!("../../src/protocol/small_rings/6.txt"), include_str!("../../src/protocol/small_rings/8.txt")];
    for (n, table) in [6, 8].into_iter().zip(tables) {
        let check = |rows: Vec<&str>, status| {
            save("small-ring.txt", format!("# {n} nodes\n{}", rows.join("\n")));
            run(&format!("check --n {n} --protocol report --rules-file small-ring.txt"), status);
        };
        check(table.lines().collect(), 0);
        for dropped in table.lines() {
            check(table.lines().filter(|&row| row != dropped).collect(), 1);
        }
    }
}

#[test]
fn rules_prints_a_table_that_is_read_back_in_any_encoding() {
    assert_eq!(records("rules --n 5", 0), [json!({ "rules": "10210b-11101sf" })]);
    let (table, _) = run("rules --n 12", 0);
    let windows = format!("\u{feff}view;outcomes\n{table}").replace(' ', ";").replace('\n', "\r\n");
    save("twelve.csv", windows.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>());
    assert_eq!(run("rules --n 12 --rules-file twelve.csv", 0).0, table);
    assert_eq!(records("time --n 12 --rules-file twelve.csv", 0), records("time --n 12", 0));
}

#[test]
fn export_writes_each_format() {
    for (flags, part) in [
        ("svg --step 3", "&amp;seed=1&amp;step=3</desc>"),
        ("svg --link selected=B", "&amp;selected=B</desc>"),
        ("svg --selected Z", "&amp;seed=1</desc>"),
        ("SVG --steps 0,5", ">step 5</text>"),
        ("tikz --diagram", "\\begin{tikzpicture}"),
        ("prism", "\nmdp\n"),
        ("csv", "step,moves,"),
        ("json", "\"states\":["),
    ] {
        assert!(run(&format!("export --n 9 --seed 1 --format {flags}"), 0).0.contains(part), "{flags}");
    }
}

#[test]
fn bad_input_exits_with_2_and_prints_only_its_cause() {
    save("empty.txt", "\u{feff}\r\n");
    save("wrong.txt", "# mine\n1110 forward\n1300 back\n");
    save("huge.txt", vec![b' '; 2_000_001]);
    for (line, cause) in [
        ("", "Usage"),
        ("fly", "fly"),
        ("run --nodes 9", "--nodes"),
        ("run --n -9", "n is \"-9\""),
        ("run --n 9..12", "n is \"9..12\""),
        ("run --k 3", "needs four robots"),
        ("run --k 3 --protocol custom --robots 0-1", "k is \"3\""),
        ("run --v 2", "newer release"),
        ("run --link index.html", "link is \"index.html\""),
        ("run --script 0c-1", "cut off"),
        ("run --max-steps 10000001", "0 to 10,000,000"),
        ("check --n 12..9", "range"),
        ("check --n 4..9", "n of 5 or more"),
        ("check --n 9..100000", "past the limit"),
        ("check --k 0", "1 to 9"),
        ("check --rules-file missing.txt", "cannot read missing.txt"),
        ("check --rules-file empty.txt", "empty.txt is empty"),
        ("check --rules-file huge.txt", "2,000,000 bytes"),
        ("check --n 4 --k 3 --rules-file wrong.txt", "line 3"),
        ("check --rules 100f --rules-file wrong.txt", "cannot be used with"),
        ("time --scheduler manual", "worst, best, random"),
        ("time --k 3 --robots 0-1-2-3", "k is \"3\""),
        ("search --n 200", "past the limit"),
        ("rules --n 200", "past the limit"),
        ("export --format png", "svg, tikz, latex, prism, lean"),
        ("export --format svg --steps 1,x", "steps is \"x\""),
    ] {
        let (stdout, stderr) = run(line, 2);
        assert!(stdout.is_empty() && stderr.contains(cause), "{line}: {stderr}");
    }
}

#[test]
fn a_closed_pipe_ends_a_run_quietly() {
    let endless = format!("run --link {ENDLESS} --max-steps 10000000");
    let mut child = command(&endless).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    BufReader::new(child.stdout.take().unwrap()).read_line(&mut String::new()).unwrap();
    let Output { status, stderr, .. } = child.wait_with_output().unwrap();
    assert_eq!((status.code(), &stderr[..]), (Some(0), &b""[..]));
}
