//! What the release has in `engine` and at the crate's root.

use super::*;

structs! {
    Lap { from: u32, length: u32, fair: bool, coins: LapCoins }
    Scenario { start: Configuration, rules: Rules, scheduler: SchedulerName, seed: u32, script: Script, step: u32 }
    Outlook { furthest: u32, ended: bool, phases: Vec<PhaseSpan>, lap: Option<Lap>, legal_start: bool }
    Sight { clockwise: String, anticlockwise: String, symmetric: bool, rule: Rule, intents: Vec<Intent> }
    State { step: u32, moves: u32, n: u32, robots: Vec<u32>, active: Vec<u32>, tossed: Vec<u32>, waited: Vec<u32>,
        visited: u32, phase: Option<u8>, rule: Rule, terminal: bool }
}

fields! {
    Fields { notices: Vec<String> }
}

enums! {
    LapCoins { Untossed, Retried, Fixed }
    Key { V, N, Robots, Protocol, Rules, Scheduler, Seed, Script, Step }
    Intent { Stay, Clockwise, Anticlockwise, Either }
    Error { Value { key: &'static str, value: String, allowed: String }, Row { line: usize, reason: String },
        Input { 0: String }, Limit { what: String, limit: u64, unit: &'static str } }
}

aliases! {
    ring_explorer::Engine = Engine;
    ring_explorer::Scenario = Scenario;
    ring_explorer::State = State;
}

implements! {
    Director: Scheduler, Send, Sync;
    Lap: Copy, Debug, Eq, Send, Serialize, Sync;
    LapCoins: Copy, Debug, Ord, Send, Serialize, Sync;
    Fields: Clone, Debug, Default, Send, Sync;
    Key: Copy, Debug, Eq, Send, Sync;
    Scenario: Clone, Debug, Eq, Send, Sync;
    Intent: Copy, Debug, Eq, Send, Serialize, Sync;
    Outlook: Clone, Debug, Send, Serialize, Sync;
    Sight: Clone, Debug, Send, Serialize, Sync;
    State: Clone, Debug, Eq, Send, Serialize, Sync;
    Error: Clone, Debug, Display, Eq, Send, Sync, std::error::Error;
}

constants! {
    Key::ALL: [Key; 9];
    engine::MAX_LINK_BYTES: usize;
    engine::VERSION: u32;
}

functions! {
    [Director::new](scenario: &Scenario) -> Result<Director>;
    [Fields::set](this: &mut Fields, key: Key, value: &str) -> Result<()>;
    [Fields::ignore](this: &mut Fields, unknown: &str);
    [Fields::get](this: &Fields, key: Key) -> Option<&str>;
    [Fields::is_empty](this: &Fields) -> bool;
    [Fields::over](this: Fields, base: Fields) -> Fields;
    [Fields::n](this: &Fields) -> Result<u32>;
    [Fields::start](this: &Fields) -> Result<Option<Configuration>>;
    [Fields::rules](this: &Fields, k: usize) -> Result<Rules>;
    [Fields::scheduler](this: &Fields) -> Result<SchedulerName>;
    [Fields::scenario](this: &Fields) -> Result<Scenario>;
    [Fields::from_link](link: &str) -> Result<Fields>;
    [Key::name](this: Key) -> &'static str;
    [Key::named](text: &str) -> Option<Key>;
    [Engine::new](scenario: Scenario) -> Result<Engine>;
    [Engine::at_start](scenario: Scenario) -> Result<Engine>;
    [Engine::configure](this: &mut Engine, scenario: Scenario) -> Result<()>;
    [Engine::step](this: &mut Engine) -> bool;
    [Engine::reset](this: &mut Engine);
    [Engine::seek](this: &mut Engine, step: u32);
    [Engine::hand_over](this: &mut Engine, scheduler: SchedulerName) -> Result<()>;
    [Engine::act](this: &mut Engine, choice: Choice) -> Result<()>;
    [Engine::toss](this: &Engine) -> Vec<Intent>;
    [Engine::look_ahead](this: &mut Engine, step: u32) -> Outlook;
    [Engine::scenario](this: &Engine) -> &Scenario;
    [Engine::link](this: &Engine) -> String;
    [Engine::now](this: &Engine) -> &Moment;
    [Engine::timeline](this: &mut Engine) -> &mut Timeline;
    [Engine::state](this: &Engine) -> State;
    [Engine::sights](this: &Engine) -> Vec<Sight>;
    [Scenario::from_link](link: &str) -> Result<Scenario>;
    [Scenario::to_link](this: &Scenario) -> String;
    [engine::whole_number](key: &'static str, text: &str, range: RangeInclusive<u32>) -> Result<u32>;
    [Error::value](key: &'static str, value: &str, allowed: impl Into<String>) -> Error;
    [Error::within](size: usize, limit: usize, what: &str, unit: &'static str) -> Result<()>;
}
