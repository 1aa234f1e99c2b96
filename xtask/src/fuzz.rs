//! Fuzzing: the API with schemathesis, and the parsers of `shared` with cargo-fuzz.

use std::fs;

use anyhow::{Context, Result};
use clap::Subcommand;

use crate::build::{self, Profile};
use crate::paths;
use crate::process::{CommandExt, command, step};
use crate::setup::{Toolchain, fuzzers};

#[derive(Subcommand)]
pub enum Subject {
    /// Send generated requests to every route of the release bundle
    Api {
        #[arg(long, default_value_t = 1)]
        seed: u32,
        /// Random requests for each route, on top of those for its boundaries
        #[arg(long, default_value_t = 20)]
        examples: u32,
        /// Only the operations whose id contains this
        #[arg(long)]
        only: Option<String>,
    },
    /// Feed generated input to the parsers
    Parsers {
        /// How long each target runs
        #[arg(long, default_value_t = 60)]
        seconds: u32,
    },
}

pub fn run(subject: Subject) -> Result<()> {
    match subject {
        Subject::Api {
            seed,
            examples,
            only,
        } => api(&Toolchain::ensure()?, seed, examples, only),
        Subject::Parsers { seconds } => parsers(seconds),
    }
}

fn api(toolchain: &Toolchain, seed: u32, examples: u32, only: Option<String>) -> Result<()> {
    let schemathesis = fuzzers::schemathesis()?;
    build::worker(toolchain, Profile::Release)?;
    step("Fuzzing the API");
    toolchain
        .node
        .command("node")?
        .args(["--test-reporter=spec", "tests/fuzz/api.ts"])
        .args([format!("--seed={seed}"), format!("--examples={examples}")])
        .args(only.map(|only| format!("--only={only}")))
        .arg("--schemathesis")
        .arg(schemathesis)
        .run()
}

fn parsers(seconds: u32) -> Result<()> {
    let cargo_fuzz = fuzzers::cargo_fuzz()?;
    let (root, output) = (paths::root(), paths::target().join("fuzz"));
    // So that the libraries are fuzzed at the versions that ship.
    fs::copy(root.join("Cargo.lock"), root.join("fuzz/Cargo.lock"))
        .context("cannot copy Cargo.lock to fuzz/")?;

    for target in command(&cargo_fuzz).arg("list").read()?.lines() {
        step(&format!("Fuzzing {target} for {seconds} s"));
        let corpus = output.join("corpus").join(target);
        fs::create_dir_all(&corpus)?;
        command(&cargo_fuzz)
            // Sanitizers need a nightly compiler. Overflow checks and assertions stay on.
            .args(["run", "--sanitizer", "none", "--codegen-units", "16"])
            .arg("--target-dir")
            .arg(&output)
            .arg(target)
            .args([corpus, root.join("fuzz/seeds").join(target)])
            .args(["--", "-timeout=10", "-verbosity=0", "-print_final_stats=1"])
            .arg(format!("-max_total_time={seconds}"))
            .run()
            .with_context(|| {
                format!("the input is in fuzz/artifacts/{target}, if one was found")
            })?;
    }
    Ok(())
}
