//! What researchers type by habit, and what they are told where the language lacks it.

use crate::program_text::assert_same;
use crate::random_programs::pick;
use crate::support::{program, table_of};
use ring_explorer::protocol::Program;
use ring_explorer::run::Dice;

fn assert_same_condition(clean: &str, spellings: &[&str]) {
    let rule = |condition: &&str| format!("R1 Fa R1 Fb R1 Fc if {condition} -> stay forward");
    let spellings: Vec<String> = spellings.iter().map(rule).collect();
    assert_same(&rule(&clean), &spellings.iter().map(String::as_str).collect::<Vec<_>>());
}

#[test]
fn letters_may_be_numbered_primed_or_of_any_alphabet() {
    assert_same(
        "R1 Fa R1 Fb R1 Fc if a < b and 2c > a -> forward",
        &[
            "R1 Fd1 R1 Fd2 R1 Fd12 if d1 < d_2 and 2d12 > d_{1} -> forward",
            "(R_1, F_{d_1}, R_1, F_{d_{2}}, R_1, F_d_3) if d1 < d2 and 2d₃ > d₁ -> forward",
            "R₁ Fd₁ R₁ Fₐ₂ R₁ Fn1 if d₁ < a2 and 2n1 > d_1 -> forward",
            "R1 Fℓ R1 Fα R1 Fд if ℓ < α and 2д > ℓ -> forward",
            "R1 F_\\ell R1 F_{\\alpha_1} R1 F_\\delta if ℓ < α₁ and 2\\delta > \\ell -> forward",
            "R1 Fx R1 Fx' R1 F_{x''} if x < x′ and 2x'' > x -> forward",
            "(𝑅1, 𝐹𝑥, 𝑅1, 𝐹𝑦, 𝑅1, 𝐹𝑧) if 𝑥 < 𝑦 and 2𝑧 > 𝑥 and 𝑛 > 3 -> forward",
        ],
    );
}

#[test]
fn a_letter_is_the_same_in_any_mathematical_font() {
    assert_same(
        "R1 Fa R1 Fa R1 Fb if a < b -> forward",
        &[
            "R1 F𝑎 R1 Fa R1 F𝐛 if 𝒂 < b -> forward",
            "R1 Fh1 R1 Fℎ1 R1 F𝜔 if ℎ1 < \\omega -> forward",
            "R1 F𝛼 R1 Fα R1 F𝑛 if α < 𝑛 -> forward",
            "𝑡 < 𝑍 ∧ (R1, F𝑡, R1, Ft, R1, FZ) -> forward",
        ],
    );
}

#[test]
fn distances_tuples_and_parity_mean_what_they_do_on_paper() {
    assert_same_condition(
        "-2 <= a - c <= 2 and b > 3",
        &[
            "|a - c| <= 2 and b > 3",
            "ABS(c - a) < 3, b > 3",
            "2|a-c| < 5 && b > 3 || |a| < 0",
            "\\left|a - c\\right| \\le 2 \\wedge \\lvert -b \\rvert > 3",
            "||a - c| - 1| <= 1 and |0 - |b|| > 3",
        ],
    );
    assert_same_condition("a < c and not (a = 1 and b = 2)", &["a < c and (a, b) != (1, 2)", "a<c ∧ ¬((1,b) = (a,2))"]);
    assert_same_condition(
        "a mod 2 = 0 and (b - a) mod 2 = 1",
        &["a is even and b - a is odd and n IS ODD", "a is not odd, not b is even", "a even ∧ (a - b) odd"],
    );
}

#[test]
fn division_is_exact_and_rounding_is_asked_for() {
    assert_same_condition("2a < n", &["a < n/2", "a < \\frac{n}{2}", "a ≤ ⌊n/2⌋", "a < \\lceil n/2 \\rceil"]);
    assert_same_condition(
        "a = 6",
        &["a = floor(n/2)", "a = ceil(n/2) - 1", "a = -ceil(-n/2)", "a + 1/2 = n/2", "a = ﬂoor(n/2)"],
    );
    let halves = program("R1 F[(n-3)/2] R2 Fa -> back");
    assert_eq!([12, 13].map(|n| table_of(&halves, n).is_empty()), [true, false]);
    assert_same("R1 F6 R2 Fa -> back", &["R1 F⌊n/2⌋ R2 Fa -> back", "R1 F_{\\frac{n-1}{2}} R2 Fa -> back"]);
}

