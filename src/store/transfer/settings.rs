//! Merging the settings of two machines.

use crate::store::Settings;
use crate::store::settings::{LessonProgress, Score};

impl Score {
    /// Two scores may share their first rounds, so they cannot be added. The longer one is kept.
    fn merged(self, other: Self) -> Self {
        let longer = std::cmp::max_by_key(self, other, |it| (it.rounds, it.right, it.streak));
        Self { best_streak: self.best_streak.max(other.best_streak), ..longer }
    }
}

impl LessonProgress {
    fn how_far(&self) -> impl Ord {
        let answered = self.answers.chars().filter(|&answer| answer != '-').count();
        (answered, self.retries, self.screen, self.answers.clone())
    }
}

/// A choice that the player has made here stays.
fn fill_in<T: Copy + PartialEq>(ours: &mut T, theirs: T, usual: T) {
    if *ours == usual {
        *ours = theirs;
    }
}

impl Settings {
    pub fn merge(&mut self, imported: &Self) {
        self.take_preferences(imported);
        self.take_progress(imported);
        self.tutorial_offered |= imported.tutorial_offered;
    }

    /// The mouse and the characters are left alone, since they suit one terminal only.
    pub(super) fn take_preferences(&mut self, other: &Self) {
        let usual = Self::default();
        fill_in(&mut self.theme, other.theme, usual.theme);
        fill_in(&mut self.show_timer, other.show_timer, usual.show_timer);
        fill_in(&mut self.mark_errors, other.mark_errors, usual.mark_errors);
        fill_in(&mut self.narrow_notes, other.narrow_notes, usual.narrow_notes);
        fill_in(&mut self.show_conclusions, other.show_conclusions, usual.show_conclusions);
        fill_in(&mut self.reduced_motion, other.reduced_motion, usual.reduced_motion);
        if self.new_puzzle_choices() == usual.new_puzzle_choices() {
            let Self { rows, columns, grade, diagonals, symmetric, min_ray, .. } = *other;
            *self = Self { rows, columns, grade, diagonals, symmetric, min_ray, ..self.clone() };
        }
    }

    /// They only make sense together.
    fn new_puzzle_choices(&self) -> impl PartialEq + use<> {
        (self.rows, self.columns, self.grade, self.diagonals, self.symmetric, self.min_ray)
    }

    /// The result is the same in either order, and when it is done twice.
    pub(super) fn take_progress(&mut self, other: &Self) {
        let is_new = |case: &&String| !self.solved_cases.contains(case);
        let new_cases: Vec<String> = other.solved_cases.iter().filter(is_new).cloned().collect();
        self.solved_cases.extend(new_cases);
        self.catch_the_cheat = self.catch_the_cheat.merged(other.catch_the_cheat);
        self.unknown_agnes = self.unknown_agnes.merged(other.unknown_agnes);
        for (name, theirs) in &other.lessons {
            let ours = self.lessons.entry(name.clone()).or_default();
            if theirs.how_far() > ours.how_far() {
                ours.clone_from(theirs);
            }
        }
        for (&technique, theirs) in &other.course {
            let ours = self.course.entry(technique).or_default();
            ours.has_seen_example |= theirs.has_seen_example;
            ours.drills_found = ours.drills_found.max(theirs.drills_found);
        }
    }
}
