//! The table of rules for a paper.

use crate::cli::{run, save};
use crate::support::program;
use ring_explorer::jobs;
use ring_explorer::protocol::Program;

#[track_caller]
fn assert_has(text: &str, parts: &[&str]) {
    let table = jobs::latex(&program(text));
    assert!(table.is_ascii(), "{table}");
    parts.iter().for_each(|part| assert!(table.contains(part), "{part} is not in {table}"));
}

#[test]
fn names_stay_text_in_any_alphabet() {
    assert_has(
        "title 50% \\input{x}\nphase A_1: Bérard's α₁ ≥ 2 環\nb&c: R1 Fa -> stay\nabcdefghijk: R1 Fa -> stay",
        &[
            r"50\% \textbackslash{}input\{x\}",
            r"\emph{A\_1: B\'{e}rard's $\alpha$$_1$ $\geq$ 2 [U+74B0]}",
            r"\strut b\&c\strut",
            r"abcdefghij\allowbreak{}k",
        ],
    );
}

#[test]
fn formulas_are_set_as_on_paper() {
    assert_has(
        "rings n mod 2 != 0 || ||n - 9| - 1| > 0\nR1 Fα T Fd₁ O F[floor((n - d1)/2)] if abs(α - 2*d_1) <= ⌈n/3⌉ or not α is not odd -> back\nrobots 5",
        &[
            r"$n\bmod 2\neq 0\vee ||n-9|-1|>0$",
            r"$(R_{1}$, $F_{\alpha}$, $T$, $F_{d_{1}}$, $O$, $F_{\lfloor (n-d_{1})/2\rfloor})$",
            r"if~$|\alpha -2\cdot d_{1}|\leq \lceil n/3\rceil \vee \mbox{not }\alpha \mbox{ is}\mbox{ not}\mbox{ odd}$",
        ],
    );
}

#[test]
fn a_coin_shows_its_chances_and_the_head_what_is_claimed() {
    assert_has(
        "task patrol\nstarts rigid\nstarts unlike R2 Fa if a > 3\nR2 Fa -> stay forward\nR1 Fa R1 Fb -> back back stay back back back",
        &[
            r"$\frac{1}{2}$~stay\par $\frac{1}{2}$~forward",
            r"$\frac{1}{6}$~stay\par $\frac{5}{6}$~back",
            "Task: patrol. 2 robots with global weak multiplicity detection",
            r"Starts: towerless; rigid; unlike $(R_{2}$, $F_{a})$ if~$a>3$.",
        ],
    );
    assert!(Program::built_in_names().all(|name| jobs::latex(&Program::built_in(name).unwrap()).is_ascii()));
}

#[test]
fn the_binary_writes_the_table_for_the_rules_task_and_starts_that_it_is_given() {
    let table = |flags: &str| run(&format!("export --format latex {flags}"), 0).0;
    assert_eq!(table("--protocol patrol").trim(), jobs::latex(&Program::built_in("patrol").unwrap()).trim());
    save("picky.rules", "starts like R2 Fa\nR1 Fa R1 Fb -> back");
    let picky =
        ["", "--starts rigid"].map(|starts| table(&format!("--program-file picky.rules {starts}")).contains("like"));
    assert_eq!(picky, [true, false]);
    let changed = table("--protocol gather --n 5 --rules 11100b --task explore --starts rigid");
    for part in ["Task: explore.", "Starts: towerless; rigid.", "row-1", "$(R_{3}$, $F_{2})$"] {
        assert!(changed.contains(part), "{part} is not in {changed}");
    }
}

#[test]
fn the_head_names_the_model_and_only_the_ring_that_rows_are_for() {
    for (flags, rings, model) in [
        ("--protocol report --n 9 --rules 100021000sb", "on the ring of 9 nodes.", "(SSYNC)"),
        ("--protocol repaired --n 6", "on the ring of 6 nodes.", "(SSYNC)"),
        ("--protocol gather --model async", "on rings where $n>3$.", "(ASYNC)"),
    ] {
        let (table, _) = run(&format!("export --format latex {flags}"), 0);
        assert!(table.contains(rings) && table.contains(model), "{table}");
    }
}
