//! Changes of plan that a player asks for.
