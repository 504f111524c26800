//! Flags files that are the same as another or similar to one, and chooses the pairs to show.

use std::cmp::Reverse;
use std::collections::{HashMap, HashSet};
use std::path::PathBuf;

use anyhow::Result;
use engine::sort;
use judging::{reference, skeleton};
use runner::{Language, Submission, languages};

use crate::entry::HandIn;
use crate::flag::{Concern, Flag, some_of};
use crate::gradebook::Gradebook;
use crate::places::COPIES;
use crate::similarity::{self, Skeleton};

/// Below OUT.
/// For each exercise.
const MAX_PAGES: usize = 200;
/// Stands for the reference's digest in a finding's key.
const REFERENCE: u64 = 0;
/// It goes wherever such flags are shown. docs/figures.md has the method.
pub const CAUTION: &str = "A similar-to flag is a reason to read both files, and no proof. Of 109 \
    public solutions by different authors, 5 were flagged (4.6%), all of which seem to be copies. \
    A larger class has more chance matches.";

/// Two files to be shown side by side.
pub struct Pair {
    /// Its path below OUT.
    pub page: String,
    /// The exercise's place in the gradebook.
    pub column: usize,
    pub sides: [Side; 2],
    /// How much of the shorter one is shared, unless they are the same code.
    pub percent: Option<usize>,
}

#[derive(Clone)]
pub struct Side {
    /// Those who handed in this code.
    pub names: String,
    pub language: &'static dyn Language,
    source: Source,
}

#[derive(Clone)]
enum Source {
    File(PathBuf),
    Reference(&'static str),
}

impl Side {
    pub fn code(&self) -> Result<String> {
        match &self.source {
            Source::File(path) => Ok(Submission::read(path)?.code),
            Source::Reference(code) => Ok((*code).to_owned()),
        }
    }

    fn of_reference(language: &'static dyn Language, code: &'static str) -> Self {
        Self {
            names: "the reference solution".to_owned(),
            language,
            source: Source::Reference(code),
        }
    }

    fn of(book: &Gradebook, rows: &[usize], hand_in: &HandIn) -> Self {
        Self {
            names: names(book, rows.iter(), rows.len()),
            language: hand_in.language,
            source: Source::File(hand_in.path.clone()),
        }
    }
}

/// A flag, and the pair that shows it.
struct Finding {
    rows: Vec<usize>,
    flag: Flag,
    sides: [Side; 2],
    percent: Option<usize>,
    /// Findings with the same key share a page.
    key: [u64; 2],
    group_size: usize,
}

/// The rows that have one code, comments and layout aside, and the first one's file.
struct Same<'b> {
    rows: Vec<usize>,
    digest: u64,
    hand_in: &'b HandIn,
}

/// Adds the flags to the gradebook. No mark depends on them.
pub fn flag(book: &mut Gradebook) -> Result<Vec<Pair>> {
    let mut pairs = Vec::new();
    for column in 0..book.exercises.len() {
        let mut findings = same_as(book, column);
        for &language in languages::ALL {
            findings.extend(similar_to(book, column, language)?);
        }
        // Small groups come first, so that many copies of one file do not take every page.
        let mut ranked = Vec::from_iter(&findings);
        sort::by_key(&mut ranked, |it| (it.group_size, Reverse(it.percent)));
        let mut pages = HashMap::new();
        for finding in ranked {
            if pages.len() < MAX_PAGES && !pages.contains_key(&finding.key) {
                let name = &book.exercises[column].name;
                let page = format!("{COPIES}/{name}-{}.html", pages.len() + 1);
                pages.insert(finding.key, page.clone());
                pairs.push(Pair {
                    page,
                    column,
                    sides: finding.sides.clone(),
                    percent: finding.percent,
                });
            }
        }
        sort::by_key(&mut findings, |it| it.flag.concern);
        for mut finding in findings {
            finding.flag.page = pages.get(&finding.key).cloned();
            for row in finding.rows {
                book.rows[row].entries[column]
                    .flags
                    .push(finding.flag.clone());
            }
        }
    }
    Ok(pairs)
}

/// [`CAUTION`], if there is a flag that needs it.
pub fn caution(book: &Gradebook) -> Option<&'static str> {
    let mut flags = book.entries().flat_map(|entry| &entry.flags);
    let is_similar = |it: &Flag| {
        matches!(
            it.concern,
            Concern::SimilarToReference | Concern::SimilarToOther
        )
    };
    flags.any(is_similar).then_some(CAUTION)
}

fn names<'r>(book: &Gradebook, rows: impl Iterator<Item = &'r usize>, count: usize) -> String {
    some_of(rows.map(|&row| book.rows[row].name.as_str()), count)
}

