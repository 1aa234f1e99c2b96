//! `cargo xtask`: sets up, builds, runs and tests Bursar. Each command does its own set-up.

mod bench;
mod build;
mod deploy;
mod desktop;
mod dev;
mod fuzz;
mod imports;
mod lint;
mod must_not_compile;
mod package;
mod paths;
mod process;
mod sdk;
mod secrets;
mod setup;
mod shards;
mod soak;
mod statements;
mod test;
mod ui;

use std::process::ExitCode;

use anyhow::Result;
use clap::Parser;

use crate::build::Profile;
use crate::setup::{Node, Toolchain};

/// Sets up, builds, runs and tests Bursar.
#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Task {
    /// Run the worker with the dev kit: simulated providers, a clock to move, and demo data
    Dev(dev::Options),
    /// Check format, lints and types, and run the tests
    Test {
        /// The part to test; all of them when left out
        part: Option<test::Part>,
    },
    /// Make the worker's release bundle in edge/build
    Build {
        /// Build incrementally and without optimisation, for the edit loop
        #[arg(long)]
        quick: bool,
    },
    /// Build and open the desktop app
    Console {
        /// Build with optimisation, which takes much longer
        #[arg(long)]
        release: bool,
    },
    /// Build, create what is missing on Cloudflare, migrate and deploy
    Deploy(deploy::Options),
    /// Measure speed, size, memory and cost
    Bench(bench::Options),
    /// Run months of trade under faults, and check that nothing was lost
    Soak(soak::Options),
    /// Look for input that causes a 5xx or a panic
    #[command(subcommand)]
    Fuzz(fuzz::Subject),
    /// Make the worker's archive and the desktop app's installer, in target/packages
    Package(package::Options),
    /// Check format, imports, lints and types
    Lint,
    /// Check that imports point down the layers and form no circle
    Imports,
    /// Write docs/openapi.json and the console's and the SDK's types from the worker's routes
    Openapi,
    /// Print a fresh set of secrets as NAME=value lines
    Secrets,
}

fn main() -> ExitCode {
    match run(Task::parse()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}

fn run(task: Task) -> Result<()> {
    match task {
        Task::Dev(options) => dev::run(&Toolchain::ensure()?, &options),
        Task::Test { part } => test::run(&Toolchain::ensure()?, part),
        Task::Build { quick } => build::run(&Toolchain::ensure()?, Profile::new(quick)),
        Task::Console { release } => desktop::open(&Node::ensure()?, release),
        Task::Deploy(options) => deploy::run(&Toolchain::ensure()?, options),
        Task::Bench(options) => bench::run(&Toolchain::ensure()?, &options),
        Task::Soak(options) => soak::run(&Toolchain::ensure()?, &options),
        Task::Fuzz(subject) => fuzz::run(subject),
        Task::Package(options) => package::run(options),
        Task::Lint => lint::run(&Toolchain::ensure()?),
        Task::Imports => imports::run(),
        Task::Openapi => ui::generate_api(&Toolchain::ensure()?),
        Task::Secrets => secrets::print(),
    }
}
