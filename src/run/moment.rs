use super::{Choice, Dice, MAX_STEP, Prospects, Scheduler};
use crate::model::{Configuration, Coverage, MAX_ROBOTS, RobotSet};
use crate::protocol::Protocol;

/// A run between two steps: all that is needed to go on from there.
#[derive(Clone, Debug)]
pub struct Moment {
    /// The configuration, and what can happen in it.
    pub prospects: Prospects,
    /// The nodes visited so far.
    pub coverage: Coverage,
    /// Steps so far.
    pub step: u32,
    /// Edges crossed so far.
    pub moves: u32,
    /// The step that led here, with the edges that were crossed in it. Nobody is active at the start.
    pub last: Choice,
    /// Those that tossed a coin in that step.
    pub tossed: RobotSet,
    /// The generator, ready for the next step.
    pub dice: Dice,
    activated_at: [u32; MAX_ROBOTS],
    looked: RobotSet,
}

impl Moment {
    /// Step 0.
    pub fn start(configuration: Configuration, protocol: &dyn Protocol, seed: u32) -> Self {
        Self {
            prospects: Prospects::new(configuration, protocol),
            coverage: Coverage::default(),
            step: 0,
            moves: 0,
            last: Choice::default(),
            tossed: RobotSet::NONE,
            dice: Dice::for_run(seed),
            activated_at: [0; MAX_ROBOTS],
            looked: RobotSet::NONE,
        }
    }

    /// Where the robots stand.
    pub fn configuration(&self) -> &Configuration {
        &self.prospects.configuration
    }

    /// How many nodes have been visited.
    pub fn visited(&self) -> u32 {
        self.coverage.count(self.configuration())
    }

    /// The steps since `robot` was last activated.
    pub fn waited(&self, robot: usize) -> u32 {
        self.step - self.activated_at[robot]
    }

    /// The robots that only looked in the last step.
    pub fn looked(&self) -> RobotSet {
        self.looked
    }

    /// The step in which `robot` looked, if it holds a move.
    pub fn looked_at(&self, robot: usize) -> Option<u32> {
        self.prospects.held().movers().contains(robot).then(|| self.activated_at[robot])
    }

    /// Asks `scheduler` for the next step. `None` if the run is over or the scheduler waits.
    pub fn choose(&mut self, scheduler: &dyn Scheduler) -> Option<Choice> {
        if self.prospects.is_terminal() || self.step == MAX_STEP {
            return None;
        }
        scheduler.choose(&self.prospects, self.step, &mut self.dice)
    }

    /// Takes one step.
    pub fn apply(&mut self, choice: Choice, protocol: &dyn Protocol) {
        self.step += 1;
        let (crossed, _) = self.prospects.effect(choice.moves);
        self.last = Choice { moves: crossed, ..choice };
        self.looked = self.prospects.looking() & choice.active;
        self.tossed = self.prospects.tossers() & choice.active;
        choice.active.iter().for_each(|robot| self.activated_at[robot] = self.step);
        if !choice.moves.movers().is_empty() {
            self.moves += crossed.movers().len();
            self.coverage.record(crossed);
            self.prospects = Prospects::of(self.prospects.after(choice.moves), protocol);
        }
    }

    /// Takes the step that `scheduler` chooses, and tells whether there was one.
    pub fn advance(&mut self, scheduler: &dyn Scheduler, protocol: &dyn Protocol) -> bool {
        self.choose(scheduler).map(|choice| self.apply(choice, protocol)).is_some()
    }
}
