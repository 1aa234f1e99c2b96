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
    /// Print a one-time link to the console, while no sign-in provider is set up
    #[arg(long, value_name = "ADDRESS")]
    operator: Option<String>,
    /// Where new storage goes: wnam, enam, weur, eeur, apac or oc
    #[arg(long, value_name = "HINT")]
    location: Option<String>,
    /// Where it must stay, in place of that: eu or fedramp
    #[arg(long)]
    jurisdiction: Option<String>,
    /// Add an R2 bucket, for images. Later runs keep it
    #[arg(long)]
    r2: bool,
    /// Add Cloudflare's e-mail binding. Later runs keep it
    #[arg(long)]
    email: bool,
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
        .args(options.r2.then_some("--r2"))
        .args(options.email.then_some("--email"))
        .args(options.drop_variables.then_some("--drop-variables"));
    for (flag, value) in [
        ("--operator", options.operator),
        ("--location", options.location),
        ("--jurisdiction", options.jurisdiction),
    ] {
        script.args(value.map(|it| format!("{flag}={it}")));
    }
    for (flag, file) in [("--config", options.config), ("--secrets", options.secrets)] {
        if let Some(file) = file {
            script.arg(flag).arg(std::path::absolute(file)?);
        }
    }
    script.hand_over()
}
