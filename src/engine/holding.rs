use super::Intent;
use crate::model::Configuration;
use crate::protocol::program::sight::Seen;
use crate::run::Timeline;
use serde::Serialize;

/// A move, a colour or both, which a robot decided on in an earlier step.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Holding {
    /// Its index.
    pub robot: usize,
    /// Its move: `stay` if it decided only on a colour.
    pub intent: Intent,
    /// The step in which it looked.
    pub looked_at: u32,
    /// Each robot's node then.
    pub robots: Vec<u32>,
    /// Whether it did the last of it in the last step. If not, it still holds it.
    pub made: bool,
    /// Whether it would see something else now, or just before it made the move.
    pub outdated: bool,
}

impl Holding {
    /// The moves that are held now, and the one that has just been made.
    pub(super) fn all(timeline: &mut Timeline) -> Vec<Self> {
        let (now, before) = (timeline.now().clone(), timeline.before().clone());
        let of = |robot| {
            let made = now.looked_at(robot).is_none();
            let latest = if made { &before } else { &now };
            let (looked_at, intent) =
                (latest.looked_at(robot)?, Intent::in_moves(latest.prospects.held(), robot).unwrap_or(Intent::Stay));
            let then = timeline.excursion(|timeline| {
                timeline.seek(looked_at);
                *timeline.now().configuration()
            });
            let outdated = match now.sight() {
                Some(sight) => {
                    // Its own change of colour is no news to it.
                    let own = latest.configuration().colours().with(robot, then.colours().of(robot));
                    let seen = |ring: &Configuration| Seen::clockwise(ring, robot, sight);
                    seen(&then) != seen(&latest.configuration().with_colours(own))
                }
                None => then.view(robot) != latest.configuration().view(robot),
            };
            Some(Self { robot, intent, looked_at, robots: then.robots().into(), made, outdated })
        };
        (0..now.configuration().k()).filter_map(of).collect()
    }
}
