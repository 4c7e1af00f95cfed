use crate::model::{Configuration, Coverage, MAX_ROBOTS, Moves, PerRobot, Stretch};

/// How each robot gets on with visiting the whole ring by itself, or the team together, again and again.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Rounds {
    /// Since each robot last completed a round.
    visits: Coverage,
    completed: [u32; MAX_ROBOTS],
}

impl Rounds {
    /// Takes note of the step that led to `after`.
    pub fn record(&mut self, crossed: Moves, after: &Configuration) {
        self.visits.record(crossed);
        for robot in crossed.movers().iter() {
            if self.trail(robot, after).len == after.n() {
                self.visits.forget(robot);
                self.completed[robot] += 1;
            }
        }
    }

    /// The same, where a round is the team's.
    pub fn record_together(&mut self, crossed: Moves, after: &Configuration) {
        self.visits.record(crossed);
        if self.unvisited(after).is_empty() && !crossed.movers().is_empty() {
            *self = Self { visits: Coverage::default(), completed: self.completed.map(|rounds| rounds + 1) };
        }
    }

    pub fn unvisited(&self, configuration: &Configuration) -> PerRobot<Stretch> {
        self.visits.unvisited(configuration)
    }

    pub fn trail(&self, robot: usize, configuration: &Configuration) -> Stretch {
        self.visits.of_robot(robot, configuration)
    }

    pub fn completed(&self, robot: usize) -> u32 {
        self.completed[robot]
    }
}
