use super::rounds::Rounds;
use super::{Choice, Dice, MAX_STEP, Prospects, Scheduler, Turn};
use crate::model::{Configuration, Coverage, MAX_COLOURS, MAX_ROBOTS, Moves, PerRobot, RobotSet, Situation, Stretch};
use crate::protocol::Protocol;
use crate::task::{BadLoops, Collision, Mission, Task};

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
    looked_at: [u32; MAX_ROBOTS],
    looked: RobotSet,
    shone: RobotSet,
    task: &'static Task,
    collision: Option<(u32, Collision)>,
    rounds: Rounds,
    /// The letter of each colour, or 0.
    lights: [u8; MAX_COLOURS],
    sight: Option<u32>,
}

impl Moment {
    /// Step 0.
    pub fn start(configuration: Configuration, protocol: &dyn Protocol, seed: u32) -> Self {
        let task = Mission::of(protocol).task;
        Self {
            prospects: Prospects::new(configuration, protocol),
            coverage: Coverage::default(),
            step: 0,
            moves: 0,
            last: Choice::default(),
            tossed: RobotSet::NONE,
            dice: Dice::for_run(seed),
            activated_at: [0; MAX_ROBOTS],
            looked_at: [0; MAX_ROBOTS],
            looked: RobotSet::NONE,
            shone: RobotSet::NONE,
            task,
            collision: task.collision(&configuration, Moves::default()).map(|collision| (0, collision)),
            rounds: Rounds::default(),
            lights: std::array::from_fn(|colour| protocol.lights().as_bytes().get(colour).copied().unwrap_or(0)),
            sight: protocol.sight(),
        }
    }

    /// Where the robots stand.
    pub fn configuration(&self) -> &Configuration {
        &self.prospects.configuration
    }

    /// The letter of a colour, if the robots have lights.
    pub fn letter(&self, colour: u8) -> Option<char> {
        self.lights.get(usize::from(colour)).filter(|&&letter| letter > 0).map(|&letter| letter.into())
    }

    /// The letter of the colour that `robot` shows, if it has a light.
    pub fn light(&self, robot: usize) -> Option<char> {
        self.letter(self.configuration().colours().of(robot))
    }

    /// How many nodes a robot sees each way, unless it sees the whole ring.
    pub fn sight(&self) -> Option<u32> {
        self.sight
    }

    /// How many nodes have been visited.
    pub fn visited(&self) -> u32 {
        self.coverage.count(self.configuration())
    }

    /// What the robots are to achieve.
    pub fn task(&self) -> &'static Task {
        self.task
    }

    /// Whether the run has stopped where its task allows.
    pub fn has_succeeded(&self) -> bool {
        let configuration = self.configuration();
        self.prospects.is_terminal()
            && self.task.may_stop(&configuration.order().gaps, self.visited() == configuration.n())
    }

    /// The first collision that the task forbids, and its step. A task changes no step, so the run goes on past it.
    pub fn collision(&self) -> Option<(u32, Collision)> {
        self.collision
    }

    /// In a perpetual task, the nodes that `robot` has visited since it last completed a lap.
    pub fn trail(&self, robot: usize) -> Stretch {
        self.rounds.trail(robot, self.configuration())
    }

    /// Where the robots roam, the nodes that none has visited since they last completed a lap.
    pub fn left_in_lap(&self) -> PerRobot<Stretch> {
        self.rounds.unvisited(self.configuration())
    }

    /// In a perpetual task, how often `robot` has visited the whole ring. Where the robots roam, how often the team has.
    pub fn laps(&self, robot: usize) -> u32 {
        self.rounds.completed(robot)
    }

    /// The steps since `robot` was last activated.
    pub fn waited(&self, robot: usize) -> u32 {
        self.step - self.activated_at[robot]
    }

    /// The robots that only looked in the last step.
    pub fn looked(&self) -> RobotSet {
        self.looked
    }

    /// The robots that changed their colour in the last step.
    pub fn shone(&self) -> RobotSet {
        self.shone
    }

    /// The step in which `robot` looked, if it holds a move or a colour.
    pub fn looked_at(&self, robot: usize) -> Option<u32> {
        self.prospects.holders().contains(robot).then(|| self.looked_at[robot])
    }

    /// Asks `scheduler` for the next step. `None` if the run is over or the scheduler waits.
    pub fn choose(&mut self, scheduler: &dyn Scheduler) -> Option<Choice> {
        self.next_turn(scheduler).map(Turn::choice)
    }

    /// The same, with its colours.
    pub fn next_turn(&mut self, scheduler: &dyn Scheduler) -> Option<Turn> {
        if self.prospects.is_terminal() || self.step == MAX_STEP {
            return None;
        }
        scheduler.turn(&self.prospects, self.step, &mut self.dice)
    }

    /// Takes one step, with the colours of [`Prospects::turn`].
    pub fn apply(&mut self, choice: Choice, protocol: &dyn Protocol) {
        self.take(self.prospects.turn(choice), protocol);
    }

    /// Takes one step.
    pub fn take(&mut self, Turn { active, acts }: Turn, protocol: &dyn Protocol) {
        self.step += 1;
        let (crossed, status) = self.prospects.effect(acts);
        self.last = Choice { active, moves: crossed };
        self.looked = self.prospects.looking() & active;
        self.shone = acts.changes.robots() - self.looked;
        self.tossed = self.prospects.tossers() & active;
        active.iter().for_each(|robot| self.activated_at[robot] = self.step);
        self.looked.iter().for_each(|robot| self.looked_at[robot] = self.step);
        if !acts.actors().is_empty() {
            self.moves += crossed.movers().len();
            self.coverage.record(crossed);
            if self.task.exclusive && self.collision.is_none() {
                self.collision = self.task.collision(self.configuration(), crossed).map(|it| (self.step, it));
            }
            self.prospects = Prospects::of(Situation::new(self.configuration().after(crossed), status), protocol);
            match self.task.bad_loops {
                BadLoops::All => {}
                BadLoops::Fenced => self.rounds.record(crossed, &self.prospects.configuration),
                BadLoops::Avoiding => self.rounds.record_together(crossed, &self.prospects.configuration),
            }
        }
    }

    /// Takes the step that `scheduler` chooses, and tells whether there was one.
    pub fn advance(&mut self, scheduler: &dyn Scheduler, protocol: &dyn Protocol) -> bool {
        self.next_turn(scheduler).map(|turn| self.take(turn, protocol)).is_some()
    }
}
