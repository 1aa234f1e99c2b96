//! What the movements add up to: a month's figures, exports, and the growth of subscriptions.

mod export;
mod growth;
mod month;

#[cfg(test)]
mod tests;

pub use export::{ExportDigest, MovementExport, MovementFormat, MovementQuery};
pub use growth::{
    Cohort, Growth, GrowthMonth, GrowthQuery, Holding, Payers, RecurringRevenue, TrialCount,
};
pub use month::{Figures, MonthEntry, MonthReport, Share, Sum, check_closing};
