//! The jobs behind "Why four?".

use super::Question;
use crate::analysis::search::{lower_bound, options, undefined_views};
use crate::analysis::{Progress, Trial};
use crate::model::{Configuration, View};
use crate::protocol::RuleTable;
use crate::run::Activation;
use crate::{Engine, Error, Result, Scenario};
use serde::Serialize;

/// These jobs end in drawings, which larger rings would crowd.
const LARGEST_RING: usize = 16;
const MAX_CENSUS: usize = 100_000;
const MAX_TALLY_STEPS: usize = 10_000;

/// The memory that a team has, beside what it needs.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Memory {
    /// n − k + 1.
    pub needed: u32,
    /// Each class with a tower of fewer than k robots, one digit a node.
    pub classes: Vec<String>,
}

/// The counting argument for the question's ring and team.
pub fn memory(question: &Question) -> Result<Memory> {
    Error::within(question.n as usize, LARGEST_RING, "n, for a drawing of the classes,", "nodes")?;
    let classes = lower_bound::memory(&question.space()?)?.iter().map(Configuration::digits).collect();
    Ok(Memory { needed: lower_bound::needed(question.n, question.k), classes })
}

/// A configuration of a run.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct TallyRow {
    /// The step that led to it.
    pub step: u32,
    /// The robots on each node.
    pub digits: String,
    /// Its number among the memory classes of the run, if it is a new one.
    pub memory: Option<usize>,
}

/// The configurations of a run that ends, with repeats dropped.
pub fn tally(scenario: Scenario) -> Result<Vec<TallyRow>> {
    Error::within(scenario.start.n() as usize, LARGEST_RING, "n, for a drawing of the run,", "nodes")?;
    let mut engine = Engine::at_start(scenario)?;
    let (mut rows, mut tally) = (Vec::<TallyRow>::new(), lower_bound::Tally::default());
    loop {
        let (step, configuration) = (engine.now().step, engine.now().configuration());
        Error::within(step as usize, MAX_TALLY_STEPS, "this run", "steps")?;
        let digits = configuration.digits();
        if rows.last().is_none_or(|last| last.digits != digits) {
            rows.push(TallyRow { step, digits, memory: tally.meet(configuration) });
        }
        if !engine.step() {
            return Ok(rows);
        }
    }
}

/// The verdict on every protocol for a ring and team, by its number.
///
/// A verdict is 0 if it explores, plus 1 if it fails to cover, plus 2 if it fails to terminate.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Census {
    /// How many decisions each view has.
    pub options: Vec<usize>,
    /// Under sequential schedulers.
    pub sequential: Vec<u8>,
    /// Under distributed schedulers.
    pub distributed: Vec<u8>,
}

fn numbered(views: &[View], mut number: usize) -> RuleTable {
    let row = |view: &View| {
        let options = options(view);
        let decision = options[number % options.len()];
        number /= options.len();
        (*view, decision)
    };
    views.iter().map(row).collect()
}

/// Checks every way to fill the protocol's undefined views, one by one.
pub fn census(question: &Question, progress: Progress) -> Result<Census> {
    let space = question.space()?;
    let views = undefined_views(&space, &question.rules)?;
    let mut census = Census { options: views.iter().map(|view| options(view).len()).collect(), ..Census::default() };
    let protocols = census.options.iter().fold(1, |product: usize, &options| product.saturating_mul(options));
    Error::within(protocols, MAX_CENSUS, "a census on this ring", "protocols")?;
    for number in 0..protocols {
        let rules = question.rules.with_table(numbered(&views, number));
        for (verdicts, activation) in
            [(&mut census.sequential, Activation::Sequential), (&mut census.distributed, Activation::Distributed)]
        {
            let judgement = Trial::new(&space, &rules, activation).judge(&mut |_| {})?;
            let fails = |property| u8::from(judgement.failure_of(property).is_some());
            verdicts.push(fails(0) + 2 * fails(1));
        }
        progress(number as f64 / protocols as f64);
    }
    Ok(census)
}

/// The table that has this number in the census.
pub fn census_table(question: &Question, number: usize) -> Result<RuleTable> {
    Ok(numbered(&undefined_views(&question.space()?, &question.rules)?, number))
}
