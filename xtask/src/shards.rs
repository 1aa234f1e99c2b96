//! Runs many test files in a few processes. One for each file would spend a fifth of the time
//! loading wrangler and Miniflare.

use std::io::{self, Write};
use std::process::Output;
use std::sync::Mutex;
use std::thread;

use anyhow::{Result, ensure};

use crate::process::step;
use crate::setup::Node;

const SHARDS: u8 = 9;
const AT_A_TIME: u8 = 3;

/// The files of one shard share a process, so they may have no hooks or waits at their top level.
pub fn test(node: &Node, patterns: &[&str]) -> Result<()> {
    let waiting = Mutex::new(1..=SHARDS);
    let next = || waiting.lock().ok()?.next();
    let work = || -> Result<Vec<Output>> {
        let mut failures = Vec::new();
        while let Some(shard) = next() {
            let shard = format!("{shard}/{SHARDS}");
            let options = [
                "--experimental-test-isolation=none".to_owned(),
                format!("--test-shard={shard}"),
            ];
            let output = node.tests_with(&options, patterns)?.output()?;
            if output.status.success() {
                show(&output)?;
                step(&format!("Part {shard} passed"));
            } else {
                step(&format!("Part {shard} failed; its output comes last"));
                failures.push(output);
            }
        }
        Ok(failures)
    };
    let failures = thread::scope(|scope| {
        let workers: Vec<_> = (0..AT_A_TIME).map(|_| scope.spawn(work)).collect();
        (workers.into_iter())
            .map(|worker| worker.join().expect("running a shard does not panic"))
            .collect::<Result<Vec<_>>>()
    })?
    .concat();
    failures.iter().try_for_each(show)?;
    ensure!(
        failures.is_empty(),
        "tests failed in {} of {SHARDS} parts",
        failures.len()
    );
    Ok(())
}

fn show(output: &Output) -> io::Result<()> {
    io::stderr().write_all(&output.stderr)?;
    io::stdout().write_all(&output.stdout)
}
