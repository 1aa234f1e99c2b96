//! Installs what a machine with only rustup and Node lacks, and skips what is already there.

pub mod apt;
mod bundle_tools;
mod debian;
pub mod desktop;
pub mod fuzzers;
mod node;
pub mod python;
mod wasm;

use std::fs::{self, File, TryLockError};

use anyhow::{Context, Result};

pub use self::bundle_tools::BundleTools;
pub use self::node::Node;
pub use self::wasm::WASM_TARGET;
use self::wasm::WasmCompiler;
use crate::paths;
use crate::process::{CommandExt, command, step};

/// Holding one shows that the compilers and the npm packages are installed.
pub struct Toolchain {
    pub node: Node,
    pub wasm: WasmCompiler,
}

impl Toolchain {
    pub fn ensure() -> Result<Self> {
        Ok(Self {
            node: Node::ensure()?,
            wasm: WasmCompiler::ensure()?,
        })
    }
}

/// Adds the rustup component behind a cargo subcommand; rustup's minimal profile leaves them out.
pub fn ensure_component(component: &str, subcommand: &str) -> Result<()> {
    if command("cargo").args([subcommand, "--version"]).succeeds() {
        return Ok(());
    }
    step(&format!("Installing {component}"));
    command("rustup")
        .args(["component", "add", component])
        .run_aside()
        .with_context(|| format!("install {component} for your Rust toolchain and try again"))
}

/// The tests have it read the journal that Bursar exports.
pub fn ensure_hledger() -> Result<()> {
    if command("hledger").arg("--version").succeeds() {
        return Ok(());
    }
    apt::install(&["hledger"]).context("install hledger and try again")
}

/// Keeps other checkouts from installing into the cache folder until the file is dropped.
fn lock_cache() -> Result<File> {
    let cache = paths::cache()?;
    let lock = fs::create_dir_all(&cache)
        .and_then(|()| File::create(cache.join("install.lock")))
        .with_context(|| {
            let cache = cache.display();
            format!("cannot write to {cache}; set BURSAR_CACHE_DIR to another folder")
        })?;
    match lock.try_lock() {
        Err(TryLockError::WouldBlock) => {
            step("Waiting for another `cargo xtask` to finish installing");
            lock.lock()?;
        }
        other => other?,
    }
    Ok(lock)
}
