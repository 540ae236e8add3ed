//! Starting a thread, and sharing work among the cores.

use std::num::NonZero;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread::{self, JoinHandle};

pub(crate) fn start_thread(work: impl FnOnce() + Send + 'static) -> JoinHandle<()> {
    let work: Box<dyn FnOnce() + Send> = Box::new(work);
    thread::spawn(work)
}

pub(crate) fn cores() -> usize {
    thread::available_parallelism().map_or(1, NonZero::get)
}

/// What `work` gives for each index below `count`, in the order of the indices.
pub fn on_all_cores<T: Send + Sync>(count: usize, work: impl Fn(usize) -> T + Sync) -> Vec<T> {
    on_threads(cores(), count, work)
}

fn on_threads<T: Send + Sync>(
    threads: usize,
    count: usize,
    work: impl Fn(usize) -> T + Sync,
) -> Vec<T> {
    let results: Vec<OnceLock<T>> = (0..count).map(|_| OnceLock::new()).collect();
    share_out(threads, count, &|index| _ = results[index].set(work(index)));
    results.into_iter().filter_map(OnceLock::into_inner).collect()
}

/// Each thread takes the next index when it is free, so one slow piece holds up no other.
fn share_out(threads: usize, count: usize, work: &(dyn Fn(usize) + Sync)) {
    let next = AtomicUsize::new(0);
    let take = || Some(next.fetch_add(1, Ordering::Relaxed)).filter(|&index| index < count);
    let work_on = || std::iter::from_fn(take).for_each(work);
    thread::scope(|scope| {
        for _ in 1..threads.min(count) {
            // If the system refuses a thread, the others do its share.
            thread::Builder::new().spawn_scoped(scope, work_on).ok();
        }
        work_on();
    });
}

#[cfg(test)]
mod tests {
    use std::sync::Barrier;

    use super::*;

    #[test]
    fn results_keep_their_order_on_any_number_of_threads() {
        for (threads, count) in [(1, 70), (2, 0), (5, 1), (5, 3), (5, 700)] {
            let squares: Vec<usize> = (0..count).map(|index| index * index).collect();
            assert_eq!(on_threads(threads, count, |index| index * index), squares);
        }
    }

    #[test]
    fn the_pieces_run_side_by_side() {
        let all_three = Barrier::new(3);
        let leaders = on_threads(3, 3, |_| all_three.wait().is_leader());
        assert_eq!(leaders.iter().filter(|&&is_leader| is_leader).count(), 1);
    }
}
