//! The files that the binary writes and reads back, and readers that leave early.

use crate::cli::{columns, command, records, run, save};
use serde_json::json;
use std::fs::{self, File};
use std::path::PathBuf;

const GATHER: &str = include_str!("../../programs/gather.rules");

fn path(name: &str) -> PathBuf {
    PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(name)
}

fn text(name: &str) -> String {
    fs::read_to_string(path(name)).unwrap()
}

/// The exit status when nobody reads standard output.
#[track_caller]
fn unread(line: &str) -> Option<i32> {
    let (reader, closed) = std::io::pipe().unwrap();
    drop(reader);
    let output = command(line).stdout(closed).output().unwrap();
    assert!(String::from_utf8_lossy(&output.stderr).lines().all(|it| it.starts_with("notice")), "{line}");
    output.status.code()
}

#[test]
fn no_input_and_no_program_is_written_over() {
    save("precious.rules", GATHER);
    save("precious.txt", "1110 forward");
    for (line, cause) in [
        ("prove precious.rules --certificate precious.rules", "an input"),
        ("bound --program-file ./precious.rules --certificate precious.rules", "an input"),
        ("search --n 7 precious.rules --dimacs ./precious.rules", "an input"),
        ("search --n 4 --k 3 --rules-file precious.txt --dimacs precious.txt", "an input"),
        ("prove --certificate precious.rules", "holds a program"),
        ("prove --certificate .", "cannot write ."),
    ] {
        let (printed, error) = run(line, 2);
        assert!(printed.is_empty() && error.contains(cause), "{line}: {error}");
    }
    let mut piped = command("search --n 4 --k 3 --rules-file - --dimacs precious.txt");
    assert_eq!(piped.stdin(File::open(path("precious.txt")).unwrap()).output().unwrap().status.code(), Some(2));
    assert_eq!([text("precious.rules"), text("precious.txt")], [GATHER, "1110 forward"]);
}

#[cfg(unix)]
#[test]
fn a_file_is_replaced_whole_or_not_at_all() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let _ = fs::remove_dir_all(path("whole"));
    fs::create_dir(path("whole")).unwrap();
    save("whole/good.json", "as it was");
    fs::set_permissions(path("whole/good.json"), PermissionsExt::from_mode(0o600)).unwrap();
    symlink("good.json", path("whole/link.json")).unwrap();
    let line = "prove --protocol report --certificate whole/link.json";

    let mut limited = std::process::Command::new("sh");
    limited.args(["-c", &format!("ulimit -f 8 && exec \"$0\" {line}"), env!("CARGO_BIN_EXE_ring-explorer")]);
    let failed = limited.current_dir(path("")).output().unwrap();
    assert!(failed.status.code() == Some(2) && String::from_utf8_lossy(&failed.stderr).contains("cannot write"));
    assert_eq!(text("whole/good.json"), "as it was");

    run(line, 0);
    run("prove --verify whole/good.json", 0);
    assert_eq!(path("whole/good.json").metadata().unwrap().permissions().mode() & 0o777, 0o600);
    run("search --n 200 --dimacs whole/refused.cnf", 2);
    assert_eq!(fs::read_dir(path("whole")).unwrap().count(), 2);
}

#[test]
fn a_dash_is_standard_output_and_holds_the_file_alone() {
    for kind in ["prove", "bound"] {
        let (certificate, answer) = run(&format!("{kind} --protocol gather --certificate -"), 0);
        assert!(answer.contains("on all the rings"), "{answer}");
        save("dashed.json", certificate);
        run(&format!("{kind} --verify dashed.json"), 0);
    }
    let (clauses, answer) = run("search --n 4 --k 3 --dimacs -", 0);
    assert!(clauses.contains("\np cnf ") && !clauses.contains("# none") && answer.contains("# none"));
    assert!(!path("-").exists());
}

