//! Running other programs, and telling the user what is going on.

use std::env;
use std::ffi::OsStr;
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};

use crate::paths;

/// What `cargo run` tells xtask about its own package. Build scripts watch some of these, so
/// passing them on would make xtask's builds and plain `cargo` builds invalidate each other.
const PACKAGE_VARIABLE_PREFIXES: [&str; 2] = ["CARGO_PKG_", "CARGO_MANIFEST_"];

/// Announces a step. Progress goes to stderr, which leaves stdout to a command's result.
pub fn step(description: &str) {
    eprintln!("==> {description}");
}

/// A command that runs in the root of the checkout.
pub fn command(program: impl AsRef<OsStr>) -> Command {
    let mut command = Command::new(program);
    command.current_dir(paths::root());
    command.without_variables(&PACKAGE_VARIABLE_PREFIXES);
    command
}

pub trait CommandExt {
    /// Runs to the end with its output shown, and fails unless it succeeded.
    fn run(&mut self) -> Result<()>;

    /// As `run`, with all its output on stderr. For set-up, whose output is no command's result.
    fn run_aside(&mut self) -> Result<()>;

    /// Becomes the command, so that a signal meant for xtask reaches the process that can tidy up.
    fn hand_over(&mut self) -> Result<()>;

    /// Runs silently. A program that is not installed does not succeed.
    fn succeeds(&mut self) -> bool;

    /// Runs to the end and gives its trimmed stdout.
    fn read(&mut self) -> Result<String>;

    /// Withholds the inherited variables whose names start with one of `prefixes`.
    fn without_variables(&mut self, prefixes: &[&str]) -> &mut Self;
}

impl CommandExt for Command {
    fn run(&mut self) -> Result<()> {
        let line = command_line(self);
        let status = self
            .status()
            .with_context(|| format!("cannot start `{line}`"))?;
        ensure!(status.success(), "`{line}` failed ({status})");
        Ok(())
    }

    fn run_aside(&mut self) -> Result<()> {
        self.stdout(std::io::stderr()).run()
    }

    #[cfg(unix)]
    fn hand_over(&mut self) -> Result<()> {
        Err(std::os::unix::process::CommandExt::exec(self).into())
    }

    #[cfg(not(unix))]
    fn hand_over(&mut self) -> Result<()> {
        self.run()
    }

    fn succeeds(&mut self) -> bool {
        let output = self.stdin(Stdio::null()).output();
        output.is_ok_and(|output| output.status.success())
    }

    fn read(&mut self) -> Result<String> {
        let line = command_line(self);
        let output = self
            .stderr(Stdio::inherit())
            .output()
            .with_context(|| format!("cannot start `{line}`"))?;
        ensure!(output.status.success(), "`{line}` failed");
        Ok(String::from_utf8(output.stdout)?.trim().to_owned())
    }

    fn without_variables(&mut self, prefixes: &[&str]) -> &mut Self {
        for (name, _) in env::vars_os() {
            let text = name.to_string_lossy();
            if prefixes.iter().any(|prefix| text.starts_with(prefix)) {
                self.env_remove(&name);
            }
        }
        self
    }
}

fn command_line(command: &Command) -> String {
    let words = std::iter::once(command.get_program()).chain(command.get_args());
    let words: Vec<_> = words.map(OsStr::to_string_lossy).collect();
    words.join(" ")
}
