//! The test suite, in parts that can be run alone.

use anyhow::Result;
use clap::ValueEnum;

use crate::build::Profile;
use crate::process::{CommandExt, command, step};
use crate::setup::Toolchain;
use crate::{build, desktop, dev, lint, shards, ui};

#[derive(Clone, Copy, ValueEnum)]
pub enum Part {
    /// The shared rules, natively, and the release bundle on workerd
    Edge,
    /// The console in a browser and as the desktop app, against the release bundle
    Console,
}

pub fn run(toolchain: &Toolchain, only: Option<Part>) -> Result<()> {
    lint::run_beside(toolchain, || build::worker(toolchain, Profile::Release))?;
    let parts = match &only {
        Some(part) => std::slice::from_ref(part),
        None => Part::value_variants(),
    };
    for part in parts {
        match part {
            Part::Edge => edge(toolchain)?,
            Part::Console => console(toolchain)?,
        }
    }
    step("All checks passed");
    Ok(())
}

fn edge(toolchain: &Toolchain) -> Result<()> {
    step("Running the native tests");
    command("cargo")
        .args([
            "test",
            "--locked",
            "--workspace",
            "--exclude",
            "bursar-edge",
        ])
        .args(["--exclude", desktop::PACKAGE])
        .run()?;

    dev::prepare(toolchain, Profile::Release)?;

    step("Testing the release bundle on workerd");
    shards::test(
        &toolchain.node,
        &["tests/edge/**/*.test.ts", "tests/deploy/*.test.ts"],
    )?;

    dev::play_demo(toolchain)
}

fn console(toolchain: &Toolchain) -> Result<()> {
    build::run(toolchain, Profile::Release)?;
    ui::test(toolchain)?;
    desktop::test(toolchain)
}
