//! Tells when two names of variables are one, and when they only look it.

const LATIN: &[u8] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
/// In the order of each of Unicode's mathematical Greek alphabets.
const GREEK: &str = "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡϴΣΤΥΦΧΨΩ∇αβγδεζηθικλμνξοπρςστυφχψω∂ϵϑϰϕϱϖ";
/// Letters that a reader takes for one another: Latin, Greek and Cyrillic ones, and other forms of the same.
const ALIKE: &str = "AΑА BΒВ CС EΕЕ HΗН IΙІ JЈ KΚК\u{212a} MΜМ NΝ OΟО PΡР SЅ TΤТ XΧХ YΥУ ZΖ ΓГ ΠП ΦФ Ω\u{2126} Å\u{212b} \
    aа cс dԁ eе gɡ hһ iі jј oοо pр sѕ xх yу αɑ εϵɛ θϑ κк μµ φϕф";

/// Without the font that a PDF gives a formula: `𝑎` is `a`.
pub(super) fn unstyled(name: &str) -> String {
    let plain = |c: char| match c {
        '𝐀'..='𝚣' => LATIN[(c as usize - '𝐀' as usize) % 52].into(),
        '𝚨'..='𝟉' => GREEK.chars().nth((c as usize - '𝚨' as usize) % 58).unwrap_or(c),
        // The italic alphabet has a gap for this one.
        'ℎ' => 'h',
        _ => c,
    };
    name.chars().map(plain).collect()
}

/// The same for all names that look alike.
pub(super) fn outline(name: &str) -> String {
    let first = |c: char| ALIKE.split(' ').find(|alike| alike.contains(c)).and_then(|alike| alike.chars().next());
    unstyled(name).chars().map(|c| first(c).unwrap_or(c)).collect()
}
