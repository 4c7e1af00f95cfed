#![no_main]

use ring_explorer::Scenario;
use ring_explorer::protocol::{Base, Decision, Outcome, RuleTable, Rules};
use ring_explorer::run::{SchedulerName, Script};
use ring_explorer::text::decode;
use ring_explorer_fuzz::{accepted, exercise};

const RINGS_AND_TEAMS: [(u32, usize); 4] = [(3, 1), (4, 3), (6, 4), (5, 9)];

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let text = decode(bytes);
    for (n, k) in RINGS_AND_TEAMS {
        let Some(table) = accepted(RuleTable::parse(&text, n, k)) else { continue };
        assert_eq!(RuleTable::parse(&table.long_form(), n, k).as_ref(), Ok(&table));
        let Some((view, _)) = table.rows().next() else { continue };

        let (mut edited, decision) = (table.clone(), Decision::attempt(Outcome::Back));
        edited.set(view, decision);
        assert_eq!(RuleTable::parse(&RuleTable::edit_text(&text, view, Some(decision)), n, k), Ok(edited));

        exercise(Scenario {
            start: view.configuration(),
            rules: Rules::new(Base::Custom, table, n, k).unwrap(),
            scheduler: SchedulerName::ALL[bytes.len() % SchedulerName::ALL.len()],
            seed: 1,
            script: Script::default(),
            step: 0,
        });
    }
});
