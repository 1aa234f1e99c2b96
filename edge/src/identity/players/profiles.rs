//! Creates and updates players: one, a batch, or a file of them.

use bursar_shared::api::{ApiError, Page};
use bursar_shared::audit::{Changes, Entry, diff};
use bursar_shared::brands::Rules;
use bursar_shared::id::PlayerId;
use bursar_shared::imports::{FileRow, ImportQuery, PlayerImport, read_players};
use bursar_shared::players::{
    BatchOutcome, BatchResult, Contact, Player, PlayerBatch, PlayerEdit, PlayerFields, Profile,
};
use bursar_shared::scope::Scope;
use serde_json::{Value, json};

use super::PLAYER;
use super::store::{StoredPlayer, identity, sees_deleted};
use crate::Result;
use crate::identity::access::player_users;
use crate::identity::audit::IMPORT;
use crate::identity::brands::settings;
use crate::kernel::commit::Commit;
use crate::kernel::http::{Change, Committed, Created, FileBody, Json, Path, Query, Tenant};
use crate::kernel::platform;
use crate::kernel::storage::sql;

/// Profiles that are about to be written, in one statement however many they are.
struct Writer<'a> {
    tenant: &'a Tenant,
    /// The rules that a new player must meet. An import has none: its players have registered before.
    rules: Option<Rules>,
    commit: Commit,
    rows: Vec<Value>,
}

impl<'a> Writer<'a> {
    fn new(tenant: &'a Tenant, rules: Option<Rules>) -> Self {
        Self {
            tenant,
            rules,
            commit: Commit::default(),
            rows: Vec::new(),
        }
    }

    async fn registering(tenant: &'a Tenant) -> Result<Self> {
        Ok(Self::new(tenant, Some(settings::rules(tenant).await?)))
    }

    /// Gives the profile as it will be, and what the audit log says of the change.
    fn put(
        &mut self,
        id: &PlayerId,
        stored: Option<&StoredPlayer>,
        edit: PlayerEdit,
    ) -> Result<(Profile, Changes)> {
        let (app, brand) = (&self.tenant.app, self.tenant.brand());
        let before = match stored {
            Some(stored) => stored.profile(app)?,
            None => Profile {
                player: Player::new(id.clone(), platform::now()),
                contact: Contact::default(),
            },
        };
        before.player.check_present()?;
        let after = before.edited(edit);
        if let Some(rules) = self.rules.as_ref().filter(|_| stored.is_none()) {
            rules.check_registration(&after.contact)?;
        }
        let changes = before.changes_to(&after, &app.config.digest_key, brand);
        if stored.is_some() && changes.is_empty() {
            return Ok((after, changes));
        }
        if stored.is_some() && before.contact.email != after.contact.email {
            self.commit.write(player_users::unlink(id));
        }
        let Profile { player, contact } = &after;
        let has_contact = *contact != Contact::default();
        self.rows.push(json!({
            "id": id,
            "name": player.name,
            "name_key": player.name.as_ref().map(|it| it.trim().to_lowercase()),
            "contact": has_contact.then(|| app.encrypt_json(&identity(brand, id), contact)),
            "email_digest": contact.email.as_ref().map(|it| it.digest(&app.config.digest_key, brand)),
            "level": player.consciousness_level,
            "created_at": player.created_at,
            "version": stored.map(StoredPlayer::version),
        }));
        Ok((after, changes))
    }

    fn finish(mut self) -> Commit {
        self.commit.forbid(sql!(
            "SELECT 1 FROM json_each(?1) new
             WHERE new.value ->> 'version' IS NOT (SELECT version FROM players
               WHERE brand_id = :brand AND id = new.value ->> 'id')",
            self.rows,
        ));
        self.commit.write(sql!(
            "INSERT INTO players (brand_id, id, name, name_key, contact, email_digest,
               consciousness_level, created_at, is_imported)
             SELECT :brand, value ->> 'id', value ->> 'name', value ->> 'name_key',
               value ->> 'contact',
                    value ->> 'email_digest', value ->> 'level', value ->> 'created_at', ?2
             FROM json_each(?1) WHERE TRUE ORDER BY key
             ON CONFLICT (brand_id, id) DO UPDATE SET
               name = excluded.name, name_key = excluded.name_key, contact = excluded.contact,
               email_digest = excluded.email_digest,
                 consciousness_level = excluded.consciousness_level,
               version = version + 1",
            self.rows,
            self.rules.is_none(),
        ));
        self.commit
    }
}

fn change(commit: Commit, Profile { player, .. }: &Profile, changes: Changes) -> Change<Player> {
    Change::new(PLAYER.of(&player.id), commit, player)
        .listing(changes)
        .personal_to(&player.id)
}

pub async fn create(tenant: Tenant, Json(new): Json<PlayerFields>) -> Result<Created<Player>> {
    let decide = async || {
        if !tenant
            .db
            .query(StoredPlayer::find(&new.id))
            .await?
            .is_empty()
        {
            return Err(ApiError::taken("id", "is the id of another player"));
        }
        let mut writer = Writer::registering(&tenant).await?;
        let (profile, changes) = writer.put(&new.id, None, new.edit())?;
        Ok(change(writer.finish(), &profile, changes).recording(&(), &json!({ "id": new.id })))
    };
    tenant.mutate(decide).await
}

