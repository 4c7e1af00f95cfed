//! Reads expressions. Conditions share their grammar, as a parenthesis may open either: see `condition.rs`.

use super::cursor::{Cursor, Read, is_mark};
use super::letters::unstyled;
use super::names::Names;
use super::number::{Computed, Number};
use super::wording::{Comparison, PROPERTY, Side};
use super::written::{Property, Written};
use crate::error::excerpt;

const MAX_DEPTH: u32 = 32;
/// `abs`, `floor` and `ceil` write their argument out twice, as stored certificates assume, until that has added so
/// many terms. Each level doubles the work, so from then on they are terms of their own.
const MOST_COPIED: usize = 500;
pub(super) const FUNCTIONS: [&str; 6] = ["min", "max", "abs", "floor", "ceil", "frac"];

/// The variables of a pattern, each with the gap whose hole it names.
pub(super) type Variables = Vec<(String, usize)>;

/// A number, with how it is written.
pub(super) type Operand = (Number, String);

pub(super) enum Value {
    Number(Number),
    Tuple(Vec<Operand>),
    Truth(Written),
}

/// Reads all the formulas of one statement.
pub(super) struct Formula<'a> {
    pub cursor: &'a mut Cursor,
    /// One for each test in the conditions that were read, in order.
    pub comparisons: Vec<Comparison>,
    /// None while they are still being collected: then any letter passes.
    variables: Option<&'a Variables>,
    pub names: &'a Names,
    /// The words for the whole ring that were read.
    pub properties: Vec<Property>,
    /// How many symbols the names that were read stand for.
    pub read_again: usize,
    pub in_definition: bool,
    pub open_bars: u32,
    depth: u32,
    copied: usize,
}

impl<'a> Formula<'a> {
    pub fn new(cursor: &'a mut Cursor, variables: Option<&'a Variables>, names: &'a Names) -> Self {
        let (comparisons, properties, read_again, in_definition, open_bars, depth, copied) = Default::default();
        Self { cursor, comparisons, variables, names, properties, read_again, in_definition, open_bars, depth, copied }
    }

    /// Notes how the next test is written, from `start` up to here. Only an editor asks.
    pub fn note(&mut self, start: usize, relation: char, sides: [&[Operand]; 2]) {
        if cfg!(feature = "lab") {
            let part = |(it, text): &Operand| Side { text: text.clone(), sum: it.sum.clone(), over: it.over };
            let sides = sides.map(|side| side.iter().map(part).collect());
            self.comparisons.push(Comparison { relation, sides, span: self.cursor.span(start) });
        }
    }

    pub fn as_number(&self, value: Value, start: usize) -> Read<Number> {
        match value {
            Value::Number(number) => Ok(number),
            Value::Tuple(_) => self.at(start, Err("expected a number, but found a tuple")),
            Value::Truth(_) => self.at(start, Err("expected a number, but found a condition")),
        }
    }

    pub fn number(&mut self, read: fn(&mut Self) -> Read<Value>) -> Read<Number> {
        let (start, value) = (self.cursor.start(), read(self)?);
        self.as_number(value, start)
    }

    /// Places a refusal at the symbol `start`.
    pub fn at<T>(&self, start: usize, computed: Result<T, &str>) -> Read<T> {
        computed.map_err(|message| self.cursor.mistake_at(start, message.into()))
    }

    fn deeper(&mut self) -> Read<()> {
        self.depth += 1;
        if self.depth > MAX_DEPTH {
            let message = format!("expected less nesting: the limit is {MAX_DEPTH} deep");
            return Err(self.cursor.mistake_at(self.cursor.at - 1, message));
        }
        Ok(())
    }

    pub fn nested(&mut self, read: impl FnOnce(&mut Self) -> Read<Value>) -> Read<Value> {
        self.deeper()?;
        let value = read(self)?;
        self.depth -= 1;
        Ok(value)
    }

    pub fn sum(&mut self) -> Read<Value> {
        let (start, mut value) = (self.cursor.start(), self.product()?);
        while let Some(sign @ ('+' | '-')) = self.cursor.peek() {
            self.cursor.at += 1;
            let (sum, other) = (self.as_number(value, start)?, self.number(Self::product)?);
            value = Value::Number(self.at(start, sum.plus(if sign == '+' { 1 } else { -1 }, other))?);
        }
        Ok(value)
    }

    fn product(&mut self) -> Read<Value> {
        let (start, depth, mut value) = (self.cursor.start(), self.depth, self.factor()?);
        loop {
            let (word, next) = (self.cursor.word(), self.cursor.here());
            let opens = matches!(next, Some('(' | '⌊' | '⌈')) || next == Some('|') && self.open_bars == 0;
            let named = self.names.at(self.cursor).is_some();
            let juxtaposed = opens || named || word.chars().count() == 1 || FUNCTIONS.contains(&word.as_str());
            let operator = match next {
                _ if !named && self.cursor.eat_word("mod") => '%',
                Some(symbol @ ('%' | '*' | '/')) if self.cursor.eat(symbol) => symbol,
                _ if juxtaposed && matches!(value, Value::Number(_)) => '*',
                _ => {
                    self.depth = depth;
                    return Ok(value);
                }
            };
            let left = self.as_number(value, start)?;
            let (second, right) = (self.cursor.start(), self.number(Self::factor)?);
            let computed = match operator {
                '*' => left.times(right),
                '/' => left.times(self.inverse(&right, second)?),
                _ if right.inverse().is_none() || right.over > 1 => {
                    return self.at(second, Err("expected a whole constant above 0 after mod"));
                }
                _ if left.is_constant() => left.modulo(right.sum.constant),
                _ => self.deeper().map(|()| left.modulo(right.sum.constant))?,
            };
            value = Value::Number(self.at(start, computed)?);
        }
    }

