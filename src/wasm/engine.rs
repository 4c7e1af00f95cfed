use super::{input, name_rules, to_js};
use crate::engine;
use crate::engine::{Field, Fields, Listing, whole_number};
use crate::protocol::{Protocol, TaskName};
use crate::run::MAX_STEP;
use serde::Serialize;
use wasm_bindgen::prelude::*;

type Answer = Result<JsValue, JsValue>;

/// A scenario with every default filled in. It can be given to `configure`.
#[derive(Serialize, tsify::Tsify)]
#[tsify(missing_as_null)]
struct Scenario {
    n: u32,
    robots: Vec<u32>,
    /// A letter for each robot. Absent without lights.
    #[serde(skip_serializing_if = "String::is_empty")]
    #[tsify(optional)]
    lights: String,
    #[tsify(type = "ProtocolName")]
    protocol: &'static str,
    program: Option<String>,
    rules: String,
    #[tsify(type = "ModelName")]
    model: &'static str,
    /// Null where it is the protocol's own.
    task: Option<TaskName>,
    /// Null where they are the protocol's own.
    starts: Option<String>,
    #[tsify(type = "SchedulerName")]
    scheduler: &'static str,
    seed: u32,
    script: String,
    step: u32,
}

fn step_number(step: &JsValue) -> Result<u32, JsValue> {
    Ok(whole_number("step", &input::text("step", step)?, 0..=MAX_STEP)?)
}

/// One run. Bad input throws an `Error` and leaves it as it was.
#[wasm_bindgen]
pub struct Engine {
    pub(super) run: engine::Engine,
    notices: Vec<String>,
    /// The robot that the last scenario's `selected` names, as an index into `robots`.
    #[wasm_bindgen(readonly)]
    pub selected: Option<usize>,
}

#[wasm_bindgen]
impl Engine {
    /// Starts with the default scenario, and a seed drawn from the system.
    #[wasm_bindgen(constructor)]
    pub fn new() -> Result<Engine, JsValue> {
        Ok(Self { run: engine::Engine::new(Fields::default().scenario()?)?, notices: Vec::new(), selected: None })
    }

    /// Changes to another scenario, at the step that it names.
    #[wasm_bindgen(unchecked_return_type = "State")]
    pub fn configure(&mut self, #[wasm_bindgen(unchecked_param_type = "ScenarioInput")] scenario: &JsValue) -> Answer {
        self.load(scenario)?;
        self.run.seek(self.run.scenario().step);
        self.state()
    }

    /// Like `configure`, but stays at step 0, so that a far step can be reached in slices.
    #[wasm_bindgen(unchecked_return_type = "State")]
    pub fn load(&mut self, #[wasm_bindgen(unchecked_param_type = "ScenarioInput")] scenario: &JsValue) -> Answer {
        let fields = input::fields(scenario)?;
        let scenario = fields.scenario()?;
        // The run is the same without it, so a wrong letter is only remarked on.
        let (selected, mut notices) = (fields.selected(scenario.start.k()), fields.notices);
        notices.extend(selected.as_ref().err().map(|error| format!("{error}.")));
        notices.extend(scenario.rules.notice(scenario.start.n()));
        *self = Self { run: engine::Engine::at_start(scenario)?, notices, selected: selected.unwrap_or(None) };
        self.state()
    }

    /// Takes one step. Changes nothing if the run is over, or waits for `act`.
    #[wasm_bindgen(unchecked_return_type = "State")]
    pub fn step(&mut self) -> Answer {
        self.run.step();
        self.state()
    }

    /// Returns to step 0 of the same run.
    #[wasm_bindgen(unchecked_return_type = "State")]
    pub fn reset(&mut self) -> Answer {
        self.run.reset();
        self.state()
    }

    /// Goes to any step, or to the end of the run if that comes first.
    #[wasm_bindgen(unchecked_return_type = "State")]
    pub fn seek(&mut self, #[wasm_bindgen(unchecked_param_type = "number")] step: &JsValue) -> Answer {
        self.run.seek(step_number(step)?);
        self.state()
    }

    /// Takes one step written as in a script, such as `0c2s` or `0clG`, in place of whatever came next.
    #[wasm_bindgen(unchecked_return_type = "State")]
    pub fn act(&mut self, #[wasm_bindgen(unchecked_param_type = "string")] step: &JsValue) -> Answer {
        self.run.act_as_written(&input::text("the step", step)?)?;
        self.state()
    }

    /// Keeps the run up to now, and lets another scheduler go on.
    #[wasm_bindgen(js_name = handOver, unchecked_return_type = "State")]
    pub fn hand_over(&mut self, #[wasm_bindgen(unchecked_param_type = "SchedulerName")] scheduler: &JsValue) -> Answer {
        let mut fields = Fields::default();
        fields.put(Field::Scheduler, &input::text("scheduler", scheduler)?)?;
        self.run.hand_over(fields.scheduler()?)?;
        self.state()
    }

