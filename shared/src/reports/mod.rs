//! Months, exports and subscription metrics.