/// A random expression in `a`, `b` and `n`, with its value in units of 1/[`UNIT`].
fn expression(depth: u32, values: [i64; 3], dice: &mut Dice) -> (String, i64) {
    if depth == 0 {
        let at = dice.below(4) as usize;
        return (["a", "b", "n", "5"][at].into(), UNIT * values.get(at).unwrap_or(&5));
    }
    let ((x, one), (y, other)) = (expression(depth - 1, values, dice), expression(dice.below(depth), values, dice));
    let by = i64::from(2 + dice.below(2));
    match dice.below(10) {
        0 => (format!("({x} + {y})"), one + other),
        1 => (format!("({x} - {y})"), one - other),
        2 | 3 => (format!("({x}/{by})"), one / by),
        4 => (format!("({by}*{x})"), one * by),
        5 => (format!("({x} mod {by})"), one.rem_euclid(by * UNIT)),
        6 => (format!("floor({x}/{by})"), one.div_euclid(by * UNIT) * UNIT),
        7 => (format!("⌈{x}⌉"), (one + UNIT - 1).div_euclid(UNIT) * UNIT),
        8 => (format!("|{y} - {x}|"), (other - one).abs()),
        _ => (format!("min({x}, {y})"), one.min(other)),
    }
}

/// Four divisions by 2 or 3 leave a whole number of these.
const UNIT: i64 = 6 * 6 * 6 * 6;

#[test]
fn random_fractions_have_their_exact_values() {
    let (mut dice, view) = (Dice::for_run(19), "100200000");
    for _ in 0..2_000 {
        let (text, value) = expression(1 + dice.below(4), [2, 5, 9], &mut dice);
        let (relation, offset) = (pick(&["=", "<", ">="], &mut dice), i64::from(dice.below(3)) - 1);
        let rule = format!("R1 Fa T2 Fb if a = 2 and {text} {relation} {}/{UNIT} -> forward", value + offset);
        let holds = [("=", offset == 0), ("<", offset > 0), (">=", offset <= 0)].contains(&(relation, true));
        assert_eq!(table_of(&program(&rule), 9), if holds { format!("{view}f") } else { String::new() }, "{rule}");
    }
}

#[test]
fn abs_floor_and_ceil_nest_as_deep_as_anything() {
    type Level = (&'static str, &'static str, fn(i64) -> i64);
    let levels: [Level; 3] =
        [("abs(1 - ", ")", |x| (1 - x).abs()), ("floor(2/3 + ", " - 1)", |x| x - 1), ("ceil(1/3 + ", ")", |x| x + 1)];
    for (opening, closing, step) in levels {
        let nested = format!("{}a{}", opening.repeat(32), closing.repeat(32));
        for a in [1, 40, 41] {
            let value = (0..32).fold(a, |x, _| step(x));
            let rule = |value| program(&format!("R1 Fa T2 F0 if {nested} = {value} -> forward"));
            let moves = [value, value + 1].map(|value| !table_of(&rule(value), a as u32 + 2).is_empty());
            assert_eq!(moves, [true, false], "{opening} of {a}");
        }
    }
}

#[test]
fn a_condition_may_follow_a_wedge_or_lead_and_a_rule_may_go_over_lines() {
    assert_same(
        "R1 Fx R2 Fz if 2 <= x < z or x = 9 -> forward",
        &[
            "(R1, Fx, R2, Fz) ∧ 2 ≤ x < z ∨ x = 9 → r.Front",
            "R1 Fx R2 Fz AND 2 <= x < z or x = 9 -> forward \\\\",
            "RC1:: (2 ≤ x < z ∨ ||x| - 9| = 0) ∧ (R1, Fx, R2, Fz) → r.Front",
            "x >= 2 and (R_1, F_x, R_2, F_z), where x < z or x = 9 -> forward",
            "R1 Fx R2 Fz  # why\r\n  if 2 <= x\n\n  # more\n  and x < z\n  ∨ x = 9\n  \\to forward",
        ],
    );
    let long = program("rings n > 5  # small\n   and n is odd\nor: R1 Fa\n if a > 1\n -> stay\nif so: R1 Fa -> back");
    let rules: Vec<_> = long.clauses().iter().map(|it| (it.name.as_str(), it.line, it.last_line)).collect();
    assert_eq!((long.rings(), rules), ("n > 5 and n is odd", vec![("or", 3, 5), ("if so", 6, 6)]));
    assert_eq!(Program::read(long.packed()).unwrap(), long);
}

