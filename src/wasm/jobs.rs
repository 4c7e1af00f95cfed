use super::{input, name_rules, to_js};
use crate::Error;
use crate::analysis::Depth;
use crate::jobs::{self, Question, SavedQuestion};
use crate::model::View;
use crate::protocol::RuleTable;
use crate::run::Activation;
use js_sys::{Function, Uint8Array};
use wasm_bindgen::prelude::*;

type Answer = Result<JsValue, JsValue>;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
export type Question = ScenarioFields & {
    k?: number | string;
    sequential?: boolean;
    synchronous?: boolean;
    /** Whether `search` and `synthesize` must do without coins. */
    deterministic?: boolean;
    /** Without robots, `time` takes the start with the most of these. */
    by?: "moves" | "steps";
    /** How far `verify` goes once the protocol has failed. */
    depth?: "whole" | "verdicts" | "first-fault";
    /** Links to failures on slightly smaller rings, near which `verify` looks first. */
    earlier?: string[];
};

export type Time = Costed;
export type PropertyName = "covers" | "terminates" | "gathers" | "exclusive" | "patrols" | "roams";
/** For each property that fails, the parameters of a link that plays the failure. */
export type Links = Partial<Record<PropertyName, string>>;
/** The task's properties also stand under their own names. */
export type Check = Partial<Record<PropertyName, boolean | null>> & {
    n: number;
    task: TaskName;
    /** In words that can follow "from". */
    starts: string;
    /** Null on a ring with no start. */
    works: boolean | null;
    properties: [Finding, ...Finding[]];
    needs_fairness: boolean;
    classes: number;
    counterexamples: Links;
    /** On a ring with no start, why. */
    reason: string | null;
};
"#;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(typescript_type = "Question")]
    pub type Asked;

    #[wasm_bindgen(method, getter)]
    fn k(this: &Asked) -> JsValue;

    #[wasm_bindgen(method, getter)]
    fn sequential(this: &Asked) -> Option<bool>;

    #[wasm_bindgen(method, getter)]
    fn synchronous(this: &Asked) -> Option<bool>;

    #[wasm_bindgen(method, getter)]
    fn depth(this: &Asked) -> Option<String>;

    #[wasm_bindgen(method, getter)]
    fn earlier(this: &Asked) -> Option<Vec<String>>;

    #[wasm_bindgen(method, getter)]
    fn by(this: &Asked) -> Option<String>;

    #[wasm_bindgen(method, getter)]
    pub(super) fn deterministic(this: &Asked) -> Option<bool>;
}

impl Asked {
    pub(super) fn question(&self) -> Result<Question, JsValue> {
        let k = Some(self.k()).filter(|k| !k.is_undefined()).map(|k| input::text("k", &k)).transpose()?;
        Ok(Question::new(&input::fields(self)?, k.as_deref(), self.sequential().unwrap_or(false))?)
    }

    pub(super) fn activation(&self) -> Result<Activation, JsValue> {
        Ok(self.question()?.activation_or(self.synchronous() == Some(true))?)
    }

    fn scenario(&self) -> Result<crate::Scenario, JsValue> {
        Ok(input::fields(self)?.scenario()?)
    }
}

/// The jobs of the `lab` module, each of which reports its progress to one listener.
#[wasm_bindgen]
pub struct Jobs(Function);

#[wasm_bindgen]
impl Jobs {
    #[wasm_bindgen(constructor)]
    pub fn new(
        #[wasm_bindgen(unchecked_param_type = "(share: number, stage?: Stage) => void")] listener: Function,
    ) -> Self {
        Self(listener)
    }

    pub(super) fn tell(&self, share: f64) {
        // A listener that throws loses only its progress.
        let _ = self.0.call1(&JsValue::NULL, &share.into());
    }

    pub(super) fn tell_stage(&self, share: f64, stage: jobs::Stage) {
        let _ = to_js(&stage).and_then(|stage| self.0.call2(&JsValue::NULL, &share.into(), &stage));
    }

    #[wasm_bindgen(unchecked_return_type = "Check")]
    pub fn verify(&self, asked: &Asked) -> Answer {
        let depth = match asked.depth().as_deref() {
            None | Some("whole") => Depth::Whole,
            Some("verdicts") => Depth::Verdicts,
            Some("first-fault") => Depth::FirstFault,
            Some(other) => return Err(Error::value("depth", other, "whole, verdicts or first-fault").into()),
        };
        let mut earlier = Vec::new();
        for link in asked.earlier().unwrap_or_default() {
            earlier.extend(crate::engine::Fields::from_link(&link)?.start()?);
        }
        to_js(&jobs::check_after(&earlier, &asked.question()?, asked.activation()?, depth, &mut |share| {
            self.tell(share)
        })?)
    }

