//! Reads expressions and conditions. One grammar has both, as a parenthesis may open either.

use super::cursor::{Cursor, Read};
use super::syntax::{Condition, Sum, Term};

const MAX_DEPTH: u32 = 32;
/// No gap and no ring is larger.
const LARGEST_TERM: i64 = 1 << 17;
/// Two values of this size still add up without overflow.
const LARGEST_VALUE: i64 = 1 << 60;

/// The variables of a pattern, each with the gap whose hole it names.
pub(super) type Variables = Vec<(char, usize)>;

enum Value {
    /// With a bound on its magnitude.
    Number(Sum, i64),
    Truth(Condition),
}

pub(super) struct Formula<'c, 'a> {
    cursor: &'c mut Cursor<'a>,
    /// None while they are still being collected: then any letter passes.
    variables: Option<&'c Variables>,
    depth: u32,
}

impl<'c, 'a> Formula<'c, 'a> {
    pub fn new(cursor: &'c mut Cursor<'a>, variables: Option<&'c Variables>) -> Self {
        Self { cursor, variables, depth: 0 }
    }

    pub fn condition(&mut self) -> Read<Condition> {
        let value = self.joined(true)?;
        self.truth(value)
    }

    pub fn expression(&mut self) -> Read<Sum> {
        Ok(self.number(Self::sum)?.0)
    }

    fn truth(&mut self, value: Value) -> Read<Condition> {
        match value {
            Value::Truth(condition) => Ok(condition),
            Value::Number(..) => Err(self.cursor.expected("a comparison: =, !=, <, <=, > or >=")),
        }
    }

    fn as_number(&self, value: Value, start: usize) -> Read<(Sum, i64)> {
        match value {
            Value::Number(sum, bound) => Ok((sum, bound)),
            Value::Truth(_) => Err(self.cursor.mistake_at(start, "expected a number, but found a condition".into())),
        }
    }

    fn number(&mut self, read: fn(&mut Self) -> Read<Value>) -> Read<(Sum, i64)> {
        self.cursor.peek();
        let (start, value) = (self.cursor.at, read(self)?);
        self.as_number(value, start)
    }

    fn deeper(&mut self) -> Read<()> {
        self.depth += 1;
        if self.depth > MAX_DEPTH {
            let message = format!("expected less nesting: the limit is {MAX_DEPTH} deep");
            return Err(self.cursor.mistake_at(self.cursor.at - 1, message));
        }
        Ok(())
    }

    fn bounded(&self, bound: i64, start: usize) -> Read<i64> {
        let too_large = || self.cursor.mistake_at(start, "expected smaller constants: this could overflow".into());
        if bound <= LARGEST_VALUE { Ok(bound) } else { Err(too_large()) }
    }

    fn operator(&mut self, symbol: char, word: &str) -> bool {
        self.cursor.eat(symbol) || self.cursor.eat_word(word)
    }

    /// Parts between `or` if `any`, and else between `and`.
    fn joined(&mut self, any: bool) -> Read<Value> {
        let mut parts = Vec::new();
        loop {
            let part = if any { self.joined(false)? } else { self.negation()? };
            let before = self.cursor.at;
            let more = if any { self.operator('∨', "or") } else { self.operator('∧', "and") };
            if !more && parts.is_empty() {
                return Ok(part);
            }
            let after = std::mem::replace(&mut self.cursor.at, before);
            parts.push(self.truth(part)?);
            self.cursor.at = after;
            if !more {
                return Ok(Value::Truth(if any { Condition::Any(parts) } else { Condition::All(parts) }));
            }
        }
    }

    fn negation(&mut self) -> Read<Value> {
        if !self.operator('¬', "not") {
            return self.comparisons();
        }
        self.deeper()?;
        let value = self.negation()?;
        self.depth -= 1;
        Ok(Value::Truth(Condition::Not(Box::new(self.truth(value)?))))
    }

    fn comparisons(&mut self) -> Read<Value> {
        self.cursor.peek();
        let (start, mut left, mut chain) = (self.cursor.at, self.sum()?, Vec::new());
        while let Some(relation) = self.cursor.peek().filter(|&symbol| "=≠<≤>≥".contains(symbol)) {
            self.cursor.at += 1;
            let (this, (next, bound)) = (self.as_number(left, start)?.0, self.number(Self::sum)?);
            left = Value::Number(next.clone(), bound);
            let mut excess = if matches!(relation, '<' | '≤') { next.plus(-1, this) } else { this.plus(-1, next) };
            excess.constant -= i64::from(matches!(relation, '<' | '>'));
            chain.push(match relation {
                '=' => Condition::Zero(excess),
                '≠' => Condition::Not(Box::new(Condition::Zero(excess))),
                _ => Condition::AtLeastZero(excess),
            });
        }
        Ok(if chain.is_empty() { left } else { Value::Truth(Condition::All(chain)) })
    }

    fn sum(&mut self) -> Read<Value> {
        let (start, mut value) = (self.cursor.at, self.product()?);
        while let Some(sign @ ('+' | '-')) = self.cursor.peek() {
            self.cursor.at += 1;
            let ((sum, bound), (other, more)) = (self.as_number(value, start)?, self.number(Self::product)?);
            let bound = self.bounded(bound + more, start)?;
            value = Value::Number(sum.plus(if sign == '+' { 1 } else { -1 }, other), bound);
        }
        Ok(value)
    }

