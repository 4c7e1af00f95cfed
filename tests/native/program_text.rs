//! Reading a program, as people type and paste it.

use crate::random_programs::{pick, random_program};
use crate::support::{program, table_of};
use ring_explorer::model::Configuration;
use ring_explorer::protocol::{Program, StartFlags, TaskName};
use ring_explorer::run::Dice;
use ring_explorer::text::decode;

#[track_caller]
pub fn assert_same(clean: &str, spellings: &[&str]) {
    let expected = table_of(&program(clean), 13);
    assert!(!expected.is_empty(), "{clean}");
    spellings.iter().for_each(|spelling| assert_eq!(table_of(&program(spelling), 13), expected, "{spelling}"));
}

#[test]
fn patterns_read_as_papers_print_them() {
    assert_same(
        "R2 F2 R1 F[n-5] -> forward",
        &[
            "RL1:: (R2, F2, R1, F[n-5]) -> r.Front",
            "$(R_2, F_2, R_1, F_{n-5})$ \\rightarrow front",
            "$R_2$ $F_2$ $R_1$ $F_{n-5}$ $\\to$ FORWARD",
            "(R₂, F₂, R₁, Fₙ₋₅) → r.front",
            "R2 F2 R1 F(n−5) => Forward # a comment",
            "R1 F0 R1 F2 R1 F_x -> forward",
            "r2f2r1f[n-5]->forward",
            "TITLE Any\r\nRobots 3\rRINGS n ≥ 6\u{2028}Phase One\n\u{a0}R2\tF2 R1 Fx IF x >= 0 -> forward\n",
        ],
    );
    assert_same(
        "R2 F2 R1 Fa -> stay back either",
        &["R2 F2 R1 Fa -> idle, r.Back, r.Doubt", "R2 F2 R1 Fa -> doubt back stay"],
    );
}

#[test]
fn conditions_read_in_every_spelling() {
    let rule = |condition: &str| format!("R1 Fa R1 Fb R1 Fc if {condition} -> forward");
    let spellings = [
        "a ≤ b ∧ b ≠ 2 ∨ ¬(c ≥ 2·a) ∧ c mod 3 = 1",
        "a \\leq b \\wedge b \\neq 2 \\vee \\neg(c \\geq 2a) \\land c \\bmod 3 = 1",
        "$a \\le b$ AND $b \\ne 2$ \\lor NOT c \\ge a*2 And c MOD 3 = 1",
        "a <= b && b != 2 || !(c >= 2*a) && c % 3 == 1",
        "(min(a, b) = a and not b = 2) or (c - 2(a + 1) < -2 and (c - 3000) mod 3 = 1)",
    ];
    assert_same(
        &rule("a <= b and b != 2 or not c >= 2a and c mod 3 = 1"),
        &spellings.map(rule).each_ref().map(String::as_str),
    );
    assert_same(&rule("0 < a and a <= b and b < 5"), &[&rule("0 < a <= b < 5")]);
}

#[test]
fn a_file_reads_in_every_encoding() {
    let text = "title Été\r\nR2 F2 R1 Fa -> back\r\n";
    let utf16 =
        |bytes: fn(u16) -> [u8; 2]| "\u{feff}".encode_utf16().chain(text.encode_utf16()).flat_map(bytes).collect();
    let windows = text.chars().map(|c| c as u8).collect();
    for bytes in
        [utf16(u16::to_le_bytes), utf16(u16::to_be_bytes), windows, [b"\xef\xbb\xbf", text.as_bytes()].concat()]
    {
        assert_eq!(program(&decode(&bytes)).title(), "Été");
    }
}

