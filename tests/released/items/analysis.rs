//! What the release has in `analysis`.

use super::*;

structs! {
    Findings { table: Option<RuleTable>, finished: bool, tried: u64, protocols: u128, exploring: u128 }
    Counterexample { start: Configuration, script: Script, witnesses: Vec<View> }
    Verdict { classes: usize, uncovered: Option<Counterexample>, endless: Option<Counterexample>, needs_fairness: bool }
}

enums! {
    Aim { First, Count, Thrifty { 0: u64 } }
    Driver { Extreme { 0: Goal }, Uniform { 0: Activation }, Following { 0: &Adversary } }
    Reward { Moves, MovesIn { 0: u8 }, Steps }
    Goal { Most, Fewest }
    Index { Ranked { offsets: &[u32], slots: usize }, Hashed { slots: FxHashMap<Class, u32>, limit: usize } }
}

implements! {
    Tally: Default, Send, Sync;
    Aim: Copy, Debug, Eq, Send, Sync;
    Findings: Clone, Debug, Default, Send, Sync;
    Adversary: Scheduler, Send, Sync;
    Costs: Send, Sync;
    Driver: Copy, Send, Sync;
    Reward: Copy, Debug, Eq, Send, Sync;
    Goal: Copy, Debug, Eq, Send, Sync;
    Index: Send, Sync;
    Counterexample: Clone, Debug, Send, Sync;
    Verdict: Clone, Debug, Send, Sync;
    Space: Send, Sync;
}

constants! {
    analysis::MAX_STATES: usize;
}

functions! {
    [analysis::bound::needed](n: u32, k: usize) -> u32;
    [analysis::bound::is_memory](configuration: &Configuration) -> bool;
    [analysis::bound::memory](space: &Space) -> Result<Vec<Configuration>>;
    [Tally::meet](this: &mut Tally, configuration: &Configuration) -> Option<usize>;
    [analysis::prism::model](space: &Space, protocol: &dyn Protocol, start: Option<Configuration>) -> Result<String>;
    [analysis::search::options](view: &View) -> &'static [Decision];
    [analysis::search::undefined_views](space: &Space, protocol: &dyn Protocol) -> Result<Vec<View>>;
    [analysis::search::search](space: &Space, protocol: &dyn Protocol, activation: Activation, aim: Aim,
        go_on: &mut dyn FnMut(u64) -> bool) -> Result<Findings>;
    [Adversary::new](goal: Goal, start: &Configuration, protocol: &dyn Protocol, limit: usize) -> Result<Adversary>;
    [Costs::from_start](start: &Configuration, protocol: &dyn Protocol, driver: Driver, reward: Reward,
        limit: usize) -> Result<Costs>;
    [Costs::costliest](space: &Space, protocol: &dyn Protocol, driver: Driver,
        progress: Progress) -> Result<(Configuration, f64)>;
    [Costs::of](this: &Costs, configuration: &Configuration) -> f64;
    [Index::hashed](n: u32, k: usize, limit: usize) -> Result<Index>;
    [Verdict::explores](this: &Verdict) -> bool;
    [analysis::check](space: &Space, protocol: &dyn Protocol, activation: Activation,
        progress: Progress) -> Result<Verdict>;
    [Space::new](n: u32, k: usize) -> Result<Space>;
    [Space::admit](n: u32, k: usize) -> Result<usize>;
    [Space::n](this: &Space) -> u32;
    [Space::k](this: &Space) -> usize;
    [Space::index](this: &Space) -> Index;
    [Space::each_class](this: &Space, visit: impl FnMut(Class) -> Result<()>) -> Result<()>;
    [Space::each_start](this: &Space, progress: Progress, visit: impl FnMut(Class) -> Result<()>) -> Result<()>;
    [Space::each_reached](this: &Space, protocol: &dyn Protocol, activation: Activation,
        visit: impl FnMut(Class) -> Result<()>) -> Result<()>;
}
