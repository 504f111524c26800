//! The bytes between the judge and any language's driver. Numbers are little-endian. The driver is
//! sent calls, and never the right answers.
//!
//! ```text
//! batch  = length:u32 millis:u32 job*         `length` counts the bytes after it
//! job    = flags:u8 width:u8 step_budget:u64 memory_bytes:u64 call_millis:u32
//!          count:u32 mark:u32* count:u32 call* count:u32 text*
//!          flags: 1 flushes after each call, 2 keeps the objects for the next job,
//!                 4 asks for `peak_bytes`, which a driver may otherwise leave 0,
//!                 8 loads the file anew first, as a new process would
//! call   = method:u8 object:u8 probes:u8 conditional:u8 argument:i32 * width
//!          method: its place in the interface, where 0 is the constructor
//!          probes: a bit for each probe to read after the call
//!          conditional: 1 skips the call, with an 'N', unless the answer before was -1 or true
//!          argument: an integer, 0 or 1 for a bool, or a string's place among the job's texts
//!
//! reply  = frame* end                         one for each job, up to the first that stops
//! frame  = 'N' | 'I' i32 | 'B' u8 | 'X' text  a call returned nothing, an int, a bool or a string
//!        | 'O' text                           what it returned is not of the method's type
//!        | 'P' probe:u8                       a probe is about to be read
//!        | 'R' count:u8 number:f64*           what it returned; nothing if it is absent
//!        | 'F' count:u8 number:f64*           in place of 'R': what a field of its name holds
//!        | 'H' text                           a hidden cost was met: see `Outcome::hidden_cost`
//!        | 'L' text                           the `file:line` at which the job is about to end
//!        | 'Q'                                the process ends with this job
//!        | 'S' meter:u64 * 6                  the fields of a `Sample`, in order
//! end    = 'D' leaked:u64 depth:u64           done, and dropped
//!        | 'C' | 'T' | 'M'                    cut short, timed out, out of memory
//!        | 'V'                                out of stack
//!        | '!' cause:u8 text text             a panic or an exception: its message and location
//!          cause: 1 an overflow, 2 code that is not written yet, 0 any other
//! text   = length:u32 byte*                   UTF-8
//! ```

use std::io::{self, BufRead, BufReader, Read};

use crate::interface::Interface;
use crate::run::{Cause, Job, Outcome, Reading, Remains, Sample, Stop};
use crate::script::{Call, MAX_ARGUMENTS};
use crate::value::{Symbol, Value};

/// Far more than a driver ever sends of a message or an answer.
const MAX_TEXT: u32 = 1 << 16;
/// Answers are interned for good, so the rest of a longer one is dropped.
const MAX_ANSWER_CHARS: usize = 100;

