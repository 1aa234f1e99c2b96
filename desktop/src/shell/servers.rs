//! Commands for the saved servers.

use bursar_desktop::error::Result;
use bursar_desktop::servers::{Address, Profile, Profiles};

use super::state::State;

#[tauri::command]
pub async fn list_servers(shell: State<'_>) -> Result<Profiles> {
    Ok(shell.desk()?.profiles())
}

#[tauri::command]
pub async fn add_server(shell: State<'_>, name: String, address: String) -> Result<()> {
    shell.desk()?.add(Profile::new(&name, &address)?).await
}

#[tauri::command]
pub async fn choose_server(shell: State<'_>, server: Address) -> Result<()> {
    shell.desk()?.choose(server)
}

#[tauri::command]
pub async fn remove_server(shell: State<'_>, server: Address) -> Result<()> {
    shell.desk()?.remove(&server).await
}
