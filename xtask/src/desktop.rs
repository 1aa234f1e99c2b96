//! The desktop app. Only what is here needs its system libraries.

use std::path::PathBuf;
use std::process::Command;

use anyhow::Result;

use crate::process::{CommandExt, command, step};
use crate::setup::{Node, Toolchain, desktop as setup};
use crate::{paths, ui};

pub const PACKAGE: &str = "bursar-desktop";

pub fn open(node: &Node, release: bool) -> Result<()> {
    setup::ensure_libraries()?;
    ui::build(node)?;
    step("Building and opening the desktop app");
    cargo("run").args(release.then_some("--release")).run()
}

/// Needs the worker and the console to have been built.
pub fn test(toolchain: &Toolchain) -> Result<()> {
    setup::ensure_libraries()?;
    step("Running clippy on the desktop app");
    cargo("clippy")
        .args(["--all-targets", "--", "-D", "warnings"])
        .run()?;

    step("Running the desktop app's native tests");
    cargo("test").run()?;

    if !cfg!(target_os = "linux") {
        step("Skipping the tests of the desktop app's window, which run on Linux only");
        return Ok(());
    }
    let driver = setup::ensure_driver()?;
    step("Testing the desktop app through its window");
    cargo("build").run()?;
    toolchain
        .node
        .tests(1, &["tests/console/desktop/*.test.ts"])?
        .env("BURSAR_DESKTOP_APP", debug_binary())
        .env("BURSAR_TAURI_DRIVER", driver)
        .run()
}

pub fn cargo(subcommand: &str) -> Command {
    let mut cargo = command("cargo");
    cargo.args([subcommand, "--locked", "--package", PACKAGE]);
    cargo
}

fn debug_binary() -> PathBuf {
    paths::target().join("debug").join(PACKAGE)
}
