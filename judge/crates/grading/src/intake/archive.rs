//! A zip, read where it lies. No entry's name ever becomes a path on disk.

use std::io::Read;

use anyhow::{Context, Result, anyhow, bail, ensure};
use engine::sort;
use flate2::read::DeflateDecoder;
use rawzip::extra_fields::ExtraFieldId;
use rawzip::{
    CompressionMethod, ReaderAt, ZipArchive, ZipArchiveEntryWayfinder, ZipFileHeaderRecord,
    ZipLocator,
};

/// Ends each folder's name in a path. It sorts first, so a folder's entries lie side by side.
pub const SEPARATOR: char = '\0';
/// Code page 437 from 0x80 on, which the format prescribes for names that are not UTF-8.
const CODE_PAGE: &str = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐\
                         └┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u{a0}";
const DAMAGED: &str = "it is damaged, or is no zip";

pub struct Archive {
    zip: ZipArchive<Box<dyn ReaderAt>>,
    /// In order of path.
    pub entries: Vec<Entry>,
}

pub struct Entry {
    pub path: String,
    /// Whether `unzip` would have to write it elsewhere. Its last name then has the rest of its path.
    pub is_outside: bool,
    pub is_link: bool,
    /// As it claims. Reading fails if that is untrue.
    pub size: u64,
    is_encrypted: bool,
    method: CompressionMethod,
    data: ZipArchiveEntryWayfinder,
}

impl Archive {
    /// Lists all entries, or fails if there are more than `most_entries`.
    pub fn open(bytes: Box<dyn ReaderAt>, length: u64, most_entries: usize) -> Result<Self> {
        let mut buffer = vec![0; rawzip::MAX_CENTRAL_DIRECTORY_RECORD_SIZE];
        let zip = ZipLocator::new().locate_in_reader(bytes, &mut buffer, length);
        let zip = zip.map_err(|_| anyhow!(DAMAGED))?;
        let (mut records, mut entries) = (zip.entries(&mut buffer), Vec::new());
        while let Some(record) = records.next_entry().context(DAMAGED)? {
            ensure!(
                entries.len() < most_entries,
                "it is past the limit on the number of files"
            );
            entries.push(Entry::new(&record));
        }
        ensure!(entries.len() as u64 >= zip.entries_hint(), DAMAGED);
        sort::by(&mut entries, |a, b| a.path.cmp(&b.path));
        Ok(Self { zip, entries })
    }

    pub fn read(&self, entry: &Entry, limit: u64) -> Result<Vec<u8>> {
        ensure!(!entry.is_encrypted, "it needs a password");
        let most = limit >> 20;
        ensure!(entry.size <= limit, "it is past the limit of {most} MiB");
        let data = self.zip.get_entry(entry.data).context("it is damaged")?;
        // Deflate can fill any length with blocks that are empty.
        let packed = data.reader().take(2 * entry.size + 1024);
        let plain: Box<dyn Read> = match entry.method {
            CompressionMethod::STORE => Box::new(packed),
            CompressionMethod::DEFLATE => Box::new(DeflateDecoder::new(packed)),
            _ => bail!("it is compressed by another method than Deflate"),
        };
        let mut bytes = Vec::new();
        let read = data.verifying_reader(plain).read_to_end(&mut bytes);
        read.context("it is damaged")?;
        Ok(bytes)
    }
}

impl Entry {
    fn new(record: &ZipFileHeaderRecord) -> Self {
        let (path, is_outside) = path_of(&name_of(record));
        Self {
            path,
            is_outside,
            is_link: record.mode().is_symlink(),
            size: record.uncompressed_size_hint(),
            is_encrypted: record.flags().is_encrypted(),
            method: record.compression_method(),
            data: record.wayfinder(),
        }
    }
}

/// Many tools write UTF-8 without saying so. Some add it in a field, after a version and a checksum.
fn name_of(record: &ZipFileHeaderRecord) -> String {
    let mut fields = record.extra_fields();
    let added = fields.find(|(id, _)| *id == ExtraFieldId::INFO_ZIP_UNICODE_PATH);
    let name = added.and_then(|(_, field)| field.get(5..));
    decode(
        name.filter(|it| !it.is_empty())
            .unwrap_or(record.file_path().as_bytes()),
    )
}

fn decode(name: &[u8]) -> String {
    let letter = |&byte: &u8| match byte.checked_sub(0x80) {
        Some(place) => CODE_PAGE.chars().nth(place.into()),
        None => Some(char::from(byte)),
    };
    str::from_utf8(name).map_or_else(|_| name.iter().filter_map(letter).collect(), str::to_owned)
}

/// Also tells whether it leads outside.
fn path_of(name: &str) -> (String, bool) {
    let name = name.replace('\\', "/").replace(SEPARATOR, "\u{fffd}");
    let has_drive = name.get(1..3) == Some(":/");
    if has_drive || name.starts_with('/') {
        return (name, true);
    }
    let (mut path, mut rest) = (String::new(), name.as_str());
    while let Some((folder, inner)) = rest.split_once('/') {
        match folder {
            ".." => return (path + rest, true),
            "" | "." => {}
            _ => path.extend(folder.chars().chain([SEPARATOR])),
        }
        rest = inner;
    }
    (path + rest, false)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_is_utf8_or_else_in_the_format_s_code_page() {
        assert_eq!(decode("Zoë".as_bytes()), "Zoë");
        assert_eq!(decode(b"Zo\x89 Wei\xe1\xff"), "Zoë Weiß\u{a0}");
    }

    #[test]
    fn a_path_that_leads_outside_stays_in_the_folder_that_it_starts_in() {
        for (name, path, is_outside) in [
            ("./ada//src\\lru.rs", "ada\0src\0lru.rs", false),
            ("ada/", "ada\0", false),
            ("ada/../bo/lru.rs", "ada\0../bo/lru.rs", true),
            ("/bo/lru.rs", "/bo/lru.rs", true),
            ("C:\\lru.rs", "C:/lru.rs", true),
        ] {
            assert_eq!(path_of(name), (path.to_owned(), is_outside));
        }
    }
}
