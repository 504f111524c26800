//! Makes the calls.

use std::io::{self, Read, Write};
use std::mem;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::time::Instant;

use crate::batch::{Arguments, Batch, Call, Job};
use crate::memory::{self, Account};
use crate::meters::{MOVED_BYTES, STEPS};
use crate::panics::Panic;
use crate::probe::Numbers;
use crate::{channel, streams};

/// An object's number fits a byte.
const MAX_OBJECTS: usize = 256;
/// The judge shows less than this of any string.
const MAX_ANSWER_BYTES: usize = 1_024;

pub enum Answer {
    Null,
    Int(i32),
    Bool(bool),
    String(String),
}

/// What the learner wrote, with its type hidden.
pub trait Object {
    fn call(&mut self, method: u8, arguments: &Arguments<'_>) -> Answer;
    /// Adds nothing to `numbers` if the probe is absent.
    fn probe(&mut self, probe: u8, numbers: &mut Numbers);
}

pub type Constructor = fn(&Arguments<'_>) -> Box<dyn Object>;

pub struct Worker {
    make: Constructor,
    /// A bit for each probe that turned out to be a `todo!()`.
    unwritten: u8,
    /// Never grows, so that every byte of a job's account is the learner's.
    objects: Vec<Option<Box<dyn Object>>>,
    /// That of the objects that the last job kept.
    account: Option<Account>,
}

impl Worker {
    pub fn new(make: Constructor) -> Self {
        Self {
            make,
            unwritten: 0,
            objects: Vec::with_capacity(MAX_OBJECTS),
            account: None,
        }
    }

    pub fn serve(&mut self, mut requests: impl Read) {
        let mut buffer = Vec::new();
        while let Some(mut batch) = Batch::read(&mut requests, &mut buffer) {
            channel::begin_batch(batch.millis);
            while let Some(job) = batch.next_job() {
                let end = self.run(&job);
                let stopped = end[0] != b'D';
                channel::end_job(&end, stopped || batch.is_done());
                if stopped {
                    break;
                }
            }
        }
    }

    /// Returns the frame that ends the job's reply.
    fn run(&mut self, job: &Job<'_>) -> Vec<u8> {
        if job.reloads {
            // The judge asks this only for a file that keeps nothing outside its objects.
            self.unwritten = 0;
        }
        // This also allocates stdout's buffer, before the account is opened.
        let _ = io::stdout().flush();
        streams::drop_prints(!job.careful && !job.keeps_objects);
        channel::begin_job(job.call_millis, job.careful);
        let account = self.account.take().unwrap_or_else(Account::open);
        account.limit_to(job.memory_bytes);
        let result = catch_unwind(AssertUnwindSafe(|| {
            self.make_calls(job, &account).then(|| {
                if job.keeps_objects {
                    return [0; 2];
                }
                let depth = memory::depth_of_frees(|| while self.objects.pop().is_some() {});
                [account.live(), depth]
            })
        }));
        memory::lift_limit();
        if job.keeps_objects && matches!(result, Ok(Some(_))) {
            self.account = Some(account);
        } else {
            // An object that was stopped halfway may be in no state to be dropped.
            self.objects.drain(..).for_each(mem::forget);
        }
        let _ = io::stdout().flush();
        match result {
            Ok(Some(remains)) => [b"D", remains.map(u64::to_le_bytes).as_flattened()].concat(),
            Ok(None) => b"C".to_vec(),
            Err(_) => Panic::take_last().frame(),
        }
    }

    /// Returns whether it got to the end.
    fn make_calls(&mut self, job: &Job<'_>, account: &Account) -> bool {
        let (started, last_step) = (Instant::now(), STEPS.read().saturating_add(job.step_budget));
        let sample = |calls: usize, costliest: &mut u64| {
            let nanos = started.elapsed().as_nanos() as u64;
            let meters = [
                calls as u64,
                STEPS.read(),
                MOVED_BYTES.read(),
                nanos,
                account.take_peak(),
                mem::take(costliest),
            ];
            let mut frame = [b'S'; 49];
            frame[1..].copy_from_slice(meters.map(u64::to_le_bytes).as_flattened());
            channel::send(&frame);
        };
        let (mut marks, mut cued, mut costliest) = (job.marks().peekable(), false, 0);
        for (made, call) in job.calls().enumerate() {
            while marks.next_if_eq(&made).is_some() {
                sample(made, &mut costliest);
            }
            let before = STEPS.read();
            if before > last_step || channel::is_out_of_time() {
                sample(made, &mut costliest);
                return false;
            }
            let answer = if call.conditional && !cued {
                Answer::Null
            } else {
                self.make_call(&call)
            };
            costliest = costliest.max(STEPS.read() - before);
            cued = matches!(answer, Answer::Int(-1) | Answer::Bool(true));
            send(answer);
            self.read_probes(&call);
        }
        marks.for_each(|_| sample(job.calls().len(), &mut costliest));
        true
    }

    fn make_call(&mut self, call: &Call<'_>) -> Answer {
        if call.object >= self.objects.len() {
            self.objects.resize_with(call.object + 1, || None);
        }
        match (call.method, &mut self.objects[call.object]) {
            (0, place) => {
                drop(place.take());
                *place = Some((self.make)(&call.arguments));
                Answer::Null
            }
            (method, Some(object)) => object.call(method, &call.arguments),
            (_, None) => channel::quit(),
        }
    }

    fn read_probes(&mut self, call: &Call<'_>) {
        let due = call.probes & !self.unwritten;
        let Some(object) = self.objects[call.object].as_mut().filter(|_| due != 0) else {
            return;
        };
        for probe in (0..8).filter(|probe| due >> probe & 1 != 0) {
            channel::send(&[b'P', probe]);
            let mut numbers = Numbers::empty();
            let read = catch_unwind(AssertUnwindSafe(|| object.probe(probe, &mut numbers)));
            if let Err(payload) = read {
                if !Panic::last_was_unwritten_code() {
                    std::panic::resume_unwind(payload);
                }
                self.unwritten |= 1 << probe;
            }
            channel::send(numbers.frame());
        }
    }
}

fn send(answer: Answer) {
    match answer {
        Answer::Null => channel::send(b"N"),
        Answer::Int(number) => {
            let [a, b, c, d] = number.to_le_bytes();
            channel::send(&[b'I', a, b, c, d]);
        }
        Answer::Bool(truth) => channel::send(&[b'B', truth.into()]),
        Answer::String(text) => {
            let bytes = &text.as_bytes()[..text.len().min(MAX_ANSWER_BYTES)];
            let [a, b, c, d] = (bytes.len() as u32).to_le_bytes();
            channel::send(&[b'X', a, b, c, d]);
            channel::send(bytes);
        }
    }
}
