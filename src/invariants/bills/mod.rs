pub mod total_adds_up;
