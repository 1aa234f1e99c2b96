//! SQL with its parameters. Values are always bound, and never written into the text.

use std::borrow::Cow;
use std::marker::PhantomData;

use bursar_shared::id::BrandId;
use serde::Serialize;
use serde_json::Value;

use super::text::{BRAND, BrandSql};

/// Whose rows a statement, a commit or a database can touch.
pub trait Reach: Copy + 'static {
    fn brand(self) -> Option<BrandId>;
}

#[derive(Clone, Copy)]
pub struct OneBrand(pub(super) BrandId);

#[derive(Clone, Copy)]
pub struct AllBrands;

impl Reach for OneBrand {
    fn brand(self) -> Option<BrandId> {
        Some(self.0)
    }
}

impl Reach for AllBrands {
    fn brand(self) -> Option<BrandId> {
        None
    }
}

/// For one brand, unless `R` says otherwise. Which brand that is, is for the database to say.
#[derive(Clone)]
pub struct Statement<R = OneBrand> {
    pub(super) text: Cow<'static, str>,
    /// Booleans bind as 0 and 1, and arrays and objects as JSON text.
    pub(super) parameters: Vec<Value>,
    reach: PhantomData<R>,
}

pub type InstallStatement = Statement<AllBrands>;

/// A value to bind. Passed as `dyn`, it costs the wasm a few bytes at each of some thousand places.
pub trait Parameter {
    fn to_value(&self) -> Value;
}

impl<T: Serialize> Parameter for T {
    fn to_value(&self) -> Value {
        parameter(self)
    }
}

pub fn parameter(value: &(impl Serialize + ?Sized)) -> Value {
    serde_json::to_value(value).expect("Bursar's types have only string keys")
}

impl<R> Statement<R> {
    pub(super) fn from_parts(text: Cow<'static, str>, parameters: Vec<Value>) -> Self {
        Self {
            text,
            parameters,
            reach: PhantomData,
        }
    }

    /// Adds a column to the rows of this query, which costs D1 less than a second statement. Both
    /// have the same first parameters, and either may have more.
    pub fn with_column(mut self, name: &'static str, value: Self) -> Self {
        self.text = format!("SELECT *, ({}) AS {name} FROM ({})", value.text, self.text).into();
        let shared = self.parameters.len();
        self.parameters
            .extend(value.parameters.into_iter().skip(shared));
        self
    }

    /// Puts more SQL around this statement's.
    pub(in crate::kernel) fn wrapped(self, wrap: impl FnOnce(&str) -> String) -> Self {
        Self {
            text: wrap(&self.text).into(),
            ..self
        }
    }

    /// For the kernel's own tables, which have no brand and are written on behalf of any.
    pub(in crate::kernel) fn for_any_reach(statement: InstallStatement) -> Self {
        Self::from_parts(statement.text, statement.parameters)
    }

    pub(in crate::kernel) fn bound_to(self, brand: Option<BrandId>) -> InstallStatement {
        let statement = InstallStatement::from_parts(self.text, self.parameters);
        match brand {
            Some(brand) if statement.text.contains(BRAND) => statement.with_brand_as("?", &brand),
            _ => statement,
        }
    }
}

impl Statement {
    #[inline(never)]
    pub fn of_a_brand(text: BrandSql, values: &[&dyn Parameter]) -> Self {
        let Statement {
            text, parameters, ..
        } = InstallStatement::unbound(text.0.into(), values);
        Self::from_parts(text, parameters)
    }

    /// For a batch or a commit that spans brands.
    pub fn in_brand(self, brand: BrandId) -> InstallStatement {
        self.bound_to(Some(brand))
    }

    /// The same, where the brand is not known yet. `lookup` is a subquery that gives it, with one
    /// `?` for `key`. That lets a statement share a batch with the read that finds the brand.
    pub fn in_brand_found_by(self, lookup: &'static str, key: &dyn Parameter) -> InstallStatement {
        self.bound_to(None).with_brand_as(lookup, key)
    }
}

impl InstallStatement {
    /// Use `sql!`, unless the text has to be put together at run time.
    #[inline(never)]
    pub fn unbound(text: Cow<'static, str>, values: &[&dyn Parameter]) -> Self {
        Self::from_parts(text, values.iter().map(|value| value.to_value()).collect())
    }

    /// D1 has no named parameters, so the brand becomes the last of the numbered ones.
    fn with_brand_as(mut self, expression: &str, value: &dyn Parameter) -> Self {
        self.parameters.push(value.to_value());
        let numbered = expression.replace('?', &format!("?{}", self.parameters.len()));
        self.text = self.text.replace(BRAND, &numbered).into();
        self
    }
}
