//! Every public item of the releases, used as a program may use it. If one changes or goes, this does not compile.
//!
//! The lists were made from each release's rustdoc. Add to them, but never change an entry.

#![allow(dead_code, unused_variables, clippy::type_complexity, clippy::too_many_arguments)]

/// A program can write a literal of these, so they can neither lose a field nor gain one.
macro_rules! structs {
    ($($name:ident { $($field:tt: $type:ty),* })*) => {
        fields! { $($name { $($field: $type),* })* }
        $(const _: fn($name) -> $name = |it| $name { $($field: it.$field),* };)*
    };
}

/// These have private fields too.
macro_rules! fields {
    ($($name:ty { $($field:tt: $type:ty),* })*) => {
        $(const _: fn($name) = |it| { $(let _: $type = it.$field;)* };)*
    };
}

/// A program can match these with no wildcard, so they can neither lose a variant nor gain one.
macro_rules! enums {
    ($($name:ident { $($variant:ident $({ $($field:tt: $type:ty),* })?),* })*) => {
        $(const _: fn($name) = |it| match it { $($name::$variant $({ $($field: _),* })? => {})* };)*
        $($($($(const _: fn($name) = |it| {
            let $name::$variant { $field: part, .. } = it else { return };
            let _: $type = part;
        };)*)?)*)*
    };
}

macro_rules! aliases {
    ($($alias:ty = $type:ty;)*) => { $(const _: fn($alias) -> $type = |it| it;)* };
}

macro_rules! implements {
    ($($type:ty: $($trait:path),*;)*) => {
        $($(const _: fn() = || {
            fn holds<T: $trait>() {}
            holds::<$type>();
        };)*)*
    };
}

macro_rules! constants {
    ($($($path:ident)::+: $type:ty;)*) => { $(const _: $type = $($path)::+;)* };
}

macro_rules! constant_functions {
    ($([$path:path]($($name:ident: $type:ty),*) $(-> $result:ty)?;)*) => {
        $(const _: () = {
            const fn call($($name: $type),*) {
                let result$(: $result)? = $path($($name),*);
            }
        };)*
    };
}

macro_rules! functions {
    ($([$path:path]($($name:ident: $type:ty),*) $(-> $result:ty)?;)*) => {
        $(const _: () = {
            fn call($($name: $type),*) {
                let result$(: $result)? = $path($($name),*);
            }
        };)*
    };
}

/// Functions whose result is known only by a trait.
macro_rules! yielding {
    ($([$path:path]($($name:ident: $type:ty),*) -> $trait:path;)*) => {
        $(const _: () = {
            fn take(result: impl $trait) {}
            fn call($($name: $type),*) {
                take($path($($name),*));
            }
        };)*
    };
}

#[path = "programs.rs"]
mod added_with_programs;
#[path = "tasks.rs"]
mod added_with_tasks;
#[path = "analysis.rs"]
mod in_analysis;
#[path = "engine.rs"]
mod in_engine;
#[path = "figure.rs"]
mod in_figure;
#[path = "lab.rs"]
mod in_lab;
#[path = "model.rs"]
mod in_model;
#[path = "protocol.rs"]
mod in_protocol;
#[path = "run.rs"]
mod in_run;
#[path = "text.rs"]
mod in_text;

use ring_explorer::analysis::bound::Tally;
use ring_explorer::analysis::search::{Aim, Findings};
use ring_explorer::analysis::{
    Adversary, Costs, Counterexample, Driver, Goal, Index, Progress, Reward, Space, Verdict,
};
use ring_explorer::engine::{Director, Engine, Fields, Intent, Key, Lap, LapCoins, Outlook, Scenario, Sight, State};
use ring_explorer::figure::{Figure, Form, Ink, Layout, Look, Point, Shape};
use ring_explorer::lab::{
    Census, Check, Counterexamples, Export, Format, Found, Histogram, Memory, Question, Subject, TallyRow, Time,
    ViewRow,
};
use ring_explorer::model::{
    Arrow, Class, Configuration, Coverage, Frame, Gaps, Moves, Order, PerRobot, RobotSet, Stretch, View,
};
use ring_explorer::protocol::{Base, Decision, Outcome, Protocol, Report, Rule, RuleTable, Rules};
use ring_explorer::run::{
    Activation, Blind, Choice, Cue, Dice, Moment, PhaseSpan, Prospects, Scheduler, SchedulerName, Script, Timeline,
    Toss,
};
use ring_explorer::{Error, Result};
use ring_explorer::{analysis, engine, figure, lab, model, protocol, run, text};
use rustc_hash::FxHashMap;
use serde::Serialize;
use serde::de::DeserializeOwned;
use std::fmt::Debug;
use std::fmt::Display;
use std::hash::Hash;
use std::ops::BitAnd;
use std::ops::BitOr;
use std::ops::BitOrAssign;
use std::ops::RangeInclusive;
use std::ops::Sub;

aliases! {
    Gaps = PerRobot<u32>;
    PerRobot<u8> = tinyvec::ArrayVec<[u8; 9]>;
    Point = [f64; 2];
    Progress<'static> = &'static mut dyn FnMut(f64);
    Result<u8> = std::result::Result<u8, Error>;
}

/// A program's own protocol and scheduler: a method that is added to either trait needs a default.
struct Own;

impl Protocol for Own {
    fn decide(&self, view: &View) -> (Rule, Decision) {
        (Rule::Table, Decision::STAY)
    }
}

impl Scheduler for Own {
    fn choose(&self, prospects: &Prospects, taken: u32, dice: &mut Dice) -> Option<Choice> {
        None
    }
}
