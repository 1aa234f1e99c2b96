//! Python's tools, each in an environment of its own in the cache folder.

use std::path::PathBuf;

use anyhow::{Context, Result};

use super::{apt, lock_cache};
use crate::paths;
use crate::process::{CommandExt, command, step};

/// The folder of programs that has `openapi-python-client`, and the linter that comes with it.
pub fn client_generator() -> Result<PathBuf> {
    tool("openapi-python-client", "0.29.1", &["ruff==0.17.8"])
}

/// Gives the environment's folder of programs. `pins` fix the versions of what the tool needs.
pub(super) fn tool(name: &str, version: &str, pins: &[&str]) -> Result<PathBuf> {
    let venv = paths::cache()?.join(format!("tools/{name}-{version}"));
    let programs = venv.join("bin");
    let _lock = lock_cache()?;
    if programs.join(name).exists() {
        return Ok(programs);
    }
    if !command("python3")
        .args(["-c", "import ensurepip"])
        .succeeds()
    {
        apt::install(&["python3", "python3-venv"]).with_context(|| {
            format!("{name} needs Python 3 with venv; install that and try again")
        })?;
    }
    step(&format!("Installing {name} into {}", venv.display()));
    command("python3")
        .args(["-m", "venv"])
        .arg(&venv)
        .run_aside()?;
    command(programs.join("pip"))
        .args(["install", "--quiet", &format!("{name}=={version}")])
        .args(pins)
        .run_aside()
        .with_context(|| format!("cannot install {name}"))?;
    Ok(programs)
}
