use super::drawn_start::drawn_start;
use super::{Director, Fence, Holding, Intent, Lap, Outlook, Scenario, Sight, Snapshot};
use crate::model::{Configuration, RobotSet};
use crate::protocol::Protocol;
use crate::protocol::program::sight::Seen;
use crate::run::{Choice, Cue, Dice, Moment, SchedulerName, Script, Timeline};
use crate::task::Mission;
use crate::{Error, Result};

/// One run of a scenario, which can be stepped, wound back and forked.
///
/// A call that fails leaves it as it was.
pub struct Engine {
    scenario: Scenario,
    timeline: Timeline,
    lap: Option<Lap>,
    fence: Option<Fence>,
    legal_start: bool,
}

impl Engine {
    /// The run of `scenario`, at the step that it names.
    pub fn new(scenario: Scenario) -> Result<Self> {
        let mut engine = Self::at_start(scenario)?;
        engine.seek(engine.scenario.step);
        Ok(engine)
    }

    /// The run of `scenario` at step 0, for a caller that goes to a far step in slices.
    pub fn at_start(scenario: Scenario) -> Result<Self> {
        let director = Director::new(&scenario)?;
        let lap = director.rehearse(&scenario)?;
        let start = Moment::start(scenario.start, &scenario.rules, scenario.seed);
        let fence = lap.and_then(|lap| Fence::of(lap, &start, &director, &scenario.rules));
        let legal_start = Mission::of(&scenario.rules).starts.contains(&scenario.start);
        let timeline = Timeline::new(start, Box::new(scenario.rules.clone()), Box::new(director));
        Ok(Self { scenario, timeline, lap, fence, legal_start })
    }

    /// Changes to another scenario.
    pub fn configure(&mut self, scenario: Scenario) -> Result<()> {
        Self::new(scenario).map(|engine| *self = engine)
    }

    /// Takes one step, unless the run is over or waits for the user. Tells whether it did.
    pub fn step(&mut self) -> bool {
        self.timeline.advance()
    }

    /// Returns to step 0 of the same run.
    pub fn reset(&mut self) {
        self.seek(0);
    }

    /// Goes to `step`, or to the end of the run if that comes first.
    pub fn seek(&mut self, step: u32) {
        self.timeline.seek(step);
    }

    /// Keeps the run up to now, drops its future, and lets `scheduler` go on.
    pub fn hand_over(&mut self, scheduler: SchedulerName) -> Result<()> {
        self.fork(self.past()?, scheduler)
    }

    /// Takes this step in place of whatever came next.
    pub fn act(&mut self, choice: Choice) -> Result<()> {
        let mut script = self.past()?;
        script.push(Cue::Play(choice), 1)?;
        self.fork(script, self.scenario.scheduler)
    }

    /// The same for a step that is written as in a script, and so may name colours: `0clG2s`.
    pub fn act_as_written(&mut self, step: &str) -> Result<()> {
        let (written, mut script) = (Script::parse(&format!("{step}-end"))?, self.past()?);
        let (Some((cue @ Cue::Play(_), letters)), None) = (written.coloured(0), written.cue(1)) else {
            return Err(Error::value("the step", step, "a single step, as in 0c2s"));
        };
        script.push_coloured(cue, letters, 1)?;
        self.fork(script, self.scenario.scheduler)
    }

    fn past(&self) -> Result<Script> {
        self.scenario.script.first(self.now().step, self.scenario.scheduler)
    }

    fn fork(&mut self, script: Script, scheduler: SchedulerName) -> Result<()> {
        // Read back from its text, so that a script too long for a link is refused now.
        let script = Script::parse(&script.to_string())?;
        self.configure(Scenario { step: script.len(), script, scheduler, ..self.scenario.clone() })
    }

    /// How each robot's coin falls if the user activates it now. The seed and the step decide.
    pub fn toss(&self) -> Vec<Intent> {
        let (now, k) = (self.now(), self.scenario.start.k());
        let toss = now.prospects.toss(RobotSet::all(k), &mut Dice::for_hand(self.scenario.seed, now.step));
        (0..k).map(|robot| Intent::in_toss(toss, robot)).collect()
    }

    /// The colour that each robot then takes, or keeps, as a letter each. Empty without lights.
    pub fn tossed_lights(&self) -> String {
        let (now, ring) = (self.now(), self.now().configuration());
        let throw = now.prospects.throw(RobotSet::all(ring.k()), &mut Dice::for_hand(self.scenario.seed, now.step));
        ring.with_colours(ring.colours() ^ throw.changes).letters(self.scenario.rules.lights())
    }

    /// Under limited sight, what each robot sees, as a window with clockwise to the right. Otherwise empty.
    pub fn windows(&self) -> Vec<String> {
        let (ring, rules) = (self.now().configuration(), &self.scenario.rules);
        (0..ring.k())
            .filter_map(|robot| Some(Seen::clockwise(ring, robot, rules.sight()?).text(rules.lights())))
            .collect()
    }

    /// Computes the run up to `step` without leaving the present, and describes it as a whole.
    pub fn look_ahead(&mut self, step: u32) -> Outlook {
        if step > self.timeline.furthest() && !self.timeline.has_ended() {
            self.timeline.excursion(|timeline| timeline.seek(step));
        }
        Outlook {
            furthest: self.timeline.furthest(),
            ended: self.timeline.has_ended(),
            phases: self.timeline.phases().to_vec(),
            lap: self.lap,
            legal_start: self.legal_start,
        }
    }

    /// One of the protocol's starts for this ring and this team, drawn from `seed`.
    pub fn draw_start(&self, seed: u32) -> Result<Configuration> {
        let Scenario { start, rules, .. } = &self.scenario;
        drawn_start(Mission::of(rules).starts, start.n(), start.k(), seed)
    }

    /// Whether the start is one of the protocol's.
    pub fn has_legal_start(&self) -> bool {
        self.legal_start
    }

    /// What the loop of the script keeps a patrolling robot or a roaming team from, if it is fair and does so.
    pub fn fence(&self) -> Option<Fence> {
        self.fence
    }

    /// The scenario as it was given, or as it was forked.
    pub fn scenario(&self) -> &Scenario {
        &self.scenario
    }

    /// The parameters of a link that opens at the present step.
    pub fn link(&self) -> String {
        Scenario { step: self.now().step, ..self.scenario.clone() }.to_link()
    }

    /// The present moment.
    pub fn now(&self) -> &Moment {
        self.timeline.now()
    }

    /// The whole run, for figures.
    pub fn timeline(&mut self) -> &mut Timeline {
        &mut self.timeline
    }

    /// The present, as plain data.
    pub fn snapshot(&self) -> Snapshot {
        Snapshot::of(self.now(), &self.scenario.rules)
    }

    /// The moves that are held or have just been made, each with what its robot saw.
    pub fn holdings(&mut self) -> Vec<Holding> {
        Holding::all(&mut self.timeline)
    }

    /// What each robot sees, and what it makes of that.
    pub fn sights(&self) -> Vec<Sight> {
        (0..self.scenario.start.k()).map(|robot| Sight::of(self.now(), &self.scenario.rules, robot)).collect()
    }
}
