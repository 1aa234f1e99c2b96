//! The benchmarks, on the release bundle.

use anyhow::Result;
use clap::Args;

use crate::build::{self, Profile};
use crate::process::CommandExt;
use crate::setup::Toolchain;

#[derive(Args)]
pub struct Options {
    /// The parts to measure; all of them when left out
    #[arg(value_parser = ["throughput", "lists", "audit", "bundle", "costs", "memory"])]
    parts: Vec<String>,
    /// Print the figures as one JSON object
    #[arg(long)]
    json: bool,
}

pub fn run(toolchain: &Toolchain, options: &Options) -> Result<()> {
    build::worker(toolchain, Profile::Release)?;
    toolchain
        .node
        .command("node")?
        .args([
            "--disable-warning=ExperimentalWarning",
            "tests/bench/main.ts",
        ])
        .args(&options.parts)
        .args(options.json.then_some("--json"))
        .run()
}
