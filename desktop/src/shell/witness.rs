//! Commands for the witness, and the loop in which it checks by itself.

use std::time::Duration;

use bursar_desktop::error::{Error, Result};
use bursar_desktop::servers::Address;
use bursar_desktop::witness::{FileVerdict, Occasion, Progress, Status, Trust, Verdict};
use bursar_desktop::{lock, now};
use tauri::ipc::Channel;
use tauri::{AppHandle, Manager, WebviewWindow};

use super::dialogs::ask_what_to_open;
use super::state::{Shell, State};

const CHECK_INTERVAL: Duration = Duration::from_secs(5 * 60);

pub async fn keep_watch(app: AppHandle) {
    let shell = app.state::<Shell>();
    loop {
        let occasion = match tokio::time::timeout(CHECK_INTERVAL, shell.arrival.notified()).await {
            Ok(()) => Occasion::Arrival,
            Err(_) => Occasion::Routine,
        };
        let chosen = shell.desk().ok().and_then(|desk| desk.profiles().chosen);
        if let Some(server) = chosen.and_then(|address| shell.server(&address).ok()) {
            (server.witness.check(&server.connection, occasion, now())).await;
            shell.tell_watcher();
        }
    }
}

/// The page calls this once each time it loads, which is at the start and after a switch.
#[tauri::command]
pub async fn watch_witness(
    shell: State<'_>,
    server: Address,
    on_status: Channel<Status>,
) -> Result<()> {
    shell.server(&server)?;
    *lock(&shell.watcher) = Some((server, on_status));
    shell.tell_watcher();
    shell.arrival.notify_one();
    Ok(())
}

#[tauri::command]
pub async fn verify_log(
    shell: State<'_>,
    server: Address,
    on_progress: Channel<Progress>,
) -> Result<Verdict> {
    let server = shell.server(&server)?;
    let report = |progress| _ = on_progress.send(progress);
    let verification = server.witness.verify(&server.connection, now(), &report);
    let verdict = shell.verification.run(verification).await;
    shell.tell_watcher();
    verdict
}

/// Against the keys pinned for `server`, or without one, against a file of keys.
#[tauri::command]
pub async fn verify_file(
    shell: State<'_>,
    window: WebviewWindow,
    server: Option<Address>,
    on_progress: Channel<Progress>,
) -> Result<FileVerdict> {
    let ask = async |title| (ask_what_to_open(&window, title).await).ok_or_else(Error::cancelled);
    let trust = match server {
        Some(server) => shell.server(&server)?.witness.trust()?,
        None => Trust::of_keys_file(&ask("Choose the file of audit keys").await?)?,
    };
    let log = ask("Choose the exported audit log").await?;
    let report = |progress| _ = on_progress.send(progress);
    let verification = trust.verify(&log, now(), &report);
    shell.verification.run(verification).await
}

#[tauri::command]
pub fn cancel_verification(shell: State<'_>) {
    shell.verification.cancel();
}

#[tauri::command]
pub async fn trust_key(shell: State<'_>, server: Address, fingerprint: String) -> Result<()> {
    let server = shell.server(&server)?;
    server.witness.trust_key(&fingerprint, now()).await?;
    // Before the page hears of it: the new key may be signing another history.
    (server.witness)
        .check(&server.connection, Occasion::Arrival, now())
        .await;
    shell.tell_watcher();
    Ok(())
}

#[tauri::command]
pub async fn accept_log(shell: State<'_>, server: Address, reason: String) -> Result<()> {
    let server = shell.server(&server)?;
    (server.witness.accept(&server.connection, &reason, now())).await?;
    shell.tell_watcher();
    shell.arrival.notify_one();
    Ok(())
}
