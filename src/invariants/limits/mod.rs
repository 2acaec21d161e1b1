pub mod call_length;
