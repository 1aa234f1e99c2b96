//! What a release is made of: the worker's archive and the desktop app's installer.

mod archive;
mod check;
mod installer;

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use clap::{Args, ValueEnum};

use crate::build::Profile;
use crate::paths;
use crate::setup::{Node, Toolchain};

#[derive(Args)]
pub struct Options {
    /// The part to make; both when left out
    part: Option<Part>,
    /// Then install both outside the checkout, deploy to a simulator, take a payment and sign in
    #[arg(long, conflicts_with = "part")]
    check: bool,
    /// Pack the unoptimised builds, to work on the packaging itself; do not ship those
    #[arg(long)]
    quick: bool,
}

#[derive(Clone, Copy, ValueEnum)]
enum Part {
    /// The worker and the console, to deploy without Rust
    Worker,
    /// The desktop app's installer for this system
    Desktop,
}

pub fn run(options: Options) -> Result<()> {
    let profile = Profile::new(options.quick);
    let output = paths::target().join(match profile {
        Profile::Release => "packages",
        Profile::Quick => "packages/quick",
    });
    fs::create_dir_all(&output)?;
    let worker = || archive::make(&Toolchain::ensure()?, profile, &output).inspect(announce);
    let desktop = || installer::make(&Node::ensure()?, profile, &output).inspect(announce);
    match options.part {
        Some(Part::Worker) => worker().map(drop),
        Some(Part::Desktop) => desktop().map(drop),
        None if options.check => check::run(&Node::ensure()?, &worker()?, &desktop()?),
        None => worker().and_then(|_| desktop()).map(drop),
    }
}

fn announce(file: &impl AsRef<Path>) {
    println!("{}", file.as_ref().display());
}

fn remove_folder(folder: &Path) -> Result<()> {
    if folder.exists() {
        fs::remove_dir_all(folder).with_context(|| format!("cannot clear {}", folder.display()))?;
    }
    Ok(())
}

fn entries(folder: &Path) -> Result<Vec<PathBuf>> {
    let list = || fs::read_dir(folder)?.map(|it| Ok(it?.path())).collect();
    let entries: std::io::Result<_> = list();
    entries.with_context(|| format!("cannot read {}", folder.display()))
}
