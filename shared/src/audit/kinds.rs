//! What an entry says was done, and to what. Each module of the worker declares its own; those
//! here are the ones that this crate's rules go by.

use std::fmt::{self, Display};

use super::Target;

/// Such as `refund.settle`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct AuditAction(&'static str);

impl AuditAction {
    pub const OPERATOR_IMPORT: Self = Self::new("operator.import");
    pub const DISPUTE_ACCEPT: Self = Self::new("dispute.accept");
    pub const OPERATOR_LEAVE: Self = Self::new("operator.leave");
    pub const SUBSCRIPTION_CANCEL_OWN: Self = Self::new("subscription.cancel_own");

    pub const fn new(name: &'static str) -> Self {
        Self(name)
    }

    pub const fn as_str(self) -> &'static str {
        self.0
    }
}

impl Display for AuditAction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.0)
    }
}

/// Such as `refund`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TargetKind(&'static str);

impl TargetKind {
    pub const BALANCE: Self = Self::new("balance");
    pub const KEY: Self = Self::new("key");
    pub const PROVIDER: Self = Self::new("provider");

    pub const fn new(name: &'static str) -> Self {
        Self(name)
    }

    pub const fn as_str(self) -> &'static str {
        self.0
    }

    pub fn of(self, id: &(impl Display + ?Sized)) -> Target {
        Target::new(self.0, id)
    }
}

impl Display for TargetKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.0)
    }
}
