//! What the release has in `lab`.

use super::*;

structs! {
    Histogram { counts: Vec<(u32, u32)>, unfinished: u32 }
    Time { n: u32, robots: Vec<u32>, moves: Option<f64>, steps: Option<f64>, phases: Option<Vec<f64>> }
    Export { format: Format, subject: Subject, until: u32 }
    Census { options: Vec<usize>, sequential: Vec<u8>, distributed: Vec<u8> }
    Memory { needed: u32, classes: Vec<String> }
    TallyRow { step: u32, digits: String, memory: Option<usize> }
    Question { n: u32, k: usize, rules: Rules, start: Option<Configuration>, sequential: bool }
    Found { rules: Option<String>, text: Option<String>, finished: bool, tried: u32, protocols: Option<u128>,
        exploring: Option<u128> }
    ViewRow { view: String, symmetric: bool, rule: Rule, outcomes: String }
    Check { n: u32, covers: bool, terminates: bool, needs_fairness: bool, classes: usize,
        counterexamples: Counterexamples }
    Counterexamples { covers: Option<String>, terminates: Option<String> }
}

enums! {
    Format { Svg, Tikz, Json, Csv }
    Subject { Ring, Diagram, Strip { 0: String } }
}

implements! {
    Histogram: Clone, Debug, Default, Send, Serialize, Sync;
    Time: Clone, Debug, Send, Serialize, Sync;
    Export: Clone, Debug, DeserializeOwned, Send, Sync;
    Format: Copy, Debug, DeserializeOwned, Eq, Send, Sync;
    Subject: Clone, Debug, DeserializeOwned, Eq, Send, Sync;
    Census: Clone, Debug, Default, Send, Serialize, Sync;
    Memory: Clone, Debug, Send, Serialize, Sync;
    TallyRow: Clone, Debug, Send, Serialize, Sync;
    Question: Clone, Debug, Send, Sync;
    Found: Clone, Debug, Send, Serialize, Sync;
    ViewRow: Clone, Debug, Send, Serialize, Sync;
    Check: Clone, Debug, Send, Serialize, Sync;
    Counterexamples: Clone, Debug, Send, Serialize, Sync;
}

constants! {
    lab::MAX_TRACE_STEPS: usize;
}

functions! {
    [lab::simulate](scenario: Scenario, runs: u32, progress: Progress) -> Result<Histogram>;
    [lab::time](question: &Question, scheduler: SchedulerName, by_phase: bool, progress: Progress) -> Result<Time>;
    [lab::export](scenario: Scenario, it: &Export) -> Result<String>;
    [lab::census](question: &Question, progress: Progress) -> Result<Census>;
    [lab::census_table](question: &Question, number: usize) -> Result<RuleTable>;
    [lab::memory](question: &Question) -> Result<Memory>;
    [lab::tally](scenario: Scenario) -> Result<Vec<TallyRow>>;
    [Question::new](fields: &Fields, k: Option<&str>, sequential: bool) -> Result<Question>;
    [lab::protocol_table](question: &Question) -> Result<RuleTable>;
    [lab::search](question: &Question, aim: Aim, go_on: &mut dyn FnMut(u64) -> bool) -> Result<Found>;
    [lab::views](question: &Question) -> Result<Vec<ViewRow>>;
    [lab::sample_link](question: &Question) -> Result<String>;
    [lab::verify](question: &Question, progress: Progress) -> Result<Check>;
}