#[test]
fn lines_are_numbered_as_in_an_editor() {
    let parted = program("R1 F2 -> stay # a comment\u{2028}R1 F3 -> back\u{85}\rR1 Fa -> stay");
    assert_eq!(parted.clauses().iter().map(|it| it.line).collect::<Vec<_>>(), [1, 1, 2]);
    let mistake = Program::parse("title A\u{2028}\nrobots 1\u{2029}R1 Fa if b > 0 -> stay").unwrap_err();
    assert_eq!((mistake.line, mistake.column), (2, 19));
}

#[test]
fn what_the_language_lacks_is_refused_by_name_and_a_slip_by_its_fix() {
    let too_deep = format!("R1 Fa if {}a{} > 0 -> stay", "abs(1 - ".repeat(33), ")".repeat(33));
    let remainders = (0..5).fold("a".to_owned(), |inner, _| format!("({inner}{})", " mod 7".repeat(25)));
    for (text, line, column, part) in [
        ("lights 2\nR1 Fa -> stay", 1, 1, "lights"),
        ("R1 Fa if r.light = red -> stay", 1, 12, "lights"),
        ("R1 Fa -> forward, Green", 1, 19, "lights"),
        ("red: R1 Fa -> foward", 1, 15, "Did you mean forward?"),
        ("R1 Fa -> backward", 1, 10, "Did you mean back?"),
        ("visibility: 2", 1, 1, "limited visibility"),
        ("R1 F1 R1 ? -> stay", 1, 10, "limited visibility"),
        ("lead: . (G) W -> back", 1, 7, "sight 1"),
        ("robots k", 1, 8, "team of any size"),
        ("robots >= 3", 1, 8, "team of any size"),
        ("Rk Fa -> stay", 1, 2, "team of any size"),
        ("R1 Fa T_{k-1} Fb -> stay", 1, 10, "team of any size"),
        ("(R_x, F_a) -> stay", 1, 4, "team of any size"),
        ("R2 F[n-k] -> stay", 1, 8, "team of any size"),
        ("(R1, Fd1, ..., R1, Fdk) -> stay", 1, 11, "team of any size"),
        ("R1 Fa -> clockwise", 1, 10, "chirality"),
        ("rings n ≡ 1 (mod 3)", 1, 9, "n mod 3 = 1"),
        ("R1 Fd1 if d2 > 0 -> stay", 1, 11, "d2 is an unknown variable: expected one of d1, n"),
        ("R1 Fd1 R1 Fd2 if d1 d2 > 0 -> stay", 1, 18, "product of two variables"),
        ("R1 Fa if n/a > 1 -> stay", 1, 12, "to divide by"),
        ("R1 Fa if a/0 > 1 -> stay", 1, 12, "to divide by"),
        ("R1 Fa if a/1000/1001 > 1 -> stay", 1, 10, "smaller divisors"),
        ("R1 F(n-3)/2 -> stay", 1, 10, "brackets round the whole"),
        ("R1 Fa if |a > 1 -> stay", 1, 13, "\"|\""),
        ("R1 Fa if (a, n) = 1 -> stay", 1, 19, "as many numbers"),
        ("R1 Fa if a, n > 1 -> stay", 1, 13, "min(a, b) > 0"),
        ("R1 Fa\n  if a is prime\n  -> stay", 2, 11, "even or odd"),
        ("phase One\n if a > 0 -> stay", 2, 2, "a rule above"),
        ("-> stay", 1, 1, "a rule above"),
        (&too_deep, 1, 268, "32 deep"),
        ("R1 Fa if (454279*337*92737/11) / (1000000*1000000*1000000) = 1/649657 -> stay", 1, 10, "overflow"),
        ("R1 Fa R1 F\u{430} -> stay", 1, 11, "(U+0430) only looks like a"),
        ("R1 F\\mu R1 F\u{b5} -> stay", 1, 13, "only looks like"),
        ("R1 F𝑛 if n > 2 -> stay", 1, 10, "n is the size of the ring"),
        (&format!("R1 Fa if {remainders} > 0 -> stay"), 1, 11, "less nesting"),
    ] {
        let mistake = Program::parse(text).expect_err(text);
        assert!(mistake.message.contains(part) && mistake.message.contains("expected"), "{text}: {mistake}");
        assert_eq!((mistake.line, mistake.column), (line, column), "{text}: {mistake}");
    }
}
