use super::{Activation, Choice, Decisions, Dice, Toss};
use crate::model::{Configuration, MAX_ROBOTS, Model, Moves, Order, RobotSet, Situation};
use crate::protocol::{Decision, Label, Outcome, Protocol, Rule};

/// Everything that the model allows in one configuration. Simulator and checker both step from here.
#[derive(Clone, Copy, Debug)]
pub struct Prospects {
    /// Where the robots stand.
    pub configuration: Configuration,
    /// The rule in force.
    pub rule: Rule,
    label: Label,
    model: Model,
    held: Moves,
    /// Those that would hold their outcome, and not carry it out.
    looking: RobotSet,
    /// With forward meaning clockwise. A robot that holds a move is certain to make it.
    decisions: [Decision; MAX_ROBOTS],
    /// Who has a chance of each outcome.
    may: [RobotSet; 4],
}

impl Prospects {
    /// Shows every robot its view and collects the decisions. Nobody holds a move.
    #[inline]
    pub fn new(configuration: Configuration, protocol: &dyn Protocol) -> Self {
        Self::of(configuration.into(), protocol)
    }

    #[inline]
    pub(crate) fn of(situation: Situation, protocol: &dyn Protocol) -> Self {
        let Order { robots, gaps } = situation.configuration.order();
        let (Decisions { by_slot, label }, mut fresh) = (Decisions::new(&gaps, protocol), [Decision::OPEN; MAX_ROBOTS]);
        robots.iter().zip(by_slot).for_each(|(&robot, decision)| fresh[usize::from(robot)] = decision);
        Self::deciding(situation, protocol.model(), fresh, label)
    }

    /// Where each robot that holds no move has this decision, with forward meaning clockwise.
    #[inline]
    pub(crate) fn deciding(
        Situation { configuration, held }: Situation,
        model: Model,
        mut decisions: [Decision; MAX_ROBOTS],
        label: Label,
    ) -> Self {
        let mut may = [RobotSet::NONE; 4];
        for (robot, decision) in decisions.iter_mut().enumerate().take(configuration.k()) {
            *decision = Outcome::in_moves(held, robot).map_or(*decision, Decision::certain);
            for (set, outcome) in may.iter_mut().zip(Outcome::ALL) {
                *set |= RobotSet::only_if(decision.weight(outcome) > 0, robot);
            }
        }
        let looking = model.looking(held, configuration.k());
        Self { configuration, rule: label.rule, label, model, held, looking, decisions, may }
    }

    /// The rule in force, in any protocol.
    pub fn label(&self) -> Label {
        self.label
    }

    /// The moves that robots have decided on and not yet made. One that is in both sets leaves its edge
    /// to the adversary.
    pub fn held(&self) -> Moves {
        self.held
    }

    pub(crate) fn situation(&self) -> Situation {
        Situation { configuration: self.configuration, held: self.held }
    }

    /// What the model leaves of a scheduler's freedom.
    #[inline]
    pub(crate) fn allows(&self, activation: Activation) -> Activation {
        self.model.allows(activation)
    }

    /// The robots that would only look if they were activated.
    pub(crate) fn looking(&self) -> RobotSet {
        self.looking
    }

    /// The edges that are crossed, and the moves held afterwards, when a step has these outcomes.
    #[inline]
    pub(crate) fn effect(&self, outcomes: Moves) -> (Moves, Moves) {
        let (kept, taken) = (self.held.among(self.held.movers() - outcomes.movers()), outcomes.among(self.looking));
        let held = Moves {
            clockwise: kept.clockwise | taken.clockwise,
            anticlockwise: kept.anticlockwise | taken.anticlockwise,
        };
        (outcomes.among(outcomes.movers() - self.looking), held)
    }

    /// How many edges are crossed when the coins fall so.
    #[inline]
    pub(crate) fn crossings(&self, toss: Toss) -> u32 {
        ((toss.moves.movers() | toss.free) - self.looking).len()
    }

    /// Where a step with these outcomes leads.
    #[inline]
    pub(crate) fn after(&self, outcomes: Moves) -> Situation {
        let (crossed, held) = self.effect(outcomes);
        Situation { configuration: self.configuration.after(crossed), held }
    }

