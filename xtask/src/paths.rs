//! Where the checkout, the build output and the installed tools are.

use std::env;
use std::ffi::OsString;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

/// The root of the checkout.
pub fn root() -> PathBuf {
    // Cargo's value at run time comes first: checkouts that share a target folder share this
    // binary, and the compiled-in path would name whichever of them built it.
    let xtask = path_from("CARGO_MANIFEST_DIR").unwrap_or(env!("CARGO_MANIFEST_DIR").into());
    xtask.parent().unwrap_or(&xtask).to_path_buf()
}

/// Cargo's target folder for native builds.
pub fn target() -> PathBuf {
    path_from("CARGO_TARGET_DIR").unwrap_or_else(|| root().join("target"))
}

/// The target folder for wasm builds. Their compiler may not be the native one, and two compilers
/// in one folder would keep rebuilding each other's macros.
pub fn worker_target() -> PathBuf {
    target().join("worker")
}

/// The folder for tools that take minutes to install, shared by all checkouts.
pub fn cache() -> Result<PathBuf> {
    path_from("BURSAR_CACHE_DIR")
        .or_else(|| Some(path_from("XDG_CACHE_HOME")?.join("bursar")))
        .or_else(|| Some(env::home_dir()?.join(".cache/bursar")))
        .context("there is no home folder; set BURSAR_CACHE_DIR to a folder for build tools")
}

/// `PATH`, with `folder` searched first.
pub fn search_path_with(folder: &Path) -> Result<OsString> {
    let inherited = env::var_os("PATH").unwrap_or_default();
    let folders = std::iter::once(folder.to_path_buf()).chain(env::split_paths(&inherited));
    env::join_paths(folders).with_context(|| format!("cannot put {} on PATH", folder.display()))
}

/// Absolute, because commands run in other folders than the one xtask started in.
fn path_from(variable: &str) -> Option<PathBuf> {
    std::path::absolute(env::var_os(variable)?).ok()
}
