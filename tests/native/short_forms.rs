//! `...`, tuples, the words for the whole ring and `let`: each against its expansion, on every view of small rings.

use crate::soundness::{ASYNC, judged};
use crate::support::{program, question, table_of};
use crate::task_proofs::built_in_with;
use ring_explorer::jobs::{self, Answer};
use ring_explorer::model::View;
use ring_explorer::protocol::{Decision, Program, Protocol, Senses};
use ring_explorer::text::joined;

/// Every way to put `k` robots on `n` nodes with one on the first, as the robots on each node.
fn rings(n: usize, k: u32) -> Vec<Vec<u32>> {
    let mut rings: Vec<Vec<u32>> = (1..=k).map(|own| vec![own]).collect();
    for _ in 1..n {
        let longer =
            |ring: &Vec<u32>| Vec::from_iter((0..=k - ring.iter().sum::<u32>()).map(|it| [&ring[..], &[it]].concat()));
        rings = rings.iter().flat_map(longer).collect();
    }
    rings.into_iter().filter(|ring| ring.iter().sum::<u32>() == k).collect()
}

fn read(ring: &[u32], from: usize, onward: bool) -> Vec<u32> {
    (0..ring.len()).map(|by| ring[if onward { from + by } else { from + ring.len() - by } % ring.len()]).collect()
}

fn holes(ring: &[u32]) -> Vec<usize> {
    ring.split(|&robots| robots > 0).skip(1).map(<[u32]>::len).collect()
}

/// The holes of every reading.
fn readings(ring: &[u32]) -> impl Iterator<Item = Vec<usize>> {
    let occupied = (0..ring.len()).filter(|&node| ring[node] > 0);
    occupied.flat_map(|node| [true, false].map(|onward| holes(&read(ring, node, onward))))
}

/// Whether the ring looks the same from another node, or in the other direction.
fn is_mapped_to_itself(ring: &[u32], onward: bool) -> bool {
    let occupied: Vec<u32> = ring.iter().map(|&robots| robots.min(1)).collect();
    (usize::from(onward)..ring.len()).any(|node| read(&occupied, node, onward) == occupied)
}

/// Holds `rule -> forward` against `fits`, which says whether it matches a reading.
#[track_caller]
fn assert_fits(rule: &str, teams: std::ops::RangeInclusive<u32>, fits: impl Fn(&[u32]) -> bool) {
    let mut seen = [false; 2];
    for k in teams {
        let program = program(&format!("robots {k}\n{rule} -> forward"));
        for ring in (3..=9).flat_map(|n| rings(n, k)) {
            let (view, forward) = View::from_digits(&joined(&ring, "")).unwrap();
            let ways = [forward, !forward].map(|onward| fits(&read(&ring, 0, onward)));
            let expected = ["stay", "back", "forward", "either"][2 * usize::from(ways[0]) + usize::from(ways[1])];
            let decision: Decision = program.decide(&view).1;
            assert_eq!(decision.words(), expected, "{rule} on {ring:?}");
            seen[usize::from(ways[0])] = true;
        }
    }
    assert_eq!(seen, [true; 2], "{rule}");
}

#[test]
fn each_word_for_the_whole_ring_means_what_it_says() {
    assert_fits("O ... if largest", 1..=6, |ring| readings(ring).max() == Some(holes(ring)));
    assert_fits("O ... if smallest", 1..=6, |ring| readings(ring).min() == Some(holes(ring)));
    assert_fits("O ... if periodic", 1..=6, |ring| is_mapped_to_itself(ring, true));
    assert_fits("O ... if symmetric", 1..=6, |ring| is_mapped_to_itself(ring, false));
    assert_fits("O ... if rigid", 1..=6, |ring| !is_mapped_to_itself(ring, true) && !is_mapped_to_itself(ring, false));
    let towerless = |ring: &[u32]| ring.iter().all(|&robots| robots < 2);
    assert_fits("O ... if towerless", 1..=6, towerless);
    assert_fits("O ... if not towerless", 1..=6, |ring| !towerless(ring));
    assert_fits("O Fa O ... if towerless or a = 1", 2..=5, |ring| {
        holes(ring).len() > 1 && (towerless(ring) || holes(ring)[0] == 1)
    });
    assert_fits("O Fa O Fb if towerless", 2..=4, |ring| towerless(ring) && holes(ring).len() == 2);
}

#[test]
fn the_rest_of_the_ring_is_anything_or_nothing() {
    let nodes = |ring: &[u32]| Vec::from_iter(ring.iter().copied().filter(|&robots| robots > 0));
    assert_fits("R1 ...", 1..=6, |ring| ring[0] == 1);
    assert_fits("R2 ...", 2..=6, |ring| ring[..2] == [1, 1]);
    assert_fits("T2 ... R1", 3..=6, |ring| ring[0] == 2 && ring[ring.len() - 1] == 1);
    assert_fits("R1 Fa T ...", 1..=6, |ring| matches!(nodes(ring)[..], [1, 2..=9, ..]));
    assert_fits("R1 Fa O ... O Fb if a < b", 3..=6, |ring| {
        ring[0] == 1 && matches!(holes(ring)[..], [a, _, .., b] if a < b)
    });
    assert_fits("O Fa O ... T F[a+1] R1 Fc if a + c < n - 5", 5..=6, |ring| {
        matches!(nodes(ring)[..], [_, _, .., 2..=9, 1])
            && matches!(holes(ring)[..], [a, .., b, c] if b == a + 1 && a + c + 5 < ring.len())
    });
}

