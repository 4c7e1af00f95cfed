#![no_main]

use ring_explorer::Scenario;
use ring_explorer::analysis::prism;
use ring_explorer::jobs::{self, Question};
use ring_explorer::model::{Configuration, Model};
use ring_explorer::protocol::{Program, Protocol, RuleTable, Rules};
use ring_explorer::run::{Blind, Dice, SchedulerName, Script};
use ring_explorer::text::decode;
use ring_explorer_fuzz::{accepted, exercise};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let text = decode(bytes);
    if let Err(mistake) = Program::parse(&text) {
        assert!((1..=1 + text.len()).contains(&(mistake.line as usize)) && mistake.column > 0, "{mistake:?}");
    }
    let Some(program) = accepted(Program::read(&text)) else { return };
    let mut dice = Dice::for_run(bytes.iter().map(|&byte| u32::from(byte)).sum());
    check_packing(&program, &mut dice);

    let (n, k) = ([3, 7, 12, 13, 100_000][dice.below(5) as usize], program.k());
    let robots: Vec<u32> = (0..k).map(|_| dice.below(n)).collect();
    let model = Model::ALL[dice.below(2) as usize];
    let start = Configuration::new(n, &robots).unwrap();
    let rules = Rules::of_program(program, RuleTable::default(), k).unwrap().in_model(model);
    check_jobs(&Question { n, k, rules: rules.clone(), start: Some(start), sequential: false });
    exercise(Scenario {
        start,
        rules,
        scheduler: SchedulerName::Blind(Blind::Random),
        seed: 1,
        script: Script::default(),
        step: 0,
    });
});

/// The packed form gives the exact text back. Damaged, it gives that text or is refused.
fn check_packing(program: &Program, dice: &mut Dice) {
    let packed = program.packed();
    assert_eq!(Program::read(packed).as_ref(), Ok(program));
    let at = dice.below(packed.len() as u32) as usize;
    assert!(accepted(Program::read(&packed[..at])).is_none(), "{packed} cut at {at}");
    let other = dice.below(packed.len() as u32) as usize;
    let altered = [&packed[..at], &packed[other..=other], &packed[at + 1..]].concat();
    assert!(accepted(Program::read(&altered)).is_none_or(|read| read == *program), "{altered}");
}

/// The explanation agrees with the decision, the LaTeX table is balanced ASCII, and a PRISM model can be written.
fn check_jobs(question: &Question) {
    let Question { n, k, rules, start, .. } = question;
    let explained = jobs::explain(question, 0).unwrap();
    let first_fit = explained.rules.iter().position(|rule| rule.readings.iter().any(|reading| reading.fits));
    assert_eq!(first_fit, rules.ruling(&start.unwrap().view(0).0).0.clause.map(usize::from));

    let table = jobs::latex_of(question).unwrap().replace("\\{", "").replace("\\}", "").replace("\\$", "");
    let count = |symbol| table.matches(symbol).count();
    assert!(table.is_ascii() && count('{') == count('}') && count('$') % 2 == 0, "{table}");
    // With T and O a larger team has so many layouts that the model would starve the fuzzer.
    if *k <= 4 {
        accepted(prism::of_rules(rules, *n, *k, None));
    }
}
