use std::error::Error;

use tauri_build::{AppManifest, Attributes};

/// Without this manifest, Tauri would let any local page call any command.
const COMMANDS: &[&str] = &[
    "list_servers",
    "add_server",
    "choose_server",
    "remove_server",
    "request",
    "save_export",
    "save_text",
    "listen",
    "sign_in",
    "cancel_sign_in",
    "sign_out",
    "has_keyring",
    "watch_witness",
    "verify_log",
    "verify_file",
    "cancel_verification",
    "trust_key",
    "accept_log",
];

fn main() -> Result<(), Box<dyn Error>> {
    // The folder is embedded, and must exist even where only the Rust is being checked or tested.
    std::fs::create_dir_all("ui/dist")?;
    println!("cargo::rerun-if-changed=ui/dist");
    let manifest = AppManifest::new().commands(COMMANDS);
    Ok(tauri_build::try_build(
        Attributes::new().app_manifest(manifest),
    )?)
}
