//! Plays a verdict's counterexamples in the engine, and holds them to what they claim.

use crate::support::{engine, trace};
use ring_explorer::jobs::Check;
use ring_explorer::run::Cue;
use ring_explorer::{Engine, State};
use std::collections::BTreeSet;

pub fn assert_counterexamples(check: &Check, sequential: bool) {
    let (uncovered, endless) = (&check.counterexamples.covers, &check.counterexamples.terminates);
    assert_eq!((uncovered.is_none(), endless.is_none()), (check.covers, check.terminates));
    if let Some(link) = uncovered {
        let mut run = engine(link);
        let steps = run.scenario().script.len() as usize;
        let states = played(&mut run, steps, sequential);
        let visited: BTreeSet<_> = states.iter().flat_map(|state| &state.robots).collect();
        assert!(states[steps].terminal && visited.len() < check.n as usize, "{link}");
    }
    if let Some(link) = endless {
        let mut run = engine(link);
        let lap = run.look_ahead(0).lap.expect(link);
        let (from, length) = (lap.from as usize, lap.length as usize);
        // A lap may turn the ring by one node, so only after n of them is every robot back.
        let states = played(&mut run, from + length * check.n as usize, sequential);
        assert_eq!(states[from].robots, states[states.len() - 1].robots, "{link}");
        for steps in states[from + 1..].chunks(length) {
            let activated: BTreeSet<_> = steps.iter().flat_map(|state| &state.active).collect();
            assert_eq!(activated.len(), states[0].robots.len(), "{link}");
        }
        assert!(lap.fair && states.iter().all(|state| !state.terminal), "{link}");
    }
}

/// The start and exactly `steps` more states, all of which the model allows.
fn played(run: &mut Engine, steps: usize, sequential: bool) -> Vec<State> {
    let link = run.link();
    assert!(!run.scenario().start.has_tower(), "{link}");
    let mut states = trace(run, 1);
    for _ in 0..steps {
        let before = run.now().prospects;
        let Some(Cue::Play(choice)) = run.scenario().script.cue(run.now().step) else { panic!("{link}") };
        assert!(run.step() && before.disobeying(choice).is_empty(), "{link}");
        assert!(!sequential || run.state().active.len() == 1, "{link}");
        states.push(run.state());
    }
    states
}
