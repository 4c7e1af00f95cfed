use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};
use ring_explorer::jobs::csv_text;
use ring_explorer::text::joined;
use serde::Serialize;
use std::io::{self, BufWriter, IsTerminal, StdoutLock, Write};
use std::sync::atomic::{AtomicU64, Ordering};

/// Why a command stopped early.
#[derive(Debug, thiserror::Error)]
pub enum Failure {
    #[error(transparent)]
    Input(#[from] ring_explorer::Error),
    #[error("cannot write the output: {0}")]
    Output(#[from] io::Error),
}

/// The exit status, unless the input was bad.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Status {
    Success = 0,
    Refuted = 1,
    Unknown = 3,
}

pub type Done = Result<(), Failure>;

/// A line on standard error. If that is closed, nobody is left to tell.
pub fn remark(line: &str) {
    let _ = writeln!(io::stderr(), "{line}");
}

/// `1 row`, `2 rows`.
pub fn counted(count: usize, one: &str, several: &str) -> String {
    format!("{count} {}", if count == 1 { one } else { several })
}

#[derive(Serialize)]
struct FromFile<'a, T> {
    #[serde(skip_serializing_if = "Option::is_none")]
    file: Option<String>,
    #[serde(flatten)]
    value: &'a T,
}

/// Standard output, for people, as JSON, or as a table.
pub struct Output {
    json: bool,
    csv: bool,
    has_header: bool,
    /// The program file that the answers are about.
    file: Option<String>,
    writer: BufWriter<StdoutLock<'static>>,
    bar: ProgressBar,
}

impl Output {
    pub fn new(json: bool) -> Self {
        let (writer, bar) = (BufWriter::new(io::stdout().lock()), ProgressBar::hidden());
        Self { json, csv: false, has_header: false, file: None, writer, bar }
    }

    pub fn is_json(&self) -> bool {
        self.json
    }

    /// One result, in whichever form was asked for.
    pub fn record<T: Serialize>(&mut self, value: &T, for_people: impl FnOnce(&T) -> String) -> Result<(), Failure> {
        let line = if self.json { serde_json::to_string(value).map_err(io::Error::from)? } else { for_people(value) };
        self.verbatim(&(line + "\n"))
    }

    /// Has [`Self::row`] write comma-separated values.
    pub fn set_csv(&mut self, csv: bool) {
        self.csv = csv && !self.json;
    }

    /// Says which file the rows that follow are about. One among `several` is always named.
    pub fn turn_to(&mut self, file: Option<String>, several: bool) -> Done {
        self.file = file.filter(|_| several || self.csv);
        let heading = self.file.as_ref().map(|file| format!("{file}:"));
        heading.map_or(Ok(()), |heading| self.aside(&heading))
    }

    /// One result that can also be a row of a table. Every row has the same headings for its cells.
    pub fn row<T: Serialize>(
        &mut self,
        value: &T,
        cells: impl FnOnce(&T) -> Vec<(&'static str, String)>,
        for_people: impl FnOnce(&T) -> String,
    ) -> Done {
        if !self.csv {
            let file = self.file.clone();
            return self.record(&FromFile { file, value }, |it| for_people(it.value));
        }
        let cells = [vec![("file", self.file.clone().unwrap_or_default())], cells(value)].concat();
        if !std::mem::replace(&mut self.has_header, true) {
            self.verbatim(&(joined(cells.iter().map(|(heading, _)| heading), ",") + "\n"))?;
        }
        self.verbatim(&(joined(cells.iter().map(|(_, cell)| csv_text(cell)), ",") + "\n"))
    }

    /// A line that only people need.
    pub fn aside(&mut self, line: &str) -> Result<(), Failure> {
        if self.json || self.csv { Ok(()) } else { self.verbatim(&format!("{line}\n")) }
    }

    pub fn verbatim(&mut self, text: &str) -> Result<(), Failure> {
        Ok(self.writer.write_all(text.as_bytes())?)
    }

    pub fn flush(&mut self) -> Result<(), Failure> {
        Ok(self.bar.suspend(|| self.writer.flush())?)
    }

    /// Progress through `total` units of work, shown on standard error once the work proves long.
    pub fn meter(&mut self, total: u64) -> Meter {
        self.bar.set_length(total);
        Meter { bar: self.bar.clone(), shown_at: AtomicU64::new(0) }
    }

    /// The same, for `work` that tells which share of it is done.
    pub fn metered<T>(&mut self, work: impl FnOnce(&mut dyn FnMut(f64)) -> T) -> T {
        const WHOLE: u64 = 1000;
        let (meter, mut shown) = (self.meter(WHOLE), 0);
        work(&mut |share| {
            let done = shown.max((share * WHOLE as f64) as u64);
            meter.advance(done - std::mem::replace(&mut shown, done));
        })
    }
}

pub struct Meter {
    bar: ProgressBar,
    shown_at: AtomicU64,
}

impl Meter {
    pub fn advance(&self, units: u64) {
        self.bar.inc(units);
        let seconds = self.bar.elapsed().as_secs();
        if !io::stderr().is_terminal() {
            // A log gets a line every five seconds in place of a bar.
            if self.shown_at.fetch_max(seconds / 5, Ordering::Relaxed) < seconds / 5 {
                remark(&format!(
                    "{}% after {seconds} s",
                    100 * self.bar.position() / self.bar.length().unwrap_or(1).max(1)
                ));
            }
        } else if seconds > 0 && self.bar.is_hidden() {
            let style = ProgressStyle::with_template("{wide_bar} {percent}%, {eta} left");
            self.bar.set_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()));
            self.bar.set_draw_target(ProgressDrawTarget::stderr());
        }
    }
}

impl Drop for Meter {
    fn drop(&mut self) {
        self.bar.finish_and_clear();
    }
}
