//! Reads conditions, on top of the expressions of `formula.rs`.

use super::cursor::Read;
use super::formula::{Formula, Operand, Value};
use super::number::Number;
use super::syntax::Condition;
use super::wording::{EVEN, ODD};
use super::written::{Written, in_dictionary_order};
use std::slice::from_ref;

/// Each part of a tuple nests its comparison two levels deeper.
const LONGEST_ORDERED: usize = 16;

impl Formula<'_> {
    pub fn condition(&mut self) -> Read<Written> {
        let value = self.listed()?;
        self.truth(value)
    }

    fn truth(&mut self, value: Value) -> Read<Written> {
        match value {
            Value::Truth(condition) => Ok(condition),
            _ => Err(self.cursor.expected("a comparison: =, !=, <, <=, > or >=")),
        }
    }

    /// Parts between commas. Numbers make a tuple, and conditions must all hold.
    pub fn listed(&mut self) -> Read<Value> {
        let (mut numbers, mut conditions) = (Vec::new(), Vec::new());
        loop {
            let (start, part) = (self.cursor.start(), self.joined(true)?);
            if self.cursor.peek() != Some(',') && numbers.is_empty() && conditions.is_empty() {
                return Ok(part);
            }
            match part {
                Value::Truth(condition) => conditions.push(condition),
                _ => numbers.push((self.as_number(part, start)?, self.cursor.since(start))),
            }
            if !numbers.is_empty() && !conditions.is_empty() {
                return self.at(
                    start,
                    Err("expected a comparison on each side of the comma: for a, b > 0 write min(a, b) > 0"),
                );
            }
            if !self.cursor.eat(',') {
                return Ok(if numbers.is_empty() {
                    Value::Truth(Written::All(conditions))
                } else {
                    Value::Tuple(numbers)
                });
            }
        }
    }

    fn operator(&mut self, symbol: char, word: &str) -> bool {
        self.cursor.eat(symbol) || self.names.at(self.cursor).is_none() && self.cursor.eat_word(word)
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
                return Ok(Value::Truth(if any { Written::Any(parts) } else { Written::All(parts) }));
            }
        }
    }

    fn negation(&mut self) -> Read<Value> {
        if !self.operator('¬', "not") {
            return self.chain();
        }
        let value = self.nested(Self::negation)?;
        Ok(Value::Truth(self.truth(value)?.negated_if(true)))
    }

    /// A value alone, or comparisons such as `0 < a <= b`.
    fn chain(&mut self) -> Read<Value> {
        let (mut start, first) = (self.cursor.start(), self.sum()?);
        if matches!(self.cursor.word().as_str(), "is" | "even" | "odd") {
            return self.parity(first, start).map(Value::Truth);
        }
        let relation_next = |this: &mut Self| this.cursor.peek().filter(|&symbol| "=≠<≤>≥".contains(symbol));
        if relation_next(self).is_none() {
            return Ok(first);
        }
        let (mut left, mut chain) = (self.operands(first, start)?, Vec::new());
        while let Some(relation) = relation_next(self) {
            self.cursor.at += 1;
            let (second, value) = (self.cursor.start(), self.sum()?);
            let (right, equality) = (self.operands(value, second)?, matches!(relation, '=' | '≠'));
            if left.len() != right.len() {
                return self.at(second, Err("expected as many numbers as on the left, as in (x, z) != (1, 2)"));
            }
            let mut tests = Vec::new();
            if equality {
                for (one, other) in left.iter().zip(&right) {
                    tests.push(self.equality(start, '=', [one, other])?);
                }
            } else {
                tests.push(self.order(start, relation, [&left, &right])?);
            }
            let test = if tests.len() == 1 { tests.remove(0) } else { Written::All(tests) };
            chain.push(test.negated_if(relation == '≠'));
            (start, left) = (second, right);
        }
        Ok(Value::Truth(Written::All(chain)))
    }

    fn operands(&mut self, value: Value, start: usize) -> Read<Vec<Operand>> {
        match value {
            Value::Tuple(operands) => Ok(operands),
            _ => Ok(vec![(self.as_number(value, start)?, self.cursor.since(start))]),
        }
    }

    /// That two numbers are equal, as is written from `start` up to here with this `relation`.
    pub fn equality(&mut self, start: usize, relation: char, [left, right]: [&Operand; 2]) -> Read<Written> {
        self.note(start, relation, [from_ref(left), from_ref(right)]);
        Ok(Written::Test(Condition::Zero(self.at(start, left.0.clone().excess_over(right.0.clone()))?)))
    }

    /// The same for `<`, `≤`, `>` and `≥`, between numbers or between tuples.
    fn order(&mut self, start: usize, relation: char, sides: [&[Operand]; 2]) -> Read<Written> {
        if sides[0].len() > LONGEST_ORDERED {
            return self.at(start, Err("expected shorter tuples: the limit is 16 parts"));
        }
        self.note(start, relation, sides);
        let (rising, mut excesses) = (usize::from(matches!(relation, '<' | '≤')), Vec::new());
        for (high, low) in sides[rising].iter().zip(sides[1 - rising]) {
            excesses.push(self.at(start, high.0.clone().excess_over(low.0.clone()))?);
        }
        Ok(Written::Test(in_dictionary_order(excesses, matches!(relation, '<' | '>'))))
    }

    /// What follows the `value` in `a is odd`, `a is not odd` or `a odd`.
    fn parity(&mut self, value: Value, start: usize) -> Read<Written> {
        let operand = (self.as_number(value, start)?, self.cursor.since(start));
        let negated = self.cursor.eat_word("is") && self.cursor.eat_word("not");
        let odd = self.cursor.eat_word("odd");
        if !odd && !self.cursor.eat_word("even") {
            return Err(self.cursor.expected("even or odd"));
        }
        self.note(start, if odd { ODD } else { EVEN }, [from_ref(&operand); 2]);
        let excess = operand.0.modulo(2).and_then(|rest| rest.excess_over(Number::constant(odd.into())));
        Ok(Written::Test(Condition::Zero(self.at(start, excess)?)).negated_if(negated))
    }
}
