//! Local development: the state that `wrangler dev` needs, and the demo in tests/demo.

use std::process::{Command, Stdio};

use anyhow::Result;

use crate::build::{self, Profile};
use crate::process::{CommandExt, step};
use crate::secrets;
use crate::setup::Toolchain;

const DEMO: &str = "tests/demo/main.ts";

pub fn run(toolchain: &Toolchain, profile: Profile, once: bool) -> Result<()> {
    build::run(toolchain, profile)?;
    prepare_state(toolchain)?;
    if once {
        step("Playing the demo");
        return demo(toolchain)?.run();
    }
    step("Starting wrangler dev with the simulators");
    toolchain.node.command("node")?.arg(DEMO).hand_over()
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
    let mut node = toolchain.node.command("node")?;
    node.args([DEMO, "--once"]);
    Ok(node)
}