#[track_caller]
fn assert_alike(short: &str, long: &str) {
    let [short, long] = [short, long].map(program);
    let tables = |program: &Program| Vec::from_iter((4..=13).map(|n| table_of(program, n)));
    assert_eq!(tables(&short), tables(&long), "{}", short.text());
    assert!(!tables(&short).concat().is_empty(), "{}", short.text());
}

#[test]
fn tuples_compare_as_a_dictionary_does() {
    for (short, long) in [
        ("(a, b) < (d, c)", "a < d or a = d and b < c"),
        ("(a, b) <= (d, c)", "a < d or a = d and b <= c"),
        ("(a, b) > (d, c)", "a > d or a = d and b > c"),
        ("(a, b, 1) ≥ (d, c, a)", "a > d or a = d and (b > c or b = c and 1 >= a)"),
        ("not (a/2, b) < (d/3, c + 1)", "3a > 2d or 3a = 2d and b > c"),
        ("(0, 1) < (a, b) <= (2, c)", "(a > 0 or b > 1) and (a < 2 or a = 2 and b <= c)"),
    ] {
        let [short, long] = [short, long].map(|it| format!("R1 Fa R1 Fb R1 Fc R1 Fd if {it} -> forward"));
        assert_alike(&short, &long);
    }
}

#[test]
fn a_name_stands_for_its_text_with_the_letters_of_each_rule() {
    for (lets, short, long) in [
        ("let near = a < 2 or b < 2", "if near and c > 2", "if (a < 2 or b < 2) and c > 2"),
        ("let sum = a + b", "if 2 sum > c - sum", "if 3a + 3b > c"),
        ("let sum = a + b\nlet big = sum > c", "if not big", "if a + b <= c"),
        ("let mine = (a, b)\nlet yours := c, b", "if mine < yours", "if a < c"),
        ("let d_max = max(a, b)\nlet not_far2 = d_max < c", "if not_far2", "if max(a, b) < c"),
        ("let gap = |a - b|", "if |gap - c| = 1", "if abs(abs(a - b) - c) = 1"),
        ("let left = largest\n  and not symmetric", "if left", "if a > b > c"),
    ] {
        let rules = |it| format!("R1 Fa R1 Fb R1 Fc {it} -> forward\nR1 Fc R1 Fa R1 Fb {it} -> stay back");
        if lets.contains("largest") {
            assert_alike(
                &format!("{lets}\nR1 Fa R1 Fb R1 Fc {short} -> back"),
                &format!("R1 Fa R1 Fb R1 Fc {long} -> back"),
            );
        } else {
            assert_alike(&format!("{lets}\n{}", rules(short)), &rules(long));
        }
    }
    assert_alike("let half = (n - 2)/2\nR1 F[half] R1 Fa -> back", "R1 Fa R1 Fa -> back");
    assert_alike("let ok = a < b\nok and R1 Fa R1 Fb -> back", "R1 Fa R1 Fb if a < b -> back");
    assert!(!program("robots 2\nlet big = n > 9\nrings big").claims(9));
}

#[test]
fn the_forms_may_be_pasted_and_their_words_still_name_rules() {
    let clean = program("robots 4\nR1 Fa T ... if largest -> forward");
    for pattern in ["(R_1, F_a, T, \\ldots)", "R₁ Fa T…", "$R_1, F_a, T, \\cdots$", "(R1, Fa, T, \\dots)", "R1 Fa T ⋯"]
    {
        let pasted = program(&format!("robots 4\n{pattern} ∧ LARGEST → r.Front"));
        assert!(pasted.means_the_same(&clean) && pasted.clauses()[0].pattern == "R1 Fa T ...", "{pattern}");
    }
    let names = ["let", "let a = b", "largest", "rigid", "towerless", "wait...", "let ab"];
    let named = program(&joined(names.map(|name| format!("{name}: R1 Fs R1 Fa if 2\\cdots > a -> forward")), "\n"));
    assert!(named.clauses().iter().map(|clause| &clause.name).eq(names));
}

#[test]
fn only_towerless_needs_a_sense_of_towers() {
    let senses = |rule: &str| program(&format!("robots 4\nlet flat = towerless\n{rule} -> back")).senses();
    assert_eq!(senses("O ... if largest and rigid"), Senses::None);
    assert_eq!(senses("R1 ... if periodic"), Senses::LocalWeak);
    assert_eq!(senses("O ... if not flat"), Senses::GlobalWeak);
}