    /// What `robot` does if activated, with forward meaning clockwise.
    pub fn decision(&self, robot: usize) -> Decision {
        self.decisions[robot]
    }

    /// The robots that hold a move, or have a chance of deciding on one.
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
        let disobeys = |&robot: &usize| {
            let outcome = Outcome::in_moves(choice.moves, robot).unwrap_or(Outcome::Stay);
            let may = |outcome| self.may[outcome as usize].contains(robot);
            // The adversary picks a free edge when the move is made, and not before.
            !match outcome {
                _ if self.looking.contains(robot) => may(outcome),
                Outcome::Stay => may(outcome),
                Outcome::Either => false,
                _ => may(outcome) || may(Outcome::Either),
            }
        };
        (choice.active | choice.moves.movers()).iter().filter(disobeys).collect()
    }

    /// Tosses the coins of the `active` robots, in the order of their indices.
    pub fn toss(&self, active: RobotSet, dice: &mut Dice) -> Toss {
        let tossers = self.tossers() & active;
        let mut toss = self.certain(active - tossers);
        for robot in tossers.iter() {
            let decision = self.decisions[robot];
            let outcome = decision.outcomes().nth(dice.below(decision.total()) as usize);
            toss = self.with(toss, outcome.unwrap_or(Outcome::Stay), RobotSet::only(robot));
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

    /// Whether, however the coins of the `active` robots fall, nobody moves or the adversary has a pick that is `open`.
    #[cfg(feature = "lab")]
    pub(crate) fn can_keep_to(&self, active: RobotSet, open: impl Fn(Moves) -> bool) -> bool {
        let mut can = true;
        self.each_toss(active, &mut |_, toss| can = can && (toss.is_empty() || toss.picks().any(&open)));
        can
    }

    fn each_fall(&self, tossers: RobotSet, chance: f64, toss: Toss, visit: &mut dyn FnMut(f64, Toss)) {
        let Some(robot) = tossers.iter().next() else { return visit(chance, toss) };
        let (decision, only) = (self.decisions[robot], RobotSet::only(robot));
        for outcome in Outcome::ALL.into_iter().filter(|&outcome| decision.weight(outcome) > 0) {
            let share = f64::from(decision.weight(outcome)) / f64::from(decision.total());
            self.each_fall(tossers - only, chance * share, self.with(toss, outcome, only), visit);
        }
    }

    #[inline]
    fn certain(&self, robots: RobotSet) -> Toss {
        let [_, clockwise, anticlockwise, free] = self.may.map(|set| set & robots);
        self.with(Toss { moves: Moves { clockwise, anticlockwise }, free: RobotSet::NONE }, Outcome::Either, free)
    }

    /// `toss`, with `outcome` for `robots`.
    #[inline]
    fn with(&self, mut toss: Toss, outcome: Outcome, robots: RobotSet) -> Toss {
        match outcome {
            Outcome::Stay => {}
            Outcome::Forward => toss.moves.clockwise |= robots,
            Outcome::Back => toss.moves.anticlockwise |= robots,
            Outcome::Either => {
                toss.free |= robots - self.looking;
                toss.moves.clockwise |= robots & self.looking;
                toss.moves.anticlockwise |= robots & self.looking;
            }
        }
        toss
    }

    /// The non-empty sets of movers that can be activated together. Adding idlers changes nothing.
    #[inline]
    pub fn activations(&self, activation: Activation) -> impl Iterator<Item = RobotSet> + use<> {
        let (movers, activation) = (self.movers(), self.allows(activation));
        movers.subsets().skip(1).filter(move |&set| match activation {
            Activation::Distributed => true,
            Activation::Sequential => set.len() == 1,
            Activation::Synchronous => set == movers,
        })
    }

    /// Visits, once each, the ways in which at least one robot can move, or decide to, in the next step.
    #[inline]
    pub fn each_move(&self, activation: Activation, mut visit: impl FnMut(Moves)) {
        let (activation, [stay, forward, back, either]) = (self.allows(activation), self.may);
        for robot in (either & self.looking).iter().map(RobotSet::only) {
            visit(Moves { clockwise: robot, anticlockwise: robot });
        }
        let may = Moves { clockwise: forward | (either - self.looking), anticlockwise: back | (either - self.looking) };
        let must = self.movers() - stay;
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
