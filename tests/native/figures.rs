//! How a figure shows its task, and whether it can be read where it is shown.

use crate::support::{engine, scenario};
use ring_explorer::Engine;
use ring_explorer::engine::{Field, Fields};
use ring_explorer::figure::{self, Form, Ink, Look, Mark, Style};
use ring_explorer::jobs::{self, Export, Format, Subject};

const CHARGE: &str = "task patrol\nrobots 2\nR1 Fa R1 Fb if a < b -> forward";
const SWAY: &str = "task patrol\nrobots 1\nR1 Fa -> either";

/// A link to `program`, with the other keys from `link`.
fn with(program: &str, link: &str) -> String {
    let mut fields = Fields::from_link(link).unwrap();
    fields.put(Field::Program, program).unwrap();
    fields.scenario().unwrap().to_link()
}

fn export(link: &str, format: Format, subject: Subject) -> String {
    jobs::export(scenario(link), &Export { format, subject, until: 100 }).unwrap()
}

/// The phrases of the ring's SVG file, which its TikZ file must have too.
fn phrases(link: &str) -> Vec<String> {
    let [svg, tikz] = [Format::Svg, Format::Tikz].map(|format| export(link, format, Subject::Ring));
    let texts = svg.lines().filter_map(|line| Some(line.strip_suffix("</text>")?.rsplit_once('>')?.1));
    let phrases: Vec<String> = texts.filter(|text| text.len() > 4).map(String::from).collect();
    assert!(phrases.iter().all(|phrase| tikz.contains(&format!("{{{phrase}}}"))));
    phrases
}

fn ring(run: &mut Engine, look: Look, style: Style) -> figure::Figure {
    let style = style.of_run(run);
    let timeline = run.timeline();
    figure::styled_ring(timeline.before(), timeline.now(), look, style)
}

#[test]
fn a_gathering_counts_no_visits() {
    let link = "protocol=gather&n=11&robots=0-2-7&seed=1";
    assert_eq!(phrases(link), ["nodes occupied"]);
    assert_eq!(phrases(&format!("{link}&step=999")), ["gathered", "all on one node"]);
    assert_eq!(phrases("n=12&robots=0-3-6-9&seed=7&task=gather&step=99"), ["stopped", "apart, on 3 nodes"]);
    for subject in [Subject::Ring, Subject::Diagram, Subject::Strip("0, 5, 999".into())] {
        let svg = export(&format!("{link}&step=9"), Format::Svg, subject);
        assert!(!svg.contains("visited") && !svg.contains(Ink::Trail.default_colour()));
    }
}

#[test]
fn a_patrol_fills_the_nodes_of_one_robot() {
    let mut run = engine("protocol=patrol&n=10&robots=0-1-4&seed=1");
    for _ in 0..150 {
        run.step();
        for robot in 0..3 {
            let shapes = ring(&mut run, Look { selected: Some(robot), ..Look::STILL }, Style::default()).shapes;
            let filled = shapes.iter().filter(|shape| shape.ink == Ink::Visited && shape.stroke.is_none());
            assert_eq!(filled.count() as u32, run.now().trail(robot).len);
        }
    }
    assert!(run.now().laps(0) > 0);
}

#[test]
fn a_collision_and_a_start_outside_the_set_are_named() {
    let charge = |robots| with(CHARGE, &format!("n=12&robots={robots}&scheduler=synchronous&seed=1&step=2"));
    assert_eq!(phrases(&charge("0-4")), ["collision", "A and B met", "at step 2"]);
    assert_eq!(phrases(&charge("0-3")), ["collision", "A and B swapped", "at step 2"]);
    assert!(export(&charge("0-3"), Format::Svg, Subject::Diagram).contains(Ink::Failure.default_colour()));
    assert_eq!(phrases("protocol=gather&n=9&robots=0-3-6&seed=1").last().unwrap(), "not a legal start");
}

