//! Reads and writes the files that flags name. The file `-` is standard input, or standard output.

use crate::output::{Done, Output};
use ring_explorer::protocol::Program;
use ring_explorer::{Error, Result, text};
use same_file::Handle;
use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

/// Standard input can be read only once, and a command may ask for it again.
static STANDARD_INPUT: OnceLock<io::Result<Vec<u8>>> = OnceLock::new();

/// The text of the file that `key` names, which may have `most` bytes.
pub fn read_file(key: &str, path: &Path, most: usize) -> Result<String> {
    let piped = path == Path::new("-");
    let name = if piped { "standard input".into() } else { format!("the file {}", path.display()) };
    let opened;
    let read = if piped {
        STANDARD_INPUT.get_or_init(|| one_past(most, io::stdin()))
    } else {
        opened = File::open(path).and_then(|file| one_past(most, file));
        &opened
    };
    let bytes = read.as_ref().map_err(|error| Error::Input(format!("cannot read {}: {error}", path.display())))?;
    Error::within(bytes.len(), most, &format!("{key}: the file"), "bytes")?;
    // Taken for no table, it would have `repaired` checked in place of the user's protocol.
    let empty = || Error::Input(format!("{key}: {name} is empty"));
    Some(text::decode(bytes)).filter(|text| !text.trim().is_empty()).ok_or_else(empty)
}

fn one_past(most: usize, source: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    source.take(most as u64 + 1).read_to_end(&mut bytes).map(|_| bytes)
}

pub fn is_program(text: &str) -> bool {
    Program::parse(text).is_ok_and(|program| !program.clauses().is_empty())
}

/// A file that a command will write once its work is done.
pub struct Destination<'a>(&'a Path);

impl<'a> Destination<'a> {
    /// Fails now if it could not be written, so that a wrong path never costs a long search.
    pub fn new(path: &'a Path, inputs: impl IntoIterator<Item = &'a PathBuf>, output: &mut Output) -> Result<Self> {
        let destination = Self(path);
        if path == Path::new("-") {
            output.leave_to_a_file();
            return Ok(destination);
        }
        // Opening anything but a plain file may block.
        let handle = |path: &Path| path.is_file().then(|| Handle::from_path(path).ok()).flatten();
        if let Some(own) = handle(path) {
            let read = |input: &PathBuf| if input == Path::new("-") { Handle::stdin().ok() } else { handle(input) };
            if inputs.into_iter().filter_map(read).any(|input| input == own) {
                return Err(destination.refusal("it is an input of this command, and would be lost"));
            }
            if read_file("", path, ring_explorer::engine::MAX_LINK_BYTES).is_ok_and(|text| is_program(&text)) {
                return Err(destination.refusal("it holds a program, which would be lost"));
            }
        }
        destination.try_out().map_err(|error| destination.refusal(error))?;
        Ok(destination)
    }

    /// Leaves either the whole of `text` there, or whatever was there before.
    pub fn write(&self, text: &str, output: &mut Output) -> Done {
        if self.0 == Path::new("-") {
            return output.file(text);
        }
        let written = if self.is_a_stream() { fs::write(self.0, text) } else { self.replace(text) };
        Ok(written.map_err(|error| self.refusal(error))?)
    }

    fn refusal(&self, cause: impl std::fmt::Display) -> Error {
        Error::Input(format!("cannot write {}: {cause}", self.0.display()))
    }

    /// A device or a pipe holds nothing to lose, and must not be replaced.
    fn is_a_stream(&self) -> bool {
        self.0.metadata().is_ok_and(|it| !it.is_file() && !it.is_dir())
    }

    fn try_out(&self) -> io::Result<()> {
        if self.is_a_stream() {
            return Ok(());
        }
        // A rename would replace even a file that is marked read-only.
        if self.0.exists() {
            File::options().append(true).open(self.0)?;
        }
        let (_, draft) = self.target_and_draft();
        File::create_new(&draft).map(drop).and_then(|()| fs::remove_file(draft))
    }

    /// The file behind any symbolic link, and a name beside it.
    fn target_and_draft(&self) -> (PathBuf, PathBuf) {
        let target = self.0.canonicalize().unwrap_or_else(|_| self.0.into());
        let draft = target.with_file_name(format!(".ring-explorer-{}.part", std::process::id()));
        (target, draft)
    }

    fn replace(&self, text: &str) -> io::Result<()> {
        let (target, draft) = self.target_and_draft();
        let fill = |mut file: File| {
            target.metadata().map_or(Ok(()), |old| file.set_permissions(old.permissions()))?;
            file.write_all(text.as_bytes())?;
            file.sync_all()
        };
        fill(File::create_new(&draft)?).and_then(|()| fs::rename(&draft, &target)).inspect_err(|_| {
            let _ = fs::remove_file(&draft);
        })
    }
}
