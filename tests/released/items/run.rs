//! What the release has in `run`.

use super::*;

structs! {
    Choice { active: RobotSet, moves: Moves }
    Toss { moves: Moves, free: RobotSet }
    PhaseSpan { from: u32, phase: Option<u8> }
}

fields! {
    Moment { prospects: Prospects, coverage: Coverage, step: u32, moves: u32, last: Choice, tossed: RobotSet,
        dice: Dice }
    Prospects { configuration: Configuration, rule: Rule }
}

enums! {
    Activation { Distributed, Sequential, Synchronous }
    Blind { Random, Sequential, RoundRobin, Synchronous }
    SchedulerName { Blind { 0: Blind }, Worst, Best, Manual }
    Cue { Play { 0: Choice }, Defer { 0: SchedulerName } }
}

implements! {
    Dice: Clone, Debug, Send, Sync;
    Moment: Clone, Debug, Send, Sync;
    Activation: Copy, Debug, Eq, Send, Sync;
    Choice: Copy, Debug, Default, Eq, Send, Sync;
    Prospects: Copy, Debug, Send, Sync;
    Toss: Copy, Debug, Default, Eq, Send, Sync;
    Blind: Copy, Debug, Eq, Scheduler, Send, Sync;
    SchedulerName: Copy, Debug, Eq, Send, Sync;
    Cue: Copy, Debug, Eq, Send, Sync;
    Script: Clone, Debug, Default, Display, Eq, Send, Sync;
    PhaseSpan: Copy, Debug, Eq, Send, Serialize, Sync;
}

constants! {
    SchedulerName::ALL: [SchedulerName; 7];
    run::MAX_SCRIPT_BYTES: usize;
    run::MAX_SCRIPT_STEPS: u32;
    run::MAX_STEP: u32;
}

functions! {
    [Dice::for_run](seed: u32) -> Dice;
    [Dice::for_start](seed: u32) -> Dice;
    [Dice::for_hand](seed: u32, step: u32) -> Dice;
    [Dice::below](this: &mut Dice, bound: u32) -> u32;
    [Moment::start](configuration: Configuration, protocol: &dyn Protocol, seed: u32) -> Moment;
    [Moment::configuration](this: &Moment) -> &Configuration;
    [Moment::visited](this: &Moment) -> u32;
    [Moment::waited](this: &Moment, robot: usize) -> u32;
    [Moment::choose](this: &mut Moment, scheduler: &dyn Scheduler) -> Option<Choice>;
    [Moment::apply](this: &mut Moment, choice: Choice, protocol: &dyn Protocol);
    [Moment::advance](this: &mut Moment, scheduler: &dyn Scheduler, protocol: &dyn Protocol) -> bool;
    [Prospects::new](configuration: Configuration, protocol: &dyn Protocol) -> Prospects;
    [Prospects::decision](this: &Prospects, robot: usize) -> Decision;
    [Prospects::movers](this: &Prospects) -> RobotSet;
    [Prospects::idlers](this: &Prospects) -> RobotSet;
    [Prospects::tossers](this: &Prospects) -> RobotSet;
    [Prospects::directions](this: &Prospects) -> Moves;
    [Prospects::is_terminal](this: &Prospects) -> bool;
    [Prospects::chance_of_moving](this: &Prospects, active: RobotSet) -> f64;
    [Prospects::disobeying](this: &Prospects, choice: Choice) -> RobotSet;
    [Prospects::toss](this: &Prospects, active: RobotSet, dice: &mut Dice) -> Toss;
    [Prospects::each_toss](this: &Prospects, active: RobotSet, visit: &mut impl FnMut(f64, Toss));
    [Prospects::each_move](this: &Prospects, activation: Activation, visit: impl FnMut(Moves));
    [Toss::len](this: Toss) -> u32;
    [Toss::is_empty](this: Toss) -> bool;
    [Toss::pick](this: Toss, clockwise: RobotSet) -> Moves;
    [SchedulerName::name](this: SchedulerName) -> &'static str;
    [Script::parse](text: &str) -> Result<Script>;
    [Script::len](this: &Script) -> u32;
    [Script::is_empty](this: &Script) -> bool;
    [Script::loop_start](this: &Script) -> Option<u32>;
    [Script::start_loop](this: &mut Script);
    [Script::push](this: &mut Script, cue: Cue, times: u32) -> Result<()>;
    [Script::cue](this: &Script, taken: u32) -> Option<Cue>;
    [Script::defers_to](this: &Script, scheduler: SchedulerName) -> bool;
    [Script::first](this: &Script, steps: u32, scheduler: SchedulerName) -> Result<Script>;
    [Timeline::new](start: Moment, protocol: Box<dyn Protocol>, scheduler: Box<dyn Scheduler>) -> Timeline;
    [Timeline::now](this: &Timeline) -> &Moment;
    [Timeline::before](this: &Timeline) -> &Moment;
    [Timeline::furthest](this: &Timeline) -> u32;
    [Timeline::has_ended](this: &Timeline) -> bool;
    [Timeline::phases](this: &Timeline) -> &[PhaseSpan];
    [Timeline::advance](this: &mut Timeline) -> bool;
    [Timeline::seek](this: &mut Timeline, step: u32);
    [Timeline::samples](this: &mut Timeline) -> Vec<Moment>;
    [Timeline::excursion](this: &mut Timeline, look: impl FnOnce(&mut Timeline) -> u32) -> u32;
}

yielding! {
    [Prospects::activations](this: &Prospects, activation: Activation) -> Iterator<Item = RobotSet>;
    [Toss::picks](this: Toss) -> Iterator<Item = Moves>;
}
