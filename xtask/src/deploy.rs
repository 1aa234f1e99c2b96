//! Deploying. The script in deploy/ does it, so that the worker's archive can too, without Rust.

use std::path::PathBuf;

use anyhow::Result;
use clap::Args;

use crate::build::{self, Profile};
use crate::process::CommandExt;
use crate::setup::Toolchain;

#[derive(Args)]
pub struct Options {
    /// Check the settings and the bundle, and call nobody
    #[arg(long)]
    dry_run: bool,
    /// Use this copy of wrangler.toml, which must stand beside it
    #[arg(long, value_name = "FILE")]
    config: Option<PathBuf>,
    /// NAME=value lines to add. A secret that the worker has is never replaced
    #[arg(long, value_name = "FILE")]
    secrets: Option<PathBuf>,
    /// Remove the worker's variables that the settings do not have
    #[arg(long)]
    drop_variables: bool,
}

pub fn run(toolchain: &Toolchain, options: Options) -> Result<()> {
    build::run(toolchain, Profile::Release)?;
    let mut script = toolchain.node.command("node")?;
    script
        .arg("deploy/main.ts")
        .args(options.dry_run.then_some("--dry-run"))
        .args(options.drop_variables.then_some("--drop-variables"));
    for (flag, file) in [("--config", options.config), ("--secrets", options.secrets)] {
        if let Some(file) = file {
            script.arg(flag).arg(std::path::absolute(file)?);
        }
    }
    script.hand_over()
}
