//! Counts steps and moved bytes.

use std::sync::atomic::{AtomicU64, Ordering};

pub static STEPS: Meter = Meter(AtomicU64::new(0));
pub static MOVED_BYTES: Meter = Meter(AtomicU64::new(0));

pub struct Meter(AtomicU64);

impl Meter {
    /// A plain load and store: a locked addition would cost more than the step that it counts.
    #[inline]
    pub fn add(&self, amount: usize) {
        self.0.store(self.read() + amount as u64, Ordering::Relaxed);
    }

    #[inline]
    pub fn read(&self) -> u64 {
        self.0.load(Ordering::Relaxed)
    }
}

/// Runs in every basic block of the learner's crate.
#[inline]
pub fn count_step() {
    STEPS.add(1);
}

/// With `--wrap=NAME`, the linker sends each use of `NAME` to `__wrap_NAME`.
macro_rules! counted {
    ($($wrap:ident => $real:ident($second:ty) -> $result:ty;)*) => {$(
        #[cfg(target_os = "linux")]
        #[unsafe(no_mangle)]
        unsafe extern "C" fn $wrap(first: *mut u8, second: $second, bytes: usize) -> $result {
            unsafe extern "C" {
                fn $real(first: *mut u8, second: $second, bytes: usize) -> $result;
            }
            MOVED_BYTES.add(bytes);
            // SAFETY: these are the arguments that the caller meant for this very function.
            unsafe { $real(first, second, bytes) }
        }
    )*};
}

counted! {
    __wrap_memcpy => __real_memcpy(*const u8) -> *mut u8;
    __wrap_memmove => __real_memmove(*const u8) -> *mut u8;
    __wrap_memset => __real_memset(i32) -> *mut u8;
}
