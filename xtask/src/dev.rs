//! Local development: the state that `wrangler dev` needs, and the dev kit.

use std::path::PathBuf;
use std::process::{Command, Stdio};

use anyhow::Result;
use clap::Args;

use crate::build::{self, Profile};
use crate::process::{CommandExt, step};
use crate::secrets;
use crate::setup::Toolchain;

const KIT: &str = "devkit/main.ts";

#[derive(Args)]
pub struct Options {
    /// Start with no data
    #[arg(long)]
    empty: bool,
    /// Start with no data, with SANDBOX_MODE=1 and a BTCPay store on regtest
    #[arg(long)]
    sandbox: bool,
    /// Keep Bursar's and the simulators' state for the next run with this flag
    #[arg(long)]
    keep: bool,
    /// Keep it in this folder, and not in .wrangler/devkit
    #[arg(long, value_name = "FOLDER")]
    state: Option<PathBuf>,
    /// The default is 8787, or any free port if that is taken
    #[arg(long)]
    port: Option<u16>,
    /// Play the demo on throwaway state, print its result and exit
    #[arg(long)]
    once: bool,
    /// Use the unoptimised build
    #[arg(long)]
    quick: bool,
}

pub fn run(toolchain: &Toolchain, options: &Options) -> Result<()> {
    build::run(toolchain, Profile::new(options.quick))?;
    prepare_state(toolchain)?;
    if options.once {
        step("Playing the demo");
        return demo(toolchain)?.run();
    }
    let flags = [
        ("--empty", options.empty),
        ("--sandbox", options.sandbox),
        ("--keep", options.keep),
    ];
    let mut kit = kit(toolchain)?;
    kit.args(
        flags
            .into_iter()
            .filter_map(|(flag, is_set)| is_set.then_some(flag)),
    )
    .args(options.port.map(|port| format!("--port={port}")));
    if let Some(folder) = &options.state {
        kit.arg("--state").arg(std::path::absolute(folder)?);
    }
    kit.hand_over()
}

fn kit(toolchain: &Toolchain) -> Result<Command> {
    let mut node = toolchain.node.command("node")?;
    node.arg(KIT);
    Ok(node)
}

/// Leaves a checkout that has been built ready for plain `npx wrangler dev`.
pub fn prepare_state(toolchain: &Toolchain) -> Result<()> {
    secrets::complete_dev_vars()?;

    step("Migrating the local database");
    toolchain
        .node
        .command("wrangler")?
        .args(["d1", "migrations", "apply", "DB", "--local"])
        // Without a terminal to ask on, wrangler goes ahead.
        .stdin(Stdio::null())
        .run()
}

/// Plays the demo once, and ends.
pub fn demo(toolchain: &Toolchain) -> Result<Command> {
    let mut node = kit(toolchain)?;
    node.arg("--once");
    Ok(node)
}
