use std::fs;
use std::path::Path;

use proptest::prelude::*;

use super::*;
use crate::puzzle::samples::{self, any_puzzle, seeded};
use crate::puzzle::{Direction, Puzzle};

fn typed(folder: &str) -> std::path::PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures/typed").join(folder)
}

fn read(text: &str) -> String {
    text.parse::<Puzzle>().map_or_else(|error| error.to_string(), |puzzle| puzzle.to_string())
}

#[test]
fn every_way_of_typing_figure_1_gives_figure_1() {
    let files: Vec<_> = fs::read_dir(typed("same")).unwrap().map(|f| f.unwrap().path()).collect();
    assert!(files.len() >= 10);
    for path in files {
        let puzzle = Puzzle::from_bytes(&fs::read(&path).unwrap());
        assert_eq!(puzzle, Ok(samples::figure_1().0), "{}", path.display());
    }
}

#[test]
fn a_refusal_names_the_line_and_the_cause() {
    for (file, start) in [
        ("empty.txt", "line 1: the file is empty"),
        ("number-without-arrow.txt", "line 3: cell D3, \"1\", has no arrow"),
        ("short-row.txt", "line 3: this row has 4 cells, but the others have 5"),
        ("two-puzzles.txt", "line 8: this is not a row of cells, but there are rows above it"),
        ("typo-in-first-row.txt", "line 1: cell D1, \"x2\", is not an arrow"),
    ] {
        let error = Puzzle::from_bytes(&fs::read(typed("refused").join(file)).unwrap());
        let message = error.unwrap_err().to_string();
        assert!(message.starts_with(start), "{file}: {message}");
    }
}

#[test]
fn layouts_that_people_use_are_read() {
    for text in [
        "+----+----+\n| ↘. | ←1 |\n+----+----+\n| ↑0 | ↖. |\n+----+----+",
        "┌───┬───┐\n│ ↘ │← 1│\n├───┼───┤\n│0 ↑│ ↖ │\n└───┴───┘",
        "\"SE\",\"W 1\"\r\n\"N 0\",\"NW\"\r\n,\r\n",
        "\"SE\" \"W 1\"\n'N0' 'NW'",
        "sep=;\r;A;B\r1;so;w1\r2;n0;nw\r",
        "  A B\n1 dr l1\n2 u0 ul # the last row\nSolved in ten minutes",
        "\tv> <1\t\n\t^0\t\t^<",
        "A;B\nSE;W 1\nN0;NW",
    ] {
        assert_eq!(read(text), "↘. ←1\n↑0 ↖.\n", "{text}");
    }
}

#[test]
fn what_could_be_misread_is_refused() {
    for (text, start) in [
        ("↓ 2 ↓\n↑ 1 ↑", "line 1: cell B1, \"2\", has no arrow"),
        ("↓,,↓\n↑,↑,", "line 1: cell B1, \"\", has no arrow"),
        ("↓1 2|↓\n↑|↑", "line 1: cell B1, \"2\", has no arrow"),
        ("↓↓←2\n→ → ↑\n↑ ↑ ↑", "line 1: this looks like a row"),
        ("→ → ↓\n↑ ↑ ↑\nx y ↑", "line 3: this looks like a row"),
        ("A,B,C\nv,<1,\n^,^,", "line 1: there are 3 column letters"),
        ("down down ↓\n→ → ↑\n↑ ↑ ↑", "line 1: this looks like a row"),
        ("D D D\nR R L\nUp Up2 Left", "line 3: this looks like a row"),
        ("dd2d\nr r l\nu u l", "line 1: this looks like a row"),
        ("R D; U L", "line 1: this looks like several rows"),
        ("U U L\nR O O", "line 2: O is unclear"),
        ("↓259 ↓\n↑ ↑", "line 1: cell A1, \"↓259\", has too long a number"),
        ("↓-1 ↓\n↑ ↑", "line 1: cell A1, \"↓-1\", is not an arrow"),
        ("↓ ↓ ↓\n→ → ←\n↑ ↑ ↑\n\n↓ ↓ ↓\n→ → ←\n↑ ↑ ↑", "line 5: a second puzzle"),
        ("title = \"x\"\ngrid = \"\"\"\n↓ ↓\n↑ x\n\"\"\"", "line 4: cell B2"),
        ("title = \"x\"\ngrid = \"↓ ↓\\n↑ x\"", "line 2: cell B2"),
        ("version = 2\ngrid = \"↓\"", "line 1: the level has format version 2"),
        ("title = \"x\"\n", "line 1: the level has no grid"),
        ("\ngrid = 7", "line 2: invalid type"),
    ] {
        assert!(read(text).starts_with(start), "{text}: {}", read(text));
    }
}

