//! Links as people bring them: the same scenario as the clean link, or a message with the cause.

use crate::support::{assert_refused, open, scenario};
use ring_explorer::Scenario;
use ring_explorer::engine::{Fields, Key};

const PAGE: &str = "https://example.org/~ring/index.html";
/// Each ends in a different kind of value.
const CLEAN: [&str; 4] = [
    "v=1&n=11&robots=0-2-5-8&scheduler=round-robin&seed=7&step=12",
    "v=1&n=11&seed=7&robots=0-2-5-8&protocol=printed&script=loop-0a-3a-2a-1a-end",
    "v=1&n=4&seed=7&robots=0-1-2&rules=1110sff-1200b",
    "v=1&n=11&seed=7&scheduler=worst&robots=0-2-5-10",
];

fn encoded(text: &str) -> String {
    let keep = |byte: u8| byte.is_ascii_alphanumeric() || b"-_.!~*'()".contains(&byte);
    text.bytes().map(|byte| if keep(byte) { char::from(byte).into() } else { format!("%{byte:02X}") }).collect()
}

#[track_caller]
fn assert_survives(mangle: impl Fn(&str) -> String) {
    for clean in CLEAN {
        let mangled = mangle(clean);
        let fields = Fields::from_link(&mangled).unwrap_or_else(|error| panic!("{mangled}: {error}"));
        assert_eq!(fields.scenario(), Ok(scenario(clean)), "{mangled}");
        assert_eq!(fields.notices, [""; 0], "{mangled}");
    }
}

#[test]
fn parameters_may_follow_any_mark() {
    for mark in ["?", "#", "%23", "%3F", "\\#", "#?", "?#", "?&", "?lang=en#"] {
        assert_survives(|link| format!("{PAGE}{mark}{link}"));
        assert_survives(|link| format!("{mark}{link}"));
    }
    assert_survives(|link| format!("{PAGE}?{link}#why-four"));
    assert_survives(|link| format!("{PAGE}?{link}%23why-four"));
}

#[test]
fn ampersands_may_be_escaped() {
    for escape in ["&amp;", "&AMP;", "&amp;amp;", "&#38;", "&#x26;", "\\&", "\\u0026", "%26", "%26amp%3B", "&&"] {
        assert_survives(|link| format!("{PAGE}?{}", link.replace('&', escape)));
    }
}

#[test]
fn any_part_may_be_percent_encoded() {
    assert_survives(|link| format!("{PAGE}?{}", encoded(link)));
    assert_survives(|link| encoded(&encoded(&encoded(&format!("{PAGE}?{link}")))));
    assert_survives(|link| link.bytes().map(|byte| format!("%{byte:02x}")).collect());
    assert_survives(|link| link.replace('-', "%2D"));
    assert_survives(|link| link.replace('-', "%E2%80%93"));
    assert_survives(|link| link.replace('-', "%96"));
    assert_survives(|link| encoded(link).replace('%', "\\%"));
}

#[test]
fn brackets_and_punctuation_are_dropped() {
    let pairs = [("<", ">"), ("(", ")."), ("[", "]"), ("\"", "\","), ("'", "'"), ("“", "”"), ("`", "`"), ("**", "**")];
    let markup = [("\\url{", "}"), ("\\href{", "}{this run}"), ("[a run](", ")"), ("<a href=\"", "\">a run</a>")];
    for (before, after) in pairs.into_iter().chain(markup).chain([("\u{202a}", "\u{202c}")]) {
        assert_survives(|link| format!("{before}{PAGE}?{link}{after}"));
        assert_survives(|link| format!("Try {before}{}{after}", link.replace("v=1&", "")).replace("<a href=", ""));
    }
    for after in [".", ",", ";", ":", "!", "?", "…", "...", "/", " ", "\r\n", "%20", "%29.", "%3E", "。"] {
        assert_survives(|link| format!("See {PAGE}?{link}{after}"));
    }
    assert_survives(|link| format!("[{PAGE}?{link}]({PAGE}?{link})"));
}

