//! Feeds libFuzzer's bytes to the check that `FUZZ_TARGET` names.
#![no_main]

mod checks;

use std::sync::LazyLock;

static CHECK: LazyLock<checks::Check> = LazyLock::new(|| {
    let pool = rayon::ThreadPoolBuilder::new().num_threads(1);
    pool.use_current_thread().build_global().unwrap();
    let wanted = std::env::var("FUZZ_TARGET").unwrap();
    let target = checks::TARGETS.iter().find(|(name, _)| *name == wanted);
    target.expect("checks.rs lists the targets").1
});

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| CHECK(bytes));
