//! Figures and traces as files.

use crate::support::{engine, scenario};
use ring_explorer::engine::{Fields, Key};
use ring_explorer::figure::{self, Figure, Form, Ink, Look, Point, Style};
use ring_explorer::jobs::{self, Export, Format, Subject};
use ring_explorer::text::joined;
use serde_json::{Value, json};

const RUN: &str = "v=1&n=12&robots=0-3-6-9&seed=7";

fn export(link: &str, format: Format, subject: Subject) -> String {
    jobs::export(scenario(link), &Export { format, subject, until: 1000 }).unwrap()
}

fn subjects() -> [Subject; 3] {
    [Subject::Ring, Subject::Diagram, Subject::Strip("0, 2, 9".into())]
}

fn comment(tikz: &str) -> String {
    tikz.lines().filter_map(|line| line.strip_prefix("% ")).collect()
}

/// The centre, the size and the words of each text in a figure.
fn texts(figure: &Figure) -> Vec<(Point, f64, &str)> {
    let text = figure.shapes.iter().filter_map(|shape| match &shape.form {
        Form::Text(at, size, _, words) => Some((*at, *size, words.as_str())),
        _ => None,
    });
    text.collect()
}

#[test]
fn a_long_link_is_wrapped_in_a_tikz_file() {
    let link = format!("n=12&robots=0-1-2-7&seed=1&script={}end", "0s-1s-".repeat(2000));
    let tikz = export(&link, Format::Tikz, Subject::Ring);
    assert!(tikz.lines().all(|line| line.len() < 250));
    assert!(comment(&tikz).contains(&scenario(&link).to_link()));
}

#[test]
fn every_ring_of_a_strip_is_numbered_alike_in_type_that_prints() {
    // The first step is under an extra rule, and the later ones are not.
    let strip = figure::strip(engine("n=6&robots=0-2-2-4&seed=1").timeline(), &[0, 3, 6, 100]);
    let texts = texts(&strip);
    for node in 0..6 {
        assert_eq!(texts.iter().filter(|text| text.2 == node.to_string()).count(), 4, "node {node}");
    }
    let points = |size: f64| size * 340.0 / strip.size[0];
    assert!(texts.iter().filter(|text| !["go", "stay"].contains(&text.2)).all(|text| points(text.1) > 4.5));
    assert!(texts.iter().all(|text| points(text.1) < 8.0));
}

#[test]
fn no_word_covers_another_or_leaves_the_page() {
    for link in [RUN, "n=9&robots=0-1-2-3&scheduler=synchronous&seed=2", "n=20&robots=0-1-5-6&seed=3", "n=8&seed=5"] {
        let mut run = engine(link);
        while run.step() {
            let step = run.now().step;
            let timeline = run.timeline();
            let ring = figure::styled_ring(timeline.before(), timeline.now(), Look::STILL, Style::printed());
            for figure in [ring, figure::strip(timeline, &[step; 4])] {
                let half = |size: f64, words: &str| [0.27 * size * words.len() as f64, 0.4 * size];
                let boxes: Vec<_> = texts(&figure).into_iter().map(|(at, size, it)| (at, half(size, it), it)).collect();
                for (index, (at, half, words)) in boxes.iter().enumerate() {
                    let inside = |axis: usize| at[axis] >= half[axis] && at[axis] + half[axis] <= figure.size[axis];
                    assert!(inside(0) && inside(1), "{link}, step {step}: {words}");
                    for (other, reach, theirs) in &boxes[..index] {
                        let clear = |axis: usize| (at[axis] - other[axis]).abs() >= half[axis] + reach[axis];
                        assert!(clear(0) || clear(1), "{link}, step {step}: {words} covers {theirs}");
                    }
                }
            }
        }
    }
}

#[test]
fn a_diagram_names_its_phases_and_a_ring_its_arrow() {
    let diagram = export(RUN, Format::Svg, Subject::Diagram);
    assert!(diagram.contains(">I</text>") && diagram.contains(">III</text>"));
    let ring = export(&format!("{RUN}&step=22"), Format::Svg, Subject::Ring);
    assert!(["tail", "tower", "head"].iter().all(|part| ring.contains(&format!(">{part}</text>"))));
    assert!(ring.contains(&format!("#{}", Ink::Phase3.default_colour())));
    assert_eq!((Ink::PALETTE[0], Ink::PALETTE[11]), (("background", "ffffff"), ("failure", "c02646")));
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
                jobs::export(fields.scenario().unwrap(), &Export { format, subject: subject.clone(), until: 1000 });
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
            assert!(tikz.ends_with("\\end{tikzpicture}\n") && comment(&tikz).contains(&written), "{link}");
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

#[test]
fn a_held_move_is_drawn_and_a_diagram_tells_looks_from_moves() {
    let mut run = engine("n=12&robots=0-1-2-6&model=async&scheduler=manual&script=3a-3a-end");
    let arrows = |run: &mut ring_explorer::Engine, step| {
        run.seek(step);
        let timeline = run.timeline();
        let shapes = figure::ring(timeline.before(), timeline.now(), Look::STILL).shapes;
        shapes.iter().filter(|shape| shape.ink == Ink::Text && matches!(shape.form, Form::Polygon(_))).count()
    };
    assert_eq!([0, 1, 2].map(|step| arrows(&mut run, step)), [0, 1, 0]);
    let shapes = figure::diagram(run.timeline(), figure::PRINTED_DIAGRAM).shapes;
    let dots = |hollow| {
        let dot = |shape: &&figure::Shape| matches!(shape.form, Form::Circle(..)) && shape.ink == Ink::Phase1;
        shapes.iter().filter(dot).filter(|shape| shape.stroke.is_some() == hollow).count()
    };
    assert_eq!((dots(true), dots(false)), (1, 4 + 1));
}

#[test]
fn a_program_colours_its_own_phases() {
    let walk = export("n=12&protocol=five&robots=0-1-2-3-4&seed=1", Format::Svg, Subject::Ring);
    assert!(walk.contains(Ink::Phase2.default_colour()) && !walk.contains(Ink::Custom.default_colour()));
}