#[test]
fn a_link_may_be_broken_anywhere() {
    for at in 1..CLEAN.iter().map(|link| link.len()).max().unwrap() {
        for gap in ["\n", "\r\n", "\n> ", " \n   ", "\u{ad}\n", "\u{200b}"] {
            assert_survives(|link| {
                let (head, tail) = link.split_at(at.min(link.len()));
                format!("{head}{gap}{tail}")
            });
        }
    }
    assert_survives(|link| link.replace("robots", "ro-\nbots").replace("printed", "print-\ned"));
    assert_survives(|link| link.replace('&', " & ").replace('=', " = ").replace("step = 12", "step = 1 2"));
}

#[test]
fn case_and_typography_do_not_matter() {
    assert_survives(str::to_uppercase);
    for dash in ["‐", "‑", "‒", "–", "—", "−", "－"] {
        assert_survives(|link| link.replace('-', dash));
    }
    assert_survives(|link| link.replace("ff", "ﬀ").replace("st", "ﬆ"));
    assert_survives(|link| link.replace('=', "＝").replace('&', "＆").replace('7', "７"));
}

#[test]
fn trackers_and_redirectors_are_passed_over() {
    assert_survives(|link| format!("{PAGE}?utm_source=mail&{link}&fbclid=IwAR0-x_y&gclid=&ref=a%3Fn%3D5"));
    assert_survives(|link| format!("https://example.com/go?url={}&data=05%7C01", encoded(&format!("{PAGE}?{link}"))));
    assert_survives(|link| format!("https://example.com/url?q={PAGE}?{}&sa=D", encoded(link)));
}

#[test]
fn embed_code_is_read_as_the_link_that_it_stands_for() {
    let script = "<script type=\"module\" src=\"https://example.org/ring-explorer.js?v=2\"></script>";
    for gap in [" ", "\n  "] {
        assert_survives(|link| {
            let attributes = link.replace('=', "=\"").replace('&', &format!("\"{gap}"));
            format!("{script}\n<ring-explorer{gap}autoplay {attributes}\" controls=\"none\"><a href=\"?n=3\">A run</a>")
        });
    }
    assert_survives(|link| format!("{script}<ring-explorer link=\"{}\">", link.replace('&', "&amp;")));
    assert_survives(|link| format!("<iframe src=\"{PAGE}?{}\" height=\"680\"></iframe>", link.replace('&', "&amp;")));
}

#[test]
fn a_link_that_ends_within_a_key_opens_with_a_notice() {
    for ending in ["s", "se", "seed", "sched", "progr"] {
        let fields = Fields::from_link(&format!("{PAGE}?v=1&n=12&robots=0-3-5-8&{ending}")).unwrap();
        assert_eq!(fields.scenario().unwrap().start.robots(), [0, 3, 5, 8]);
        assert!(matches!(&fields.notices[..], [notice] if notice.contains("cut short")), "{ending}");
    }
    assert_survives(|link| format!("{PAGE}?{link}&autoplay"));
}

#[test]
fn robots_take_any_one_separator() {
    let forms = ["0,2,5,8", "0, 2, 5, 8", "0 2 5 8", "0+2+5+8", "0%202%205%208", "0%2C2%2C5%2C8", "[0,2,5,8]"];
    for robots in forms.into_iter().chain(["0--2--5--8", "00-02-05-08"]) {
        assert_eq!(scenario(&format!("robots={robots}&n=11")).start.robots(), [0, 2, 5, 8], "{robots}");
    }
}

#[test]
fn a_whole_rule_file_may_be_encoded_in_a_link() {
    let clean = scenario("n=4&robots=0-1-2&seed=1&rules=1110f-1200sb");
    for comment in ["mine", "mine (2nd try)", "1) see index.html?v=1&n=12"] {
        let file = encoded(&format!("# {comment}\n1110 forward # {comment}\r\n1200 stay back"));
        for rules in [file.replace("%20", "+"), format!("{file})."), file] {
            assert_eq!(scenario(&format!("n=4&robots=0-1-2&seed=1&rules={rules}")), clean, "{rules}");
        }
    }
}

