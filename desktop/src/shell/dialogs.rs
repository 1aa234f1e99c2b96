//! The system's file dialogs. The page never names a path: only the operator does, here.

use std::path::{Path, PathBuf};

use tauri::WebviewWindow;
use tauri_plugin_dialog::DialogExt;
use tokio::sync::oneshot;

/// `None` if the operator cancels.
pub async fn ask_where_to_save(window: &WebviewWindow, suggestion: &str) -> Option<PathBuf> {
    let name = Path::new(suggestion).file_name().unwrap_or_default();
    let (sender, chosen) = oneshot::channel();
    (window.dialog().file().set_parent(window))
        .set_title("Save the export")
        .set_file_name(name.to_string_lossy())
        .save_file(|path| _ = sender.send(path));
    chosen.await.ok()??.into_path().ok()
}

pub async fn ask_what_to_open(window: &WebviewWindow, title: &str) -> Option<PathBuf> {
    let (sender, chosen) = oneshot::channel();
    (window.dialog().file().set_parent(window))
        .set_title(title)
        .pick_file(|path| _ = sender.send(path));
    chosen.await.ok()??.into_path().ok()
}
