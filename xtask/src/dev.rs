//! Local development: the state that `wrangler dev` needs, and the demo in tests/demo.

use std::process::Stdio;

use anyhow::Result;

use crate::build::{self, Profile};
use crate::process::{CommandExt, step};
use crate::secrets;
use crate::setup::Toolchain;

const DEMO: &str = "tests/demo/main.ts";

pub fn run(toolchain: &Toolchain, profile: Profile, once: bool) -> Result<()> {
    prepare(toolchain, profile)?;
    if once {
        return play_demo(toolchain);
    }
    step("Starting wrangler dev with the simulators");
    toolchain.node.command("node")?.arg(DEMO).hand_over()
}

/// Leaves the checkout ready for plain `npx wrangler dev`.
pub fn prepare(toolchain: &Toolchain, profile: Profile) -> Result<()> {
    build::run(toolchain, profile)?;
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

pub fn play_demo(toolchain: &Toolchain) -> Result<()> {
    step("Playing the demo");
    toolchain.node.command("node")?.args([DEMO, "--once"]).run()
}
