//! `judge init`: writes a kit for an installed judge, and never overwrites anything.

mod contents;

use std::path::PathBuf;
use std::sync::Arc;

use anyhow::{Context, Result};
use catalog::Exercise;
use engine::sort;
use runner::files::quote;
use runner::languages;

use crate::exit::Exit;
use crate::invocation::{is_run_by_cargo, program_from_anywhere};
use crate::output::print;
use crate::render::next::{self, Step};
use crate::render::page::{PLAIN, Page};
use crate::render::table;
use crate::staging;

/// Create a kit: a folder of exercises to practise in, or to hand out as homework
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  judge init kata
  judge init week-3 --homework --exercises lru,lfu")]
pub struct Args {
    /// The folder to write it in, which may exist already
    dir: PathBuf,
    /// Only these exercises [default: all]
    #[arg(long, value_name = "NAMES", value_delimiter = ',')]
    exercises: Vec<String>,
    /// Leave out the solutions, and stop the judge from showing them in that kit
    #[arg(long, visible_alias = "no-solutions")]
    homework: bool,
    /// The language of the skeletons and the statements. `judge doctor` lists them
    #[arg(long, value_name = "LANGUAGE", default_value = languages::DEFAULT.vocabulary().name)]
    lang: String,
}

pub fn run(args: &Args) -> Result<Exit> {
    let exercises = chosen(&args.exercises)?;
    let language = languages::named(&args.lang)?;
    let files = contents::files(&exercises, language, args.homework)?;
    staging::write_all(&args.dir, &files).context("no kit was written")?;

    let folder = args.dir.to_string_lossy();
    let kind = if args.homework {
        "a homework kit, without solutions,"
    } else {
        "a kit"
    };
    let mut page = Page::default();
    page.heading(&[(PLAIN, &format!("Wrote {kind} in {folder}"))]);
    for track in exercises.chunk_by(|a, b| a.track == b.track) {
        let names: Vec<&str> = track
            .iter()
            .map(|exercise| exercise.name.as_str())
            .collect();
        let title = table::title(track[0].track);
        page.paragraph(PLAIN, &format!("{title}: {}.", names.join(", ")));
    }
    // Someone who downloaded the judge may have no Rust, and may not know that there is a choice.
    if language == languages::DEFAULT {
        let title = language.vocabulary().title;
        let choice =
            format!("It is in {title}. For another language, add --lang LANGUAGE to init.");
        page.paragraph(PLAIN, &choice);
    }
    if args.homework {
        let reminder = "Students need the judge too. README.md says how to get it from the \
                        cache-kata repository, so add that address to HOMEWORK.md.";
        page.paragraph(PLAIN, reminder);
    }
    // Cargo finds no judge from inside the new kit.
    let purpose = if is_run_by_cargo() {
        "It needs an installed judge (cargo install --locked --path judge). Then run:"
    } else {
        "Open that folder in your editor, and run:"
    };
    let step = Step {
        purpose: purpose.to_owned(),
        command: Some(format!(
            "cd {}\n{} watch",
            quote(&folder),
            program_from_anywhere()
        )),
    };
    next::write(&mut page, &[step]);
    print(&page.finish())?;
    Ok(Exit::Success)
}

/// The named exercises, once each and in the suggested order.
fn chosen(names: &[String]) -> Result<Vec<Arc<Exercise>>> {
    let named = catalog::find_each(names.iter().map(|name| name.trim()))?;
    let mut chosen = catalog::all().to_vec();
    chosen.retain(|exercise| named.is_empty() || named.contains(exercise));
    sort::by_key(&mut chosen, |exercise| exercise.track as u8);
    Ok(chosen)
}
