//! Reading a formula: DIMACS CNF, or one clause a line.

use std::collections::BTreeSet;

use super::{EXTRA_COLUMNS, EXTRA_ROWS, Formula};
use crate::puzzle::words::{count, excerpt};
use crate::puzzle::{ReadError, Size};

const HOW_TO_WRITE: &str =
    "Write each clause as three variables on a line, such as 1 2 3 or x1 x2 x3";

/// The `p cnf` line.
#[derive(Clone, Copy)]
struct Header {
    line: usize,
    variables: u32,
    clauses: usize,
}

#[derive(Default)]
struct Reader {
    header: Option<Header>,
    clauses: Vec<[u32; 3]>,
    variables: BTreeSet<u32>,
    /// The clause being read, and the line on which it began.
    open: Vec<u32>,
    began: usize,
}

fn is_separator(c: char) -> bool {
    c.is_whitespace() || ",;|∨+\"([{".contains(c)
}

fn ends_clause(c: char) -> bool {
    "∧&)]}".contains(c)
}

pub(super) fn read(text: &str) -> Result<Formula, ReadError> {
    let lines = (1..)
        .zip(text.lines())
        .map(|(number, line)| (number, line.split('#').next().unwrap_or_default()));
    let first_word = |line: &str| {
        line.split(is_separator).find(|word| !word.is_empty()).unwrap_or_default().to_lowercase()
    };
    // A line that begins with % ends the files of the SATLIB collection.
    let lines = lines
        .take_while(|(_, line)| first_word(line) != "%")
        .filter(|(_, line)| !first_word(line).starts_with('c'));
    let has_zeros = lines.clone().any(|(_, line)| {
        first_word(line) != "p" && line.split(is_separator).any(|word| word == "0")
    });

    let mut reader = Reader::default();
    for (number, line) in lines {
        if first_word(line) == "p" {
            reader.header(number, line)?;
            continue;
        }
        // On one line, "1 2 3; 2 3 4" is two clauses, but a spreadsheet's "1;2;3" is one.
        let has_groups =
            line.split([';', ',']).filter(|part| part.split_whitespace().count() > 2).count() > 1;
        for (index, part) in
            line.split(|c| ends_clause(c) || has_groups && ";,".contains(c)).enumerate()
        {
            if index > 0 {
                reader.end_clause()?;
            }
            part.split(is_separator).try_for_each(|word| reader.word(number, word))?;
        }
        // In DIMACS a clause may continue on the next line, until its 0. Otherwise it ends with its
        // line.
        if reader.header.is_none() || !has_zeros {
            reader.end_clause()?;
        }
    }
    reader.end_clause()?;
    reader.finish()
}

impl Reader {
    fn header(&mut self, line: usize, text: &str) -> Result<(), ReadError> {
        if self.header.is_some() || !self.clauses.is_empty() {
            return Err(ReadError::at(
                line,
                "a second formula starts here",
                "Keep one formula to a file",
            ));
        }
        let header = match text
            .split(is_separator)
            .filter(|word| !word.is_empty())
            .collect::<Vec<_>>()[..]
        {
            [_, kind, variables, clauses] if kind.eq_ignore_ascii_case("cnf") => {
                variables.parse().ok().zip(clauses.parse().ok())
            }
            _ => None,
        };
        let (variables, clauses) = header.ok_or_else(|| {
            ReadError::at(line, "this is not a DIMACS header", "Write p cnf VARIABLES CLAUSES")
        })?;
        self.header = Some(Header { line, variables, clauses });
        Ok(())
    }

    fn word(&mut self, line: usize, word: &str) -> Result<(), ReadError> {
        let lower_case = word.to_lowercase();
        match &*lower_case {
            "" | "v" | "or" | "nae" => return Ok(()),
            "0" if self.open.is_empty() => {
                return Err(ReadError::at(
                    line,
                    "this clause is empty: 0 ends a clause, and is no variable",
                    "Number the variables from 1",
                ));
            }
            "0" | "and" => return self.end_clause(),
            _ => {}
        }
        let refuse = |fault: &str, fix| {
            Err(ReadError::at(line, format!("\"{}\" {fault}", excerpt(word, 16)), fix))
        };
        if word.starts_with(['-', '−', '¬', '~', '!']) || lower_case == "not" {
            return refuse("is a negated variable", "The reduction takes positive variables only");
        }
        let subscript = |c: char| {
            "₀₁₂₃₄₅₆₇₈₉"
                .chars()
                .position(|digit| digit == c)
                .map_or(c, |value| char::from(b'0' + value as u8))
        };
        let digits: String = lower_case
            .strip_prefix("x_")
            .or(lower_case.strip_prefix('x'))
            .unwrap_or(word)
            .chars()
            .map(subscript)
            .collect();
        let Ok(variable) = digits.parse::<u32>() else {
            return refuse("is not a variable", HOW_TO_WRITE);
        };
        if self.open.contains(&variable) {
            return refuse(
                "is repeated in its clause",
                "Each clause needs three different variables",
            );
        } else if self.header.is_some_and(|header| variable > header.variables) {
            return refuse(
                "is past the number of variables in the header",
                "Raise that number, or mend the clause",
            );
        }
        if self.open.is_empty() {
            self.began = line;
        }
        self.open.push(variable);
        // A clause this long is surely wrong, and there is no need to read a megabyte of it.
        if self.open.len() > 99 { self.end_clause() } else { Ok(()) }
    }

    fn end_clause(&mut self) -> Result<(), ReadError> {
        let clause = match std::mem::take(&mut self.open)[..] {
            [] => return Ok(()),
            [first, second, third] => [first, second, third],
            ref other => {
                return Err(ReadError::at(
                    self.began,
                    format!("this clause has {}, not 3", count(other.len(), "variable")),
                    HOW_TO_WRITE,
                ));
            }
        };
        self.clauses.push(clause);
        self.variables.extend(clause);
        let (most_clauses, most_variables) =
            (Size::MAX_SIDE - EXTRA_ROWS, Size::MAX_SIDE - EXTRA_COLUMNS);
        if self.clauses.len() > most_clauses || self.variables.len() > most_variables {
            let fix = format!("The limit is {most_clauses} clauses and {most_variables} variables");
            return Err(ReadError::at(
                self.began,
                "from here the formula is too big for a 64×64 grid",
                fix,
            ));
        }
        Ok(())
    }

    fn finish(self) -> Result<Formula, ReadError> {
        let Self { header, clauses, variables, .. } = self;
        let Some(&highest) = variables.last() else {
            return Err(ReadError::at(
                header.map_or(1, |header| header.line),
                "the formula is empty",
                HOW_TO_WRITE,
            ));
        };
        if let Some(header) = header.filter(|header| header.clauses != clauses.len()) {
            let cause = format!(
                "the header says {}, but there are {}",
                count(header.clauses, "clause"),
                clauses.len()
            );
            return Err(ReadError::at(
                header.line,
                cause,
                "Check that the file is whole, and mend the header",
            ));
        }
        Ok(Formula {
            clauses,
            variables: variables.into_iter().collect(),
            declared: header.map_or(highest, |header| header.variables),
        })
    }
}