#[test]
fn a_misspelt_key_is_ignored_with_a_notice() {
    for (typed, meant) in [("robot", "robots"), ("sede", "seed"), ("sheduler", "scheduler"), ("nodes", "n")] {
        let fields = Fields::from_link(&format!("{typed}=5")).unwrap();
        assert!(fields.is_empty());
        assert_eq!(fields.notices, [format!("\"{typed}\" is not a key and was ignored. Did you mean {meant}?")]);
    }
    assert_eq!(Fields::from_link(&"sead=1&".repeat(1000)).unwrap().notices.len(), 5);
}

#[test]
fn a_key_may_be_repeated_only_with_the_same_value() {
    assert_survives(|link| format!("{PAGE}?{link}#{}", link.to_uppercase()));
    assert_eq!(scenario("robots=0-1-2-3&robots=0,1,2,3").start.robots(), [0, 1, 2, 3]);
    assert_refused(open("n=11&seed=1#n=12"), &["n is given twice", "\"11\"", "\"12\""]);
    assert_refused(open("robots=0-1-2-3&ROBOTS=3-2-1-0"), &["robots is given twice"]);
}

#[test]
fn a_newer_version_is_named_before_anything_else() {
    assert_refused(open("n=1000000&protocol=future&v=2"), &["v is \"2\"", "newer release"]);
}

#[test]
fn a_bad_value_is_named_with_its_key_and_what_is_allowed() {
    for (key, allowed) in [(Key::N, "3 to 100,000"), (Key::Seed, "0 to 4,294,967,295"), (Key::Step, "0 to 10,000,000")]
    {
        for value in ["", "-5", "+5", "5.5", "5,5", "1e1", "0x10", "nan", "null", "five", "4294967301", "٥"] {
            let named = format!("{} is \"{value}\"", key.name());
            assert_refused(open(&format!("{}={value}", key.name())), &[&named, allowed]);
        }
    }
    for robots in ["", "0-1-2-12", "0,-1,2,3", "-0-1-2-3", "0-1-2-", "0-1 2-3", "0,,1", "0.5-1-2-3", "a-b-c-d"] {
        assert_refused(open(&format!("robots={robots}")), &[&format!("robots is \"{robots}\""), "0 to 11"]);
    }
    assert_refused(open("scheduler=fair"), &["scheduler is \"fair\"", "round-robin"]);
    assert_refused(open("protocol=fixed"), &["protocol is \"fixed\"", "repaired, printed, custom"]);
    assert_refused(open("n=4"), &["n of 5 or more"]);
    assert_refused(open("robots=0-1-2&protocol=printed"), &["protocol \"printed\" needs four robots"]);
    assert_refused(open("n=3&protocol=custom"), &["robots must be given"]);
}

#[test]
fn a_message_is_one_short_line_without_control_characters() {
    let mut fields = Fields::default();
    fields.set(Key::Scheduler, &"\u{1b}[2J\n".repeat(10_000)).unwrap();
    let message = fields.scenario().unwrap_err().to_string();
    assert!(message.len() < 200 && !message.contains(char::is_control), "{message:?}");
}

#[test]
fn missing_keys_take_their_defaults() {
    let written = |link| Scenario { start: scenario("robots=0-1-2-3").start, ..scenario(link) }.to_link();
    assert_eq!((scenario("").start.n(), scenario("").start.k()), (12, 4));
    assert_eq!(written("seed=1&protocol=repaired&scheduler=random&step=0&script="), "v=1&n=12&robots=0-1-2-3&seed=1");
    assert!(written("rules=111100000000b").contains("&protocol=custom&"));
}
