//! Keeps the answer to a request that has an `Idempotency-Key`, for its repeats.

use bursar_shared::api::{ApiError, ErrorCode};
use bursar_shared::crypto::Digest;
use bursar_shared::id::PlayerId;
use bursar_shared::time::Span;
use url::Position;

use super::Call;
use super::reply::to_json;
use crate::kernel::app::App;
use crate::kernel::commit::Commit;
use crate::kernel::error::Result;
use crate::kernel::jobs::Sweep;
use crate::kernel::offers::{EncryptedColumn, Erased, Erasure};
use crate::kernel::platform;
use crate::kernel::registry::Module;
use crate::kernel::storage::{InstallStatement, Reach, Statement, insert, sql};

const KEY_LIFE: Span = Span::days(7);
const MAX_KEY_LENGTH: usize = 255;
const SWEEP_SLICE: u32 = 1000;

pub fn module() -> Module {
    Module::default()
        .offer(Sweep(sweep))
        .offer(Erasure(erase))
        .offer(EncryptedColumn::by_id("idempotency_keys", "answer"))
}

pub(super) struct IdempotencyKey {
    id: String,
    fingerprint: Digest,
}

impl IdempotencyKey {
    pub fn of(call: &Call) -> Result<Option<Self>> {
        let Some(key) = call.request.header("idempotency-key") else {
            return Ok(None);
        };
        if key.is_empty() || key.len() > MAX_KEY_LENGTH {
            let message = "Idempotency-Key must be 1 to 255 characters.";
            return Err(ApiError::new(ErrorCode::BadRequest, message));
        }
        let brand = to_json(&call.brand);
        let request = [
            call.route.method.as_bytes(),
            call.request.url[Position::BeforePath..].as_bytes(),
            brand.as_bytes(),
            &call.body,
        ];
        Ok(Some(Self {
            id: Digest::of_parts(&[&call.caller.actor().id, &key]).to_string(),
            fingerprint: Digest::of_parts(&request),
        }))
    }

    pub async fn earlier_answer(&self, call: &Call) -> Result<Option<String>> {
        let query = sql!(
            across(CREDENTIAL),
            "SELECT * FROM idempotency_keys WHERE id = ?1",
            self.id
        );
        let rows = call.install_db.query(query).await?;
        let Some(row) = rows.0.first() else {
            return Ok(None);
        };
        if row.get::<Digest>("fingerprint")? != self.fingerprint {
            let message = "This Idempotency-Key was used for a different request.";
            return Err(ApiError::new(ErrorCode::IdempotencyKeyReused, message));
        }
        let answer = call.app.decrypt(&self.id, &row.get("answer")?)?;
        Ok(Some(String::from_utf8_lossy(&answer).into_owned()))
    }

    /// `player` is whose personal data the answer holds.
    pub fn keep(
        &self,
        call: &Call,
        commit: &mut Commit<impl Reach>,
        answer: &str,
        player: Option<&PlayerId>,
    ) {
        let row = insert!(install, "idempotency_keys" {
            id: self.id,
            fingerprint: self.fingerprint,
            answer: call.app.encrypt(&self.id, answer.as_bytes()),
            brand_id: call.brand,
            player: player,
            created_at: platform::now(),
        });
        commit
            .contests("idempotency_keys.id")
            .write(Statement::for_any_reach(row));
    }
}

fn sweep(_: &App) -> InstallStatement {
    sql!(
        across(EXPIRED),
        "DELETE FROM idempotency_keys WHERE id IN (
           SELECT id FROM idempotency_keys WHERE created_at < ?1 LIMIT ?2
         )",
        platform::now() - KEY_LIFE,
        SWEEP_SLICE,
    )
}

fn erase(erased: &Erased) -> Statement {
    sql!(
        "DELETE FROM idempotency_keys
         WHERE brand_id = :brand AND player IN (SELECT value FROM json_each(?1))",
        erased.players,
    )
}
