use super::program::{Program, StartFlags, TaskName};

/// What a protocol says that it is for. By default it explores, from every towerless start.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Purpose<'a> {
    /// What its robots are to achieve.
    pub task: TaskName,
    /// Which towers and symmetries its starts may have.
    pub flags: StartFlags,
    /// The program whose `starts like`, `starts unlike` and `starts as` lines apply.
    pub patterns: Option<&'a Program>,
    /// The one start that takes the place of all those.
    pub(crate) only: Option<&'a crate::model::Configuration>,
}
