//! Reads, in one statement, what is on record about some subscriptions and payments.

use bursar_shared::billing::{Books, Topics};
use bursar_shared::id::ConnectionId;

use crate::Result;
use crate::app::App;
use crate::brands::Brand;
use crate::catalogue::plan_from_document;
use crate::commit::Commit;
use crate::storage::{Rows, Statement, sql};

const READ: &str = concat!(
    include_str!("topics.sql"),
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
          'payment_failed_at', payment_failed_at))
        FROM source s CROSS JOIN subscription_references r CROSS JOIN subscriptions x
        WHERE x.brand_id = s.brand_id AND x.reference = r.reference
       ) AS subscriptions,
       (SELECT json_group_array(json_object(
          'reference', x.reference, 'subscription_reference', subscription_reference,
          'player', player, 'plan', plan, 'status', status, 'amount', amount,
          'refunded', refunded, 'currency', currency, 'dispute', dispute, 'paid_at', paid_at))
        FROM source s CROSS JOIN payment_references r CROSS JOIN payments x
        WHERE x.brand_id = s.brand_id AND x.reference = r.reference
       ) AS payments"
);

const UNCHANGED: &str = concat!(
    include_str!("topics.sql"),
    "SELECT 1 FROM stamp WHERE value = ?6"
);

pub struct StoredBooks {
    pub books: Books,
    topics: Topics,
    stamp: String,
}

impl StoredBooks {
    pub async fn load(app: &App, brand: Brand, topics: Topics) -> Result<Self> {
        let query = sql!(
            READ,
            brand,
            (),
            topics.subscriptions,
            topics.payments,
            topics.plans
        );
        Self::from_rows(topics, &app.db.query(query).await?)
    }

    /// It goes by the connection, so that it can share a batch with the read of that connection.
    pub fn query(connection: &ConnectionId, topics: &Topics) -> Statement {
        sql!(
            READ,
            (),
            connection,
            topics.subscriptions,
            topics.payments,
            topics.plans
        )
    }

    pub fn from_rows(topics: Topics, rows: &Rows) -> Result<Self> {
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
        };
        Ok(Self {
            books,
            topics,
            stamp: row.get("stamp")?,
        })
    }

    /// Makes the commit fail if a fact has been added, or a plan changed, since the read.
    pub fn guard(&self, commit: &mut Commit, brand: Brand) {
        let Topics {
            subscriptions,
            payments,
            plans,
        } = &self.topics;
        commit.require(sql!(
            UNCHANGED,
            brand,
            (),
            subscriptions,
            payments,
            plans,
            self.stamp
        ));
    }
}
