//! Imports, format, lints and types, for Rust and TypeScript. The quickest checks come first.

use std::{panic, thread};

use anyhow::{Context, Result};

use crate::process::{CommandExt, command, step};
use crate::setup::{Toolchain, WASM_TARGET, ensure_component, python};

const CONSOLE: &str = "desktop/ui";
const DENY_WARNINGS: [&str; 3] = ["--", "-D", "warnings"];

pub fn run(toolchain: &Toolchain) -> Result<()> {
    run_beside(toolchain, || Ok(()))
}

/// Lints, and runs `build` after clippy. The TypeScript checks go on meanwhile, since they and the
/// worker's optimised build each use one core.
pub fn run_beside(toolchain: &Toolchain, build: impl FnOnce() -> Result<()>) -> Result<()> {
    crate::imports::run()?;
    formatting(toolchain)?;
    lint_python()?;
    both(
        || typescript(toolchain),
        || clippy(toolchain).and_then(|()| build()),
    )
}

fn formatting(toolchain: &Toolchain) -> Result<()> {
    ensure_component("rustfmt", "fmt")?;
    step("Checking formatting");
    command("cargo")
        .args(["fmt", "--all", "--check"])
        .run()
        .context("run `cargo fmt --all`")?;
    let mut prettier = toolchain.node.command("prettier")?;
    prettier
        .args(["--check", ".", "--cache", "--cache-strategy", "content"])
        .arg("--cache-location")
        .arg(crate::paths::target().join("prettier-cache"))
        .run()
        .context("run `npx prettier --write .`")
}

fn lint_python() -> Result<()> {
    let ruff = python::client_generator()?.join("ruff");
    step("Checking Python");
    command(&ruff)
        .args(["check", "--no-cache", "tests"])
        .run()?;
    command(&ruff)
        .args(["format", "--check", "--no-cache", "tests/devkit"])
        .run()
}

fn typescript(toolchain: &Toolchain) -> Result<()> {
    crate::sdk::build(&toolchain.node)?;
    step("Checking TypeScript");
    let types = || {
        toolchain.node.command("tsc")?.run()?;
        crate::ui::check_types(toolchain)
    };
    let eslint = |arguments: &[&str]| {
        let mut eslint = toolchain.node.command("eslint")?;
        eslint.args(["--max-warnings", "0"]).args(arguments).run()
    };
    both(types, || {
        eslint(&["--ignore-pattern", CONSOLE])?;
        crate::ui::unless_current("Linting the console", &[], || eslint(&[CONSOLE]))
    })
}

fn both(
    first: impl FnOnce() -> Result<()> + Send,
    second: impl FnOnce() -> Result<()>,
) -> Result<()> {
    thread::scope(|scope| {
        let (first, second) = (scope.spawn(first), second());
        first
            .join()
            .unwrap_or_else(|cause| panic::resume_unwind(cause))
            .and(second)
    })
}

fn clippy(toolchain: &Toolchain) -> Result<()> {
    ensure_component("clippy", "clippy")?;
    step("Running clippy on the native crates");
    command("cargo")
        .args(["clippy", "--locked", "--all-targets"])
        .args(["--workspace", "--exclude", "bursar-edge"])
        // It needs system libraries, so `cargo xtask test console` checks it.
        .args(["--exclude", crate::desktop::PACKAGE])
        .args(DENY_WARNINGS)
        .run()?;

    step("Running clippy on the worker");
    toolchain
        .wasm
        .command("cargo")?
        // The library is its only target. `--all-targets` would also check it as a test harness,
        // which it never is, and which needs a `test` crate that not every wasm toolchain has.
        .args(["clippy", "--locked", "--lib"])
        .args(["--package", "bursar-edge", "--target", WASM_TARGET])
        .args(DENY_WARNINGS)
        .run()
}
