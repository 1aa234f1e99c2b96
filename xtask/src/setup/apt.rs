//! System packages, on Debian and its relatives.

use std::process::Command;

use anyhow::{Context, Result, ensure};

use crate::process::{CommandExt, command, step};

pub fn is_installed(package: &str) -> bool {
    let status = command("dpkg-query")
        .args(["--show", "--showformat=${db:Status-Status}", package])
        .output();
    status.is_ok_and(|output| output.stdout == b"installed")
}

/// Installs those of `packages` that are missing, and says so first.
pub fn install(packages: &[&str]) -> Result<()> {
    let missing: Vec<_> = packages
        .iter()
        .copied()
        .filter(|p| !is_installed(p))
        .collect();
    if missing.is_empty() {
        return Ok(());
    }
    ensure!(
        command("apt-get").arg("--version").succeeds(),
        "this system has no apt-get"
    );

    let list = missing.join(" ");
    step(&format!("Installing system packages as root: {list}"));
    let remedy = || format!("cannot install packages; as root, run `apt-get install {list}`");
    as_root("apt-get")?
        .arg("update")
        .run_aside()
        .with_context(remedy)?;
    as_root("apt-get")?
        // Removing a package that conflicts is for the user to decide.
        .args(["install", "--yes", "--no-install-recommends", "--no-remove"])
        .args(&missing)
        .run_aside()
        .with_context(remedy)
}

pub fn as_root(program: &str) -> Result<Command> {
    if command("id").arg("-u").read()? == "0" {
        return Ok(command(program));
    }
    let mut sudo = command("sudo");
    sudo.arg(program);
    Ok(sudo)
}
