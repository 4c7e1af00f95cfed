//! The robots, with their halos, pointers and coins.

use super::motion::{LOOKING, Motion, bump};
use super::shape::{between, sin_cos};
use super::{Draft, Figure, Form, Ink, Look, Mark, Point, Style, lights};

const COIN_RADIUS: f64 = 20.0;

impl Motion<'_> {
    pub fn draw(&self, figure: &mut Figure, look: Look, style: &Style) {
        let (radius, ink) = (self.layout.robot_radius(), self.ink());
        if !style.draft.chosen.is_empty() {
            for robot in style.draft.chosen.iter() {
                figure.stroke(Form::Circle(self.centre(robot), radius * 1.4), ink, 3.5 * style.bulk());
            }
            self.coins(figure, style.draft, style);
        } else if style.shows(Mark::Activity) && !self.has_ended() {
            let (last, swell) = (self.now.last, between(look.progress / LOOKING, 0.0, 1.0));
            for robot in last.active.iter() {
                let halo = Form::Circle(self.centre(robot), radius * (1.0 + 0.5 * swell + 0.35 * bump(swell)));
                figure.faded(0.22, |figure| figure.fill(halo, ink));
            }
            let going = last.moves.movers() | self.now.shone() | self.now.prospects.holders();
            let taken = Draft { chosen: last.active, tossed: self.now.tossed, going };
            figure.faded(swell, |figure| self.coins(figure, taken, style));
        }
        lights::rays(figure, self, look.progress);
        for robot in 0..self.positions.len() {
            figure.fill(Form::Circle(self.centre(robot), radius + 1.8 * style.bulk()), Ink::Background);
            let collided = self.shown().collision().is_some_and(|(_, it)| it.robots.contains(&robot));
            match style.lit {
                true => lights::robot(figure, self, robot, look.progress),
                false => {
                    figure.fill(Form::Circle(self.centre(robot), radius), if collided { Ink::Failure } else { ink })
                }
            }
            if style.shows(Mark::Pointers) && !self.has_ended() {
                self.pointers(figure, robot, style);
            }
        }
        if let Some(robot) =
            look.selected.filter(|&robot| robot < self.positions.len() && style.draft.chosen.is_empty())
        {
            figure.stroke(Form::Circle(self.centre(robot), radius + 5.0), Ink::Text, 2.5);
        }
    }

    /// Whether the run has stopped or has just collided, so that there is nothing else to look at.
    fn has_ended(&self) -> bool {
        let shown = self.shown();
        shown.prospects.is_terminal() || shown.collision().is_some_and(|(step, _)| step == shown.step)
    }

    /// A pointer for each way that the robot would go: solid if certain, hollow if a coin decides.
    fn pointers(&self, figure: &mut Figure, robot: usize, style: &Style) {
        let prospects = &self.shown().prospects;
        let may = prospects.directions();
        let ways = [(1.0, may.clockwise.contains(robot)), (-1.0, may.anticlockwise.contains(robot))];
        // A lone pointer is notched, as a plain triangle does not say which corner leads.
        // A light has its letter in the middle, so its pointers stand beside it, unless a held move does.
        let ((near, notch, far, half), ink) = match ways {
            _ if style.lit && prospects.holders().contains(robot) => return,
            _ if style.lit => ((1.2, 1.2, 1.68, 0.34), Ink::Muted),
            [(_, true), (_, true)] => ((0.17, 0.17, 0.68, 0.36), Ink::Background),
            _ => ((-0.46, -0.18, 0.62, 0.44), Ink::Background),
        };
        let ([x, y], radius) = (self.centre(robot), self.layout.robot_radius());
        let (sin, cos) = sin_cos(self.layout.turn(self.positions[robot]));
        for (way, _) in ways.into_iter().filter(|&(_, allowed)| allowed) {
            let corner = |(along, across): (f64, f64)| {
                [x + radius * (way * along * cos - across * sin), y + radius * (way * along * sin + across * cos)]
            };
            let pointer = Form::Polygon([(near, -half), (far, 0.0), (near, half), (notch, 0.0)].map(corner).into());
            match prospects.tossers().contains(robot) {
                true => figure.stroke(pointer, ink, radius * 0.11),
                false => figure.fill(pointer, ink),
            }
        }
    }

    fn coins(&self, figure: &mut Figure, Draft { tossed, going, .. }: Draft, style: &Style) {
        let radius = COIN_RADIUS * style.coin_bulk();
        let reach = self.layout.robot_radius() + radius + 11.0;
        let labelled = style.shows(Mark::Numbers) || style.shows(Mark::Letters);
        let inside = if labelled { self.layout.depth() + 13.0 * style.zoom + radius } else { reach };
        let mut taken: Vec<Point> = Vec::new();
        for robot in tossed.iter() {
            // Outside the ring if there is room, if need be beside a tower; else inside, clear of the labels.
            let (position, aside) = (self.positions[robot], 1.3 * radius / self.layout.spacing());
            let out = self.lift(robot).min(6.0) + reach;
            let spots = [(0.0, out), (aside, out), (-aside, out), (0.0, -inside), (0.0, -inside - 2.2 * radius)]
                .map(|(along, lift)| self.layout.point(position + 1.5 * between(along, -0.4, 0.4), lift));
            let near = |[x, y]: Point, [u, v]: Point, room: f64| (x - u) * (x - u) + (y - v) * (y - v) < room * room;
            let free = |&spot: &Point| {
                !taken.iter().any(|&other| near(spot, other, 2.0 * radius))
                    && !(0..self.positions.len()).any(|other| near(spot, self.centre(other), reach - 10.0))
            };
            let spot = spots.into_iter().find(free).unwrap_or(spots[3]);
            taken.push(spot);
            let (coin, goes) = (Form::Circle(spot, radius), going.contains(robot));
            figure.fill(coin.clone(), Ink::Background);
            figure.faded(if goes { 0.5 } else { 0.0 }, |figure| figure.fill(coin.clone(), Ink::Coin));
            figure.stroke(coin, if style.print { Ink::Muted } else { Ink::Coin }, 2.5);
            // A small coin has room for two letters, if they are larger.
            let (size, stay) = if style.is_small() { (1.3, "no") } else { (0.85, "stay") };
            figure.fill(Form::Text(spot, size * radius, goes, if goes { "go" } else { stay }.into()), Ink::Text);
        }
    }
}
