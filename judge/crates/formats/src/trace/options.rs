//! What the user may say about a trace.

use scanning::trace::column::Column;
use scanning::trace::error::ReadError;
use scanning::trace::separator::Separator;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Format {
    /// A key on each line.
    Lines,
    /// The ARC paper's runs of blocks.
    Lis,
    /// A table with commas or semicolons.
    Csv,
    Tsv,
    /// libCacheSim's binary records.
    OracleGeneral,
}

impl Format {
    /// The format that a name such as `P12.lis.gz` or `w01.oracleGeneral.bin.zst` states.
    pub fn of_file_name(name: &str) -> Option<Self> {
        let name = name.to_ascii_lowercase();
        if name.split('.').skip(1).any(|extension| extension == "lis") {
            return Some(Self::Lis);
        }
        // Going from the end, `w01.oracleGeneral.csv` is a trace that was converted.
        let found = name.rsplit(['.', '_', '-']).find_map(|word| match word {
            "oraclegeneral" | "oraclegeneralbin" => Some(Some(Self::OracleGeneral)),
            "txt" | "csv" | "tsv" | "lcs" => Some(None),
            _ => None,
        });
        found.flatten()
    }
}

/// What the user has said about a trace. The rest is worked out from its first rows.
#[derive(Debug, Clone, Default)]
pub struct Options {
    pub format: Option<Format>,
    /// What the file's name says, which counts for less than the other options.
    pub named: Option<Format>,
    pub separator: Option<Separator>,
    /// The column of keys.
    pub column: Option<Column>,
    /// How many lines stand above the first request, the header among them.
    pub skip_lines: Option<u64>,
    /// Stop after this many requests.
    pub requests: Option<usize>,
}

impl Options {
    /// Whether a file that starts so is to be read as records. Nothing in them gives the format away,
    /// so a flag or the file's name must say it.
    pub(super) fn ask_for_records(&self, start: &[u8]) -> Result<bool, ReadError> {
        let is_text = !start.iter().any(|byte| matches!(byte, 0..=8 | 0xff));
        let is_for_text =
            self.column.is_some() || self.separator.is_some() || self.skip_lines.is_some();
        let cause = match self.format.or(self.named.filter(|_| !is_text)) {
            Some(Format::OracleGeneral) if is_text && !start.is_empty() => {
                "it is text, and oracleGeneral is binary. Leave out `--trace-format`"
            }
            Some(Format::OracleGeneral) if is_for_text => {
                "oracleGeneral is binary, so `--column`, `--separator` and `--skip-lines` do not apply"
            }
            format => return Ok(format == Some(Format::OracleGeneral)),
        };
        Err(ReadError(cause.to_owned()))
    }
}
