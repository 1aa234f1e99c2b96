//! Reads, in one statement, what is on record about some subscriptions and payments.

use std::collections::{BTreeMap, BTreeSet};

use bursar_shared::api::Reference;
use bursar_shared::billing::{
    BillingUpdate, Books, Fact, Fold, Layout, Mark, MergedAccount, PaymentState, References, Shelf,
    Stage, SubscriptionState,
};
use bursar_shared::connections::Provider;
use bursar_shared::id::PlayerId;

use super::payments::PAYMENT_STATE;
use super::stamp::Stamp;
use crate::Result;
use crate::kernel::commit::Commit;
use crate::kernel::platform;
use crate::kernel::registry::{Offer, offered};
use crate::kernel::storage::{BrandDb, FromRow, Row, Rows, Statement, joined, sql};
use crate::money::catalogue::plan_from_document;
use crate::money::connections::StoredConnection;

/// D1 holds no value over 2 MB, so a whole history comes in this many parts.
const PARTS_OF_A_HISTORY: usize = 64;
const PAYMENTS_IN_A_PART: usize = 500;

/// Gives rows of `part` and `value`. `?7` is how many parts the facts, and the payments, come in.
const READ: &str = joined!(
    include_str!("references.sql"),
    "SELECT 'head' AS part, json_object(
       'last_fact', (SELECT max(seq) FROM facts),
       'named', json((SELECT json_group_array(reference) FROM named WHERE reference IS NOT NULL)),
       'plan_names', json((SELECT json_group_array(code) FROM plan_codes WHERE code IS NOT NULL)),
       'mapped_plans', (SELECT count(*) FROM plan_codes n CROSS JOIN provider_plans m
         WHERE m.brand_id = :brand AND m.reference = n.code),
       'versions', (SELECT total(p.version) FROM plan_codes n CROSS JOIN plans p
         WHERE p.brand_id = :brand AND p.code = n.code),
       'has_credits', EXISTS (SELECT 1 FROM plan_codes n CROSS JOIN plans p
         WHERE p.brand_id = :brand AND p.code = n.code AND p.credit IS NOT NULL),
       'plans', json((SELECT json_group_array(json(document))
         FROM plan_codes n CROSS JOIN plan_documents p WHERE p.brand_id = :brand AND p.code = n.code)),
       'terms', json((SELECT json_group_object(name, json(terms))
         FROM plan_names WHERE terms IS NOT NULL)),
       'players', json((SELECT json_group_array(json_object(
           'player', h.player, 'exists', y.id IS NOT NULL, 'into', y.merged_into, 'closed_at', y.deleted_at, 'carry', c.carry,
           'version', coalesce(c.version, 0) + (y.merged_into IS NOT NULL)))
         FROM holders h
           LEFT JOIN billing_carries c ON c.brand_id = :brand AND c.player = h.player
           LEFT JOIN players y ON y.brand_id = :brand AND y.id = h.player))
     ) AS value
     UNION ALL
     SELECT 'subscriptions', json_group_array(json_object(
       'reference', x.reference, 'kind', kind, 'player', player, 'plan', plan,
       'next_plan', next_plan, 'agreement', agreement, 'trial_ends_at', trial_ends_at,
       'paid_through', paid_through, 'access_until', access_until,
       'payment_failed_at', payment_failed_at, 'taken_back', taken_back,
       'first_payment_at', first_payment_at, 'pays_for', pays_for, 'stage', stage,
       'is_stale', is_stale, 'has_had_trial', has_had_trial, 'given', given, 'carry', carry,
       'version', version))
     FROM subscription_references r CROSS JOIN subscriptions x
     WHERE x.brand_id = :brand AND x.reference = r.reference GROUP BY x.seq % ?7
     UNION ALL
     SELECT 'facts', '[' || group_concat('[' || seq || ',' || fold || ',' || fact || ']') || ']'
     FROM facts GROUP BY seq % ?7
     UNION ALL
     SELECT 'payments', json_group_array(",
    PAYMENT_STATE,
    ")
     FROM payment_references r CROSS JOIN payments p
     WHERE p.brand_id = :brand AND p.reference = r.reference GROUP BY p.seq % ?7"
);

/// A tier of which a player may have several subscriptions, as each pays for a thing of its own.
pub struct SeparateTier(pub &'static str);

impl Offer for SeparateTier {}

pub fn separate_tiers() -> Vec<&'static str> {
    offered().map(|SeparateTier(tier)| *tier).collect()
}

impl FromRow for Layout {
    fn from_row(row: &Row) -> Result<Self> {
        Ok(Self {
            stage: numbered(&Stage::ALL, row.get("stage")?),
            is_stale: row.flag("is_stale")?,
            has_had_trial: row.flag("has_had_trial")?,
            given: row.json::<Option<_>>("given")?.unwrap_or_default(),
            carry: row.json("carry")?,
        })
    }
}

fn numbered<T: Copy>(all: &[T; 3], number: usize) -> T {
    all[number.min(all.len() - 1)]
}

/// What is asked for.
struct Request {
    references: References,
    checkout: Option<Reference>,
    is_whole: bool,
}

impl Request {
    fn new(references: References, checkout: Option<Reference>) -> Self {
        Self {
            references,
            checkout,
            is_whole: false,
        }
    }

    fn query(&self) -> Statement {
        let Self {
            references,
            checkout,
            is_whole,
        } = self;
        let parts = match is_whole {
            true => PARTS_OF_A_HISTORY,
            false => 1 + references.payments.len() / PAYMENTS_IN_A_PART,
        };
        sql!(
            READ,
            references.subscriptions,
            references.payments,
            references.plans,
            references.players,
            checkout,
            u8::from(*is_whole),
            parts
        )
    }
}

