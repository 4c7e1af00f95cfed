//! Turns what a survey found into runs that can be played.

use super::case::Case;
use super::judgement::{Counterexample, Failure};
use super::lap;
use super::paths::{Detours, Path};
use super::survey::{Leads, Survey};
use crate::model::{Acts, RobotSet, Situation, Vertex};
use crate::run::{Prospects, Script, Turn};
use crate::task::Fault;
use crate::{Error, Result};

/// A collision alone, or else stops and then a loop.
pub(super) fn failures(case: &Case, survey: &Survey) -> Result<Vec<Failure>> {
    if survey.collides {
        return Ok(vec![collision(case, &survey.to_a_collision)?]);
    }
    let stopped = |path: &Path| failure(case, Fault::Stop, path, &[], [path.end]);
    let mut failures = to_bad_stops(case, &survey.to_a_stop)?.iter().map(stopped).collect::<Result<Vec<_>>>()?;
    if let Some(livelock) = &survey.loops.livelock {
        let situations = livelock.prospects.iter().map(Prospects::situation);
        let start = situations.clone().map(|it| it.vertex()).find(|&it| case.starts.has_vertex(it, case.k));
        let inside = |at: &Prospects| livelock.numbers.contains_key(&at.situation().vertex());
        let path = one_path(case, start, &survey.to_the_livelock, inside)?;
        failures.push(failure(case, Fault::Loop, &path, &lap::fair(case, livelock, path.end), situations)?);
    }
    Ok(failures)
}

/// Runs that stop where they may not, each in another state.
pub(super) fn to_bad_stops(case: &Case, leads: &Leads) -> Result<Vec<Path>> {
    let mut paths: Vec<Path> = leads.starts.iter().map(|start| Path::at(start.representative(case.k))).collect();
    let detours = Detours { case, entries: &leads.approaches.entries };
    let more = case.most_stops - paths.len();
    if more > 0 {
        paths.extend(match case.task.remembers_visits {
            true => detours.stopping_short(more)?,
            false => detours.reaching(|end| case.is_bad_stop(end), more)?,
        });
    }
    Ok(paths)
}

fn collision(case: &Case, leads: &Leads) -> Result<Failure> {
    let mut path = one_path(case, leads.starts.first().copied(), leads, |at| case.colliding_step(at).is_some())?;
    let before = Prospects::of(path.end, case.protocol);
    if let Some(acts) = case.colliding_step(&before).filter(|&acts| acts != Acts::default()) {
        path.steps.push(acts);
        path.end = before.after(acts);
    }
    failure(case, Fault::Collision, &path, &[], [])
}

fn one_path(case: &Case, start: Option<Vertex>, leads: &Leads, wanted: impl Fn(&Prospects) -> bool) -> Result<Path> {
    if let Some(start) = start {
        return Ok(Path::at(start.representative(case.k)));
    }
    // Without its run, a failure that was found must not pass for a success.
    let lost = || Error::Input("the checker found a failure, but no run that leads to it".into());
    Detours { case, entries: &leads.approaches.entries }.reaching(wanted, 1)?.pop().ok_or_else(lost)
}

/// The run along `path` and then round `lap`, which also depends on all that is seen in `ends`.
fn failure(
    case: &Case,
    fault: Fault,
    path: &Path,
    lap: &[Turn],
    ends: impl IntoIterator<Item = Situation>,
) -> Result<Failure> {
    let (mut script, mut witnesses, mut driving) = (Script::default(), Vec::new(), Vec::new());
    let mut here = Situation::from(path.start);
    let lights = case.protocol.lights();
    for &acts in &path.steps {
        let (active, prospects) =
            (case.activation.needed_for(acts, RobotSet::all(case.k)), Prospects::of(here, case.protocol));
        script.push_turn(Turn { active, acts }, &prospects, lights)?;
        witnesses.extend(active.iter().map(|robot| here.configuration.view(robot).0));
        here = prospects.after(acts);
    }
    if !lap.is_empty() {
        script.start_loop();
    }
    for &turn in lap {
        let prospects = Prospects::of(here, case.protocol);
        script.push_turn(turn, &prospects, lights)?;
        let deciding = turn.acts.actors() - here.held.actors();
        driving.extend(deciding.iter().map(|robot| here.configuration.view(robot).0));
        here = prospects.after(turn.acts);
    }
    ends.into_iter().for_each(|end| witnesses.extend(end.configuration.views()));
    let run = Counterexample { start: path.start, script, witnesses };
    Ok(Failure { fault, run, end: path.end.configuration, driving })
}
