//! Saves an export that comes in pages, with one page in memory at a time.

use std::path::Path;

use serde::Serialize;
use url::form_urlencoded;

use crate::connection::{Answer, Connection, Request};
use crate::error::{Code, Result};
use crate::files::Draft;
use crate::servers::ApiPath;

#[derive(Debug, Serialize)]
#[serde(tag = "outcome", rename_all = "snake_case")]
pub enum Exported {
    Saved,
    Cancelled,
    Refused { response: Answer },
}

/// Unless every page arrives, whatever was at `destination` stays as it was.
pub async fn save(
    connection: &Connection,
    path: &ApiPath,
    brand_id: Option<u32>,
    destination: &Path,
) -> Result<Exported> {
    let mut draft = Draft::of(destination)?;
    let mut request = Request {
        brand_id,
        ..Request::get(path.as_str())
    };
    loop {
        let response = connection.send(&request).await?;
        if !response.is_success() {
            return Ok(Exported::Refused { response });
        }
        draft.append(response.body.as_bytes())?;
        let Some(cursor) = response.header("x-next-cursor") else {
            return draft.publish().map(|()| Exported::Saved);
        };
        let next = with_cursor(path, cursor);
        if next == request.path {
            return Err(Code::UnexpectedAnswer.because("The server gave the same page twice."));
        }
        request.path = next;
    }
}

pub fn save_text(text: &str, destination: &Path) -> Result<Exported> {
    let mut draft = Draft::of(destination)?;
    draft.append(text.as_bytes())?;
    draft.publish().map(|()| Exported::Saved)
}

fn with_cursor(path: &ApiPath, cursor: &str) -> String {
    let (route, query) = (path.as_str().split_once('?')).unwrap_or((path.as_str(), ""));
    let query = form_urlencoded::Serializer::new(String::new())
        .extend_pairs(form_urlencoded::parse(query.as_bytes()).filter(|(name, _)| name != "cursor"))
        .append_pair("cursor", cursor)
        .finish();
    format!("{route}?{query}")
}

#[cfg(test)]
mod tests {
    use std::fs;

    use super::*;
    use crate::testing::{Reply, Server};

    /// Exports over an older file, and gives the outcome and all that the folder then holds.
    async fn export(second_page: fn() -> Reply) -> (Result<Exported>, Vec<String>) {
        let server = Server::start(move |call| match &*call.path {
            "/api/v1/admin/audit/export?format=csv" => Reply::ok("a\n").with("x-next-cursor", 7),
            "/api/v1/admin/audit/export?format=csv&cursor=7" => second_page(),
            other => panic!("asked for {other}"),
        })
        .await;
        let folder = tempfile::tempdir().unwrap();
        let destination = folder.path().join("audit.csv");
        fs::write(&destination, "older").unwrap();

        let path = ApiPath::parse("/api/v1/admin/audit/export?format=csv").unwrap();
        let outcome = save(&server.signed_in(), &path, None, &destination).await;
        let files = (fs::read_dir(folder.path()).unwrap())
            .map(|file| fs::read_to_string(file.unwrap().path()).unwrap());
        (outcome, files.collect())
    }

    #[tokio::test]
    async fn pages_are_joined_end_to_end() {
        let (outcome, files) = export(|| Reply::ok("b\n")).await;
        assert!(matches!(outcome, Ok(Exported::Saved)));
        assert_eq!(files, ["a\nb\n"]);
    }

    #[tokio::test]
    async fn an_export_that_stops_half_way_leaves_no_trace() {
        let (outcome, files) = export(|| Reply::error("forbidden")).await;
        assert!(matches!(outcome, Ok(Exported::Refused { response }) if response.status == 403));
        assert_eq!(files, ["older"]);

        let (outcome, files) = export(|| Reply::ok("b\n").with("x-next-cursor", 7)).await;
        assert_eq!(outcome.unwrap_err().code, Code::UnexpectedAnswer);
        assert_eq!(files, ["older"]);
    }
}
