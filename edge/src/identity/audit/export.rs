//! The log as files, a page at a time.

use bursar_shared::api::{Cursor, Page};
use bursar_shared::audit::{
    AuditExportQuery, AuditQuery, BrandsQuery, ChainQuery, Checkpoint, ExportFormat, LoggedEntry,
    SealedEntry, SentenceQuery, SubjectQuery, to_csv_with_sentences, to_git, to_json_lines,
};
use bursar_shared::crypto::Jwks;
use serde_json::json;

use super::filters::{brands_shown, is_actor_id};
use super::sealing::seal;
use super::{AUDIT_LOG, log, names};
use crate::Result;
use crate::kernel::http::{Call, ChosenBrand, Disclosed, Download, Install, Query, Reply};
use crate::kernel::storage::{FromRow, InstallDb, Row, joined, sql};

const JSON_LINES: &str = "application/jsonl";

impl FromRow for SealedEntry {
    fn from_row(row: &Row) -> Result<Self> {
        row.whole()
    }
}

pub async fn keys(call: Call) -> Result<Reply<Jwks>> {
    Ok(Reply::new(&call.app.config.audit_keys.jwks()))
}

/// For a witness that follows the log. It shows no more than the list does, and is not audited
/// either: each look would add an entry for the next one to check.
pub async fn chain(install: Install, Query(page): Query<ChainQuery>) -> Result<Download> {
    chain_page(&install.db, &page).await
}

pub async fn export(
    install: Install,
    ChosenBrand(brand): ChosenBrand,
    (Query(AuditExportQuery { format }), Query(wording)): (
        Query<AuditExportQuery>,
        Query<SentenceQuery>,
    ),
    (Query(filters), Query(subject)): (Query<AuditQuery>, Query<SubjectQuery>),
    (Query(reach), Query(page)): (Query<BrandsQuery>, Query<ChainQuery>),
) -> Result<Disclosed<Download>> {
    let audited = install
        .audit_read_because(AUDIT_LOG.of(&format), Some(what_was_asked(&install)))
        .await?;

    let is_whole = brand.is_none() && filters == AuditQuery::default() && subject.target.is_none();
    if format == ExportFormat::JsonLines && is_whole {
        seal(&install.db).await?;
        return Ok(audited.disclose(chain_page(&install.db, &page).await?));
    }

    let brands = brands_shown(&install, brand, &reach);
    let Page::<LoggedEntry> { items, next_cursor } =
        log::listing(&install, &brands, &filters, &subject)
            .await?
            .oldest_first(page.cursor.as_ref(), page.limit())
            .await?;
    let entries: Vec<_> = items.iter().map(|it| &it.entry).collect();
    let sentences = match wording.sentences {
        Some(true) => Some(names::sentences(&install.db, &entries).await?),
        _ => None,
    };
    let (content_type, file_name, body) = match format {
        ExportFormat::JsonLines => {
            let lines = items.iter().enumerate().map(|(place, it)| {
                let mut line = json!({ "seq": it.seq, "entry": it.entry });
                if let Some(sentences) = &sentences {
                    line["sentence"] = json!(sentences.get(place));
                }
                format!("{line}\n")
            });
            (JSON_LINES, "audit.jsonl", lines.collect())
        }
        ExportFormat::Csv => (
            "text/csv; charset=utf-8",
            "audit.csv",
            to_csv_with_sentences(&items, sentences.as_deref(), page.cursor.is_none()),
        ),
        ExportFormat::Git => (
            "text/plain; charset=utf-8",
            "audit.fast-import",
            to_git(&items),
        ),
    };
    Ok(audited.disclose(Download {
        content_type,
        file_name,
        body,
        next_cursor,
        last_seq: None,
    }))
}

/// The query, less any text that could be a player's name or address, which the log could not forget.
fn what_was_asked(call: &Call) -> String {
    let pairs = call
        .request
        .url
        .query_pairs()
        .map(|(name, value)| match &*name {
            "actor" | "target" if !is_actor_id(&value) => (name, "(text)".into()),
            _ => (name, value),
        });
    let mut query = url::form_urlencoded::Serializer::new(String::new());
    query
        .extend_pairs(pairs)
        .finish()
        .chars()
        .take(1000)
        .collect()
}

/// Sealed entries after the cursor, with their checkpoints. The checkpoint at the cursor comes too,
/// so that a witness can compare it with the one that it kept.
async fn chain_page(db: &InstallDb, page: &ChainQuery) -> Result<Download> {
    const PAGE: &str = "WITH page AS (
        SELECT e.seq, s.hash, e.entry FROM audit_entries e LEFT JOIN audit_seals s USING (seq)
        WHERE e.seq > ?1 AND e.seq <= (SELECT max(seq) FROM audit_checkpoints)
        ORDER BY e.seq LIMIT ?2
      )";
    let (after, limit) = (page.after(), page.limit());
    let reads = [
        sql!(
            install,
            "SELECT * FROM audit_anchors WHERE seq > ?1 ORDER BY seq DESC LIMIT 1",
            after
        ),
        sql!(
            across(AUDIT_LOG),
            joined!(PAGE, "SELECT * FROM page"),
            after,
            limit
        ),
        // The last page has all that remain, even those whose entries someone has removed.
        sql!(
            across(AUDIT_LOG),
            joined!(
                PAGE,
                "SELECT * FROM audit_checkpoints
             WHERE seq BETWEEN ?1 AND (SELECT iif(count(*) < ?2, 9e18, max(seq)) FROM page)
             ORDER BY seq LIMIT ?2 + 1"
            ),
            after,
            limit
        ),
        sql!(
            install,
            "SELECT coalesce(max(seq), 0) AS seq FROM audit_checkpoints"
        ),
    ];
    let [anchor, entries, checkpoints, last] = db.batch(reads).await?;
    let entries: Vec<SealedEntry> = entries.all()?;
    let last_seq = last.only()?.get("seq")?;
    let anchor = anchor.first::<Checkpoint>()?;
    Ok(Download {
        content_type: JSON_LINES,
        file_name: "audit.jsonl",
        body: to_json_lines(anchor.as_ref(), &entries, &checkpoints.all()?),
        next_cursor: (entries.last())
            .filter(|entry| entries.len() == limit && entry.seq < last_seq)
            .map(|entry| Cursor::at(entry.seq)),
        last_seq: Some(last_seq),
    })
}
