//! Runs many test files in a few processes. Each process must load wrangler and Miniflare, start
//! workerd and compile the wasm, which takes as long as a dozen tests.

use std::io::{self, Write};
use std::process::{Command, Output};
use std::sync::Mutex;
use std::thread;

use anyhow::{Result, ensure};

use crate::process::step;
use crate::setup::Node;

const SHARDS: u8 = 6;
/// One more than CI's cores, since a test often waits for the other of its two processes.
const AT_A_TIME: u8 = 3;

/// A command, and what to call it.
pub type Job = (String, Command);

/// The files of one shard share a process, so they may have no hooks or waits at their top level.
pub fn of(node: &Node, patterns: &[&str]) -> Result<Vec<Job>> {
    let job = |shard| {
        let options = [
            "--experimental-test-isolation=none".to_owned(),
            format!("--test-shard={shard}/{SHARDS}"),
        ];
        Ok((
            format!("Part {shard}/{SHARDS}"),
            node.tests_with(&options, patterns)?,
        ))
    };
    (1..=SHARDS).map(job).collect()
}

/// Runs them all, a few at a time and in order.
pub fn run(jobs: Vec<Job>) -> Result<()> {
    let count = jobs.len();
    let waiting = Mutex::new(jobs.into_iter());
    let next = || waiting.lock().ok()?.next();
    let work = || -> Result<Vec<Output>> {
        let mut failures = Vec::new();
        while let Some((name, mut command)) = next() {
            let output = command.output()?;
            if output.status.success() {
                show(&output)?;
                step(&format!("{name} passed"));
            } else {
                step(&format!("{name} failed; its output comes last"));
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
        "tests failed in {} of {count} parts",
        failures.len()
    );
    Ok(())
}

fn show(output: &Output) -> io::Result<()> {
    io::stderr().write_all(&output.stderr)?;
    io::stdout().write_all(&output.stdout)
}
