//! The test suite, in parts that can be run alone.

use std::env::consts::EXE_SUFFIX;
use std::thread;

use anyhow::Result;
use clap::ValueEnum;

use crate::build::Profile;
use crate::process::{CommandExt, command, step};
use crate::setup::{Toolchain, ensure_hledger, python};
use crate::{build, desktop, dev, lint, must_not_compile, paths, shards, ui};

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Part {
    /// The shared rules, natively, and the release bundle on workerd
    Edge,
    /// The console in a browser and as the desktop app, against the release bundle
    Console,
}

pub fn run(toolchain: &Toolchain, only: Option<Part>) -> Result<()> {
    let includes = |part| only.is_none_or(|only| only == part);
    // The worker's optimised build uses one core, and has a target folder of its own.
    lint::run_beside(toolchain, || {
        thread::scope(|scope| {
            let tests = includes(Part::Edge).then(|| scope.spawn(native));
            if includes(Part::Edge) {
                must_not_compile::run(toolchain)?;
            }
            build::worker(toolchain, Profile::Release)?;
            tests.map_or(Ok(()), |it| {
                it.join().expect("running Cargo does not panic")
            })
        })
    })?;
    ui::build(&toolchain.node)?;

    dev::prepare_state(toolchain)?;
    if includes(Part::Edge) {
        edge(toolchain)?;
    }
    if includes(Part::Console) {
        ui::test(toolchain)?;
        desktop::test(toolchain)?;
    }
    step("All checks passed");
    Ok(())
}

fn native() -> Result<()> {
    step("Running the native tests");
    command("cargo")
        .args(["test", "--locked", "--workspace"])
        .args(["--exclude", "bursar-edge", "--exclude", desktop::PACKAGE])
        .run()
}

fn edge(toolchain: &Toolchain) -> Result<()> {
    ensure_hledger()?;
    step("Testing the release bundle on workerd, and playing the demo");
    let patterns = ["tests/edge/**/*.test.ts", "tests/deploy/*.test.ts"];
    let mut jobs = shards::of(&toolchain.node, &patterns)?;
    // `cargo test` has built it. For one package Cargo would choose other features, and build again.
    let verifier = paths::target().join(format!("debug/examples/verify_audit{EXE_SUFFIX}"));
    for (_, shard) in &mut jobs {
        shard.env("BURSAR_AUDIT_VERIFIER", &verifier);
    }
    let mut kit = toolchain.node.tests(1, &["tests/devkit/*.test.ts"])?;
    kit.env("BURSAR_PYTHON_TOOLS", python::client_generator()?);
    jobs.insert(0, ("The dev kit".to_owned(), kit));
    // It is short, so it fills the time in which the last shards end.
    jobs.push(("The demo".to_owned(), dev::demo(toolchain)?));
    shards::run(jobs)
}
