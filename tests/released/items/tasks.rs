//! What the release at commit 2c3c5df added. Its types may gain fields and variants.

use super::*;
use ring_explorer::task;
use std::str::FromStr;

aliases! {
    analysis::search::bound::Tally = Tally;
}

fields! {
    analysis::Failure { fault: task::Fault, run: Counterexample, end: Configuration, driving: Vec<View> }
    analysis::Judgement { task: &'static task::Task, classes: usize, whole: bool, stops: bool, needs_fairness: bool,
        failures: Vec<analysis::Failure> }
    engine::Crash { step: u32, robots: [usize; 2], nodes: [u32; 2], swap: bool }
    engine::Fence { from: u32, robot: usize, first: u32, len: u32 }
    engine::Listing { task: protocol::TaskName, starts: String, senses: protocol::Senses }
    engine::Offer { task: protocol::TaskName }
    engine::RuleLine { last_line: u32 }
    engine::Snapshot { rules: Vec<String>, lines: Vec<u32>, task: protocol::TaskName, succeeded: bool, collision:
        Option<engine::Crash>, trails: Vec<engine::Trail> }
    engine::Trail { first: u32, len: u32, laps: u32 }
    figure::Style { fence: Option<engine::Fence>, legal_start: bool }
    lab::Bound { slope: Option<String>, constant: Option<String>, formula: Option<String>, by: lab::Measure, rings:
        String, model: &'static str, task: protocol::TaskName, starts: String, reason: Option<String>, exact:
        Vec<lab::ExactCost> }
    lab::Checked { n: u32, task: protocol::TaskName, starts: String, works: Option<bool>, properties: [lab::Finding; 2],
        needs_fairness: bool, classes: usize, counterexamples: lab::Links, reason: Option<String> }
    lab::Costed { n: u32, robots: Vec<u32>, moves: Option<f64>, steps: Option<f64>, phases: Option<Vec<f64>>, parts:
        Vec<String>, task: protocol::TaskName, works: Option<bool>, reason: Option<String> }
    lab::Diagnosis { stuck: Vec<lab::Stuck>, more: bool, looping: Vec<lab::LoopRule> }
    lab::ExactCost { n: u32, cost: Option<f64>, bound: Option<f64> }
    lab::Explained { start: Option<String>, task: protocol::TaskName, starts: String, out_of_memory: bool, dimacs:
        Option<String> }
    lab::Explanation { view: String, sentence: String, rules: Vec<lab::RuleFit> }
    lab::FailedComparison { text: String, line: u32, from: u32, to: u32 }
    lab::Finding { name: &'static str, holds: Option<bool>, vacuous: bool, fault: Option<&'static str> }
    lab::Flaw { links: lab::Links }
    lab::Letter { name: String, value: u32 }
    lab::Link { property: &'static str, says: &'static str, query: String, steps: u32, loops: bool }
    lab::LoopRule { name: String, line: Option<u32> }
    lab::Proof { activation: &'static str, task: protocol::TaskName, starts: String, senses: &'static str, no_start:
        Vec<u32>, links: Option<lab::Links>, line: Option<u32>, rule: Option<String>, works_on: Vec<u32> }
    lab::ReadingFit { clockwise: bool, fits: bool, letters: Vec<lab::Letter>, sentence: String, failed:
        Vec<lab::FailedComparison> }
    lab::RuleFit { name: String, line: u32, standing: lab::RuleStanding, sentence: String, letters: Vec<lab::Letter>,
        readings: Vec<lab::ReadingFit> }
    lab::SearchTerms { aim: Aim, deterministic: bool, synchronous: bool, megabytes: u32, dimacs: bool }
    lab::Shape { unvisited: Vec<bool>, holding: Vec<usize>, pattern: String }
    lab::ShapeGroup { members: Vec<usize>, sides: Vec<lab::ShapeSide> }
    lab::ShapeSide { view: String, pattern: String, condition: String }
    lab::Stuck { robots: Vec<u32>, views: Vec<String>, link: String, step: u32 }
    lab::Word { text: &'static str, kind: &'static str, detail: &'static str, example: &'static str }
    protocol::Clause { last_line: u32, senses: protocol::Senses }
    protocol::Purpose { task: protocol::TaskName, flags: protocol::StartFlags, patterns: Option<&protocol::Program> }
    protocol::StartFlags { towers: bool, aperiodic: bool, rigid: bool }
    protocol::StartPattern { like: bool, line: u32, pattern: String, condition: String }
    task::Collision { robots: [usize; 2], nodes: [u32; 2], swap: bool }
    task::Mission { task: &'static task::Task, starts: task::Starts }
    task::Property { name: &'static str, faults: &'static [(task::Fault, &'static str)] }
    task::Task { name: protocol::TaskName, verb: &'static str, achieved: &'static str, properties: [task::Property; 2],
        remembers_visits: bool, exclusive: bool, bad_loops: task::BadLoops }
}

implements! {
    protocol::StartFlags: FromStr;
    protocol::TaskName: FromStr;
    Error: Clone, Debug, Display, Eq, Send, Sync;
    analysis::Depth: Clone, Copy, Debug, Default, Eq, Send, Sync;
    analysis::Failure: Clone, Debug, Send, Sync;
    analysis::Judgement: Clone, Debug, Send, Sync;
    analysis::Trial: Clone, Copy;
    engine::Crash: Clone, Copy, Debug, Eq, Send, Serialize, Sync;
    engine::Fence: Clone, Copy, Debug, Eq, Send, Serialize, Sync;
    LapCoins: Eq;
    engine::Trail: Clone, Copy, Debug, Eq, Send, Serialize, Sync;
    lab::Bound: Clone, Debug, Send, Serialize, Sync;
    lab::Checked: Clone, Debug, Send, Serialize, Sync;
    lab::Costed: Clone, Debug, Send, Serialize, Sync;
    lab::Diagnosis: Clone, Debug, Send, Serialize, Sync;
    lab::ExactCost: Clone, Debug, Send, Serialize, Sync;
    lab::Explanation: Clone, Debug, Send, Serialize, Sync;
    lab::FailedComparison: Clone, Debug, Eq, Send, Serialize, Sync;
    lab::Finding: Clone, Debug, Send, Serialize, Sync;
    lab::Letter: Clone, Debug, Eq, Send, Serialize, Sync;
    lab::Link: Clone, Debug, Send, Sync;
    lab::Links: Clone, Debug, Default, Send, Serialize, Sync;
    lab::LoopRule: Clone, Debug, Send, Serialize, Sync;
    lab::Measure: Clone, Copy, Debug, DeserializeOwned, Eq, Send, Serialize, Sync;
    lab::ReadingFit: Clone, Debug, Send, Serialize, Sync;
    lab::RuleFit: Clone, Debug, Send, Serialize, Sync;
    lab::RuleStanding: Clone, Copy, Debug, Eq, Send, Serialize, Sync;
    lab::SearchTerms: Clone, Copy, Debug, Default, Send, Sync;
    lab::Shape: Serialize;
    lab::ShapeGroup: Clone, Debug, Send, Serialize, Sync;
    lab::ShapeSide: Clone, Debug, Send, Serialize, Sync;
    lab::Stuck: Clone, Debug, Send, Serialize, Sync;
    lab::Word: Clone, Copy, Debug, Send, Serialize, Sync;
    Class: Eq;
    RobotSet: Clone, Copy, Debug, Default, Eq, Hash, Send, Sync;
    View: Eq;
    protocol::Purpose: Clone, Copy, Debug, Default, Send, Sync;
    Rule: Eq;
    RuleTable: Clone, Debug, Default, Eq, Send, Sync;
    protocol::Senses: Clone, Copy, Debug, Default, Display, Eq, Hash, Ord, Send, Serialize, Sync;
    protocol::StartFlags: Clone, Copy, Debug, Default, Display, Eq, Hash, Send, Sync;
    protocol::StartPattern: Clone, Debug, Display, Send, Sync;
    protocol::TaskName: Clone, Copy, Debug, Default, DeserializeOwned, Display, Eq, Hash, Send, Serialize, Sync;
    task::BadLoops: Clone, Copy, Debug, Eq, Send, Sync;
    task::Collision: Clone, Copy, Debug, Eq, Send, Sync;
    task::Fault: Clone, Copy, Debug, Eq, Send, Sync;
    task::Mission: Clone, Copy, Debug, Send, Sync;
    task::Property: Debug, Send, Sync;
    task::Starts: Clone, Copy, Debug, Default, Display, Send, Sync;
    task::Task: Debug, Send, Sync;
}

constants! {
    analysis::Depth::Whole: analysis::Depth; analysis::Depth::Verdicts: analysis::Depth; analysis::Depth::FirstFault:
        analysis::Depth;
    analysis::search::MEGABYTES: u32;
    engine::Field::Task: engine::Field; engine::Field::Starts: engine::Field;
    figure::Mark::Start: figure::Mark;
    lab::Answer::Gathers: lab::Answer; lab::Answer::Patrols: lab::Answer;
    lab::Measure::Moves: lab::Measure; lab::Measure::Rounds: lab::Measure;
    lab::RuleStanding::Decides: lab::RuleStanding; lab::RuleStanding::Shadowed: lab::RuleStanding;
        lab::RuleStanding::Fails: lab::RuleStanding; lab::RuleStanding::Shape: lab::RuleStanding;
    protocol::Senses::None: protocol::Senses; protocol::Senses::LocalWeak: protocol::Senses;
        protocol::Senses::GlobalWeak: protocol::Senses; protocol::Senses::GlobalStrong: protocol::Senses;
    protocol::TaskName::Explore: protocol::TaskName; protocol::TaskName::Gather: protocol::TaskName;
        protocol::TaskName::Patrol: protocol::TaskName;
    protocol::TaskName::ALL: &[protocol::TaskName];
    task::BadLoops::All: task::BadLoops; task::BadLoops::Fenced: task::BadLoops;
    task::Fault::Collision: task::Fault; task::Fault::Stop: task::Fault; task::Fault::Loop: task::Fault;
}

functions! {
    [analysis::search::bound::needed](n: u32, k: usize) -> u32;
    [analysis::search::bound::is_memory](configuration: &Configuration) -> bool;
    [analysis::search::bound::memory](space: &Space) -> Result<Vec<Configuration>>;
    [analysis::Judgement::has_start](it: &analysis::Judgement) -> bool;
    [analysis::Judgement::works](it: &analysis::Judgement) -> Option<bool>;
    [analysis::Judgement::failure_of](it: &analysis::Judgement, property: usize) -> Option<&analysis::Failure>;
    [analysis::Judgement::holds](it: &analysis::Judgement, property: usize) -> Option<bool>;
    [analysis::Judgement::is_vacuous](it: &analysis::Judgement, property: usize) -> bool;
    [Space::of](protocol: &dyn Protocol, n: u32, k: usize) -> Result<Space>;
    [Space::each_of](it: &Space, starts: task::Starts, progress: Progress, visit: impl FnMut(Class) -> Result<()>) ->
        Result<()>;
    [analysis::Trial::new](space: &Space, protocol: &dyn Protocol, activation: Activation) -> analysis::Trial;
    [analysis::Trial::task](it: analysis::Trial, task: &'static task::Task) -> analysis::Trial;
    [analysis::Trial::depth](it: analysis::Trial, depth: analysis::Depth) -> analysis::Trial;
    [analysis::Trial::leads](it: analysis::Trial, leads: &[Configuration]) -> analysis::Trial;
    [analysis::Trial::stops](it: analysis::Trial, most: usize) -> analysis::Trial;
    [analysis::Trial::judge](it: analysis::Trial, progress: Progress) -> Result<analysis::Judgement>;
    [Engine::draw_start](it: &Engine, seed: u32) -> Result<Configuration>;
    [Engine::has_legal_start](it: &Engine) -> bool;
    [Engine::fence](it: &Engine) -> Option<engine::Fence>;
    [Fields::amend](it: &Fields, rules: Rules) -> Result<Rules>;
    [figure::Style::of_run](it: figure::Style, run: &Engine) -> figure::Style;
    [lab::Answer::is_proved](it: lab::Answer) -> bool;
    [lab::Bound::certificate](it: &lab::Bound) -> Option<String>;
    [lab::Bound::at](it: &lab::Bound, n: u32) -> Option<f64>;
    [lab::Links::of](judgement: &analysis::Judgement, rules: &Rules, activation: Activation) -> lab::Links;
    [lab::Links::get](it: &lab::Links, property: &str) -> Option<&lab::Link>;
    [lab::Measure::named](name: &str) -> Result<lab::Measure>;
    [lab::Measure::name](it: lab::Measure) -> &'static str;
    [Question::activation_or](it: &Question, synchronous: bool) -> Result<Activation>;
    [lab::bound](rules: &Rules, by: lab::Measure, progress: Progress) -> Result<lab::Bound>;
    [lab::bounded](text: &str) -> Result<Rules>;
    [lab::certified](text: &str) -> Result<(Rules, Activation)>;
    [lab::check](question: &Question, activation: Activation, depth: analysis::Depth, progress: Progress) ->
        Result<lab::Checked>;
    [lab::check_after](earlier: &[Configuration], question: &Question, activation: Activation, depth: analysis::Depth,
        progress: Progress) -> Result<lab::Checked>;
    [lab::cost](measure: Reward, question: &Question, scheduler: SchedulerName, by_phase: bool, progress: Progress) ->
        Result<lab::Costed>;
    [lab::csv_text](text: &str) -> String;
    [lab::diagnose](question: &Question, activation: Activation, progress: Progress) -> Result<lab::Diagnosis>;
    [lab::explain](question: &Question, robot: usize) -> Result<lab::Explanation>;
    [lab::latex_of](question: &Question) -> Result<String>;
    [lab::lean](rules: &Rules, activation: Activation, progress: Progress) -> Result<String>;
    [lab::prove_trend](before: &[bool], question: &Question, activation: Activation, progress: Progress) ->
        Result<Option<Vec<u32>>>;
    [lab::prove_under](rules: &Rules, activation: Activation, progress: Progress) -> Result<lab::Proof>;
    [lab::rule_of](program: &protocol::Program, digits: &str) -> Option<String>;
    [lab::settle](question: &Question, terms: lab::SearchTerms, go_on: &mut dyn FnMut(u64) -> bool) ->
        Result<lab::Explained>;
    [lab::shapes](views: &[String], senses: protocol::Senses) -> Result<Vec<lab::ShapeGroup>>;
    [lab::verify_bound](rules: &Rules, text: &str, progress: Progress) -> Result<lab::Bound>;
    [lab::verify_certificate_under](rules: &Rules, activation: Activation, text: &str, progress: Progress) ->
        Result<lab::Proof>;
    [lab::vocabulary]() -> Vec<lab::Word>;
    [lab::with_rows](question: &Question) -> Result<protocol::Program>;
    [protocol::Program::task](it: &protocol::Program) -> protocol::TaskName;
    [protocol::Program::senses](it: &protocol::Program) -> protocol::Senses;
    [protocol::Program::means_the_same](it: &protocol::Program, other: &protocol::Program) -> bool;
    [protocol::Program::start_flags](it: &protocol::Program) -> protocol::StartFlags;
    [protocol::Program::start_patterns](it: &protocol::Program) -> &[protocol::StartPattern];
    [protocol::Program::fits_start_patterns](it: &protocol::Program, configuration: &Configuration) -> bool;
    [Protocol::decide](it: &Own, view: &View) -> (Rule, Decision);
    [Protocol::ruling](it: &Own, view: &View) -> (protocol::Label, Decision);
    [Protocol::model](it: &Own) -> model::Model;
    [Protocol::purpose](it: &Own) -> protocol::Purpose;
    [Protocol::horizon](it: &Own) -> Option<u32>;
    [Rules::with_task](it: Rules, task: protocol::TaskName) -> Rules;
    [Rules::with_starts](it: Rules, flags: protocol::StartFlags) -> Rules;
    [Rules::given_task](it: &Rules) -> Option<protocol::TaskName>;
    [Rules::given_starts](it: &Rules) -> Option<protocol::StartFlags>;
    [Rules::deciding_program](it: &Rules) -> Option<&protocol::Program>;
    [protocol::Senses::name](it: protocol::Senses) -> &'static str;
    [protocol::Senses::meaning](it: protocol::Senses) -> &'static str;
    [protocol::TaskName::name](it: protocol::TaskName) -> &'static str;
    [Moment::task](it: &Moment) -> &'static task::Task;
    [Moment::has_succeeded](it: &Moment) -> bool;
    [Moment::collision](it: &Moment) -> Option<(u32, task::Collision)>;
    [Moment::trail](it: &Moment, robot: usize) -> Stretch;
    [Moment::laps](it: &Moment, robot: usize) -> u32;
    [Scheduler::choose](it: &Own, prospects: &Prospects, taken: u32, dice: &mut Dice) -> Option<Choice>;
    [task::Mission::of](protocol: &dyn Protocol) -> task::Mission;
    [task::Starts::flags](it: &task::Starts) -> protocol::StartFlags;
    [task::Starts::patterns](it: &task::Starts) -> &[protocol::StartPattern];
    [task::Starts::is_default](it: &task::Starts) -> bool;
    [task::Starts::contains](it: &task::Starts, configuration: &Configuration) -> bool;
    [task::Starts::admits_shape](it: &task::Starts, gaps: &[u32]) -> bool;
    [task::Task::may_stop](it: &task::Task, gaps: &[u32], all_visited: bool) -> bool;
    [task::Task::is_perpetual](it: &task::Task) -> bool;
    [task::Task::forbids_state](it: &task::Task, gaps: &[u32]) -> bool;
    [task::Task::collision](it: &task::Task, before: &Configuration, crossed: Moves) -> Option<task::Collision>;
    [task::Task::refuted_by](it: &task::Task, fault: task::Fault) -> Option<(usize, &'static str)>;
    [task::Task::named](name: protocol::TaskName) -> &'static task::Task;
}

yielding! {
    [lab::Links::iter](it: &'static lab::Links) -> Iterator<Item = &'static lab::Link>;
}
