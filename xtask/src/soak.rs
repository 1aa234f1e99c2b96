//! The full soak, on the release bundle.

use anyhow::Result;
use clap::Args;

use crate::build::{self, Profile};
use crate::process::{CommandExt, step};
use crate::setup::Toolchain;

#[derive(Args)]
pub struct Options {
    /// Chooses the customers' lives and the faults
    #[arg(long, default_value_t = 1)]
    seed: u32,
    /// Run only as much as `cargo xtask test` does
    #[arg(long)]
    short: bool,
    /// Keep the jobs from asking the providers, to see the soak fail
    #[arg(long)]
    without_reconciliation: bool,
}

pub fn run(toolchain: &Toolchain, options: &Options) -> Result<()> {
    build::worker(toolchain, Profile::Release)?;
    step("Running the soak");
    toolchain
        .node
        .command("node")?
        .args(["tests/soak/main.ts", "--seed", &options.seed.to_string()])
        .args(options.short.then_some("--short"))
        .args((options.without_reconciliation).then_some("--without-reconciliation"))
        .run()
}
