//! Verifies an exported audit log, with no network.
//!
//! Prints one JSON object: the report, or the first violation. Exits with 0 if the log is sound,
//! 1 if it is not, and 2 if it could not be checked.

use std::fs::{self, File};
use std::io::{BufRead, BufReader};
use std::process::ExitCode;

use bursar_shared::audit::{Report, Verifier, Violation};
use bursar_shared::crypto::{Jwks, PublicKey};
use serde::de::DeserializeOwned;
use serde_json::json;

const USAGE: &str = "usage: verify_audit LOG.jsonl KEYS.json [KEPT_CHECKPOINT.json]";

fn main() -> ExitCode {
    match verify(&std::env::args().skip(1).collect::<Vec<_>>()) {
        Ok(Ok(report)) => {
            println!("{}", json!(report));
            ExitCode::SUCCESS
        }
        Ok(Err(violation)) => {
            println!("{}", json!(violation));
            eprintln!("{violation}");
            ExitCode::FAILURE
        }
        Err(problem) => {
            eprintln!("{problem}");
            ExitCode::from(2)
        }
    }
}

fn verify(arguments: &[String]) -> Result<Result<Report, Violation>, String> {
    let (log, keys, kept) = match arguments {
        [log, keys] => (log, keys, None),
        [log, keys, kept] => (log, keys, Some(read_json(kept)?)),
        _ => return Err(USAGE.into()),
    };
    let keys = (read_json::<Jwks>(keys)?.keys.iter())
        .map(|jwk| PublicKey::from_jwk(jwk).ok_or(format!("{keys}: a key is not Ed25519")))
        .collect::<Result<_, _>>()?;
    let file = File::open(log).map_err(|cause| format!("{log}: {cause}"))?;
    let mut verifier = Verifier::new(keys, kept);
    for line in BufReader::new(file).lines() {
        // A file that was saved again in another encoding is not thereby a forgery.
        let line = line.map_err(|cause| format!("{log}: {cause}"))?;
        if let Err(violation) = verifier.push(&line) {
            return Ok(Err(violation));
        }
    }
    match verifier.finish() {
        // An export holds at least the entry that records it.
        Ok(report) if report.entries == 0 => {
            Err(format!("{log} has no entries. Did the export fail?"))
        }
        verdict => Ok(verdict),
    }
}

fn read_json<T: DeserializeOwned>(path: &str) -> Result<T, String> {
    let text = fs::read_to_string(path).map_err(|cause| format!("{path}: {cause}"))?;
    serde_json::from_str(text.trim_start_matches('\u{feff}'))
        .map_err(|cause| format!("{path}: {cause}"))
}