#[test]
fn a_stray_byte_in_utf_8_is_named_as_damage() {
    let error =
        Puzzle::from_bytes(&["↓ ↓\n↑ ".as_bytes(), b"\xff", "↑".as_bytes()].concat()).unwrap_err();
    assert!(error.to_string().starts_with("line 2: the UTF-8 text is damaged"));
}

#[test]
fn limits_are_refused() {
    assert!(read(&"→ ".repeat(65)).contains("more than 64 columns"));
    assert!(read(&"→\n".repeat(65)).starts_with("line 65: the grid has more than 64 rows"));
    assert!(read(&format!("grid = {}", "[".repeat(100_000))).starts_with("line 1"));
    let endless = read_limited(std::io::repeat(b' ')).unwrap();
    assert!(Puzzle::from_bytes(&endless).unwrap_err().to_string().contains("1 MiB"));
}

#[test]
fn a_title_keeps_its_accents_and_loses_its_control_characters() {
    let level = Level::from_bytes(&fs::read(typed("same/windows-1252.txt")).unwrap()).unwrap();
    assert_eq!(level.title.as_deref(), Some("Rätsel für Anfänger"));
    let level = Level::from_bytes(b"title = \"a\\u001b[2Jb\"\ngrid = \"> <\"").unwrap();
    assert_eq!(level.title.as_deref(), Some("a[2Jb"));
}

const ASCII_GRID: &str = "> > v\r\n^ <1 <\r\n";
const GRID: &str = "→. →. ↓.\n↑. ←1 ←.\n";

#[test]
fn a_western_title_in_windows_1252_is_never_taken_for_another_encoding() {
    let level = Level::from_bytes(&fs::read(typed("same/spanish-title.txt")).unwrap()).unwrap();
    assert_eq!(level.title.as_deref(), Some("Año ¡último día!"));

    let mut titles: Vec<String> = [
        "¡Ánimo! ¡él! ¡ése! ¡úsalo! ¡único!",
        "¡¡Hola!! ¡¡Adiós!! ¡¡Sí!! ¡¡¡Olé!!!",
        "¤¤¤¤¤¤¤¤ Søndagens gåde ¤¤¤¤¤¤¤¤",
        "“Un café…” pour Noël",
        "«\u{a0}Liberté\u{a0}» à Paris",
        "Größe 2×3, für ££££££££",
    ]
    .map(String::from)
    .into();
    // Every letter after every sign that may open a word.
    for sign in "¡¿«»“„‚‘¢£¥§°".chars() {
        titles.extend(('À'..='ÿ').map(|letter| format!("Tres {sign}{letter}ltimos días")));
    }
    for title in titles {
        let text = format!("{title}\r\n{ASCII_GRID}");
        let level = Level::from_bytes(&encoding_rs::WINDOWS_1252.encode(&text).0);
        assert_eq!(level, Ok(Level::titled(GRID.parse().unwrap(), title.replace('\u{a0}', " "))));
    }
}

