//! The robots during one step: first they are activated and toss their coins, then they glide.

use super::shape::{between, sin_cos};
use super::{Figure, Form, Ink, Layout, Look, Point};
use crate::model::PerRobot;
use crate::protocol::Rule;
use crate::run::Moment;

/// The share of a step that passes before anybody moves.
const LOOKING: f64 = 0.35;
const COIN_RADIUS: f64 = 20.0;
const MOST_NUMBERED: u32 = 24;

/// Rises from 0 to 1 and falls back, as `share` goes from 0 to 1.
fn bump(share: f64) -> f64 {
    sin_cos(share / 2.0).0
}

pub(super) struct Motion<'a> {
    pub before: &'a Moment,
    pub now: &'a Moment,
    pub layout: Layout,
    /// Along the ring, in nodes.
    pub positions: PerRobot<f64>,
    /// How much of its edge a moving robot has crossed.
    pub glide: f64,
}

impl<'a> Motion<'a> {
    pub fn new(before: &'a Moment, now: &'a Moment, progress: f64) -> Self {
        let time = between((progress - LOOKING) / (1.0 - LOOKING), 0.0, 1.0);
        let glide = time * time * (3.0 - 2.0 * time);
        let at = |(robot, &node): (usize, &u32)| f64::from(node) - f64::from(now.last.moves.of(robot)) * (1.0 - glide);
        let positions: PerRobot<f64> = now.configuration().robots().iter().enumerate().map(at).collect();
        Self { before, now, layout: Layout::new(now.configuration().n(), &positions), positions, glide }
    }

