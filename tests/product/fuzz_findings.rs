//! Replays the inputs that fuzzing has found, and the samples, through the fuzz targets' own checks.

#[path = "../fuzz/checks.rs"]
pub mod checks;

use crate::support::ROOT;

#[test]
fn every_finding_and_sample_passes_every_target() {
    let files = ["tests/fuzz/findings", "samples"]
        .iter()
        .flat_map(|folder| std::fs::read_dir(format!("{ROOT}/{folder}")).unwrap());
    let inputs: Vec<Vec<u8>> = files
        .filter_map(|entry| std::fs::read(entry.unwrap().path()).ok())
        .collect();
    assert!(inputs.len() >= 5);
    for bytes in inputs {
        checks::TARGETS
            .iter()
            .for_each(|(_, target)| target(&bytes));
    }
}
