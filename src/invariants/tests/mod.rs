//! The invariants are tested from outside: on examples, on the reference and on planted faults.