#[test]
fn a_fence_is_what_the_loop_never_visits() {
    let link = |script| with(SWAY, &format!("n=6&robots=0&seed=1&script={script}-end&step=9"));
    assert_eq!(phrases(&link("0c-loop-0cx4-0ax4")), ["fenced in", "A is kept from", "node 0"]);
    for (script, kept) in [("loop-0c-0a", 4), ("0ax2-loop-0ax2-0cx3-0a", 2), ("loop-0cx5-0ax5", 0), ("loop-0cx2-0a", 0)]
    {
        let mut run = engine(&link(script));
        let fenced = run.fence().map_or(Vec::new(), |it| (0..it.len).map(|at| (it.first + at) % 6).collect());
        let mut unseen: Vec<u32> = (0..6).collect();
        for _ in 0..100 {
            run.step();
            unseen.retain(|&node| node != run.now().configuration().robots()[0]);
        }
        assert!(
            unseen.len() == kept && fenced.len() == kept && unseen.iter().all(|it| fenced.contains(it)),
            "{script}"
        );
    }
    // Robot B is never activated.
    let unfair = with("task patrol\nrobots 2\nR1 Fa R1 Fb -> either", "n=9&robots=0-4&seed=1&script=loop-0c-0a-end");
    assert_eq!(engine(&unfair).fence(), None);
}

#[test]
fn every_tikz_figure_fits_a_column_of_two() {
    /// `\columnwidth` in a standard article with the option `twocolumn`.
    const COLUMN: f64 = 229.5;
    for subject in
        [Subject::Ring, Subject::Diagram, Subject::Strip("0, 1, 2, 3".into()), Subject::Strip("5 ".repeat(24))]
    {
        let tikz = export("n=12&seed=7", Format::Tikz, subject);
        let number = |before, after| tikz.split(before).nth(1).unwrap().split(after).next().unwrap().parse::<f64>();
        assert!(number("[x=", "pt").unwrap() * number("rectangle (", ",").unwrap() < COLUMN);
    }
}

#[test]
fn type_is_legible_on_a_phone() {
    let marks = Style::default().marks | Mark::Holes.bit();
    let lettered = marks & !Mark::Count.bit() | Mark::Letters.bit() | Mark::Numbers.bit();
    for link in ["n=12&robots=0-3-6-9&seed=7", "protocol=gather&n=11&seed=1", "protocol=patrol&n=10&seed=1"] {
        let mut run = engine(link);
        while run.now().step < 40 && run.step() {
            for (marks, width) in [(lettered, 160.0), (marks, 220.0), (marks, 290.0), (lettered | marks, 350.0)] {
                let figure = ring(&mut run, Look::STILL, Style::on_screen(marks, width));
                for shape in &figure.shapes {
                    let Form::Text(_, size, _, words) = &shape.form else { continue };
                    assert!(size * width / figure.size[0] >= 10.5, "{link} at {width} px: {words}");
                }
            }
        }
    }
}

#[test]
fn a_download_has_the_selected_robot_and_the_letters_that_the_screen_has() {
    let svg = |link: &str, subject| {
        let selected = Fields::from_link(link).unwrap().selected(scenario(link).start.k()).unwrap();
        jobs::export_selecting(scenario(link), selected, &Export { format: Format::Svg, subject, until: 100 }).unwrap()
    };
    for subject in [Subject::Ring, Subject::Strip("40".into())] {
        let patrol = svg("n=11&protocol=patrol&seed=3&step=40&selected=b", subject.clone());
        assert!(patrol.contains("visited by B") && patrol.contains("selected=B") && !patrol.contains("by A"));
        for (key, lettered) in [("", false), ("selected=C", true), ("model=async", true), ("scheduler=manual", true)] {
            assert_eq!(svg(&format!("n=12&seed=7&{key}"), subject.clone()).contains(">D</text>"), lettered, "{key}");
        }
    }
    let wrong = Fields::from_link("selected=E").unwrap().selected(4).unwrap_err();
    assert!(wrong.to_string().contains("A, B, C, D"));
}

#[test]
fn a_small_ring_says_in_words_how_its_coins_fell() {
    let mut run = engine("n=12&robots=0-1-2-3&seed=1&script=1c2s-end&step=1");
    let shapes = ring(&mut run, Look::STILL, Style::on_screen(Mark::Activity.bit(), 170.0)).shapes;
    let words = shapes.iter().filter_map(|it| if let Form::Text(.., word) = &it.form { Some(word) } else { None });
    assert_eq!(words.collect::<Vec<_>>(), ["go", "no"]);
}