#[test]
fn a_reader_that_leaves_costs_no_file_and_never_makes_a_success() {
    for kind in ["prove", "bound"] {
        save("unread.json", "");
        assert_eq!(unread(&format!("{kind} --protocol gather --certificate unread.json")), Some(0));
        run(&format!("{kind} --verify unread.json"), 0);
    }
    save("unread.rules", GATHER);
    for (line, status) in [
        ("check --protocol five --n 6..20", 3),
        ("check --protocol five --n 10..20", 1),
        ("check --protocol five --n 9", 0),
        ("time --n 6..20", 3),
        ("prove unread.rules unread.rules", 3),
        ("export --format svg", 0),
    ] {
        assert_eq!(unread(line), Some(status), "{line}");
    }
}

#[test]
fn a_saved_table_is_read_back_with_its_question() {
    save("some-starts.rules", "task gather\nrobots 3\nstarts with towers\nstarts like T2 Fa R1 Fb if a < b");
    for (saving, task) in [
        ("search --n 7 --k 3 --task gather --starts rigid --model async", "gather"),
        ("search --n 4 --k 3 --sequential", "explore"),
        ("search --n 6 --protocol repaired --bare", "explore"),
        ("search --n 8 some-starts.rules", "gather"),
        ("rules --n 9 --protocol gather", "gather"),
        ("rules --n 10 --protocol patrol", "patrol"),
    ] {
        save("asked.txt", run(saving, 0).0);
        assert_eq!(columns("check --rules-file asked.txt", 0, &["task", "works"]), json!([[task, true]]), "{saving}");
        // Written out again, it is laid over nothing, and the question is the same.
        save("asked-again.txt", run("rules --rules-file asked.txt", 0).0);
        let size = if saving.contains("bare") { "--n 6" } else { "" };
        assert_eq!(
            records(&format!("check {size} --rules-file asked-again.txt"), 0),
            records("check --rules-file asked.txt", 0)
        );
    }
    save("asked.txt", run("search --n 7 --k 3 --task gather --starts rigid", 0).0);
    assert!(
        text("asked.txt").starts_with("# question: n=7 k=3 protocol=custom task=gather starts=rigid model=ssync\n")
    );
    assert!(run("run --seed 1 --rules-file asked.txt", 0).0.contains("gathered after"));
    assert!(run("check --rules-file asked.txt --task explore", 1).1.contains("saved with n=7 k=3"));

    save("asked.txt", run("search --n 4 --k 3 --sequential", 0).0);
    assert!(run("check --rules-file asked.txt", 0).0.contains("with a sequential scheduler"));
    run("check --rules-file asked.txt --distributed", 1);
    run("check --link n=4&robots=0-1-2&rules=%23+question:+n%3D4+k%3D3+scheduler%3Dsequential%0A1110f-1200b", 1);
    save("asked.txt", "# question: does it work?\n1110 forward\n1200 back");
    assert_eq!(run("check --n 4 --k 3 --rules-file asked.txt --sequential", 0).1, "");
}

#[test]
fn the_listing_of_a_certificate_hides_no_rule() {
    for end in ['\r', '\u{85}', '\u{2028}', '\u{2029}'] {
        save("hiding.rules", GATHER.replace("\njoin", &format!("\n# a \u{202e}remark\u{1b}[8m{end}join")));
        run("prove hiding.rules --certificate hiding.json", 0);
        let (listing, _) = run("prove --verify hiding.json", 0);
        assert!(listing.contains("\n    # a <U+202E>remark<U+001B>[8m\n    join"), "{listing}");
    }
}

#[test]
fn a_certificate_of_the_other_kind_names_its_command() {
    save("a-bound.json", include_str!("../golden/bound.json"));
    for flags in ["", "--protocol gather"] {
        let (_, error) = run(&format!("prove {flags} --verify a-bound.json"), 2);
        assert!(error.contains("bound --verify") && !error.contains("newer"), "{error}");
    }
    save("a-stranger.json", r#"{"format":"another","version":7}"#);
    assert!(!run("prove --verify a-stranger.json", 2).1.contains("newer"));
}
