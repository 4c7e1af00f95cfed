//! Figures and traces as files.

use crate::support::{engine, scenario};
use ring_explorer::engine::{Fields, Key};
use ring_explorer::figure::{self, Look};
use ring_explorer::lab::{self, Export, Format, Subject};
use ring_explorer::text::joined;
use serde_json::{Value, json};

const RUN: &str = "v=1&n=12&robots=0-3-6-9&seed=7";

fn export(link: &str, format: Format, subject: Subject) -> String {
    lab::export(scenario(link), &Export { format, subject, until: 1000 }).unwrap()
}

fn subjects() -> [Subject; 3] {
    [Subject::Ring, Subject::Diagram, Subject::Strip("0, 2, 9".into())]
}

#[test]
fn typed_text_never_reaches_a_file() {
    const MARKUP: &str = "</desc><b>\\input{x}=SUM(A1)&";
    let clean = "n=4&robots=0-1-2&rules=1110f-1200b&seed=1";
    let mut fields = Fields::from_link("n=4&robots=0-1-2&seed=1&%3Cb%3E=%5Cinput%7Bx%7D").unwrap();
    fields.set(Key::Rules, &format!("{MARKUP}\n1110 forward # {MARKUP}\n1200 back")).unwrap();
    for format in [Format::Svg, Format::Tikz, Format::Csv, Format::Json] {
        for subject in subjects() {
            let typed =
                lab::export(fields.scenario().unwrap(), &Export { format, subject: subject.clone(), until: 1000 });
            assert_eq!(typed.unwrap(), export(clean, format, subject));
        }
    }
}

#[test]
fn a_description_stays_text() {
    let run = engine(RUN);
    let figure = figure::ring(run.now(), run.now(), Look::STILL);
    assert!(figure.to_svg("</desc><b>&").contains("<desc>&lt;/desc&gt;&lt;b&gt;&amp;</desc>"));
    let tikz = figure.to_tikz("one\n\\input{x}\r\\input{y}");
    assert!(tikz.split(['\n', '\r']).all(|line| line.starts_with('%') || !line.contains("\\input")));
}

#[test]
fn every_figure_names_its_link_and_has_finite_coordinates() {
    let odd = ["n=3&robots=0&protocol=custom&seed=1", "n=5&robots=0-0-0-0-0-0-0-0-0&protocol=custom&seed=1"];
    for link in odd.into_iter().chain([RUN, "n=12&seed=7&step=20", "n=100000&seed=1&step=50"]) {
        let written = scenario(link).to_link();
        for subject in subjects() {
            let (svg, tikz) = (export(link, Format::Svg, subject.clone()), export(link, Format::Tikz, subject));
            assert!(svg.starts_with("<svg") && svg.contains(&written.replace('&', "&amp;")), "{link}");
            assert!(tikz.ends_with("\\end{tikzpicture}\n") && tikz.contains(&written), "{link}");
            let picture = joined(tikz.lines().filter(|line| !line.starts_with('%')), "\n");
            assert!(!picture.contains(['%', '&', '#', '_', '$']), "{link}");
            assert!([svg, tikz].iter().all(|file| !file.contains("NaN") && !file.contains("inf")), "{link}");
        }
    }
}

#[test]
fn a_trace_holds_every_state_of_the_run() {
    let states = crate::support::snapshots(RUN);
    let file: Value = serde_json::from_str(&export(RUN, Format::Json, Subject::Ring)).unwrap();
    assert_eq!(file, json!({ "v": 1, "link": RUN, "states": states }));

    let csv = export(RUN, Format::Csv, Subject::Ring);
    let lines: Vec<&str> = csv.lines().collect();
    assert_eq!(
        lines[..2],
        ["step,moves,robots,active,visited,phase,rule,terminal", "0,0,0 3 6 9,,4,1,isolated-4,false"]
    );
    assert_eq!(lines[states.len()..], ["27,17,6 7 8 8,0 1 3,12,,final-arrow,true"]);
}
