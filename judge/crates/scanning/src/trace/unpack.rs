//! Undoes a file's compression and encoding, going by its contents and never by its name.

use std::io::{self, BufReader, Cursor, Read};

use flate2::read::MultiGzDecoder;

use super::error::ReadError;
use super::zstd::Zstd;

pub type Stream<'a> = Box<dyn Read + 'a>;

/// Enough to see past a tar header's name and numbers to its signature.
pub const SIGNATURE_BYTES: usize = 262;
/// A download is sometimes compressed twice. A file can also unpack to itself for ever.
const MOST_LAYERS: usize = 4;

/// The bytes inside `stream`, and the names of the layers of compression that were taken off it.
pub fn unpack(mut stream: Stream<'_>) -> Result<(Stream<'_>, Vec<&'static str>), ReadError> {
    let mut layers = Vec::new();
    while layers.len() < MOST_LAYERS {
        let start;
        (start, stream) = peek(stream, SIGNATURE_BYTES)?;
        let (name, inner): (_, Stream<'_>) = match start[..] {
            // All four bytes count, since a binary trace starts with a time, which can be any number.
            [0x1f, 0x8b, 8, ..0x20, ..] => ("gzip", Box::new(MultiGzDecoder::new(stream))),
            [0x28, 0xb5, 0x2f, 0xfd, ..] | [0x50..=0x5f, 0x2a, 0x4d, 0x18, ..] => {
                ("zstd", Box::new(Zstd::new(BufReader::new(stream))))
            }
            _ => match refusal(&start) {
                Some(why) => return Err(ReadError(why.to_owned())),
                None => return Ok((stream, layers)),
            },
        };
        layers.push(name);
        stream = Box::new(Layer { name, inner });
    }
    Err(ReadError("it is compressed too many times over".into()))
}

/// The text of a `stream` that begins with `start`, as UTF-8.
pub fn decode<'a>(start: &[u8], stream: Stream<'a>, layers: &mut Vec<&str>) -> Stream<'a> {
    let unit = match start {
        [0xff, 0xfe, ..] | [1..=255, 0, 1..=255, 0, ..] => u16::from_le_bytes,
        [0xfe, 0xff, ..] | [0, 1..=255, 0, 1..=255, ..] => u16::from_be_bytes,
        _ => return stream,
    };
    layers.push("UTF-16");
    Utf16::stream(stream, unit)
}

/// Up to `length` bytes from the start of a stream, and the stream with nothing taken from it.
pub fn peek(mut stream: Stream<'_>, length: usize) -> io::Result<(Vec<u8>, Stream<'_>)> {
    let mut start = Vec::new();
    (&mut stream).take(length as u64).read_to_end(&mut start)?;
    if start.len() < length {
        // Asking a terminal again would wait for a second Ctrl-D.
        stream = Box::new(io::empty());
    }
    Ok((start.clone(), Box::new(Cursor::new(start).chain(stream))))
}

fn refusal(start: &[u8]) -> Option<&'static str> {
    Some(match start {
        [b'P', b'K', 3, 4, ..] | [0xd0, 0xcf, 0x11, 0xe0, ..] => {
            "it is a zip archive or a spreadsheet. Unpack it, or save the sheet as CSV"
        }
        [0xfd, b'7', b'z', b'X', b'Z', ..] => {
            "it is compressed with xz. Pipe it through `xz -dc` into `--trace -`"
        }
        [b'B', b'Z', b'h', _, b'1', b'A', b'Y', ..] => {
            "it is compressed with bzip2. Pipe it through `bzip2 -dc` into `--trace -`"
        }
        _ if start.ends_with(b"\0ustar") => "it is a tar archive. Unpack it, and name one file",
        _ if start.starts_with(b"version https://git-lfs") => {
            "it is a Git LFS pointer. Fetch the trace itself with `git lfs pull`"
        }
        _ => return None,
    })
}

/// Says which layer an error came from.
struct Layer<'a> {
    name: &'static str,
    inner: Stream<'a>,
}

impl Read for Layer<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.inner.read(buffer).map_err(|error| {
            let cause = format!("its {} data is cut short or damaged ({error})", self.name);
            io::Error::new(error.kind(), cause)
        })
    }
}

/// Converts UTF-16, which PowerShell and Excel write, a piece at a time.
struct Utf16<'a> {
    source: Stream<'a>,
    unit: fn([u8; 2]) -> u16,
    unconverted: Vec<u8>,
    converted: Cursor<String>,
}

impl<'a> Utf16<'a> {
    const PIECE_BYTES: u64 = 1 << 16;

    fn stream(source: Stream<'a>, unit: fn([u8; 2]) -> u16) -> Stream<'a> {
        Box::new(Self {
            source,
            unit,
            unconverted: Vec::new(),
            converted: Cursor::default(),
        })
    }

    fn convert_piece(&mut self) -> io::Result<()> {
        let mut piece = (&mut self.source).take(Self::PIECE_BYTES);
        let more_follows = piece.read_to_end(&mut self.unconverted)? as u64 == Self::PIECE_BYTES;
        let (pairs, _) = self.unconverted.as_chunks();
        let mut units: Vec<u16> = pairs.iter().copied().map(self.unit).collect();
        // The first half of a surrogate pair waits for its second.
        units.pop_if(|last| more_follows && (0xd800..0xdc00).contains(last));
        self.unconverted.drain(..2 * units.len());
        self.converted = Cursor::new(String::from_utf16_lossy(&units));
        Ok(())
    }
}

impl Read for Utf16<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.converted.position() == self.converted.get_ref().len() as u64 {
            self.convert_piece()?;
        }
        self.converted.read(buffer)
    }
}
