//! Reads, in one statement, what is on record about some subscriptions and payments.

use bursar_shared::api::Reference;
use bursar_shared::billing::{Books, References};

use super::payments::PAYMENT_STATE;
use crate::Result;
use crate::kernel::commit::Commit;
use crate::kernel::storage::{BrandDb, Rows, Statement, joined, sql};
use crate::money::catalogue::plan_from_document;

const READ: &str = joined!(
    include_str!("references.sql"),
    "SELECT
       (SELECT value FROM stamp) AS stamp,
       (SELECT json_group_array(json(fact)) FROM facts) AS facts,
       (SELECT json_group_array(json(document)) FROM named_plans n CROSS JOIN plan_documents p
        WHERE p.brand_id = n.brand_id AND p.code = n.code
       ) AS plans,
       (SELECT json_group_array(json_object(
          'reference', x.reference, 'kind', kind, 'player', player, 'plan', plan,
          'next_plan', next_plan, 'agreement', agreement, 'trial_ends_at', trial_ends_at,
          'paid_through', paid_through, 'access_until', access_until,
          'payment_failed_at', payment_failed_at, 'taken_back', taken_back))
        FROM source s CROSS JOIN subscription_references r CROSS JOIN subscriptions x
        WHERE x.brand_id = s.brand_id AND x.reference = r.reference
       ) AS subscriptions,
       (SELECT json_group_array(json_object(
          'player', y.id, 'into', y.merged_into, 'closed_at', y.deleted_at))
        FROM players y WHERE y.brand_id = :brand AND +y.merged_into IS NOT NULL AND y.id IN (
          SELECT value FROM json_each(?5)
          UNION ALL
          SELECT coalesce(fact ->> '$.agreement.player', fact ->> '$.charge.player',
            fact ->> '$.decision.action.assign_player') FROM facts)
       ) AS merged,
       (SELECT json_group_array(",
    PAYMENT_STATE,
    ")
       FROM source s CROSS JOIN payment_references r CROSS JOIN payments p
       WHERE p.brand_id = s.brand_id AND p.reference = r.reference
       ) AS payments"
);

const UNCHANGED: &str = concat!(
    include_str!("references.sql"),
    "SELECT 1 FROM stamp WHERE value = ?5"
);

pub struct StoredBooks {
    pub books: Books,
    references: References,
    checkout: Option<Reference>,
    stamp: String,
}

impl StoredBooks {
    pub async fn load(db: &BrandDb, references: References) -> Result<Self> {
        let rows = db.query(Self::query(&references)).await?;
        Self::from_rows(references, &rows)
    }

    pub fn query(references: &References) -> Statement {
        Self::query_with(references, None)
    }

    /// Also reads the books of what a checkout sells, given the provider's id for it.
    pub fn query_with(references: &References, checkout: Option<&Reference>) -> Statement {
        sql!(
            READ,
            references.subscriptions,
            references.payments,
            references.plans,
            checkout,
            references.players
        )
    }

    pub fn from_rows(references: References, rows: &Rows) -> Result<Self> {
        Self::from_rows_with(references, None, rows)
    }

    pub fn from_rows_with(
        references: References,
        checkout: Option<Reference>,
        rows: &Rows,
    ) -> Result<Self> {
        let row = rows.only()?;
        let Rows(plans) = row.json("plans")?;
        let books = Books {
            facts: row.json("facts")?,
            plans: plans
                .iter()
                .map(plan_from_document)
                .collect::<Result<_>>()?,
            subscriptions: row.json("subscriptions")?,
            payments: row.json::<Rows>("payments")?.all()?,
            merged: row.json("merged")?,
        };
        Ok(Self {
            books,
            references,
            checkout,
            stamp: row.get("stamp")?,
        })
    }

    /// Makes the commit fail if a fact has been added, a plan changed or a player merged since the read.
    pub fn guard(&self, commit: &mut Commit) {
        let References {
            subscriptions,
            payments,
            plans,
            players,
        } = &self.references;
        commit.require(sql!(
            UNCHANGED,
            subscriptions,
            payments,
            plans,
            self.checkout,
            self.stamp
        ));
        let is_open = |id: &&_| !self.books.merged.iter().any(|it| it.player == **id);
        let open: Vec<_> = players.iter().filter(is_open).collect();
        if !open.is_empty() {
            commit.forbid(sql!(
                "SELECT 1 FROM json_each(?1) named CROSS JOIN players y
                 WHERE y.brand_id = :brand AND y.id = named.value AND +y.merged_into IS NOT NULL",
                open
            ));
        }
    }
}