#[test]
fn a_mistake_is_named_where_it_stands() {
    let doubling = joined((1..40).map(|it| format!("let ab{it} = ab{0} + ab{0}\n", it - 1)), "");
    for (text, line, column, part) in [
        ("R1 ... -> back", 1, 1, "robots 3"),
        ("robots 3\nR1 Fa ... -> back", 2, 7, "R, T or O just before ..."),
        ("robots 3\nR1 ... Fa -> back", 2, 8, "no F just after ..."),
        ("robots 3\n... R1 -> back", 2, 1, "R, T or O just before ..."),
        ("robots 3\nR1 ... R1 ... -> back", 2, 11, "only once"),
        ("robots 3\nR1 ... if largest > 1 -> back", 2, 11, "expected a number"),
        ("robots 3\nrings rigid", 2, 7, "starts line"),
        ("robots 3\nmultiplicity local weak\nR1 ... if towerless -> back", 3, 1, "whether the ring is towerless"),
        ("R1 Fa if (a, n) < (1, 2, 3) -> back", 1, 19, "as many numbers"),
        ("let x = 1", 1, 5, "two letters or more"),
        ("let Min = 1", 1, 5, "no word of the language"),
        ("let rigid = 1", 1, 5, "no word of the language"),
        ("let ab = 1\nlet ab = 2", 2, 5, "no let line above has"),
        ("let left = a <", 1, 15, "expected a number"),
        ("let self = self", 1, 12, "no let line above names it"),
        ("R1 Fa if near -> back\nlet near = a < 2", 1, 10, "no let line above names it"),
        ("let right = c > 0\nR1 Fa if right -> back", 2, 10, "in right, on line 1, c is an unknown variable"),
    ] {
        let mistake = Program::parse(text).unwrap_err();
        assert!(
            (mistake.line, mistake.column) == (line, column) && mistake.message.contains(part),
            "{text}: {mistake}"
        );
    }
    for (text, part) in [
        (format!("let ab0 = a\n{doubling}"), "the limit is 500,000"),
        (format!("robots 9\n{}", "O ... if largest -> back\n".repeat(200)), "written out"),
        (format!("R1 Fa if ({0}) < ({0}) -> back", joined([1; 17], ", ")), "the limit is 16"),
    ] {
        assert!(Program::parse(&text).unwrap_err().message.contains(part), "{part}");
    }
}

#[test]
fn the_same_three_rules_gather_each_team() {
    for (k, last) in [(3, 30), (4, 20), (5, 15), (6, 13), (7, 12)] {
        let team = built_in_with("rigid-gather", &[("robots 5", &format!("robots {k}"))]);
        assert_eq!(judged(team.text(), ASYNC, 3..=last), Answer::Gathers, "{k} robots");
        assert!((0..3).all(|rule| jobs::example(&team, rule).is_some() != ((k, rule) == (3, 1))), "{k} robots");
        let warned = Vec::from_iter(jobs::warnings(&team, 12).into_iter().map(|warning| warning.message));
        assert_eq!(
            warned,
            Vec::from_iter((k == 3).then_some("join is never used by this team: it needs 4 robots or more"))
        );
    }
}

#[test]
fn a_rule_is_explained_in_the_words_that_it_uses() {
    let rules = [
        (
            "R1 F1 O ... if largest",
            "needs the largest view, but its holes are (1, 2, 6) and another reading has (6, 2, 1)",
        ),
        ("R1 ... if symmetric", "needs a ring that is symmetric, but its holes are (1, 2, 6)"),
        ("R1 F1 O ... if not towerless", "needs a tower, but there is none"),
        (
            "R1 F1 O ... O Fb if (b, 1) < (6, n - 12)",
            "needs (b, 1) < (6, n - 12), but (b, 1) = (6, 1) and (6, n - 12) = (6, 0)",
        ),
        ("R2 Fa R2 ...", "needs more robots than the team has"),
        ("R1 Fa O ... if far", "needs a > n - 3, but a = 1 and n - 3 = 9"),
    ];
    let text = format!("robots 3\nlet far = a > n - 3\n{}", joined(rules.map(|it| format!("{} -> back", it.0)), "\n"));
    let told = jobs::explain(&question(&format!("n=12&robots=0-2-5&program={}", program(&text).packed()), 3, false), 0);
    let told = told.unwrap().rules;
    assert_eq!(Vec::from_iter(told.iter().map(|it| it.sentence.as_str())), rules.map(|it| it.1));
    assert_eq!(told[5].readings[0].failed[0].line, 2);
}

#[test]
fn the_table_for_a_paper_has_them_as_written() {
    let table = jobs::latex(&program(
        "robots 5\nlet is_near = (a, b) <= (1, 2)\nR1 Fa O ... O Fb if is_near and not rigid -> back",
    ));
    for part in [
        r"Let $\mbox{\textit{is\_near}}$ stand for $(a,b)\leq (1,2)$.",
        r"$(R_{1}$, $F_{a}$, $O$, $\ldots$, $O$, $F_{b})$",
        r"if~$\mbox{\textit{is\_near}}\wedge \mbox{not }\mbox{rigid}$",
    ] {
        assert!(table.contains(part), "{part} is not in {table}");
    }
}
