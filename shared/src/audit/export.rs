//! The audit log as files. An export comes in pages, which are simply joined end to end.

use std::fmt::Write;

use schemars::JsonSchema;
use serde::Deserialize;
use serde_json::json;

use super::{Checkpoint, LoggedEntry, SealedEntry};
use crate::api::{Bounded, Cursor};
use crate::macros::string_enum;
use crate::spreadsheet::{self, text_cell};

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
#[schemars(rename = "ExportQuery")]
pub struct AuditExportQuery {
    pub format: ExportFormat,
}

#[derive(Debug, Deserialize, JsonSchema)]
pub struct SentenceQuery {
    /// Adds each entry's `sentence`, which can hold a player's name. A git history has none, and
    /// nor has the export that can be verified.
    pub sentences: Option<bool>,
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
    to_csv_with_sentences(entries, None, is_first_page)
}

/// `sentences` has one for each entry, and makes a last column.
pub fn to_csv_with_sentences(
    entries: &[LoggedEntry],
    sentences: Option<&[String]>,
    is_first_page: bool,
) -> String {
    let rows = entries
        .iter()
        .enumerate()
        .map(|(place, LoggedEntry { seq, entry })| {
            let sentence = sentences.and_then(|all| all.get(place));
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
            ours.into_iter()
                .chain(texts.map(|it| text_cell(it.unwrap_or_default())))
                .chain(sentence.map(|it| text_cell(it)))
                .collect()
        });
    let header = match sentences {
        Some(_) => CSV_HEADER.replace("\r\n", ",sentence\r\n"),
        None => CSV_HEADER.to_owned(),
    };
    spreadsheet::page(is_first_page.then_some(&header), rows)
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
