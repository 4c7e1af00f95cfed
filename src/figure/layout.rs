use super::shape::{between, polar};
use super::style::SIZE;
use super::{Point, Style};
use crate::model::{Configuration, Stretch};
use std::f64::consts::TAU;

pub(super) const CENTRE: Point = [SIZE / 2.0; 2];
pub(super) const RADIUS: f64 = 222.0;
pub(super) const GIRTH: f64 = RADIUS * TAU;
/// The room that a robot needs along the ring.
const ROOM: f64 = 20.0;

/// Where each node lies in the figure of the ring.
///
/// Where nodes are closer than a robot is wide, a lens stretches the edges around each robot, so that
/// neighbours, towers and short holes can be told apart on a ring of any size.
pub struct Layout {
    n: f64,
    style: Style,
    /// The middle of each stretched edge, and the share of a turn that it gains.
    stretched: Vec<(f64, f64)>,
}

impl Layout {
    /// For robots at these positions, which may lie between nodes.
    pub(super) fn new(n: u32, positions: &[f64], style: Style) -> Self {
        let mut layout = Self { n: n.into(), style, stretched: Vec::new() };
        let gain = (ROOM - layout.spacing()) / GIRTH;
        for position in positions.iter().filter(|_| gain > 0.0) {
            for offset in -3..=3 {
                let middle = layout.offset(position.floor() + f64::from(offset) + 0.5, 0.0);
                let nearest =
                    positions.iter().map(|&robot| layout.offset(middle, robot).abs()).fold(f64::MAX, f64::min);
                if !layout.stretched.iter().any(|&(other, _)| layout.offset(other, middle).abs() < 0.5) {
                    layout.stretched.push((middle, gain * between((3.0 - nearest) / 1.5, 0.0, 1.0)));
                }
            }
        }
        layout
    }

    /// For robots at rest.
    pub fn of(configuration: &Configuration) -> Self {
        Self::styled(configuration, Style::default())
    }

    /// For robots at rest, in a figure of this style.
    pub fn styled(configuration: &Configuration, style: Style) -> Self {
        let positions: Vec<f64> = configuration.robots().iter().map(|&node| node.into()).collect();
        Self::new(configuration.n(), &positions, style)
    }

    /// The length of an edge away from the lenses.
    pub(super) fn spacing(&self) -> f64 {
        GIRTH / self.n
    }

    pub(super) fn robot_radius(&self) -> f64 {
        between(self.spacing() * 0.4, 9.5, 19.0 * self.style.bulk())
    }

    /// How far inside the ring the numbers and letters lie, clear of the arrow.
    pub(super) fn depth(&self) -> f64 {
        self.robot_radius() + 35.0 + 9.0 * self.style.zoom
    }

    /// From `origin` to `position`, the short way round.
    pub(super) fn offset(&self, position: f64, origin: f64) -> f64 {
        let offset = position - origin;
        offset - self.n * (offset / self.n + 0.5).floor()
    }

    /// Turns clockwise from the top. It rises with `position`, and by 1 for each `n`.
    pub(super) fn turn(&self, position: f64) -> f64 {
        let push = |&(middle, gain): &(f64, f64)| {
            let offset = self.offset(position, middle);
            gain * (between(offset, -0.5, 0.5) - offset / self.n)
        };
        position / self.n + self.stretched.iter().map(push).sum::<f64>()
    }

    /// The turns of a stretch's first node and its last.
    pub(super) fn span(&self, Stretch { first, len }: Stretch) -> [f64; 2] {
        [self.turn(first.into()), self.turn((first + len - 1).into())]
    }

    /// The point `lift` outside the ring at `position`.
    pub(super) fn point(&self, position: f64, lift: f64) -> Point {
        polar(CENTRE, RADIUS + lift, self.turn(position))
    }

    /// The centre of `robot`, in fractions of the figure's side.
    pub fn robot(&self, configuration: &Configuration, robot: usize) -> Point {
        let centre = self.point(configuration.robots()[robot].into(), self.lift(configuration, robot));
        centre.map(|at| (at + self.style.margin()) / self.style.side())
    }

    /// How far out `robot` stands: towers stack outward.
    pub(super) fn lift(&self, configuration: &Configuration, robot: usize) -> f64 {
        let robots = configuration.robots();
        let below = robots[..robot].iter().filter(|&&node| node == robots[robot]).count();
        let height = robots.iter().filter(|&&node| node == robots[robot]).count();
        let room = self.style.side() / 2.0 - RADIUS - self.robot_radius() - 10.0 * self.style.bulk();
        below as f64
            * (self.robot_radius() * if self.style.lit { 1.9 } else { 1.3 })
                .min(room.min(54.0 * self.style.bulk()) / (height.max(2) - 1) as f64)
    }

    /// The node nearest to `turn`, from 0 to 1 clockwise from the top.
    pub fn node_at(&self, turn: f64) -> u32 {
        let (mut low, mut high) = (-self.n, 2.0 * self.n);
        while high - low > 0.01 {
            let middle = (low + high) / 2.0;
            *(if self.turn(middle) < turn { &mut low } else { &mut high }) = middle;
        }
        (low + self.n + 0.5) as u32 % self.n as u32
    }
}
