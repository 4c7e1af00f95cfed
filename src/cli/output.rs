use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};
use ring_explorer::jobs::csv_text;
use ring_explorer::text::{joined, visible};
use serde::Serialize;
use std::io::{self, BufWriter, IsTerminal, Write};
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::Instant;

/// Why a command stopped early.
#[derive(Debug, thiserror::Error)]
pub enum Failure {
    #[error(transparent)]
    Input(#[from] ring_explorer::Error),
    #[error("cannot write the output: {0}")]
    Output(#[from] io::Error),
    #[error("nobody reads the output any longer")]
    CutShort,
}

/// What a command has found so far. The gravest of these gives its exit status, unless the input was bad.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    Success,
    Unknown,
    Refuted,
}

pub type Done = Result<(), Failure>;

/// A line on standard error. If that is closed, nobody is left to tell.
pub fn remark(line: &str) {
    let _ = writeln!(io::stderr(), "{}", visible(line));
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

/// The cells of a row, each under its heading.
pub type Cells = Vec<(std::borrow::Cow<'static, str>, String)>;

pub fn cells(cells: impl IntoIterator<Item = (&'static str, String)>) -> Cells {
    cells.into_iter().map(|(heading, cell)| (heading.into(), cell)).collect()
}

/// A command's answers: for people, as JSON, or as a table.
pub struct Output {
    status: Status,
    /// Whether the reader has gone, as `head` does. What is written after that is dropped.
    unread: bool,
    json: bool,
    csv: bool,
    has_header: bool,
    /// The program file that the answers are about.
    file: Option<String>,
    writer: BufWriter<Box<dyn Write>>,
    bar: ProgressBar,
}

impl Output {
    pub fn new(json: bool) -> Self {
        let (writer, bar) = (BufWriter::new(Box::new(io::stdout().lock()) as _), ProgressBar::hidden());
        Self { status: Status::Success, unread: false, json, csv: false, has_header: false, file: None, writer, bar }
    }

    pub fn status(&self) -> Status {
        self.status
    }

    pub fn conclude(&mut self, status: Status) {
        self.status = self.status.max(status);
    }

    /// Sends the answers to standard error, so that [`Self::file`] has standard output to itself.
    pub fn leave_to_a_file(&mut self) {
        self.writer = BufWriter::new(Box::new(io::stderr()));
    }

    /// A file that was asked for on standard output.
    pub fn file(&mut self, text: &str) -> Done {
        let mut stdout = io::stdout();
        self.sent(stdout.write_all(text.as_bytes()).and_then(|()| stdout.flush()))?;
        self.go_on()
    }

    pub fn is_read(&self) -> bool {
        !self.unread
    }

    /// To be asked before any further question is taken up, so that no work is done for nobody.
    pub fn go_on(&mut self) -> Done {
        self.flush()?;
        if self.unread { Err(Failure::CutShort) } else { Ok(()) }
    }

    pub fn is_json(&self) -> bool {
        self.json
    }

    /// One result, in whichever form was asked for.
    pub fn record<T: Serialize>(&mut self, value: &T, for_people: impl FnOnce(&T) -> String) -> Done {
        // A program or a certificate may come from anyone, and must not steer the terminal.
        let line = if self.json {
            serde_json::to_string(value).map_err(io::Error::from)?
        } else {
            visible(&for_people(value))
        };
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
        cells: impl FnOnce(&T) -> Cells,
        for_people: impl FnOnce(&T) -> String,
    ) -> Done {
        if !self.csv {
            let file = self.file.clone();
            return self.record(&FromFile { file, value }, |it| for_people(it.value));
        }
        let cells = [vec![("file".into(), self.file.clone().unwrap_or_default())], cells(value)].concat();
        if !std::mem::replace(&mut self.has_header, true) {
            self.verbatim(&(joined(cells.iter().map(|(heading, _)| heading), ",") + "\n"))?;
        }
        self.verbatim(&(joined(cells.iter().map(|(_, cell)| csv_text(&visible(cell))), ",") + "\n"))
    }

    /// A line that only people need.
    pub fn aside(&mut self, line: &str) -> Done {
        if self.json || self.csv { Ok(()) } else { self.verbatim(&(visible(line) + "\n")) }
    }

    pub fn verbatim(&mut self, text: &str) -> Done {
        let written = self.writer.write_all(text.as_bytes());
        self.sent(written)
    }

    pub fn flush(&mut self) -> Done {
        let flushed = self.bar.suspend(|| self.writer.flush());
        self.sent(flushed)
    }

    fn sent(&mut self, result: io::Result<()>) -> Done {
        match result {
            Err(error) if error.kind() == io::ErrorKind::BrokenPipe => self.unread = true,
            other => other?,
        }
        Ok(())
    }

    /// Progress through `total` units of work, shown on standard error once the work proves long.
    pub fn meter(&mut self, total: u64) -> Meter {
        self.bar.set_length(total);
        Meter { bar: self.bar.clone(), shown_at: AtomicU64::new(0) }
    }

    /// The same, for `work` that may take so many seconds, and asks again and again whether it is still in time.
    pub fn timed<T>(&mut self, seconds: u32, work: impl FnOnce(&mut dyn FnMut() -> bool) -> T) -> T {
        let budget = u64::from(seconds) * 1000;
        let (meter, began, mut spent) = (self.meter(budget), Instant::now(), 0);
        work(&mut || {
            let now = began.elapsed().as_millis() as u64;
            if now > spent {
                meter.advance(now - std::mem::replace(&mut spent, now));
            }
            now < budget
        })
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
