//! The console's interface in desktop/ui: its build, its API types, and its tests in a browser.

use anyhow::{Context, Result};

use crate::build::{self, Profile};
use crate::process::{CommandExt, command, step};
use crate::setup::{Node, Toolchain, apt};

const FOLDER: &str = "desktop/ui";

/// Makes desktop/ui/dist, which both the worker and the desktop app serve.
pub fn build(node: &Node) -> Result<()> {
    step("Building the console");
    let mut vite = node.command("vite")?;
    vite.args(["build", FOLDER, "--logLevel", "warn"]).run()
}

pub fn check_types(toolchain: &Toolchain) -> Result<()> {
    step("Checking the console's types");
    let mut check = toolchain.node.command("svelte-check")?;
    check
        .args(["--workspace", FOLDER, "--fail-on-warnings"])
        .run()
}

/// The test that finds these files stale is also what writes them, so the two cannot disagree.
pub fn generate_api(toolchain: &Toolchain) -> Result<()> {
    build::worker(toolchain, Profile::Quick)?;
    step("Writing docs/openapi.json and the console's API types");
    toolchain
        .node
        .command("node")?
        .args(["--test", "tests/console/api/generated.test.ts"])
        .env("UPDATE_GENERATED", "1")
        .run()
}

/// Needs the worker and the console to have been built.
pub fn test(toolchain: &Toolchain) -> Result<()> {
    ensure_chromium()?;
    step("Testing the console in Chromium");
    toolchain
        .node
        .tests(
            2,
            &[
                "tests/console/api/*.test.ts",
                "tests/console/browser/*.test.ts",
            ],
        )?
        .run()
}

fn ensure_chromium() -> Result<()> {
    if std::env::var_os("CHROMIUM").is_some() || command("chromium").arg("--version").succeeds() {
        return Ok(());
    }
    apt::install(&["chromium"]).context("install Chromium, or set CHROMIUM to the path of Chrome")
}