pub struct StoredBooks {
    pub books: Books,
    /// Which provider took each of their payments.
    pub(super) providers: BTreeMap<Reference, Provider>,
    /// Whether any of their plans credits a wallet.
    pub(super) has_credits: bool,
    /// The players that they name and who exist.
    players: BTreeSet<PlayerId>,
    request: Request,
    stamp: Stamp,
}

impl StoredBooks {
    pub async fn load(db: &BrandDb, references: References) -> Result<Self> {
        Self::read(db, Request::new(references, None)).await
    }

    /// With all that is folded. [`Self::apply`] reads that by itself when it is needed.
    pub async fn load_whole(db: &BrandDb, references: References) -> Result<Self> {
        let request = Request {
            is_whole: true,
            ..Request::new(references, None)
        };
        Self::read(db, request).await
    }

    /// Also reads the books of what a checkout sells, given the provider's id for it.
    pub fn query_with(references: &References, checkout: Option<&Reference>) -> Statement {
        Request::new(references.clone(), checkout.cloned()).query()
    }

    pub fn from_rows_with(
        references: References,
        checkout: Option<Reference>,
        rows: &Rows,
    ) -> Result<Self> {
        Self::from_rows(Request::new(references, checkout), rows)
    }

    /// What recording the facts comes to. If they reach back into history that is folded, or to
    /// another player, it reads that first.
    pub async fn apply(&mut self, db: &BrandDb, facts: &[Fact]) -> Result<BillingUpdate> {
        loop {
            let mut update = self.books.apply(facts);
            let Some(lacking) = update.lacking.take() else {
                return Ok(update);
            };
            let references = self.request.references.clone().and(lacking);
            if self.request.is_whole && references == self.request.references {
                return Ok(update);
            }
            let request = Request {
                references,
                checkout: self.request.checkout.clone(),
                is_whole: true,
            };
            *self = Self::read(db, request).await?;
        }
    }

    async fn read(db: &BrandDb, request: Request) -> Result<Self> {
        let rows = db.query(request.query()).await?;
        Self::from_rows(request, &rows)
    }

    fn from_rows(request: Request, rows: &Rows) -> Result<Self> {
        let (mut books, mut stamp, mut versions) = (Books::default(), Stamp::default(), 0.0);
        let (mut providers, mut players) = (BTreeMap::new(), BTreeSet::new());
        let mut has_credits = false;
        let mut shelf = Shelf {
            is_whole: request.is_whole,
            ..Shelf::default()
        };
        for row in &rows.0 {
            match &*row.get::<String>("part")? {
                "facts" => {
                    for (seq, fold, fact) in row.json::<Vec<(u64, usize, Fact)>>("value")? {
                        let fold = numbered(&Fold::ALL, fold);
                        shelf.marks.insert(fact.clone(), Mark { seq, fold });
                        books.facts.insert(fact);
                    }
                }
                "payments" => {
                    for row in row.json::<Rows>("value")?.0 {
                        let state = PaymentState::from_row(&row)?;
                        providers.insert(state.reference.clone(), row.get("provider")?);
                        books.payments.push(state);
                    }
                }
                "subscriptions" => {
                    for row in row.json::<Rows>("value")?.0 {
                        let state: SubscriptionState = row.whole()?;
                        shelf
                            .layouts
                            .insert(state.reference.clone(), Layout::from_row(&row)?);
                        books.subscriptions.push(state);
                        versions += row.get::<f64>("version")?;
                    }
                }
                _ => {
                    let head = row.json("value")?;
                    stamp = read_head(&head, &mut books, &mut shelf, &mut players)?;
                    has_credits = head.flag("has_credits")?;
                }
            }
        }
        stamp.versions += versions;
        books.separate_tiers = separate_tiers();
        books.shelf = Some(shelf);
        Ok(Self {
            books,
            providers,
            has_credits,
            players,
            request,
            stamp,
        })
    }

    /// For facts that a connection brought. With patterns, it has said what its values look like.
    pub fn doubt_strangers(&self, connection: &StoredConnection, facts: &mut [Fact]) {
        if connection.player_patterns.is_empty() {
            (self.books).doubt_strangers(facts, |it| self.players.contains(it), platform::now());
        } else {
            self.books.keep_players(facts);
        }
    }

    pub(super) fn layout_of(&self, subscription: &str) -> Option<&Layout> {
        self.books.shelf.as_ref()?.layouts.get(subscription)
    }

    /// Makes the commit fail if a fact has been added, a plan changed or a player merged since the read.
    pub fn guard(&self, commit: &mut Commit) {
        commit.require(self.stamp.unchanged(&self.books, &self.request.references));
    }
}

fn read_head(
    head: &Row,
    books: &mut Books,
    shelf: &mut Shelf,
    existing: &mut BTreeSet<PlayerId>,
) -> Result<Stamp> {
    let mut stamp: Stamp = head.whole()?;
    for document in head.get::<Rows>("plans")?.0 {
        books.plans.push(plan_from_document(&document)?);
    }
    books.provider_terms = head.get("terms")?;
    for row in head.get::<Rows>("players")?.0 {
        if row.get::<Option<PlayerId>>("into")?.is_some() {
            books.merged.push(row.whole::<MergedAccount>()?);
        }
        if row.flag("exists")? {
            existing.insert(row.get("player")?);
        }
        stamp.versions += row.get::<f64>("version")?;
        shelf.players.insert(row.get("player")?, row.json("carry")?);
    }
    Ok(stamp)
}
