//! The player's history in figures. These types are the JSON of `zeiger stats`.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::time::Duration;

use rayon::prelude::*;
use serde::{Serialize, Serializer};

use super::history::Played;
use super::{Calendar, Clock, History, Solve, SolveKind};
use crate::puzzle::words::{all_of, clock, count};
use crate::solve::{GiveUp, Grade, Technique, grade_of};

/// A puzzle that takes longer than this to grade is listed without a grade.
const LONGEST_GRADING: Duration = Duration::from_secs(3);

#[derive(Clone, Debug, Serialize)]
pub(crate) struct Statistics {
    /// Only first attempts count, here and in the times.
    pub solves: usize,
    pub without_help: usize,
    pub with_help: usize,
    pub milliseconds: u64,
    pub replays: usize,
    /// How often the player asked for the solution.
    pub shown: usize,
    pub daily_days: usize,
    pub streak: usize,
    pub longest_streak: usize,
    pub kinds: Vec<Kind>,
    /// The most frequent first.
    pub hints: Vec<HintCount>,
    pub unreadable_saves: usize,
}

/// The puzzles of one size and grade.
#[derive(Clone, Debug, Serialize)]
pub(crate) struct Kind {
    rows: usize,
    columns: usize,
    grade: Option<Grade>,
    without_help: Option<Times>,
    with_help: Option<Times>,
}

#[derive(Clone, Copy, Debug, Serialize)]
struct Times {
    solves: usize,
    best_milliseconds: u64,
    median_milliseconds: u64,
}

#[derive(Clone, Debug, Serialize)]
pub(crate) struct HintCount {
    #[serde(serialize_with = "by_name")]
    pub technique: Technique,
    pub hints: usize,
}

/// Writes a technique under the name that `zeiger explain` uses.
fn by_name<S: Serializer>(technique: &Technique, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_str(technique.name())
}

/// A line of the table that the screen and the command both show.
pub(crate) struct TableRow {
    /// One for each of [`TableRow::COLUMNS`].
    pub cells: [String; 6],
    pub is_helped: bool,
    /// This row's median time, as a fraction of the longest median.
    pub share: f32,
}

impl TableRow {
    pub const COLUMNS: [TableColumn; 6] = [
        TableColumn { name: "Size", width: 7, is_number: false },
        TableColumn { name: "Grade", width: 8, is_number: false },
        TableColumn { name: "How", width: 9, is_number: false },
        TableColumn { name: "Solves", width: 8, is_number: true },
        TableColumn { name: "Best", width: 9, is_number: true },
        TableColumn { name: "Median", width: 9, is_number: true },
    ];
}

pub(crate) struct TableColumn {
    pub name: &'static str,
    pub width: u16,
    /// Numbers are aligned on the right.
    pub is_number: bool,
}

impl Times {
    fn of(solves: &[&Solve], helped: bool) -> Option<Self> {
        let fitting = solves.iter().filter(|solve| solve.helped == helped);
        let mut times: Vec<u64> = fitting.map(|solve| solve.milliseconds).collect();
        times.sort_unstable();
        Some(Self {
            solves: times.len(),
            best_milliseconds: *times.first()?,
            median_milliseconds: times[(times.len() - 1) / 2].midpoint(times[times.len() / 2]),
        })
    }
}

fn kinds(history: &History, clock: &dyn Clock, give_up: GiveUp) -> Vec<Kind> {
    let solved: Vec<&Played> =
        history.played.values().filter(|it| it.first_solves().next().is_some()).collect();
    let grade = |played: &&Played| {
        let is_late = clock.deadline(LONGEST_GRADING);
        grade_of(&played.puzzle, &|| give_up() || is_late())
    };
    let grades: Vec<Option<Grade>> = solved.par_iter().map(grade).collect();
    let mut groups: BTreeMap<_, Vec<&Solve>> = BTreeMap::new();
    for (played, grade) in solved.into_iter().zip(grades) {
        let size = played.puzzle.size();
        let key = (size.area(), size.rows(), size.columns(), grade);
        groups.entry(key).or_default().extend(played.first_solves());
    }
    let kind = |((_, rows, columns, grade), solves): (_, Vec<&Solve>)| Kind {
        rows,
        columns,
        grade,
        without_help: Times::of(&solves, false),
        with_help: Times::of(&solves, true),
    };
    groups.into_iter().map(kind).collect()
}

