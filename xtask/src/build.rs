//! Builds the worker into edge/build, where `main` in wrangler.toml points, and the console.

use anyhow::Result;

use crate::paths;
use crate::process::{CommandExt, step};
use crate::setup::{BundleTools, Toolchain};

#[derive(Clone, Copy)]
pub enum Profile {
    /// What is tested and deployed: LTO and wasm-opt.
    Release,
    /// For the edit loop: incremental and unoptimised.
    Quick,
}

impl Profile {
    pub fn new(quick: bool) -> Self {
        if quick { Self::Quick } else { Self::Release }
    }
}

pub fn run(toolchain: &Toolchain, profile: Profile) -> Result<()> {
    worker(toolchain, profile)?;
    crate::ui::build(&toolchain.node)
}

pub fn worker(toolchain: &Toolchain, profile: Profile) -> Result<()> {
    let tools = BundleTools::ensure()?;
    let (description, flag) = match profile {
        Profile::Release => ("Building the worker for release", "--release"),
        Profile::Quick => ("Building the worker without optimisation", "--dev"),
    };
    step(description);
    toolchain
        .wasm
        .command(&tools.worker_build)?
        .current_dir(paths::root().join("edge"))
        .arg(flag)
        // Told where these are, worker-build downloads nothing.
        .env("WASM_BINDGEN_BIN", &tools.wasm_bindgen)
        .env("WASM_OPT_BIN", toolchain.node.program("wasm-opt"))
        .env("ESBUILD_BIN", toolchain.node.program("esbuild"))
        .run()
}