#[test]
fn kana_or_full_width_signs_show_the_encoding_of_a_grid_without_arrow_glyphs() {
    use encoding_rs::{EUC_JP, SHIFT_JIS};
    for encoding in [SHIFT_JIS, EUC_JP] {
        let text = format!("Zeigerのパズル\r\n{ASCII_GRID}");
        let level = Level::from_bytes(&encoding.encode(&text).0);
        assert_eq!(level, Ok(Level::titled(GRID.parse().unwrap(), "Zeigerのパズル")));
        let bytes = encoding.encode("R\u{3000}R\u{3000}D\nU\u{3000}L1\u{3000}L").0;
        assert_eq!(Puzzle::from_bytes(&bytes).unwrap().to_string(), GRID);
    }
}

#[test]
fn remarks_beside_a_grid_are_skipped_if_an_empty_column_sets_them_apart() {
    for text in [
        "→,→,↓,,Remarks\n↑,←1,←,,",
        "A;B;C;;Notes\nR;R;D;;go ↓ first;by Ann\nU;L1;L;;;checked 3 times",
        "→\t→\t↓\t\ta long remark of many more words than the row has\n↑\t←1\t←\t\t✓",
        "\"→\",\"→\",\"↓\",\"\",\"hard, but fair\"\n\"↑\",\"←1\",\"←\",\"\",\"\"",
        "→,→,↓,,\"first this,\nand then\nthat one\"\n↑,←1,←,,",
        "top row,,→,→,↓\n,,↑,←1,←,,the end",
    ] {
        assert_eq!(read(text), GRID, "{text}");
    }
    for (text, start) in [
        ("→,↓,,→,↓\n↑,←,,↑,←", "line 1: cell C1, \"\", has no arrow"),
        ("→,↓,,2\n↑,←,,1", "line 1: cell C1, \"\", has no arrow"),
        ("→,→,,x2\n↑,↑,↑,↑\n↑,↑,↑,↑", "line 1: this row has 2 cells"),
        ("→,→,↓,note\n↑,←,←,", "line 1: cell D1, \"note\", is not an arrow"),
        ("x,y,↓,,a remark\n↑,←,←,,", "line 1: this looks like a row"),
    ] {
        assert!(read(text).starts_with(start), "{text}: {}", read(text));
    }
}

#[test]
fn a_puzzle_copied_from_a_chat_is_read_without_its_fences() {
    let level = Level::titled(GRID.parse().unwrap(), "Try it");
    let toml = level.to_toml();
    for text in [
        format!("```toml\n{toml}```"),
        format!("Here you go:\n\n````\n{toml}````\nThen run\n```sh\nzeiger play it.toml\n```"),
        format!("~~~ TOML\n{toml}~~~\n"),
        format!("```{}```", toml.trim()),
        format!("```toml\n{toml}"),
        format!("title = “Try it”\ngrid = “””\n{GRID}“””"),
        format!("```text\nTry it\n{GRID}```\nGood luck!"),
    ] {
        assert_eq!(Level::from_bytes(text.as_bytes()).as_ref(), Ok(&level), "{text}");
    }
    for (text, start) in [
        ("Look:\n```toml\ngrid = \"\"\"\n↓ ↓\n↑ x\n\"\"\"\n```".into(), "line 5: cell B2"),
        (format!("```\n{toml}```\n```\n{toml}```"), "line 9: a second block"),
        (format!("```\n{GRID}```\n```text\n{GRID}```"), "line 4: this is not a row"),
    ] {
        assert!(read(&text).starts_with(start), "{text}: {}", read(&text));
    }
    let answer = level.puzzle.answer_from(b"```\n1 1 1\n1 1 1\n```").unwrap();
    assert_eq!(answer.to_string(), GRID.replace('.', "1"));
}

