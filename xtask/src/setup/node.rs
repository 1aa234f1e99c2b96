//! The npm packages. They include Node 22, which wrangler needs, so an older Node will do to start.

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use anyhow::{Context, Result, ensure};

use crate::paths;
use crate::process::{CommandExt, command, step};

const SCRIPT_SUFFIX: &str = if cfg!(windows) { ".cmd" } else { "" };

pub struct Node {
    programs: PathBuf,
}

impl Node {
    pub fn ensure() -> Result<Self> {
        let modules = paths::root().join("node_modules");
        let wanted = fs::read(paths::root().join("package-lock.json"))
            .context("cannot read package-lock.json")?;
        let installed = modules.join(".installed-lock.json");

        if !fs::read(&installed).is_ok_and(|installed| installed == wanted) {
            ensure!(
                Self::npm().arg("--version").succeeds(),
                "npm is not on PATH; install Node.js 20 or later from https://nodejs.org"
            );
            step("Installing the npm packages");
            Self::npm()
                .args(["ci", "--include=dev", "--no-audit"])
                .run_aside()
                .context("cannot install the npm packages; check that npm reaches its registry")?;
            fs::write(installed, wanted)?;
        }
        Ok(Self {
            programs: modules.join(".bin"),
        })
    }

    /// The system's npm.
    pub fn npm() -> Command {
        command(format!("npm{SCRIPT_SUFFIX}"))
    }

    /// The path of a program that one of the packages provides.
    pub fn program(&self, name: &str) -> PathBuf {
        self.programs.join(format!("{name}{SCRIPT_SUFFIX}"))
    }

    /// Runs the test files that `patterns` match, this many at a time.
    pub fn tests(&self, at_a_time: u8, patterns: &[&str]) -> Result<Command> {
        self.tests_with(&[format!("--test-concurrency={at_a_time}")], patterns)
    }

    pub fn tests_with(&self, options: &[String], patterns: &[&str]) -> Result<Command> {
        let mut command = self.command("node")?;
        command
            .args(["--test", "--test-reporter=spec"])
            .args(options)
            // A clean-up that fails skips the later ones, whose servers would keep the run waiting.
            .arg("--test-force-exit")
            .args(patterns);
        Ok(command)
    }

    /// Runs such a program on the project's own Node.
    pub fn command(&self, name: &str) -> Result<Command> {
        let mut command = command(self.program(name));
        command
            .env("PATH", paths::search_path_with(&self.programs)?)
            // Each test file is a process, and loading wrangler is most of its start.
            .env(
                "NODE_COMPILE_CACHE",
                self.programs.with_file_name(".compile-cache"),
            )
            .env("WRANGLER_SEND_METRICS", "false")
            .env("CLOUDFLARE_CF_FETCH_ENABLED", "false");
        Ok(command)
    }
}