    /// Counts and colours change as the robots arrive.
    pub fn shown(&self) -> &'a Moment {
        if self.glide > 0.9 { self.now } else { self.before }
    }

    pub fn draw(&self, figure: &mut Figure, look: Look) {
        let (radius, ink) = (self.layout.robot_radius(), Ink::of(self.shown().prospects.rule));
        if !self.shown().prospects.is_terminal() {
            let swell = between(look.progress / LOOKING, 0.0, 1.0);
            for robot in self.now.last.active.iter() {
                let halo = Form::Circle(self.centre(robot), radius * (1.0 + 0.5 * swell + 0.35 * bump(swell)));
                figure.faded(0.22, |figure| figure.fill(halo, ink));
            }
            figure.faded(swell, |figure| self.coins(figure));
        }
        for robot in 0..self.positions.len() {
            figure.fill(Form::Circle(self.centre(robot), radius + 1.8), Ink::Background);
            figure.fill(Form::Circle(self.centre(robot), radius), ink);
            self.pointers(figure, robot);
        }
        if let Some(robot) = look.selected.filter(|&robot| robot < self.positions.len()) {
            figure.stroke(Form::Circle(self.centre(robot), radius + 5.0), Ink::Text, 2.5);
        }
        if look.lettered {
            self.letters(figure);
        }
        if look.lettered || matches!(self.shown().prospects.rule, Rule::Table | Rule::SmallRing) {
            self.numbers(figure, look.lettered);
        }
    }

    fn lift(&self, robot: usize) -> f64 {
        let (before, now) = (self.before.configuration(), self.now.configuration());
        let stacked = self.layout.lift(before, robot) * (1.0 - self.glide) + self.layout.lift(now, robot) * self.glide;
        // Two robots that swap pass side by side.
        let (way, moves) = (self.now.last.moves.of(robot), self.now.last.moves);
        let oncoming = |other: usize| moves.of(other) == -way && before.robots()[other] == now.robots()[robot];
        let swerve = if (0..now.k()).any(oncoming) { f64::from(way) * bump(self.glide) } else { 0.0 };
        stacked + swerve * self.layout.robot_radius()
    }

    fn centre(&self, robot: usize) -> Point {
        self.layout.point(self.positions[robot], self.lift(robot))
    }

    /// A pointer for each way that the robot would go: solid if certain, hollow if a coin decides.
    fn pointers(&self, figure: &mut Figure, robot: usize) {
        let prospects = &self.shown().prospects;
        let may = prospects.directions();
        let ways = [(1.0, may.clockwise.contains(robot)), (-1.0, may.anticlockwise.contains(robot))];
        // A lone pointer is notched, as a plain triangle does not say which corner leads.
        let (near, notch, far, half) =
            if ways[0].1 && ways[1].1 { (0.17, 0.17, 0.68, 0.36) } else { (-0.46, -0.18, 0.62, 0.44) };
        let ([x, y], radius) = (self.centre(robot), self.layout.robot_radius());
        let (sin, cos) = sin_cos(self.layout.turn(self.positions[robot]));
        for (way, _) in ways.into_iter().filter(|&(_, allowed)| allowed) {
            let corner = |(along, across): (f64, f64)| {
                [x + radius * (way * along * cos - across * sin), y + radius * (way * along * sin + across * cos)]
            };
            let pointer = Form::Polygon([(near, -half), (far, 0.0), (near, half), (notch, 0.0)].map(corner).into());
            match prospects.tossers().contains(robot) {
                true => figure.stroke(pointer, Ink::Background, radius * 0.11),
                false => figure.fill(pointer, Ink::Background),
            }
        }
    }

    fn coins(&self, figure: &mut Figure) {
        let reach = self.layout.robot_radius() + COIN_RADIUS + 11.0;
        let mut taken: Vec<Point> = Vec::new();
        for robot in self.now.tossed.iter() {
            // Outside the ring if there is room; else inside, or further in.
            let lifts = [self.lift(robot).min(6.0) + reach, -reach, -reach - 2.2 * COIN_RADIUS];
            let spots = lifts.map(|lift| self.layout.point(self.positions[robot], lift));
            let near = |[x, y]: Point, [u, v]: Point, room: f64| (x - u) * (x - u) + (y - v) * (y - v) < room * room;
            let free = |&spot: &Point| {
                !taken.iter().any(|&other| near(spot, other, 2.0 * COIN_RADIUS))
                    && !(0..self.positions.len()).any(|other| near(spot, self.centre(other), reach - 10.0))
            };
            let spot = spots.into_iter().find(free).unwrap_or(spots[1]);
            taken.push(spot);
            let moved = self.now.last.moves.of(robot) != 0;
            figure.fill(Form::Circle(spot, COIN_RADIUS), Ink::Background);
            figure
                .faded(if moved { 0.5 } else { 0.0 }, |figure| figure.fill(Form::Circle(spot, COIN_RADIUS), Ink::Coin));
            figure.stroke(Form::Circle(spot, COIN_RADIUS), Ink::Coin, 2.5);
            figure.fill(Form::Text(spot, 15.0, moved, if moved { "go" } else { "stay" }.into()), Ink::Text);
        }
    }

    /// The observer's names, one label to a node.
    fn letters(&self, figure: &mut Figure) {
        let nodes = self.shown().configuration().robots();
        for (first, node) in nodes.iter().enumerate().filter(|&(robot, node)| !nodes[..robot].contains(node)) {
            let here = (first..nodes.len()).filter(|&robot| nodes[robot] == *node);
            let letters: String = here.map(|robot| char::from(b'A' + robot as u8)).collect();
            figure.fill(Form::Text(self.label_at(self.positions[first]), 18.0, true, letters), Ink::Text);
        }
    }

    /// The observer's indices, for when the words beside the figure name nodes.
    fn numbers(&self, figure: &mut Figure, lettered: bool) {
        let configuration = self.shown().configuration();
        for node in (0..configuration.n()).take_while(|_| configuration.n() <= MOST_NUMBERED) {
            if !(lettered && configuration.robots().contains(&node)) {
                figure.write(node.to_string(), self.label_at(node.into()), 17.0, Ink::Muted);
            }
        }
    }

    /// Inside the ring, clear of the arrow.
    fn label_at(&self, position: f64) -> Point {
        self.layout.point(position, -self.layout.robot_radius() - 44.0)
    }
}
