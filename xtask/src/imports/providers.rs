//! Keeps what is particular to a provider in that provider's folder.

use super::{EDGE, Sources};

const PROVIDERS: [&str; 3] = ["paypal", "btcpay", "zaprite"];
const NEUTRAL_MODULE: &str = "money/billing";

/// Where the plainest provider is named shows how many files a new one has to touch.
const PLAINEST: &str = "zaprite";
const MOST_FILES_OUTSIDE: usize = 2;

pub fn leaks(sources: &Sources) -> Vec<String> {
    let mut problems = Vec::new();

    let home = format!("gateways/{PLAINEST}");
    let outside = places(sources, PLAINEST, |file| !is_in(file, &home));
    if outside.len() > MOST_FILES_OUTSIDE {
        problems.push(format!(
            "{} files outside {home} name {PLAINEST}, and at most {MOST_FILES_OUTSIDE} may:\n  {}",
            outside.len(),
            outside.join("\n  ")
        ));
    }

    for provider in PROVIDERS {
        let inside = places(sources, provider, |file| is_in(file, NEUTRAL_MODULE));
        if !inside.is_empty() {
            problems.push(format!(
                "{NEUTRAL_MODULE} may know no provider, but names {provider}:\n  {}",
                inside.join("\n  ")
            ));
        }
    }
    problems
}

/// The first line with `word`, in any case, of each chosen file that has one.
fn places(sources: &Sources, word: &str, is_chosen: impl Fn(&str) -> bool) -> Vec<String> {
    (sources.iter())
        .filter(|(file, _)| is_chosen(file))
        .filter_map(|(file, text)| {
            let text = text.to_ascii_lowercase();
            let index = text.lines().position(|line| line.contains(word))?;
            Some(format!("{file}:{}", index + 1))
        })
        .collect()
}

fn is_in(file: &str, module: &str) -> bool {
    (file.strip_prefix(&format!("{EDGE}/{module}")))
        .is_some_and(|rest| rest == ".rs" || rest.starts_with('/'))
}
