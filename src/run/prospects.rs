use super::Dice;
use crate::model::{Configuration, MAX_ROBOTS, Moves, Order, RobotSet, View};
use crate::protocol::{Decision, Outcome, Protocol, Rule};

/// Everything that the model allows in one configuration. Simulator and checker both step from here.
#[derive(Clone, Copy, Debug)]
pub struct Prospects {
    /// Where the robots stand.
    pub configuration: Configuration,
    /// The rule in force.
    pub rule: Rule,
    /// With forward meaning clockwise.
    decisions: [Decision; MAX_ROBOTS],
    /// Who has a chance of each outcome.
    may: [RobotSet; 4],
}

/// One whole step: who is activated, and where coins and adversary send them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Choice {
    /// The activated robots.
    pub active: RobotSet,
    /// Those of them that move.
    pub moves: Moves,
}

/// A step after the coins have fallen and before the adversary has picked its edges.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Toss {
    /// The moves whose direction is settled.
    pub moves: Moves,
    /// The robots that move along an edge of the adversary's choosing.
    pub free: RobotSet,
}

/// Which sets of robots a scheduler may activate.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Activation {
    /// Any non-empty set.
    Distributed,
    /// One robot at a time.
    Sequential,
    /// All robots at once.
    Synchronous,
}

impl Prospects {
    /// Shows every robot its view and collects the decisions.
    #[inline]
    pub fn new(configuration: Configuration, protocol: &dyn Protocol) -> Self {
        let Order { robots, gaps } = configuration.order();
        let mut decisions = [Decision::OPEN; MAX_ROBOTS];
        let (mut rule, mut may) = (Rule::Undefined, [RobotSet::NONE; 4]);
        let (mut decision, mut same_node) = (Decision::OPEN, false);
        for (slot, (&robot, &gap)) in robots.iter().zip(&gaps).enumerate() {
            if !same_node {
                let (view, clockwise) = View::from_slot(&gaps, slot);
                let (own_rule, own) = protocol.decide(&view);
                rule = rule.max(own_rule);
                decision = match (view.is_symmetric(), clockwise) {
                    (true, _) => own.undirected(),
                    (false, true) => own,
                    (false, false) => own.reversed(),
                };
            }
            same_node = gap == 0;
            decisions[usize::from(robot)] = decision;
            for (set, outcome) in may.iter_mut().zip(Outcome::ALL) {
                *set |= RobotSet::only_if(decision.weight(outcome) > 0, robot.into());
            }
        }
        Self { configuration, rule, decisions, may }
    }

    /// What `robot` does if activated, with forward meaning clockwise.
    pub fn decision(&self, robot: usize) -> Decision {
        self.decisions[robot]
    }

    /// The robots that have a chance of moving.
    pub fn movers(&self) -> RobotSet {
        let [_, clockwise, anticlockwise, free] = self.may;
        clockwise | anticlockwise | free
    }

    /// The robots that stay for certain.
    pub fn idlers(&self) -> RobotSet {
        self.may[Outcome::Stay as usize] - self.movers()
    }

    /// The robots whose outcome is left to a coin.
    pub fn tossers(&self) -> RobotSet {
        let [stay, clockwise, anticlockwise, free] = self.may;
        stay & self.movers() | clockwise & anticlockwise | (clockwise | anticlockwise) & free
    }

    /// Who might go each way. A robot can be in both sets.
    pub fn directions(&self) -> Moves {
        let [_, clockwise, anticlockwise, free] = self.may;
        Moves { clockwise: clockwise | free, anticlockwise: anticlockwise | free }
    }

    /// Whether every robot stays for certain.
    pub fn is_terminal(&self) -> bool {
        self.idlers() == RobotSet::all(self.configuration.k())
    }

    /// The probability that at least one of the `active` robots moves.
    #[inline]
    pub fn chance_of_moving(&self, active: RobotSet) -> f64 {
        if !(active - self.may[Outcome::Stay as usize]).is_empty() {
            return 1.0;
        }
        let stays = |decision: Decision| f64::from(decision.weight(Outcome::Stay)) / f64::from(decision.total());
        1.0 - active.iter().map(|robot| stays(self.decisions[robot])).product::<f64>()
    }

    /// The activated robots that `choice` sends where the protocol never would.
    pub fn disobeying(&self, choice: Choice) -> RobotSet {
        let (may, Choice { active, moves }) = (self.directions(), choice);
        (moves.clockwise - may.clockwise)
            | (moves.anticlockwise - may.anticlockwise)
            | (active - moves.movers() - self.may[Outcome::Stay as usize])
    }