    fn inverse(&self, divisor: &Number, start: usize) -> Read<Number> {
        self.at(start, divisor.inverse().ok_or("expected a constant above 0 to divide by"))
    }

    pub fn factor(&mut self) -> Read<Value> {
        if let Some(constant) = self.cursor.number()? {
            return Ok(Value::Number(Number::constant(constant)));
        }
        if let Some(definition) = self.names.at(self.cursor) {
            return self.defined(definition);
        }
        let (word, start) = (self.cursor.word(), self.cursor.at);
        if word.chars().count() == 1 {
            return self.variable();
        }
        if let Some(property) = Property::named(&word) {
            self.cursor.at += word.len();
            self.note(start, PROPERTY, [&[], &[]]);
            self.properties.push(property);
            return Ok(Value::Truth(Written::Property(property)));
        }
        self.cursor.part_bars();
        let opening = self.cursor.here().unwrap_or_default();
        if !"-(|⌊⌈".contains(opening) && !FUNCTIONS.contains(&word.as_str()) {
            let product = " (one letter: a product of two variables is not linear)";
            let hint = if word.chars().count() == 2 { product } else { "" };
            let mut mistake = self.cursor.expected(&format!("a number, a variable{hint}, min, max or \"(\""));
            if !word.is_empty() {
                mistake.message += ". It is no word of the language, and no let line above names it";
            }
            return Err(mistake);
        }
        self.cursor.at += word.len().max(1);
        self.nested(|this| {
            let computed = match (word.as_str(), opening) {
                (_, '(') => {
                    let inner = this.listed()?;
                    return this.cursor.require(')').map(|()| inner);
                }
                (_, '-') => Ok(this.number(Self::factor)?.negated()),
                ("min" | "max", _) => Number::extreme(this.arguments()?, word == "min"),
                ("frac", _) => this.fraction()?,
                _ => this.rounded_or_absolute(opening)?,
            };
            this.at(start, computed).map(Value::Number)
        })
    }

    fn arguments(&mut self) -> Read<Vec<Number>> {
        if !self.cursor.eat('(') {
            return Err(self.cursor.expected("\"(\", as in min(a, b)"));
        }
        let mut numbers = Vec::new();
        while numbers.is_empty() || self.cursor.eat(',') {
            numbers.push(self.number(Self::sum)?);
        }
        self.cursor.require(')').map(|()| numbers)
    }

    /// The number that comes next, up to `closing`.
    fn closed_by(&mut self, closing: char) -> Read<Number> {
        self.open_bars += u32::from(closing == '|');
        let number = self.number(Self::sum)?;
        self.open_bars -= u32::from(closing == '|');
        if closing == '|' {
            self.cursor.part_bars();
        }
        self.cursor.require(closing).map(|()| number)
    }

    /// The two arguments of LaTeX's `\frac`.
    fn fraction(&mut self) -> Read<Computed> {
        self.cursor.require('{')?;
        let above = self.closed_by('}')?;
        self.cursor.require('{')?;
        let (second, below) = (self.cursor.start(), self.closed_by('}')?);
        Ok(above.times(self.inverse(&below, second)?))
    }

    /// `opening` is a bracket, or the first letter of `abs`, `floor` or `ceil`.
    fn rounded_or_absolute(&mut self, opening: char) -> Read<Computed> {
        let closing = match opening {
            '|' => '|',
            '⌊' => '⌋',
            '⌈' => '⌉',
            _ => self.cursor.require('(').map(|()| ')')?,
        };
        let (number, kind) = (self.closed_by(closing)?, opening.to_ascii_lowercase());
        let absolute = matches!(kind, '|' | 'a');
        if absolute || number.over > 1 {
            number.sum.each_sum(&mut |sum| self.copied += sum.terms.len());
        }
        let copy = self.copied <= MOST_COPIED;
        Ok(match kind {
            _ if absolute => number.magnitude(copy),
            '⌊' | 'f' => number.floor(copy),
            _ => number.negated().floor(copy).map(Number::negated),
        })
    }

    /// A letter, with the digits and primes that follow it.
    pub fn variable(&mut self) -> Read<Value> {
        let start = self.cursor.at;
        self.cursor.at += 1;
        while self.cursor.here().is_some_and(is_mark) {
            self.cursor.at += 1;
        }
        let name = self.cursor.since(start);
        let Some(known) = self.variables else { return Ok(Value::Number(Number::nodes())) };
        let plain = unstyled(&name);
        match known.iter().find(|it| unstyled(&it.0) == plain) {
            Some((hole, _)) if name.eq_ignore_ascii_case("n") => {
                let message = format!("expected another letter for the hole F{hole}: {name} is the size of the ring");
                Err(self.cursor.mistake_at(start, message))
            }
            Some(&(_, gap)) => Ok(Value::Number(Number::hole(gap))),
            None if plain.eq_ignore_ascii_case("n") => Ok(Value::Number(Number::nodes())),
            None => {
                let (known, name) = (known.iter().map(|it| format!("{}, ", it.0)).collect::<String>(), excerpt(&name));
                let message = format!(
                    "{name} is an unknown variable: expected one of {}n. A variable stands alone somewhere in its \
                     rule's pattern, as in F{name}",
                    excerpt(&known)
                );
                Err(self.cursor.mistake_at(start, message))
            }
        }
    }
}
