//! One usage record: classify, round, draw, price, post.

mod bands;
mod caps;
mod classify;
mod draw;
mod pass;
mod post;
mod precedent;
mod price;
mod record;
mod round;
mod spent;
mod uncharged;
mod words;

pub use record::rate_usage;
pub use spent::{SpentCost, cost_if_spent};
