//! Reads a batch of jobs.

use std::io::Read;

pub struct Job<'a> {
    pub careful: bool,
    pub keeps_objects: bool,
    /// Whether earlier jobs must be forgotten first.
    pub reloads: bool,
    pub step_budget: u64,
    pub memory_bytes: u64,
    pub call_millis: u32,
    /// How many words a call takes.
    words: usize,
    marks: &'a [[u8; 4]],
    calls: &'a [[u8; 4]],
    texts: Vec<&'a str>,
}

pub struct Call<'a> {
    /// Its place in the interface. The constructor's is 0.
    pub method: u8,
    pub object: usize,
    /// A bit for each probe to read after it.
    pub probes: u8,
    pub conditional: bool,
    pub arguments: Arguments<'a>,
}

pub struct Arguments<'a> {
    words: [i32; 4],
    texts: &'a [&'a str],
}

impl Arguments<'_> {
    #[inline]
    pub fn int(&self, place: usize) -> i32 {
        self.words[place]
    }

    pub fn string(&self, place: usize) -> String {
        self.texts[self.words[place] as usize].to_owned()
    }
}

impl Job<'_> {
    pub fn marks(&self) -> impl Iterator<Item = usize> {
        (self.marks.iter()).map(|&mark| u32::from_le_bytes(mark) as usize)
    }

    pub fn calls(&self) -> impl ExactSizeIterator<Item = Call<'_>> {
        self.calls.chunks_exact(self.words).map(|call| {
            let [method, object, probes, conditional] = call[0];
            let word = |place| call.get(1 + place).copied().map_or(0, i32::from_le_bytes);
            let (words, texts) = (std::array::from_fn(word), &self.texts[..]);
            Call {
                method,
                object: object.into(),
                probes,
                conditional: conditional != 0,
                arguments: Arguments { words, texts },
            }
        })
    }
}

/// The jobs of a batch that are still to run.
pub struct Batch<'a> {
    pub millis: u32,
    rest: &'a [u8],
}

impl<'a> Batch<'a> {
    /// Reads all of it before any job runs, so that the two ends never both wait to write.
    pub fn read(requests: &mut impl Read, buffer: &'a mut Vec<u8>) -> Option<Self> {
        let mut length = [0; 4];
        requests.read_exact(&mut length).ok()?;
        buffer.resize(u32::from_le_bytes(length) as usize, 0);
        requests.read_exact(buffer).ok()?;
        let (millis, rest) = buffer.split_first_chunk()?;
        let millis = u32::from_le_bytes(*millis);
        Some(Self { millis, rest })
    }

    pub fn is_done(&self) -> bool {
        self.rest.is_empty()
    }

    pub fn next_job(&mut self) -> Option<Job<'a>> {
        let [flags, width] = self.bytes()?;
        let words = 1 + usize::from(width);
        Some(Job {
            careful: flags & 1 != 0,
            keeps_objects: flags & 2 != 0,
            reloads: flags & 8 != 0,
            step_budget: u64::from_le_bytes(self.bytes()?),
            memory_bytes: u64::from_le_bytes(self.bytes()?),
            call_millis: u32::from_le_bytes(self.bytes()?),
            words,
            marks: self.list(4)?.as_chunks().0,
            calls: self.list(4 * words)?.as_chunks().0,
            texts: (0..u32::from_le_bytes(self.bytes()?))
                .map(|_| str::from_utf8(self.list(1)?).ok())
                .collect::<Option<_>>()?,
        })
    }

    fn bytes<const N: usize>(&mut self) -> Option<[u8; N]> {
        let (bytes, rest) = self.rest.split_first_chunk()?;
        self.rest = rest;
        Some(*bytes)
    }

    fn list(&mut self, item_bytes: usize) -> Option<&'a [u8]> {
        let count = u32::from_le_bytes(self.bytes()?) as usize;
        self.rest.split_off(..count * item_bytes)
    }
}