/// In the order of their first rows.
fn distinct(book: &Gradebook, column: usize, wanted: impl Fn(&HandIn) -> bool) -> Vec<Same<'_>> {
    let (mut all, mut places) = (Vec::new(), HashMap::new());
    for (row, entries) in book.rows.iter().map(|it| &it.entries).enumerate() {
        if let Some(hand_in) = entries[column].hand_in.as_ref().filter(|it| wanted(it))
            && let Some(digest) = hand_in.digest
        {
            let place = *places
                .entry((digest, hand_in.is_reference))
                .or_insert(all.len());
            if place == all.len() {
                all.push(Same {
                    rows: Vec::new(),
                    digest,
                    hand_in,
                });
            }
            all[place].rows.push(row);
        }
    }
    all
}

fn same_as(book: &Gradebook, column: usize) -> Vec<Finding> {
    let mut findings = Vec::new();
    for Same {
        rows,
        digest,
        hand_in,
    } in distinct(book, column, |_| true)
    {
        let finding = |rows: &[usize], flag, sides, key| Finding {
            rows: rows.to_vec(),
            flag,
            sides,
            percent: None,
            key: [digest, key],
            group_size: 0,
        };
        if let Some(code) =
            reference(&hand_in.exercise, hand_in.language).filter(|_| hand_in.is_reference)
        {
            let flag = Flag::new(
                Concern::SameAsReference,
                "The same code as the reference solution.",
            );
            let sides = [
                Side::of(book, &rows, hand_in),
                Side::of_reference(hand_in.language, code),
            ];
            findings.push(finding(&rows, flag, sides, REFERENCE));
        }
        // Partners share one hand-in, which is no copy of itself.
        let file = |row: usize| book.rows[row].entries[column].hand_in.as_ref();
        let shown = |row| file(row).map(|it| &it.shown);
        let mut partners: HashMap<_, usize> = HashMap::new();
        rows.iter()
            .for_each(|&row| *partners.entry(shown(row)).or_default() += 1);
        let (first, rest): (Vec<_>, Vec<_>) =
            rows.iter().partition(|&&it| shown(it) == shown(rows[0]));
        let Some(second) = rest.first().and_then(|&row| file(row)) else {
            continue;
        };
        let sides = [
            Side::of(book, &first, hand_in),
            Side::of(book, &rest, second),
        ];
        for &row in &rows {
            let others = rows.iter().filter(|&&it| shown(it) != shown(row));
            let others = names(book, others, rows.len() - partners[&shown(row)]);
            let flag = Flag::new(Concern::SameAsOther, format!("The same code as {others}."));
            findings.push(finding(&[row], flag, sides.clone(), digest));
        }
    }
    findings
}

fn similar_to(
    book: &Gradebook,
    column: usize,
    language: &'static dyn Language,
) -> Result<Vec<Finding>> {
    let files = distinct(book, column, |it| it.language == language);
    if files.is_empty() {
        return Ok(Vec::new());
    }
    let exercise = &book.exercises[column];
    let mut sides = Vec::from_iter(files.iter().map(|it| Side::of(book, &it.rows, it.hand_in)));
    sides.extend(reference(exercise, language).map(|code| Side::of_reference(language, code)));
    let skeleton = skeleton(exercise, language);
    let skeleton = Skeleton::new(language, &skeleton);
    let codes = sides.iter().map(|side| Ok(skeleton.read(&side.code()?)));
    let codes = codes.collect::<Result<Vec<_>>>()?;
    let mut matches =
        similarity::matches(&codes, (sides.len() > files.len()).then_some(files.len()));
    sort::by_key(&mut matches, |it| Reverse(it.percent));

    // A file gets each flag once, for its closest match.
    let (mut findings, mut flagged) = (Vec::new(), HashSet::new());
    for found in matches {
        let [a, b] = found.files;
        for (own, other) in [(a, b), (b, a)] {
            let Some(file) = files.get(own) else { continue };
            let concern = match files.get(other) {
                Some(_) => Concern::SimilarToOther,
                None if file.hand_in.is_reference => continue,
                None => Concern::SimilarToReference,
            };
            if !flagged.insert((own, concern.name())) {
                continue;
            }
            let mut detail = format!(
                "Similar to {}: {}% of the shorter file matches, names, comments and order aside.",
                sides[other].names, found.percent
            );
            if found.group_size > 2 {
                detail += &format!(
                    " It is one of {} versions that are alike.",
                    found.group_size
                );
            }
            findings.push(Finding {
                rows: file.rows.clone(),
                flag: Flag::new(concern, detail),
                sides: found.files.map(|it| sides[it].clone()),
                percent: Some(found.percent),
                key: found
                    .files
                    .map(|it| files.get(it).map_or(REFERENCE, |it| it.digest)),
                group_size: found.group_size,
            });
        }
    }
    Ok(findings)
}
