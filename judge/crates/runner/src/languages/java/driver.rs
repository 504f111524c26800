//! Compiles the driver into a jar, once for each JDK.

use std::fs::{self, File};
use std::io;
use std::path::Path;

use engine::run::Halt;

use super::jdk;
use crate::cancel::Cancel;
use crate::files::{cannot_write, facts};
use crate::interpreter::Installed;
use crate::prepared::{Prepared, Recipe};
use crate::temporary;
use crate::tool::{self, Said};

/// Each folder that a JVM runs in has a copy. Its options cannot hold every path: `=` and `:` end one.
const JAR: &str = "driver.jar";
/// javac's classes, parsed and verified, which halves the time of a build. It takes JDK 13.
const ARCHIVE: &str = "javac.jsa";
/// It is there if the meter was seen to work.
const COUNTS: &str = "counts";
const AGENT: &str = "meter/Agent.java";
const MANIFEST: &str = "Premain-Class: katadriver.meter.Agent\nCan-Retransform-Classes: true\n";

/// The JDK's classes can call the meter only if the JVM loads it as one of its own.
pub const ON_BOOT_PATH: &str = "-Xbootclasspath/a:driver.jar";
pub const WITH_AGENT: &str = "-javaagent:driver.jar";
pub const COMPILE: [&str; 5] = ["-Xss16m", "-Xmx1g", "-cp", JAR, "katadriver.build.Compile"];

pub struct Driver(pub Prepared);

impl Driver {
    pub fn get(
        jdk: &Installed,
        build_folder: &Path,
        progress: &dyn Fn(&str),
    ) -> Result<Self, Halt> {
        let own = format!(
            "{:?}",
            (jdk.version, facts(&jdk.program), jdk::words(jdk, &COMPILE))
        );
        let sources = drivers::JAVA.iter().map(|(_, text)| *text);
        let recipe = Recipe {
            language: "java",
            inputs: &Vec::from_iter(sources.chain([own.as_str()])),
            doing: "compiling the driver for this JDK",
        };
        (recipe.get(build_folder, progress, |folder| make(jdk, folder))).map(Self)
    }

    pub fn counts_steps(&self) -> bool {
        self.0.path.join(COUNTS).exists()
    }

    /// A JVM goes on without an archive that is missing or does not fit.
    pub fn archive_option(&self) -> String {
        let archive = Some(self.0.path.join(ARCHIVE)).filter(|it| it.exists());
        archive.map_or("-Xshare:auto".to_owned(), |it| {
            format!("-XX:SharedArchiveFile={}", it.display())
        })
    }

    /// The archive fits only a jar of the same date.
    pub fn copy_into(&self, folder: &Path) -> io::Result<()> {
        let (original, copy) = (self.0.path.join(JAR), folder.join(JAR));
        fs::copy(&original, &copy)?;
        let date = original.metadata()?.modified()?;
        File::options().append(true).open(copy)?.set_modified(date)
    }
}

fn make(jdk: &Installed, folder: &Path) -> Result<(), Halt> {
    let work = temporary::Folder::inside(folder, "work-").map_err(cannot_write)?;
    let work = work.path();
    let run = |arguments: &[&str]| {
        let mut command = jdk::command(jdk, arguments, None);
        tool::run(&mut command, work, &Cancel::default())
    };
    write_sources(work).map_err(cannot_write)?;
    let said = pack(work, run)?;
    if !work.join(JAR).exists() {
        return Err(Halt::Broken(format!(
            "JDK {} cannot compile the judge's driver: {}",
            jdk.number(),
            said.complaint()
        )));
    }
    let self_test = run(&[ON_BOOT_PATH, WITH_AGENT, "katadriver.meter.SelfTest"])?;
    if self_test.json() == Ok(true) {
        fs::write(folder.join(COUNTS), "").map_err(cannot_write)?;
    }
    if jdk.version[0] >= 13 {
        let archive = format!("-XX:ArchiveClassesAtExit={ARCHIVE}");
        let example = ["counted", "meter/Scales.java"];
        run(&[&[archive.as_str()][..], &COMPILE, &example].concat())?;
        let _ = fs::rename(work.join(ARCHIVE), folder.join(ARCHIVE));
    }
    fs::rename(work.join(JAR), folder.join(JAR)).map_err(cannot_write)
}

fn write_sources(work: &Path) -> io::Result<()> {
    for (name, text) in drivers::JAVA.iter().chain(&[("manifest", MANIFEST)]) {
        let path = work.join(name);
        fs::create_dir_all(path.parent().unwrap_or(work))?;
        fs::write(path, text)?;
    }
    Ok(())
}

/// Makes the jar if it can, and returns what the last tool said.
fn pack(work: &Path, run: impl Fn(&[&str]) -> Result<Said, Halt>) -> Result<Said, Halt> {
    let is_compiled = || work.join("classes/katadriver/run/Worker.class").exists();
    // Other modules are left out, since a JDK with JavaFX has a `Pair` of its own.
    let compile = |modules, left_out: &str| {
        let javac = ["-m", "jdk.compiler/com.sun.tools.javac.Main", "-proc:none"];
        let options = [
            "-XDstringConcat=inline",
            "-d",
            "classes",
            "--limit-modules",
            modules,
        ];
        let names = drivers::JAVA.iter().map(|(name, _)| *name);
        let names = Vec::from_iter(names.filter(|name| *name != left_out));
        run(&[&javac[..], &options, &names].concat())
    };
    let mut said = compile("jdk.compiler,java.instrument", "")?;
    if !is_compiled() {
        said = compile("jdk.compiler", AGENT)?;
    }
    if !is_compiled() {
        return Ok(said);
    }
    let jar = ["-m", "jdk.jartool/sun.tools.jar.Main", "cfm0", JAR];
    run(&[jar, ["manifest", "-C", "classes", "."]].concat())
}
