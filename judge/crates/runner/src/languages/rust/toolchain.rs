//! Finds the toolchain.

use std::path::{Path, PathBuf};
use std::{env, fs};

use anyhow::{Context, Result, ensure};
use engine::sort;

use super::rustc;
use crate::files::facts;
use crate::interpreter::PINS;
use crate::sandbox::Sandbox;
use crate::tool::{executable, on_path};

const TOOL_FOLDERS: [&str; 2] = ["/usr/bin", "/bin"];
/// Where a C compiler keeps its parts, below the folder that it is installed in.
const LINKER_PARTS: [&str; 4] = ["bin", "lib", "lib64", "libexec"];
/// What chooses a toolchain for a folder and those below it, under rustup.
const RUSTUP_PINS: [&str; 2] = ["rust-toolchain", "rust-toolchain.toml"];

/// Whatever decides which compiler `rustc` means in `folder`. `None` if there is no `rustc`.
///
/// The one on the PATH is usually rustup's proxy, which never changes. Rather than choose among the
/// toolchains as rustup would, this lists them all, and all that the choice is made from.
pub fn identity(folder: &Path) -> Option<Vec<String>> {
    let mut on_path = Vec::from_iter(on_path("rustc").filter_map(|rustc| facts(&rustc)));
    on_path.dedup();
    if on_path.is_empty() {
        return None;
    }
    let rustup = (env::var_os("RUSTUP_HOME").map(PathBuf::from))
        .or_else(|| Some(env::home_dir()?.join(".rustup")))
        .unwrap_or_default();
    let pins = folder
        .ancestors()
        .flat_map(|up| RUSTUP_PINS.iter().chain(&PINS).map(|pin| up.join(pin)));
    let choices: Vec<String> = (pins.chain([rustup.join("settings.toml")]))
        .filter_map(|file| fs::read_to_string(file).ok())
        .chain(env::var("RUSTUP_TOOLCHAIN"))
        .collect();

    let installed = fs::read_dir(rustup.join("toolchains"))
        .into_iter()
        .flatten();
    let mut toolchains: Vec<PathBuf> = installed.flatten().map(|entry| entry.path()).collect();
    sort::ascending(&mut toolchains);
    // A choice may also name a toolchain by its path.
    let words = choices
        .iter()
        .flat_map(|text| text.split(['"', '\'', '\n']));
    toolchains.extend(words.map(PathBuf::from).filter(|path| path.is_absolute()));
    let compilers = toolchains.iter().flat_map(|toolchain| {
        let manifest = toolchain.join("lib/rustlib/multirust-channel-manifest.toml");
        [toolchain.join(executable("bin/rustc")), manifest]
    });
    let compilers = compilers.filter_map(|file| facts(&file)).collect();
    Some([on_path, choices, compilers].concat())
}

/// What the compiler that is in force in `folder` prints for a flag such as `--version`.
pub fn ask(folder: &Path, flag: &str) -> Result<String> {
    let asked = rustc::command().arg(flag).current_dir(folder).output();
    let answer = asked.map_err(rustc::cannot_run)?;
    let [said, complaint] = [&answer.stdout, &answer.stderr].map(|it| String::from_utf8_lossy(it));
    ensure!(
        answer.status.success(),
        "rustc {flag} failed: {}",
        complaint.trim()
    );
    Ok(said.trim().to_owned())
}

pub fn sandbox(folder: &Path) -> Result<Sandbox> {
    let sysroot = PathBuf::from(ask(folder, "--print=sysroot")?);
    let rustc = sysroot.join("bin/rustc");
    ensure!(rustc.is_file(), "there is no {}", rustc.display());

    let linker = on_path("cc").next();
    let mut tool_folders = TOOL_FOLDERS.map(PathBuf::from).to_vec();
    let mut toolchain = vec![rustc.clone(), sysroot.join("lib"), "/usr/libexec".into()];
    // The system's own linker is preferred: a wrapper such as ccache needs the home folder.
    if let Some(linker) = linker.filter(|_| !Path::new("/usr/bin/cc").is_file()) {
        tool_folders.extend(linker.parent().map(Path::to_owned));
        if let Some(prefix) = linker.canonicalize()?.ancestors().nth(2) {
            toolchain.extend(LINKER_PARTS.map(|part| prefix.join(part)));
        }
    }
    let search_path = env::join_paths(&tool_folders).context("cannot make a PATH")?;
    Ok(Sandbox::new(
        rustc,
        search_path,
        [toolchain, tool_folders].concat(),
    ))
}
