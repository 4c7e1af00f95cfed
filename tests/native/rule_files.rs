//! Rule tables as editors and spreadsheets save them.

use crate::support::assert_refused;
use ring_explorer::Result;
use ring_explorer::model::View;
use ring_explorer::protocol::{Decision, Outcome, RuleTable};
use ring_explorer::text::decode;

const CLEAN: &str = "1110f-1200sb";

fn read(text: &str) -> Result<String> {
    RuleTable::parse(text, 4, 3).map(|table| table.short_form())
}

#[track_caller]
fn assert_clean(texts: &[&str]) {
    texts.iter().for_each(|text| assert_eq!(read(text).as_deref(), Ok(CLEAN), "{text:?}"));
}

#[test]
fn any_encoding_is_read() {
    let text = "# règles – “v2”\r\n1110\u{a0}forward\r\n1200 stay back\r\n";
    let mut files = vec![b"# r\xe8gles \x96 \x93v2\x94\r\n1110\xa0forward\r\n1200 stay back\r\n".to_vec()];
    for text in [text.to_owned(), format!("\u{feff}{text}")] {
        files.push(text.encode_utf16().flat_map(u16::to_le_bytes).collect());
        files.push(text.encode_utf16().flat_map(u16::to_be_bytes).collect());
        files.push(text.into_bytes());
    }
    files.iter().for_each(|file| assert_eq!(decode(file), text, "{file:?}"));
    assert_clean(&[text, "\u{feff}1110 forward\n\u{feff}1200 stay back\n\u{1a}"]);
}

#[test]
fn any_line_end_separator_and_case_is_read() {
    for end in ["\n", "\r\n", "\r", "\r\r\n", "\n\n \n", "\u{85}", "\u{2028}", "\n,,\n", "\n;;\n", "-", " "] {
        for gap in [" ", "\t", ",", ";", ", ", "\u{a0}", "\u{202f}", " | ", ": ", " – ", "\",\"", "/"] {
            let text = format!("1110{gap}forward{end}1200{gap}stay{gap}back{end}");
            assert_clean(&[&text, &text.to_uppercase()]);
        }
    }
    assert_clean(&["'1110,f\n'1200,s,b", "=\"1110\",forward\n=\"1200\",\"stay back\"", "1110F–1200SB", "1110f1200bs"]);
}

#[test]
fn titles_headers_and_comments_are_passed_over() {
    let headings =
        ["view,outcomes", "My rules\n\nView;Outcome 1;Outcome 2", "sep=;", "3 robots, 4 nodes", "Rules 2009"];
    let more = ["Protocol B", "Rules to move forward", "Правила", "| view | outcome |\n|---|---|", "```text"];
    for heading in headings.into_iter().chain(more) {
        assert_clean(&[&format!("{heading}\n1110 forward\n1200 stay back\n")]);
    }
    assert_clean(&["1110 f # or 1110 b\n# 3000 f\n// 2100 f\n1200 sb // why\n```"]);
    assert_eq!(read("# nothing yet\n\n").as_deref(), Ok(""));
}

#[test]
fn a_row_means_the_same_however_it_is_spelt() {
    assert_clean(&["1011 back\n1002 forward stay", "1110ff-1200sbsb", "1110f-1200sb-1011b"]);
    for outcome in ["forward", "back", "either", "f b e"] {
        assert_eq!(read(&format!("1101 {outcome}")).as_deref(), Ok("1101f"));
    }
    assert_eq!(read("1110 stay stay either").as_deref(), Ok("1110sse"));
}

#[test]
fn a_wrong_row_gets_its_line_and_the_reason() {
    for (row, reason) in [
        ("12000 back", "wrong length: 5 digits, for a ring of 4"),
        ("1300 back", "wrong number of robots: 4, for a team of 3"),
        ("1011 forward", "given twice with different outcomes"),
        ("0120 back", "starts with 0"),
        ("1200", "no outcome"),
        ("1200 bakc", "\"bakc\" is not an outcome"),
        ("1200 zurück", "\"zurück\" is not an outcome"),
        ("1200,back,checked", "# for a remark"),
        ("back 1200", "a row starts with a view"),
        ("1200b-210f", "row 2 of the line"),
        ("\u{1b}[1m1200 back", "control character U+001B"),
        ("#N/A,back", "not with \"#n/a,back\""),
    ] {
        assert_refused(read(&format!("# title\r\n1110 forward\r\n\r\n{row}\r\n")), &["line 4:", reason]);
    }
}

#[test]
fn a_damaged_first_row_is_not_taken_for_a_title() {
    let typos = ["1110 froward", "111O forward", "lllO forward", "row 1: 1110 forward", "view 1110f"];
    for row in typos.into_iter().chain(["NaN,forward", "n/a;stay;back", "#VALUE!,forward", "\"#REF!\",f"]) {
        assert_refused(read(&format!("view,outcome\n{row}\n1200 back")), &["line 2:"]);
    }
    assert_refused(read("Dear reader,\nno rules here"), &["line 1:", "is not a row"]);
}

#[test]
fn a_view_turned_into_a_number_is_named_as_such() {
    for number in ["1.1E+11", "1,1E+11", "1E+11", "1.10001E11", "110001000001.0"] {
        for row in [format!("{number},forward"), format!("\"{number}\";forward"), format!("{number}\tstay\tback")] {
            let cause = format!("a spreadsheet turned this view into the number {number};");
            assert_refused(RuleTable::parse(&format!("view,outcome\n{row}"), 12, 4), &["line 2:", &cause]);
        }
    }
    assert_eq!(read("1110e1200e").as_deref(), Ok("1110e-1200e"));
}

#[test]
fn editing_a_row_keeps_the_rest_as_typed() {
    let view = |digits| View::from_digits(digits).unwrap().0;
    let back = Some(Decision::certain(Outcome::Back));
    let text = "View; Outcome\r\n1011;\u{a0}BACK # Why\r\n1200, s, b\r\n";
    let edited = |digits, decision| RuleTable::edit_text(text, view(digits), decision);
    assert_eq!(edited("1110", back), "View; Outcome\n1110 back # Why\n1200, s, b\n");
    assert_eq!(edited("1200", None), "View; Outcome\n1011;\u{a0}BACK # Why\n");
    assert_eq!(edited("2100", back), text.replace('\r', "") + "2100 back\n");
    for text in ["1110f-1200f", "1110f\u{2028}# why\u{2028}1200f", "1110f\n1200f ＃ why", "1200f\n1110f\n1002b"] {
        assert_eq!(read(&RuleTable::edit_text(text, view("1200"), back)).as_deref(), Ok("1110f-1200b"), "{text}");
    }
}

#[test]
fn a_remark_stays_one_when_its_row_is_removed() {
    let view = View::from_digits("1200").unwrap().0;
    assert_eq!(RuleTable::edit_text("1110f\n1200b # why", view, None), "1110f\n# why\n");
    assert_eq!(read(&RuleTable::edit_text("1110f\n1200b #n/a", view, None)).as_deref(), Ok("1110f"));
}
