//! ARIA's exchanges and security logs.

pub mod exchanges;
pub mod security;

use bursar_shared::aria::{OPEN_EXCHANGE_LIFE, RAW_LOG_LIFE};

use crate::platform;
use crate::storage::{Statement, sql};

const SWEEP_SLICE: u32 = 2000;

pub fn sweep() -> [Statement; 2] {
    let now = platform::now();
    [
        sql!(
            "DELETE FROM aria_security_logs WHERE seq IN (SELECT seq FROM aria_security_logs WHERE created_at <= ?1 LIMIT ?2)",
            now - RAW_LOG_LIFE,
            SWEEP_SLICE,
        ),
        sql!(
            "DELETE FROM aria_exchanges WHERE seq IN (
               SELECT seq FROM aria_exchanges WHERE completed_at IS NULL AND started_at <= ?1 LIMIT ?2
             )",
            now - OPEN_EXCHANGE_LIFE,
            SWEEP_SLICE,
        ),
    ]
}