    /// The present step.
    #[wasm_bindgen(getter, unchecked_return_type = "State")]
    pub fn state(&self) -> Answer {
        to_js(&self.run.snapshot())
    }

    /// The scenario in force.
    #[wasm_bindgen(getter, unchecked_return_type = "Scenario")]
    pub fn scenario(&self) -> Answer {
        let engine::Scenario { start, rules, scheduler, seed, script, step } = self.run.scenario();
        to_js(&Scenario {
            n: start.n(),
            robots: start.robots().into(),
            lights: start.letters(rules.lights()),
            protocol: rules.name(),
            program: rules.own_program().map(|program| program.text().into()),
            model: rules.model().name(),
            task: rules.given_task(),
            starts: rules.given_starts().map(|flags| flags.to_string()),
            rules: rules.table().short_form(),
            scheduler: scheduler.name(),
            seed: *seed,
            script: script.to_string(),
            step: *step,
        })
    }

    /// The starts that the protocol must cope with, in words that can follow "from".
    #[wasm_bindgen(getter)]
    pub fn starts(&self) -> String {
        crate::task::Mission::of(&self.run.scenario().rules).starts.to_string()
    }

    /// The nodes of one of those starts for this ring and this team, drawn from `seed`.
    #[wasm_bindgen(js_name = drawStart)]
    pub fn draw_start(&self, seed: u32) -> Result<Vec<u32>, JsValue> {
        Ok(self.run.draw_start(seed)?.robots().into())
    }

    /// The letters of the colours that go with those nodes. Empty without lights.
    #[wasm_bindgen(js_name = drawLights)]
    pub fn draw_lights(&self, seed: u32) -> Result<String, JsValue> {
        Ok(self.run.draw_start(seed)?.letters(self.run.scenario().rules.lights()))
    }

    /// Under limited sight, what each robot sees, as a window with clockwise to the right. Otherwise empty.
    pub fn windows(&self) -> Vec<String> {
        self.run.windows()
    }

    /// The colour that each robot takes or keeps when its coin falls as `toss` says, as a letter each.
    #[wasm_bindgen(js_name = tossLights)]
    pub fn toss_lights(&self) -> String {
        self.run.tossed_lights()
    }

    /// What the loop of the script keeps a patrolling robot or a roaming team from, if it is fair and does so.
    #[wasm_bindgen(getter, unchecked_return_type = "Fence | null")]
    pub fn fence(&self) -> Answer {
        to_js(&self.run.fence())
    }

    /// The parameters of a link that opens at the present step.
    #[wasm_bindgen(getter)]
    pub fn link(&self) -> String {
        self.run.link()
    }

    /// Remarks on keys that were ignored but look misspelt, and on a ring that the program does not claim.
    #[wasm_bindgen(getter)]
    pub fn notices(&self) -> Vec<String> {
        self.notices.clone()
    }

    /// What each robot sees, and what it would do.
    #[wasm_bindgen(unchecked_return_type = "Sight[]")]
    pub fn sights(&self) -> Answer {
        let sights = to_js(&self.run.sights())?;
        name_rules(&sights, self.run.now().configuration().views(), &self.run.scenario().rules)?;
        Ok(sights)
    }

    /// The moves that are held or have just been made, each with the ring as its robot saw it.
    #[wasm_bindgen(unchecked_return_type = "Holding[]")]
    pub fn holdings(&mut self) -> Answer {
        to_js(&self.run.holdings())
    }

    /// The program in force, built in or not.
    #[wasm_bindgen(getter, unchecked_return_type = "Listing | null")]
    pub fn program(&self) -> Answer {
        to_js(&self.run.scenario().rules.program().map(Listing::from))
    }

    /// Every protocol that has a name, and whether it fits `k` robots on `n` nodes.
    #[wasm_bindgen(unchecked_return_type = "Offer[]")]
    pub fn protocols(n: u32, k: usize) -> Answer {
        to_js(&engine::offers(n, k))
    }

    /// How each robot's coin falls if it is activated by hand now.
    #[wasm_bindgen(unchecked_return_type = "Intent[]")]
    pub fn toss(&self) -> Answer {
        to_js(&self.run.toss())
    }

    /// Computes the run up to `step` without leaving the present, and describes it as a whole.
    #[wasm_bindgen(js_name = lookAhead, unchecked_return_type = "Outlook")]
    pub fn look_ahead(&mut self, #[wasm_bindgen(unchecked_param_type = "number")] step: &JsValue) -> Answer {
        to_js(&self.run.look_ahead(whole_number("step", &input::text("step", step)?, 0..=u32::MAX)?))
    }
}