    /// Tosses the coins of the `active` robots, in the order of their indices.
    pub fn toss(&self, active: RobotSet, dice: &mut Dice) -> Toss {
        let tossers = self.tossers() & active;
        let mut toss = self.certain(active - tossers);
        for robot in tossers.iter() {
            let decision = self.decisions[robot];
            match decision.outcomes().nth(dice.below(decision.total()) as usize) {
                Some(Outcome::Forward) => toss.moves.clockwise |= RobotSet::only(robot),
                Some(Outcome::Back) => toss.moves.anticlockwise |= RobotSet::only(robot),
                Some(Outcome::Either) => toss.free |= RobotSet::only(robot),
                _ => {}
            }
        }
        toss
    }

    /// Visits every way that the coins of the `active` robots can fall, with its probability.
    #[inline]
    pub fn each_toss(&self, active: RobotSet, visit: &mut impl FnMut(f64, Toss)) {
        let tossers = self.tossers() & active;
        match self.certain(active - tossers) {
            toss if tossers.is_empty() => visit(1.0, toss),
            toss => self.each_fall(tossers, 1.0, toss, visit),
        }
    }

    fn each_fall(&self, tossers: RobotSet, chance: f64, toss: Toss, visit: &mut dyn FnMut(f64, Toss)) {
        let Some(robot) = tossers.iter().next() else { return visit(chance, toss) };
        let (decision, only) = (self.decisions[robot], RobotSet::only(robot));
        for outcome in Outcome::ALL.into_iter().filter(|&outcome| decision.weight(outcome) > 0) {
            let share = f64::from(decision.weight(outcome)) / f64::from(decision.total());
            let mut toss = toss;
            match outcome {
                Outcome::Stay => {}
                Outcome::Forward => toss.moves.clockwise |= only,
                Outcome::Back => toss.moves.anticlockwise |= only,
                Outcome::Either => toss.free |= only,
            }
            self.each_fall(tossers - only, chance * share, toss, visit);
        }
    }

    fn certain(&self, robots: RobotSet) -> Toss {
        let [_, clockwise, anticlockwise, free] = self.may.map(|set| set & robots);
        Toss { moves: Moves { clockwise, anticlockwise }, free }
    }

    /// The non-empty sets of movers that can be activated together. Adding idlers changes nothing.
    #[inline]
    pub fn activations(&self, activation: Activation) -> impl Iterator<Item = RobotSet> + use<> {
        let movers = self.movers();
        movers.subsets().skip(1).filter(move |&set| match activation {
            Activation::Distributed => true,
            Activation::Sequential => set.len() == 1,
            Activation::Synchronous => set == movers,
        })
    }

    /// Visits, once each, the ways in which at least one robot can move in the next step.
    #[inline]
    pub fn each_move(&self, activation: Activation, mut visit: impl FnMut(Moves)) {
        let may = self.directions();
        let must = self.movers() - self.may[Outcome::Stay as usize];
        for clockwise in may.clockwise.subsets() {
            for anticlockwise in (may.anticlockwise - clockwise).subsets() {
                let moved = clockwise | anticlockwise;
                let allowed = match activation {
                    Activation::Distributed => true,
                    Activation::Sequential => moved.len() == 1,
                    Activation::Synchronous => (must - moved).is_empty(),
                };
                if allowed && !moved.is_empty() {
                    visit(Moves { clockwise, anticlockwise });
                }
            }
        }
    }
}

impl Toss {
    /// How many robots move.
    pub fn len(self) -> u32 {
        (self.moves.movers() | self.free).len()
    }

    /// Whether all stay.
    pub fn is_empty(self) -> bool {
        (self.moves.movers() | self.free).is_empty()
    }

    /// The moves when the adversary sends `clockwise` that way, and the other free robots the other.
    pub fn pick(self, clockwise: RobotSet) -> Moves {
        Moves {
            clockwise: self.moves.clockwise | (self.free & clockwise),
            anticlockwise: self.moves.anticlockwise | (self.free - clockwise),
        }
    }

    /// The moves under every pick of edges.
    pub fn picks(self) -> impl Iterator<Item = Moves> {
        self.free.subsets().map(move |clockwise| self.pick(clockwise))
    }
}
