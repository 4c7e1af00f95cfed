//! Programs in links.

use crate::support::{assert_refused, open, program, report_with, scenario};
use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};
use ring_explorer::engine::{Field, Fields};
use ring_explorer::protocol::Program;

const TEXT: &str = "title Zoë's\nR1 Fa R2 Fb  if a + 1 < b && n %10 = 3  -> stay forward # Walk\n";
const PACKED: &str = "p1-Z3Z3WzoX39X2LSsBZ1B42AFbZ1p2aANA1AHAbAX0CX0CAnAX0B10AIA3Z112Z2x9AOZ3D2B-xgplZ";

#[test]
fn the_packed_form_never_changes() {
    assert_eq!(Program::read(PACKED).unwrap().text(), TEXT);
    assert_eq!(program(TEXT).packed(), PACKED);
}

#[test]
fn the_report_packs_into_a_short_plain_word() {
    let packed = report_with("title", "title").packed().to_owned();
    assert!(packed.len() < 700 && packed.chars().all(|c| c.is_ascii_alphanumeric() || c == '-'), "{packed}");
}

#[test]
fn a_packed_program_that_is_cut_off_or_changed_is_noticed() {
    let packed = report_with("title", "title").packed().to_owned();
    for end in 2..packed.len() {
        assert_refused(open(&format!("n=12&program={}", &packed[..end])), &["cut off"]);
    }
    assert_refused(open(&format!("program={}", packed.to_lowercase())), &["letter case"]);
    assert_refused(open(&format!("program=p2{}", &packed[2..])), &["newer"]);
    assert_refused(open("n=12&program="), &["program", "a rule"]);
}

#[test]
fn a_link_with_a_program_survives_mail_and_typesetting() {
    let link = format!("v=1&n=13&robots=0-2-3&program={PACKED}&model=async&seed=5");
    assert_eq!(scenario(&link).to_link(), link);
    let encoded = |text: &str| utf8_percent_encode(text, NON_ALPHANUMERIC).to_string();
    let (head, tail) = link.split_at(50);
    for mangled in [
        format!("<https://example.org/workbench.html%23{}>.", link.replace('&', "&AMP;")),
        format!("https://example.org/out?url={}", encoded(&format!("https://example.org/?{link}"))),
        format!("> {head}\n> {tail}"),
        format!("% {head}\n% {tail}"),
        format!("\\url{{{head} {}}}", tail.replace('&', "\\&").replace('-', "–")),
        format!("(N=13&Robots=0-2-3&MODEL=Async&seed=5&Program={PACKED})."),
        link.replace(PACKED, &encoded(TEXT)),
        link.replace(PACKED, &encoded(TEXT).replace("%20", "+")),
    ] {
        assert_eq!(scenario(&mangled).to_link(), link, "{mangled}");
    }
}

#[test]
fn a_built_in_program_goes_by_its_name() {
    assert_eq!(
        scenario("protocol=FIVE&n=7&robots=0-1-2-3-5&seed=1").to_link(),
        "v=1&n=7&robots=0-1-2-3-5&protocol=five&seed=1"
    );
}

#[test]
fn a_protocol_beside_a_link_replaces_its_program_and_the_reverse() {
    let over = |field, value: &str, link: &str| {
        let mut fields = Fields::default();
        fields.put(field, value).unwrap();
        fields.over(Fields::from_link(link).unwrap()).scenario().unwrap().rules.name()
    };
    assert_eq!(over(Field::Protocol, "printed", &format!("program={PACKED}")), "printed");
    assert_eq!(over(Field::Program, TEXT, "protocol=printed"), "custom");
}
