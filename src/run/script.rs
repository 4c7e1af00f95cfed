use super::{Choice, Prospects, SchedulerName, Turn};
use crate::error::excerpt;
use crate::model::{MAX_ROBOTS, RobotSet};
use crate::protocol::Outcome;
use crate::text::{plain, take_while};
use crate::{Error, Result};
use std::fmt;

/// The longest script, as text.
pub const MAX_SCRIPT_BYTES: usize = 100_000;
/// The most steps in a script, counting its loop once.
pub const MAX_SCRIPT_STEPS: u32 = 1_000_000;

/// What a script says about one step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cue {
    /// Exactly this happens.
    Play(Choice),
    /// This scheduler decides, from the seed. Forking a long run records its past this way.
    Defer(SchedulerName),
}

/// For each robot, the capital letter of the colour that a step names for it, or 0.
pub(crate) type Letters = [u8; MAX_ROBOTS];

/// Recorded choices, which may end in a loop: `randomx40-1c2s-loop-0alG-3cx2-end`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Script {
    /// Each cue, with its colours and the step count at which its repeats are over.
    cues: Vec<(Cue, Letters, u32)>,
    loop_start: Option<u32>,
}

impl Script {
    /// Reads the text form. Whether the protocol allows the steps shows only when they are played.
    pub fn parse(text: &str) -> Result<Self> {
        Error::within(text.len(), MAX_SCRIPT_BYTES, "script: the text", "bytes")?;
        let text = plain(text).replace([' ', '\n'], "");
        let mut script = Self::default();
        if text.is_empty() {
            return Ok(script);
        }
        let Some(body) = text.strip_suffix("-end") else {
            return Err(Error::value("script", &text, "steps that close with \"-end\": it looks cut off"));
        };
        for word in body.split('-') {
            if word == "loop" && script.loop_start.is_none() {
                script.start_loop();
                continue;
            }
            let (cue, letters, times) = read_word(word, script.loop_start.is_some()).ok_or_else(|| {
                Error::Input(format!(
                    "script has the step \"{}\", but a step lists robots (0 to 8, once each), each with c \
                     (clockwise), a (anticlockwise), s (stay) or, in a look, e (either), as in 0c2s. Then l and a letter may \
                     name its new light, as in 0clG",
                    excerpt(word)
                ))
            })?;
            script.push_coloured(cue, letters, times)?;
        }
        match script.loop_start {
            Some(start) if start == script.len() => Err(Error::Input("script has a loop with no step in it".into())),
            _ => Ok(script),
        }
    }

    /// The steps recorded, counting the loop once.
    pub fn len(&self) -> u32 {
        self.cues.last().map_or(0, |&(.., end)| end)
    }

    /// Whether nothing is recorded.
    pub fn is_empty(&self) -> bool {
        self.cues.is_empty()
    }

    /// The steps before the loop, if there is one.
    pub fn loop_start(&self) -> Option<u32> {
        self.loop_start
    }

    /// Makes the steps pushed from now on repeat for ever.
    pub fn start_loop(&mut self) {
        self.loop_start = Some(self.len());
    }

    /// Records `cue` for the next `times` steps.
    pub fn push(&mut self, cue: Cue, times: u32) -> Result<()> {
        self.push_coloured(cue, Letters::default(), times)
    }

    /// Records a step from `prospects`, whose robots have these `lights`.
    #[cfg(feature = "lab")]
    pub(crate) fn push_turn(&mut self, turn: Turn, prospects: &Prospects, lights: &str) -> Result<()> {
        let (colours, mut letters) = (prospects.configuration.colours() ^ turn.acts.changes, Letters::default());
        for robot in turn.acts.changes.robots().iter() {
            letters[robot] = lights.as_bytes().get(usize::from(colours.of(robot))).copied().unwrap_or(0);
        }
        self.push_coloured(Cue::Play(turn.choice()), letters, 1)
    }

    pub(crate) fn push_coloured(&mut self, cue: Cue, letters: Letters, times: u32) -> Result<()> {
        let end = self.len().saturating_add(times);
        Error::within(end as usize, MAX_SCRIPT_STEPS as usize, "script: the recording", "steps")?;
        match self.cues.last_mut() {
            Some((last, named, until)) if (*last, *named) == (cue, letters) && self.loop_start != Some(*until) => {
                *until = end
            }
            _ if times > 0 => self.cues.push((cue, letters, end)),
            _ => {}
        }
        Ok(())
    }

    /// The cue for the step that follows `taken` steps, or `None` past the end.
    pub fn cue(&self, taken: u32) -> Option<Cue> {
        self.coloured(taken).map(|(cue, _)| cue)
    }

