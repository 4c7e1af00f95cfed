//! Undoes what editors, typesetters and chat programs do to plain text.

pub(crate) const LINE_ENDS: [char; 5] = ['\n', '\r', '\u{85}', '\u{2028}', '\u{2029}'];

/// The text of a file in UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark.
pub fn decode(bytes: &[u8]) -> String {
    let utf16 = |unit: fn([u8; 2]) -> u16| {
        let units: Vec<u16> = bytes.as_chunks().0.iter().map(|&pair| unit(pair)).collect();
        String::from_utf16_lossy(&units)
    };
    let text = match bytes {
        [0xff, 0xfe, ..] | [1..=0xff, 0, ..] => utf16(u16::from_le_bytes),
        [0xfe, 0xff, ..] | [0, 1..=0xff, ..] => utf16(u16::from_be_bytes),
        _ => utf8_or_windows(bytes),
    };
    text.trim_start_matches('\u{feff}').into()
}

/// Reads UTF-8, and any byte that is not as Windows-1252.
pub(crate) fn utf8_or_windows(bytes: &[u8]) -> String {
    const FROM_0X80: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        for &byte in chunk.invalid() {
            text.push(FROM_0X80.chars().nth(usize::from(byte - 0x80)).unwrap_or(byte.into()));
        }
    }
    text
}

/// [`tidy`], in lower case.
pub(crate) fn plain(text: &str) -> String {
    let mut plain = tidy(text);
    plain.make_ascii_lowercase();
    plain
}

/// With plain letters, dashes, spaces, quotes and line ends, and nothing invisible.
pub(crate) fn tidy(text: &str) -> String {
    let mut plain = String::with_capacity(text.len());
    let mut after_return = false;
    for c in text.chars() {
        match c {
            '\n' if after_return => {}
            _ if LINE_ENDS.contains(&c) => plain.push('\n'),
            '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}' | '\u{1a}' => {}
            '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' => {}
            'ﬀ' => plain.push_str("ff"),
            'ﬂ' => plain.push_str("fl"),
            'ﬅ' | 'ﬆ' => plain.push_str("st"),
            '\u{2010}'..='\u{2015}' | '\u{2212}' => plain.push('-'),
            '‘' | '’' => plain.push('\''),
            '“' | '”' | '„' | '«' | '»' => plain.push('"'),
            '\u{ff01}'..='\u{ff5e}' => plain.push(char::from((c as u32 - 0xfee0) as u8)),
            _ if c.is_whitespace() => plain.push(' '),
            _ => plain.push(c),
        }
        after_return = c == '\r';
    }
    plain
}

/// The lines of `text`, whichever way they end, up to the last one that is not empty.
pub fn lines(text: &str) -> impl Iterator<Item = &str> {
    text.trim_end_matches(LINE_ENDS).split("\r\n").flat_map(|part| part.split(LINE_ENDS))
}

/// Whether `c` can steer a terminal, end a line, or change the order in which text is shown.
pub(crate) fn steers(c: char) -> bool {
    c.is_control()
        || matches!(c, '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// `text`, with a character that would show it otherwise than it is written out as its number: `<U+202E>`.
pub fn visible(text: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    for c in text.chars() {
        match c {
            _ if steers(c) && c != '\n' && c != '\t' => shown += &format!("<U+{:04X}>", u32::from(c)),
            _ => shown.push(c),
        }
    }
    shown
}

/// Splits off the longest start of `text` whose characters all pass `test`.
pub(crate) fn take_while(text: &str, test: fn(&char) -> bool) -> (&str, &str) {
    text.split_at(text.find(|c| !test(&c)).unwrap_or(text.len()))
}

/// The items, written out with `separator` between them.
pub fn joined<T: ToString>(items: impl IntoIterator<Item = T>, separator: &str) -> String {
    let mut text = String::new();
    for (at, item) in items.into_iter().enumerate() {
        if at > 0 {
            text.push_str(separator);
        }
        text.push_str(&item.to_string());
    }
    text
}

/// FNV-1a: notices damage, and is no defence against forgery. Stored formats depend on it.
pub(crate) fn digest(bytes: &[u8]) -> u32 {
    bytes.iter().fold(0x811c_9dc5, |hash, &byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193))
}
