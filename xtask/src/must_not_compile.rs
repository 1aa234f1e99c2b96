//! Checks that the compiler refuses a handler which skips its brand or its audit entry.

use std::fs;

use anyhow::{Context, Result, ensure};
use serde_json::Value;

use crate::paths;
use crate::process::step;
use crate::setup::{Toolchain, WASM_TARGET};

const CASES: &str = "edge/tests/must_not_compile";
const HEADER: &str = "//! Refused with: ";

struct Case {
    file: String,
    refusal: Option<String>,
}

/// All the cases are one crate, so one run of the compiler reports on them all.
pub fn run(toolchain: &Toolchain) -> Result<()> {
    step("Checking what must not compile");
    let output = (toolchain.wasm.command("cargo")?)
        .args(["check", "--locked", "--quiet", "--message-format=json"])
        .args(["--package", "bursar-edge", "--target", WASM_TARGET])
        .args(["--test", "must_not_compile"])
        .output()
        .context("cannot start cargo")?;
    let errors = errors_in(&String::from_utf8_lossy(&output.stdout));
    let cases = read_cases()?;
    let problems = compare(&cases, &errors);
    ensure!(
        problems.is_empty(),
        "{}\n{}",
        problems.join("\n"),
        String::from_utf8_lossy(&output.stderr)
    );
    let refused = cases.iter().filter(|it| it.refusal.is_some()).count();
    step(&format!("{refused} faulty handlers were refused"));
    Ok(())
}

fn read_cases() -> Result<Vec<Case>> {
    let read = |entry: std::io::Result<fs::DirEntry>| {
        let entry = entry?;
        let text = fs::read_to_string(entry.path())?;
        let first_line = text.lines().next().unwrap_or_default();
        Ok(Case {
            file: entry.file_name().to_string_lossy().into_owned(),
            refusal: first_line.strip_prefix(HEADER).map(str::to_owned),
        })
    };
    fs::read_dir(paths::root().join(CASES))?.map(read).collect()
}

/// Each error as the compiler shows it, which names the file even if it arose inside a macro.
fn errors_in(messages: &str) -> Vec<String> {
    let has_a_place = |it: &Value| it["spans"].as_array().is_some_and(|it| !it.is_empty());
    (messages.lines())
        .filter_map(|line| Some(serde_json::from_str::<Value>(line).ok()?["message"].take()))
        .filter(|it| it["level"] == "error" && has_a_place(it))
        .filter_map(|it| it["rendered"].as_str().map(str::to_owned))
        .collect()
}

fn compare(cases: &[Case], errors: &[String]) -> Vec<String> {
    let is_expected_by = |error: &str, case: &Case| {
        (case.refusal.as_ref()).is_some_and(|it| error.contains(it) && error.contains(&case.file))
    };
    let missing = (cases.iter())
        .filter(|case| case.refusal.is_some())
        .filter(|case| !errors.iter().any(|error| is_expected_by(error, case)))
        .map(|case| format!("{CASES}/{} was not refused as its header says", case.file));
    let unexpected = (errors.iter())
        .filter(|error| !cases.iter().any(|case| is_expected_by(error, case)))
        .map(|error| format!("no case expects this:\n{error}"));
    missing.chain(unexpected).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn problems(errors: &[&str]) -> Vec<String> {
        let cases = [("faulty.rs", Some("skips the brand")), ("sound.rs", None)];
        let cases = cases.map(|(file, refusal)| Case {
            file: file.into(),
            refusal: refusal.map(Into::into),
        });
        compare(
            &cases,
            &errors.iter().map(|&it| it.into()).collect::<Vec<_>>(),
        )
    }

    #[test]
    fn the_quoted_error_in_its_own_file_passes() {
        assert_eq!(problems(&["skips the brand --> faulty.rs"]), [""; 0]);
    }

    #[test]
    fn a_case_that_compiles_fails() {
        assert_eq!(
            problems(&[]),
            [format!(
                "{CASES}/faulty.rs was not refused as its header says"
            )]
        );
    }

    #[test]
    fn a_case_that_is_refused_for_another_cause_fails() {
        assert_eq!(problems(&["unresolved import --> faulty.rs"]).len(), 2);
    }

    #[test]
    fn an_error_in_the_sound_handlers_fails() {
        let errors = [
            "skips the brand --> faulty.rs",
            "skips the brand --> sound.rs",
        ];
        assert_eq!(
            problems(&errors),
            ["no case expects this:\nskips the brand --> sound.rs"]
        );
    }
}