pub async fn edit(
    tenant: Tenant,
    Path(id): Path<PlayerId>,
    Json(edit): Json<PlayerEdit>,
) -> Result<Committed<Player>> {
    let decide = async || {
        let stored = StoredPlayer::load(&tenant, &id).await?;
        let mut writer = Writer::registering(&tenant).await?;
        let (profile, changes) = writer.put(&id, Some(&stored), edit.clone())?;
        Ok(change(writer.finish(), &profile, changes))
    };
    tenant.mutate(decide).await
}

pub async fn put_batch(
    tenant: Tenant,
    Json(batch): Json<PlayerBatch>,
) -> Result<Committed<Page<BatchResult>>> {
    let rows: Vec<_> = (batch.players.iter().enumerate())
        .map(|(index, fields)| FileRow {
            number: index + 1,
            wanted: match batch.players[..index]
                .iter()
                .position(|it| it.id == fields.id)
            {
                Some(first) => Err(format!("{} is also in row {}.", fields.id, first + 1)),
                None => Ok(fields.clone()),
            },
        })
        .collect();
    let decide = async || {
        let (commit, results) = put_all(Writer::registering(&tenant).await?, &rows).await?;
        let summary = summary(&results);
        Ok(Change::new(
            IMPORT.of(&tenant.app.request_id),
            commit,
            &Page::whole(results),
        )
        .recording(&(), &summary))
    };
    tenant.mutate(decide).await
}

pub async fn import(
    tenant: Tenant,
    Query(query): Query<ImportQuery>,
    FileBody(body): FileBody,
) -> Result<Committed<PlayerImport>> {
    let (rows, warnings) = read_players(&query.file(body)?)?;
    let (slice, next_offset) = query.slice(&rows);
    let decide = async || {
        let (commit, results) = put_all(Writer::new(&tenant, None), slice).await?;
        let (commit, summary) = match query.is_dry() {
            true => (Commit::default(), json!({ "dry_run": true })),
            false => (commit, summary(&results)),
        };
        let report = PlayerImport {
            dry_run: query.is_dry(),
            total_rows: rows.len(),
            rows: results,
            next_offset,
            warnings: warnings.clone(),
        };
        Ok(
            Change::new(IMPORT.of(&tenant.app.request_id), commit, &report)
                .recording(&(), &summary),
        )
    };
    tenant.mutate(decide).await
}

/// A row that cannot be written says why, and the others go ahead.
async fn put_all(
    mut writer: Writer<'_>,
    rows: &[FileRow<PlayerFields>],
) -> Result<(Commit, Vec<BatchResult>)> {
    let tenant = writer.tenant;
    let ids: Vec<_> = rows
        .iter()
        .flat_map(|row| &row.wanted)
        .map(|it| &it.id)
        .collect();
    let known: Vec<StoredPlayer> = tenant.db.query(StoredPlayer::find_all(&ids)).await?.all()?;
    let mut results = Vec::new();
    for FileRow { number, wanted } in rows {
        let mut shown = None;
        let outcome = wanted.clone().and_then(|fields| {
            let stored = known.iter().find(|it| it.player.id == fields.id);
            if stored.is_some_and(|it| it.player.deleted_at.is_some())
                && !sees_deleted(&tenant.caller)
            {
                return Err("This id cannot be used.".to_owned());
            }
            let (after, changes) = writer
                .put(&fields.id, stored, fields.edit())
                .map_err(|it| it.to_string())?;
            Ok(match stored {
                None => BatchOutcome::Created,
                Some(_) if changes.is_empty() => BatchOutcome::Unchanged,
                Some(stored) => {
                    if writer.rules.is_none() {
                        shown = Some(
                            changes_to_show(tenant, stored, &after).map_err(|it| it.to_string())?,
                        );
                    }
                    writer.commit.audit(Entry {
                        changes,
                        ..tenant.entry(Some(PLAYER.of(&fields.id)))
                    });
                    BatchOutcome::Updated
                }
            })
        });
        results.push(BatchResult {
            row: *number,
            player: wanted.as_ref().ok().map(|it| it.id.clone()),
            outcome: outcome.clone().unwrap_or(BatchOutcome::Error),
            error: outcome.err(),
            changes: shown,
        });
    }
    Ok((writer.finish(), results))
}

fn changes_to_show(tenant: &Tenant, stored: &StoredPlayer, after: &Profile) -> Result<Changes> {
    let mut changes = diff(&json!(stored.profile(&tenant.app)?), &json!(after));
    for change in changes
        .values_mut()
        .filter(|_| !tenant.caller.has(Scope::PlayersView))
    {
        change.before = Value::Null;
    }
    Ok(changes)
}

fn summary(results: &[BatchResult]) -> Value {
    let count = |outcome| results.iter().filter(|it| it.outcome == outcome).count();
    BatchOutcome::ALL
        .iter()
        .map(|&outcome| (outcome.as_str(), count(outcome)))
        .collect()
}
