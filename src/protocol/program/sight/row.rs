use super::Optics;
use super::cell::{Cell, read_cells};
use crate::model::{Colours, Configuration, MAX_ROBOTS, PerRobot};
use crate::protocol::program::cursor::{Cursor, Read};
use crate::text::joined;

const MAX_WIDTH: usize = 100;

/// A line `starts as …`: robots on consecutive nodes, with all other nodes free.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct StartRow {
    /// In the clean spelling.
    pub text: String,
    /// Its cells. It is no start on a ring with fewer nodes.
    pub width: u32,
    /// In rising order.
    pub nodes: PerRobot<u32>,
    colours: Colours,
}

impl StartRow {
    pub(in crate::protocol::program) fn read(cursor: &mut Cursor, optics: &Optics) -> Read<Self> {
        let (start, cells) = (cursor.start(), read_cells(cursor, optics)?);
        let (mut nodes, mut colours) = (PerRobot::new(), Colours::PLAIN);
        for (node, written) in (0..).zip(&cells) {
            let counts = match written.cell {
                Cell::Total(robots) if !written.marked => [robots, 0, 0, 0],
                Cell::Exactly(counts) if !written.marked => counts,
                _ => {
                    return Err(cursor
                        .mistake_at(written.at, "expected just what stands there, such as ., 2, G or [GW]".into()));
                }
            };
            for colour in (0..).zip(counts).flat_map(|(colour, count)| std::iter::repeat_n(colour, count.into())) {
                if nodes.try_push(node).is_some() {
                    return Err(
                        cursor.mistake_at(written.at, format!("expected fewer robots: the limit is {MAX_ROBOTS}"))
                    );
                }
                colours = colours.with(nodes.len() - 1, colour);
            }
        }
        if nodes.is_empty() || cells.len() > MAX_WIDTH {
            let message =
                format!("expected a row of up to {MAX_WIDTH} cells with a robot in it, such as 1 1 . 2 or W W G");
            return Err(cursor.mistake_at(start, message));
        }
        let text = joined(cells.iter().map(|it| it.cell.text(&optics.lights, None)), " ");
        Ok(Self { text, width: cells.len() as u32, nodes, colours })
    }

    /// From node 0 of a ring of `n` nodes, unless it is too long for that.
    pub fn on(&self, n: u32) -> Option<Configuration> {
        Configuration::new(n, &self.nodes).filter(|_| self.width <= n).map(|start| start.with_colours(self.colours))
    }

    /// The gaps between its robots on `n` nodes, which may be more than a configuration can have, and their colours.
    #[cfg(feature = "lab")]
    pub fn gaps(&self, n: u32) -> (crate::model::Gaps, Colours) {
        let next = |robot: usize| self.nodes.get(robot + 1).copied().unwrap_or(n + self.nodes[0]);
        ((0..self.nodes.len()).map(|robot| next(robot) - self.nodes[robot]).collect(), self.colours)
    }
}
