//! Slows failed sign-ins. It counts by name and address, so that a stranger cannot lock a rescue centre out.

use std::collections::HashMap;
use std::net::IpAddr;
use std::time::{Duration, Instant};

const FREE_FAILURES: u32 = 3;
const LONGEST_WAIT: Duration = Duration::from_secs(300);
const MEMORY: Duration = Duration::from_secs(3600);

pub(super) type Who = (String, IpAddr);

#[derive(Default)]
pub(super) struct Throttle {
    /// The count, and the time of the last.
    failures: HashMap<Who, (u32, Instant)>,
}

impl Throttle {
    /// How long until the next try is heard.
    pub fn wait(&self, who: &Who, now: Instant) -> Option<Duration> {
        let (count, last) = self.failures.get(who)?;
        let wait =
            Duration::from_secs(2 << count.checked_sub(FREE_FAILURES)?.min(16)).min(LONGEST_WAIT);
        wait.checked_sub(now - *last)
    }

    pub fn note(&mut self, who: Who, has_failed: bool, now: Instant) {
        let earlier = self.failures.remove(&who).map_or(0, |(count, _)| count);
        if has_failed {
            self.failures.retain(|_, (_, last)| now - *last < MEMORY);
            self.failures.insert(who, (earlier + 1, now));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_wait_doubles_and_spares_other_addresses() {
        let mut throttle = Throttle::default();
        let now = Instant::now();
        let from = |last| ("rescue".to_owned(), IpAddr::from([127, 0, 0, last]));
        let waits = [(); 5].map(|()| {
            throttle.note(from(1), true, now);
            throttle.wait(&from(1), now).map(|wait| wait.as_secs())
        });
        assert_eq!(waits, [None, None, Some(2), Some(4), Some(8)]);
        assert_eq!(throttle.wait(&from(1), now + Duration::from_secs(9)), None);
        assert_eq!(throttle.wait(&from(2), now), None);
    }
}
