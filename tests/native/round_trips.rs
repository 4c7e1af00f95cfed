//! What the product writes, it reads back unchanged; and no text makes a reader panic.

use crate::support::{scattered, seeded};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use ring_explorer::model::{Moves, RobotSet};
use ring_explorer::protocol::{Base, Decision, Outcome, RuleTable, Rules};
use ring_explorer::run::{Choice, Cue, Dice, MAX_STEP, SchedulerName, Script};
use ring_explorer::text::decode;
use ring_explorer::{Engine, Scenario};

fn plays() -> impl Strategy<Value = Cue> {
    (prop_oneof![1..4u16, 1..512u16], any::<[u16; 2]>()).prop_map(|(active, [one, other])| {
        let (clockwise, anticlockwise) = (RobotSet(active & one), RobotSet(active & other & !one));
        Cue::Play(Choice { active: RobotSet(active), moves: Moves { clockwise, anticlockwise } })
    })
}

/// The cues before the loop and within it, each with its repeats.
fn recordings() -> impl Strategy<Value = [Vec<(Cue, u32)>; 2]> {
    let cues = prop_oneof![plays(), select(&SchedulerName::ALL[..6]).prop_map(Cue::Defer)];
    (vec((cues, 1..12u32), 0..6), vec((plays(), 1..3u32), 0..3)).prop_map(Into::into)
}

fn script([before, lap]: &[Vec<(Cue, u32)>; 2]) -> Script {
    let mut script = Script::default();
    before.iter().for_each(|&(cue, times)| script.push(cue, times).unwrap());
    if !lap.is_empty() {
        script.start_loop();
    }
    lap.iter().for_each(|&(cue, times)| script.push(cue, times).unwrap());
    script
}

fn table(n: u32, k: usize, dice: &mut Dice) -> RuleTable {
    let rows = dice.below(6);
    let row = |_| {
        let view = scattered(n, k, dice).view(0).0;
        let outcomes = (0..=dice.below(16)).map(|_| Outcome::ALL[dice.below(4) as usize]);
        (view, outcomes.fold(Decision::OPEN, Decision::or))
    };
    (0..rows).map(row).collect()
}

fn scenarios() -> impl Strategy<Value = Scenario> {
    let (teams, schedulers) = (prop_oneof![Just(4), 1..=9usize], select(&SchedulerName::ALL[..]));
    (3..30u32, teams, select(&Base::ALL[..]), schedulers, any::<u32>(), recordings(), 0..=MAX_STEP).prop_map(
        |(n, k, base, scheduler, seed, recording, step)| {
            let (dice, base) = (&mut Dice::for_run(seed), if k == 4 && n >= 5 { base } else { Base::Custom });
            let rules = Rules::new(base, table(n, k, dice), n, k).unwrap();
            Scenario { start: scattered(n, k, dice), rules, scheduler, seed, script: script(&recording), step }
        },
    )
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn a_link_gives_back_its_scenario(scenario in scenarios()) {
        let link = scenario.to_link();
        prop_assert!(link.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-=&".contains(&byte)), "{}", link);
        prop_assert_eq!(Scenario::from_link(&link), Ok(scenario));
    }

    #[test]
    fn a_script_gives_back_every_cue(recording in recordings()) {
        let read = Script::parse(&script(&recording).to_string()).unwrap();
        let [before, lap] = recording.map(|cues| cues.into_iter().flat_map(|(cue, times)| vec![cue; times as usize]));
        let mut expected = before.chain(lap.cycle());
        for taken in 0..100 {
            prop_assert_eq!(read.cue(taken), expected.next());
        }
    }

    #[test]
    fn both_forms_give_back_a_table(n in 3..30u32, k in 1..=9usize, seed: u32) {
        let table = table(n, k, &mut Dice::for_run(seed));
        for text in [table.short_form(), table.long_form()] {
            prop_assert_eq!(RuleTable::parse(&text, n, k), Ok(table.clone()));
        }
    }

    #[test]
    fn a_damaged_link_is_refused_or_playable(scenario in scenarios(), damage in vec(any::<(Index, u8)>(), 1..4)) {
        let mut bytes = Scenario { script: Script::default(), step: 0, ..scenario }.to_link().into_bytes();
        damage.into_iter().for_each(|(place, byte)| *place.get_mut(&mut bytes) = byte);
        if let Ok(scenario) = Scenario::from_link(&decode(&bytes)) {
            prop_assert_eq!(Scenario::from_link(&scenario.to_link()), Ok(scenario.clone()));
            if let Ok(engine) = Engine::new(Scenario { step: 20, ..scenario }) {
                prop_assert!(engine.state().visited <= engine.state().n);
            }
        }
    }
}
