//! What stands between the cells of a row.

use std::fmt;
use std::str::FromStr;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Separator {
    /// Nothing: the line is one cell.
    None,
    /// Any run of spaces and tabs.
    Spaces,
    /// One character, with CSV's rules for quotes.
    Byte(u8),
}

/// Those that are looked for, the likeliest first. Decimal commas stand between semicolons, and
/// never the reverse.
pub const USUAL: [(Separator, &str); 5] = [
    (Separator::Byte(b'\t'), "tab"),
    (Separator::Byte(b';'), "semicolon"),
    (Separator::Byte(b','), "comma"),
    (Separator::Byte(b'|'), "bar"),
    (Separator::Spaces, "space"),
];

impl Separator {
    /// What `--separator` calls it, if it is a usual one.
    pub fn name(self) -> Option<&'static str> {
        USUAL.iter().find(|it| it.0 == self).map(|it| it.1)
    }
}

impl FromStr for Separator {
    type Err = &'static str;

    fn from_str(typed: &str) -> Result<Self, Self::Err> {
        let word = typed.to_ascii_lowercase();
        let is_named = |name| word == name || word.strip_suffix('s') == Some(name);
        if let Some(&(separator, _)) = USUAL.iter().find(|it| is_named(it.1)) {
            return Ok(separator);
        }
        match *typed.as_bytes() {
            [b' '] => Ok(Self::Spaces),
            [b'\\', b't'] => Ok(Self::Byte(b'\t')),
            [byte] if !b"\"\r\n".contains(&byte) => Ok(Self::Byte(byte)),
            _ => Err(
                "give one ASCII character other than a quote, or tab, semicolon, comma, bar or space",
            ),
        }
    }
}

/// As in "a table with commas".
impl fmt::Display for Separator {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.name(), self) {
            (Some(name), _) => write!(f, "{name}s"),
            (None, Self::Byte(byte)) => write!(f, "`{}`", byte.escape_ascii()),
            (None, _) => f.write_str("no separator"),
        }
    }
}
