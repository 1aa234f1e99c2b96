//! The released module that held deposits, withdrawals and statistics.

#[doc(hidden)]
pub use crate::deposits::{
    Deposit, DepositAction, DepositCheckout, DepositDecision, DepositDecisions, DepositQuery,
    DepositResult, DepositStatus, NewDeposit,
};
#[doc(hidden)]
pub use crate::statistics::{DayCounts, DayStatistics};
#[doc(hidden)]
pub use crate::withdrawals::{
    AgentWithdrawal, NewWithdrawal, PayStep, PayVerdict, ReviewStep, ReviewVerdict, Withdrawal,
    WithdrawalQuery, WithdrawalStatus,
};