#[test]
fn a_mistake_has_its_line_its_column_and_what_was_expected() {
    let nested = format!("R1 Fa if {}a{} > 0 -> stay", "(".repeat(33), ")".repeat(33));
    for (text, line, column, part) in [
        ("", 1, 1, "a rule"),
        ("robots 4\n\nx: R2 Fa R1 -> stay", 3, 4, "add 1"),
        ("R2 Fa\u{a0}R1 Fb if c > 0 -> stay", 1, 16, "c is an unknown variable"),
        ("R1 F[a+1] -> stay", 1, 6, "stands alone"),
        ("R1 Fa R1 Fb if a * b > 0 -> stay", 1, 16, "product of two variables"),
        ("R1 Fa R1 Fb if ab > 0 -> stay", 1, 16, "product of two variables"),
        ("R1 Fa R1 Fb if a mod b = 0 -> stay", 1, 22, "constant above 0"),
        ("R1 Fa if a -> stay", 1, 12, "a comparison"),
        ("R1 Fa-1 -> stay", 1, 6, "brackets"),
        ("R₁ Fₐ → sideways", 1, 9, "\"sideways\""),
        ("R1 Fa forward", 1, 7, "->"),
        ("Fa R1 -> stay", 1, 1, "own node"),
        ("R9 R1 -> stay", 1, 4, "limit is 9"),
        ("O Fa T Fb -> stay", 1, 1, "robots 3"),
        ("O Fa T Fb -> stay\nrobots 2", 1, 1, "at least 3"),
        ("O2 Fa -> stay", 1, 2, "O O"),
        ("task wander", 1, 6, "explore, gather, patrol or roam"),
        ("starts odd", 1, 8, "with towers"),
        ("rings a > 3\nR1 Fa -> stay", 1, 7, "unknown variable"),
        ("R1 F1000001 -> stay", 1, 5, "1,000,000"),
        ("R1 Fa if 1000000*1000000*1000000*a > 0 -> stay", 1, 10, "overflow"),
        (&nested, 1, 42, "32 deep"),
        (&"R1 Fa -> stay\n".repeat(201), 201, 1, "limit is 200"),
        (&"#".repeat(100_001), 1, 1, "100,000 bytes"),
    ] {
        let mistake = Program::parse(text).expect_err(text);
        assert_eq!((mistake.line, mistake.column), (line, column), "{mistake}");
        assert!(mistake.message.contains(part) && mistake.message.contains("expected"), "{mistake}");
    }
}

#[test]
fn a_program_at_its_limits_runs() {
    let deep = (0..32).fold("a".to_owned(), |inner, _| format!("1 + 2min(n, 3 + {inner})"));
    let text = format!("R1 Fa if {deep} > 1000000 -> stay\n").repeat(99) + "R1 Fa -> either";
    assert_eq!(table_of(&program(&text), 4), "1000f");
}

#[test]
fn damaged_text_is_read_or_refused_at_a_place_within_it() {
    let pieces = [
        "", "(", ")", "[", "F", "R", "T2", "₃", "\\", "$", "->", ":", "#", "\n", " mod ", "-", "é", "999999", "if",
        ",", "|", "||", "/", "⌊", "_", " is ", "\nand ", "∧ R",
    ];
    let (mut dice, mut read) = (Dice::for_run(7), 0);
    for _ in 0..3_000 {
        let mut text: Vec<String> =
            random_program(1 + dice.below(5), false, &mut dice).chars().map(String::from).collect();
        for _ in 0..dice.below(3) {
            let at = dice.below(text.len() as u32) as usize;
            text[at] = pick(&pieces, &mut dice).into();
        }
        let text = text.concat();
        match Program::parse(&text) {
            Ok(program) => {
                assert_eq!(Program::read(program.packed()).unwrap().text(), text);
                table_of(&program, 10);
                read += 1;
            }
            Err(mistake) => {
                let line = text.split('\n').nth(mistake.line as usize - 1).expect(&text);
                assert!((1..=line.chars().count() + 1).contains(&(mistake.column as usize)), "{text}: {mistake}");
            }
        }
    }
    assert!((1_000..2_500).contains(&read), "{read}");
}

