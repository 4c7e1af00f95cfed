//! Rule tables whose header orders their columns, or adds some.

use crate::support::assert_refused;
use ring_explorer::Result;
use ring_explorer::model::View;
use ring_explorer::protocol::{Decision, Outcome, RuleTable};

fn read(text: &str) -> Result<String> {
    RuleTable::parse(text, 4, 3).map(|table| table.short_form())
}

#[test]
fn columns_are_read_by_their_header() {
    for table in [
        "outcome,view\nforward,1110\nstay back,1200",
        "Outcome 1,Outcome 2,View\nforward,,1110\nstay,back,1200",
        "view,outcome,comment\n1110,forward,see\n1200,stay back,not 2100 forward",
        "comment,view,outcome\n\"a, \"\"b\"\" # c\",1110,forward\n\"two\n2100 f\",1200,sb",
        "#,view,outcome,checked by\n1,1110,f,Zoë\n2,1200,sb,Bess",
        "id,view,outcome\n100,1110,forward\n\n# 101,2100,back\n102,1200,stay,back # why, then",
        "My rules\n\"Outcome\",\"View\"\n\"forward\",\"1110\"\n,\noutcome,view\nsb,1200",
        ",view,outcome,note,\n,1110,forward,first, then second\n,1200,stay back",
        "outcome,view\nforward,1110\n1200 stay back",
    ] {
        for separator in [",", ";", "\t", " | ", ", "] {
            let text = table.replace(',', separator);
            assert_eq!(read(&text).as_deref(), Ok("1110f-1200sb"), "{text:?}");
        }
    }
    let markdown = "| outcome | view | note |\n|:--|---|---|\n| forward | 1110 | x |\n| stay back | 1200 | |";
    assert_eq!(read(markdown).as_deref(), Ok("1110f-1200sb"));
}

#[test]
fn files_that_were_read_without_their_header_mean_the_same() {
    for text in [
        "view,outcome\n1110,forward\n1200,stay,back",
        "view,outcome,otherwise\n1110,forward,\n1200,stay,back",
        "outcome,view\n1110,forward\n1200,stay,back",
        "# comment,outcome,view\n1110,forward\n1200,stay,back",
    ] {
        assert_eq!(read(text).as_deref(), Ok("1110f-1200sb"), "{text:?}");
    }
}

#[test]
fn a_damaged_row_under_a_header_is_never_passed_over() {
    for (row, reason) in [
        ("froward,1200,", "\"froward\" is not an outcome"),
        ("forward,,lost", "a row starts with a view"),
        ("forward,NaN,", "a row starts with a view"),
        (",1200,back", "no outcome"),
        ("back,#N/A,", "#n/a"),
        ("back,1.2E+03,", "a spreadsheet turned"),
        ("back,1200,\"never closed\nback,2100,", "none closes it"),
    ] {
        assert_refused(read(&format!("outcome,view,comment\n{row}\nforward,1110,")), &["line 2:", reason]);
    }
    assert_refused(read("view,outcome,probability\n1110,forward,0.5"), &["line 1:", "repeat an outcome"]);
}

#[test]
fn an_error_quotes_the_whole_word() {
    for word in ["nae\u{308}lle", "lami\u{301}n", "don't", "well-known", "v2beta", "caf\u{e9}\u{2122}", "back!", "(x)"]
    {
        assert_refused(read(&format!("1110 forward {word}, too")), &[&format!("\"{word}\" is not an outcome")]);
    }
    assert_refused(read("1110fx-1200b"), &["\"fx\" is not an outcome"]);
}

#[test]
fn editing_keeps_the_columns_and_their_remarks() {
    let text = "outcome;view;comment\nback;1011;\"why; really\"\nsb;1200;\n";
    let back = Some(Decision::certain(Outcome::Back));
    let edited = |digits, decision| RuleTable::edit_text(text, View::from_digits(digits).unwrap().0, decision);
    assert_eq!(edited("1110", back), "outcome;view;comment\nback;1110;\"why; really\"\nsb;1200;\n");
    assert_eq!(edited("2100", back), format!("{text}back;2100;\n"));
    assert_eq!(edited("1200", None), "outcome;view;comment\nback;1011;\"why; really\"\n");
    assert_eq!(edited("1110", None), "outcome;view;comment\n;;\"why; really\"\nsb;1200;\n");
    assert_eq!(read(&edited("1110", None)).as_deref(), Ok("1200sb"));
    assert_eq!(read(&edited("2100", back)).as_deref(), Ok("1110f-1200sb-2100b"));
}