    fn product(&mut self) -> Read<Value> {
        self.cursor.peek();
        let (start, depth, mut value) = (self.cursor.at, self.depth, self.factor()?);
        loop {
            let word = self.cursor.word();
            let juxtaposed =
                self.cursor.here() == Some('(') || word.chars().count() == 1 || word == "min" || word == "max";
            let modulo = self.operator('%', "mod");
            let after_constant = matches!(&value, Value::Number(sum, _) if sum.terms.is_empty());
            if !(modulo || self.cursor.eat('*') || juxtaposed && after_constant) {
                self.depth = depth;
                return Ok(value);
            }
            let (left, bound) = self.as_number(value, start)?;
            self.cursor.peek();
            let (second, (right, other_bound)) = (self.cursor.at, self.number(Self::factor)?);
            value = match (modulo, left.terms.is_empty(), right.terms.is_empty()) {
                (true, true, true) if right.constant > 0 => {
                    Value::Number(Sum::constant(left.constant.rem_euclid(right.constant)), right.constant)
                }
                (true, _, true) if right.constant > 0 => {
                    self.deeper()?;
                    Value::Number(Sum::of(Term::Mod(left, right.constant), 0), right.constant)
                }
                (true, ..) => {
                    return Err(self.cursor.mistake_at(second, "expected a constant above 0 after mod".into()));
                }
                (_, false, false) => {
                    let message = "expected a constant on one side: a product of two variables is not linear";
                    return Err(self.cursor.mistake_at(start, message.into()));
                }
                (_, constant_first, _) => {
                    let bound = self.bounded(bound.saturating_mul(other_bound), start)?;
                    let (times, sum) = if constant_first { (left.constant, right) } else { (right.constant, left) };
                    Value::Number(Sum::default().plus(times, sum), bound)
                }
            };
        }
    }

    fn factor(&mut self) -> Read<Value> {
        if let Some(constant) = self.cursor.number()? {
            return Ok(Value::Number(Sum::constant(constant), constant.max(1)));
        }
        let word = self.cursor.word();
        if word.chars().count() == 1 {
            return self.variable();
        }
        let opens = matches!(self.cursor.here(), Some('-' | '(')) || word == "min" || word == "max";
        if !opens {
            let hint = if word.len() == 2 { " (one letter: a product of two variables is not linear)" } else { "" };
            return Err(self.cursor.expected(&format!("a number, a variable{hint}, min, max or \"(\"")));
        }
        let negated = self.cursor.here() == Some('-');
        self.cursor.at += word.len().max(1);
        self.deeper()?;
        let value = if negated {
            let (sum, bound) = self.number(Self::factor)?;
            Value::Number(Sum::default().plus(-1, sum), bound)
        } else {
            let inner = if word.is_empty() { self.joined(true)? } else { self.extreme(word == "min")? };
            if !self.cursor.eat(')') {
                return Err(self.cursor.expected("\")\""));
            }
            inner
        };
        self.depth -= 1;
        Ok(value)
    }

    fn extreme(&mut self, least: bool) -> Read<Value> {
        if !self.cursor.eat('(') {
            return Err(self.cursor.expected("\"(\", as in min(a, b)"));
        }
        let (mut sums, mut largest) = (Vec::new(), 0);
        while sums.is_empty() || self.cursor.eat(',') {
            let (sum, bound) = self.number(Self::sum)?;
            sums.push(sum);
            largest = bound.max(largest);
        }
        if sums.iter().all(|sum| sum.terms.is_empty()) {
            let constant = sums.iter().map(|sum| sum.constant).reduce(if least { i64::min } else { i64::max });
            return Ok(Value::Number(Sum::constant(constant.unwrap_or(0)), largest));
        }
        Ok(Value::Number(Sum::of(if least { Term::Min(sums) } else { Term::Max(sums) }, 0), largest))
    }

    pub fn letter(&mut self) -> Read<Sum> {
        Ok(self.number(Self::variable)?.0)
    }

    fn variable(&mut self) -> Read<Value> {
        let letter = self.cursor.here().unwrap_or_default();
        let sum = match self.variables.map(|known| known.iter().find(|it| it.0 == letter)) {
            _ if matches!(letter, 'n' | 'N') => Sum::of(Term::Nodes, 0),
            None => Sum::of(Term::Nodes, 0),
            Some(Some(&(_, gap))) => Sum::of(Term::Gap(gap), -1),
            Some(None) => {
                let known: String = self.variables.into_iter().flatten().map(|it| format!("{}, ", it.0)).collect();
                let message = format!(
                    "{letter} is an unknown variable: expected one of {known}n. A variable stands alone \
                     somewhere in its rule's pattern, as in F{letter}"
                );
                return Err(self.cursor.mistake_at(self.cursor.at, message));
            }
        };
        self.cursor.at += 1;
        Ok(Value::Number(sum, LARGEST_TERM))
    }
}