    /// The same, with the colours that it names.
    pub(crate) fn coloured(&self, taken: u32) -> Option<(Cue, Letters)> {
        let at = match self.loop_start {
            Some(start) if taken >= self.len() => start + (taken - start).checked_rem(self.len() - start)?,
            _ => taken,
        };
        self.cues.get(self.cues.partition_point(|&(.., end)| end <= at)).map(|&(cue, letters, _)| (cue, letters))
    }

    /// Whether it hands some steps to `scheduler`.
    pub fn defers_to(&self, scheduler: SchedulerName) -> bool {
        self.cues.iter().any(|&(cue, ..)| cue == Cue::Defer(scheduler))
    }

    /// A script with no loop for the first `steps` steps, where `scheduler` took over after this one.
    pub fn first(&self, steps: u32, scheduler: SchedulerName) -> Result<Self> {
        let mut past = Self::default();
        for taken in 0..steps {
            let (cue, letters) = self.coloured(taken).unwrap_or((Cue::Defer(scheduler), Letters::default()));
            past.push_coloured(cue, letters, 1)?;
        }
        Ok(past)
    }
}

impl Prospects {
    /// `choice`, with the colours that a script names. A letter that is none of these `lights` is passed over.
    pub(crate) fn turn_naming(&self, choice: Choice, letters: Letters, lights: &str) -> Turn {
        let mut turn = self.turn(choice);
        for robot in choice.active.iter() {
            if let Some(colour) = lights.bytes().position(|it| letters.get(robot) == Some(&it)) {
                turn.acts.changes =
                    turn.acts.changes.with(robot, self.configuration.colours().of(robot) ^ colour as u8);
            }
        }
        turn
    }
}

/// The name of a scheduler within a script, where hyphens separate steps.
fn script_name(scheduler: SchedulerName) -> String {
    scheduler.name().replace('-', "")
}

fn read_word(word: &str, in_loop: bool) -> Option<(Cue, Letters, u32)> {
    // An x that more steps follow is a colour.
    let (step, times) = match word.rsplit_once('x').map(|(step, times)| (step, take_while(times, char::is_ascii_digit)))
    {
        Some((step, (digits, ""))) if digits.contains(|digit| digit != '0') => {
            (step, digits.parse().unwrap_or(u32::MAX))
        }
        _ => (word, 1),
    };
    let mut letters = Letters::default();
    if let Some(scheduler) = SchedulerName::ALL.into_iter().find(|&it| script_name(it) == step) {
        return (!in_loop && scheduler != SchedulerName::Manual).then_some((Cue::Defer(scheduler), letters, times));
    }
    let (mut choice, mut symbols) = (Choice::default(), step.bytes().peekable());
    while let Some(digit) = symbols.next() {
        let robot = usize::from(digit.wrapping_sub(b'0'));
        if robot >= MAX_ROBOTS || choice.active.contains(robot) {
            return None;
        }
        choice.active |= RobotSet::only(robot);
        match symbols.next()? {
            b'c' => choice.moves.clockwise |= RobotSet::only(robot),
            b'a' => choice.moves.anticlockwise |= RobotSet::only(robot),
            b'e' => {
                choice.moves.clockwise |= RobotSet::only(robot);
                choice.moves.anticlockwise |= RobotSet::only(robot);
            }
            b's' => {}
            _ => return None,
        }
        if symbols.next_if_eq(&b'l').is_some() {
            letters[robot] = symbols.next_if(u8::is_ascii_alphabetic)?.to_ascii_uppercase();
        }
    }
    (!choice.active.is_empty()).then_some((Cue::Play(choice), letters, times))
}

impl fmt::Display for Script {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let mut start = 0;
        for &(cue, letters, end) in &self.cues {
            if self.loop_start == Some(start) {
                f.write_str("loop-")?;
            }
            match cue {
                Cue::Defer(scheduler) => f.write_str(&script_name(scheduler))?,
                Cue::Play(Choice { active, moves }) => {
                    for robot in active.iter() {
                        write!(
                            f,
                            "{robot}{}",
                            ["s", "c", "a", "e"][Outcome::in_moves(moves, robot).map_or(0, |it| it as usize)]
                        )?;
                        if let Some(&letter @ 1..) = letters.get(robot) {
                            write!(f, "l{}", char::from(letter))?;
                        }
                    }
                }
            }
            match end - start {
                1 => f.write_str("-")?,
                times => write!(f, "x{times}-")?,
            }
            start = end;
        }
        f.write_str(if self.is_empty() { "" } else { "end" })
    }
}
