//! Threads that each have a copy of the system to themselves.

use std::sync::atomic::{AtomicU64, Ordering};
use std::thread;

use crate::domain::InputError;
use crate::systems::{Factory, System};

pub struct SystemPool<'a>(Vec<Box<dyn System + Send + 'a>>);

impl<'a> SystemPool<'a> {
    pub fn start(factory: &'a Factory<'_>, size: usize) -> Result<Self, InputError> {
        (0..size).map(|_| factory.start()).collect::<Result<_, _>>().map(SystemPool)
    }

    /// Hands out the tasks `0..count` in order while `may_go_on`, so those done have no gap between
    /// them. Gives what each thread has gathered.
    pub fn share<T: Default + Send>(
        &mut self,
        count: u64,
        may_go_on: impl Fn() -> bool + Sync,
        task: impl Fn(&mut dyn System, u64, &mut T) -> Result<(), InputError> + Sync,
    ) -> Result<Vec<T>, InputError> {
        let next = AtomicU64::new(0);
        let work = |system: &mut dyn System| {
            let mut gathered = T::default();
            while may_go_on() {
                let index = next.fetch_add(1, Ordering::Relaxed);
                if index >= count {
                    break;
                }
                task(system, index, &mut gathered).inspect_err(|_| next.store(count, Ordering::Relaxed))?;
            }
            Ok(gathered)
        };
        thread::scope(|threads| {
            let systems = self.0.iter_mut().zip(0..count);
            let workers: Vec<_> =
                systems.map(|(system, _)| threads.spawn(|| work(system.as_mut()))).collect();
            let ends = workers.into_iter().map(|worker| worker.join());
            ends.map(|end| end.unwrap_or_else(|panic| std::panic::resume_unwind(panic))).collect()
        })
    }
}