fn hint_counts(history: &History) -> Vec<HintCount> {
    let mut counts: Vec<_> = history.hint_counts().into_iter().collect();
    counts.sort_by_key(|&(technique, hints)| Reverse((hints, technique)));
    counts.into_iter().map(|(technique, hints)| HintCount { technique, hints }).collect()
}

impl Statistics {
    pub fn of(history: &History, clock: &dyn Clock, give_up: GiveUp) -> Self {
        let calendar = Calendar::of(history);
        let of_kind = |kind| history.solves().filter(move |solve| solve.kind == kind);
        let solves = of_kind(SolveKind::First).count();
        let with_help = of_kind(SolveKind::First).filter(|solve| solve.helped).count();
        Self {
            solves,
            without_help: solves - with_help,
            with_help,
            milliseconds: of_kind(SolveKind::First)
                .map(|it| it.milliseconds)
                .fold(0, u64::saturating_add),
            replays: of_kind(SolveKind::Replay).count(),
            shown: of_kind(SolveKind::Shown).count(),
            daily_days: calendar.solved_days().len(),
            streak: calendar.streak(clock.today()),
            longest_streak: calendar.longest_streak(),
            kinds: kinds(history, clock, give_up),
            hints: hint_counts(history),
            unreadable_saves: history.unreadable,
        }
    }

    /// A sentence on the solves, one on the daily puzzles, and one on whatever is left out.
    pub fn summary(&self) -> Vec<String> {
        let solves = match self.solves {
            0 => "No puzzle is solved yet.".into(),
            solves => format!(
                "{} in {}: {} alone, and {} with help.",
                count(solves, "solve"),
                clock(Duration::from_millis(self.milliseconds)),
                self.without_help,
                self.with_help
            ),
        };
        let daily = format!(
            "Daily puzzles: {} solved. Your streak is {}, and your longest {}.",
            count(self.daily_days, "day"),
            self.streak,
            self.longest_streak
        );
        let others = [
            (self.replays, "replay"),
            (self.shown, "shown solution"),
            (self.unreadable_saves, "unreadable save"),
        ];
        let others: Vec<String> = others
            .into_iter()
            .filter(|it| it.0 > 0)
            .map(|(many, name)| count(many, name))
            .collect();
        let left_out = (!others.is_empty()).then(|| format!("Left out: {}.", all_of(others)));
        [solves, daily].into_iter().chain(left_out).collect()
    }

    pub fn table(&self) -> Vec<TableRow> {
        let all_times = self.kinds.iter().flat_map(|kind| [kind.without_help, kind.with_help]);
        let longest = all_times.flatten().map(|times| times.median_milliseconds).max().unwrap_or(0);
        let time = |milliseconds| clock(Duration::from_millis(milliseconds));
        let mut rows = Vec::new();
        for kind in &self.kinds {
            let size = format!("{}×{}", kind.rows, kind.columns);
            let grade = kind.grade.map_or("-".into(), |grade| grade.to_string());
            let mut names = [size, grade];
            for (times, is_helped) in [(kind.without_help, false), (kind.with_help, true)] {
                let Some(Times { solves, best_milliseconds, median_milliseconds }) = times else {
                    continue;
                };
                // Only the first row of a kind shows the size and the grade.
                let [size, grade] = std::mem::take(&mut names);
                let how = if is_helped { "with help" } else { "alone" };
                let [best, median] = [best_milliseconds, median_milliseconds].map(time);
                let cells = [size, grade, how.into(), solves.to_string(), best, median];
                let share = median_milliseconds as f32 / longest.max(1) as f32;
                rows.push(TableRow { cells, is_helped, share });
            }
        }
        rows
    }
}
