//! Not written yet.
mod store;