    #[wasm_bindgen(unchecked_return_type = "Diagnosis")]
    pub fn diagnose(&self, asked: &Asked) -> Answer {
        to_js(&jobs::diagnose(&asked.question()?, asked.activation()?, &mut |share| self.tell(share))?)
    }

    #[wasm_bindgen(unchecked_return_type = "Time")]
    pub fn time(&self, asked: &Asked, by_phase: bool) -> Answer {
        let scheduler = input::fields(asked)?.scheduler()?;
        let (question, measure) = (asked.question()?, jobs::measure(asked.by().as_deref().unwrap_or("moves"))?);
        to_js(&jobs::cost(measure, &question, scheduler, by_phase, &mut |share| self.tell(share))?)
    }

    #[wasm_bindgen(unchecked_return_type = "Histogram")]
    pub fn simulate(&self, asked: &Asked, runs: u32) -> Answer {
        to_js(&jobs::simulate(asked.scenario()?, runs, &mut |share| self.tell(share))?)
    }

    #[wasm_bindgen(unchecked_return_type = "ViewRow[]")]
    pub fn views(&self, asked: &Asked) -> Answer {
        let question = asked.question()?;
        let rows = jobs::views(&question)?;
        let answer = to_js(&rows)?;
        name_rules(&answer, rows.iter().filter_map(|row| Some(View::from_digits(&row.view)?.0)), &question.rules)?;
        Ok(answer)
    }

    #[wasm_bindgen(js_name = sampleLink)]
    pub fn sample_link(&self, asked: &Asked) -> Result<String, JsValue> {
        Ok(jobs::sample_link(&asked.question()?)?)
    }

    /// The line that goes above a table which holds all of the question's protocol.
    #[wasm_bindgen(js_name = tableHeading)]
    pub fn table_heading(&self, asked: &Asked) -> Result<String, JsValue> {
        Ok(SavedQuestion::of_whole_table(&asked.question()?, asked.activation()?)?.heading())
    }

    /// What that line says in the text of a table, as the parameters of a link, with `k` among them.
    #[wasm_bindgen(js_name = savedQuestion)]
    pub fn saved_question(&self, table: &str) -> Result<Option<String>, JsValue> {
        Ok(SavedQuestion::of(table)?.map(|saved| saved.to_string().replace(' ', "&")))
    }

    /// `text` with new outcomes for `view`, given as initials; with none, its row is removed.
    #[wasm_bindgen(js_name = editTable)]
    pub fn edit_table(&self, text: &str, view: &str, outcomes: &str) -> Result<String, JsValue> {
        let (read, _) = View::from_digits(view).ok_or_else(|| Error::value("the view", view, "one digit a node"))?;
        let (seen, row) = (read.configuration(), format!("{view} {outcomes}"));
        let table = (!outcomes.is_empty()).then(|| RuleTable::parse(&row, seen.n(), seen.k())).transpose()?;
        Ok(RuleTable::edit_text(text, read, table.and_then(|table| table.get(&read))))
    }

    #[wasm_bindgen(js_name = fileText)]
    pub fn file_text(&self, bytes: &Uint8Array) -> Result<String, JsValue> {
        input::file_text("the file", bytes)
    }

    #[wasm_bindgen(unchecked_return_type = "Memory")]
    pub fn memory(&self, asked: &Asked) -> Answer {
        to_js(&jobs::memory(&asked.question()?)?)
    }

    #[wasm_bindgen(unchecked_return_type = "TallyRow[]")]
    pub fn tally(&self, asked: &Asked) -> Answer {
        to_js(&jobs::tally(asked.scenario()?)?)
    }

    #[wasm_bindgen(unchecked_return_type = "Census")]
    pub fn census(&self, asked: &Asked) -> Answer {
        to_js(&jobs::census(&asked.question()?, &mut |share| self.tell(share))?)
    }

    #[wasm_bindgen(js_name = censusTable)]
    pub fn census_table(&self, asked: &Asked, number: usize) -> Result<String, JsValue> {
        Ok(jobs::census_table(&asked.question()?, number)?.short_form())
    }

    #[wasm_bindgen(js_name = exportFile)]
    pub fn export_file(
        &self,
        asked: &Asked,
        #[wasm_bindgen(unchecked_param_type = "Export")] what: JsValue,
    ) -> Result<String, JsValue> {
        let scenario = asked.scenario()?;
        let selected = input::fields(asked)?.selected(scenario.start.k())?;
        Ok(jobs::export_selecting(scenario, selected, &serde_wasm_bindgen::from_value(what)?)?)
    }
}
