//! The console's one search box. It looks only where the caller could list, and only by index.

mod payers;

use bursar_shared::api::Page;
use bursar_shared::search::{Hit, SearchQuery};

use crate::Result;
use crate::kernel::http::{Query, Reply, Tenant, routes};
use crate::kernel::offers::{Search, SearchSource};
use crate::kernel::registry::{Module, offered};
use crate::kernel::storage::{FromRow, Row};

routes! {
    /// Finds anything by an id or an e-mail address, among the things that the caller may list.
    GET "/api/v1/admin/search" as "search.run"
        [Staff] => search;
}

pub fn module() -> Module {
    Module::default()
        .offer_all(routes())
        .offer_all(payers::SOURCES)
}

const HITS_OF_ONE_KIND: usize = 5;

impl FromRow for Hit {
    fn from_row(row: &Row) -> Result<Self> {
        row.whole()
    }
}

pub async fn search(tenant: Tenant, Query(query): Query<SearchQuery>) -> Result<Reply<Page<Hit>>> {
    let search = Search {
        text: query.q.trim(),
        limit: HITS_OF_ONE_KIND,
        brand: tenant.brand(),
        caller: &tenant.caller,
    };
    let mut sources: Vec<_> = offered::<SearchSource>()
        .filter(|source| tenant.may(source.listed_by).is_ok())
        .collect();
    sources.sort_by_key(|source| source.place);
    let statements = sources.iter().map(|it| (it.query)(&search)).collect();
    let mut hits: Vec<Hit> = Vec::new();
    for rows in tenant.db.batch_all(statements).await? {
        for hit in rows.all::<Hit>()? {
            if !hits
                .iter()
                .any(|it| (it.kind, &it.id) == (hit.kind, &hit.id))
            {
                hits.push(hit);
            }
        }
    }
    Ok(Reply::new(&Page::whole(hits)))
}
