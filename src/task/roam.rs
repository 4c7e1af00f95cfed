//! Every node is visited again and again, by any robot: perpetual exploration.

use super::definition::{BadLoops, Fault, Property, Task};
use crate::protocol::TaskName;

const ROAMS: Property = Property {
    name: "roams",
    faults: &[
        (Fault::Stop, "A run stops with a node free."),
        (Fault::Loop, "A fair run keeps every robot from a node for ever."),
    ],
};

pub(super) static ROAM: Task = Task {
    name: TaskName::Roam,
    verb: "roams",
    achieved: "filled the ring",
    properties: [ROAMS, ROAMS],
    remembers_visits: false,
    exclusive: false,
    bad_loops: BadLoops::Avoiding,
    stop_is_good: |gaps, _| gaps.iter().all(|&gap| gap <= 1),
};
