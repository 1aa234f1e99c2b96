//! Storage as a module sees it: bound to one brand, or reaching all of them.

use std::rc::Rc;

use bursar_shared::id::BrandId;
use worker::{Context, Env};

use super::afterwards::Afterwards;
use super::d1::D1;
use super::{AllBrands, BatchError, InstallStatement, OneBrand, Reach, Rows, Statement};
use crate::kernel::app::App;
use crate::kernel::error::Result;

#[derive(Clone)]
pub struct Database<R> {
    pub app: App,
    pub(super) afterwards: Rc<Afterwards>,
    d1: Rc<D1>,
    reach: R,
}

/// Runs only statements that name the brand, and supplies that brand itself. There is no way from
/// it to another brand's.
pub type BrandDb = Database<OneBrand>;

/// For jobs, and for the handlers that ask for it by taking an `Install`.
pub type InstallDb = Database<AllBrands>;

impl<R: Reach> Database<R> {
    pub async fn query(&self, statement: Statement<R>) -> Result<Rows> {
        let [rows] = self.batch([statement]).await?;
        Ok(rows)
    }

    /// One round trip, in which the statements see one state of the database.
    pub async fn batch<const N: usize>(&self, statements: [Statement<R>; N]) -> Result<[Rows; N]> {
        let mut results = self.batch_all(statements.into()).await?.into_iter();
        Ok(std::array::from_fn(|_| results.next().unwrap_or_default()))
    }

    /// The same, for any number of statements.
    pub async fn batch_all(&self, statements: Vec<Statement<R>>) -> Result<Vec<Rows>> {
        let brand = self.reach.brand();
        let bound: Vec<_> = statements
            .into_iter()
            .map(|it| it.bound_to(brand))
            .collect();
        Ok(self.d1.run(&bound, &[]).await?)
    }

    pub(in crate::kernel) fn bound_brand(&self) -> Option<BrandId> {
        self.reach.brand()
    }

    /// The audit log, the outbox and the jobs belong to the install, whoever gives them work.
    pub(in crate::kernel) fn unbound(&self) -> InstallDb {
        self.reaching(AllBrands)
    }

    fn reaching<Other>(&self, reach: Other) -> Database<Other> {
        Database {
            app: self.app.clone(),
            afterwards: self.afterwards.clone(),
            d1: self.d1.clone(),
            reach,
        }
    }
}

impl BrandDb {
    pub fn brand(&self) -> BrandId {
        self.reach.0
    }
}

impl InstallDb {
    /// For the worker's entry points, which alone are given the `Env`. `context` is `None` where
    /// there is no answer to send first.
    pub fn open(env: &Env, context: Option<Context>) -> worker::Result<Self> {
        let app = App::new(env);
        Ok(Self {
            d1: Rc::new(D1 {
                binding: env.d1("DB")?,
                log: app.log.clone(),
            }),
            afterwards: Rc::new(Afterwards::new(context)),
            app,
            reach: AllBrands,
        })
    }

    pub fn in_brand(&self, brand: BrandId) -> BrandDb {
        self.reaching(OneBrand(brand))
    }

    /// In the brand of a row that a job, or the lookup of a credential, has found.
    pub fn in_brand_of(&self, row: &super::Row) -> Result<BrandDb> {
        Ok(self.in_brand(row.get("brand_id")?))
    }

    pub(in crate::kernel) async fn save(
        &self,
        statements: &[InstallStatement],
        contested: &[&str],
    ) -> Result<Vec<Rows>, BatchError> {
        self.d1.run(statements, contested).await
    }
}
