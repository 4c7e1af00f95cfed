//! Any character in ASCII that pdflatex takes without a package.

use crate::protocol::program::spelling::{GREEK, on_the_line};
use crate::text::tidy;

/// Each accent's command, and the letters that bear it, each followed by the bare letter.
const ACCENTS: [(&str, &str); 12] = [
    ("`", "ÀAÈEÌIÒOÙUàaèeìiòoùu"),
    ("'", "ÁAÉEÍIÓOÚUÝYáaéeíióoúuýyĆCćcĹLĺlŃNńnŔRŕrŚSśsŹZźz"),
    ("^", "ÂAÊEÎIÔOÛUâaêeîiôoûuĈCĉcĜGĝgĤHĥhĴJĵjŜSŝsŴWŵwŶYŷy"),
    ("~", "ÃAÑNÕOãañnõoĨIĩiŨUũu"),
    ("=", "ĀAāaĒEēeĪIīiŌOōoŪUūu"),
    ("u", "ĂAăaĔEĕeĞGğgĬIĭiŎOŏoŬUŭu"),
    (".", "ĊCċcĖEėeĠGġgİIŻZżz"),
    ("\"", "ÄAËEÏIÖOÜUäaëeïiöoüuÿyŸY"),
    ("r", "ÅAåaŮUůu"),
    ("H", "ŐOőoŰUűu"),
    ("v", "ČCčcĎDďdĚEěeĽLľlŇNňnŘRřrŠSšsŤTťtŽZžz"),
    ("c", "ÇCçcĢGģgĶKķkĻLļlŅNņnŖRŗrŞSşsŢTţt"),
];
/// Each is a character, then the name of its command.
const IN_TEXT: &str = "\\textbackslash ~textasciitilde ^textasciicircum <textless >textgreater |textbar ßss æae ÆAE œoe \
    ŒOE øo ØO łl ŁL ıi …dots §S †dag";
const IN_MATHEMATICS: &str = "≤leq ≥geq ≠neq ⩽leq ⩾geq ∧wedge ∨vee ¬neg →rightarrow ←leftarrow ↔leftrightarrow \
    ⇒Rightarrow ⌊lfloor ⌋rfloor ⌈lceil ⌉rceil ×times ·cdot ÷div ±pm ≡equiv ≈approx ∈in ∞infty ∣mid ℓell ϕphi ϵepsilon \
    ϑvartheta ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega µmu";

fn command(list: &'static str, c: char) -> Option<&'static str> {
    list.split(' ').find_map(|entry| entry.strip_prefix(c))
}

/// What stands for `c` in a formula, if it is a mathematical letter or sign outside ASCII.
pub(super) fn mathematical(c: char) -> Option<String> {
    let from = |first: char, letters: &str| letters.chars().nth((c as usize).checked_sub(first as usize)?);
    let latin = from('𝐴', "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz").or(from('ℎ', "h")).or(from('ο', "o"));
    let greek = |first: char| GREEK.split(' ').nth((c as usize).checked_sub(first as usize)?);
    let name = || command(IN_MATHEMATICS, c).or(greek('α')).or(greek('𝛼').filter(|&name| name != "omicron"));
    latin.map(String::from).or_else(|| name().map(|name| format!("\\{name} ")))
}

/// Users' text, which must stay text. A character that plain LaTeX lacks is shown by its number.
pub(super) fn words(text: &str) -> String {
    let escaped = |c: char| {
        let accented = ACCENTS.iter().find_map(|(accent, letters)| {
            let bare = letters.split_once(c).filter(|_| !c.is_ascii())?.1.chars().next()?;
            Some(format!("\\{accent}{{{bare}}}"))
        });
        let special = match c {
            '#' | '$' | '%' | '&' | '_' | '{' | '}' => Some(format!("\\{c}")),
            '"' => Some("''".into()),
            '½' => Some("$\\frac{1}{2}$".into()),
            '¹' | '²' | '³' => "¹²³".chars().position(|it| it == c).map(|at| format!("$^{}$", at + 1)),
            _ => command(IN_TEXT, c).map(|name| format!("\\{name}{{}}")),
        };
        let formula = || mathematical(c).or(on_the_line(c).map(|plain| format!("_{plain}")));
        special.or(accented).or_else(|| formula().map(|it| format!("${}$", it.trim_end()))).unwrap_or_else(|| {
            if c.is_ascii() && !c.is_control() { c.into() } else { format!("[U+{:04X}]", u32::from(c)) }
        })
    };
    tidy(text).chars().map(escaped).collect()
}
