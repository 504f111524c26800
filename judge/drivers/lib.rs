//! Each language's driver, embedded so that an installed judge needs no checkout.

macro_rules! files {
    ($folder:literal: $($name:literal)*) => {
        &[$(($name, include_str!(concat!($folder, "/", $name)))),*]
    };
}

/// Each file's name and text.
pub const RUST: &[(&str, &str)] = files!("rust":
    "lib.rs" "batch.rs" "chance.rs" "channel.rs" "memory.rs" "meters.rs" "outbox.rs" "panics.rs"
    "probe.rs" "streams.rs" "worker.rs"
);

pub const PYTHON: &[(&str, &str)] = files!("python":
    "__init__.py" "batch.py" "channel.py" "check.py" "frames.py" "hooks.py" "interface.py"
    "leetcode.py" "libraries.py" "main.py" "meter.py" "own_tests.py" "place.py" "prices.py"
    "probes.py" "questions.py" "rewrite.py" "source.py" "trap_sites.py" "traps.py" "watchdog.py"
    "weight.py" "worker.py"
);

pub const NODE: &[(&str, &str)] = files!("node":
    "main.js" "batch.js" "calls.js" "channel.js" "charges.js" "check.js" "collections.js"
    "entries.js" "errors.js" "hidden_costs.js" "limits.js" "memory.js" "meter.js" "setup.js"
    "streams.js" "strip.js" "submission.js" "test.js" "worker.js"
);

pub const CPP: &[(&str, &str)] = files!("cpp":
    "adapter.hpp" "batch.hpp" "channel.hpp" "checks.hpp" "driver.cpp" "failure.hpp" "library.hpp"
    "memory.hpp" "meters.hpp" "object.hpp" "sample.cpp" "sanitizer.hpp" "signals.hpp" "stack.hpp"
    "watchdog.hpp" "worker.hpp"
);

pub const JAVA: &[(&str, &str)] = files!("java":
    "build/ClassFiles.java" "build/Compile.java" "build/Json.java" "build/Source.java"
    "build/Trap.java" "build/Traps.java" "leetcode/Pair.java" "meter/Agent.java" "meter/Bytes.java"
    "meter/CodeTables.java" "meter/ConstantPool.java" "meter/Instructions.java" "meter/Meter.java"
    "meter/Rewriter.java" "meter/Scales.java" "meter/SelfTest.java" "run/Adapter.java"
    "run/Answers.java" "run/Call.java" "run/Channel.java" "run/Failures.java" "run/Job.java"
    "run/OwnTests.java" "run/Prints.java" "run/Probe.java" "run/Submission.java"
    "run/Watchdog.java" "run/Worker.java"
);

pub const GO: &[(&str, &str)] = files!("go":
    "katadriver/batch.go" "katadriver/channel.go" "katadriver/probes.go" "katadriver/watchdog.go"
    "katadriver/worker.go" "katameter/meter.go" "rewrite/counting.go" "rewrite/leetcode.go"
    "rewrite/main.go"
);

/// The guide that advice on Rust points to.
pub const LINKED_LISTS: &str = include_str!(env!("CARGO_PKG_README"));
