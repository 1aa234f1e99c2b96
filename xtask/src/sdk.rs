//! The TypeScript SDK. The example and the tests import what this builds, as an app would.

use anyhow::Result;

use crate::process::{CommandExt, step};
use crate::setup::Node;

pub fn build(node: &Node) -> Result<()> {
    step("Building the SDK");
    node.command("tsc")?.args(["--project", "sdk"]).run()
}