#[test]
fn t_and_o_stand_for_every_height_that_the_team_allows() {
    assert_same(
        "R1 Fa T2 Fb R1 Fc if a < b -> back\nR1 Fa T3 Fb if a < b -> stay forward",
        &["R1 Fa T Fb R1 Fc if a < b -> back\n(R_1, F_a, T, F_b) if a < b -> stay forward\nrobots 4"],
    );
    // Which of the rules below matches depends on the direction, and one rule that matches both ways has none.
    assert_same(
        "T2 Fa R1 Fb R1 Fc if a = c = 2 -> either\nR1 Fa T2 Fb R1 Fc if a = c = 2 -> either\n\
         T2 F2 R1 Fb R1 Fc -> back\nR1 F2 T2 Fb R1 Fc -> back\nR1 F2 R1 Fb T2 Fc -> back",
        &["robots 4\nO F2 O Fb O Fc -> back"],
    );
}

#[test]
fn a_program_names_its_task_and_its_starts() {
    let gather = program("Task: Gather\nstarts with towers\nSTARTS not periodic\nR1 Fa T2 Fb -> forward");
    assert_eq!((gather.task(), gather.start_flags().to_string().as_str()), (TaskName::Gather, "towers-aperiodic"));
    assert_eq!(gather.start_flags(), "Aperiodic, towers".parse().unwrap());
    assert!("towers-odd".parse::<StartFlags>().is_err() && "wander".parse::<TaskName>().is_err());

    let named = program("task: R1 Fa -> stay\nstarts: R1 Fa -> stay\ntask gather: R1 Fa -> stay");
    assert_eq!(named.clauses().iter().map(|it| &it.name).collect::<Vec<_>>(), ["task", "starts", "task gather"]);
    assert_eq!((named.task(), named.start_flags()), (TaskName::Explore, "towerless".parse().unwrap()));
}

#[test]
fn a_start_fits_a_pattern_from_any_robot_in_either_direction() {
    let picky = program("starts like R2 Fa R1 Fb\nstarts like T Fa O Fb\nstarts unlike R1 F1 R2 Fb if b > 2");
    let fits = |n, robots: [u32; 3]| picky.fits_start_patterns(&Configuration::new(n, &robots).unwrap());
    assert!(fits(9, [0, 4, 5]) && fits(9, [3, 7, 7]) && fits(6, [0, 2, 3]));
    assert!(!fits(9, [0, 2, 5]) && !fits(9, [0, 2, 3]) && !fits(9, [0, 1, 3]) && !fits(9, [4, 4, 4]));
    assert_eq!(picky.start_patterns()[2].to_string(), "unlike R1 F1 R2 Fb if b > 2");
}

#[test]
fn what_the_robots_must_sense_is_read_off_the_rules() {
    for (rules, senses) in [
        ("O Fa O Fb -> stay\nstarts like T2 Fa R1 Fb", "none"),
        ("O Fa O Fb -> stay\nR1 Fa O Fb -> stay\nT Fa O Fb -> stay", "local weak"),
        ("R2 Fa O Fb -> stay", "global weak"),
        ("O Fa T Fb -> stay", "global weak"),
        ("O Fa O Fb -> stay\nT2 Fa O Fb -> stay", "global strong"),
    ] {
        assert_eq!(program(&format!("robots 3\n{rules}")).senses().name(), senses, "{rules}");
    }
}

#[test]
fn only_what_robots_do_and_what_is_claimed_make_another_program() {
    let text = "task gather\nrings n > 5\nstarts rigid\nstarts like R2 Fa R1 Fb\ngo: R1 Fa T2 Fb if a < b -> forward";
    let same = |old, new| program(text).means_the_same(&program(&text.replace(old, new)));
    assert!(same("go:", "title New\nphase One # why\n\nwalk:") && same("Fa T2 Fb if a < b", "F_x T_2 F_y if x<y"));
    for (old, new) in [
        ("gather", "patrol"),
        ("> 5", "> 4"),
        ("rigid", "with towers"),
        ("like", "unlike"),
        ("R2 Fa", "R2 F1"),
        ("a < b", "a <= b"),
        ("forward", "back"),
        ("forward", "forward\nR3 Fa -> back"),
    ] {
        assert!(!same(old, new), "{new}");
    }
}
