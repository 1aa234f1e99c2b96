//! The audit log as files. An export comes in pages, which are simply joined end to end.

use std::fmt::Write;

use schemars::JsonSchema;
use serde::Deserialize;
use serde_json::json;

use super::{Checkpoint, LoggedEntry, SealedEntry};
use crate::api::{Bounded, Cursor, string_enum};

string_enum! {
    ExportFormat {
        /// JSON Lines. Without filters it holds the hashes and checkpoints, and can be verified.
        JsonLines = "jsonl",
        Csv = "csv",
        /// A stream for `git fast-import`, with one commit for each entry.
        Git = "git",
    }
}

#[derive(Debug, Deserialize, JsonSchema)]
pub struct ExportQuery {
    pub format: ExportFormat,
}

#[derive(Debug, Deserialize, JsonSchema)]
pub struct ChainQuery {
    /// The `X-Next-Cursor` of the page before. It is the number of the last entry that was given.
    pub cursor: Option<Cursor>,
    /// How many entries to give. The default is 1000.
    pub limit: Option<Bounded<1, 2000>>,
}

impl ChainQuery {
    pub fn after(&self) -> u64 {
        self.cursor.as_ref().map_or(0, Cursor::seq)
    }

    pub fn limit(&self) -> usize {
        self.limit.map_or(1000, |limit| limit.get() as usize)
    }
}

/// Each checkpoint follows the entry that it signs.
pub fn to_json_lines(
    anchor: Option<&Checkpoint>,
    entries: &[SealedEntry],
    checkpoints: &[Checkpoint],
) -> String {
    let anchor = anchor.map(|it| ((0, 0), json!({ "anchor": it }).to_string()));
    let entries = entries.iter().map(|SealedEntry { seq, hash, entry }| {
        // The entry goes in as it is stored, since its hash covers those very bytes.
        let hash = json!(hash);
        (
            (*seq, 0),
            format!(r#"{{"seq":{seq},"hash":{hash},"entry":{entry}}}"#),
        )
    });
    let checkpoints =
        (checkpoints.iter()).map(|it| ((it.seq, 1), json!({ "checkpoint": it }).to_string()));
    let mut lines: Vec<_> = anchor
        .into_iter()
        .chain(entries)
        .chain(checkpoints)
        .collect();
    lines.sort_by_key(|(place, _)| *place);
    lines.into_iter().map(|(_, line)| line + "\n").collect()
}

const CSV_HEADER: &str = "seq,time,brand_id,actor_type,actor_id,actor_name,actor_level,scope,action,\
    target_type,target_id,result,reason,changes,request_id,method,route\r\n";

pub fn to_csv(entries: &[LoggedEntry], is_first_page: bool) -> String {
    let mut writer = csv::WriterBuilder::new()
        // Quoted always, because some spreadsheets split at semicolons.
        .quote_style(csv::QuoteStyle::Always)
        .terminator(csv::Terminator::CRLF)
        .from_writer(Vec::new());
    for LoggedEntry { seq, entry } in entries {
        let brand = entry.brand_id.map(|id| id.to_string()).unwrap_or_default();
        let ours = [seq.to_string(), entry.time.to_string(), brand];
        let changes = json!(entry.changes).to_string();
        let texts = [
            Some(entry.actor.kind.as_str()),
            Some(&*entry.actor.id),
            entry.actor.name.as_deref(),
            entry.actor.level.map(|level| level.as_str()),
            entry.scope.map(|scope| scope.as_str()),
            Some(&*entry.action),
            entry.target.as_ref().map(|target| &*target.kind),
            entry.target.as_ref().map(|target| &*target.id),
            Some(entry.result.as_str()),
            entry.reason.as_deref(),
            Some(&*changes),
            Some(&*entry.request_id),
            entry.method.as_deref(),
            entry.route.as_deref(),
        ];
        let cells = ours
            .into_iter()
            .chain(texts.map(|it| text_cell(it.unwrap_or_default())));
        writer
            .write_record(cells)
            .expect("the rows are of one length, and go to memory");
    }
    // Without the byte-order mark, Excel does not read the file as UTF-8.
    let start = if is_first_page {
        format!("\u{feff}{CSV_HEADER}")
    } else {
        String::new()
    };
    start + &String::from_utf8_lossy(&writer.into_inner().unwrap_or_default())
}

/// An apostrophe stops a spreadsheet from reading the cell as a formula, a number or a date.
fn text_cell(text: &str) -> String {
    let is_inert = text
        .chars()
        .next()
        .is_none_or(|it| it.is_alphabetic() || matches!(it, '{' | '/'));
    let needs_mark = !is_inert || is_value_in_words(text);
    format!("{}{text}", if needs_mark { "'" } else { "" })
}

/// Such as `TRUE`, or `March 5` with a month's name in any language.
fn is_value_in_words(text: &str) -> bool {
    let after_word = text.trim_start_matches(char::is_alphabetic);
    let is_date_part = |it: char| it.is_ascii_digit() || " -/.,:".contains(it);
    let is_date =
        after_word.contains(|it: char| it.is_ascii_digit()) && after_word.chars().all(is_date_part);
    is_date
        || ["true", "false"]
            .iter()
            .any(|it| text.trim().eq_ignore_ascii_case(it))
}

/// Users' text appears only inside one line of JSON, with a colon's following space escaped, so
/// it can neither start a trailer nor match a search for one.
pub fn to_git(entries: &[LoggedEntry]) -> String {
    let mut stream = String::new();
    for LoggedEntry { seq, entry } in entries {
        let (action, actor) = (&entry.action, &entry.actor.id);
        let level = entry
            .actor
            .level
            .map_or(entry.actor.kind.as_str(), |it| it.as_str());
        let record = json!(entry).to_string().replace(": ", ":\\u0020");
        let message = format!(
            "{action} ({result})\n\n{record}\n\n\
             Action: {action}\nActor: {actor}\nActor-Account-Level: {level}\n\
             Result: {result}\nSequence: {seq}\n",
            result = entry.result,
        );
        let (seconds, length) = (entry.time.seconds(), message.len());
        write!(
            stream,
            "commit refs/heads/audit\ncommitter {actor} <> {seconds} +0000\ndata {length}\n{message}\n"
        )
        .expect("a string takes any write");
    }
    stream
}
