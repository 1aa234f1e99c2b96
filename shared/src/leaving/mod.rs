//! Ending all that a person can reach.
