//! Bursar's desktop app: the console in a window, with the connection held outside the page.

#![cfg_attr(not(debug_assertions), windows_subsystem = "windows")]

mod shell;

use std::process::ExitCode;

fn main() -> ExitCode {
    match shell::run() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("Bursar cannot start: {error}");
            ExitCode::FAILURE
        }
    }
}
