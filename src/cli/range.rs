//! Spreads a range of rings over all cores, and reports in order.

use crate::describe::remark_on;
use crate::output::{Done, Output};
use ring_explorer::Result;
use ring_explorer::analysis::{MAX_STATES, Progress};
use ring_explorer::jobs::Question;
use std::collections::BTreeMap;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc;

/// Answers every question with `job`. If one is past a limit, none is started.
pub fn answer_all<T: Send>(
    questions: impl Iterator<Item = Result<Question>>,
    output: &mut Output,
    job: impl Fn(&Question, Progress) -> Result<T> + Sync,
    mut report: impl FnMut(&mut Output, &Question, T) -> Done,
) -> Done {
    let sized = |question: Question| {
        let states = if question.start.is_some() { question.n as usize } else { question.admit()? };
        Ok((question, states.max(1)))
    };
    let questions: Vec<(Question, usize)> = questions.map(|question| sized(question?)).collect::<Result<_>>()?;
    if let Some((first, _)) = questions.first() {
        remark_on(&first.rules, &questions.iter().map(|(question, _)| question.n).collect::<Vec<_>>());
    }
    let sizes = || questions.iter().map(|&(_, states)| states);
    let meter = output.meter(sizes().sum::<usize>() as u64);
    let answer = |(question, states): &(Question, usize)| {
        let mut counted = 0;
        let mut progress = |share: f64| {
            let done = (share * *states as f64) as u64;
            meter.advance(done.saturating_sub(std::mem::replace(&mut counted, done)));
        };
        job(question, &mut progress).inspect(|_| progress(1.0))
    };
    if let [only] = &questions[..] {
        return report(output, &only.0, answer(only)?);
    }
    // Together, the jobs that run at once stay within four times the memory of the largest allowed.
    let affordable = 4 * MAX_STATES / sizes().max().unwrap_or(1);
    let threads = std::thread::available_parallelism().map_or(1, usize::from).min(affordable);
    let next = AtomicUsize::new(0);
    std::thread::scope(|scope| {
        let (sender, answers) = mpsc::channel();
        for sender in vec![sender; threads] {
            let (next, questions, answer) = (&next, &questions, &answer);
            scope.spawn(move || {
                let taken = std::iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed));
                taken.map_while(|at| Some((at, answer(questions.get(at)?)))).try_for_each(|done| sender.send(done).ok())
            });
        }
        let (mut early, mut reported) = (BTreeMap::new(), 0);
        for (at, answer) in answers {
            early.insert(at, answer);
            while let Some(answer) = early.remove(&reported) {
                report(output, &questions[reported].0, answer?)?;
                reported += 1;
                if reported < questions.len() {
                    output.go_on()?;
                }
            }
        }
        Ok(())
    })
}
