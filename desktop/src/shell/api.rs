//! Commands that reach the chosen server's API. None of them answers with a token.

use bursar_desktop::connection::{Answer, Method, Request};
use bursar_desktop::error::{Code, Result};
use bursar_desktop::export::{self, Exported};
use bursar_desktop::servers::{Address, ApiPath};
use bursar_shared::access::ProviderName;
use bursar_shared::crypto::Secret;
use bursar_shared::feed::Waiting;
use serde::Deserialize;
use tauri::ipc::Channel;
use tauri::{AppHandle, WebviewWindow};
use url::Url;

use super::state::State;
use super::{dialogs, window};

#[derive(Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct PageRequest {
    method: Method,
    path: String,
    body: Option<String>,
    brand_id: Option<u32>,
    idempotency_key: Option<String>,
    unchanged_since: Option<String>,
    master_key: Option<String>,
    #[serde(default)]
    background: bool,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct ExportRequest {
    path: String,
    file_name: String,
    brand_id: Option<u32>,
}

#[tauri::command]
pub async fn request(shell: State<'_>, server: Address, request: PageRequest) -> Result<Answer> {
    let connection = &shell.server(&server)?.connection;
    let outgoing = Request {
        method: request.method,
        path: ApiPath::parse(&request.path)?.as_str().to_owned(),
        body: request.body,
        brand_id: request.brand_id,
        idempotency_key: request.idempotency_key,
        unchanged_since: request.unchanged_since,
        background: request.background,
    };
    let Some(key) = request.master_key else {
        return connection.send(&outgoing).await;
    };
    let key = Secret::try_from(key.trim().to_owned())
        .map_err(|problem| Code::InvalidInput.because(format!("The master key {problem}.")))?;
    connection.send_with_key(&outgoing, &key).await
}

#[tauri::command]
pub async fn save_export(
    shell: State<'_>,
    window: WebviewWindow,
    server: Address,
    request: ExportRequest,
) -> Result<Exported> {
    let connection = &shell.server(&server)?.connection;
    let path = ApiPath::parse(&request.path)?;
    match dialogs::ask_where_to_save(&window, &request.file_name).await {
        Some(destination) => export::save(connection, &path, request.brand_id, &destination).await,
        None => Ok(Exported::Cancelled),
    }
}

/// For what the server gives only once. As with an export, the page learns no path and chooses none.
#[tauri::command]
pub async fn save_text(window: WebviewWindow, file_name: String, text: String) -> Result<Exported> {
    match dialogs::ask_where_to_save(&window, &file_name).await {
        Some(destination) => export::save_text(&text, &destination),
        None => Ok(Exported::Cancelled),
    }
}

/// Ends when the socket closes, or when the page listens anew.
#[tauri::command]
pub async fn listen(
    shell: State<'_>,
    server: Address,
    brand_id: u32,
    on_counts: Channel<Waiting>,
) -> Result<()> {
    let connection = &shell.server(&server)?.connection;
    shell
        .feed
        .run(connection.listen(brand_id, |counts| _ = on_counts.send(counts)))
        .await
}

#[tauri::command]
pub async fn sign_in(
    shell: State<'_>,
    app: AppHandle,
    server: Address,
    provider: ProviderName,
) -> Result<()> {
    let connection = &shell.server(&server)?.connection;
    let sign_in = connection.sign_in(&provider, open_browser);
    shell.sign_in.run(sign_in).await?;
    shell.arrival.notify_one();
    window::raise(&app);
    Ok(())
}

fn open_browser(url: Url) -> Result<()> {
    open::that_detached(url.as_str())
        .map_err(|cause| Code::SignInFailed.because(format!("Cannot open the browser: {cause}")))
}

#[tauri::command]
pub fn cancel_sign_in(shell: State<'_>) {
    shell.sign_in.cancel();
}

#[tauri::command]
pub async fn sign_out(shell: State<'_>, server: Address) -> Result<()> {
    shell.sign_in.cancel();
    shell.feed.cancel();
    shell.server(&server)?.connection.sign_out().await
}

#[tauri::command]
pub async fn has_keyring(shell: State<'_>, server: Address) -> Result<bool> {
    Ok(shell.server(&server)?.connection.has_keyring().await)
}
