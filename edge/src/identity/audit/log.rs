//! Lists entries.

use bursar_shared::api::{Page, PageQuery};
use bursar_shared::audit::{AuditQuery, BrandsQuery, LoggedEntry, SentenceQuery, SubjectQuery};
use bursar_shared::id::BrandId;
use bursar_shared::sentences::EntryWithSentence;

use super::filters::{Matches, brands_shown};
use super::names::with_sentences;
use crate::Result;
use crate::kernel::http::{ChosenBrand, Install, Query, Reply};
use crate::kernel::offers::Search;
use crate::kernel::storage::{AllBrands, FromRow, Listing, Row, Statement, across, sql};

impl FromRow for LoggedEntry {
    fn from_row(row: &Row) -> Result<Self> {
        Ok(Self {
            seq: row.get("seq")?,
            entry: row.json("entry")?,
        })
    }
}

pub(super) const IN_BRANDS: &str = "e.brand_id IN (SELECT value FROM json_each(?))";

pub async fn listing(
    install: &Install,
    brands: &Option<Vec<BrandId>>,
    query: &AuditQuery,
    subject: &SubjectQuery,
) -> Result<Listing<AllBrands>> {
    let matches = Matches::find(install, brands, query, subject).await?;
    let select = "SELECT seq, entry FROM audit_entries e";
    Ok(
        Listing::across(&install.db, across::AUDIT_LOG, select, "seq")
            .by("request_id = ?", &query.request_id)
            .by("target_id = ?", &query.target_id)
            .by(
                "target_id IN (SELECT value FROM json_each(?))",
                &matches.targets,
            )
            .by(
                "action IN (SELECT value FROM json_each(?))",
                &matches.actions,
            )
            .by(
                "actor_id IN (SELECT value FROM json_each(?))",
                &matches.actors,
            )
            .by("target_type = ?", &query.target_type)
            .by("result = ?", &query.result)
            .by(IN_BRANDS, brands)
            .filter("time >= ?", &query.from)
            .filter("time < ?", &query.to)
            .within_hours("audit", query.from, query.to),
    )
}

pub async fn list(
    install: Install,
    ChosenBrand(brand): ChosenBrand,
    (Query(query), Query(subject)): (Query<AuditQuery>, Query<SubjectQuery>),
    (Query(reach), Query(wording)): (Query<BrandsQuery>, Query<SentenceQuery>),
    Query(page): Query<PageQuery>,
) -> Result<Reply<Page<EntryWithSentence>>> {
    let brands = brands_shown(&install, brand, &reach);
    let listing = listing(&install, &brands, &query, &subject).await?;
    let entries = listing.page(&page).await?;
    Ok(Reply::new(&match wording.sentences {
        Some(true) => with_sentences(&install.db, entries).await?,
        _ => entries.map(|logged| EntryWithSentence {
            logged,
            sentence: None,
        }),
    }))
}

pub(super) fn search(search: &Search) -> Statement {
    sql!(
        "SELECT DISTINCT 'request' AS kind, request_id AS id, request_id AS title, action AS detail
         FROM audit_entries WHERE request_id = ?1 AND +brand_id IN (0, :brand) LIMIT ?2",
        search.text,
        search.limit,
    )
}