fn encoded(text: &str, encoding: usize) -> Vec<u8> {
    let marked = format!("\u{feff}{text}");
    match encoding {
        0 => text.into(),
        1 => marked.into(),
        2 => marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        3 => marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        _ => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
    }
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn writing_then_reading_gives_the_same_puzzle(puzzle in any_puzzle(14)) {
        prop_assert_eq!(puzzle.to_string().parse(), Ok(puzzle));
    }

    #[test]
    fn any_combination_of_forms_gives_the_same_puzzle(
        puzzle in any_puzzle(6),
        names in prop::sample::select(vec![
            "↑ ↗ → ↘ ↓ ↙ ← ↖", "⬆️ ↗️ ➡️ ↘️ ⬇️ ↙️ ⬅️ ↖️", "N NE E SE S SW W NW",
            "n no o so s sw w nw", "U UR R DR D DL L UL", "^ ^> > v> V <v < <^",
        ]),
        blank in prop::sample::select(vec!["", ".", "_", "?", "-"]),
        separator in prop::sample::select(vec![" ", "   ", "\t", ",", "; ", " | "]),
        line_end in prop::sample::select(vec!["\n", "\r\n", "\r", "\n\n", "\n-----\n"]),
        (number_first, quoted, titled, spaced) in any::<(bool, bool, bool, bool)>(),
        encoding in 0..5usize,
    ) {
        let names: Vec<&str> = names.split(' ').collect();
        let spaced = spaced && !separator.trim_matches(' ').is_empty() && puzzle.size().columns() > 1;
        let (gap, quote) = (if spaced { " " } else { "" }, if quoted { "\"" } else { "" });
        let mut text = if titled { format!("Brian's Sunday puzzle{line_end}") } else { String::new() };
        for cell in puzzle.cells() {
            let arrow = names[Direction::ALL.iter().position(|&d| d == puzzle.arrow(cell)).unwrap()];
            let number = puzzle.clue(cell).map_or(blank.into(), |clue| clue.to_string());
            let (first, second) = if number_first { (&*number, arrow) } else { (arrow, &*number) };
            let end = if cell.column() + 1 == puzzle.size().columns() { line_end } else { separator };
            text += &format!("{quote}{first}{gap}{second}{quote}{end}");
        }
        prop_assert_eq!(Puzzle::from_bytes(&encoded(&text, encoding)), Ok(puzzle), "{}", text);
    }

    #[test]
    fn noise_is_read_or_refused_without_control_characters(
        text in "([↓→⬆v<NSEOW0-9.,;|\"'#= \t\n\r\u{1b}\u{fe0f}-]|grid=|\"\"\"){0,40}",
    ) {
        match text.parse::<Puzzle>() {
            Ok(puzzle) => prop_assert_eq!(puzzle.to_string().parse(), Ok(puzzle)),
            Err(error) => prop_assert!(!error.to_string().contains(char::is_control)),
        }
    }
}

#[test]
fn east_asian_encodings_and_full_width_digits_are_read_with_their_titles() {
    use encoding_rs::{EUC_JP, EUC_KR, GBK, SHIFT_JIS, UTF_8};
    let grid = "→２\u{3000}→．\u{3000}↓\r\n↑\u{3000}←１\u{3000}←\r\n";
    let titles = [
        (SHIFT_JIS, "矢印パズル（１）"),
        (EUC_JP, "矢印パズル"),
        (GBK, "箭头谜题"),
        (EUC_KR, "화살표 똠"),
        (UTF_8, "やじるし"),
    ];
    for (encoding, title) in titles {
        let text = format!("{title}\r\n{grid}");
        let level = Level::from_bytes(&encoding.encode(&text).0).unwrap();
        assert_eq!(level, Level::titled("→2 →. ↓.\n↑. ←1 ←.".parse().unwrap(), title));
    }
    let mut cut_short = SHIFT_JIS.encode("→1 ←1 ↓").0.into_owned();
    cut_short.pop();
    let error = Level::from_bytes(&cut_short).unwrap_err().to_string();
    assert!(error.contains("the Shift_JIS text is damaged"), "{error}");
}
