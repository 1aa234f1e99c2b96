//! The worker's secrets: fresh ones, and those of local development in `.dev.vars`.

use std::fs::{self, OpenOptions};
use std::io::{ErrorKind, Write};

use anyhow::{Context, Result};

use crate::paths;
use crate::process::step;

/// Each secret's name, and what stands before its 32 random bytes in hex.
const SECRETS: [(&str, &str); 5] = [
    ("MASTER_KEY", "bursar_master_"),
    ("TOKEN_SIGNING_KEYS", ""),
    ("AUDIT_SIGNING_KEYS", ""),
    ("ENCRYPTION_KEYS", ""),
    ("DIGEST_KEY", ""),
];

pub fn print() -> Result<()> {
    let mut stdout = std::io::stdout().lock();
    for (name, value) in generate()? {
        writeln!(stdout, "{name}={value}")?;
    }
    Ok(())
}

/// Adds what `.dev.vars` lacks. What it has stays: local data is encrypted under those keys.
pub fn complete_dev_vars() -> Result<()> {
    let path = paths::root().join(".dev.vars");
    let existing = match fs::read_to_string(&path) {
        Err(error) if error.kind() == ErrorKind::NotFound => String::new(),
        other => other.context("cannot read .dev.vars")?,
    };
    let addition = missing_lines(&existing)?;
    if addition.is_empty() {
        return Ok(());
    }

    step("Adding development settings and secrets to .dev.vars");
    let mut options = OpenOptions::new();
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
    let file = options.create(true).append(true).open(&path);
    file.and_then(|mut file| file.write_all(addition.as_bytes()))
        .context("cannot write .dev.vars")
}

fn generate() -> Result<Vec<(&'static str, String)>> {
    let secret = |(name, prefix)| {
        let mut key = [0; 32];
        getrandom::getrandom(&mut key).context("the system gave no random bytes")?;
        Ok((name, format!("{prefix}{}", hex::encode(key))))
    };
    SECRETS.into_iter().map(secret).collect()
}

/// The text to append to a dotenv file so that it sets everything development needs.
fn missing_lines(existing: &str) -> Result<String> {
    let present: Vec<_> = existing.lines().filter_map(variable_name).collect();
    let mut lines: String = std::iter::once(("ENVIRONMENT", "development".to_owned()))
        .chain(generate()?)
        .filter(|(name, _)| !present.contains(name))
        .map(|(name, value)| format!("{name}={value}\n"))
        .collect();
    if !lines.is_empty() && !existing.is_empty() && !existing.ends_with('\n') {
        lines.insert(0, '\n');
    }
    Ok(lines)
}

fn variable_name(line: &str) -> Option<&str> {
    let (name, _) = line.split_once('=')?;
    Some(name.trim().trim_start_matches("export ").trim())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn names(text: &str) -> Vec<&str> {
        text.lines().filter_map(variable_name).collect()
    }

    #[test]
    fn every_secret_is_32_bytes_of_its_own() {
        let secrets = [generate().unwrap(), generate().unwrap()].concat();
        let keys: std::collections::HashSet<_> = secrets
            .iter()
            .map(|(_, value)| hex::decode(value.trim_start_matches("bursar_master_")).unwrap())
            .collect();
        assert_eq!(keys.len(), 2 * SECRETS.len());
        assert!(keys.iter().all(|key| key.len() == 32));
    }

    #[test]
    fn a_complete_file_gets_nothing() {
        let complete = missing_lines("").unwrap();
        assert!(complete.starts_with("ENVIRONMENT=development\nMASTER_KEY=bursar_master_"));
        assert_eq!(missing_lines(complete.trim_end()).unwrap(), "");
    }

    #[test]
    fn only_what_is_missing_is_added_and_on_a_line_of_its_own() {
        let existing = "export MASTER_KEY = a\n# ENCRYPTION_KEYS=b\nENVIRONMENT=production";
        let addition = missing_lines(existing).unwrap();
        assert!(addition.starts_with('\n'));
        assert_eq!(
            names(&addition),
            [
                "TOKEN_SIGNING_KEYS",
                "AUDIT_SIGNING_KEYS",
                "ENCRYPTION_KEYS",
                "DIGEST_KEY"
            ]
        );
    }
}