/// A batch for a child that may spend `millis` on it. A `careful` child reports each call at once,
/// which is slow, but tells where a crash happened. One that will `reload` forgets all earlier jobs.
pub fn encode(
    interface: &Interface,
    jobs: &[Job<'_>],
    millis: u32,
    careful: bool,
    reload: bool,
) -> Vec<u8> {
    let arities = interface.methods.iter().map(|it| it.parameters.len());
    let width = arities.max().unwrap_or(0);
    let calls: usize = jobs.iter().map(|job| job.script.calls.len()).sum();
    let mut bytes = Vec::with_capacity(4 * (1 + width) * calls + 64 * jobs.len());
    bytes.extend([0; 4]);
    bytes.extend(millis.to_le_bytes());
    for (place, job) in jobs.iter().enumerate() {
        let flags = u8::from(careful)
            | u8::from(job.keeps_objects) << 1
            | u8::from(job.weighed) << 2
            | u8::from(reload && place == 0) << 3;
        bytes.extend([flags, width as u8]);
        bytes.extend(job.step_budget.to_le_bytes());
        bytes.extend(job.memory_bytes.to_le_bytes());
        bytes.extend(job.call_millis.to_le_bytes());
        bytes.extend((job.marks.len() as u32).to_le_bytes());
        bytes.extend(job.marks.iter().flat_map(|mark| mark.to_le_bytes()));
        encode_calls(interface, job, width, &mut bytes);
    }
    let length = (bytes.len() - 4) as u32;
    bytes[..4].copy_from_slice(&length.to_le_bytes());
    bytes
}

fn encode_calls(interface: &Interface, job: &Job<'_>, width: usize, bytes: &mut Vec<u8>) {
    let mut texts = Vec::new();
    let mut probes = job.probed.then(|| interface.probes_due(job.script));
    bytes.extend((job.script.calls.len() as u32).to_le_bytes());
    let start = bytes.len();
    bytes.resize(start + 4 * (1 + width) * job.script.calls.len(), 0);
    let records = bytes[start..].as_chunks_mut().0.chunks_exact_mut(1 + width);
    for (words, call) in records.zip(&job.script.calls) {
        let method = interface.place_of(call.method);
        words[0] = [
            method.expect("a script is checked against its interface") as u8,
            call.object,
            probes.as_mut().and_then(Iterator::next).unwrap_or(0),
            u8::from(job.conditional.contains(&call.method)),
        ];
        let integers = call.integers().copied();
        let integers = integers.unwrap_or_else(|| with_text_places(*call, &mut texts));
        for (word, integer) in words[1..].iter_mut().zip(integers) {
            *word = integer.to_le_bytes();
        }
    }
    bytes.extend((texts.len() as u32).to_le_bytes());
    for text in texts {
        bytes.extend((text.len() as u32).to_le_bytes());
        bytes.extend(text.as_bytes());
    }
}

/// A call's arguments, with each string added to `texts` and replaced by its place there.
fn with_text_places(call: Call, texts: &mut Vec<&str>) -> [i32; MAX_ARGUMENTS] {
    let mut integers = [0; MAX_ARGUMENTS];
    for (integer, argument) in integers.iter_mut().zip(call.arguments()) {
        *integer = argument.as_int().unwrap_or(texts.len() as i32);
        if let Value::String(text) = argument {
            texts.push(text.as_str());
        }
    }
    integers
}

/// Reads a child's replies. It trusts none of them: unsound code can write anything.
pub struct Replies(BufReader<Box<dyn Read + Send>>);

impl Replies {
    pub fn new(stream: Box<dyn Read + Send>) -> Self {
        Self(BufReader::with_capacity(1 << 16, stream))
    }

    /// The reply to a job, or as an error what there was of it before the stream broke off.
    pub fn next(&mut self, job: &Job<'_>) -> Result<Outcome, Box<Outcome>> {
        let (calls, marks) = (job.script.calls.len(), job.marks.len());
        let mut outcome = Outcome::default();
        outcome.answers.reserve(calls);
        match self.read_into(&mut outcome, calls, marks) {
            Ok(()) => Ok(outcome),
            Err(_) => Err(Box::new(outcome)),
        }
    }

    fn read_into(&mut self, outcome: &mut Outcome, calls: usize, marks: usize) -> io::Result<()> {
        // Probes come after a call, in order, so their number is bounded too.
        let mut next_probe = u8::MAX;
        outcome.stop = loop {
            match self.bytes()? {
                [tag @ (b'N' | b'I' | b'B' | b'X' | b'O')] if outcome.answers.len() < calls => {
                    outcome.answers.push(self.answer(tag)?);
                    next_probe = 0;
                }
                [b'P'] => {
                    let [probe] = self.bytes()?;
                    if !(next_probe..8).contains(&probe) {
                        return Err(io::ErrorKind::InvalidData.into());
                    }
                    (outcome.open_probe, next_probe) = (Some(probe), probe + 1);
                }
                [tag @ (b'R' | b'F')] => self.reading(outcome, tag)?,
                [b'H'] if outcome.hidden_cost.is_none() => outcome.hidden_cost = Some(self.text()?),
                [b'L'] if outcome.location.is_none() => outcome.location = Some(self.text()?),
                [b'Q'] if !outcome.ends_process => outcome.ends_process = true,
                [b'S'] if outcome.samples.len() <= marks => {
                    outcome.samples.push(self.sample()?);
                }
                [b'D'] if outcome.answers.len() == calls => {
                    outcome.remains = Remains {
                        leaked_bytes: self.number()?,
                        drop_depth: self.number()?,
                    };
                    break None;
                }
                [b'C'] => break Some(Stop::CutShort),
                [b'T'] => break Some(Stop::Timeout),
                [b'M'] => break Some(Stop::MemoryLimit),
                [b'V'] => break Some(Stop::StackOverflow),
                [b'!'] => {
                    let cause = match self.bytes()? {
                        [1] => Cause::Overflow,
                        [2] => Cause::Unwritten,
                        _ => Cause::Other,
                    };
                    let (message, location) = (self.text()?, self.text()?);
                    break Some(Stop::Panic {
                        cause,
                        message,
                        location,
                    });
                }
                _ => return Err(io::ErrorKind::InvalidData.into()),
            }
        };
        Ok(())
    }

    #[inline]
    fn answer(&mut self, tag: u8) -> io::Result<Value> {
        Ok(match tag {
            b'I' => Value::Int(i32::from_le_bytes(self.bytes()?)),
            b'B' => Value::Bool(self.bytes()? != [0]),
            b'X' => Value::String(self.symbol()?),
            b'O' => Value::Mistyped {
                shown: self.symbol()?,
            },
            _ => Value::Null,
        })
    }

    fn symbol(&mut self) -> io::Result<Symbol> {
        let kept = String::from_iter(self.text()?.chars().take(MAX_ANSWER_CHARS));
        Ok(Symbol::of(&kept))
    }

    fn reading(&mut self, outcome: &mut Outcome, tag: u8) -> io::Result<()> {
        let probe = outcome
            .open_probe
            .take()
            .ok_or(io::ErrorKind::InvalidData)?;
        let after = outcome.answers.len() as u32 - 1;
        let [count] = self.bytes()?;
        let readings = match tag {
            b'F' => &mut outcome.fields,
            _ => &mut outcome.readings,
        };
        for _ in 0..count {
            let value = f64::from_le_bytes(self.bytes()?);
            readings.push(Reading {
                after,
                probe,
                value,
            });
        }
        Ok(())
    }

    fn sample(&mut self) -> io::Result<Sample> {
        Ok(Sample {
            calls: self.number()?,
            steps: self.number()?,
            moved_bytes: self.number()?,
            nanos: self.number()?,
            peak_bytes: self.number()?,
            costliest: self.number()?,
        })
    }

    fn text(&mut self) -> io::Result<String> {
        let length = u32::from_le_bytes(self.bytes()?).min(MAX_TEXT);
        let mut text = vec![0; length as usize];
        self.0.read_exact(&mut text)?;
        Ok(String::from_utf8_lossy(&text).into_owned())
    }

    fn number(&mut self) -> io::Result<u64> {
        self.bytes().map(u64::from_le_bytes)
    }

    /// Most frames are a few bytes, so the buffer is tried first.
    #[inline]
    fn bytes<const N: usize>(&mut self) -> io::Result<[u8; N]> {
        if let Some(&bytes) = self.0.buffer().first_chunk() {
            self.0.consume(N);
            return Ok(bytes);
        }
        let mut bytes = [0; N];
        self.0.read_exact(&mut bytes).map(|()| bytes)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Script;

    fn reply(bytes: &[u8]) -> Result<Outcome, Box<Outcome>> {
        let script = Script::from_iter([Call::new(Symbol::NEW, &[]); 2]);
        Replies::new(Box::new(io::Cursor::new(bytes.to_vec()))).next(&Job::new(&script))
    }

    #[test]
    fn a_stream_that_breaks_off_keeps_the_answers_so_far() {
        assert_eq!(
            reply(b"I\x07\0\0\0I\x01").unwrap_err().answers,
            [Value::Int(7)]
        );
    }

    #[test]
    fn an_answer_of_another_type_is_shown_as_it_came() {
        let outcome = reply(b"O\x04\0\0\0NoneL\x03\0\0\0a:7T").unwrap();
        assert_eq!(crate::list(&outcome.answers), "[None]");
        assert_eq!(outcome.location.as_deref(), Some("a:7"));
    }

    #[test]
    fn a_child_cannot_be_done_without_answering_or_answer_too_often() {
        let done = [b"D".as_slice(), &[0; 16]].concat();
        let answering = |times| [b"N".repeat(times), done.clone()].concat();
        assert!(reply(&answering(1)).is_err());
        assert!(reply(&answering(2)).is_ok());
        assert!(reply(&answering(3)).is_err());
        assert!(reply(b"P\0R\x01\0\0\0\0\0\0\0\0T").is_err());
    }
}
